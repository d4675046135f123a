package org.graphcake.model;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A growing array of rationals that are not negative, 0 where unset. They are longs over one denominator while their sum
 * fits a long, and each has its own from then on. Only a value too large for two longs is an object.
 */
final class RationalColumn {
    private static final long LIMIT = 1L << 62;

    /** The denominator that stands for a value among the {@link #large} ones. */
    private static final long LARGE = -1;

    private final LongColumn numerators = new LongColumn();

    /** 0 stands for the {@link #scale}. */
    private final LongColumn denominators = new LongColumn();

    private final Map<Integer, Rational> large = new HashMap<>();
    private boolean isScaled = true;
    private long scale = 1;
    private long scaledSum;
    private int size;

    void set(int index, Rational value) {
        if (!value.isSmall()) {
            isScaled = false;
            large.put(index, value);
        }
        set(index, value.smallNumerator(), value.isSmall() ? value.smallDenominator() : LARGE);
    }

    void set(int index, long numerator, long denominator) {
        isScaled = isScaled && trySetScaled(index, numerator, denominator);
        if (!isScaled) {
            numerators.set(index, numerator);
            denominators.set(index, denominator);
        }
        size = Math.max(size, index + 1);
    }

    private boolean trySetScaled(int index, long numerator, long denominator) {
        long factor = 1;
        if (denominator != scale) {
            if (scale % denominator != 0 && !tryRescale(denominator / LongMath.gcd(scale, denominator))) {
                return false;
            }
            factor = scale / denominator;
        }
        if (!fits(numerator, factor) || scaledSum + numerator * factor >= LIMIT) {
            return false;
        }
        scaledSum += numerator * factor - numerators.get(index);
        numerators.set(index, numerator * factor);
        return true;
    }

    private boolean tryRescale(long factor) {
        if (!fits(scale, factor) || !fits(scaledSum, factor)) {
            return false;
        }
        // Stopping at the last value spares a builder that was sized beforehand a pass over its zeros.
        long rest = scaledSum;
        for (int index = 0; rest > 0; index++) {
            rest -= numerators.get(index);
            numerators.set(index, numerators.get(index) * factor);
        }
        scale *= factor;
        scaledSum *= factor;
        return true;
    }

    private static boolean fits(long a, long b) {
        return Math.multiplyHigh(a, b) == 0 && a * b >= 0 && a * b < LIMIT;
    }

    /** Fixes the size, which must be at least {@link #size}. */
    void finish(int newSize) {
        size = newSize;
        numerators.trim(size);
        denominators.trim(size);
    }

    int size() {
        return size;
    }

    boolean isScaled() {
        return isScaled;
    }

    long scale() {
        return scale;
    }

    long scaled(int index) {
        return numerators.get(Objects.checkIndex(index, size));
    }

    long scaledSum() {
        return scaledSum;
    }

    Rational get(int index) {
        long denominator = denominators.get(index);
        return denominator == LARGE
                ? requireNonNull(large.get(index))
                : Rational.of(numerators.get(index), denominator == 0 ? scale : denominator);
    }
}
