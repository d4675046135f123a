package org.graphcake.io.internal.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.graphcake.io.Network;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/**
 * Values as the report words them.
 *
 * @param miles whether lengths are in miles and feet, rather than kilometres and metres
 */
record Amounts(Network network, boolean miles) {
    private static final MathContext DIGITS = new MathContext(4);
    private static final double FOOT = 0.3048;
    private static final double MILE = 1609.344;
    private static final Map<String, Double> METRES_IN = Map.of("m", 1.0, "km", 1000.0, "ft", FOOT, "mi", MILE);

    /** Returns a value with its unit. An exact value can lie beyond any double, and then keeps its exponent. */
    String of(Rational value, Valuation measure) {
        String unit = network.unit(measure).orElse("");
        double near = value.doubleValue();
        if (value.signum() != 0 && (near < 1e-4 || near >= 1e15)) {
            return (value.toBigDecimal(DIGITS).stripTrailingZeros() + " " + unit).strip();
        }
        if (!METRES_IN.containsKey(unit)) {
            return Wording.amount(near, unit);
        }
        double metres = near * METRES_IN.getOrDefault(unit, 1.0);
        if (!miles) {
            return Wording.amount(metres, "m");
        }
        return metres >= 1000 * FOOT ? Wording.amount(metres / MILE, "mi") : Wording.amount(metres / FOOT, "ft");
    }

    /** Keeps significant digits, so that a small part never reads as none. */
    static String percent(Rational part) {
        int digits = part.doubleValue() >= 0.01 ? 3 : part.doubleValue() >= 0.001 ? 2 : 1;
        BigDecimal percent = part.multiply(Rational.of(100))
                .toBigDecimal(new MathContext(digits))
                .stripTrailingZeros();
        return (percent.scale() > 8 ? percent.toString() : percent.toPlainString()) + "%";
    }
}
