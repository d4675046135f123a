package org.graphcake.algorithms.floor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.tree.RootedTree;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;

/**
 * Theorem 3 may leave shares empty, which no plan allows. Its last holder envies by less than 1/2, so she can spare the tip
 * of her share for those who have nothing, and the bound still holds.
 */
final class SpareTip {
    private static final Rational HALF = Rational.of(1, 2);

    private SpareTip() {}

    static <N> Allocation serveEverybody(Problem problem, Oracle<N> oracle, Allocation proved) {
        Share[] shares =
                IntStream.range(0, problem.agentCount()).mapToObj(proved::share).toArray(Share[]::new);
        int[] holders = IntStream.range(0, shares.length)
                .filter(agent -> !shares[agent].isEmpty())
                .toArray();
        if (holders.length == shares.length) {
            return proved;
        }
        int giver = holders[0];
        Rational least = Rational.ONE;
        for (int holder : holders) {
            Rational envy = Arrays.stream(holders)
                    .mapToObj(other -> value(oracle, holder, shares[other]))
                    .reduce(Rational.ZERO, Rational::max)
                    .subtract(value(oracle, holder, shares[holder]));
            giver = envy.compareTo(least) < 0 ? holder : giver;
            least = least.min(envy);
        }
        if (least.compareTo(HALF) >= 0) {
            throw new IllegalStateException("the oracle's values do not add up to 1");
        }
        RootedTree tree = RootedTree.of(problem.graph(), shares[giver], shares[giver].anyPoint());
        // The last arc in preorder is a leaf.
        int leaf = tree.size() - 1;
        Segment arc = tree.segment(leaf);

        Rational tip = tree.top(leaf).opposite().of(arc);
        Rational cut = tree.top(leaf).of(arc);
        do {
            cut = cut.add(tip).multiply(HALF);
        } while (value(oracle, giver, stretch(arc, cut, tip)).compareTo(HALF.subtract(least)) > 0);
        shares[giver] = tree.withoutTip(leaf, cut).build();
        Rational length = tip.subtract(cut).divide(Rational.of(shares.length - holders.length));
        for (int agent = 0; agent < shares.length; agent++) {
            if (shares[agent].isEmpty()) {
                shares[agent] = stretch(arc, cut, cut.add(length));
                cut = cut.add(length);
            }
        }
        return Allocation.of(shares);
    }

    private static Share stretch(Segment arc, Rational from, Rational to) {
        return Share.builder().add(arc.edge(), from, to).build();
    }

    private static <N> Rational value(Oracle<N> oracle, int agent, Share share) {
        return oracle.arithmetic().toRational(oracle.eval(agent, share));
    }
}
