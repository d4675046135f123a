package org.graphcake.algorithms.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A depth-first search of a connected graph, which finds where the loss of one node would part it. The graph is given by
 * its size, and by a function from a node and an index to a neighbour, or to -1 past the last.
 */
public final class Blocks {
    /** The nodes in preorder. The other arrays are indexed by, and hold, places in this order. */
    private final int[] nodes;

    private final int[] parent;

    /** The earliest place that the subtree at a place has a link to. */
    private final int[] low;

    /** Goes from the root to the second node first, as if they were neighbours. If it is negative, there is no such step. */
    private Blocks(int size, IntBinaryOperator neighbour, int root, int second) {
        nodes = new int[size];
        parent = new int[nodes.length];
        low = new int[nodes.length];
        int[] placeOf = new int[nodes.length];
        int[] tried = new int[nodes.length];
        Arrays.fill(placeOf, -1);
        nodes[0] = root;
        placeOf[root] = 0;
        parent[0] = -1;
        tried[0] = second < 0 ? 0 : -1;
        for (int place = 0, reached = 1; place >= 0; ) {
            int index = tried[place]++;
            int next = index < 0 ? second : neighbour.applyAsInt(nodes[place], index);
            if (next < 0) {
                int above = parent[place];
                low[Math.max(0, above)] = Math.min(low[Math.max(0, above)], low[place]);
                place = above;
            } else if (placeOf[next] >= 0) {
                low[place] = Math.min(low[place], placeOf[next]);
            } else {
                nodes[reached] = next;
                placeOf[next] = reached;
                parent[reached] = place;
                low[reached] = place;
                place = reached++;
            }
        }
    }

    /** Returns the nodes without which the graph falls apart. */
    public static BitSet cutNodes(int size, IntBinaryOperator neighbour) {
        BitSet cut = new BitSet();
        if (size > 2) {
            Blocks search = new Blocks(size, neighbour, 0, -1);
            // The root's first child, at place 1, is parted from nothing.
            IntStream.range(2, size)
                    .filter(search::startsBlock)
                    .forEach(place -> cut.set(search.nodes[search.parent[place]]));
        }
        return cut;
    }

    /**
     * Returns an order of the nodes in which every prefix and every suffix is connected, if there is one. It runs between
     * two nodes with the most blocks between them, by Tarjan's st-numbering. On a path or a cycle it is the walk along it.
     */
    public static Optional<int[]> bipolarOrder(int size, IntBinaryOperator neighbour) {
        if (size == 1) {
            return Optional.of(new int[1]);
        }
        int source = new Blocks(size, neighbour, 0, -1).farthest();
        Blocks search = new Blocks(size, neighbour, source, new Blocks(size, neighbour, source, -1).farthest());
        if (IntStream.range(2, size).anyMatch(search::startsBlock)) {
            return Optional.empty();
        }
        int[] next = new int[size];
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
                .map(place -> search.nodes[place])
                .toArray());
    }

    private boolean startsBlock(int place) {
        return low[place] >= parent[place];
    }

    private int farthest() {
        int[] depth = new int[nodes.length];
        int farthest = 0;
        for (int place = 1; place < nodes.length; place++) {
            depth[place] = depth[parent[place]] + (startsBlock(place) ? 1 : 0);
            farthest = depth[place] > depth[farthest] ? place : farthest;
        }
        return nodes[farthest];
    }
}
