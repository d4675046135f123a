package org.graphcake.algorithms.identical;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.AlikeAgents;
import org.graphcake.algorithms.blocks.MinMaxPath;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * IterativeDivide with a threshold that adapts to the shares already given (Theorem 5). For identical valuations on any
 * graph, the ratio is at most 4 − 2^(3−n) and everyone gets 1/(2n − 1). It asks O(m + n) queries.
 * {@link RecursiveBalance} goes on from here to a ratio near 2.
 */
public final class AdaptiveDivide extends BuiltIn {
    private static final Logger LOG = LoggerFactory.getLogger(AdaptiveDivide.class);

    public AdaptiveDivide() {
        super(
                "adaptive-divide",
                "Theorem 5",
                "identical valuations",
                "ratio <= 4 - 2^(3-n), proportionality <= 2 - 1/n");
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
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return cut(problem, oracle, progress).allocation();
    }

    /** Returns the shares with their values, in the order in which they are cut. */
    static <N> MinMaxPath<N> cut(Problem problem, Oracle<N> oracle, Progress progress) {
        Arithmetic<N> math = oracle.arithmetic();
        int agentCount = problem.agentCount();
        TreeDivider<N> cake = TreeDivider.of(problem.graph(), oracle);
        List<Share> shares = new ArrayList<>();
        List<N> values = new ArrayList<>();
        N given = math.zero();
        for (int round = 1; round < agentCount; round++) {
            progress.advance("cutting shares", round, agentCount);
            N beta = math.subtract(math.of(round, 2L * agentCount - 1), math.multiply(given, math.of(1, 2)));
            TreeDivider.Portion<N> portion = cake.take(new int[] {0}, beta)
                    .orElseThrow(() -> new IllegalStateException("the oracle's values do not add up to 1"));
            shares.add(portion.share());
            values.add(portion.value());
            given = math.add(given, portion.value());
            if (LOG.isDebugEnabled()) {
                LOG.debug(
                        "Round {}: the threshold is {}, and agent {} takes {}",
                        round,
                        math.toDouble(beta),
                        problem.agentName(round - 1),
                        math.toDouble(portion.value()));
            }
        }
        shares.add(cake.takeRest());
        values.add(math.subtract(math.of(1, 1), given));
        return new MinMaxPath<>(problem.graph(), shares, values, math);
    }
}
