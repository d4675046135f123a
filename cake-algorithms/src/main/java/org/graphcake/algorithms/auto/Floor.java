package org.graphcake.algorithms.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.general.IterativeDivide;
import org.graphcake.algorithms.identical.RecursiveBalance;
import org.graphcake.algorithms.pair.CutAndChoose;
import org.graphcake.algorithms.path.PathEqualSplit;
import org.graphcake.algorithms.path.PathGrowing;
import org.graphcake.algorithms.star.StarBagFilling;
import org.graphcake.algorithms.star.StarTrading;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;

/**
 * The strongest theorem about connected shares that covers a problem.
 *
 * @param theorem the algorithm that proves it
 * @param problem the problem as that algorithm must be given it
 * @param guarantees what it promises for the original problem
 */
record Floor(Algorithm theorem, Problem problem, List<Guarantee> guarantees) {
    static Optional<Floor> of(Problem problem) {
        if (problem.plan().options().isEmpty()) {
            return Optional.of(strongest(problem));
        }
        if (!problem.hasIdenticalValuations()
                || !List.of(PlanOption.CHORES).containsAll(problem.plan().options())) {
            return Optional.empty();
        }
        // With one valuation, envy sets the largest share against the smallest, whether they are goods or chores.
        Floor forGoods = strongest(problem.with(Plan.NONE));
        return Optional.of(forGoods.without(Measure.PROPORTIONALITY));
    }

    /** Equal cuts of a path leave no envy and the least border there is, n − 1, so no search can do better. */
    boolean isUnbeatable() {
        return theorem instanceof PathEqualSplit;
    }

    private Floor without(Measure measure) {
        List<Guarantee> kept = new ArrayList<>();
        for (Guarantee guarantee : guarantees) {
            if (guarantee.measure() != measure) {
                kept.add(guarantee);
            }
        }
        return new Floor(theorem, problem, List.copyOf(kept));
    }

    private static Floor strongest(Problem problem) {
        Algorithm theorem = strongestTheorem(problem);
        // The interval algorithms are chosen only on a path, where their bound on pieces is 1 and says nothing.
        return new Floor(theorem, problem, theorem.guarantees(problem)).without(Measure.PIECES);
    }

    /** Goes by the ratio: 1 on a path, 1 or 2 for two agents, 2 on a star, 2 + ε, 3 + ε, and none. */
    private static Algorithm strongestTheorem(Problem problem) {
        boolean alike = problem.hasIdenticalValuations();
        boolean path = isPath(problem.graph());
        if (alike && path) {
            return new PathEqualSplit();
        }
        if (problem.agentCount() == 2) {
            return new CutAndChoose();
        }
        if (alike) {
            Algorithm bags = new StarBagFilling();
            return bags.whyNot(problem).isEmpty() ? bags : new RecursiveBalance();
        }
        if (path) {
            return new PathGrowing();
        }
        Algorithm trading = new StarTrading();
        return trading.whyNot(problem).isEmpty() ? trading : new IterativeDivide();
    }

    private static boolean isPath(Graph graph) {
        boolean path = graph.edgeCount() < graph.vertexCount();
        for (int vertex = 0; path && vertex < graph.vertexCount(); vertex++) {
            path = graph.degree(vertex) <= 2;
        }
        return path;
    }
}
