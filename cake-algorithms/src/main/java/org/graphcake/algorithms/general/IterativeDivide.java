package org.graphcake.algorithms.general;

import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * IterativeDivide (Theorem 3, Algorithm 1): additive envy at most 1/2, on any graph and for any valuations. It calls
 * Divide with threshold 1/4 until the rest is worth less than that to all who wait, so many agents may get nothing;
 * {@link ProportionalDivide} gives everyone something. For k different valuations it asks O(k·(m + n)) queries.
 */
public final class IterativeDivide implements Algorithm {
    @Override
    public String name() {
        return "iterative-divide";
    }

    @Override
    public Description description() {
        return new Description("Theorem 3", "any graph", "additive <= 1/2");
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.additive(Rational.of(1, 2)));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return TreeDivider.estimatedQueries(problem);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return FixedThreshold.divide(problem, oracle, Rational.of(1, 4), progress);
    }
}
