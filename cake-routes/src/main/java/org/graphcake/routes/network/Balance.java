package org.graphcake.routes.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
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

    /** The part of a tolerance allowed on either side of the typical route, with a margin since the limit is soft. */
    private static final double BAND = 0.3;

    /** A route that falls 1% short of the tolerance draws work as if each unit saved three, which outweighs change. */
    private static final double SHORTFALL = 300;

    private static final double MOST_NEED = 6;

    /** Without a tolerance, a route draws work once it is below this part of the typical one, as between two motorway exits. */
    private static final double FAR_TOO_SHORT = 0.85;

    /** Between results, what unevenness beyond the tolerance counts against the longest route. */
    private static final double UNEVENNESS = 0.5;

    /** The agents whose shares can change. A fixed share's route must not set the scale for the others. */
    private final int[] free;

    private final double[] weight;
    private final double cap;
    private final double tolerance;
    private final double band;

    /** Whether evenness comes before the total: under a tolerance, and against the pull of a previous plan. */
    private final boolean isStrict;

    private int squarings;
    private double parabolaFrom;
    private double typical = 1;

    /** While even the mean route exceeds the cap, a price on excess would only freeze the annealing. */
    private boolean isCapInReach;

    public Balance(RoadNetwork network) {
        Plan plan = network.instance.plan();
        weight = new double[network.instance.agentCount()];
        int[] unfixed = IntStream.range(0, weight.length)
                .filter(agent -> !plan.isFixed(agent))
                .toArray();
        free = unfixed.length > 0 ? unfixed : IntStream.range(0, weight.length).toArray();
        double meanWeight = Arrays.stream(free)
                        .mapToDouble(agent -> plan.weight(agent).doubleValue())
                        .sum()
                / free.length;
        Arrays.setAll(weight, agent -> plan.weight(agent).doubleValue() / meanWeight);
        cap = plan.cap().map(network::units).orElse(Double.POSITIVE_INFINITY);
        tolerance = plan.tolerance().signum() > 0 ? plan.tolerance().doubleValue() : USUAL_SPREAD;
        band = BAND * Math.max(0, tolerance - USUAL_SPREAD);
        isStrict = plan.tolerance().signum() > 0 || plan.previous().isPresent();
    }

    /** Sets the scale from the present costs, and the power to two to the given exponent. */
    public void rescale(long[] costs, int exponent) {
        squarings = exponent;
        parabolaFrom = StrictMath.pow(LARGEST_POWER, 1.0 / (1 << squarings));
        double mean = Math.max(1, mean(costs));
        isCapInReach = mean <= cap;
        double longest = Math.max(1, loads(costs).getMax());
        double powers = 0;
        for (int agent : free) {
            powers += weight[agent] * power((double) costs[agent] / weight[agent] / longest) / free.length;
        }
        double norm = longest * StrictMath.pow(powers, 1.0 / (1 << squarings));
        typical = isStrict ? mean : Math.max(mean, Math.min(MOST_TYPICAL * mean, norm));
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
        double curve = power(ratio - inBand - beyond) / (1 << squarings)
                + inBand
                + beyond * LARGEST_POWER / parabolaFrom * (1 + beyond * ((1 << squarings) - 1) / (2 * parabolaFrom));
        return (1 - LEAST_SLOPE) * due * curve + LEAST_SLOPE * (double) cost + priceOfExcess(cost);
    }

    /**
     * Returns what a unit of service is worth to a route that is too short. Only service counts, since a reward for any
     * cost would send the route on errands to far-off edges.
     */
    public double needOfWork(int agent, long cost) {
        double lacking = (isStrict ? 1 - BAND * tolerance : FAR_TOO_SHORT) - (double) cost / (weight[agent] * typical);
        return Math.max(0, Math.min(MOST_NEED, SHORTFALL * lacking));
    }

    /** Returns the price of what a route of this cost has above the cap. */
    public double priceOfExcess(long cost) {
        return isCapInReach ? OVER_CAP * Math.max(0, (double) cost - cap) : 0;
    }

    /** Returns what ranks results: the longest route times the agents, as far as it is beyond the tolerance, and the cap. */
    public double rank(long[] costs) {
        double rank = free.length * Math.max(mean(costs), loads(costs).getMax() / (1 + band));
        for (long cost : costs) {
            rank += OVER_CAP_IN_RANK * Math.max(0, (double) cost - cap);
        }
        return rank + (isStrict ? UNEVENNESS * unevenness(costs) : 0);
    }

    /** Returns by how much the longest route is beyond the tolerance, against the shortest, times the agents. */
    public double unevenness(long[] costs) {
        DoubleSummaryStatistics loads = loads(costs);
        return free.length * Math.max(0, loads.getMax() - (1 + tolerance) * loads.getMin());
    }

    /** Returns each route over the mean, both per unit of weight; 1 for a fixed share. */
    public double[] overMean(long[] costs) {
        double mean = Math.max(1, mean(costs));
        double[] ratios = new double[costs.length];
        Arrays.fill(ratios, 1);
        for (int agent : free) {
            ratios[agent] = (double) costs[agent] / weight[agent] / mean;
        }
        return ratios;
    }

    /** Returns whether the agent's route is well above the typical one, and could shed work. */
    public boolean standsOut(int agent, long cost) {
        return (double) cost > weight[agent] * typical * (MOST_TYPICAL + band) && Arrays.binarySearch(free, agent) >= 0;
    }

    private DoubleSummaryStatistics loads(long[] costs) {
        DoubleSummaryStatistics loads = new DoubleSummaryStatistics();
        for (int agent : free) {
            loads.accept((double) costs[agent] / weight[agent]);
        }
        return loads;
    }

    private double mean(long[] costs) {
        double sum = 0;
        for (int agent : free) {
            sum += (double) costs[agent];
        }
        return sum / free.length;
    }
}
