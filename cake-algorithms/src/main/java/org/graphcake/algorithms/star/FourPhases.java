package org.graphcake.algorithms.star;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.algorithms.trading.Bid;
import org.graphcake.algorithms.trading.Market;
import org.graphcake.algorithms.trading.Plot;
import org.graphcake.algorithms.trading.TradeTargets;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run of Theorem 4. Each leg is a stub at the centre and an outer part; the outer parts are the rows of a market.
 * Rows run from the centre outwards, so the paper's direction of v_k is to the right.
 */
final class FourPhases<N> {
    private static final Logger LOG = LoggerFactory.getLogger(FourPhases.class);

    private final Problem problem;
    private final IntervalCake<N> cake;
    private final Arithmetic<N> math;
    private final N step;
    private final TradeTargets<N> targets;
    private final Market<N> market = new Market<>();
    private final List<Leg<N>> rows = new ArrayList<>();
    private final List<Leg<N>> allStub = new ArrayList<>();

    /** For each agent, the rows whose whole legs she holds by Phase 2b. The market sees those rows as vacant. */
    private final List<List<Integer>> bundles;

    private final BitSet bundled = new BitSet();
    private int lastTrader;
    private long legTrades;

    FourPhases(Problem problem, Star<N> star, Rational step) {
        this.problem = problem;
        this.cake = star.cake();
        this.math = cake.arithmetic();
        this.step = math.of(step);
        this.targets = new TradeTargets<>(problem, math, this.step);

        this.bundles = new ArrayList<>(Collections.nCopies(problem.agentCount(), List.of()));
        markStubs(star, math.of(step.divide(Rational.of(Math.max(2, star.legCount())))));
    }

    Allocation run(Progress progress) {
        long expectedTrades = (long) (1 / math.toDouble(step));
        long trades = 0;
        while (tradeInterval() || tradeLegs()) {
            trades++;
            progress.advance("trading", trades, Math.max(expectedTrades, trades + 1));
        }
        LOG.debug("Phase 2 ends after {} trades, {} of them for whole legs (2b)", trades, legTrades);
        List<Share.Builder> shares = new ArrayList<>();
        for (List<Integer> bundle : bundles) {
            Share.Builder share = Share.builder();
            bundle.forEach(
                    row -> cake.addTo(share, rows.get(row).base(), rows.get(row).tip()));
            shares.add(share);
        }
        appendGaps(shares);
        appendCentre(shares.get(heirOfCentre()));
        return Allocation.of(shares.stream().map(Share.Builder::build).toList());
    }

    /** Phase 1. */
    private void markStubs(Star<N> star, N stubValue) {
        int[] asked = targets.bidders();
        for (int index = 0; index < star.legCount(); index++) {
            Mark<N> base = star.base(index);
            Mark<N> tip = star.tip(index);
            Mark<N> stubEnd = Bid.first(cake, base, tip, asked, agent -> stubValue)
                    .map(Bid::mark)
                    .orElse(tip);
            if (stubEnd.isBefore(tip)) {
                rows.add(new Leg<>(base, stubEnd, tip));
                market.addRow(stubEnd, tip);
            } else {
                allStub.add(new Leg<>(base, tip, tip));
            }
        }
        LOG.debug("Phase 1: {} legs end in a stub worth at most {}", rows.size(), math.toDouble(stubValue));
        if (!allStub.isEmpty()) {
            LOG.debug("Phase 1: {} legs are all stub", allStub.size());
        }
    }

    /** Phase 2a. Returns whether anybody wanted a gap. */
    private boolean tradeInterval() {
        for (Plot<N> gap = market.nextOffer(); gap != null; gap = market.nextOffer()) {
            boolean fromTip = gap.right().equals(rows.get(gap.row()).tip());
            Mark<N> start = fromTip ? gap.right() : gap.left();
            Bid<N> bid = Bid.first(cake, start, fromTip ? gap.left() : gap.right(), targets.bidders(), targets::of)
                    .orElse(null);
            if (bid != null) {
                market.trade(bid.agent(), gap, fromTip ? bid.mark() : start, fromTip ? start : bid.mark());
                String phase = fromTip ? "2a, from the tip" : "2a, from the centre's side";
                record(bid.agent(), List.of(), bid.value(), phase);
                return true;
            }
        }
        return false;
    }

