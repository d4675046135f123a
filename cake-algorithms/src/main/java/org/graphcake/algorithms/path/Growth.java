package org.graphcake.algorithms.path;

import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.algorithms.trading.Bid;
import org.graphcake.algorithms.trading.Market;
import org.graphcake.algorithms.trading.Plot;
import org.graphcake.algorithms.trading.TradeTargets;
import org.graphcake.query.Arithmetic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Barman and Kulkarni's first phase: agents trade their pieces for prefixes of gaps that are a step better. A piece is
 * bifurcating for an agent if it is worth 1/4 to her and neither side of it is worth more than 1/2. She counts such a
 * piece as the whole cake, and so never trades again.
 */
final class Growth<N> {
    private static final Logger LOG = LoggerFactory.getLogger(Growth.class);

    private final Problem problem;
    private final IntervalCake<N> cake;
    private final Arithmetic<N> math;
    private final N step;
    private final N quarter;
    private final TradeTargets<N> targets;

    Growth(Problem problem, IntervalCake<N> cake, N step) {
        this.problem = problem;
        this.cake = cake;
        this.math = cake.arithmetic();
        this.step = step;
        this.quarter = math.of(1, 4);
        this.targets = new TradeTargets<>(problem, math, step);
    }

    /** Returns the pieces and gaps from left to right. */
    List<Plot<N>> run(Progress progress) {
        Market<N> market = new Market<>();
        market.addRow(cake.start(), cake.end());
        long expectedRounds = (long) (1 / math.toDouble(step));
        long rounds = 0;
        for (Plot<N> gap = market.nextOffer(); gap != null; gap = market.nextOffer()) {
            Mark<N> left = gap.left();
            Bid<N> bid = Bid.first(cake, left, gap.right(), targets.bidders(), agent -> demand(agent, left))
                    .orElse(null);
            if (bid == null) {
                continue;
            }
            if (math.atLeast(bid.value(), quarter) && math.atLeast(bid.value(), bifurcation(bid.agent(), left))) {
                LOG.debug("Phase one: agent {} holds a bifurcating piece", problem.agentName(bid.agent()));
                targets.retire(bid.agent());
            } else {
                targets.raise(bid.agent(), bid.value());
            }
            market.trade(bid.agent(), gap, left, bid.mark());
            rounds++;
            progress.advance("growing pieces", rounds, Math.max(expectedRounds, rounds + 1));
        }
        LOG.debug("Phase one ends after {} trades: nobody wants a gap", rounds);
        return market.plots(0);
    }

    private N demand(int agent, Mark<N> left) {
        N target = targets.of(agent);
        return math.less(quarter, target) ? math.min(target, bifurcation(agent, left)) : target;
    }

    private N bifurcation(int agent, Mark<N> left) {
        return bifurcation(math, cake.eval(agent, cake.start(), left));
    }

    /** Returns the least value of a bifurcating piece that has so much to its left, or 1 if there is none. */
    static <N> N bifurcation(Arithmetic<N> math, N before) {
        N half = math.of(1, 2);
        return math.less(half, before) ? math.of(1, 1) : math.max(math.of(1, 4), math.subtract(half, before));
    }
}
