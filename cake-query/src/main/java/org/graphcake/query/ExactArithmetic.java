package org.graphcake.query;

import org.graphcake.model.Rational;

/** Arithmetic without rounding. */
enum ExactArithmetic implements Arithmetic<Rational> {
    INSTANCE;

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Rational zero() {
        return Rational.ZERO;
    }

    @Override
    public Rational of(long numerator, long denominator) {
        return Rational.of(numerator, denominator);
    }

    @Override
    public Rational of(Rational value) {
        return value;
    }

    @Override
    public Rational toRational(Rational value) {
        return value;
    }

    @Override
    public double toDouble(Rational value) {
        return value.doubleValue();
    }

    @Override
    public Rational add(Rational first, Rational second) {
        return first.add(second);
    }

    @Override
    public Rational subtract(Rational first, Rational second) {
        return first.subtract(second);
    }

    @Override
    public Rational multiply(Rational first, Rational second) {
        return first.multiply(second);
    }

    @Override
    public Rational divide(Rational first, Rational second) {
        return first.divide(second);
    }

    @Override
    public int compare(Rational first, Rational second) {
        return first.compareTo(second);
    }

    @Override
    public String toString() {
        return "exact";
    }
}
