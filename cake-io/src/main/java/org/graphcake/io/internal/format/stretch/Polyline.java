package org.graphcake.io.internal.format.stretch;

import java.util.Arrays;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.graphcake.model.Segment;

/** Cuts a line, given as x0, y0, x1, y1 and so on, at fractions of its length. */
public final class Polyline {
    private final double[] line;
    private final boolean geographic;

    /** How far along the line each of its points lies. */
    private final double[] reached;

    private Polyline(double[] line, boolean geographic) {
        this.line = line;
        this.geographic = geographic;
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
        return new Polyline(line, geographic)
                .between(segment.from().doubleValue(), segment.to().doubleValue());
    }

    /** Returns the point at a fraction of a plane line's length. */
    public static double[] pointAt(double[] line, double fraction) {
        return new Polyline(line, false).at(fraction);
    }

    /** Returns a plane line's length. */
    public static double length(double[] line) {
        return new Polyline(line, false).reached[line.length / 2 - 1];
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

    private double[] at(double fraction) {
        double wanted = fraction * reached[reached.length - 1];
        int next = 0;
        while (next < reached.length - 1 && (fraction >= 1 || reached[next] < wanted)) {
            next++;
        }
        if (reached[next] <= wanted) {
            return Arrays.copyOfRange(line, 2 * next, 2 * next + 2);
        }
        double part = (wanted - reached[next - 1]) / (reached[next] - reached[next - 1]);
        double step = part;
        // Maps draw a straight line in degrees, and the point stays on it; but its degrees differ in length.
        for (int round = 0; geographic && round < 8; round++) {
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
        return geographic ? Math.IEEEremainder(x, 360) : x;
    }

    private double distance(int point, double x, double y) {
        return geographic
                ? Geodesic.WGS84.Inverse(line[2 * point + 1], line[2 * point], y, x, GeodesicMask.DISTANCE).s12
                : StrictMath.hypot(x - line[2 * point], y - line[2 * point + 1]);
    }
}
