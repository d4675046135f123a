package org.graphcake.io.internal.format.csv;

import java.util.List;

/** Tells a table's comments from its data. They start with #, % or //, unless the file shows that its ids do too. */
final class CommentRows {
    private final boolean marksAreData;

    /** Judges by the first rows, of which those with a mark are also given apart. */
    CommentRows(List<List<String>> marked, List<List<String>> rows) {
        boolean named = false;
        int fullRows = 0;
        for (List<String> row : marked) {
            fullRows += row.size() > 1
                            && row.get(0).length() > 1
                            && row.size() == rows.get(rows.size() - 1).size()
                    ? 1
                    : 0;
            for (List<String> other : rows) {
                named |= row.get(0).length() > 2 - (row.get(0).startsWith("//") ? 0 : 1)
                        && other.lastIndexOf(row.get(0)) > 0;
            }
        }
        // Either some edge ends at such an id, or all rows but a header have one.
        marksAreData = named || (fullRows > 1 && fullRows >= rows.size() - 1);
    }

    /** Returns how many characters of a comment's mark the cell starts with. Excel's #N/A and #REF! are no comments. */
    static int markLength(CharSequence cell) {
        char first = cell.length() == 0 ? ' ' : cell.charAt(0);
        if (first == '#') {
            return CsvRow.isSpreadsheetError(cell) ? 0 : 1;
        }
        return first == '%' ? 1 : first == '/' && cell.length() > 1 && cell.charAt(1) == '/' ? 2 : 0;
    }

    boolean isComment(boolean marked, int filledCells) {
        return marked && (filledCells == 1 || !marksAreData);
    }
}