    /** Phase 2b. Returns whether anybody wanted the vacant legs. */
    private boolean tradeLegs() {
        List<Integer> bundle = new ArrayList<>();
        int[] bidders = targets.bidders();
        double[] roughlyLacking = Arrays.stream(bidders)
                .mapToDouble(agent -> math.toDouble(targets.of(agent)))
                .toArray();
        for (int row = bundled.nextClearBit(0); row < rows.size(); row = bundled.nextClearBit(row + 1)) {
            if (!market.isVacant(row)) {
                continue;
            }
            bundle.add(row);
            Leg<N> leg = rows.get(row);
            // Each approximate term is within 1e-11.
            double doubt = 1e-11 * (bundle.size() + 1);
            for (int at = 0; at < bidders.length; at++) {
                int agent = bidders[at];
                roughlyLacking[at] -= cake.approximate(agent, leg.stubEnd(), leg.tip());
                if (roughlyLacking[at] < -doubt
                        || (roughlyLacking[at] < doubt
                                && math.atLeast(value(agent, bundle, Leg::stubEnd), targets.of(agent)))) {
                    market.release(agent);
                    record(agent, bundle, value(agent, bundle, Leg::base), "2b");
                    legTrades++;
                    return true;
                }
            }
        }
        return false;
    }

    private N value(int agent, List<Integer> bundle, Function<Leg<N>, Mark<N>> start) {
        N sum = math.zero();
        for (int row : bundle) {
            Leg<N> leg = rows.get(row);
            sum = math.add(sum, cake.eval(agent, start.apply(leg), leg.tip()));
        }
        return sum;
    }

    /** Legs that are given up were unwanted one by one when they were taken, so they need not go on offer again. */
    private void record(int agent, List<Integer> bundle, N value, String phase) {
        bundles.set(agent, bundle).forEach(bundled::clear);
        bundle.forEach(bundled::set);
        targets.raise(agent, value);
        lastTrader = agent;
        if (LOG.isTraceEnabled()) {
            LOG.trace("Phase {}: agent {} trades up to {}", phase, problem.agentName(agent), math.toDouble(value));
        }
    }

    /** Phase 3, which also hands out the intervals themselves. */
    private void appendGaps(List<Share.Builder> shares) {
        for (int row = 0; row < rows.size(); row++) {
            List<Plot<N>> plots = market.isVacant(row) ? List.of() : market.plots(row);
            for (int at = 0; at < plots.size(); at++) {
                Plot<N> plot = plots.get(at);
                boolean atTip = at == plots.size() - 1;
                int holder = plot.isGap() ? plots.get(atTip ? at - 1 : at + 1).holder() : plot.holder();
                cake.addTo(shares.get(holder), plot.left(), plot.right());
                if (plot.isGap()) {
                    LOG.debug(
                            "Phase 3: a gap {} joins the share of agent {}",
                            atTip ? "at a tip" : "nearer to the centre",
                            problem.agentName(holder));
                }
            }
        }
    }

    /** Phase 4: who gets H. */
    private int heirOfCentre() {
        for (int agent = 0; agent < bundles.size(); agent++) {
            if (!bundles.get(agent).isEmpty()) {
                LOG.debug("Phase 4: H goes to agent {}, who holds whole legs", problem.agentName(agent));
                return agent;
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            List<Plot<N>> pieces =
                    market.plots(row).stream().filter(plot -> !plot.isGap()).toList();
            if (pieces.size() > 1) {
                int agent = pieces.get(0).holder();
                LOG.debug("Phase 4: H goes to agent {}, the innermost on a shared leg", problem.agentName(agent));
                return agent;
            }
        }
        LOG.debug("Phase 4: H goes to agent {}, who traded last", problem.agentName(lastTrader));
        return lastTrader;
    }

    private void appendCentre(Share.Builder share) {
        for (int row = bundled.nextClearBit(0); row < rows.size(); row = bundled.nextClearBit(row + 1)) {
            Leg<N> leg = rows.get(row);
            cake.addTo(share, leg.base(), market.isVacant(row) ? leg.tip() : leg.stubEnd());
        }
        allStub.forEach(leg -> cake.addTo(share, leg.base(), leg.tip()));
    }

    private record Leg<N>(Mark<N> base, Mark<N> stubEnd, Mark<N> tip) {}
}
