package org.graphcake.io.internal.report.layout;

/** The bounds of some lines. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Returns this box grown to hold a line, given as x0, y0, x1, y1 and so on. */
    public Box around(double[] line) {
        Box box = this;
        for (int at = 0; at < line.length; at += 2) {
            double x = line[at];
            double y = line[at + 1];
            if (x < box.minX || y < box.minY || x > box.maxX || y > box.maxY) {
                box = new Box(
                        Math.min(box.minX, x), Math.min(box.minY, y), Math.max(box.maxX, x), Math.max(box.maxY, y));
            }
        }
        return box;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** Returns the wider of the gaps between the two boxes along x and along y; at most 0 where they overlap. */
    public double distanceTo(Box other) {
        return Math.max(Math.max(other.minX - maxX, minX - other.maxX), Math.max(other.minY - maxY, minY - other.maxY));
    }

    /** Returns the longer side. */
    public double span() {
        return Math.max(width(), height());
    }
}
