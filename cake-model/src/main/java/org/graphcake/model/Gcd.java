package org.graphcake.model;

import java.math.BigInteger;

/**
 * Greatest common divisors. {@link BigInteger#gcd} shifts one bit at a time, and would dominate exact runs whose cut
 * points have hundreds of bits; Lehmer's method takes about thirty at a time.
 */
final class Gcd {
    private static final int WINDOW_BITS = 62;

    private Gcd() {}

    /** Neither argument may be negative. */
    static long of(long first, long second) {
        if (first == 0 || second == 0) {
            return first | second;
        }
        int shift = Long.numberOfTrailingZeros(first | second);
        long a = first >> Long.numberOfTrailingZeros(first);
        long b = second >> Long.numberOfTrailingZeros(second);
        while (a != b && a != 1) {
            long difference = Math.abs(a - b);
            a = Math.min(a, b);
            b = difference >> Long.numberOfTrailingZeros(difference);
        }
        return a << shift;
    }

    static BigInteger of(BigInteger first, BigInteger second) {
        if (first.signum() == 0 || second.signum() == 0) {
            return first.add(second).abs();
        }
        // Doubles and repeated halving give denominators that are mostly a power of two, which costs nothing here.
        int firstTwos = first.getLowestSetBit();
        int secondTwos = second.getLowestSetBit();
        BigInteger one = first.abs().shiftRight(firstTwos);
        BigInteger other = second.abs().shiftRight(secondTwos);
        return lehmer(one.max(other), one.min(other)).shiftLeft(Math.min(firstTwos, secondTwos));
    }

    private static BigInteger lehmer(BigInteger larger, BigInteger smaller) {
        BigInteger large = larger;
        BigInteger small = smaller;
        while (small.bitLength() > WINDOW_BITS) {
            int shift = large.bitLength() - WINDOW_BITS;
            long x = large.shiftRight(shift).longValue();
            long y = small.shiftRight(shift).longValue();
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (y + c != 0 && y + d != 0) {
                long quotient = (x + a) / (y + c);
                if (quotient != (x + b) / (y + d)) {
                    break;
                }
                long nextC = a - quotient * c;
                long nextD = b - quotient * d;
                long nextY = x - quotient * y;
                a = c;
                b = d;
                x = y;
                c = nextC;
                d = nextD;
                y = nextY;
            }
            BigInteger next = b == 0 ? large.mod(small) : combine(c, large, d, small);
            large = b == 0 ? small : combine(a, large, b, small);
            small = next;
        }
        if (small.signum() == 0) {
            return large;
        }
        return BigInteger.valueOf(of(small.longValue(), large.mod(small).longValue()));
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
