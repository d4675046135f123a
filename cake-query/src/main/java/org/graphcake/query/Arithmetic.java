package org.graphcake.query;

import java.util.Comparator;
import org.graphcake.model.Rational;

/**
 * The numbers that values are computed in, so that an algorithm is written once for both kinds. Positions on edges are
 * always {@link Rational}, which is why a run in doubles still covers the cake exactly.
 *
 * @param <N> {@link Rational} or {@link Double}
 */
public sealed interface Arithmetic<N> extends Comparator<N> permits ExactArithmetic, DoubleArithmetic {
    /** Returns the arithmetic that never rounds. */
    static Arithmetic<Rational> exact() {
        return ExactArithmetic.INSTANCE;
    }

    /** Returns the arithmetic of doubles, in which a bound on fairness holds to within 1e-9. */
    static Arithmetic<Double> doubles() {
        return DoubleArithmetic.INSTANCE;
    }

    boolean isExact();

    N zero();

    /** Returns the fraction, rounded in doubles. */
    N of(long numerator, long denominator);

    /** Returns the value, rounded in doubles. */
    N of(Rational value);

    /** Returns the number's exact value. */
    Rational toRational(N value);

    double toDouble(N value);

    N add(N first, N second);

    N subtract(N first, N second);

    N multiply(N first, N second);

    N divide(N first, N second);

    /** Returns whether the first is below the second. No comparison has a tolerance. */
    default boolean less(N first, N second) {
        return compare(first, second) < 0;
    }

    /** Returns whether the first is not below the second. */
    default boolean atLeast(N first, N second) {
        return compare(first, second) >= 0;
    }

    default boolean isPositive(N value) {
        return less(zero(), value);
    }

    default N min(N first, N second) {
        return compare(first, second) <= 0 ? first : second;
    }

    default N max(N first, N second) {
        return less(first, second) ? second : first;
    }
}
