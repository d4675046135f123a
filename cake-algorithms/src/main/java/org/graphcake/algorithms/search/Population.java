package org.graphcake.algorithms.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.search.Ranking.Rank;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Guarantee;
import org.jspecify.annotations.Nullable;

/** The best few results so far, which later trials start from, and the best that meets the guarantees. */
final class Population {
    /** Enough to offer a partner with other borders, and few enough that every partner is good. */
    private static final int SIZE = 5;

    private final List<Guarantee> guarantees;
    private final List<Rank> members = new ArrayList<>();
    private @Nullable Rank best;

    Population(List<Guarantee> guarantees) {
        this.guarantees = guarantees;
    }

    void admit(Rank rank) {
        if (rank.envy().meets(guarantees) && (best == null || rank.isBetterThan(best))) {
            best = rank;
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

    /** Returns the atoms' owners in the member at this place from the top, and in another one drawn at random. */
    List<int[]> parents(int place, SeededRandom random) {
        int first = Math.min(place, members.size() - 1);
        if (members.size() == 1) {
            return List.of(members.get(first).candidate().owner());
        }
        int second = (first + 1 + random.below(members.size() - 1)) % members.size();
        return List.of(
                members.get(first).candidate().owner(),
                members.get(second).candidate().owner());
    }
}
