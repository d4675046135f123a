package org.graphcake.io.internal.report.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.graphcake.io.Network;
import org.graphcake.io.internal.format.text.Unit;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/**
 * Values in the reader's units. Nothing is rounded to look like none or all.
 *
 * @param miles whether lengths are in miles and feet, rather than kilometres and metres
 */
public record Amounts(Network network, boolean miles) {
    private static final MathContext DIGITS = new MathContext(4);

    /** From so many metres or feet on, a length is given in kilometres or miles. */
    private static final Rational MOST_SHORT_UNITS = Rational.of(1000);

    /** Two decimals would tell too little of a smaller number. */
    private static final Rational LEAST_IN_COLUMN = Rational.of(1, 10);

    private static final Rational HUNDRED = Rational.of(100);

    /** Returns a value of a measure, with its unit. */
    public String of(Rational value, Valuation measure) {
        return of(value, network.unit(measure).orElse(""));
    }

    /** Does the same for a value in a unit, which may be empty. */
    public String of(Rational value, String unit) {
        String shown = unitFor(value, unit);
        Rational number = converted(value, unit, shown);
        if (isBeyondDecimals(number)) {
            return (number.toBigDecimal(DIGITS).stripTrailingZeros() + " " + shown).strip();
        }
        return miles ? Wording.imperial(value.doubleValue(), unit) : Wording.amount(number.doubleValue(), shown);
    }

    /** Returns a value for a column of a table, in which all have the same unit as a typical one, and two decimals. */
    String inColumn(Rational value, Rational typical, Valuation measure) {
        String unit = network.unit(measure).orElse("");
        String shown = unitFor(typical, unit);
        Rational number = converted(value, unit, shown);
        if (isCount(measure) || unit.equals("s") || number.compareTo(LEAST_IN_COLUMN) < 0 || isBeyondDecimals(number)) {
            return of(value, unit);
        }
        // A formatter would load the data of locales, which takes a twentieth of a short run.
        BigDecimal rounded = twoDecimals(number);
        String digits = rounded.toPlainString();
        return (Wording.grouped(rounded.longValue()) + digits.substring(digits.indexOf('.')) + " " + shown).strip();
    }

    boolean isCount(Valuation measure) {
        return network.points().stream().anyMatch(points -> points.name().equals(measure.name()));
    }

    /** Returns the value and its part of the measure's total. */
    String withPercent(Rational value, Valuation measure) {
        return of(value, measure) + " (" + percent(value.divide(measure.total())) + ")";
    }

    /** Returns the unit of a list's values: miles for any length, if they were asked for, and otherwise the values' own. */
    public String listedUnit(String unit) {
        return miles && Unit.factor(unit, "mi").isPresent() ? "mi" : unit;
    }

    /** Returns a value in the {@link #listedUnit}. */
    public Rational listed(Rational value, String unit) {
        return converted(value, unit, listedUnit(unit));
    }

    private String unitFor(Rational value, String unit) {
        String small = miles ? "ft" : "m";
        return Unit.factor(unit, small)
                .map(factor -> value.multiply(factor).compareTo(MOST_SHORT_UNITS) < 0 ? small : miles ? "mi" : "km")
                .orElse(unit);
    }

    private static Rational converted(Rational value, String unit, String wanted) {
        return unit.equals(wanted)
                ? value
                : value.multiply(Unit.factor(unit, wanted).orElseThrow());
    }

    /** An exact value can lie beyond any double, and then keeps its exponent. */
    private static boolean isBeyondDecimals(Rational number) {
        return number.signum() != 0 && (number.doubleValue() < 1e-4 || number.doubleValue() >= 1e15);
    }

    /** Keeps significant digits, so that a small part never reads as none. */
    public static String percent(Rational part) {
        int digits = part.doubleValue() >= 0.01 ? 3 : part.doubleValue() >= 0.001 ? 2 : 1;
        BigDecimal percent =
                part.multiply(HUNDRED).toBigDecimal(new MathContext(digits)).stripTrailingZeros();
        String number = percent.scale() > 8 ? percent.toString() : percent.toPlainString();
        return number.equals("100") && part.compareTo(Rational.ONE) < 0 ? ">99.9%" : number + "%";
    }

    /** Returns a part for a column of a table, with two decimals. */
    static String percentInColumn(Rational part) {
        String number = twoDecimals(part.multiply(HUNDRED)).toPlainString();
        if (number.equals("0.00") && part.signum() != 0) {
            return "<0.01%";
        }
        return number.equals("100.00") && part.compareTo(Rational.ONE) < 0 ? ">99.99%" : number + "%";
    }

    private static BigDecimal twoDecimals(Rational value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), 2, RoundingMode.HALF_EVEN);
    }
}
