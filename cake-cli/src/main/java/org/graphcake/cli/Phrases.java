package org.graphcake.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.Network;
import org.graphcake.io.PointSet;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;

/** Numbers and names for a reader, the same in every locale. Nothing is rounded to look like none or all. */
final class Phrases {
    private static final int LONGEST_NAME = 40;
    private static final int LONGEST_NUMBER = 40;
    private static final int DECIMALS = 2;
    private static final MathContext FEW_DIGITS = new MathContext(3);
    private static final MathContext SHORT_DECIMAL = MathContext.DECIMAL64;
    private static final Rational HUGE = Rational.of(1_000_000_000_000_000L);

    private Phrases() {}

    /** Returns "1 edge" or "1,204 edges". */
    static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String grouped(long number) {
        return grouped(Long.toString(number));
    }

    private static String grouped(String decimal) {
        StringBuilder text = new StringBuilder(decimal);
        int point = decimal.indexOf('.');
        for (int at = (point < 0 ? decimal.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Returns a value to two decimals, or to three digits if it is below 1 or huge, with its unit if it has one. */
    static String amount(Rational value, String unit) {
        String number = value.compareTo(Rational.ONE) < 0 || value.compareTo(HUGE) > 0
                ? value.toBigDecimal(FEW_DIGITS).toString()
                : grouped(fixed(value).toPlainString());
        return unit.isEmpty() ? number : number + " " + unit;
    }

    /** Returns an amount of one of the network's measures. Points are counted without decimals. */
    static String amount(Rational value, Valuation measure, Network network) {
        for (PointSet points : network.points()) {
            if (points.name().equals(measure.name()) && value.denominator().equals(BigInteger.ONE)) {
                return grouped(value.toString());
            }
        }
        return amount(value, network.unit(measure).orElse(""));
    }

    static String percent(Rational fraction) {
        String number = fixed(fraction.multiply(Rational.of(100))).toPlainString();
        if (number.equals("0.00") && fraction.signum() != 0) {
            return "<0.01%";
        }
        return number.equals("100.00") && fraction.compareTo(Rational.ONE) < 0 ? ">99.99%" : number + "%";
    }

    private static BigDecimal fixed(Rational value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), DECIMALS, RoundingMode.HALF_EVEN);
    }

    static String rounded(Rational value) {
        return Figure.of(value).rounded();
    }

    /** Returns a number exactly, as a short decimal or a short fraction, or else says that it is rounded. */
    static String exact(Rational value) {
        String rounded = rounded(value);
        if (rounded.indexOf(' ') < 0
                && rounded.length() <= LONGEST_NAME
                && Rational.parse(rounded).equals(value)) {
            return rounded;
        }
        BigDecimal decimal = value.toBigDecimal(SHORT_DECIMAL);
        if (Math.abs(decimal.scale()) <= LONGEST_NUMBER
                && Rational.parse(decimal.toPlainString()).equals(value)) {
            return decimal.toString();
        }
        return value.denominator().bitLength() <= Short.SIZE ? value.toString() : "about " + rounded;
    }

    static String exact(Figure figure) {
        return figure.isInfinite() ? figure.rounded() : exact(figure.exact().orElseThrow());
    }

    static String bound(Guarantee guarantee) {
        return guarantee.measure().label() + " <= " + exact(guarantee.bound());
    }

    static String bounds(List<Guarantee> guarantees) {
        List<String> bounds = new ArrayList<>();
        for (Guarantee guarantee : guarantees) {
            bounds.add(bound(guarantee));
        }
        return bounds.isEmpty() ? "none" : String.join(", ", bounds);
    }

    static String shortened(String name) {
        boolean fits = name.codePointCount(0, name.length()) <= LONGEST_NAME;
        return fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 3)) + "...";
    }
}
