package org.graphcake.algorithms.pair;

import java.util.Arrays;
import org.graphcake.model.Graph;

/**
 * A depth-first search of the graph whose nodes are the ends of edges: 2e at position 0 of edge e, and 2e + 1 at
 * position 1. The two ends of an edge are linked, and the ends at a vertex form a ring. It has the bridges of the
 * original, but no cut vertex where there is no bridge.
 */
final class EndGraph {
    private static final int LINKS = 3;

    private final Graph graph;
    private final int[] clockwise;
    private final int[] anticlockwise;
    private final int[] someEndAt;

    /** The nodes in preorder. The other results are indexed by, and hold, places in this order. */
    private final int[] nodes;

    private final int[] parents;
    private final int[] lows;

    /** Makes room for one more edge, numbered after the graph's own. */
    EndGraph(Graph graph) {
        this.graph = graph;
        int size = 2 * graph.edgeCount() + 2;
        clockwise = new int[size];
        anticlockwise = new int[size];
        nodes = new int[size];
        parents = new int[size];
        lows = new int[size];
        someEndAt = new int[graph.vertexCount()];
        Arrays.fill(someEndAt, -1);
        for (int end = 0; end < size - 2; end++) {
            attach(end, vertexOf(end));
        }
    }

    void attach(int end, int vertex) {
        int neighbour = someEndAt[vertex];
        someEndAt[vertex] = end;
        int next = neighbour < 0 ? end : clockwise[neighbour];
        int previous = neighbour < 0 ? end : neighbour;
        clockwise[previous] = end;
        anticlockwise[end] = previous;
        clockwise[end] = next;
        anticlockwise[next] = end;
    }

    int vertexOf(int end) {
        return end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2);
    }

    /** Searches from a node, along its own edge first, and returns how many nodes it reached. */
    int search(int root) {
        int[] places = new int[nodes.length];
        Arrays.fill(places, -1);
        byte[] linksTried = new byte[nodes.length];
        places[root] = 0;
        visit(0, root, -1);
        int reached = 1;
        for (int place = 0; place >= 0; ) {
            int node = nodes[place];
            int parent = parents[place];
            int link = linksTried[place]++;
            if (link == LINKS) {
                if (parent >= 0) {
                    lows[parent] = Math.min(lows[parent], lows[place]);
                }
                place = parent;
                continue;
            }
            int next = link == 0 ? node ^ 1 : (link == 1 ? clockwise : anticlockwise)[node];
            if (places[next] < 0) {
                places[next] = reached;
                visit(reached, next, place);
                place = reached++;
            } else if (link != 0 || places[next] != parent) {
                lows[place] = Math.min(lows[place], places[next]);
            }
        }
        return reached;
    }

    private void visit(int place, int node, int parent) {
        nodes[place] = node;
        parents[place] = parent;
        lows[place] = place;
    }

    int node(int place) {
        return nodes[place];
    }

    int parent(int place) {
        return parents[place];
    }

    /** Returns the earliest place that the subtree at this place has a link to, other than the edge it hangs by. */
    int low(int place) {
        return lows[place];
    }
}
