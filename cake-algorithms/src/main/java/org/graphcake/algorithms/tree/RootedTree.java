package org.graphcake.algorithms.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;

/**
 * A connected share with its cycles opened, as arcs in depth-first preorder. An arc is an edge or a segment, directed
 * away from the root. Its branch, which is the arc and all that hangs below it, is the run from the arc to its
 * {@link #end}.
 */
public record RootedTree(Graph graph, int[] edges, int[] ends, BitSet reversed, List<Segment> segments) {
    /** Spans the whole cake breadth first. An edge that would close a cycle hangs from the end that was reached first. */
    public static RootedTree of(Graph graph, int root) {
        Interruption.check();
        // The edges in breadth-first order, complemented if they are reversed, and the place of each one's parent.
        int[] queue = new int[graph.edgeCount()];
        int[] parents = new int[queue.length];
        boolean[] queued = new boolean[queue.length];
        boolean[] expanded = new boolean[graph.vertexCount()];
        int size = 0;
        for (int head = -1; head < size; head++) {
            int vertex = head < 0 ? root : queue[head] < 0 ? graph.from(~queue[head]) : graph.to(queue[head]);
            for (int index = 0; !expanded[vertex] && index < graph.degree(vertex); index++) {
                int edge = graph.incidentEdge(vertex, index);
                if (!queued[edge]) {
                    queued[edge] = true;
                    parents[size] = head;
                    queue[size++] = graph.from(edge) == vertex ? edge : ~edge;
                }
            }
            expanded[vertex] = true;
        }
        int[] below = new int[size];
        for (int at = size - 1; at >= 0 && parents[at] >= 0; at--) {
            below[parents[at]] += below[at] + 1;
        }
        RootedTree tree = new RootedTree(graph, new int[size], new int[size], new BitSet(size), List.of());
        int[] arcs = new int[size];
        for (int at = 1; at < size; at++) {
            // Siblings are neighbours in the queue.
            arcs[at] = parents[at] == parents[at - 1] ? arcs[at - 1] + below[at - 1] + 1 : arcs[parents[at]] + 1;
        }
        for (int at = 0; at < size; at++) {
            tree.edges[arcs[at]] = Math.max(queue[at], ~queue[at]);
            tree.ends[arcs[at]] = arcs[at] + below[at] + 1;
            if (queue[at] < 0) {
                tree.reversed.set(arcs[at]);
            }
        }
        return tree;
    }

    /**
     * Spans a share from one of its points, in time linear in the share's own size.
     *
     * @throws IllegalArgumentException if the share is not connected or lacks the point
     */
    public static RootedTree of(Graph graph, Share share, Point root) {
        List<Segment> arcs = new ArrayList<>();
        for (Segment segment : Shares.segments(share)) {
            Rational cut = segment.edge() == root.edge() ? root.position() : segment.from();
            if (segment.from().compareTo(cut) < 0 && cut.compareTo(segment.to()) < 0) {
                arcs.add(new Segment(segment.edge(), segment.from(), cut));
                arcs.add(new Segment(segment.edge(), cut, segment.to()));
            } else {
                arcs.add(segment);
            }
        }
        // The share becomes a graph of its own, in which the points inside edges are numbered after the vertices.
        Graph.Builder own = Graph.builder();
        Map<Point, Integer> inner = new HashMap<>();
        ToIntFunction<Point> vertexAt = point -> own.vertex(graph.vertexAt(point)
                .orElseGet(() -> inner.computeIfAbsent(point, added -> graph.vertexCount() + inner.size())));
        int top = vertexAt.applyAsInt(root);
        for (Segment arc : arcs) {
            own.edge(
                    vertexAt.applyAsInt(new Point(arc.edge(), arc.from())),
                    vertexAt.applyAsInt(new Point(arc.edge(), arc.to())));
        }
        RootedTree tree = of(own.build(), top);
        if (tree.size() < arcs.size()) {
            throw new IllegalArgumentException("part of the share cannot be reached from position " + root.position()
                    + " of edge '" + graph.edgeId(root.edge()) + "'; give a connected share and a root inside it");
        }
        int[] edges = Arrays.stream(tree.edges)
                .map(arc -> arcs.get(arc).isWhole() ? arcs.get(arc).edge() : ~arc)
                .toArray();
        return new RootedTree(graph, edges, tree.ends, tree.reversed, arcs);
    }

    public int size() {
        return edges.length;
    }

    /** Returns the first arc after the arc's branch. */
    public int end(int arc) {
        return ends[arc];
    }

    /** Returns the edge that the arc is, or a negative number if it is only a segment. */
    public int wholeEdge(int arc) {
        return edges[arc];
    }

    /** Returns the end of the arc that is nearer to the root. */
    public End top(int arc) {
        return reversed.get(arc) ? End.TO : End.FROM;
    }

    public Segment segment(int arc) {
        return edges[arc] >= 0 ? Segment.whole(edges[arc]) : segments.get(~edges[arc]);
    }

    /** Returns all but what lies beyond a position on a leaf. */
    public Share.Builder withoutTip(int leaf, Rational cut) {
        Share.Builder share =
                Share.builder().add(segment(leaf).edge(), top(leaf).of(segment(leaf)), cut);
        IntStream.range(0, size()).filter(arc -> arc != leaf).forEach(arc -> share.add(segment(arc)));
        return share;
    }
}
