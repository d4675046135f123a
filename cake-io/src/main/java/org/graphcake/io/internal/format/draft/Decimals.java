package org.graphcake.io.internal.format.draft;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;

/** Reads one column's numbers as people type them. The whole column decides whether 1,234 is above or below 2. */
public final class Decimals {
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "#n/a", "null", "none", "-", "\u2013", "\u2014", "\\n");

    private static final char EITHER = 0;

    private final char mark;

    private Decimals(char mark) {
        this.mark = mark;
    }

    /**
     * Settles a column's decimal mark. Semicolons between cells suggest a decimal comma, and anything else a point;
     * a number that goes against the suggestion and could be read both ways needs proof from another in its column.
     */
    public static Decimals of(AttributeTable table, int column, boolean semicolons, Reading reading) {
        if (reading.options().decimalMark().isPresent()) {
            return new Decimals(reading.options().decimalMark().get());
        }
        if (!semicolons && !table.hasComma()) {
            return new Decimals('.');
        }
        char suggested = semicolons ? ',' : '.';
        int doubtful = -1;
        AttributeTable.Cursor cell = table.cursor();
        for (int row = 0; row < table.rowCount(); row++) {
            if (cell.find(row, column) && !cell.isNumber()) {
                String text = MeasureUnits.split(cell.toString()).number();
                int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
                if (last < 0 || !Forms.NUMBER.matcher(text).matches()) {
                    continue;
                }
                char seen = text.charAt(last);
                if (!Forms.AMBIGUOUS.matcher(text).matches()) {
                    return new Decimals(text.indexOf(seen) == last ? seen : other(seen));
                }
                doubtful = doubtful < 0 && seen != suggested ? row : doubtful;
            }
        }
        if (doubtful >= 0) {
            throw reading.errorAt(
                    table.place(doubtful),
                    Wording.quoted(table.text(doubtful, column)) + " in column "
                            + Wording.quoted(table.columns().name(column))
                            + " may be a decimal or a number of thousands; give ",
                    InputOptions.DECIMAL_MARK.as('.'),
                    " or ",
                    InputOptions.DECIMAL_MARK.as(','));
        }
        return new Decimals(suggested);
    }

    /** Reads numbers that lie below a thousand, so that any comma is a decimal one. */
    public static Decimals ungrouped() {
        return new Decimals(EITHER);
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    /** Returns whether a cell holds a word for "no value". */
    public static boolean isMissing(String text) {
        return text.isBlank() || MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    public boolean isPoint() {
        return mark == '.';
    }

    public char markOf(AttributeTable.Cursor cell) {
        return cell.isNumber() ? '.' : mark;
    }

    /** Returns the cell's number, or throws a NumberFormatException with the cause and the remedy. */
    public Rational parse(AttributeTable.Cursor cell) {
        return parse(cell.toString(), markOf(cell));
    }

    /** Does the same to a double's precision, which costs far less, and gives not a number for a missing value. */
    public double approximate(AttributeTable.Cursor cell) {
        String text = cell.toString();
        char decimal = mark != EITHER ? markOf(cell) : text.contains(",") ? ',' : '.';
        if (isPlain(text, decimal)) {
            return NumberInput.parseDouble(text, true);
        }
        return isMissing(text) ? Double.NaN : parse(text, decimal).doubleValue();
    }

    public static Rational parse(String written, char decimal) {
        if (isPlain(written, decimal)) {
            return Rational.parse(written);
        }
        CsvRow.refuseUncalculated(written);
        String text = written.strip().replace('\u2212', '-');
        if ((decimal == '.' ? Forms.GROUPED_WITH_POINT : Forms.GROUPED_WITH_COMMA)
                .matcher(text)
                .matches()) {
            text = Forms.SPACING.matcher(text).replaceAll("").replace(String.valueOf(other(decimal)), "");
        } else if (text.indexOf(other(decimal)) >= 0
                && Forms.NUMBER.matcher(text).matches()) {
            throw new OtherMarkException(Message.of(
                    Wording.quoted(text) + " does not go with the decimal mark '" + decimal
                            + "'; write all the column's numbers one way, or give ",
                    InputOptions.DECIMAL_MARK));
        }
        return Rational.parse(Forms.NUMBER.matcher(text).matches() ? text.replace(',', '.') : text);
    }

    /** Tells a number such as -8.6291, which is spared the patterns. */
    private static boolean isPlain(String text, char decimal) {
        boolean mayHavePoint = decimal == '.';
        boolean endsInDigit = false;
        for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
            char next = text.charAt(at);
            endsInDigit = next >= '0' && next <= '9';
            if (!endsInDigit && !(next == '.' && mayHavePoint)) {
                return false;
            }
            mayHavePoint &= endsInDigit;
        }
        return endsInDigit;
    }

    /** Compiled only when some number is not plain. */
    private static final class Forms {
        private static final String GAPS = " '\u2019\u00a0\u202f\u2009";
        static final Pattern SPACING = Pattern.compile("[" + GAPS + "]");
        static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.," + GAPS + "]++([eE][-+]?[0-9]++)?");
        static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
        static final Pattern GROUPED_WITH_POINT = grouped(',', '.');
        static final Pattern GROUPED_WITH_COMMA = grouped('.', ',');

        /** Groups of three, or of two before the last as in India. */
        private static Pattern grouped(char group, char decimal) {
            String gap = "[" + group + GAPS + "]";
            return Pattern.compile(
                    "[-+]?[1-9][0-9]{0,2}(" + gap + "[0-9]{2,3}){0,20}" + gap + "[0-9]{3}([" + decimal + "][0-9]*)?");
        }
    }

    /** A number with the other decimal mark. Callers catch it as they do any bad number. */
    private static final class OtherMarkException extends NumberFormatException implements Message.Source {
        private static final long serialVersionUID = 1;

        private final Message message;

        OtherMarkException(Message message) {
            super(message.toString());
            this.message = message;
        }

        @Override
        public Message message() {
            return message;
        }
    }
}
