package org.graphcake.routes.network;

import java.util.Arrays;
import org.graphcake.model.Plan;

/**
 * What the search holds against the routes' costs: a smooth stand-in for the longest of them. It is the sum of a high
 * power of each cost per unit of weight, scaled so that a unit of a typical route costs 1. A unit of a longer route costs
 * more, and of a shorter one less, but never nothing, so it never pays to lengthen a route. Within the plan's tolerance
 * every unit costs the same.
 */
public final class Balance {
    /** What a unit of the shortest route still costs. */
    private static final double LEAST_SLOPE = 0.05;

    /** The power goes on as a straight line from where it has grown so much, which keeps it finite. */
    private static final double LARGEST_POWER = 1e4;

    /** What a unit above the cap costs besides. It outweighs shape and balance, and still lets annealing cross the cap. */
    private static final double OVER_CAP = 10;

    /** Between results, any excess counts for more than all else. */
    private static final double OVER_CAP_IN_RANK = 1e4;

    /** The part of the tolerance allowed on either side of the typical route, with a margin for a soft limit. */
    private static final double BAND = 0.35;

    private final double[] weight;
    private final double cap;
    private final double band;
    private int squarings;
    private double typical = 1;
    private double straightFrom;

    /** While even the mean route exceeds the cap, a price on excess would only freeze the annealing. */
    private boolean isCapInReach;

    public Balance(RoadNetwork network) {
        Plan plan = network.instance.plan();
        weight = new double[network.instance.agentCount()];
        Arrays.setAll(weight, agent -> plan.weight(agent).doubleValue());
        double mean = Arrays.stream(weight).average().orElseThrow();
        Arrays.setAll(weight, agent -> weight[agent] / mean);
        cap = plan.cap().map(network::units).orElse(Double.POSITIVE_INFINITY);
        band = BAND * plan.tolerance().doubleValue();
    }

    /** Sets the scale from the present costs, and the power to two to the given exponent. */
    public void rescale(long[] costs, int exponent) {
        if (exponent != squarings) {
            squarings = exponent;
            straightFrom = StrictMath.pow(LARGEST_POWER, 1.0 / (1 << squarings));
        }
        isCapInReach = mean(costs) <= cap;
        double longest = Math.max(1, longest(costs));
        double powers = 0;
        for (int agent = 0; agent < costs.length; agent++) {
            powers += weight[agent] * power((double) costs[agent] / weight[agent] / longest) / costs.length;
        }
        for (int root = 0; root < squarings; root++) {
            powers = Math.sqrt(powers);
        }
        typical = Math.max(1, Math.max(mean(costs), longest * powers / (1 + band)));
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
        double beyond = Math.max(0, ratio - inBand - straightFrom);
        double curve = power(ratio - inBand - beyond) / (1 << squarings) + inBand + beyond * LARGEST_POWER;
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
