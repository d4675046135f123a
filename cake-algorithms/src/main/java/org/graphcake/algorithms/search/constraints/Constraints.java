package org.graphcake.algorithms.search.constraints;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.objective.TermFactory;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;

/**
 * The constraints of one problem. Every step that changes who holds what asks them first: annealing, repair, seeding,
 * reassignment and settling. They come before fairness; {@code search.Ranking} has the whole order.
 */
public final class Constraints {
    /** The option that sets the cap, for messages. */
    public static final Message.Mention CAP = new Message.Mention("max-share", "", "Plan.withCap");

    /** The rule that each planning option stands for. An option that is not listed only changes what is fair or best. */
    private static final Map<PlanOption, Function<Problem, Constraint>> RULES = new EnumMap<>(Map.of(
            PlanOption.DEPOTS, Depots::new,
            PlanOption.WHOLE_EDGES, problem -> new WholeEdges(),
            PlanOption.LOCKS, Locks::new,
            PlanOption.CAP, Cap::new));

    private final Constraint[] rules;

    private Constraints(Stream<Constraint> rules) {
        this.rules = rules.toArray(Constraint[]::new);
    }

    public static Constraints of(Problem problem) {
        Set<PlanOption> options = problem.plan().options();
        return new Constraints(RULES.entrySet().stream()
                .filter(rule -> options.contains(rule.getKey()))
                .map(rule -> rule.getValue().apply(problem)));
    }

    /** Returns the planning options that have a rule. */
    public static Set<PlanOption> options() {
        return EnumSet.copyOf(RULES.keySet());
    }

    /** Returns these constraints and one more. */
    public Constraints and(Constraint further) {
        return new Constraints(Stream.concat(Arrays.stream(rules), Stream.of(further)));
    }

    /** Says why the depots leave no way to give everybody a share, if so. Unlike {@link #checkPossible}, it needs no values. */
    public static Optional<String> whyImpossible(Problem problem) {
        return problem.plan().options().contains(PlanOption.DEPOTS)
                ? new Depots(problem).whyCrowded()
                : Optional.empty();
    }

    /** Words the refusal of an edge that must stay whole and is worth more than the cap. */
    public static Message edgeOverCap(Graph graph, int edge) {
        return Message.of(
                "edge '" + graph.edgeId(edge) + "' alone exceeds the cap, and edges stay whole; raise ",
                CAP,
                ", or split that edge");
    }

    /** Throws an {@link UnmetConstraintException} if a quick look shows that some rule cannot be met. */
    public void checkPossible(AtomFacts facts) {
        for (Constraint rule : rules) {
            rule.checkPossible(facts);
        }
    }

    /** Returns whether the agent may be given the node, or a part of it. */
    public boolean allows(Level level, int node, int agent) {
        for (Constraint rule : rules) {
            if (!rule.allows(level, node, agent)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the agent may be given all these nodes. */
    public boolean allows(Level level, IntList nodes, int agent) {
        for (int at = 0; at < nodes.size() && rules.length > 0; at++) {
            if (!allows(level, nodes.get(at), agent)) {
                return false;
            }
        }
        return true;
    }

    public boolean allowsCuts() {
        return Arrays.stream(rules).allMatch(Constraint::allowsCuts);
    }

    /** Returns whether the agent is tied to a place, so that her share cannot be swapped or divided anew. */
    public boolean anchors(int agent) {
        for (Constraint rule : rules) {
            if (rule.anchors(agent)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the most that the agent's share may be worth to her, as a part of the whole cake. It may be infinite. */
    public double mostValue(int agent) {
        double most = Double.POSITIVE_INFINITY;
        for (Constraint rule : rules) {
            most = Math.min(most, rule.mostValue(agent));
        }
        return most;
    }

    /** Returns how far an allocation of allowed nodes misses the rules, as a part of the cake. It is 0 if it meets them. */
    public Rational excess(Allocation allocation, Evaluator<?> evaluator) {
        return Arrays.stream(rules)
                .map(rule -> rule.excess(allocation, evaluator))
                .reduce(Rational.ZERO, Rational::add);
    }

    /** Returns the terms that steer annealing towards no {@link #excess}. */
    public List<TermFactory> penalties(AtomFacts facts) {
        return Arrays.stream(rules)
                .flatMap(rule -> rule.penalty(facts).stream())
                .toList();
    }

    /** Shares end at vertices only. */
    private static final class WholeEdges implements Constraint {
        @Override
        public boolean allowsCuts() {
            return false;
        }
    }
}
