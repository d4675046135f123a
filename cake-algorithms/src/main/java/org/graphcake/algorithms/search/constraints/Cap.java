package org.graphcake.algorithms.search.constraints;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.objective.ImbalanceTerm;
import org.graphcake.algorithms.search.objective.TermFactory;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;

/** No share is worth more than the cap to its own agent. */
record Cap(Problem problem) implements Constraint {
    /** The part of the cake that a run in doubles puts down to rounding. */
    private static final Rational ROUNDING = Rational.of(1, 10_000_000_000_000L);

    /** A sum of floats is taken to pass the cap only if it does so by this factor. */
    private static final double FLOAT_ERROR = 1.00001;

    private Rational of(int agent) {
        return problem.cap(agent).orElseThrow();
    }

    private static Rational beyond(Rational value, Rational most, Evaluator<?> evaluator) {
        return value.subtract(most)
                .subtract(evaluator.math.isExact() ? Rational.ZERO : ROUNDING)
                .max(Rational.ZERO);
    }

    private Rational excess(int agent, Share share, Evaluator<?> evaluator) {
        return beyond(evaluator.rational(evaluator.agents.valuationOf[agent], share), of(agent), evaluator);
    }

    @Override
    public Rational excess(Allocation allocation, Evaluator<?> evaluator) {
        return allocation.entries().stream()
                .map(entry -> excess(entry.agent(), entry.share(), evaluator))
                .reduce(Rational.ZERO, Rational::add);
    }

    @Override
    public double mostValue(int agent) {
        return of(agent).doubleValue();
    }

    @Override
    public Optional<TermFactory> penalty(AtomFacts facts) {
        return Optional.of(ImbalanceTerm.ofCap(problem));
    }

    @Override
    public void checkPossible(AtomFacts facts) {
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            Share locked = problem.plan().locked(agent);
            if (!locked.isEmpty() && excess(agent, locked, facts.evaluator).signum() > 0) {
                throw new UnmetConstraintException(
                        Verdict.IMPOSSIBLE,
                        "what is locked to agent '" + problem.agentName(agent) + "' alone exceeds the cap; raise ",
                        Constraints.CAP,
                        ", or lock less");
            }
            if (!locked.isEmpty() && !problem.plan().isFixed(agent)) {
                checkLocksAreNear(facts, agent);
            }
        }
        if (problem.plan().wholeEdges()) {
            checkEdges(facts);
        }
        if (problem.hasIdenticalValuations()) {
            checkTotal(facts.evaluator);
        }
    }

    private void checkEdges(AtomFacts facts) {
        Level level = facts.level;
        double[] caps = IntStream.range(0, problem.agentCount())
                .mapToDouble(agent -> FLOAT_ERROR * of(agent).doubleValue())
                .toArray();
        for (int edge = 0; edge < level.freeCount; edge++) {
            int row = edge * level.agents.valuationCount;
            int taker = 0;
            while (taker < caps.length && level.values[row + level.agents.valuationOf[taker]] > caps[taker]) {
                taker++;
            }
            if (taker == caps.length) {
                throw new UnmetConstraintException(Verdict.IMPOSSIBLE, Constraints.edgeOverCap(problem.graph(), edge));
            }
        }
    }

    private void checkTotal(Evaluator<?> evaluator) {
        Rational room = Rational.ZERO;
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            room = room.add(
                    problem.plan().isFixed(agent)
                            ? evaluator.rational(0, problem.plan().locked(agent))
                            : of(agent));
        }
        if (beyond(Rational.ONE, room, evaluator).signum() > 0) {
            throw new UnmetConstraintException(
                    Verdict.TOO_FEW_AGENTS,
                    "no division within the cap exists, since the network is worth more than these agents can hold; raise ",
                    Constraints.CAP,
                    ", or add agents");
        }
    }

    /**
     * The agent must hold her locks and a path between any two of them and her depot. Dijkstra's search from one of them
     * must therefore reach the others before the cap is used up.
     */
    private void checkLocksAreNear(AtomFacts facts, int agent) {
        Level level = facts.level;
        int valuation = level.agents.valuationOf[agent];
        double room = FLOAT_ERROR * of(agent).doubleValue()
                - facts.evaluator
                        .rational(valuation, problem.plan().locked(agent))
                        .doubleValue();
        int[] anchors = IntStream.range(0, level.nodeCount)
                .filter(node -> level.fixedOwner(node) == agent)
                .toArray();
        BitSet reached = new BitSet();
        BitSet passedNets = new BitSet();
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
        queue.add(new Step(anchors[0], 0));
        while (!queue.isEmpty() && queue.element().cost() <= room) {
            Step step = queue.remove();
            reached.set(step.node());
            for (int at = level.netsOf.start[step.node()]; at < level.netsOf.start[step.node() + 1]; at++) {
                int net = level.netsOf.items[at];
                for (int pin = level.pinsOf.start[net];
                        !passedNets.get(net) && pin < level.pinsOf.start[net + 1];
                        pin++) {
                    int next = level.pinsOf.items[pin];
                    if (!level.isFixed(next)) {
                        queue.add(new Step(
                                next, step.cost() + level.values[next * level.agents.valuationCount + valuation]));
                    } else if (level.fixedOwner(next) == agent) {
                        queue.add(new Step(next, step.cost()));
                    }
                }
                passedNets.set(net);
            }
        }
        for (int anchor : anchors) {
            if (!reached.get(anchor)) {
                throw new UnmetConstraintException(
                        Verdict.IMPOSSIBLE,
                        "agent '" + problem.agentName(agent) + "' must hold edge " + facts.edgeName(anchors[0])
                                + " and " + (level.isDepot(anchor) ? "her depot" : "edge " + facts.edgeName(anchor))
                                + ", and no share within the cap joins them; raise ",
                        Constraints.CAP,
                        ", or lock less");
            }
        }
    }

    private record Step(int node, double cost) {}
}
