package org.graphcake.io.internal.format.csv;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.graphcake.model.Interruption;

/**
 * Lines of a table that hold a plain number in every cell, such as {@code 17,4,118.30}, read straight from their bytes. A
 * plain number has no sign, no spaces and no needless leading zero, so its digits and its count of decimals, which are
 * kept in one long, give back its text.
 */
public final class NumberBlock {
    private static final int DECIMALS_BITS = 5;

    /** The mean length of so many lines is within a few per cent of that of all. */
    private static final int SAMPLED_LINES = 128;

    private static final double SLACK = 1.03;

    /** So many digits fit a long beside the count of decimals. */
    private static final int MOST_DIGITS = 17;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(MOST_DIGITS).toArray();

    private final long[][] columns;
    private final boolean[] whole;
    private final char separator;
    private int rowCount;
    private int byteCount;

    /** Reads up to the first line that is of another kind, or has decimals in a column that must be whole. */
    NumberBlock(byte[] text, char separator, boolean[] whole) {
        Interruption.check();
        this.whole = whole;
        this.separator = separator;
        this.columns = new long[whole.length][1];
        while (byteCount < text.length && takeLine(text)) {
            if (rowCount == columns[0].length) {
                // The lines so far tell how many will follow, which spares a pass to count them.
                int capacity = rowCount + 1 + (int) (SLACK * rowCount * (text.length - byteCount) / byteCount);
                int bounded = rowCount < SAMPLED_LINES ? Math.min(capacity, SAMPLED_LINES) : capacity;
                Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], bounded));
            }
        }
    }

    /** A line feed lies ahead, so no index passes the end. */
    private boolean takeLine(byte[] text) {
        int at = byteCount;
        for (int column = 0; column < columns.length; column++) {
            int start = at;
            int point = -1;
            long digits = 0;
            byte next;
            while (true) {
                next = text[at++];
                if ((char) (next - '0') <= 9) {
                    digits = 10 * digits + (next - '0');
                } else if (next == '.' && point < 0) {
                    point = at - 1;
                } else {
                    break;
                }
            }
            int units = (point < 0 ? at - 1 : point) - start;
            int decimals = point < 0 ? 0 : at - point - 2;
            boolean ended = column + 1 < columns.length
                    ? next == separator
                    : next == '\n' || (next == '\r' && text[at++] == '\n');
            if (!ended
                    || units == 0
                    || units + decimals > MOST_DIGITS
                    || (units > 1 && text[start] == '0')
                    || (point >= 0 && (decimals == 0 || whole[column]))) {
                return false;
            }
            columns[column][rowCount] = digits << DECIMALS_BITS | decimals;
        }
        byteCount = at;
        rowCount++;
        return true;
    }

    public int rowCount() {
        return rowCount;
    }

    /** Returns how many bytes the rows took. */
    int byteCount() {
        return byteCount;
    }

    /** Returns a column's numbers, of which the first {@link #rowCount} count. */
    public long[] column(int column) {
        return columns[column];
    }

    /** Returns a number without its point: 11830 for 118.30. */
    public static long digits(long number) {
        return number >>> DECIMALS_BITS;
    }

    /** Returns what the {@link #digits} are divided by: 100 for 118.30. */
    public static long denominator(long number) {
        return POWERS_OF_TEN[decimals(number)];
    }

    private static int decimals(long number) {
        return (int) number & ((1 << DECIMALS_BITS) - 1);
    }

    /** Returns a number as the file has it. */
    public static String text(long number) {
        return BigDecimal.valueOf(digits(number), decimals(number)).toPlainString();
    }
}
