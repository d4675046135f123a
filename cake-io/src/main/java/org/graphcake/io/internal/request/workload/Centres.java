package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.Lines;

/** Reduces features to points. A feature of several points keeps them all; any other counts once, at its centre. */
final class Centres {
    /** A point, and whether it is the first of its row, which alone carries the row's values. */
    record Centre(int row, double x, double y, boolean first) {}

    private Centres() {}

    static List<Centre> of(Shapes shapes, BitSet rows) {
        List<Centre> centres = new ArrayList<>();
        Lines lines = shapes.lines();
        for (int start = 0, end = 0; start < lines.count(); start = end) {
            int row = shapes.row(start);
            int longest = 0;
            for (; end < lines.count() && shapes.row(end) == row; end++) {
                longest = Math.max(longest, lines.end(end) - lines.start(end));
            }
            if (rows.get(row) && longest > 1) {
                centres.add(centre(lines, start, end, row));
            } else if (rows.get(row)) {
                for (int point = lines.start(start); point < lines.start(end); point++) {
                    centres.add(new Centre(row, lines.x(point), lines.y(point), point == lines.start(start)));
                }
            }
        }
        return centres;
    }

    /** Returns the centre of mass of the areas, or else of the lines. Offsets from the first point keep it accurate. */
    private static Centre centre(Lines lines, int start, int end, int row) {
        double originX = lines.x(lines.start(start));
        double originY = lines.y(lines.start(start));
        double[] area = new double[3];
        double[] course = new double[3];
        for (int line = start; line < end; line++) {
            double[] ring = new double[3];
            for (int point = lines.start(line); point + 1 < lines.end(line); point++) {
                double x = lines.x(point) - originX;
                double y = lines.y(point) - originY;
                double nextX = lines.x(point + 1) - originX;
                double nextY = lines.y(point + 1) - originY;
                add(course, LineIndex.length(nextX - x, nextY - y), (x + nextX) / 2, (y + nextY) / 2);
                add(ring, x * nextY - nextX * y, (x + nextX) / 3, (y + nextY) / 3);
            }
            if (lines.isRing(line) && ring[0] != 0) {
                double size = isHole(lines, line, start, end) ? -Math.abs(ring[0]) : Math.abs(ring[0]);
                add(area, size, ring[1] / ring[0], ring[2] / ring[0]);
            }
        }
        double[] mass = area[0] > 0 ? area : course;
        return mass[0] > 0
                ? new Centre(row, originX + mass[1] / mass[0], originY + mass[2] / mass[0], true)
                : new Centre(row, originX, originY, true);
    }

    private static void add(double[] sums, double weight, double x, double y) {
        sums[0] += weight;
        sums[1] += weight * x;
        sums[2] += weight * y;
    }

    /** Formats disagree on which way a hole runs, so a ring is one if it lies within an odd number of the others. */
    private static boolean isHole(Lines lines, int ring, int start, int end) {
        double x = lines.x(lines.start(ring));
        double y = lines.y(lines.start(ring));
        boolean inside = false;
        for (int line = start; line < end; line++) {
            for (int point = lines.start(line);
                    line != ring && lines.isRing(line) && point + 1 < lines.end(line);
                    point++) {
                if ((lines.y(point) > y) != (lines.y(point + 1) > y)) {
                    double along = (y - lines.y(point)) / (lines.y(point + 1) - lines.y(point));
                    inside ^= x < lines.x(point) + along * (lines.x(point + 1) - lines.x(point));
                }
            }
        }
        return inside;
    }
}
