package org.graphcake.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A growable array of rationals, 0 where unset, in which only those too large for two longs are objects. */
final class RationalColumn {
    private long[] numerators;
    private long[] denominators;
    private final Map<Integer, Rational> large = new HashMap<>();

    RationalColumn(int capacity) {
        numerators = new long[capacity];
        denominators = new long[capacity];
    }

    void set(int index, Rational value) {
        if (index >= numerators.length) {
            numerators = Arrays.copyOf(numerators, 2 * index + 1);
            denominators = Arrays.copyOf(denominators, 2 * index + 1);
        }
        numerators[index] = value.smallNumerator();
        denominators[index] = value.smallDenominator();
        if (!value.isSmall()) {
            large.put(index, value);
        }
    }

    Rational get(int index) {
        if (index >= numerators.length || numerators[index] == 0) {
            return Rational.ZERO;
        }
        return denominators[index] == 0
                ? large.getOrDefault(index, Rational.ZERO)
                : Rational.of(numerators[index], denominators[index]);
    }
}
