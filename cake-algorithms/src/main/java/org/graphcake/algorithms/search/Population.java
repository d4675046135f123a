package org.graphcake.algorithms.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.search.Ranking.Rank;
import org.graphcake.model.Guarantee;
import org.jspecify.annotations.Nullable;

/** The best few results so far, which later trials start from, and the best that meets the guarantees. */
final class Population {
    /** Enough that one poor layout does not hold the search, and few enough that every start is good. */
    private static final int SIZE = 3;

    /** So many of the latest results, good or not, bring new borders into the overlay. */
    private static final int LATEST = 6;

    private static final int HASH_FACTOR = 0x9E3779B1;

    private final List<Guarantee> guarantees;
    private final List<Rank> members = new ArrayList<>();
    private final Deque<int[]> latestOwners = new ArrayDeque<>();
    private @Nullable Rank best;

    /** Made when it is first asked for after a change. */
    private int @Nullable [] overlay;

    Population(List<Guarantee> guarantees) {
        this.guarantees = guarantees;
    }

    void admit(Rank rank) {
        if (rank.envy().meets(guarantees) && (best == null || rank.isBetterThan(best))) {
            best = rank;
        }
        overlay = null;
        latestOwners.add(rank.candidate().owner());
        if (latestOwners.size() > LATEST) {
            latestOwners.remove();
        }
        int place = 0;
        while (place < members.size() && members.get(place).isBetterThan(rank)) {
            place++;
        }
        // A result that ties with another is most likely the same one, and would crowd out variety.
        if (place < members.size() && !rank.isBetterThan(members.get(place))) {
            members.set(place, rank);
        } else {
            members.add(place, rank);
        }
        if (members.size() > SIZE) {
            members.remove(SIZE);
        }
    }

    Optional<Rank> best() {
        return Optional.ofNullable(best);
    }

    boolean hasAcceptable() {
        return best != null && best.isAcceptable();
    }

    /**
     * Returns the atoms' owners in the member at this place from the top, and an overlay of all members and the latest
     * results. Where good partitions agree on no border, there is seldom a short one, so coarsening within the overlay's
     * cells keeps the places worth cutting.
     */
    List<int[]> parents(int place) {
        int[] first =
                members.get(Math.min(place, members.size() - 1)).candidate().owner();
        if (overlay == null) {
            int[] cells = new int[first.length];
            members.forEach(member -> layOver(cells, member.candidate().owner()));
            latestOwners.forEach(owner -> layOver(cells, owner));
            overlay = cells;
        }
        return List.of(first, overlay);
    }

    private static void layOver(int[] cells, int[] owner) {
        for (int atom = 0; atom < cells.length; atom++) {
            // Two cells that hash alike only lose the border between them.
            cells[atom] = cells[atom] * HASH_FACTOR + owner[atom];
        }
    }
}
