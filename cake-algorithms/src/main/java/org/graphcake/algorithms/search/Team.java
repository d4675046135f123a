package org.graphcake.algorithms.search;

import org.graphcake.algorithms.Problem;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;

/** The agents as the search sees them. A taste is a valuation, which several agents may have in common. */
final class Team {
    final int size;
    final int tasteCount;
    final int[] tasteOf;

    /** For each taste, the agent who answers its queries. */
    final int[] speaker;

    /** For each agent, what makes the value of her due 1: all weights over her own. */
    final double[] scale;

    /** The agents who have a depot, ascending. */
    final int[] based;

    final Plan plan;

    Team(Problem problem) {
        size = problem.agentCount();
        plan = problem.plan();
        tasteOf = new int[size];
        IntList speakers = new IntList();
        IntList withDepot = new IntList();
        double totalWeight = 0;
        for (int agent = 0; agent < size; agent++) {
            int first = problem.firstAlike(agent);
            tasteOf[agent] = first == agent ? speakers.size() : tasteOf[first];
            if (first == agent) {
                speakers.add(agent);
            }
            if (hasDepot(agent)) {
                withDepot.add(agent);
            }
            totalWeight += weight(agent).doubleValue();
        }
        speaker = speakers.toArray();
        tasteCount = speaker.length;
        based = withDepot.toArray();
        scale = new double[size];
        for (int agent = 0; agent < size; agent++) {
            scale[agent] = totalWeight / weight(agent).doubleValue();
        }
    }

    Rational weight(int agent) {
        return plan.weight(agent);
    }

    boolean hasDepot(int agent) {
        return plan.depot(agent).isPresent();
    }

    /** Returns 1 if more value is better, and −1 for chores. */
    int sign() {
        return plan.chores() ? -1 : 1;
    }

    /** Returns the fraction of the cake that is due to the lightest agent, but no less than a tenth of the mean. */
    double smallDue() {
        double largest = 0;
        for (double each : scale) {
            largest = Math.max(largest, each);
        }
        return 1 / Math.min(largest, 10.0 * size);
    }
}
