package org.graphcake.algorithms.general;

import java.util.Arrays;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Algorithm 1 with one threshold for every round. */
final class FixedThreshold {
    private static final Logger LOG = LoggerFactory.getLogger(FixedThreshold.class);

    private FixedThreshold() {}

    static <N> Allocation divide(Problem problem, Oracle<N> oracle, Rational beta, Progress progress) {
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
