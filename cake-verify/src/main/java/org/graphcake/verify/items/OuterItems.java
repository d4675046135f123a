package org.graphcake.verify.items;

import java.util.Arrays;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;

/**
 * Finds the items that can leave a share without parting it. It searches the graph whose nodes are both the vertices and
 * the edges: those of one kind are items, and those of the other only join them.
 */
public final class OuterItems {
    private final Graph graph;
    private final int firstItemNode;
    private final boolean vertices;

    /** When each node was last reached. The clock runs on from share to share, so that nothing needs clearing. */
    private final long[] reachedAt;

    private final long[] earliest;
    private final int[] parent;
    private final int[] tried;

    /** The branches below each node that hold an item and have no other way up. */
    private final int[] dependants;

    private long clock;

    public OuterItems(Instance instance) {
        graph = instance.graph();
        vertices = instance.dividesVertices();
        firstItemNode = vertices ? 0 : graph.vertexCount();
        int nodes = graph.vertexCount() + graph.edgeCount();
        reachedAt = new long[nodes];
        earliest = new long[nodes];
        parent = new int[nodes];
        tried = new int[nodes];
        dependants = new int[nodes];
    }

    /** Returns those of these ascending items whose loss leaves no more pieces than before. */
    public int[] of(int[] items) {
        Interruption.check();
        long start = clock;
        for (int item : items) {
            if (reachedAt[firstItemNode + item] <= start) {
                search(firstItemNode + item, items, start);
            }
        }
        return Arrays.stream(items)
                .filter(item -> dependants[firstItemNode + item] <= (parent[firstItemNode + item] < 0 ? 1 : 0))
                .toArray();
    }

    private void search(int root, int[] items, long start) {
        enter(root, -1);
        for (int node = root; node >= 0; ) {
            int next = neighbour(node, tried[node]++);
            if (next < 0) {
                int above = parent[node];
                if (above >= 0) {
                    earliest[above] = Math.min(earliest[above], earliest[node]);
                    // Whatever was reached from a joining node is an item.
                    boolean holdsItem = clock > reachedAt[node];
                    dependants[above] += holdsItem && earliest[node] >= reachedAt[above] ? 1 : 0;
                }
                node = above;
            } else if (reachedAt[next] > start) {
                earliest[node] = Math.min(earliest[node], reachedAt[next]);
            } else if ((next < graph.vertexCount()) != vertices
                    || Arrays.binarySearch(items, next - firstItemNode) >= 0) {
                enter(next, node);
                node = next;
            }
        }
    }

    private void enter(int node, int from) {
        reachedAt[node] = ++clock;
        earliest[node] = clock;
        parent[node] = from;
        tried[node] = 0;
        dependants[node] = 0;
    }

    /** Returns -1 past the last neighbour. */
    private int neighbour(int node, int index) {
        int edge = node - graph.vertexCount();
        if (edge < 0) {
            return index < graph.degree(node) ? graph.vertexCount() + graph.incidentEdge(node, index) : -1;
        }
        return index == 0 ? graph.from(edge) : index == 1 ? graph.to(edge) : -1;
    }
}
