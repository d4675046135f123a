package org.graphcake.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;

/**
 * A lower bound on a criterion, as a {@link Guarantee} is an upper bound on a measure.
 *
 * @param criterion what is bounded
 * @param least the least it may be
 */
public record Promise(Criterion criterion, Rational least) {
    /** Envy-free up to one item. */
    public static final Promise EF1 = new Promise(Criterion.EF1, Rational.ONE);

    /** Envy-free up to one item whose loss leaves the share connected. */
    public static final Promise EF1_OUTER = new Promise(Criterion.EF1_OUTER, Rational.ONE);

    public Promise {
        requireNonNull(criterion, "a promise's criterion is null");
        if (least.signum() < 0) {
            throw new IllegalArgumentException(
                    "the bound " + least + " on " + criterion.label() + " is negative; give 0 or more");
        }
    }

    /** Promises everybody this part of her maximin share. */
    public static Promise mms(Rational least) {
        return new Promise(Criterion.MMS, least);
    }

    /** Returns whether the text starts with a criterion's name, and so is for {@link #parse} and no {@link Guarantee}. */
    public static boolean isNamedBy(String text) {
        String start = text.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(Criterion.values()).anyMatch(criterion -> start.startsWith(criterion.label()));
    }

    /**
     * Reads the forms {@code mms>=1/2} and {@code ef1}, which is {@code ef1>=1}.
     *
     * @throws IllegalArgumentException with the cause and the remedy
     */
    public static Promise parse(String text) {
        String[] sides = text.split(">=", 2);
        for (Criterion criterion : Criterion.values()) {
            if (sides[0].strip().equalsIgnoreCase(criterion.label())) {
                return new Promise(criterion, sides.length == 1 ? Rational.ONE : Rational.parse(sides[1]));
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a bound; write ef1 or ef1-outer, or else mms, nash,"
                + " utilitarian or leximin, then >= and a number, as in 'mms>=1'");
    }

    /** Returns the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return equals(EF1) || equals(EF1_OUTER) ? criterion.label() : criterion.label() + ">=" + least;
    }
}
