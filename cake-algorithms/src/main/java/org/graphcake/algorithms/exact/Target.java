package org.graphcake.algorithms.exact;

import org.graphcake.model.Rational;

/**
 * How fair an allocation must be. Fairness is the reciprocal of the ratio, so it runs from 0, for an infinite ratio, to
 * 1, for no envy.
 *
 * @param fairness the level to reach
 * @param strict whether it must be exceeded
 * @param rough the fairness, rounded
 */
public record Target(Rational fairness, boolean strict, double rough) {
    public static final Target ENVY_FREE = atLeast(Rational.ONE);

    /** Any allocation reaches this, even at an infinite ratio. */
    public static final Target ANY = atLeast(Rational.ZERO);

    public static Target atLeast(Rational fairness) {
        return new Target(fairness, false, fairness.doubleValue());
    }

    public static Target above(Rational fairness) {
        return new Target(fairness, true, fairness.doubleValue());
    }
}
