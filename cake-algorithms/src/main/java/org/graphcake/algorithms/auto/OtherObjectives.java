package org.graphcake.algorithms.auto;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.general.ProportionalDivide;
import org.graphcake.algorithms.items.ItemSolver;
import org.graphcake.algorithms.optimal.Optimal;
import org.graphcake.model.Allocation;
import org.graphcake.model.Objective;
import org.graphcake.query.Oracle;

/** What {@link Auto} does for items on vertices, and for any objective but the ratio. */
final class OtherObjectives {
    private OtherObjectives() {}

    /** Shares of edges without envy are good by most objectives, and compact, so the search must beat those. */
    static Allocation divide(Problem problem, Oracle<?> oracle, Progress progress) {
        if (!ItemSolver.hasItems(problem) && Optimal.isQuickForWelfare(problem)) {
            progress.method("branch and bound");
            return new Optimal().divide(problem, oracle, progress);
        }
        return ItemSolver.search(problem, oracle, progress, () -> {
            List<Allocation> rivals = new ArrayList<>();
            if (!problem.dividesVertices()) {
                Problem byRatio = problem.with(problem.settings().withObjective(Objective.RATIO));
                rivals.add(new Auto().divide(byRatio, oracle, progress));
            }
            if (!problem.dividesVertices() && problem.plan().options().isEmpty()) {
                rivals.add(new ProportionalDivide().divide(problem, oracle, progress));
            }
            return rivals;
        });
    }
}
