package org.graphcake.routes.network;

import java.util.Arrays;

/**
 * The labels and the queue of Dijkstra's algorithm; the caller supplies the arcs. The search makes millions of queries
 * that each settle a few dozen nodes, so a query allocates and clears nothing, unlike those of a graph library.
 */
public final class Dijkstra {
    /** What {@link #next} returns when no node is left, and the parent of a source. */
    public static final int NONE = -1;

    private final int[] distance;
    private final int[] parent;
    private final int[] reachedIn;
    private int query;

    /** A binary heap of a distance in the high half and a node in the low. Outdated entries are skipped. */
    private long[] heap = new long[64];

    private int size;

    /** How many nodes all queries together have settled, as a measure of the time spent. */
    long settledCount;

    public Dijkstra(int nodeCount) {
        distance = new int[nodeCount];
        parent = new int[nodeCount];
        reachedIn = new int[nodeCount];
    }

    /** Starts a new query. */
    public void clear() {
        query++;
        size = 0;
    }

    /** Offers a way to the node, which is kept if it is the shortest so far. */
    public void reach(int node, int cost, int by) {
        if (reachedIn[node] == query && distance[node] <= cost) {
            return;
        }
        reachedIn[node] = query;
        distance[node] = cost;
        parent[node] = by;
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) cost << 32 | node;
        int at = size++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    /** Settles the nearest open node, and returns it. */
    public int next() {
        while (size > 0) {
            long first = heap[0];
            long last = heap[--size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
                if (heap[child] >= last) {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = last;
            if (distance[(int) first] == (int) (first >> 32)) {
                settledCount++;
                return (int) first;
            }
        }
        return NONE;
    }

    public int distance(int node) {
        return distance[node];
    }

    /** Returns what the caller gave as the last step of the shortest way to the node. */
    public int parent(int node) {
        return parent[node];
    }
}
