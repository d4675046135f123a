package org.graphcake.algorithms.items;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** A depth-first search of a connected item graph, which finds where the loss of one item would part it. */
final class Blocks {
    /** The items in preorder. The other arrays are indexed by, and hold, places in this order. */
    private final int[] items;

    private final int[] parent;

    /** The earliest place that the subtree at a place has a link to. */
    private final int[] low;

    /** Goes from the root to the second item first, as if they were neighbours. If it is negative, there is no such step. */
    private Blocks(ItemGraph graph, int root, int second) {
        items = new int[graph.size()];
        parent = new int[items.length];
        low = new int[items.length];
        int[] placeOf = new int[items.length];
        int[] tried = new int[items.length];
        Arrays.fill(placeOf, -1);
        items[0] = root;
        placeOf[root] = 0;
        parent[0] = -1;
        tried[0] = second < 0 ? 0 : -1;
        for (int place = 0, reached = 1; place >= 0; ) {
            int[] near = graph.neighbours(items[place]);
            int index = tried[place]++;
            int next = index < 0 ? second : index < near.length ? near[index] : -1;
            if (next < 0) {
                int above = parent[place];
                low[Math.max(0, above)] = Math.min(low[Math.max(0, above)], low[place]);
                place = above;
            } else if (placeOf[next] >= 0) {
                low[place] = Math.min(low[place], placeOf[next]);
            } else {
                items[reached] = next;
                placeOf[next] = reached;
                parent[reached] = place;
                low[reached] = place;
                place = reached++;
            }
        }
    }

    /** Returns the items without which the graph falls apart. */
    static BitSet cutItems(ItemGraph graph) {
        BitSet cut = new BitSet();
        if (graph.size() > 2) {
            Blocks search = new Blocks(graph, 0, -1);
            // The root's first child, at place 1, is parted from nothing.
            IntStream.range(2, graph.size())
                    .filter(search::startsBlock)
                    .forEach(place -> cut.set(search.items[search.parent[place]]));
        }
        return cut;
    }

    /**
     * Returns an order of the items in which every prefix and every suffix is connected, if there is one. It runs between
     * two items with the most blocks between them, by Tarjan's st-numbering. On a path or a cycle it is the walk along it.
     */
    static Optional<int[]> bipolarOrder(ItemGraph graph) {
        if (graph.size() == 1) {
            return Optional.of(new int[1]);
        }
        int source = new Blocks(graph, 0, -1).farthest();
        Blocks search = new Blocks(graph, source, new Blocks(graph, source, -1).farthest());
        if (IntStream.range(2, graph.size()).anyMatch(search::startsBlock)) {
            return Optional.empty();
        }
        int[] next = new int[graph.size()];
        int[] previous = new int[next.length];
        boolean[] followsDescendants = new boolean[next.length];
        next[0] = 1;
        for (int place = 2; place < next.length; place++) {
            int above = search.parent[place];
            boolean afterParent = followsDescendants[search.low[place]];
            int before = afterParent ? above : previous[above];
            next[place] = next[before];
            previous[place] = before;
            previous[next[before]] = place;
            next[before] = place;
            followsDescendants[above] = !afterParent;
        }
        return Optional.of(IntStream.iterate(0, place -> next[place])
                .limit(next.length)
                .map(place -> search.items[place])
                .toArray());
    }

    /** Returns the items in the order of a path through all of them, if the {@link #bipolarOrder} is one. */
    static Optional<int[]> pathOrder(ItemGraph graph) {
        return bipolarOrder(graph)
                .filter(order -> IntStream.range(1, order.length)
                        .allMatch(at -> Ints.contains(graph.neighbours(order[at]), order[at - 1])));
    }

    private boolean startsBlock(int place) {
        return low[place] >= parent[place];
    }

    private int farthest() {
        int[] depth = new int[items.length];
        int farthest = 0;
        for (int place = 1; place < items.length; place++) {
            depth[place] = depth[parent[place]] + (startsBlock(place) ? 1 : 0);
            farthest = depth[place] > depth[farthest] ? place : farthest;
        }
        return items[farthest];
    }
}
