package org.graphcake.algorithms.search.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.AgentTable;

/**
 * The range in which each share should lie in one measure.
 *
 * @param scale for each agent, the factor that makes her due 1
 * @param low the least scaled value that costs nothing
 * @param high the greatest
 */
public record Targets(double[] scale, double low, double high) {
    /** A penalty lets shares stray a little past their range, so that is only this part of the tolerance. */
    static final double USED_TOLERANCE = 0.85;

    /** For the same reason, shares aim at this part of a cap. */
    static final double USED_CAP = 0.997;

    /**
     * Returns the range that the tolerance allows around each due.
     *
     * @param held what each share is worth at present
     * @param cap the most that a share may be worth, or infinity
     */
    static Targets equal(AgentTable agents, double[] held, double cap) {
        double[] due = dues(agents, held, USED_CAP * cap);
        double tolerance = agents.plan.tolerance().doubleValue();
        double half = tolerance / (2 + tolerance);
        double lowestCentre = Double.NEGATIVE_INFINITY;
        double highestCentre = Double.POSITIVE_INFINITY;
        double[] scale = new double[agents.size];
        for (int agent = 0; agent < agents.size; agent++) {
            scale[agent] = due[agent] > 0 ? 1 / due[agent] : agents.scale[agent];
            if (agents.isFixed[agent]) {
                lowestCentre = Math.max(lowestCentre, held[agent] * scale[agent] / (1 + half));
                highestCentre = Math.min(highestCentre, held[agent] * scale[agent] / (1 - half));
            }
        }
        // The range shifts to take in the fixed shares, if it can and still take in the others' dues.
        double centre = Math.max(lowestCentre, Math.min(1, highestCentre));
        double reach = USED_TOLERANCE * half;
        if (centre > highestCentre || Math.abs(centre - 1) > reach) {
            centre = 1;
        }
        return new Targets(scale, centre - reach, centre + reach);
    }

    /** Keeps each agent under her cap, which is a part of the whole. */
    static Targets capped(double[] caps) {
        double[] scale = new double[caps.length];
        Arrays.setAll(scale, agent -> 1 / caps[agent]);
        return new Targets(scale, 0, USED_CAP);
    }

    /** Shares out by weight what the fixed shares leave. What agents at the cap cannot take goes to the others. */
    public static double[] dues(AgentTable agents, double[] held, double cap) {
        double value = 0;
        double weight = 0;
        List<Integer> heaviestFirst = new ArrayList<>();
        for (int agent = 0; agent < agents.size; agent++) {
            if (!agents.isFixed[agent]) {
                value += held[agent];
                weight += 1 / agents.scale[agent];
                heaviestFirst.add(agent);
            }
        }
        boolean fits = value < cap * heaviestFirst.size();
        if (fits && cap < Double.POSITIVE_INFINITY) {
            heaviestFirst.sort(Comparator.comparingDouble(agent -> agents.scale[agent]));
            for (int agent : heaviestFirst) {
                if (value / weight / agents.scale[agent] > cap) {
                    value -= cap;
                    weight -= 1 / agents.scale[agent];
                }
            }
        }
        double[] due = new double[agents.size];
        for (int agent = 0; agent < agents.size; agent++) {
            due[agent] = Math.min(fits ? cap : Double.POSITIVE_INFINITY, value / weight / agents.scale[agent]);
        }
        return due;
    }
}
