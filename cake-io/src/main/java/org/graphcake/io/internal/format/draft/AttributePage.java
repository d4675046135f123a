package org.graphcake.io.internal.format.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A run of an {@link AttributeTable}'s rows; a large table grows by pages, which spares copying it. A row is its place,
 * then for each cell its column and kind, its length, and its bytes. Numbers take seven bits to a byte.
 */
final class AttributePage {
    static final int ASCII = 0;
    static final int UNICODE = 1;
    static final int NUMBER = 2;
    static final int BOOLEAN = 3;

    private static final int MAX_BYTES = 1 << 30;

    private int[] rowStarts;
    private int rows;
    private byte[] bytes;
    private int used;

    AttributePage(int rowCapacity, int byteCapacity) {
        rowStarts = new int[rowCapacity];
        bytes = new byte[byteCapacity];
    }

    int rowCount() {
        return rows;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns where a row starts in the bytes, or for the row after the last, where they end. */
    int start(int row) {
        return row < rows ? rowStarts[row] : used;
    }

    void clear() {
        rows = 0;
        used = 0;
    }

    void beginRow(long place) {
        if (rows == rowStarts.length) {
            rowStarts = Arrays.copyOf(rowStarts, 2 * rows);
        }
        rowStarts[rows++] = used;
        reserve(0);
        putNumber(place);
    }

    /** Adds a cell to the last row, and returns whether it holds a comma. */
    boolean addCell(int column, int kind, CharSequence text) {
        int length = text.length();
        int start = used;
        int offset = beginCell(column << 2 | kind, length);
        int allBits = 0;
        boolean comma = false;
        for (int at = 0; at < length; at++) {
            char c = text.charAt(at);
            allBits |= c;
            comma |= c == ',';
            bytes[offset + at] = (byte) c;
        }
        if (allBits >= 0x80) {
            byte[] encoded = text.toString().getBytes(UTF_8);
            used = start;
            offset = beginCell(column << 2 | UNICODE, encoded.length);
            System.arraycopy(encoded, 0, bytes, offset, encoded.length);
        }
        return comma;
    }

    /** Returns where the cell's bytes go. */
    private int beginCell(int tag, int length) {
        reserve(length);
        putNumber(tag);
        putNumber(length);
        used += length;
        return used - length;
    }

    private void reserve(int length) {
        long needed = used + 20L + length;
        if (needed > bytes.length) {
            if (needed > MAX_BYTES) {
                throw new IllegalArgumentException("the attributes are too large; export the file with fewer columns");
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, 2 * needed));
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
}
