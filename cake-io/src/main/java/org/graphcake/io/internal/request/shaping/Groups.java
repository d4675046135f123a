package org.graphcake.io.internal.request.shaping;

import java.util.Arrays;
import org.graphcake.model.Interruption;

/** Disjoint sets of numbers, each known by its least member. */
public final class Groups {
    private final int[] parent;

    public Groups(int size) {
        parent = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    public int find(int member) {
        Interruption.check();
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Returns false if the two were already together. */
    public boolean unite(int first, int second) {
        int one = find(first);
        int other = find(second);
        parent[Math.max(one, other)] = Math.min(one, other);
        return one != other;
    }
}
