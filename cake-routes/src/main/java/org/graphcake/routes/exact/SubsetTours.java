package org.graphcake.routes.exact;

import static org.graphcake.routes.network.Distances.FAR;

import java.util.Arrays;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Interruption;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;

/** The best tour from one start through each subset of the tasks, by the dynamic program of Held and Karp. */
final class SubsetTours {
    static final long NO_TOUR = Long.MAX_VALUE / 4;

    private final Distances distances;
    private final int start;

    /** The modes of all tasks, and the distances between them. */
    private final int[] modes;

    private final int[] bitOf;
    private final long[][] between;

    /** For each subset, what the ways between its tasks cost at best, with the prices of U-turns. */
    final long[] ways;

    /** A ring has no start, so it is opened at each mode of its lowest task in turn. This is the best one. */
    private final int[] bestOpening;

    /** For each subset and each mode in it, the least cost of doing the subset and ending in that mode. */
    private final long[] ending;

    SubsetTours(Tasks tasks, int start) {
        this.start = start;
        distances = new Distances(tasks.turns);
        modes = tasks.modes.items;
        bitOf = Arrays.stream(modes)
                .map(mode -> 1 << tasks.of(tasks.turns.arc(mode)))
                .toArray();
        between = new long[modes.length][modes.length];
        for (int from = 0; from < modes.length; from++) {
            for (int to = 0; to < modes.length; to++) {
                between[from][to] = distance(modes[from], modes[to]);
            }
        }
        ways = new long[1 << tasks.count];
        bestOpening = new int[ways.length];
        ending = new long[ways.length * modes.length];
        Arrays.fill(ways, NO_TOUR);
        for (int opening = 0; opening < (start == RoadNetwork.ANYWHERE ? modes.length : 1); opening++) {
            fill(opening, ways.length - 1);
        }
    }

    private long distance(int from, int to) {
        int distance = distances.between(from, to);
        return distance == FAR ? NO_TOUR : distance;
    }

    private long home(int last, int opening) {
        return start == RoadNetwork.ANYWHERE ? between[last][opening] : distance(modes[last], start);
    }

    /** Works out the tours with this opening through the subsets of some tasks, from the smallest up. */
    private void fill(int opening, int within) {
        boolean isRing = start == RoadNetwork.ANYWHERE;
        int first = isRing ? bitOf[opening] : 0;
        int others = isRing ? within & -(first << 1) : within;
        int rest = 0;
        do {
            Interruption.check();
            int subset = first | rest;
            for (int last = 0; last < modes.length; last++) {
                long least = NO_TOUR;
                if (subset == bitOf[last]) {
                    least = !isRing ? distance(start, modes[last]) : last == opening ? 0 : NO_TOUR;
                } else if ((rest & bitOf[last]) != 0) {
                    int before = bestBefore(subset, last);
                    least = Math.min(
                            least, ending[(subset ^ bitOf[last]) * modes.length + before] + between[before][last]);
                }
                ending[subset * modes.length + last] = least;
                if (least < NO_TOUR && least + home(last, opening) < ways[subset]) {
                    ways[subset] = least + home(last, opening);
                    bestOpening[subset] = opening;
                }
            }
            rest = (rest - others) & others;
        } while (rest != 0);
    }

    private int bestBefore(int subset, int last) {
        int row = (subset ^ bitOf[last]) * modes.length;
        int best = 0;
        for (int before = 1; before < modes.length; before++) {
            if (ending[row + before] + between[before][last] < ending[row + best] + between[best][last]) {
                best = before;
            }
        }
        return best;
    }

    /** Returns the modes of the subset's best tour, in order. */
    int[] tour(int subset) {
        int opening = bestOpening[subset];
        fill(opening, subset);
        int last = 0;
        while (ending[subset * modes.length + last] + home(last, opening) != ways[subset]) {
            last++;
        }
        IntList backwards = new IntList();
        for (int left = subset; left != 0; ) {
            backwards.add(modes[last]);
            int before = left == bitOf[last] ? last : bestBefore(left, last);
            left ^= bitOf[last];
            last = before;
        }
        int[] tour = new int[backwards.size()];
        Arrays.setAll(tour, place -> backwards.get(tour.length - 1 - place));
        return tour;
    }
}
