package org.graphcake.algorithms.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.general.IterativeDivide;
import org.graphcake.algorithms.identical.RecursiveBalance;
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
        List<Guarantee> onEnvy = new ArrayList<>();
        for (Guarantee guarantee : forGoods.guarantees) {
            if (guarantee.measure() != Measure.PROPORTIONALITY) {
                onEnvy.add(guarantee);
            }
        }
        return Optional.of(new Floor(forGoods.theorem, forGoods.problem, onEnvy));
    }

    private static Floor strongest(Problem problem) {
        Algorithm theorem = problem.hasIdenticalValuations() ? new RecursiveBalance() : new IterativeDivide();
        return new Floor(theorem, problem, theorem.guarantees(problem));
    }
}
