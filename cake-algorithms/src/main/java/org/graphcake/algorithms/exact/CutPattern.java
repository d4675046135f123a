package org.graphcake.algorithms.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who holds the stretches of each line, in order, and between which joints each cut lies. Cuts are numbered line after
 * line. A stretch may shrink to nothing. Immutable.
 */
public final class CutPattern {
    private final int[][] holders;
    private final int[] lineOf;
    private final int[] low;
    private final int[] high;
    private final int[] firstVariable;

    private CutPattern(int[][] holders, int[] lineOf, int[] low, int[] high) {
        this.holders = holders;
        this.lineOf = lineOf;
        this.low = low;
        this.high = high;
        firstVariable = new int[low.length + 1];
        for (int cut = 0; cut < low.length; cut++) {
            firstVariable[cut + 1] = firstVariable[cut] + high[cut] - low[cut];
        }
    }

    /** Lets every cut lie anywhere on its line. */
    public static CutPattern of(CellValues values, int[][] holders) {
        int cuts = 0;
        for (int[] stretches : holders) {
            cuts += stretches.length - 1;
        }
        int[] lineOf = new int[cuts];
        int[] high = new int[cuts];
        int cut = 0;
        for (int line = 0; line < holders.length; line++) {
            for (int at = 1; at < holders[line].length; at++) {
                lineOf[cut] = line;
                high[cut++] = values.line(line).cellCount();
            }
        }
        return new CutPattern(holders.clone(), lineOf, new int[cuts], high);
    }

    /** Keeps a cut between two joints of its range, and the other cuts of its line on their sides of them. */
    public CutPattern confine(int cut, int from, int to) {
        int[] newLow = Arrays.copyOf(low, low.length);
        int[] newHigh = Arrays.copyOf(high, high.length);
        for (int other = 0; other < low.length; other++) {
            if (lineOf[other] == lineOf[cut]) {
                newLow[other] = other >= cut ? Math.max(low[other], from) : low[other];
                newHigh[other] = other <= cut ? Math.min(high[other], to) : high[other];
            }
        }
        return new CutPattern(holders, lineOf, newLow, newHigh);
    }

    /** Parts a cut's range, of two cells or more, at the joint nearest to a coordinate. The part that holds it comes first. */
    public List<CutPattern> split(int cut, double coordinate) {
        int joint = Math.max(low[cut] + 1, Math.min(high[cut] - 1, (int) Math.round(coordinate)));
        CutPattern below = confine(cut, low[cut], joint);
        CutPattern above = confine(cut, joint, high[cut]);
        return coordinate < joint ? List.of(below, above) : List.of(above, below);
    }

    /** Returns the cut with the most cells to lie in, or -1 if each has one. */
    public int widestCut() {
        return IntStream.range(0, low.length)
                .filter(cut -> high[cut] - low[cut] > 1)
                .reduce((first, second) -> high[second] - low[second] > high[first] - low[first] ? second : first)
                .orElse(-1);
    }

    public int[][] holders() {
        return holders;
    }

    public int cutCount() {
        return low.length;
    }

    public int lineOf(int cut) {
        return lineOf[cut];
    }

    public int low(int cut) {
        return low[cut];
    }

    public int high(int cut) {
        return high[cut];
    }

    /** A cut has one variable for each joint of its range but the lowest: that joint's part in the mixture. */
    public int firstVariable(int cut) {
        return firstVariable[cut];
    }
}
