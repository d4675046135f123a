package org.graphcake.io.internal.format.stretch;

import java.util.Arrays;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.model.Segment;

/** Cuts a line, given as x0, y0, x1, y1 and so on, at fractions of its length. */
public final class Polyline {
    /** The line's direction at a place is taken over this part of its length, each way. */
    private static final double NEARBY = 1e-6;

    private final double[] line;
    private final Space space;

    /** How far along the line each of its points lies. */
    private final double[] reached;

    public Polyline(double[] line, Space space) {
        this.line = line;
        this.space = space;
        reached = new double[line.length / 2];
        for (int point = 1; point < reached.length; point++) {
            reached[point] = reached[point - 1] + distance(point - 1, line[2 * point], line[2 * point + 1]);
        }
    }

    /**
     * Returns the part of the line that the segment covers. Two parts that meet get the very same point.
     *
     * @param geographic whether the coordinates are longitude and latitude, so that lengths are on the ellipsoid
     */
    public static double[] cut(double[] line, Segment segment, boolean geographic) {
        if (segment.isWhole() || line.length == 0) {
            return line;
        }
        return new Polyline(line, geographic ? Space.EARTH : Space.PLANE)
                .between(segment.from().doubleValue(), segment.to().doubleValue());
    }

    /** Returns the point at a fraction of a plane line's length. */
    public static double[] pointAt(double[] line, double fraction) {
        return new Polyline(line, Space.PLANE).at(fraction);
    }

    /** Returns a plane line's length. */
    public static double length(double[] line) {
        return new Polyline(line, Space.PLANE).reached[line.length / 2 - 1];
    }

    private double[] between(double from, double to) {
        double length = reached[reached.length - 1];
        double[] part = Arrays.copyOf(at(from), line.length + 2);
        int size = 2;
        for (int point = 1; point < reached.length - 1; point++) {
            if (reached[point] > from * length && reached[point] < to * length) {
                part[size++] = line[2 * point];
                part[size++] = line[2 * point + 1];
            }
        }
        System.arraycopy(at(to), 0, part, size, 2);
        return Arrays.copyOf(part, size + 2);
    }

    /** Returns whether a point lies to the left of a plane line, where that passes the fraction. */
    boolean hasOnItsLeft(double x, double y, double fraction) {
        if (line.length == 0) {
            return false;
        }
        double[] behind = at(Math.max(0, fraction - NEARBY));
        double[] ahead = at(fraction + NEARBY);
        return (ahead[0] - behind[0]) * (y - behind[1]) > (ahead[1] - behind[1]) * (x - behind[0]);
    }

    /** Returns the point at a fraction of the length. */
    public double[] at(double fraction) {
        double wanted = fraction * reached[reached.length - 1];
        int found = fraction >= 1 ? reached.length - 1 : Arrays.binarySearch(reached, wanted);
        int next = found >= 0 ? found : -found - 1;
        if (reached[next] <= wanted) {
            return Arrays.copyOfRange(line, 2 * next, 2 * next + 2);
        }
        double part = (wanted - reached[next - 1]) / (reached[next] - reached[next - 1]);
        double step = part;
        // Maps draw a straight line in degrees, and the point stays on it; but its degrees differ in length.
        for (int round = 0; space == Space.EARTH && round < 8; round++) {
            double[] guess = towards(next, step);
            double behind = distance(next - 1, guess[0], guess[1]);
            step += part - behind / (behind + distance(next, guess[0], guess[1]));
        }
        return towards(next, step);
    }

    private double[] towards(int next, double step) {
        double x = line[2 * next - 2];
        double y = line[2 * next - 1];
        return new double[] {wrapped(x + step * wrapped(line[2 * next] - x)), y + step * (line[2 * next + 1] - y)};
    }

    private double wrapped(double x) {
        return space == Space.EARTH ? Math.IEEEremainder(x, 360) : x;
    }

    private double distance(int point, double x, double y) {
        return space.distance(line[2 * point], line[2 * point + 1], x, y);
    }
}
