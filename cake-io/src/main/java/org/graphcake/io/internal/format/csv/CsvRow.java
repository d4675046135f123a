package org.graphcake.io.internal.format.csv;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphcake.io.internal.format.text.TextFile;

/** The row being read. It and its cells are reused for the next row, so that reading makes no objects. */
public final class CsvRow extends AbstractBaseCsvCallbackHandler<CsvRow> {
    /** Stands with its cell's name for a formula that has no result, which matters only if the cell is needed. */
    public static final String UNCALCULATED = "#UNCALCULATED ";

    private final CsvDialect dialect;
    private final List<Cell> cells = new ArrayList<>();
    private final BitSet quoted = new BitSet();
    private int size;
    private long line;
    private boolean inRemark;

    /** The lines of the file that come before what the parser sees. */
    private long linesBefore;

    CsvRow(CsvDialect dialect) {
        this.dialect = dialect;
    }

    void startAfter(long lineCount) {
        linesBefore = lineCount;
        line = lineCount;
    }

    /** Returns the line of the file on which the row starts, from 1. */
    public long line() {
        return line;
    }

    /** Returns a cell without the spaces around it; it is empty if the row is shorter. Valid until the next row. */
    public CharSequence cell(int column) {
        return column < size ? cells.get(column) : "";
    }

    public String text(int column) {
        return cell(column).toString();
    }

    /** Returns whether the cell is stored as a number, so that its decimal mark is a point. */
    public boolean isNumber(int column) {
        return dialect.typed() && column < size && !quoted.get(column);
    }

    public boolean isUncalculated(int column) {
        return dialect.typed() && text(column).startsWith(UNCALCULATED);
    }

    int size() {
        return size;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int filledSize() {
        int filled = size;
        while (filled > 0 && cells.get(filled - 1).length() == 0) {
            filled--;
        }
        return filled;
    }

    List<String> texts() {
        return new ArrayList<>(Lists.transform(cells.subList(0, size), Cell::toString));
    }

    /** Returns whether the row starts as a comment does. Quotes make it data, unless all cells have them; in a sheet, other cells do. */
    boolean isMarked() {
        return markLength(cell(0)) > 0
                && (dialect.typed() ? filledSize() == 1 : !quoted.get(0) || quoted.cardinality() == size);
    }

    /** Returns how many characters of a comment's mark the cell starts with. Excel's #N/A and #REF! are no comments. */
    static int markLength(CharSequence cell) {
        char first = cell.length() == 0 ? ' ' : cell.charAt(0);
        if (first == '#') {
            return isSpreadsheetError(cell) ? 0 : 1;
        }
        return first == '%' ? 1 : first == '/' && cell.length() > 1 && cell.charAt(1) == '/' ? 2 : 0;
    }

    /** Returns whether the row repeats this header, as where files were put end to end. */
    boolean repeats(List<String> header) {
        for (int column = 0; column < header.size(); column++) {
            if (!header.get(column).contentEquals(cell(column))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a cell is what a formula shows when it fails. */
    public static boolean isSpreadsheetError(CharSequence cell) {
        return List.of("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!")
                .contains(cell.toString());
    }

    /** Throws an exception with cause and remedy if the cell stands for a formula without a result. */
    public static void refuseUncalculated(String cell) {
        if (cell.startsWith(UNCALCULATED)) {
            throw new NumberFormatException(neverCalculated(cell));
        }
    }

    public static String neverCalculated(String cell) {
        return "the formula in cell " + cell.substring(UNCALCULATED.length())
                + " was never calculated, and has no stored result; open the workbook in a spreadsheet program, and save it";
    }

    @Override
    protected void handleBegin(long startingLine) {
        line = linesBefore + startingLine;
        size = 0;
        quoted.clear();
        inRemark = false;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean isQuoted) {
        if (size == CsvFile.MOST_COLUMNS) {
            throw new IllegalArgumentException("too many cells");
        }
        // Between spaces, a # on its own starts a remark on the row.
        boolean bareWord = dialect.separator() == ' ' && !isQuoted;
        inRemark |= bareWord && length == 1 && buffer[offset] == '#' && size > 1;
        if (inRemark || (bareWord && length == 0)) {
            return;
        }
        int start = offset;
        int end = offset + length;
        while (start < end && TextFile.isSpace(buffer[start])) {
            start++;
        }
        while (end > start && TextFile.isSpace(buffer[end - 1])) {
            end--;
        }
        if (size == cells.size()) {
            cells.add(new Cell());
        }
        if (isQuoted) {
            quoted.set(size);
        }
        Cell cell = cells.get(size++);
        cell.length = end - start;
        cell.chars = cell.length > cell.chars.length ? new char[2 * cell.length] : cell.chars;
        System.arraycopy(buffer, start, cell.chars, 0, cell.length);
    }

    @Override
    protected CsvRow buildRecord() {
        return this;
    }

    /** A StringBuilder would do, but makes a large table of text a fifth slower to read. */
    private static final class Cell implements CharSequence {
        private char[] chars = {};
        private int length;

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            return chars[index];
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return toString().substring(start, end);
        }

        @Override
        public String toString() {
            return new String(chars, 0, length);
        }
    }
}
