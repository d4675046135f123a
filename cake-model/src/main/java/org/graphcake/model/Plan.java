package org.graphcake.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** What a planner asks beyond the paper's setting. Immutable: start from {@link #NONE} and add to it. */
public final class Plan {
    /** The paper's setting: equal agents, no depots, cuts anywhere, and a cake that is good to have. */
    public static final Plan NONE = new Plan(List.of(), Map.of(), false, false);

    private final List<Rational> weights;
    private final Map<Integer, Integer> depots;
    private final boolean wholeEdges;
    private final boolean chores;

    private Plan(List<Rational> weights, Map<Integer, Integer> depots, boolean wholeEdges, boolean chores) {
        this.weights = weights;
        this.depots = depots;
        this.wholeEdges = wholeEdges;
        this.chores = chores;
    }

    /** Gives each agent, in order, a positive entitlement. Envy is then compared per unit of weight. */
    public Plan withWeights(List<Rational> newWeights) {
        for (Rational weight : newWeights) {
            if (weight.signum() <= 0) {
                throw new IllegalArgumentException("the weight " + weight + " is not positive; give one above 0");
            }
            if (weight.compareTo(Rational.of(Limits.WEIGHT)) > 0
                    || weight.compareTo(Rational.of(1, Limits.WEIGHT)) < 0) {
                throw new IllegalArgumentException(
                        "a weight lies outside 1/" + Limits.WEIGHT + " to " + Limits.WEIGHT + "; rescale the weights");
            }
        }
        return new Plan(List.copyOf(newWeights), depots, wholeEdges, chores);
    }

    /** Requires the agent's share to contain the vertex. Agents may have the same depot. */
    public Plan withDepot(int agent, int vertex) {
        Map<Integer, Integer> newDepots = new TreeMap<>(depots);
        newDepots.put(agent, vertex);
        return new Plan(weights, newDepots, wholeEdges, chores);
    }

    /** Allows cuts at vertices only. */
    public Plan withWholeEdges() {
        return new Plan(weights, depots, true, chores);
    }

    /** Reads values as costs: an agent envies a share that would cost her less. */
    public Plan withChores() {
        return new Plan(weights, depots, wholeEdges, true);
    }

    /** Returns the agent's weight, which is 1 unless weights were given. */
    public Rational weight(int agent) {
        return weights.isEmpty() ? Rational.ONE : weights.get(agent);
    }

    /** Returns the vertex that the agent's share must contain, if there is one. */
    public OptionalInt depot(int agent) {
        Integer vertex = depots.get(agent);
        return vertex == null ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    /** Returns whether cuts are allowed at vertices only. */
    public boolean wholeEdges() {
        return wholeEdges;
    }

    /** Returns whether values are costs. */
    public boolean chores() {
        return chores;
    }

    /** Returns the options in use. Weights that are all 1 are no option. */
    public Set<PlanOption> options() {
        Set<PlanOption> options = EnumSet.noneOf(PlanOption.class);
        if (Collections.frequency(weights, Rational.ONE) < weights.size()) {
            options.add(PlanOption.WEIGHTS);
        }
        if (!depots.isEmpty()) {
            options.add(PlanOption.DEPOTS);
        }
        if (wholeEdges) {
            options.add(PlanOption.WHOLE_EDGES);
        }
        if (chores) {
            options.add(PlanOption.CHORES);
        }
        return Collections.unmodifiableSet(options);
    }

    /**
     * Checks that this plan can be about that graph and so many agents.
     *
     * @throws IllegalArgumentException with the cause and the remedy, if not
     */
    public void checkFits(Graph graph, int agentCount) {
        if (!weights.isEmpty() && weights.size() != agentCount) {
            throw new IllegalArgumentException("there are " + weights.size() + " weights for " + agentCount
                    + " agents; give one for each agent, in their order");
        }
        for (Map.Entry<Integer, Integer> depot : depots.entrySet()) {
            if (depot.getKey() < 0 || depot.getKey() >= agentCount) {
                throw new IllegalArgumentException("a depot is for agent " + depot.getKey()
                        + ", but agents are numbered from 0 to " + (agentCount - 1));
            }
            if (depot.getValue() < 0 || depot.getValue() >= graph.vertexCount()) {
                throw new IllegalArgumentException("a depot is at vertex " + depot.getValue()
                        + ", but vertices are numbered from 0 to " + (graph.vertexCount() - 1));
            }
        }
        if (wholeEdges && graph.edgeCount() < agentCount) {
            throw new IllegalArgumentException("whole edges cannot give " + agentCount + " agents a share each: there "
                    + (graph.edgeCount() == 1 ? "is 1 edge" : "are " + graph.edgeCount() + " edges")
                    + "; ask for fewer agents, or allow cuts inside edges");
        }
    }

    @Override
    public String toString() {
        return "Plan[weights=" + weights + ", depots=" + depots + ", wholeEdges=" + wholeEdges + ", chores=" + chores
                + "]";
    }
}
