package org.graphcake.routes.network;

import java.util.Arrays;
import org.graphcake.model.Plan;

/**
 * What the search holds against the routes' costs: a smooth stand-in for the longest of them. It is the sum of a high
 * power of each cost per unit of weight, scaled so that a unit of a typical route costs 1. A unit of a longer route costs
 * more, and of a shorter one less. Within the plan's tolerance every unit costs the same.
 *
 * <p>These prices decide only who serves what. Each route is always made as short as its share allows.
 */
public final class Balance {
    /** What a unit of the shortest route still costs. */
    private static final double LEAST_SLOPE = 0.05;

    /** From where the power has grown so much it goes on as a parabola, so that very long routes are not frozen. */
    private static final double LARGEST_POWER = 8;

    /** The typical route is at most this times the mean. Otherwise one that cannot shrink would leave the rest uneven. */
    private static final double MOST_TYPICAL = 1.02;

    /** What a unit above the cap costs besides. It outweighs shape and balance, and still lets annealing cross the cap. */
    private static final double OVER_CAP = 10;

    /** Between results, any excess counts for more than all else. */
    private static final double OVER_CAP_IN_RANK = 1e4;

    /** Routes differ by about this much even when the search wants them equal. Only a tolerance beyond it is slack. */
    private static final double USUAL_SPREAD = 0.02;

    /** The part of that slack allowed on either side of the typical route, with a margin for a soft limit. */
    private static final double BAND = 0.35;

    /** Where evenness is asked for, a route that falls 1% short of the tolerance draws work as if each unit saved three. */
    private static final double SHORTFALL = 300;

    private final double[] weight;
    private final double shortfall;
    private double mean = 1;
    private final double cap;
    private final double band;
    private final double tolerance;
    private int squarings;
    private double typical = 1;
    private double parabolaFrom;

    /** While even the mean route exceeds the cap, a price on excess would only freeze the annealing. */
    private boolean isCapInReach;

    public Balance(RoadNetwork network) {
        Plan plan = network.instance.plan();
        weight = new double[network.instance.agentCount()];
        Arrays.setAll(weight, agent -> plan.weight(agent).doubleValue());
        double meanWeight = Arrays.stream(weight).average().orElseThrow();
        Arrays.setAll(weight, agent -> weight[agent] / meanWeight);
        shortfall = (plan.tolerance().signum() > 0 || plan.previous().isPresent()) ? SHORTFALL : 0;
        cap = plan.cap().map(network::units).orElse(Double.POSITIVE_INFINITY);
        band = BAND * Math.max(0, plan.tolerance().doubleValue() - USUAL_SPREAD);
        tolerance = plan.tolerance().signum() > 0 ? plan.tolerance().doubleValue() : USUAL_SPREAD;
    }

    /** Sets the scale from the present costs, and the power to two to the given exponent. */
    public void rescale(long[] costs, int exponent) {
        if (exponent != squarings) {
            squarings = exponent;
            parabolaFrom = StrictMath.pow(LARGEST_POWER, 1.0 / (1 << squarings));
        }
        mean = Math.max(1, mean(costs));
        isCapInReach = mean <= cap;
        double longest = Math.max(1, longest(costs));
        double powers = 0;
        for (int agent = 0; agent < costs.length; agent++) {
            powers += weight[agent] * power((double) costs[agent] / weight[agent] / longest) / costs.length;
        }
        for (int root = 0; root < squarings; root++) {
            powers = Math.sqrt(powers);
        }
        typical = Math.max(mean, Math.min(MOST_TYPICAL * mean, longest * powers / (1 + band)));
    }

    private double power(double base) {
        double power = base;
        for (int step = 0; step < squarings; step++) {
            power *= power;
        }
        return power;
    }

    /** Returns the price of an agent's route of this cost. Only differences between prices mean anything. */
    public double price(int agent, long cost) {
        double due = weight[agent] * typical;
        double ratio = (double) cost / due;
        double inBand = Math.max(-band, Math.min(band, ratio - 1));
        double beyond = Math.max(0, ratio - inBand - parabolaFrom);
        double curve = power(ratio - inBand - beyond) / (1 << squarings) + inBand;
        curve += beyond * LARGEST_POWER / parabolaFrom * (1 + beyond * ((1 << squarings) - 1) / (2 * parabolaFrom));
        double lacking = Math.max(0, 1 - tolerance / 2 - (double) cost / (weight[agent] * mean));
        curve += shortfall / 2 * lacking * lacking;
        return (1 - LEAST_SLOPE) * due * curve + LEAST_SLOPE * (double) cost + priceOfExcess(cost);
    }

    /** Returns the price of what a route of this cost has above the cap. */
    public double priceOfExcess(long cost) {
        return isCapInReach ? OVER_CAP * Math.max(0, (double) cost - cap) : 0;
    }

    /** Returns what ranks results: the longest route times the agents, as far as it is beyond the tolerance, and the cap. */
    public double rank(long[] costs) {
        double rank = costs.length * Math.max(mean(costs), longest(costs) / (1 + band));
        for (long cost : costs) {
            rank += OVER_CAP_IN_RANK * Math.max(0, (double) cost - cap);
        }
        return rank;
    }

    /** Returns by how much the longest route is beyond the tolerance, against the shortest, times the agents. */
    public double unevenness(long[] costs) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int agent = 0; agent < costs.length; agent++) {
            shortest = Math.min(shortest, (double) costs[agent] / weight[agent]);
        }
        return costs.length * Math.max(0, longest(costs) - (1 + tolerance) * shortest);
    }

    /** Returns whether the agent's route is well above the typical one. */
    public boolean standsOut(int agent, long cost) {
        return (double) cost > weight[agent] * typical * (MOST_TYPICAL + band);
    }

    private double longest(long[] costs) {
        double longest = 0;
        for (int agent = 0; agent < costs.length; agent++) {
            longest = Math.max(longest, (double) costs[agent] / weight[agent]);
        }
        return longest;
    }

    private static double mean(long[] costs) {
        double sum = 0;
        for (long cost : costs) {
            sum += (double) cost;
        }
        return sum / costs.length;
    }
}
