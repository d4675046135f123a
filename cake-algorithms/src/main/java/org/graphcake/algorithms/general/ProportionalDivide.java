package org.graphcake.algorithms.general;

import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * Bei and Suksompong's division of any graph for any valuations: everyone gets at least 1/(2n − 1), which no algorithm
 * can better on a star. So the ratio is at most 2n − 2. For k different valuations it asks O(k·(m + n)) queries.
 */
public final class ProportionalDivide extends BuiltIn {
    public ProportionalDivide() {
        super("proportional-divide", "Bei and Suksompong", "any graph", "proportionality <= 2 - 1/n, ratio <= 2n - 2");
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        long agents = problem.agentCount();
        return List.of(
                Guarantee.proportionality(Rational.of(2 * agents - 1, agents)),
                Guarantee.ratio(Rational.of(Math.max(1, 2 * agents - 2))));
    }

    /** No maximin share is above 1/n. This is declared only on request, since checking it may take a search. */
    @Override
    public List<Promise> promises(Problem problem) {
        return problem.settings().objective() == Objective.MMS
                ? List.of(Promise.mms(Rational.of(problem.agentCount(), 2L * problem.agentCount() - 1)))
                : List.of();
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return IterativeDivide.withThreshold(problem, oracle, Rational.of(1, 2L * problem.agentCount() - 1), progress);
    }
}
