package org.graphcake.routes.circulation;

import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.routes.network.RoadNetwork;

/** Each share's net flow along each edge. Few shares drive any one edge, so an edge has a short list of them. */
final class Flows {
    /** For each edge, shares that are each followed by their flow. A place whose flow is 0 is free. */
    private final int[][] entries;

    Flows(int edgeCount) {
        entries = new int[edgeCount][2];
    }

    /** Returns how much more often the share drives the edge forward than backward. */
    int get(int share, int edge) {
        int[] list = entries[edge];
        for (int at = 0; at < list.length; at += 2) {
            if (list[at] == share) {
                return list[at + 1];
            }
        }
        return 0;
    }

    void add(int share, int edge, int amount) {
        int[] list = entries[edge];
        int place = list.length;
        for (int at = 0; at < list.length; at += 2) {
            if (list[at] == share) {
                list[at + 1] += amount;
                return;
            }
            place = list[at + 1] == 0 ? Math.min(place, at) : place;
        }
        entries[edge] = place < list.length ? list : Arrays.copyOf(list, place + 2);
        entries[edge][place] = share;
        entries[edge][place + 1] = amount;
    }

    /** Adds the edge's arcs to those of each share, as often as its flow says. */
    void addArcs(int edge, List<IntList> arcs) {
        int[] list = entries[edge];
        for (int at = 0; at < list.length; at += 2) {
            for (int pass = 0; pass < Math.abs(list[at + 1]); pass++) {
                arcs.get(list[at]).add(RoadNetwork.arc(edge, list[at + 1] > 0));
            }
        }
    }
}
