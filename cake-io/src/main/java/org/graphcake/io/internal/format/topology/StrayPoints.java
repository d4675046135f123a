package org.graphcake.io.internal.format.topology;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.geo.Lines;

/** Finds the one row whose coordinates were mistyped, so that it neither passes unseen nor discredits the whole file. */
public final class StrayPoints {
    /** A slip moves a point far more than so many times the others' usual distance from their middle. */
    private static final double FAR = 100;

    private static final int SAMPLED_POINTS = 1000;

    private StrayPoints() {}

    /** Refuses a stray point that alone keeps the file from being in degrees, and notes any other. */
    public static void check(Lines lines, IntFunction<String> placeOfLine, Reading reading) {

        if (lines.pointCount() < 3) {
            return;
        }
        double x = median(sample(lines).mapToDouble(lines::x));
        double y = median(sample(lines).mapToDouble(lines::y));
        IntToDoubleFunction offset = point -> Math.abs(lines.x(point) - x) + Math.abs(lines.y(point) - y);
        // Less than a degree away, a point may well be a long line's end.
        double reach =
                Math.max(1, FAR * median(sample(lines).mapToDouble(offset).filter(away -> away > 0)));
        int first = -1;
        int strays = 0;
        boolean othersFit = true;
        boolean surveyed = false;
        for (int point = 0; point < lines.pointCount(); point++) {
            boolean isStray = offset.applyAsDouble(point) > reach;
            boolean fits = Georeference.fitsDegrees(lines.x(point), lines.y(point));
            othersFit &= isStray || fits;
            surveyed |= !Georeference.isCoarse(lines, point);
            first = isStray && (strays++ == 0 || !fits) ? point : first;
        }
        if (strays == 0 || strays > Math.max(3, lines.pointCount() / 100)) {
            return;
        }
        int line = 0;
        while (lines.end(line) <= first) {
            line++;
        }
        String point = "the point (" + plain(lines.x(first)) + ", " + plain(lines.y(first)) + ")";
        String problem = " lies far from the others, which are around (" + plain(x) + ", " + plain(y)
                + "); check its decimal marks, signs and order";
        if (othersFit
                && surveyed
                && !Georeference.fitsDegrees(lines.x(first), lines.y(first))
                && reading.options().crs().isEmpty()) {
            throw reading.errorAt(placeOfLine.apply(line), point + problem);
        }
        if (reading.notes().stream().noneMatch(note -> note.toString().contains(point))) {
            reading.note(point + " at " + placeOfLine.apply(line) + " of "
                    + reading.file().name() + problem);
        }
    }

    private static IntStream sample(Lines lines) {
        int step = 1 + lines.pointCount() / SAMPLED_POINTS;
        return IntStream.iterate(0, point -> point < lines.pointCount(), point -> point + step);
    }

    /** Returns the lower median, or infinity if there are no values. */
    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.POSITIVE_INFINITY : sorted[(sorted.length - 1) / 2];
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
