package org.graphcake.algorithms.interval;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.DisjointSets;
import org.graphcake.model.Graph;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a graph laid end to end, each in a chosen direction: the bijection φ of Section 5. Places along the path
 * are numbered from 0. Immutable.
 */
public final class PathLayout {
    /** The most edges for which the {@link #pathSimilarityNumber} is computed. */
    public static final int SIMILARITY_LIMIT = 10_000;

    private final Graph graph;
    private final int[] edges;
    private final BitSet reversed;
    private final int pieceBound;

    PathLayout(Graph graph, int[] edges, BitSet reversed, int knownBound) {
        this.graph = graph;
        this.edges = edges;
        this.reversed = reversed;
        int walks = 1;
        for (int place = 1; place < edges.length && walks < knownBound; place++) {
            walks += head(place - 1) == tail(place) ? 0 : 1;
        }
        this.pieceBound = walks;
    }

    /**
     * Lays a connected graph out along an Euler trail if it has one, so that every stretch is connected. Otherwise it returns
     * the layout of Theorems 9 and 10, rooted at a centre. On a very large graph that may be only a vertex near one.
     */
    public static PathLayout of(Graph graph) {
        int start = EulerTrail.start(graph);
        return start >= 0 ? EulerTrail.layout(graph, start) : rootedAt(graph, Centre.of(graph));
    }

    /** Returns whether one walk can use each edge of a connected graph once: at most two vertices have an odd degree. */
    public static boolean hasEulerTrail(Graph graph) {
        return EulerTrail.start(graph) >= 0;
    }

    /**
     * Lists a breadth-first tree in depth-first preorder, directed away from the root, with every other edge hung on it
     * as a leaf. If no vertex is farther than h from the root, the {@link #pieceBound} is at most h + 1 on a tree and
     * h + 2 otherwise. Each vertex's most ramified branch comes last, so it is also at most 1 + log₂ m for m edges.
     */
    public static PathLayout rootedAt(Graph graph, int root) {
        return new PreorderLayout(graph, root).layout();
    }

    /**
     * Returns a layout of your own.
     *
     * @param edges every edge of the graph once, in order
     * @param reversed the places whose edges run from position 1 to position 0
     */
    public static PathLayout of(Graph graph, int[] edges, BitSet reversed) {
        BitSet listed = new BitSet();
        for (int edge : edges) {
            listed.set(Objects.checkIndex(edge, graph.edgeCount()));
        }
        if (edges.length != graph.edgeCount() || listed.cardinality() != edges.length) {
            throw new IllegalArgumentException("the layout lists " + listed.cardinality() + " different edges in "
                    + edges.length + " places; list each of the " + graph.edgeCount() + " edges once");
        }
        return new PathLayout(graph, edges.clone(), (BitSet) reversed.clone(), edges.length);
    }

    /** Returns the number of edges. */
    public int size() {
        return edges.length;
    }

    /** Returns the edge at a place. */
    public int edge(int place) {
        return edges[place];
    }

    /** Returns the end at which the path enters the edge. */
    public End entry(int place) {
        return reversed.get(place) ? End.TO : End.FROM;
    }

    /** Returns the vertex at which the path enters the edge. */
    public int tail(int place) {
        return reversed.get(place) ? graph.to(edges[place]) : graph.from(edges[place]);
    }

    /** Returns the vertex at which the path leaves the edge. */
    public int head(int place) {
        return graph.opposite(edges[place], tail(place));
    }

    /** Returns a proved bound on the {@link #pathSimilarityNumber}, at no cost. */
    public int pieceBound() {
        return pieceBound;
    }

    /**
     * Returns PSN(G, φ): the most connected pieces of the graph that one stretch of the path makes. It takes quadratic
     * time.
     *
     * @throws IllegalStateException if there are more than 10,000 edges
     */
    public int pathSimilarityNumber() {
        if (edges.length > SIMILARITY_LIMIT) {
            throw new IllegalStateException("the path similarity number is computed for at most " + SIMILARITY_LIMIT
                    + " edges, not " + edges.length + "; use pieceBound()");
        }
        return IntStream.range(0, edges.length).map(this::mostPiecesFrom).max().orElse(1);
    }

    /**
     * The worst stretches start and end inside edges, since shortening an end edge can only disconnect: such a stretch is
     * the first edge's head, the last edge's tail, and the whole edges between.
     */
    private int mostPiecesFrom(int first) {
        DisjointSets joined = new DisjointSets(graph.vertexCount());
        boolean[] touched = new boolean[graph.vertexCount()];
        touched[head(first)] = true;
        int pieces = 1;
        int most = 1;
        for (int last = first + 1; last < edges.length; last++) {
            int tail = tail(last);
            int head = head(last);
            pieces += touched[tail] ? 0 : 1;
            touched[tail] = true;
            most = Math.max(most, pieces);
            pieces -= joined.join(head, tail) && touched[head] ? 1 : 0;
            touched[head] = true;
        }
        return most;
    }

    <N> EdgeValues.Runs<N> runs(Oracle<N> oracle, int agent) {
        return oracle.evalEdges(agent, edges.length).runs(edges);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof PathLayout other
                && graph.equals(other.graph)
                && Arrays.equals(edges, other.edges)
                && reversed.equals(other.reversed)
                && pieceBound == other.pieceBound;
    }

    @Override
    public int hashCode() {
        return Objects.hash(graph, Arrays.hashCode(edges), reversed, pieceBound);
    }

    @Override
    public String toString() {
        return "PathLayout[" + edges.length + " edges, at most " + pieceBound + " pieces a stretch]";
    }
}
