package org.graphcake.algorithms.identical;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.AlikeAgents;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * IterativeDivide with a threshold that adapts to the shares already given (Theorem 5). For identical valuations on any
 * graph, the ratio is at most 4 − 2^(3−n) and everyone gets 1/(2n − 1). It asks O(m + n) queries.
 * {@link RecursiveBalance} goes on from here to a ratio near 2.
 */
public final class AdaptiveDivide implements Algorithm {
    @Override
    public String name() {
        return "adaptive-divide";
    }

    @Override
    public Description description() {
        return new Description("Theorem 5", "identical valuations", "ratio <= 4 - 2^(3-n), proportionality <= 2 - 1/n");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        return AlikeAgents.whyNot(problem);
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        int agentCount = problem.agentCount();
        Rational slack = Rational.of(BigInteger.valueOf(8), BigInteger.ONE.shiftLeft(agentCount));
        return List.of(
                // The formula gives 0 for a lone agent, whose ratio is 1.
                Guarantee.ratio(Rational.of(4).subtract(slack).max(Rational.ONE)),
                Guarantee.proportionality(Rational.of(2L * agentCount - 1, agentCount)));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return TreeDivider.estimatedQueries(problem);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return Allocation.of(AdaptiveShares.cut(problem, oracle, progress).shares());
    }
}
