package org.graphcake.io.internal.format.geo;

import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;

/** A plane laid on a network, with its origin in the middle, on which distances are about right in metres. */
public record LocalPlane(boolean onEarth, double originX, double originY, double scaleX, double scaleY) {
    /** A drawing in an unknown unit is taken for metres if its mean edge could be a street, and else scaled to one. */
    private static final double USUAL_EDGE_METRES = 100;

    private static final double PLAUSIBLE_FACTOR = 10;

    /** Returns the plane of these lines, of which one at least has a point. */
    public static LocalPlane around(Lines lines, Space space) {
        boolean onEarth = space == Space.EARTH;
        double east = 0;
        double north = 0;
        for (int point = 0; point < lines.pointCount(); point++) {
            east += shortWay(lines.x(point) - lines.x(0), onEarth);
            north += lines.y(point) - lines.y(0);
        }
        double x = lines.x(0) + east / lines.pointCount();
        double y = lines.y(0) + north / lines.pointCount();
        if (onEarth) {
            return new LocalPlane(true, x, y, space.scaleX(y), space.scaleY(y));
        }
        double total = 0;
        int drawn = 0;
        for (int line = 0; line < lines.count(); line++) {
            total += space.length(lines, line);
            drawn += lines.start(line) < lines.end(line) ? 1 : 0;
        }
        double factor = USUAL_EDGE_METRES * drawn / total;
        boolean keep = !Double.isFinite(factor) || (factor <= PLAUSIBLE_FACTOR && factor >= 1 / PLAUSIBLE_FACTOR);
        return new LocalPlane(false, x, y, keep ? 1 : factor, keep ? 1 : factor);
    }

    /** Returns the plane of a network's edges. If they have no lines, it changes nothing. */
    public static LocalPlane of(EdgeDetails edges, Coordinates coordinates) {
        Lines lines = new Lines();
        for (int edge = 0; edge < edges.graph().edgeCount(); edge++) {
            lines.addLine(edges.line(edge));
        }
        return lines.pointCount() == 0
                ? new LocalPlane(false, 0, 0, 1, 1)
                : around(lines, coordinates == Coordinates.WGS84 ? Space.EARTH : Space.PLANE);
    }

    private static double shortWay(double difference, boolean onEarth) {
        return onEarth && Math.abs(difference) > 180 ? Math.IEEEremainder(difference, 360) : difference;
    }

    public double x(double x) {
        return shortWay(x - originX, onEarth) * scaleX;
    }

    public double y(double y) {
        return (y - originY) * scaleY;
    }

    /** Returns a line, given as x0, y0, x1, y1 and so on, on this plane. */
    public double[] project(double[] line) {
        double[] flat = new double[line.length];
        for (int at = 0; at < line.length; at += 2) {
            flat[at] = x(line[at]);
            flat[at + 1] = y(line[at + 1]);
        }
        return flat;
    }
}
