package org.graphcake.algorithms.search.hypergraph;

import org.graphcake.algorithms.Problem;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;

/** The agents as the search sees them. Agents who value alike count as one valuation. */
public final class AgentTable {
    public final int size;
    public final int valuationCount;
    public final int[] valuationOf;

    /** For each valuation, the agent who answers its queries. */
    public final int[] representative;

    /** For each agent, what makes the value of her due 1: all weights over her own. */
    public final double[] scale;

    /** The agents who have a depot, ascending. */
    public final int[] withDepot;

    /** For each agent, whether her share is given, so that she neither gives nor takes. */
    public final boolean[] isFixed;

    public final Plan plan;

    private final Problem problem;

    public AgentTable(Problem problem) {
        size = problem.agentCount();
        plan = problem.plan();
        this.problem = problem;
        valuationOf = new int[size];
        IntList representatives = new IntList();
        IntList depotAgents = new IntList();
        double totalWeight = 0;
        for (int agent = 0; agent < size; agent++) {
            int first = problem.firstAlike(agent);
            valuationOf[agent] = first == agent ? representatives.size() : valuationOf[first];
            if (first == agent) {
                representatives.add(agent);
            }
            if (hasDepot(agent)) {
                depotAgents.add(agent);
            }
            totalWeight += weight(agent).doubleValue();
        }
        representative = representatives.toArray();
        valuationCount = representative.length;
        withDepot = depotAgents.toArray();
        scale = new double[size];
        isFixed = new boolean[size];

        for (int agent = 0; agent < size; agent++) {
            isFixed[agent] = plan.isFixed(agent);

            scale[agent] = totalWeight / weight(agent).doubleValue();
        }
    }

    public String name(int agent) {
        return problem.agentName(agent);
    }

    public Rational weight(int agent) {
        return plan.weight(agent);
    }

    public boolean hasDepot(int agent) {
        return plan.depot(agent).isPresent();
    }

    /** Returns 1 if more value is better, and −1 for chores. */
    public int sign() {
        return plan.chores() ? -1 : 1;
    }

    /** Returns the fraction of the cake that is due to the lightest agent, but no less than a tenth of the mean. */
    public double smallDue() {
        double largest = 0;
        for (double each : scale) {
            largest = Math.max(largest, each);
        }
        return 1 / Math.min(largest, 10.0 * size);
    }
}
