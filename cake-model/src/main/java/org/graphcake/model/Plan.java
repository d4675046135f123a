package org.graphcake.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a planner asks beyond the paper's setting. Immutable: start from {@link #NONE} and add to it. */
public final class Plan {
    /** The paper's setting: equal agents, no depots, cuts anywhere, and a cake that is good to have. */
    public static final Plan NONE =
            new Plan(List.of(), Map.of(), false, false, new Workload(List.of(), Rational.ZERO, null), Continuity.NONE);

    private final List<Rational> weights;
    private final Map<Integer, Integer> depots;
    private final boolean wholeEdges;
    private final boolean chores;
    private final Workload workload;
    private final Continuity continuity;

    private Plan(
            List<Rational> weights,
            Map<Integer, Integer> depots,
            boolean wholeEdges,
            boolean chores,
            Workload workload,
            Continuity continuity) {
        this.weights = weights;
        this.depots = depots;
        this.wholeEdges = wholeEdges;
        this.chores = chores;
        this.workload = workload;
        this.continuity = continuity;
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
        return new Plan(List.copyOf(newWeights), depots, wholeEdges, chores, workload, continuity);
    }

    /** Does the same for doubles, each read as by {@link Rational#of(double)}. */
    public Plan withWeights(double... newWeights) {
        return withWeights(Arrays.stream(newWeights).mapToObj(Rational::of).toList());
    }

    /** Does the same for decimals. */
    public Plan withWeights(BigDecimal... newWeights) {
        return withWeights(Arrays.stream(newWeights).map(Rational::of).toList());
    }

    /** Requires the agent's share to contain the vertex. Agents may have the same depot. */
    public Plan withDepot(int agent, int vertex) {
        Map<Integer, Integer> newDepots = new TreeMap<>(depots);
        newDepots.put(agent, vertex);
        return new Plan(weights, newDepots, wholeEdges, chores, workload, continuity);
    }

    /** Allows cuts at vertices only. */
    public Plan withWholeEdges() {
        return new Plan(weights, depots, true, chores, workload, continuity);
    }

    /** Reads values as costs: an agent envies a share that would cost her less. */
    public Plan withChores() {
        return new Plan(weights, depots, wholeEdges, true, workload, continuity);
    }

    /**
     * Adds a further measure in which shares should be equal, per unit of weight. Unlike an agent's valuation, it is open
     * to the algorithm. It must be spread evenly along each edge, and have a name of its own.
     */
    public Plan withBalance(Valuation measure) {
        if (measure.total().signum() == 0) {
            throw new IllegalArgumentException(
                    "'" + measure.name() + "' is 0 on every edge, so there is nothing to balance");
        }
        if (IntStream.range(0, measure.edgeCount()).anyMatch(edge -> !measure.isEven(edge))) {
            throw new IllegalArgumentException("'" + measure.name()
                    + "' varies along an edge; give a measure to balance one number for each edge");
        }
        if (balances().stream().anyMatch(other -> other.name().equals(measure.name()))) {
            throw new IllegalArgumentException("'" + measure.name() + "' is balanced twice; name it once");
        }
        List<Valuation> measures = new ArrayList<>(balances());
        measures.add(measure);
        return with(new Workload(List.copyOf(measures), tolerance(), workload.cap()));
    }

