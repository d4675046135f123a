package org.graphcake.model;

import static java.util.Objects.requireNonNull;

/**
 * An upper bound on a measure. Shares must be connected unless a bound on {@link Measure#PIECES} allows more.
 *
 * @param measure what is bounded
 * @param bound the most it may be
 */
public record Guarantee(Measure measure, Rational bound) {
    public Guarantee {
        requireNonNull(measure, "a guarantee's measure is null");
        if (bound.signum() < 0) {
            throw new IllegalArgumentException(
                    "the bound " + bound + " on " + measure.label() + " is negative; give 0 or more");
        }
    }

    /** Bounds {@link Measure#RATIO}. */
    public static Guarantee ratio(Rational bound) {
        return new Guarantee(Measure.RATIO, bound);
    }

    /** Bounds {@link Measure#ADDITIVE}. */
    public static Guarantee additive(Rational bound) {
        return new Guarantee(Measure.ADDITIVE, bound);
    }

    /** Bounds {@link Measure#PROPORTIONALITY}. */
    public static Guarantee proportionality(Rational bound) {
        return new Guarantee(Measure.PROPORTIONALITY, bound);
    }

    /** Bounds {@link Measure#PIECES}, and so allows shares that are not connected. */
    public static Guarantee pieces(int bound) {
        return new Guarantee(Measure.PIECES, Rational.of(bound));
    }

    /**
     * Reads the form {@code ratio<=2.1}.
     *
     * @throws IllegalArgumentException with the cause and the remedy
     */
    public static Guarantee parse(String text) {
        int sign = text.indexOf("<=");
        for (Measure measure : Measure.values()) {
            if (sign >= 0 && text.substring(0, sign).strip().equalsIgnoreCase(measure.label())) {
                return new Guarantee(measure, Rational.parse(text.substring(sign + 2)));
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a bound; write ratio, additive, proportionality or"
                + " pieces, then <= and a number, as in 'ratio<=2.1'; or else a bound such as 'mms>=1' or ef1");
    }

    /** Returns the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return measure.label() + "<=" + bound;
    }
}
