package org.graphcake.verify;

import org.graphcake.model.Rational;

/**
 * An agent and the share she would most like in place of her own. With weights, shares are compared per unit of weight;
 * with chores, she envies the share that would cost her least.
 *
 * @param agent who envies
 * @param envied whose share she prefers
 * @param ratio the larger of her two values over the smaller; above 1
 * @param additive their difference, as a fraction of what the whole cake is worth to her; above 0
 */
public record Envy(int agent, int envied, Figure ratio, Rational additive) {}
