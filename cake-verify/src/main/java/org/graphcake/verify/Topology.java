package org.graphcake.verify;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.verify.Violation.Kind;

/**
 * How tidy shares lie on the graph: their pieces, the vertices where they meet, and whether they reach their depots. One
 * union-find forest serves all shares in turn, since a vertex starts afresh when the next share first touches it.
 */
final class Topology {
    private final Graph graph;
    private final boolean vertices;
    private final int[] pieces;
    private final int[] parent;

    /** The last agent to touch a vertex, plus one. The limit on agents keeps it within a char. */
    private final char[] toucher;

    private long sharedVertices;

    Topology(Instance instance, List<Share> shares, Rational allowedPieces, Violations violations) {
        graph = instance.graph();
        vertices = instance.dividesVertices();
        pieces = new int[shares.size()];
        parent = new int[graph.vertexCount()];
        toucher = new char[graph.vertexCount()];
        Roads roads = instance.roads().orElse(null);
        int[] links = roads == null ? new int[0] : unservedComponents(roads);
        for (int agent = 0; agent < pieces.length; agent++) {
            Share share = shares.get(agent);
            trace(agent, share);
            if (roads != null) {
                joinThrough(links, agent, share);
            }
            boolean mayScatter = instance.plan().isFixed(agent) || (roads != null && roads.scattered());
            if (!mayScatter && Rational.of(pieces[agent]).compareTo(allowedPieces) > 0) {
                String words = "the share of {agent} falls into {} pieces; the smallest holds {place}";
                violations.add(Kind.DISCONNECTED, agent, stray(share), words, pieces[agent]);
            }
            OptionalInt depot = instance.plan().depot(agent);
            if (roads == null && depot.isPresent() && toucher[depot.getAsInt()] != agent + 1) {
                String words = "the share of {agent} does not reach its depot, vertex '{}'";
                violations.add(Kind.MISSED_DEPOT, agent, null, words, graph.vertexId(depot.getAsInt()));
            }
        }
    }

    int[] pieces() {
        return pieces;
    }

    /**
     * Returns the number of shares that touch a vertex, less one, summed over the vertices touched. Where those are the
     * items, it is the number of edges whose ends have different owners.
     */
    long border() {
        return !vertices
                ? sharedVertices
                : IntStream.range(0, graph.edgeCount())
                        .filter(edge -> toucher[graph.from(edge)] != toucher[graph.to(edge)])
                        .count();
    }

    private void trace(int agent, Share share) {
        Interruption.check();
        for (int at = 0; at < share.edgeCount(); at++) {
            int item = share.edge(at);
            if (!vertices) {
                join(agent, graph.from(item), graph.to(item));
                continue;
            }
            touch(agent, item);
            for (int index = 0; index < graph.degree(item); index++) {
                int next = graph.opposite(graph.incidentEdge(item, index), item);
                if (toucher[next] == agent + 1) {
                    join(agent, item, next);
                }
            }
        }
        for (Segment segment : share.segments()) {
            if (anchor(segment) < 0) {
                pieces[agent]++;
            } else {
                touch(agent, anchor(segment));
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
                join(agent, vertex, entrances.computeIfAbsent(components[vertex], unused -> vertex));
            }
        }
    }

    /** Returns the root of the vertex's piece. A vertex new to the share starts a piece. */
    private int touch(int agent, int vertex) {
        if (toucher[vertex] == agent + 1) {
            return root(vertex);
        }
        sharedVertices += toucher[vertex] == 0 ? 0 : 1;
        toucher[vertex] = (char) (agent + 1);
        parent[vertex] = vertex;
        pieces[agent]++;
        return vertex;
    }

    private void join(int agent, int vertex, int other) {
        int first = touch(agent, vertex);
        int second = touch(agent, other);
        if (first != second) {
            parent[Math.max(first, second)] = Math.min(first, second);
            pieces[agent]--;
        }
    }

    private int root(int start) {
        int vertex = start;
        while (parent[vertex] != vertex) {
            parent[vertex] = parent[parent[vertex]];
            vertex = parent[vertex];
        }
        return vertex;
    }

    /** Returns a vertex that the segment touches, or -1 if it lies inside its edge. */
    private int anchor(Segment segment) {
        if (segment.from().signum() == 0) {
            return vertices ? segment.edge() : graph.from(segment.edge());
        }
        return segment.to().equals(Rational.ONE) ? graph.to(segment.edge()) : -1;
    }

    /** Returns part of the smallest piece of the share that was traced last. */
    private Segment stray(Share share) {
        List<Segment> parts = new ArrayList<>(Lists.transform(Ints.asList(share.edges()), Segment::whole));
        parts.addAll(share.segments());
        Multiset<Integer> sizes = HashMultiset.create();
        parts.stream().filter(part -> anchor(part) >= 0).forEach(part -> sizes.add(root(anchor(part))));
        return Collections.min(
                Lists.reverse(parts),
                Comparator.comparingInt(part -> anchor(part) < 0 ? 0 : sizes.count(root(anchor(part)))));
    }
}
