package org.graphcake.io.internal.format.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.io.internal.format.csv.NumberBlock;
import org.graphcake.model.Valuation;

/** The first rows of an {@link AttributeTable}, as far as they came as plain numbers from consecutive lines. */
public final class NumberRows {
    /** For each block and column, its numbers. */
    private final List<long[][]> blocks = new ArrayList<>();

    /** Each block's first row, and then the number of rows. */
    private int[] starts = new int[1];

    private long firstLine;

    NumberRows() {}

    /** Appends a block. The targets are the table's columns for those of the block, or -1. */
    void add(NumberBlock block, long line, int[] targets, int columnCount) {
        long[][] columns = new long[columnCount][];
        for (int at = 0; at < targets.length; at++) {
            if (targets[at] >= 0) {
                columns[targets[at]] = block.column(at);
            }
        }
        if (blocks.size() + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        firstLine = blocks.isEmpty() ? line : firstLine;
        starts[blocks.size() + 1] = count() + block.rowCount();
        blocks.add(columns);
    }

    public int count() {
        return starts[blocks.size()];
    }

    /** Returns whether these rows fill the column, as they do not one that was added later. */
    public boolean fill(int column) {
        return !blocks.isEmpty() && column < blocks.get(0).length && blocks.get(0)[column] != null;
    }

    /** Gives the edge of each row's index that row's number. */
    public void copyTo(Valuation.Builder values, int column) {
        for (int block = 0; block < blocks.size(); block++) {
            copy(blocks.get(block)[column], starts[block], starts[block + 1], values);
        }
    }

    private static void copy(long[] numbers, int start, int end, Valuation.Builder values) {
        for (int row = start; row < end; row++) {
            long number = numbers[row - start];
            values.set(row, NumberBlock.digits(number), NumberBlock.denominator(number));
        }
    }

    /** Adds one row to the page, as text. */
    void spell(int row, AttributePage page) {
        int found = Arrays.binarySearch(starts, 0, blocks.size(), row);
        int block = found >= 0 ? found : ~found - 1;
        long[][] columns = blocks.get(block);
        page.beginRow(firstLine + row);
        for (int column = 0; column < columns.length; column++) {
            if (columns[column] != null) {
                page.addCell(column, AttributePage.ASCII, NumberBlock.text(columns[column][row - starts[block]]));
            }
        }
    }
}
