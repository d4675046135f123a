package org.graphcake.io.internal.report.map;

import org.graphcake.io.internal.format.stretch.Polyline;

/** The shapes that show a route on the SVG map. Lines are x0, y0, x1, y1 and so on, with y pointing down. */
final class RouteMarks {
    /** An arrow's direction is that of the line between these fractions of its length. */
    private static final double BEFORE_MIDDLE = 0.45;

    private static final double AFTER_MIDDLE = 0.55;

    private RouteMarks() {}

    /** Returns an arrowhead at the line's middle, or no points if the line is too short to carry one. */
    static double[] arrow(double[] line, double size) {
        double[] tail = Polyline.pointAt(line, BEFORE_MIDDLE);
        double[] tip = Polyline.pointAt(line, AFTER_MIDDLE);
        double length = StrictMath.hypot(tip[0] - tail[0], tip[1] - tail[1]);
        if (length == 0 || Polyline.length(line) < 2 * size) {
            return new double[0];
        }
        double x = (tip[0] - tail[0]) / length * size;
        double y = (tip[1] - tail[1]) / length * size;
        return new double[] {
            tip[0] - x - y / 2, tip[1] - y + x / 2, tip[0], tip[1], tip[0] - x + y / 2, tip[1] - y - x / 2
        };
    }

    /** Returns the line moved to the right of somebody who drives along it. */
    static double[] toTheRight(double[] line, double distance) {
        double[] moved = new double[line.length];
        for (int at = 0; at < line.length; at += 2) {
            int before = Math.max(0, at - 2);
            int after = Math.min(line.length - 2, at + 2);
            double angle = StrictMath.atan2(line[after + 1] - line[before + 1], line[after] - line[before]);
            moved[at] = line[at] - distance * StrictMath.sin(angle);
            moved[at + 1] = line[at + 1] + distance * StrictMath.cos(angle);
        }
        return moved;
    }
}