    /** Calls any ratio up to 1 + tolerance fair enough: 1/50 for 2%. An algorithm may spend the slack, or ignore it. */
    public Plan withTolerance(Rational tolerance) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance " + tolerance + " is negative; give 0 or more");
        }
        return with(new Workload(balances(), tolerance, workload.cap()));
    }

    /** Allows no share to be worth more than this to its holder, in the units of her valuation, whatever her weight. */
    public Plan withCap(Rational cap) {
        if (cap.signum() <= 0) {
            throw new IllegalArgumentException("the cap " + cap + " is not positive; give one above 0");
        }
        return with(new Workload(balances(), tolerance(), cap));
    }

    /**
     * Asks to move as little as fairness allows from these shares of the present agents. They may be empty, in pieces or
     * incomplete, but may not overlap.
     */
    public Plan withPrevious(Allocation previous) {
        return withPrevious(previous, Map.of());
    }

    /** Also records, by name, the shares of agents who have left, so that a report can say whose streets moved. */
    public Plan withPrevious(Allocation previous, Map<String, Share> departed) {
        return with(continuity.withPrevious(previous, departed));
    }

    /** Requires the agent's share to contain this, in place of any lock that she had. */
    public Plan withLock(int agent, Share locked) {
        return with(continuity.withLock(agent, locked, false));
    }

    /** Requires the agent's share to be exactly this, even if it is in pieces. */
    public Plan withFixedShare(int agent, Share share) {
        if (share.isEmpty()) {
            throw new IllegalArgumentException("the fixed share of agent " + agent + " is empty; give her something");
        }
        return with(continuity.withLock(agent, share, true));
    }

    private Plan with(Workload newWorkload) {
        return new Plan(weights, depots, wholeEdges, chores, newWorkload, continuity);
    }

    private Plan with(Continuity newContinuity) {
        return new Plan(weights, depots, wholeEdges, chores, workload, newContinuity);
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

    /** Returns the further measures in which shares should be equal. */
    public List<Valuation> balances() {
        return workload.balances();
    }

    /** Returns by how much a ratio may exceed 1 and be fair enough; 0 unless given. */
    public Rational tolerance() {
        return workload.tolerance();
    }

    /** Returns the most that a share may be worth to its holder, if there is a limit. */
    public Optional<Rational> cap() {
        return Optional.ofNullable(workload.cap());
    }

    /** Returns what the present agents held before, if this plan follows another. */
    public Optional<Allocation> previous() {
        return Optional.ofNullable(continuity.previous());
    }

    /** Returns the previous shares of agents who have left, by name. */
    public Map<String, Share> departed() {
        return continuity.departed();
    }

    /** Returns what the agent's share must contain; the empty share if nothing of hers is locked. */
    public Share locked(int agent) {
        return continuity.locks().getOrDefault(agent, Share.EMPTY);
    }

    /** Returns whether the agent's share must be exactly what is {@link #locked}. */
    public boolean isFixed(int agent) {
        return continuity.fixed().contains(agent);
    }

    /** Returns the options in use. Weights that are all 1 are no option, and neither is a tolerance. */
    public Set<PlanOption> options() {
        Set<PlanOption> options = EnumSet.noneOf(PlanOption.class);
        for (PlanOption option : PlanOption.values()) {
            boolean used = switch (option) {
                case WEIGHTS -> Collections.frequency(weights, Rational.ONE) < weights.size();
                case DEPOTS -> !depots.isEmpty();
                case WHOLE_EDGES -> wholeEdges;
                case CHORES -> chores;
                case BALANCE -> !balances().isEmpty();
                case CAP -> cap().isPresent();
                case PREVIOUS -> previous().isPresent();
                case LOCKS -> !continuity.locks().isEmpty();
            };
            if (used) {
                options.add(option);
            }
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
            Continuity.checkNumber("a depot is for agent", depot.getKey(), "agents", agentCount);
            Continuity.checkNumber("a depot is at vertex", depot.getValue(), "vertices", graph.vertexCount());
        }
        if (wholeEdges && graph.edgeCount() < agentCount) {
            throw new IllegalArgumentException("whole edges cannot give " + agentCount + " agents a share each: there "
                    + (graph.edgeCount() == 1 ? "is 1 edge" : "are " + graph.edgeCount() + " edges")
                    + "; ask for fewer agents, or allow cuts inside edges");
        }
        for (Valuation measure : balances()) {
            measure.checkValues(graph.edgeCount(), "edges");
        }
        continuity.checkFits(graph, agentCount, wholeEdges);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Plan other && parts().equals(other.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(weights, depots, wholeEdges, chores, workload, continuity);
    }

    @Override
    public String toString() {
        return "Plan[weights=" + weights + ", depots=" + depots + ", wholeEdges=" + wholeEdges + ", chores=" + chores
                + (balances().isEmpty() ? "" : ", balances=" + balances())
                + (tolerance().signum() == 0 ? "" : ", tolerance=" + tolerance())
                + cap().map(cap -> ", cap=" + cap).orElse("")
                + (previous().isEmpty() ? "" : ", after a previous plan")
                + (continuity.locks().isEmpty()
                        ? ""
                        : ", locks for " + continuity.locks().keySet())
                + "]";
    }

    private record Workload(
            List<Valuation> balances,
            Rational tolerance,
            @Nullable Rational cap) {}
}
