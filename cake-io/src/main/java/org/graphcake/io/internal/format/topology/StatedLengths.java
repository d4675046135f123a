package org.graphcake.io.internal.format.topology;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.MeasureUnits;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Valuation;

/** Compares a column of lengths with the lines, and notes where they disagree: in the whole column, or in single rows. */
public final class StatedLengths {
    /** Rounded lengths and simplified lines agree within this part. */
    private static final double CLOSE = 0.05;

    /** A line drawn straight between its ends may stand for a crescent so many times as long, but seldom for more. */
    private static final double DETOUR = 30;

    /** Most streets are far straighter than this, also in the hills. */
    private static final double USUAL_DETOUR = 1.4;

    private StatedLengths() {}

    /** Takes the column's unit, which may be unknown, and returns the one in which it agrees with lines in metres. */
    public static Optional<String> check(Valuation stated, String unit, NetworkDraft draft, Reading reading) {
        double[] ratios = new double[draft.edgeCount()];
        for (int edge = 0; edge < ratios.length; edge++) {
            ratios[edge] = stated.value(edge).doubleValue()
                    / (draft.hasLine(edge) ? draft.space().length(draft.lines(), edge) : 0);
        }
        double[] known = Arrays.stream(ratios)
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        double usual = Quantiles.median().compute(known);
        long close = Arrays.stream(known)
                .filter(ratio -> Math.abs(ratio / usual - 1) < CLOSE)
                .count();
        boolean even = 4 * close >= 3L * known.length;
        boolean straight = draft.lines().pointCount() <= 2 * draft.edgeCount();
        double slack = even ? 1 + CLOSE : straight ? USUAL_DETOUR : 1 + 3 * CLOSE;
        boolean inMetres = !draft.space().unit().isEmpty();
        Optional<String> agreed = MeasureUnits.metresIn(unit).entrySet().stream()
                .filter(metres ->
                        inMetres && usual * metres.getValue() > 1 - CLOSE && usual * metres.getValue() < slack)
                .map(Map.Entry::getKey)
                .findFirst();
        String name = Wording.quoted(stated.name());
        if (inMetres && agreed.isEmpty()) {
            reading.note(
                    "the column " + name + " disagrees with the geometry: it has about " + Wording.amount(usual, "")
                            + (unit.isEmpty() ? "" : " " + unit)
                            + " for each metre of line; if it was measured on a map such as Web Mercator, remove it to have the lines measured, and if the coordinates are wrong, give ",
                    InputOptions.CRS);
        } else if (even || inMetres) {
            // Among short links, rounding alone makes large ratios.
            double least = stated.total().doubleValue() / ratios.length / 4;
            int[] odd = IntStream.range(0, ratios.length)
                    .filter(edge -> ratios[edge] > 0 && Double.isFinite(ratios[edge]))
                    .filter(edge -> ratios[edge] < usual / 2 || ratios[edge] > usual * (straight ? DETOUR : 2))
                    .filter(edge -> stated.value(edge).doubleValue() * Math.max(1, usual / ratios[edge]) > least)
                    .toArray();
            if (odd.length > 0) {
                double length = stated.value(odd[0]).doubleValue();
                reading.note("the column " + name + " disagrees with the geometry of "
                        + Wording.counted(odd.length, "edge") + ", such as at "
                        + draft.table().place(draft.row(odd[0])) + ", where it has " + Wording.amount(length, unit)
                        + " and the line suggests "
                        + Wording.amount(length * usual / ratios[odd[0]], unit)
                        + "; the column counts, so check that row");
            }
        }
        if (unit.isEmpty() && !agreed.orElse("m").equals("m")) {
            reading.note("the column " + name + " was taken to be in " + agreed.get()
                    + ", in which it agrees with the geometry");
        }
        return agreed;
    }
}
