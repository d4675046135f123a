package org.graphcake.algorithms.star;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.model.Allocation;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of Theorem 7. */
final class Bags<N> {
    private static final Logger LOG = LoggerFactory.getLogger(Bags.class);

    private final Star<N> star;
    private final IntervalCake<N> cake;
    private final Arithmetic<N> math;
    private final int agentCount;
    private final List<Share> shares = new ArrayList<>();

    /** Where the stub ends, for the legs that have been cut. */
    private final Map<Integer, Mark<N>> stubEnds = new HashMap<>();

    /** Chains the legs of each bag. */
    private final int[] nextLeg;

    Bags(Star<N> star, int agentCount) {
        this.star = star;
        this.cake = star.cake();
        this.math = cake.arithmetic();
        this.agentCount = agentCount;
        this.nextLeg = new int[star.legCount()];
    }

    Allocation fill(Progress progress) {
        List<Bag<N>> stubs = new ArrayList<>();
        for (int leg = 0; leg < star.legCount(); leg++) {
            progress.advance("cutting legs", leg, star.legCount());
            stubs.add(new Bag<>(cutShares(leg), leg, leg));
        }
        int waiting = agentCount - shares.size();
        LOG.debug("{} agents cut 1/{} from a leg; {} share the stubs", shares.size(), agentCount, waiting);
        for (Bag<N> bag : merge(stubs, waiting)) {
            Share.Builder share = Share.builder();
            for (int leg = bag.firstLeg(); leg >= 0; leg = leg == bag.lastLeg() ? -1 : nextLeg[leg]) {
                cake.addTo(share, star.base(leg), stubEnds.getOrDefault(leg, star.tip(leg)));
            }
            shares.add(share.build());
        }
        shares.addAll(Collections.nCopies(agentCount - shares.size(), Share.EMPTY));
        return Allocation.of(shares);
    }

    /** Cuts shares worth 1/n from a leg's tip, and returns the value of its stub. */
    private N cutShares(int leg) {
        N due = math.of(1, agentCount);
        Mark<N> base = star.base(leg);
        Mark<N> end = star.tip(leg);
        // The last agent takes stubs, however valuable: a cut for her would strand worthless cake.
        while (shares.size() < agentCount - 1 && cake.isWorth(0, base, end, due)) {
            Mark<N> mark = cake.cut(0, end, base, due).orElse(base);
            Share.Builder share = Share.builder();
            cake.addTo(share, mark, end);
            shares.add(share.build());
            end = mark;
            stubEnds.put(leg, end);
        }
        return cake.eval(0, base, end);
    }

    /** Merges the two least valuable bags until so many remain. Merged bags arise in ascending order. */
    private List<Bag<N>> merge(List<Bag<N>> stubs, int count) {
        stubs.sort((first, second) -> math.compare(first.value(), second.value()));
        Deque<Bag<N>> single = new ArrayDeque<>(stubs);
        Deque<Bag<N>> merged = new ArrayDeque<>();
        while (single.size() + merged.size() > count) {
            Bag<N> first = takeLeast(single, merged);
            Bag<N> second = takeLeast(single, merged);
            nextLeg[first.lastLeg()] = second.firstLeg();
            merged.add(new Bag<>(math.add(first.value(), second.value()), first.firstLeg(), second.lastLeg()));
        }
        List<Bag<N>> bags = new ArrayList<>(single);
        bags.addAll(merged);
        return bags;
    }

    private Bag<N> takeLeast(Deque<Bag<N>> single, Deque<Bag<N>> merged) {
        if (single.isEmpty() || merged.isEmpty()) {
            return single.isEmpty() ? merged.remove() : single.remove();
        }
        return math.less(merged.element().value, single.element().value) ? merged.remove() : single.remove();
    }

    private record Bag<N>(N value, int firstLeg, int lastLeg) {}
}
