package org.graphcake.io.internal.format.write;

import java.math.BigDecimal;
import java.math.MathContext;
import org.graphcake.model.Rational;

/** Rounds numbers for files that other programs read. */
final class Rounding {
    private static final MathContext DIGITS = new MathContext(12);
    private static final int MOST_ZEROS = 20;

    /** Most coordinates have at most so many decimals, and are spared the long expansion of a double. */
    private static final int SHORT_DECIMALS = 9;

    private static final long SHORT_SCALE = 1_000_000_000;

    private Rounding() {}

    /** Returns the number to twelve significant digits, with an exponent only where it is huge or tiny. */
    static String of(Rational number) {
        return text(number.toBigDecimal(DIGITS));
    }

    /** Does the same for the number that a double stands for exactly. */
    static String of(double number) {
        double scaled = Math.rint(number * (double) SHORT_SCALE);
        // The double that lies nearest to a decimal of twelve digits rounds to that decimal.
        boolean isShort = Math.abs(scaled) < 1e12 && scaled / (double) SHORT_SCALE == number;
        return text(isShort ? BigDecimal.valueOf((long) scaled, SHORT_DECIMALS) : new BigDecimal(number, DIGITS));
    }

    private static String text(BigDecimal number) {
        BigDecimal rounded = number.stripTrailingZeros();
        return Math.abs(rounded.scale()) <= MOST_ZEROS ? rounded.toPlainString() : rounded.toString();
    }

    /** Rounds longitude or latitude to about a tenth of a millimetre. */
    static double degrees(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
