package org.graphcake.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** The value of a measure: an exact number, or infinite, as a ratio is when an agent has nothing and envies. */
public final class Figure implements Comparable<Figure> {
    /** Above every number. */
    public static final Figure INFINITE = new Figure(null);

    static final Figure ONE = of(Rational.ONE);

    private static final int DECIMALS = 4;
    private static final MathContext REMAINDER_DIGITS = new MathContext(2);

    private final @Nullable Rational value;

    private Figure(@Nullable Rational value) {
        this.value = value;
    }

    public static Figure of(Rational value) {
        return new Figure(value);
    }

    /** Divides a positive number by one that may be 0. */
    static Figure quotient(Rational dividend, Rational divisor) {
        return divisor.signum() == 0 ? INFINITE : of(dividend.divide(divisor));
    }

    /** Returns the largest of some amounts over the smallest; 1 where they are equal, even if all are 0. */
    static Figure spread(List<Rational> amounts) {
        Rational most = Collections.max(amounts);
        Rational least = Collections.min(amounts);
        return most.equals(least) ? ONE : quotient(most, least);
    }

    static BigDecimal decimal(Rational value, RoundingMode rounding) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), DECIMALS, rounding)
                .stripTrailingZeros();
    }

    public boolean isInfinite() {
        return value == null;
    }

    /** Returns the number, or nothing if the figure is infinite. */
    public Optional<Rational> exact() {
        return Optional.ofNullable(value);
    }

    /** Returns the figure rounded, or {@link Double#POSITIVE_INFINITY}. */
    public double doubleValue() {
        return value == null ? Double.POSITIVE_INFINITY : value.doubleValue();
    }

    /** Compares exactly. An infinite figure is within no bound. */
    public boolean isAtMost(Rational bound) {
        return value != null && value.compareTo(bound) <= 0;
    }

    /**
     * Returns the figure for a reader, to four decimals. Only a whole number looks like one: what would round to one keeps
     * its remainder, as in {@code 1 + 3.2e-12} and {@code 4.1e-7}.
     */
    public String rounded() {
        if (value == null) {
            return toString();
        }
        BigDecimal near = decimal(value, RoundingMode.HALF_EVEN);
        if (near.scale() > 0) {
            return near.toPlainString();
        }
        String whole = near.toPlainString();
        Rational rest = value.subtract(Rational.of(near.toBigInteger(), BigInteger.ONE));
        if (rest.signum() == 0) {
            return whole;
        }
        BigDecimal small = rest.toBigDecimal(REMAINDER_DIGITS).stripTrailingZeros();
        int exponent = small.precision() - small.scale() - 1;
        BigDecimal digits = small.scaleByPowerOfTen(-exponent);
        return near.signum() == 0
                ? digits + "e" + exponent
                : whole + (rest.signum() > 0 ? " + " : " - ") + digits.abs() + "e" + exponent;
    }

    @Override
    public int compareTo(Figure other) {
        if (value == null || other.value == null) {
            return Boolean.compare(value == null, other.value == null);
        }
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Figure other && exact().equals(other.exact());
    }

    @Override
    public int hashCode() {
        return exact().hashCode();
    }

    /** Returns the exact figure: {@code 3/2} or {@code infinite}. */
    @Override
    public String toString() {
        return value == null ? "infinite" : value.toString();
    }
}
