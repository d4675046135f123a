package org.graphcake.algorithms.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphcake.model.Rational;

/**
 * Who holds the stretches of each line, in order, and between which joints each cut lies. Cuts are numbered line after
 * line. A stretch may shrink to nothing. Immutable.
 *
 * @param lastHolders who holds the last stretch of each line
 */
public record CutPattern(CellValues values, List<Integer> lastHolders, List<Cut> cuts) {
    /**
     * A cut between two holders. It is a mixture of the joints from low to high, and has one variable for each of them but
     * the lowest: that joint's part in the mixture.
     */
    public record Cut(int line, int left, int right, int low, int high, int firstVariable) {
        public int width() {
            return high - low;
        }
    }

    /** Lets every cut lie anywhere on its line. */
    public static CutPattern of(CellValues values, int[]... holders) {
        List<Integer> lastHolders = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        for (int line = 0; line < holders.length; line++) {
            int cells = values.line(line).cellCount();
            for (int at = 1; at < holders[line].length; at++) {
                cuts.add(new Cut(line, holders[line][at - 1], holders[line][at], 0, cells, variableCount(cuts)));
            }
            lastHolders.add(holders[line][holders[line].length - 1]);
        }
        return new CutPattern(values, lastHolders, cuts);
    }

    public int variableCount() {
        return variableCount(cuts);
    }

    private static int variableCount(List<Cut> cuts) {
        Cut last = cuts.isEmpty() ? null : cuts.get(cuts.size() - 1);
        return last == null ? 0 : last.firstVariable + last.width();
    }

    /** Keeps a cut between two joints of its range, and the other cuts of its line on their sides of them. */
    public CutPattern confine(int index, int from, int to) {
        List<Cut> confined = new ArrayList<>();
        for (Cut cut : cuts) {
            boolean onLine = cut.line == cuts.get(index).line;
            int low = onLine && confined.size() >= index ? Math.max(cut.low, from) : cut.low;
            int high = onLine && confined.size() <= index ? Math.min(cut.high, to) : cut.high;
            confined.add(new Cut(cut.line, cut.left, cut.right, low, high, variableCount(confined)));
        }
        return new CutPattern(values, lastHolders, confined);
    }

    /** Returns whether each cut has one cell to lie in. */
    public boolean isExact() {
        return variableCount() == cuts.size();
    }

    /** Parts the widest range at the joint nearest to its cut's coordinate. The part that holds the coordinate comes first. */
    public List<CutPattern> split(List<Rational> coordinates) {
        Cut cut = Collections.max(cuts, Comparator.comparingInt(Cut::width));
        int index = cuts.indexOf(cut);
        double coordinate = coordinates.get(index).doubleValue();
        int joint = Math.max(cut.low + 1, Math.min(cut.high - 1, (int) Math.round(coordinate)));
        CutPattern below = confine(index, cut.low, joint);
        CutPattern above = confine(index, joint, cut.high);
        return coordinate < joint ? List.of(below, above) : List.of(above, below);
    }

    /** Returns the stretches, in order, that the cuts make if they lie at these coordinates. */
    public List<Stretch> stretches(List<Rational> coordinates) {
        List<Stretch> stretches = new ArrayList<>();
        for (int index = 0, cut = 0; index < lastHolders.size(); index++) {
            CellLine line = values.line(index);
            Rational from = Rational.ZERO;
            for (; cut < cuts.size() && cuts.get(cut).line == index; cut++) {
                stretches.add(new Stretch(line, cuts.get(cut).left, from, coordinates.get(cut)));
                from = coordinates.get(cut);
            }
            stretches.add(new Stretch(line, lastHolders.get(index), from, Rational.of(line.cellCount())));
        }
        return stretches;
    }
}
