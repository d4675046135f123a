package org.graphcake.model;

import java.math.BigInteger;

/** Adds many rationals exactly, reducing once at the end instead of after every term. Not thread-safe. */
public final class RationalSum {
    private BigInteger numerator = BigInteger.ZERO;
    private BigInteger denominator = BigInteger.ONE;

    /** Starts from 0. */
    public RationalSum() {}

    public void add(Rational term) {
        BigInteger[] division = denominator.divideAndRemainder(term.denominator());
        if (division[1].signum() == 0) {
            numerator = numerator.add(term.numerator().multiply(division[0]));
            return;
        }
        BigInteger common = term.denominator().gcd(division[1]);
        BigInteger growth = term.denominator().divide(common);
        numerator = numerator.multiply(growth).add(term.numerator().multiply(denominator.divide(common)));
        denominator = denominator.multiply(growth);
    }

    public Rational total() {
        return Rational.of(numerator, denominator);
    }

    int denominatorBits() {
        return denominator.bitLength();
    }
}
