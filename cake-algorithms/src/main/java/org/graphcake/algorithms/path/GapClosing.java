package org.graphcake.algorithms.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.interval.IntervalAlgorithm;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.algorithms.trading.Bid;
import org.graphcake.algorithms.trading.Plot;
import org.graphcake.model.Rational;
import org.graphcake.query.Arithmetic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Barman and Kulkarni's second phase: while every piece lies between two gaps, a piece that nobody envies grows by a
 * step. Then there are at most as many gaps as pieces, and each piece takes at most one.
 */
final class GapClosing<N> {
    private static final Logger LOG = LoggerFactory.getLogger(GapClosing.class);

    /** In doubles, a piece that was cut to be bifurcating may fall short by this much. */
    private static final Rational ROUNDING = Rational.of(1, 1_000_000_000_000L);

    private final IntervalCake<N> cake;
    private final Arithmetic<N> math;
    private final N step;
    private final N slack;
    private final List<Mark<N>> lefts;
    private final List<Mark<N>> rights;
    private final int[] holders;

    GapClosing(IntervalCake<N> cake, List<Plot<N>> plots, N step) {
        this.cake = cake;
        this.math = cake.arithmetic();
        this.step = step;
        this.slack = math.of(math.isExact() ? Rational.ZERO : ROUNDING);
        List<Plot<N>> pieces = plots.stream().filter(plot -> !plot.isGap()).toList();
        this.holders = pieces.stream().mapToInt(Plot::holder).toArray();
        this.lefts = pieces.stream().map(Plot::left).toList();
        this.rights = new ArrayList<>(pieces.stream().map(Plot::right).toList());
    }

    List<IntervalAlgorithm.Stretch<N>> run(int[] representatives, Progress progress) {
        int contact = findContact();
        if (contact < 0) {
            contact = closeOneGap(representatives, progress);
        }
        // Gaps left of the contact join the piece on their right, and the others the piece on their left.
        List<IntervalAlgorithm.Stretch<N>> stretches = new ArrayList<>();
        for (int piece = 0; piece < holders.length; piece++) {
            Mark<N> end = piece < contact ? rights.get(piece) : nextLeft(piece);
            stretches.add(new IntervalAlgorithm.Stretch<>(holders[piece], end));
        }
        return stretches;
    }

    /** Returns how many pieces lie left of a point where a piece meets another or an end, or -1 if there is none. */
    private int findContact() {
        for (int piece = -1; piece < holders.length; piece++) {
            if (nextLeft(piece).equals(piece < 0 ? cake.start() : rights.get(piece))) {
                return piece + 1;
            }
        }
        return -1;
    }

    private int closeOneGap(int[] representatives, Progress progress) {
        EnvyGraph<N> envy = new EnvyGraph<>(holders, this::boostedValue, math);
        long expectedRounds = (long) (1 / math.toDouble(step));
        for (long round = 1; ; round++) {
            progress.advance("closing a gap", round, Math.max(expectedRounds, round + 1));
            int piece = envy.findUnenvied();
            Mark<N> limit = nextLeft(piece);
            Optional<Bid<N>> bid = Bid.first(cake, rights.get(piece), limit, representatives, agent -> step);
            rights.set(piece, bid.isPresent() ? bid.get().mark() : limit);
            if (rights.get(piece).equals(limit)) {
                LOG.debug("Phase two closes a gap after {} extensions", round);
                return piece + 1;
            }
            envy.revalue(piece);
        }
    }

    private Mark<N> nextLeft(int piece) {
        return piece + 1 < holders.length ? lefts.get(piece + 1) : cake.end();
    }

    private N boostedValue(int agent, int piece) {
        N value = cake.eval(agent, lefts.get(piece), rights.get(piece));
        N least = Growth.bifurcation(math, cake.eval(agent, cake.start(), lefts.get(piece)));
        return math.atLeast(math.add(value, slack), least) ? math.of(1, 1) : value;
    }
}
