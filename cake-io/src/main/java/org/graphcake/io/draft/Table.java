package org.graphcake.io.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.graphcake.model.Limits;

/**
 * The attributes of a file's rows or features. Rows are packed one after another into bytes, so that an empty cell
 * costs nothing and no row is an object.
 */
public final class Table {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 16;
    private static final int MAX_NUMBER_LENGTH = 100;

    private static final int ASCII = 0;
    private static final int UNICODE = 1;
    private static final int NUMBER = 2;
    private static final int BOOLEAN = 3;

    private final String rowNoun;
    private final Columns columns = new Columns();

    /** A row is its place, then for each cell its column and kind, its length, and its bytes. */
    private byte[] bytes = new byte[256];

    private int used;
    private int[] rowStarts = new int[16];
    private int rowCount;
    private boolean anyComma;

    /** Starts a table whose rows messages call by this noun, such as "line". */
    public Table(String rowNoun) {
        this.rowNoun = rowNoun;
    }

    public Columns columns() {
        return columns;
    }

    public int rowCount() {
        return rowCount;
    }

    /** Starts a row, which messages call by this number, and returns its index. */
    public int beginRow(long place) {
        if (rowCount == rowStarts.length) {
            rowStarts = Arrays.copyOf(rowStarts, rowCount + rowCount / 2);
        }
        rowStarts[rowCount] = used;
        reserve(0);
        putNumber(place);
        return rowCount++;
    }

    /** Adds a cell to the last row, unless the text is empty. */
    public void addText(int column, CharSequence text) {
        put(column, ASCII, text);
    }

    /** Adds a cell that the format declares a number. One that is no ordinary decimal is kept as text. */
    public void addNumber(int column, String text) {
        put(column, isDecimal(text) ? NUMBER : ASCII, text);
    }

    public void addBoolean(int column, boolean value) {
        put(column, BOOLEAN, Boolean.toString(value));
    }

    private static boolean isDecimal(String text) {
        try {
            return !text.isEmpty()
                    && text.length() <= MAX_NUMBER_LENGTH
                    && Math.abs((long) new BigDecimal(text).scale()) <= Limits.EXPONENT;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private void put(int column, int kind, CharSequence text) {
        int length = text.length();
        if (length == 0) {
            return;
        }
        int start = used;
        reserve(length);
        putNumber((long) column << 2 | kind);
        putNumber(length);
        int allBits = 0;
        for (int at = 0; at < length; at++) {
            char c = text.charAt(at);
            allBits |= c;
            anyComma |= c == ',';
            bytes[used + at] = (byte) c;
        }
        used += length;
        if (allBits >= 0x80) {
            byte[] encoded = text.toString().getBytes(UTF_8);
            used = start;
            reserve(encoded.length);
            putNumber((long) column << 2 | UNICODE);
            putNumber(encoded.length);
            System.arraycopy(encoded, 0, bytes, used, encoded.length);
            used += encoded.length;
        }
    }

    private void reserve(int length) {
        long needed = used + 20L + length;
        if (needed > bytes.length) {
            if (needed > MAX_BYTES) {
                throw new IllegalArgumentException("the attributes pass 2 GiB; export the file with fewer columns");
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, needed + needed / 2));
        }
    }

    private void putNumber(long number) {
        long rest = number;
        while ((rest & ~0x7fL) != 0) {
            bytes[used++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[used++] = (byte) rest;
    }

    boolean hasComma() {
        return anyComma;
    }

    /** Returns where the row stands in its file, such as "line 7". */
    public String place(int row) {
        return rowNoun + " " + cursor().open(row).place;
    }

    /** Returns a cell's text, which is empty if there is none. */
    public String text(int row, int column) {
        Cursor cell = cursor();
        return cell.find(row, column) ? cell.toString() : "";
    }

    Map<String, Object> attributes(int row) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (Cursor cell = cursor().open(row); cell.next(); ) {
            if (columns.isShown(cell.column)) {
                attributes.put(columns.name(cell.column), cell.value());
            }
        }
        return attributes;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    /** Walks over the cells of a row. As characters it shows a cell's bytes, which suits numbers. */
    public final class Cursor implements CharSequence {
        private long place;
        private int position;
        private int rowEnd;
        private int column;
        private int kind;
        private int start;

        private Cursor() {}

        /** Moves to just before the row's first cell. */
        public Cursor open(int row) {
            position = rowStarts[row];
            rowEnd = row + 1 < rowCount ? rowStarts[row + 1] : used;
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

        @Override
        public int length() {
            return position - start;
        }

        @Override
        public char charAt(int index) {
            return (char) (bytes[start + index] & 0xff);
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return new String(bytes, start + from, to - from, UTF_8);
        }

        @Override
        public String toString() {
            return new String(bytes, start, length(), UTF_8);
        }
    }
}
