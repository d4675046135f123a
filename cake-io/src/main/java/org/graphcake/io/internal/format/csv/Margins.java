package org.graphcake.io.internal.format.csv;

import java.util.List;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;

/** Tells a sheet's table from the remarks and sums that people write beside it, or below it after an empty row. */
final class Margins {
    private final List<String> header;

    /** The longest run of columns that have names. What stands beyond a gap does not make a row of the table by itself. */
    private int start;

    private int end;
    private long lastRow = Long.MAX_VALUE - 1;
    private long remarks;
    private String firstRemark = "";

    Margins(List<String> header) {
        this.header = header;
        for (int column = 0, first = 0; column < header.size(); column++) {
            first = header.get(column).isEmpty() ? column + 1 : first;
            if (column + 1 - first > end - start) {
                start = first;
                end = column + 1;
            }
        }
    }

    boolean isInTable(CsvRow row) {
        int filled = 0;
        for (int column = start; column < end; column++) {
            filled += row.cell(column).length() > 0 ? 1 : 0;
        }
        boolean inTable = filled > (row.line() > lastRow + 1 && end - start > 1 ? 1 : 0);
        lastRow = inTable ? row.line() : lastRow;
        for (int column = inTable ? header.size() : 0; column < row.size(); column++) {
            if (row.cell(column).length() > 0 && remarks++ == 0) {
                firstRemark = CsvFile.cellName(column, row.line());
            }
        }
        return inTable;
    }

    void note(TextFile text) {
        if (remarks > 0) {
            text.note("passed over " + Wording.counted(remarks, "cell") + " beside the table in "
                    + text.file().name() + ", such as " + firstRemark + "; to read a column, give it a heading");
        }
    }
}
