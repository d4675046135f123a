package org.graphcake.io;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.Wording;

/**
 * A test of one column, which a row or feature must pass to be read. Letter case does not matter, 2 equals 2.0, and an
 * empty value equals an empty cell. The value {@code *} equals any other cell, so {@code shop=*} asks whether a key is
 * there. A cell that holds a list equals each of its items.
 *
 * @param column the column's name; {@code names.primary} reaches into nested properties
 * @param operator how the cell is compared
 * @param values any number of alternatives to equal or to avoid; one number or ISO date to compare with
 */
public record Condition(String column, Operator operator, List<String> values) {
    /** How a cell is compared with the values. A cell that holds no number or date is neither less nor greater. */
    public enum Operator {
        /** {@code !=}: equals none of the values. */
        NOT_EQUAL("!="),
        /** {@code <=}. */
        AT_MOST("<="),
        /** {@code >=}. */
        AT_LEAST(">="),
        /** {@code <}. */
        LESS("<"),
        /** {@code >}. */
        GREATER(">"),
        /** {@code =}: equals one of the values. */
        EQUAL("=");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        /** Returns whether this compares by size, and so with one value. */
        public boolean orders() {
            return this != EQUAL && this != NOT_EQUAL;
        }
    }

    /** Throws an {@link InputException} if a comparison by size has not exactly one value. */
    public Condition {
        values = List.copyOf(values);
        if (operator.orders() && values.size() != 1) {
            throw new InputException(Wording.quoted(column + operator.sign + String.join(",", values))
                    + " compares with several values; give one, written as in 1200 or 2.5");
        }
    }

    /**
     * Reads {@code class=a,b}, {@code class!=a,b} or {@code lanes>=2}. SQL's {@code <>} and Python's {@code ==} do too.
     *
     * @throws InputException if the text has none of these forms
     */
    public static Condition parse(String text) {
        Matcher parts = Pattern.compile("(?s)(.+?)(<>|[!<>=]=|[<>=])(.*)").matcher(text);
        for (Operator operator : Operator.values()) {
            if (parts.matches()
                    && operator.sign.equals(parts.group(2).replace("<>", "!=").replace("==", "="))) {
                List<String> values = Splitter.on(',').trimResults().splitToList(parts.group(3));
                return new Condition(parts.group(1).strip(), operator, values);
            }
        }
        throw new InputException(Wording.quoted(text) + " is no condition; write it as KEY=A,B, KEY!=A,B,"
                + " KEY>=X, or KEY=* for any value, and in a shell put it in quotes");
    }

    /** Returns it as {@link #parse} reads it. */
    String text() {
        return column + operator.sign + String.join(",", values);
    }
}
