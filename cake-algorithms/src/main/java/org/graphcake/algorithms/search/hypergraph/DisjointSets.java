package org.graphcake.algorithms.search.hypergraph;

import java.util.Arrays;

/** Union-find over the numbers from 0, in which the caller says which root stays. */
public final class DisjointSets {
    private int[] above;

    /** Starts with each item in a set of its own. */
    public DisjointSets(int size) {
        above = new int[size];
        Arrays.setAll(above, item -> item);
    }

    /** Makes the item a set of its own again, for a caller who reuses the items from 0 upwards. */
    void reset(int item) {
        if (item == above.length) {
            above = Arrays.copyOf(above, 2 * item + 1);
        }
        above[item] = item;
    }

    public int root(int start) {
        int[] parent = above;
        int item = start;
        while (parent[item] != item) {
            parent[item] = parent[parent[item]];
            item = parent[item];
        }
        return item;
    }

    /** Puts the first one's set under the second one's root. Returns whether they were two. */
    public boolean join(int first, int second) {
        int root = root(first);
        above[root] = root(second);
        return above[root] != root;
    }
}
