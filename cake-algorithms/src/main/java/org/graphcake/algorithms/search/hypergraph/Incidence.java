package org.graphcake.algorithms.search.hypergraph;

/** Lists of ints packed end to end: row r is {@code items[start[r]]} up to {@code items[start[r + 1]]}. */
public final class Incidence {
    public final int rowCount;
    public final int[] start;
    public final int[] items;

    public Incidence(int rowCount, int[] start, int[] items) {
        this.rowCount = rowCount;
        this.start = start;
        this.items = items;
    }

    public int size(int row) {
        return start[row + 1] - start[row];
    }

    /** Returns, for each item below the count, the rows it stands in, ascending. */
    public Incidence transpose(int itemCount) {
        int total = start[rowCount];
        int[] newStart = new int[itemCount + 2];
        for (int at = 0; at < total; at++) {
            newStart[items[at] + 2]++;
        }
        for (int at = 2; at < newStart.length; at++) {
            newStart[at] += newStart[at - 1];
        }
        int[] rows = new int[total];
        for (int row = 0; row < rowCount; row++) {
            for (int at = start[row]; at < start[row + 1]; at++) {
                rows[newStart[items[at] + 1]++] = row;
            }
        }
        return new Incidence(itemCount, newStart, rows);
    }
}
