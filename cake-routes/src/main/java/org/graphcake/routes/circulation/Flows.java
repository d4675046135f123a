package org.graphcake.routes.circulation;

import java.util.Arrays;
import org.graphcake.algorithms.search.hypergraph.IntList;

/** Each share's net flow along each edge. Few shares drive any one edge, so an edge has a short list of them. */
final class Flows {
    // An entry is three ints. No entry starts at 0, which ends a list.
    private static final int SHARE = 0;
    private static final int FLOW = 1;
    private static final int NEXT = 2;
    private static final int WIDTH = 3;
    private static final int END = 0;

    private final int[] first;
    private int[] entries = new int[1024];
    private int used = WIDTH;
    private int free = END;

    Flows(int edgeCount) {
        first = new int[edgeCount];
    }

    /** Returns how much more often the share drives the edge forward than backward. */
    int get(int share, int edge) {
        for (int entry = first[edge]; entry != END; entry = entries[entry + NEXT]) {
            if (entries[entry + SHARE] == share) {
                return entries[entry + FLOW];
            }
        }
        return 0;
    }

    void add(int share, int edge, int amount) {
        int before = END;
        int entry = first[edge];
        for (; entry != END && entries[entry + SHARE] != share; entry = entries[entry + NEXT]) {
            before = entry;
        }
        if (entry == END) {
            entry = allocate();
            entries[entry + SHARE] = share;
            entries[entry + FLOW] = amount;
            entries[entry + NEXT] = first[edge];
            first[edge] = entry;
            return;
        }
        entries[entry + FLOW] += amount;
        if (entries[entry + FLOW] == 0) {
            if (before == END) {
                first[edge] = entries[entry + NEXT];
            } else {
                entries[before + NEXT] = entries[entry + NEXT];
            }
            entries[entry + NEXT] = free;
            free = entry;
        }
    }

    private int allocate() {
        int entry = free;
        if (entry != END) {
            free = entries[entry + NEXT];
            return entry;
        }
        if (used + WIDTH > entries.length) {
            entries = Arrays.copyOf(entries, 2 * used);
        }
        used += WIDTH;
        return used - WIDTH;
    }

    /** Returns the shares with a net flow along the edge. */
    int[] shares(int edge) {
        IntList shares = new IntList();
        for (int entry = first[edge]; entry != END; entry = entries[entry + NEXT]) {
            shares.add(entries[entry + SHARE]);
        }
        return shares.toArray();
    }
}
