package org.graphcake.algorithms.search.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A matching that gives each of some claimants a place of her own among those she could take. */
public final class BipartiteMatching {
    private static final int NONE = -1;

    private final List<int[]> choices;
    private final Map<Integer, Integer> holder = new HashMap<>();
    private final int[] placeOf;
    private final List<Integer> rivals = new ArrayList<>();

    /** Matches at once; each claimant prefers her earlier choices. */
    public BipartiteMatching(List<int[]> choices) {
        this.choices = choices;
        placeOf = new int[choices.size()];
        Arrays.fill(placeOf, NONE);
        for (int claimant = 0; claimant < placeOf.length && rivals.isEmpty(); claimant++) {
            admit(claimant);
        }
    }

    /** Returns claimants who have one place too few among them; none if everybody has a place. */
    public List<Integer> rivals() {
        return rivals;
    }

    public int place(int claimant) {
        return placeOf[claimant];
    }

    private void admit(int newcomer) {
        Map<Integer, Integer> wantedBy = new HashMap<>();
        rivals.add(newcomer);
        for (int head = 0; head < rivals.size(); head++) {
            for (int place : choices.get(rivals.get(head))) {
                if (wantedBy.putIfAbsent(place, rivals.get(head)) != null) {
                    continue;
                }
                Integer rival = holder.get(place);
                if (rival == null) {
                    shiftTowards(place, wantedBy);
                    rivals.clear();
                    return;
                }
                rivals.add(rival);
            }
        }
    }

    private void shiftTowards(int free, Map<Integer, Integer> wantedBy) {
        int place = free;
        for (Integer claimant = wantedBy.get(place); claimant != null; claimant = wantedBy.get(place)) {
            int released = placeOf[claimant];
            holder.put(place, claimant);
            placeOf[claimant] = place;
            place = released;
        }
    }
}
