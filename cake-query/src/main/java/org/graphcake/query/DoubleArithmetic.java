package org.graphcake.query;

import org.graphcake.model.Rational;

/** IEEE 754 arithmetic, in which the two zeros are equal. */
enum DoubleArithmetic implements Arithmetic<Double> {
    INSTANCE;

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Double zero() {
        return 0.0;
    }

    @Override
    public Double of(long numerator, long denominator) {
        return (double) numerator / (double) denominator;
    }

    @Override
    public Double of(Rational value) {
        return value.doubleValue();
    }

    @Override
    public Rational toRational(Double value) {
        return Rational.exactly(value);
    }

    @Override
    public double toDouble(Double value) {
        return value;
    }

    @Override
    public Double add(Double first, Double second) {
        return first + second;
    }

    @Override
    public Double subtract(Double first, Double second) {
        return first - second;
    }

    @Override
    public Double multiply(Double first, Double second) {
        return first * second;
    }

    @Override
    public Double divide(Double first, Double second) {
        return first / second;
    }

    @Override
    public int compare(Double first, Double second) {
        return Double.compare(first + 0.0, second + 0.0);
    }

    @Override
    public String toString() {
        return "double";
    }
}
