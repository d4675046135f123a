package org.graphcake.algorithms.identical;

import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.blocks.Divide;
import org.graphcake.algorithms.blocks.MinMaxPath;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of Algorithms 2 to 4, from an allocation whose ratio is at most 4. */
final class Balancer<N> {
    private static final Logger LOG = LoggerFactory.getLogger(Balancer.class);
    private static final List<Integer> ANY_AGENT = List.of(0);

    /** In doubles the rounds aim this much inside ε, so that a share cut a crumb short is not cut again for ever. */
    private static final Rational ROUNDING_MARGIN = Rational.of(999, 1000);

    private final Arithmetic<N> math;
    private final Divide<N> divide;
    private final MinMaxPath<N> shares;
    private final int agentCount;
    private final N bound;
    private final N aim;
    private final double roundLimit;

    Balancer(Problem problem, Oracle<N> oracle, MinMaxPath<N> start) {
        Rational epsilon = problem.settings().epsilon();
        math = oracle.arithmetic();
        divide = new Divide<>(problem, oracle);
        shares = start;
        agentCount = problem.agentCount();
        bound = math.of(Rational.of(2).add(epsilon));
        aim = math.isExact() ? bound : math.of(Rational.of(2).add(epsilon.multiply(ROUNDING_MARGIN)));
        // Theorem 6 ends an exact run. An oracle that rounds badly enough could defeat its proof.
        roundLimit = math.isExact() ? Double.POSITIVE_INFINITY : 16.0 * agentCount * agentCount / epsilon.doubleValue();
    }

    /** Algorithm 2. */
    Allocation run(Progress progress) {
        long round = 0;
        while (math.less(shares.min(), math.divide(shares.max(), bound)) && round < roundLimit) {
            round++;
            progress.advance("balancing", round, Math.max(agentCount, round + 1));
            List<MinMaxPath.Step> path = shares.find();
            if (LOG.isDebugEnabled()) {
                LOG.debug(
                        "Balance {}: a path of {} shares leads from the minimum {} to the maximum {}",
                        round,
                        path.size(),
                        math.toDouble(shares.min()),
                        math.toDouble(shares.max()));
            }
            balancePath(path);
        }
        LOG.debug("RecursiveBalance ends after {} calls of Balance", round);
        return shares.allocation();
    }

    /** Algorithm 4. */
    private void balancePath(List<MinMaxPath.Step> path) {
        MinMaxPath.Step last = path.get(path.size() - 1);
        N gamma = shares.value(last.holder());
        N enough = math.divide(gamma, aim);
        for (int at = 0; at + 1 < path.size(); at++) {
            int current = path.get(at).holder();
            MinMaxPath.Step next = path.get(at + 1);
            if (math.atLeast(shares.value(current), enough)) {
                LOG.debug("BalancePath case 1: share {} of the path is worth enough", at + 1);
                return;
            }
            Share union = Share.builder()
                    .addAll(shares.share(current))
                    .addAll(shares.share(next.holder()))
                    .build();
            N value = math.add(shares.value(current), shares.value(next.holder()));
            if (math.less(value, math.add(enough, enough))) {
                LOG.debug("BalancePath case 2: shares {} and {} merge, and the maximum is divided", at + 1, at + 2);
                shares.replace(current, union, value);
                split(shares.share(last.holder()), gamma, math.divide(gamma, math.of(3, 1)), next.holder(), last);
                return;
            }
            LOG.debug("BalancePath case 3: shares {} and {} are divided anew", at + 1, at + 2);
            split(union, value, enough, current, next);
        }
        LOG.debug("BalancePath reached the maximum");
    }

    /** Divides a share between a taker and a keeper, whose part still contains her exit. */
    private void split(Share share, N value, N threshold, int taker, MinMaxPath.Step keeper) {
        Divide.Split<N> split = divide.split(share, ANY_AGENT, threshold, keeper.exit());
        shares.replace(taker, split.first(), split.value());
        shares.replace(keeper.holder(), split.second(), math.subtract(value, split.value()));
    }
}
