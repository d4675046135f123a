package org.graphcake.algorithms.general;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * IterativeDivide (Theorem 3, Algorithm 1): additive envy at most 1/2, on any graph and for any valuations. It calls
 * Divide with threshold 1/4 until the rest is worth less than that to all who wait, so many agents may get nothing;
 * {@link ProportionalDivide} gives everyone something. For k different valuations it asks O(k·(m + n)) queries.
 */
public final class IterativeDivide extends BuiltIn {
    private static final Logger LOG = LoggerFactory.getLogger(IterativeDivide.class);

    public IterativeDivide() {
        super("iterative-divide", "Theorem 3", "any graph", "additive <= 1/2");
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.additive(Rational.of(1, 2)));
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return withThreshold(problem, oracle, Rational.of(1, 4), progress);
    }

    /** Algorithm 1 with one threshold for every round. */
    static <N> Allocation withThreshold(Problem problem, Oracle<N> oracle, Rational beta, Progress progress) {
        Share[] shares = new Share[problem.agentCount()];
        Arrays.fill(shares, Share.EMPTY);
        WaitingAgents waiting = new WaitingAgents(problem);
        TreeDivider<N> cake = TreeDivider.of(problem.graph(), oracle);
        N threshold = oracle.arithmetic().of(beta);
        while (waiting.count() > 1) {
            progress.advance("cutting shares", shares.length - waiting.count(), shares.length);
            Optional<TreeDivider.Portion<N>> portion = cake.take(waiting.representatives(), threshold);
            if (portion.isEmpty()) {
                LOG.debug("The rest is worth less than {} to all who wait: {} get nothing", beta, waiting.count() - 1);
                break;
            }
            int agent = waiting.serve(portion.get().taker());
            shares[agent] = portion.get().share();
            LOG.debug("Agent {} takes a share worth at least {} to her", problem.agentName(agent), beta);
        }
        int last = waiting.serveAny();
        LOG.debug("Agent {} takes the rest", problem.agentName(last));
        shares[last] = cake.takeRest();
        return Allocation.of(shares);
    }
}
