package org.graphcake.algorithms.identical;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The shares of Theorem 5 and their values, in the order in which they are cut. */
record AdaptiveShares<N>(List<Share> shares, List<N> values) {
    private static final Logger LOG = LoggerFactory.getLogger(AdaptiveShares.class);

    static <N> AdaptiveShares<N> cut(Problem problem, Oracle<N> oracle, Progress progress) {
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
        return new AdaptiveShares<>(shares, values);
    }
}
