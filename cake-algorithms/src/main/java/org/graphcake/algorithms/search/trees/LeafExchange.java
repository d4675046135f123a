package org.graphcake.algorithms.search.trees;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.model.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Levels the shares at a hub, where no cut point can move and there are too many branches to try every grouping. The
 * fullest share gives the emptiest the dead end, or swaps with it the two, that bring them nearest together.
 */
final class LeafExchange {
    /** A vertex with more edges than this is a hub. */
    static final int HUB = 32;

    /** So many of the giver's dead ends are tried for a swap. */
    private static final int TRIED = 64;

    /** An exchange must gain this part of the dead end that it moves; less may be rounding. */
    private static final double LEAST_GAIN = 1e-6;

    private static final Comparator<Leaf> BY_VALUE =
            Comparator.comparingDouble(Leaf::value).thenComparingInt(Leaf::atom);

    private final CutPartition shares;
    private final int hub;
    private final Map<Integer, NavigableSet<Leaf>> leavesOf = new HashMap<>();

    private LeafExchange(CutPartition shares, int hub) {
        this.shares = shares;
        this.hub = hub;
    }

    /** Returns whether anything changed. */
    static boolean level(CutPartition shares) {
        boolean hasChanged = false;
        for (int net = 0; net < shares.facts.level.netCount(); net++) {
            if (shares.facts.level.pinsOf.size(net) > HUB && shares.partition.shareCount(net) > 1) {
                hasChanged |= new LeafExchange(shares, net).level();
            }
        }
        return hasChanged;
    }

    private boolean level() {
        AtomFacts facts = shares.facts;
        Incidence pins = facts.level.pinsOf;
        for (int pin = pins.start[hub]; pin < pins.start[hub + 1]; pin++) {
            int atom = pins.items[pin];
            if (pins.size(facts.lowerNet(atom) + facts.upperNet(atom) - hub) == 1 && !facts.level.isFixed(atom)) {
                leaves(shares.partition.owner[atom]).add(new Leaf(atom, facts.value(atom)));
            }
        }
        NavigableSet<Integer> byFullness =
                new TreeSet<>(Comparator.comparingDouble(shares::fullness).thenComparing(Comparator.naturalOrder()));
        byFullness.addAll(leavesOf.keySet());
        int exchanges = 0;
        while (byFullness.size() > 1 && exchanges < pins.size(hub)) {
            Interruption.check();
            int giver = byFullness.last();
            int taker = byFullness.first();
            byFullness.remove(giver);
            byFullness.remove(taker);
            if (exchange(giver, taker)) {
                exchanges++;
                byFullness.add(giver);
                byFullness.add(taker);
            }
        }
        return exchanges > 0;
    }

    private NavigableSet<Leaf> leaves(int share) {
        return leavesOf.computeIfAbsent(share, any -> new TreeSet<>(BY_VALUE));
    }

    private boolean exchange(int giver, int taker) {
        double wanted =
                (shares.fullness(giver) - shares.fullness(taker)) / (1 / shares.due[giver] + 1 / shares.due[taker]);
        Leaf given = shares.partition.pinCount(hub, giver) > 1 ? nearest(giver, wanted) : null;
        Leaf returned = null;
        double miss = given == null ? wanted : Math.abs(given.value() - wanted);
        Iterator<Leaf> offers = leaves(giver).descendingIterator();
        for (int tried = 0; tried < TRIED && offers.hasNext(); tried++) {
            Leaf offer = offers.next();
            Leaf back = nearest(taker, offer.value() - wanted);
            if (back != null && Math.abs(offer.value() - back.value() - wanted) < miss) {
                given = offer;
                returned = back;
                miss = Math.abs(offer.value() - back.value() - wanted);
            }
        }
        if (given == null || wanted - miss <= LEAST_GAIN * given.value()) {
            return false;
        }
        hand(given, giver, taker);
        if (returned != null) {
            hand(returned, taker, giver);
        }
        return true;
    }

    private @Nullable Leaf nearest(int share, double value) {
        Leaf below = leaves(share).floor(new Leaf(0, value));
        Leaf above = leaves(share).ceiling(new Leaf(0, value));
        return below == null || (above != null && above.value() - value < value - below.value()) ? above : below;
    }

    private void hand(Leaf leaf, int from, int to) {
        leaves(from).remove(leaf);
        leaves(to).add(leaf);
        shares.assign(leaf.atom(), to, to, 0);
    }

    private record Leaf(int atom, double value) {}
}
