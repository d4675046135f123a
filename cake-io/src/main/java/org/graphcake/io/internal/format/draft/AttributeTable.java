package org.graphcake.io.internal.format.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphcake.io.internal.format.draft.AttributePage.ASCII;
import static org.graphcake.io.internal.format.draft.AttributePage.BOOLEAN;
import static org.graphcake.io.internal.format.draft.AttributePage.NUMBER;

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
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a file's rows or features. Rows are packed one after another into bytes, so that an empty cell
 * costs nothing and no row is an object.
 */
public final class AttributeTable {
    private static final int PAGE_ROWS = 1 << 13;
    private static final int MAX_NUMBER_LENGTH = 100;

    private final String rowNoun;
    private final Columns columns = new Columns();

    private final NumberRows numbers = new NumberRows();

    /** The rows that follow the numbers. */
    private final List<AttributePage> pages = new ArrayList<>(List.of(new AttributePage(16, 256)));

    private AttributePage last = pages.get(0);
    private int rowCount;
    private boolean anyComma;
    private int longestCell;

    /** By column, the first formula that has no result. */
    private final Map<Integer, String> uncalculated = new HashMap<>();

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

    /** Starts a row, which messages call by its place among the rows, and returns its index. */
    public int beginRow() {
        return beginRow(rowCount + 1L);
    }

    /** Starts a row, which messages call by this number, and returns its index. */
    public int beginRow(long place) {
        if (last.rowCount() == PAGE_ROWS) {
            int used = last.start(PAGE_ROWS);
            last = new AttributePage(PAGE_ROWS, used + used / 8);
            pages.add(last);
        }
        last.beginRow(place);
        return rowCount++;
    }

    /** Adds a cell to the last row, unless the text is empty. */
    public void addText(int column, CharSequence text) {
        put(column, ASCII, text);
    }

    public void addText(String column, String text) {
        addText(columns.add(column), text);
    }

    /** Adds a cell that the format declares a number. One that is no ordinary decimal is kept as text. */
    public void addNumber(int column, String text) {
        put(column, isDecimal(text) ? NUMBER : ASCII, text);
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
        if (text.length() > 0) {
            longestCell = Math.max(longestCell, text.length());
            anyComma |= last.addCell(column, kind, text);
        }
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
        if (uncalculated.containsKey(column)) {
            throw reading.error(CsvRow.neverCalculated(uncalculated.get(column)));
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
                attributes.put(columns.name(cell.column), cell.value());
            }
        }
        return attributes;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    /** Walks over the cells of a row. As characters it gives a cell's bytes, which suits numbers. */
    public final class Cursor {
        private byte[] bytes = last.bytes();
        private @Nullable AttributePage spelled;
        private long place;
        private int position;
        private int rowEnd;
        private int column;
        private int kind;
        private int start;

        private Cursor() {}

        /** Moves to just before the row's first cell. */
        public Cursor open(int row) {
            AttributePage page = row < numbers.count() ? spell(row) : pages.get((row - numbers.count()) / PAGE_ROWS);
            int index = row < numbers.count() ? 0 : (row - numbers.count()) % PAGE_ROWS;
            bytes = page.bytes();
            position = page.start(index);
            rowEnd = page.start(index + 1);
            place = takeNumber();
            return this;
        }

        private AttributePage spell(int row) {
            spelled = spelled == null ? new AttributePage(1, 64) : spelled;
            spelled.clear();
            numbers.spell(row, spelled);
            return spelled;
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

        private Object value() {
            return switch (kind) {
                case NUMBER -> new BigDecimal(toString());
                case BOOLEAN -> Boolean.valueOf(toString());
                default -> toString();
            };
        }

        private long takeNumber() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[position++];
                number |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }

        public int length() {
            return position - start;
        }

        public char charAt(int index) {
            return (char) (bytes[start + index] & 0xff);
        }

        @Override
        public String toString() {
            return new String(bytes, start, length(), UTF_8);
        }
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
            if (name.isEmpty() || columns().hasExactly(name)) {
                name = (name.isEmpty() ? "column" : name) + " " + (at + 1);
            }
            targets[at] = skipped.contains(at) ? -1 : columns().add(name);
        }
        if (!repeated.isEmpty()) {
            reading.note(reading.file().name() + " has repeated columns called " + Wording.listed(repeated)
                    + ", of which the first counts; rename the others, or if they hold further rows, move those below");
        }
        return targets;
    }

    public void addRow(int[] targets, CsvRow row) {
        beginRow(row.line());
        for (int at = 0; at < targets.length; at++) {
            if (targets[at] >= 0) {
                put(targets[at], row.isNumber(at) ? NUMBER : ASCII, row.cell(at));
                if (row.isUncalculated(at)) {
                    uncalculated.putIfAbsent(targets[at], row.text(at));
                }
            }
        }
    }

    /** Adds rows of numbers that start at this line. They must come before all other rows. */
    public void addRows(int[] targets, NumberBlock block, long line) {
        numbers.add(block, line, targets, columns.count());
        rowCount = numbers.count();
    }

    public NumberRows numbers() {
        return numbers;
    }
}
