package org.graphcake.io.internal.format.draft;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.csv.NumberBlock;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Limits;

/**
 * The attributes of a file's rows or features. Rows are packed into pages of text, so that an empty cell costs nothing, no
 * row is an object, and a large table grows without being copied. A row is its place, then for each cell its column and
 * kind, its length, and its text. Those numbers take seven bits to a character.
 */
public final class AttributeTable {
    private static final int TEXT = 0;
    private static final int NUMBER = 1;
    private static final int BOOLEAN = 2;
    private static final int PAGE_ROWS = 1 << 13;
    private static final int MAX_PAGE_LENGTH = 1 << 29;
    private static final int MAX_NUMBER_LENGTH = 100;

    private record Page(StringBuilder text, int[] rowEnds) {}

    private final String rowNoun;
    private final Columns columns = new Columns();
    private final NumberRows numbers = new NumberRows();

    /** The rows that follow the numbers. */
    private final List<Page> pages = new ArrayList<>();

    /** By column, the first formula that has no result. */
    private final Map<Integer, String> uncalculated = new HashMap<>();

    private StringBuilder lastPage = new StringBuilder();
    private int rowCount;
    private int longestCell;
    private boolean anyComma;

    /** Starts a table whose rows messages call by this noun, such as "line". */
    public AttributeTable(String rowNoun) {
        this.rowNoun = rowNoun;
    }

    public Columns columns() {
        return columns;
    }

    public int rowCount() {
        return rowCount;
    }

    public NumberRows numbers() {
        return numbers;
    }

    /** Returns the column for each of the header's, or -1 for those skipped. Each gets a name of its own. */
    public int[] addColumns(List<String> header, List<Integer> skipped, Reading reading) {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        int[] targets = new int[header.size()];
        for (int at = 0; at < targets.length; at++) {
            String name = header.get(at);
            // Data frames number a repeated name, as in length.1.
            String stem = name.toLowerCase(Locale.ROOT);
            stem = stem.endsWith(".1") && seen.contains(Siblings.stem(stem)) ? Siblings.stem(stem) : stem;
            repeated.addAll(name.isEmpty() || seen.add(stem) ? List.of() : List.of(name));
            if (name.isEmpty() || columns.hasExactly(name)) {
                name = (name.isEmpty() ? "column" : name) + " " + (at + 1);
            }
            targets[at] = skipped.contains(at) ? -1 : columns.add(name);
        }
        if (!repeated.isEmpty()) {
            reading.note(reading.file().name() + " has repeated columns called " + Wording.listed(repeated)
                    + ", of which the first counts; rename the others, or if they hold further rows, move those below");
        }
        return targets;
    }

    /** Adds rows of numbers that start at this line. They must come before all other rows. */
    public void addRows(int[] targets, NumberBlock block, long line) {
        numbers.add(block, line, targets, columns.count());
        rowCount = numbers.count();
    }

    public void addRow(int[] targets, CsvRow row) {
        beginRow(row.line());
        for (int at = 0; at < targets.length; at++) {
            if (targets[at] >= 0) {
                put(targets[at], row.isNumber(at) ? NUMBER : TEXT, row.cell(at));
                if (row.isUncalculated(at)) {
                    uncalculated.putIfAbsent(targets[at], row.text(at));
                }
            }
        }
    }

    /** Starts a row, which messages call by its place among the rows, and returns its index. */
    public int beginRow() {
        return beginRow(rowCount + 1L);
    }

    /** Starts a row, which messages call by this number, and returns its index. */
    public int beginRow(long place) {
        int index = (rowCount - numbers.count()) % PAGE_ROWS;
        if (index == 0) {
            lastPage.trimToSize();
            lastPage = new StringBuilder(lastPage.length() * 9 / 8);
            pages.add(new Page(lastPage, new int[PAGE_ROWS]));
        } else {
            pages.get(pages.size() - 1).rowEnds[index - 1] = lastPage.length();
        }
        putNumber(lastPage, place);
        return rowCount++;
    }

    /** Adds a cell to the last row, unless the text is empty. */
    public void addText(int column, CharSequence text) {
        put(column, TEXT, text);
    }

    public void addText(String column, String text) {
        put(columns.add(column), TEXT, text);
    }

    /** Adds a cell that the format declares a number. One that is no ordinary decimal is kept as text. */
    public void addNumber(int column, String text) {
        put(column, isDecimal(text) ? NUMBER : TEXT, text);
    }

    public void addBoolean(int column, boolean value) {
        put(column, BOOLEAN, Boolean.toString(value));
    }

