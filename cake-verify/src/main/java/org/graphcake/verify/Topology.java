package org.graphcake.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/**
 * How tidy shares lie on the graph: their pieces, the vertices where they meet, and whether they reach their depots. One
 * union-find forest serves all shares in turn, since a vertex starts afresh when the next share first touches it.
 */
final class Topology {
    private final Graph graph;
    private final int[] pieces;

    /** A vertex's parent, or for a root the complement of the number of edges and segments in its piece. */
    private final int[] parent;

    /** The last agent to touch a vertex, plus one. */
    private final char[] toucher;

    private long vertexBorder;

    Topology(Instance instance, Share[] shares, Rational allowedPieces, Violations violations) {
        graph = instance.graph();
        pieces = new int[shares.length];
        parent = new int[graph.vertexCount()];
        toucher = new char[graph.vertexCount()];
        Roads roads = instance.roads().orElse(null);
        int[] links = roads == null ? new int[0] : unservedComponents(roads);
        for (int agent = 0; agent < shares.length; agent++) {
            trace(agent, shares[agent]);
            if (roads != null) {
                joinThrough(links, agent, shares[agent]);
            }
            if (pieces[agent] > 1
                    && (roads == null || !roads.scattered())
                    && !instance.plan().isFixed(agent)
                    && Rational.of(pieces[agent]).compareTo(allowedPieces) > 0) {
                violations.disconnected(agent, pieces[agent], stray(shares[agent]));
            }
            OptionalInt depot = instance.plan().depot(agent);
            if (roads == null && depot.isPresent() && toucher[depot.getAsInt()] != agent + 1) {
                violations.missedDepot(agent, depot.getAsInt());
            }
        }
    }

    int[] pieces() {
        return pieces;
    }

    /** Returns the number of shares that touch a vertex, less one, summed over the vertices touched. */
    long vertexBorder() {
        return vertexBorder;
    }

    private void trace(int agent, Share share) {
        Interruption.check();
        for (int at = 0; at < share.edgeCount(); at++) {
            int edge = share.edge(at);
            join(agent, touch(agent, graph.from(edge)), touch(agent, graph.to(edge)));
        }
        for (Segment segment : share.segments()) {
            int vertex = anchor(segment);
            if (vertex < 0) {
                pieces[agent]++;
            } else {
                int root = touch(agent, vertex);
                join(agent, root, root);
            }
        }
    }

    /** Returns each vertex's component in the graph of the edges that nobody serves. */
    private int[] unservedComponents(Roads roads) {
        Graph.Builder unserved = Graph.builder();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            unserved.vertex(vertex);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (!roads.isServed(edge)) {
                unserved.edge(graph.from(edge), graph.to(edge));
            }
        }
        return unserved.build().components();
    }

    /** Joins those pieces of the share that was traced last which touch one of these components. */
    private void joinThrough(int[] components, int agent, Share share) {
        Map<Integer, Integer> entrances = new HashMap<>();
        for (int edge : share.edges()) {
            for (int vertex : new int[] {graph.from(edge), graph.to(edge)}) {
                Integer entrance = entrances.putIfAbsent(components[vertex], vertex);
                if (entrance != null && root(entrance) != root(vertex)) {
                    join(agent, root(entrance), root(vertex));
                }
            }
        }
    }

    /** Returns the root of the vertex's piece. A vertex new to the share starts a piece. */
    private int touch(int agent, int vertex) {
        if (toucher[vertex] == agent + 1) {
            return root(vertex);
        }
        vertexBorder += toucher[vertex] == 0 ? 0 : 1;
        toucher[vertex] = (char) (agent + 1);
        parent[vertex] = ~0;
        pieces[agent]++;
        return vertex;
    }

    /** Adds one edge between two pieces, or within one. */
    private void join(int agent, int first, int second) {
        if (first == second) {
            parent[first]--;
            return;
        }
        int larger = parent[first] <= parent[second] ? first : second;
        int smaller = first ^ second ^ larger;
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        pieces[agent]--;
    }

    /** Joining by size keeps the trees shallow. */
    private int root(int start) {
        int vertex = start;
        while (parent[vertex] >= 0) {
            vertex = parent[vertex];
        }
        return vertex;
    }

    /** Returns the vertex at one end of a segment that is not whole, or -1 if it lies inside its edge. */
    private int anchor(Segment segment) {
        if (segment.from().signum() == 0) {
            return graph.from(segment.edge());
        }
        return segment.to().equals(Rational.ONE) ? graph.to(segment.edge()) : -1;
    }

    /** Returns part of the smallest piece of the share that was traced last. */
    private Segment stray(Share share) {
        Segment stray = Segment.whole(0);
        int smallest = Integer.MAX_VALUE;
        for (int at = 0; at < share.edgeCount(); at++) {
            int size = ~parent[root(graph.from(share.edge(at)))];
            if (size <= smallest) {
                smallest = size;
                stray = Segment.whole(share.edge(at));
            }
        }
        for (Segment segment : share.segments()) {
            int size = anchor(segment) < 0 ? 0 : ~parent[root(anchor(segment))];
            if (size <= smallest) {
                smallest = size;
                stray = segment;
            }
        }
        return stray;
    }
}
