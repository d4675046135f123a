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
    static Arithmetic<Rational> exact() {
        return ExactArithmetic.INSTANCE;
    }

    static Arithmetic<Double> doubles() {
        return DoubleArithmetic.INSTANCE;
    }

    boolean isExact();

    N zero();

    N of(long numerator, long denominator);

    N of(Rational value);

    /** Returns the number's exact value. */
    Rational toRational(N value);

    double toDouble(N value);

    N add(N first, N second);

    N subtract(N first, N second);

    N multiply(N first, N second);

    N divide(N first, N second);

    default boolean less(N first, N second) {
        return compare(first, second) < 0;
    }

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
