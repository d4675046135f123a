package org.graphcake.io.internal.format.osm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds the rows that are an older version or a second copy of a way. Copies may be clipped, each to its own extract. */
final class WayCopies {
    private record Step(long way, long lowNode, long highNode) {}

    private long[] idOfRow = new long[64];
    private int[] versionOfRow = new int[64];
    private int rows;
    private long[] sortedIds = {};

    /** For each row, the place among the sorted ids that a binary search for its own finds. */
    private int[] placeOfRow = {};

    /** Both stand at the place that a binary search for the id finds. */
    private int[] newest = {};

    private final BitSet repeated = new BitSet();
    private final BitSet finished = new BitSet();
    private final Map<Step, Integer> rowOfStep = new HashMap<>();
    private int surplus;

    void add(long id, int version) {
        if (rows == idOfRow.length) {
            idOfRow = Arrays.copyOf(idOfRow, 2 * rows);
            versionOfRow = Arrays.copyOf(versionOfRow, 2 * rows);
        }
        idOfRow[rows] = id;
        versionOfRow[rows++] = version;
    }

    /** Ends the adding. */
    void index() {
        sortedIds = Arrays.copyOf(idOfRow, rows);
        Arrays.sort(sortedIds);
        newest = new int[rows];
        placeOfRow = new int[rows];
        for (int row = 0; row < rows; row++) {
            placeOfRow[row] = Arrays.binarySearch(sortedIds, idOfRow[row]);
        }
        for (int at = 1; at < rows; at++) {
            if (sortedIds[at] == sortedIds[at - 1]) {
                repeated.set(Arrays.binarySearch(sortedIds, sortedIds[at]));
            }
        }
    }

    void see(long id, int version) {
        int at = Arrays.binarySearch(sortedIds, id);
        if (at >= 0) {
            newest[at] = Math.max(newest[at], version);
        }
    }

    boolean isOutdated(int row) {
        return versionOfRow[row] < newest[placeOfRow[row]];
    }

    /** Returns whether an earlier copy of the row's way has gone from the one node to the other. */
    boolean repeatsStep(int row, long from, long to) {
        if (repeated.isEmpty() || !repeated.get(placeOfRow[row])) {
            return false;
        }
        Integer first = rowOfStep.putIfAbsent(new Step(idOfRow[row], Math.min(from, to), Math.max(from, to)), row);
        return first != null && first != row;
    }

    /** Returns whether the row is outdated or a later copy. Ask once for each row, in order. */
    boolean isSurplus(int row) {
        boolean isSurplus = isOutdated(row) || finished.get(placeOfRow[row]);
        if (isSurplus) {
            surplus++;
        } else {
            finished.set(placeOfRow[row]);
        }
        return isSurplus;
    }

    int surplusCount() {
        return surplus;
    }
}