    public static boolean isDecimal(String text) {
        try {
            return !text.isEmpty()
                    && text.length() <= MAX_NUMBER_LENGTH
                    && Math.abs((long) new BigDecimal(text).scale()) <= Limits.EXPONENT;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private void put(int column, int kind, CharSequence text) {
        if (lastPage.length() > MAX_PAGE_LENGTH) {
            throw new ContentException("the attributes are too large; export the file with fewer columns");
        }
        longestCell = Math.max(longestCell, text.length());
        putCell(lastPage, column, kind, text);
        anyComma = anyComma || lastPage.indexOf(",", lastPage.length() - text.length()) >= 0;
    }

    private static void putCell(StringBuilder page, int column, int kind, CharSequence text) {
        if (text.length() > 0) {
            putNumber(page, column << 2 | kind);
            putNumber(page, text.length());
            page.append(text);
        }
    }

    private static void putNumber(StringBuilder page, long number) {
        long rest = number;
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            page.append((char) ((rest & 0x7f) | 0x80));
        }
        page.append((char) rest);
    }

    /** Returns a length that no cell passes, those of {@link #numbers} aside. */
    int longestCell() {
        return longestCell;
    }

    boolean hasComma() {
        return anyComma;
    }

    /** Returns where the row stands in its file, such as "line 7". */
    public String place(int row) {
        return rowNoun + " " + cursor().open(row).place;
    }

    /** Does the same for a cell. */
    public String place(int row, int column) {
        return place(row) + ", column " + Wording.quoted(columns.name(column));
    }

    /** Returns a column that is needed, or refuses it if it has a formula without a result. */
    public int required(int column, Reading reading) {
        String formula = uncalculated.get(column);
        if (formula != null) {
            throw reading.error(CsvRow.neverCalculated(formula));
        }
        return column;
    }

    /** Returns a view of a column's texts. */
    public List<String> texts(int column) {
        return Lists.transform(ContiguousSet.closedOpen(0, rowCount).asList(), row -> text(row, column));
    }

    /** Returns a cell's text, which is empty if there is none, or only a formula without a result. */
    public String text(int row, int column) {
        Cursor cell = cursor();
        return cell.find(row, column) && cell.isCalculated() ? cell.toString() : "";
    }

    public Map<String, Object> attributes(int row) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (Cursor cell = cursor().open(row); cell.next(); ) {
            if (columns.isShown(cell.column) && cell.isCalculated()) {
                String text = cell.toString();
                attributes.put(
                        columns.name(cell.column),
                        cell.kind == TEXT ? text : cell.isNumber() ? new BigDecimal(text) : Boolean.valueOf(text));
            }
        }
        return attributes;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    /** Walks over the cells of a row. */
    public final class Cursor {
        private StringBuilder page = lastPage;
        private long place;
        private int position;
        private int rowEnd;
        private int column;
        private int kind;
        private int start;

        /** Moves to just before the row's first cell. */
        public Cursor open(int row) {
            if (row < numbers.count()) {
                page = new StringBuilder();
                putNumber(page, numbers.line(row));
                numbers.spell(row, (text, at) -> putCell(page, at, TEXT, text));
                position = 0;
                rowEnd = page.length();
            } else {
                Page stored = pages.get((row - numbers.count()) / PAGE_ROWS);
                int index = (row - numbers.count()) % PAGE_ROWS;
                page = stored.text;
                position = index == 0 ? 0 : stored.rowEnds[index - 1];
                // No row has followed a page's last, to record its end.
                rowEnd = stored.rowEnds[index] == 0 ? page.length() : stored.rowEnds[index];
            }
            place = takeNumber();
            return this;
        }

        public boolean next() {
            if (position == rowEnd) {
                return false;
            }
            int tag = (int) takeNumber();
            column = tag >>> 2;
            kind = tag & 3;
            int length = (int) takeNumber();
            start = position;
            position += length;
            return true;
        }

        /** Moves to one cell, or returns false if it is empty. */
        public boolean find(int row, int wanted) {
            open(row);
            while (next()) {
                if (column == wanted) {
                    return true;
                }
            }
            return false;
        }

        public int column() {
            return column;
        }

        /** Returns whether the format declared the cell a number, so that its decimal mark is a point. */
        public boolean isNumber() {
            return kind == NUMBER;
        }

        private boolean isCalculated() {
            return uncalculated.isEmpty() || !toString().startsWith(CsvRow.UNCALCULATED);
        }

        private long takeNumber() {
            long number = 0;
            for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
                next = page.charAt(position++);
                number |= (next & 0x7fL) << shift;
            }
            return number;
        }

        public int length() {
            return position - start;
        }

        public char charAt(int index) {
            return page.charAt(start + index);
        }

        @Override
        public String toString() {
            return page.substring(start, position);
        }
    }
}
