package org.graphcake.verify.bound;

import com.google.common.math.LongMath;
import java.util.Arrays;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** A valuation in whole numbers: exactly where they can hold it, and otherwise rounded down edge by edge. */
final class Units {
    /** Fine enough to tell any two shares apart that matter, and leaves room to multiply the total by a thousand. */
    private static final int TOTAL_BITS = 52;

    /** Finding the nearest fraction takes a step for each agent. With more of them, fractions lie too close to help. */
    private static final int MOST_PARTS = 1000;

    final long[] values;
    final long total;

    /** Every edge's true value is a multiple of this; 0 if values were rounded. */
    private final long grain;

    Units(Valuation valuation) {
        values = new long[valuation.edgeCount()];
        grain = valuation.isScaled() ? fillExactly(valuation) : 0;
        if (grain == 0) {
            Rational factor = Rational.of(1L << TOTAL_BITS).divide(valuation.total());
            for (int edge = 0; edge < values.length; edge++) {
                Rational units = valuation.value(edge).multiply(factor);
                values[edge] = units.numerator().divide(units.denominator()).longValueExact();
            }
        }
        total = Arrays.stream(values).sum();
    }

    private long fillExactly(Valuation valuation) {
        long divisor = 0;
        long sum = 0;
        for (int edge = 0; edge < values.length; edge++) {
            divisor = divisor == 1 ? 1 : LongMath.gcd(divisor, valuation.scaledValue(edge));
            sum += valuation.scaledValue(edge);
        }
        long factor = (1L << TOTAL_BITS) / (sum / divisor);
        for (int edge = 0; edge < values.length; edge++) {
            values[edge] = valuation.scaledValue(edge) / divisor * factor;
        }
        return factor;
    }

    /** Returns a number that is at most every share above the value that is an equal part of some edges. */
    Rational above(long value, int mostParts) {
        if (grain == 0 || mostParts > MOST_PARTS) {
            return Rational.of(value);
        }
        Rational least = Rational.of(value + grain);
        for (int parts = 1; parts <= mostParts; parts++) {
            least = least.min(Rational.of((Math.multiplyExact(value, parts) / grain + 1) * grain, parts));
        }
        return least;
    }

    /** Returns a number that is at least every share below the value that is an equal part of some edges. */
    Rational below(long value, int mostParts) {
        if (grain == 0 || mostParts > MOST_PARTS) {
            // Rounding takes less than one unit from each edge of a share.
            return Rational.of(grain == 0 ? value + values.length : value);
        }
        Rational most = Rational.ZERO;
        for (int parts = 1; parts <= mostParts; parts++) {
            most = most.max(Rational.of((Math.multiplyExact(value, parts) - 1) / grain * grain, parts));
        }
        return most;
    }
}
