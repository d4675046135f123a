package org.graphcake.model;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms. It lives in two longs while it fits, and never overflows. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1);
    public static final Rational ONE = new Rational(1, 1);

    private static final int SMALL_BITS = 62;
    private static final long SMALL_LIMIT = 1L << SMALL_BITS;

    private final long top;
    private final long bottom;
    private final @Nullable BigInteger bigTop;
    private final @Nullable BigInteger bigBottom;

    private Rational(long top, long bottom) {
        this.top = top;
        this.bottom = bottom;
        this.bigTop = null;
        this.bigBottom = null;
    }

    private Rational(BigInteger top, BigInteger bottom) {
        this.top = top.signum();
        this.bottom = 0;
        this.bigTop = top;
        this.bigBottom = bottom;
    }

    public static Rational of(long value) {
        return of(value, 1);
    }

    /** Returns the fraction in lowest terms. A denominator of 0 is an {@link ArithmeticException}. */
    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || denominator >= SMALL_LIMIT || numerator >= SMALL_LIMIT || numerator <= -SMALL_LIMIT) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long common = gcd(denominator, Math.abs(numerator));
        return new Rational(numerator / common, denominator / common);
    }

    /** Returns the fraction in lowest terms. A denominator of 0 is an {@link ArithmeticException}. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger gcd = gcd(denominator, numerator);
        BigInteger common = denominator.signum() < 0 ? gcd.negate() : gcd;
        return reduced(numerator.divide(common), denominator.divide(common));
    }

    /**
     * Returns the shortest decimal that rounds to the double, so that 0.1 is one tenth, as it is in a file.
     *
     * @throws NumberFormatException if it is not finite
     */
    public static Rational of(double value) {
        return NumberText.shortestDecimal(value, false);
    }

    /**
     * Returns the decimal's exact value.
     *
     * @throws NumberFormatException if it is past the {@link Limits}
     */
    public static Rational of(BigDecimal value) {
        return NumberText.read(value);
    }

    /** Returns the exact value of a finite double, which for 0.1 is not one tenth. */
    public static Rational exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(value + " is not a finite number");
        }
        if (value == 0) {
            return ZERO;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long mantissa = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(mantissa);
        mantissa >>= zeros;
        exponent += zeros;
        if (exponent <= 0 && exponent > -SMALL_BITS) {
            return new Rational(mantissa, 1L << -exponent);
        }
        return reduced(
                BigInteger.valueOf(mantissa).shiftLeft(Math.max(exponent, 0)),
                BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
    }

    /**
     * Reads a decimal ({@code 0.1}, {@code 2e-3}) or a fraction ({@code 1/3}) exactly.
     *
     * @throws NumberFormatException with the cause, if it is neither or is past the {@link Limits}
     */
    public static Rational parse(String text) {
        return NumberText.parse(text);
    }

    private static Rational reduced(BigInteger top, BigInteger bottom) {
        if (top.signum() == 0) {
            return ZERO;
        }
        return top.abs().bitLength() <= SMALL_BITS && bottom.bitLength() <= SMALL_BITS
                ? new Rational(top.longValue(), bottom.longValue())
                : new Rational(top, bottom);
    }

    /** Whole numbers and doubles have a power of two for a denominator, which needs no loop. */
    private static long gcd(long denominator, long other) {
        return Long.bitCount(denominator) == 1
                ? Long.lowestOneBit(denominator | other)
                : LongMath.gcd(denominator, other);
    }

    private static BigInteger gcd(BigInteger denominator, BigInteger other) {
        return denominator.signum() > 0 && denominator.bitCount() == 1
                ? BigInteger.ONE.shiftLeft(denominator.or(other).getLowestSetBit())
                : denominator.gcd(other);
    }

    private static boolean productFits(long a, long b) {
        return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b)) >= 128 - SMALL_BITS;
    }

    boolean isSmall() {
        return bottom != 0;
    }

    long smallNumerator() {
        return top;
    }

    long smallDenominator() {
        return bottom;
    }

    /** Returns the numerator in lowest terms, which carries the sign. */
    public BigInteger numerator() {
        return bigTop != null ? bigTop : BigInteger.valueOf(top);
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return bigBottom != null ? bigBottom : BigInteger.valueOf(bottom);
    }

    public int signum() {
        return Long.signum(top);
    }

    public Rational negate() {
        return isSmall() ? new Rational(-top, bottom) : new Rational(numerator().negate(), denominator());
    }

    public Rational add(Rational other) {
        if (top == 0 || other.top == 0) {
            return top == 0 ? other : this;
        }
        if (isSmall() && other.isSmall()) {
            long common = gcd(bottom, other.bottom);
            long mine = other.bottom / common;
            long theirs = bottom / common;
            if (productFits(top, mine) && productFits(other.top, theirs) && productFits(bottom, mine)) {
                return of(top * mine + other.top * theirs, bottom * mine);
            }
        }
        // Only a factor of both denominators can cancel, which keeps the second gcd small.
        BigInteger common = gcd(other.denominator(), denominator());
        BigInteger mine = other.denominator().divide(common);
        BigInteger theirs = denominator().divide(common);
        BigInteger sum = numerator().multiply(mine).add(other.numerator().multiply(theirs));
        BigInteger cancelled = gcd(common, sum);
        return reduced(
                sum.divide(cancelled), theirs.multiply(other.denominator().divide(cancelled)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isSmall() && other.isSmall() && productFits(top, other.top) && productFits(bottom, other.bottom)) {
            return of(top * other.top, bottom * other.bottom);
        }
        BigInteger first = gcd(other.denominator(), numerator());
        BigInteger second = gcd(denominator(), other.numerator());
        return reduced(
                numerator().divide(first).multiply(other.numerator().divide(second)),
                denominator().divide(second).multiply(other.denominator().divide(first)));
    }

    /** Returns the quotient. A divisor of 0 is an {@link ArithmeticException}. */
    public Rational divide(Rational other) {
        if (other.top == 0) {
            throw new ArithmeticException("division by zero");
        }
        Rational size = other.top < 0 ? other.negate() : other;
        Rational inverse = size.isSmall()
                ? new Rational(/* top= */ size.bottom, /* bottom= */ size.top)
                : new Rational(size.denominator(), size.numerator());
        return multiply(other.top < 0 ? inverse.negate() : inverse);
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns this number to within a few units in a double's last place. */
    public double doubleValue() {
        if (isSmall()) {
            return (double) top / (double) bottom;
        }
        int topShift = Math.max(0, numerator().bitLength() - SMALL_BITS);
        int bottomShift = Math.max(0, denominator().bitLength() - SMALL_BITS);
        double quotient = numerator().shiftRight(topShift).doubleValue()
                / denominator().shiftRight(bottomShift).doubleValue();
        return Math.scalb(quotient, topShift - bottomShift);
    }

    /** Returns this number rounded as asked, for display. */
    public BigDecimal toBigDecimal(MathContext context) {
        return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), context);
    }

    @Override
    public int compareTo(Rational other) {
        if (isSmall() && other.isSmall()) {
            int high = Long.compare(Math.multiplyHigh(top, other.bottom), Math.multiplyHigh(other.top, bottom));
            return high != 0 ? high : Long.compareUnsigned(top * other.bottom, other.top * bottom);
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && top == other.top
                && bottom == other.bottom
                && Objects.equals(bigTop, other.bigTop)
                && Objects.equals(bigBottom, other.bigBottom);
    }

    @Override
    public int hashCode() {
        return isSmall()
                ? 31 * Long.hashCode(top) + Long.hashCode(bottom)
                : 31 * numerator().hashCode() + denominator().hashCode();
    }

    /** Returns {@code 3} or {@code 1/3}, which {@link #parse} reads back. */
    @Override
    public String toString() {
        if (isSmall()) {
            return bottom == 1 ? Long.toString(top) : top + "/" + bottom;
        }
        return denominator().equals(BigInteger.ONE) ? numerator().toString() : numerator() + "/" + denominator();
    }
}
