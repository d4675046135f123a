package org.graphcake.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;

/** Numbers and bounds as a {@link Summary} writes them, the same in every locale, for a front end's own texts. */
public final class Phrases {
    private static final int LONGEST_NUMBER = 40;

    private Phrases() {}

    /** Returns "1 edge" or "1,204 edges". */
    public static String counted(long count, String noun) {
        return Wording.counted(count, noun);
    }

    /** Returns "1,204". */
    public static String grouped(long number) {
        return Wording.grouped(number);
    }

    public static String rounded(Rational value) {
        return Figure.of(value).rounded();
    }

    /** Returns a number exactly, as a short decimal or a short fraction, or else says that it is rounded. */
    public static String exact(Rational value) {
        String rounded = rounded(value);
        BigDecimal decimal = value.toBigDecimal(MathContext.DECIMAL64);
        if (Math.abs(decimal.scale()) <= LONGEST_NUMBER
                && Rational.parse(decimal.toPlainString()).equals(value)) {
            return rounded.indexOf(' ') < 0 && Rational.parse(rounded).equals(value) ? rounded : decimal.toString();
        }
        return value.denominator().bitLength() <= Short.SIZE ? value.toString() : "about " + rounded;
    }

    /** Returns the bounds with commas between them, or "none". */
    public static String bounds(List<Guarantee> guarantees) {
        return guarantees.isEmpty()
                ? "none"
                : guarantees.stream()
                        .map(guarantee -> guarantee.measure().label() + " <= " + exact(guarantee.bound()))
                        .collect(Collectors.joining(", "));
    }
}
