package org.graphcake.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each edge is worth: longs over one denominator while their sum fits a long, and rationals from then on. */
final class EdgeTotals {
    private static final long LIMIT = 1L << 62;

    private long[] scaled = new long[16];
    private long scale = 1;
    private long scaledSum;
    private int size;
    private @Nullable RationalColumn unscaled;

    void set(int edge, Rational value) {
        if (value.isSmall()) {
            set(edge, value.smallNumerator(), value.smallDenominator());
        } else {
            unscale().set(edge, value);
            size = Math.max(size, edge + 1);
        }
    }

    void set(int edge, long numerator, long denominator) {
        if (unscaled != null || !trySetScaled(edge, numerator, denominator)) {
            unscale().set(edge, Rational.of(numerator, denominator));
        }
        size = Math.max(size, edge + 1);
    }

    private boolean trySetScaled(int edge, long numerator, long denominator) {
        long factor = 1;
        if (denominator != scale) {
            if (scale % denominator != 0 && !tryRescale(denominator / Gcd.of(scale, denominator))) {
                return false;
            }
            factor = scale / denominator;
        }
        if (!fits(numerator, factor) || scaledSum + numerator * factor >= LIMIT) {
            return false;
        }
        if (edge >= scaled.length) {
            scaled = Arrays.copyOf(scaled, Math.max(edge + 1, 2 * scaled.length));
        }
        scaledSum += numerator * factor - scaled[edge];
        scaled[edge] = numerator * factor;
        return true;
    }

    private boolean tryRescale(long factor) {
        if (!fits(scale, factor) || !fits(scaledSum, factor)) {
            return false;
        }
        scale *= factor;
        scaledSum *= factor;
        for (int edge = 0; edge < size; edge++) {
            scaled[edge] *= factor;
        }
        return true;
    }

    private static boolean fits(long a, long b) {
        return Math.multiplyHigh(a, b) == 0 && a * b >= 0 && a * b < LIMIT;
    }

    private RationalColumn unscale() {
        if (unscaled == null) {
            unscaled = new RationalColumn(size);
            for (int edge = 0; edge < size; edge++) {
                unscaled.set(edge, Rational.of(scaled[edge], scale));
            }
            scaled = new long[0];
        }
        return unscaled;
    }

    /** Fixes the number of edges, which must be at least {@link #size}. */
    void finish(int edgeCount) {
        size = edgeCount;
        if (unscaled == null && scaled.length != edgeCount) {
            scaled = Arrays.copyOf(scaled, edgeCount);
        }
    }

    int size() {
        return size;
    }

    boolean isScaled() {
        return unscaled == null;
    }

    long scale() {
        return scale;
    }

    long scaled(int edge) {
        return scaled[edge];
    }

    long scaledSum() {
        return scaledSum;
    }

    Rational get(int edge) {
        return unscaled == null ? Rational.of(scaled[edge], scale) : unscaled.get(edge);
    }
}
