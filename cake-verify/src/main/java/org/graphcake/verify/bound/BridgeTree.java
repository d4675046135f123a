package org.graphcake.verify.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.model.Graph;

/**
 * A graph with each 2-edge-connected block drawn together into a node, so that its bridges form a tree. The root is a
 * node with no branch worth more than half, so a branch is always the smaller side of its bridge.
 */
final class BridgeTree {
    static final int NONE = -1;

    /** A longer cycle is seldom tight, and would be slow to follow. */
    private static final int LONGEST_RING = 16;

    final int root;

    /** Whether a node has edges of its own, rather than being a single vertex. */
    final BitSet isBlock = new BitSet();

    /** What each node is worth with all below it, without the bridge above it. */
    final long[] below;

    /** What the bridge above each node is worth. */
    final long[] bridge;

    /** These three give a node, or {@link #NONE}. */
    final int[] parent;

    final int[] firstChild;
    final int[] nextSibling;

    private final Graph graph;
    private final long[] values;
    private final int[] vertexOf;
    private final Map<Integer, Optional<Ring>> rings = new HashMap<>();
    private final int[] nodeOf;

    BridgeTree(Graph graph, long[] values) {
        this.graph = graph;
        this.values = values;
        nodeOf = new int[graph.vertexCount()];
        int[] edgeAbove = findBlocks();
        int count = edgeAbove.length;
        vertexOf = new int[count];
        for (int vertex = 0; vertex < nodeOf.length; vertex++) {
            vertexOf[nodeOf[vertex]] = vertex;
        }
        parent = new int[count];
        below = new long[count];
        bridge = new long[count];
        for (int edge = 0; edge < values.length; edge++) {
            int node = nodeOf[graph.from(edge)];
            if (node == nodeOf[graph.to(edge)]) {
                isBlock.set(node);
                below[node] += values[edge];
            }
        }
        parent[count - 1] = NONE;
        for (int node = 0; node < count - 1; node++) {
            int edge = edgeAbove[node];
            parent[node] = Math.max(nodeOf[graph.from(edge)], nodeOf[graph.to(edge)]);
            bridge[node] = values[edge];
            below[parent[node]] += below[node] + bridge[node];
        }
        root = rootAtCentre();
        firstChild = new int[count];
        nextSibling = new int[count];
        Arrays.fill(firstChild, NONE);
        for (int node = 0; node < count; node++) {
            if (node != root) {
                nextSibling[node] = firstChild[parent[node]];
                firstChild[parent[node]] = node;
            }
        }
    }

    /** Numbers the nodes, children first, by Tarjan's low points. Returns the bridge above each. */
    private int[] findBlocks() {
        int size = graph.vertexCount();
        int[] arrival = new int[size];
        int[] lowPoint = new int[size];
        int[] looked = new int[size];
        int[] entry = new int[size];
        int[] unassigned = new int[size];
        int[] edgeAbove = new int[size];
        int waiting = 0;
        int count = 0;
        int clock = 0;
        entry[0] = NONE;
        for (int vertex = 0; vertex != NONE; ) {
            if (arrival[vertex] == 0) {
                arrival[vertex] = ++clock;
                lowPoint[vertex] = clock;
                unassigned[waiting++] = vertex;
            }
            if (looked[vertex] < graph.degree(vertex)) {
                int edge = graph.incidentEdge(vertex, looked[vertex]++);
                int next = graph.opposite(edge, vertex);
                if (arrival[next] == 0) {
                    entry[next] = edge;
                    vertex = next;
                } else if (edge != entry[vertex]) {
                    lowPoint[vertex] = Math.min(lowPoint[vertex], arrival[next]);
                }
                continue;
            }
            int back = entry[vertex] == NONE ? NONE : graph.opposite(entry[vertex], vertex);
            if (lowPoint[vertex] == arrival[vertex]) {
                do {
                    nodeOf[unassigned[--waiting]] = count;
                } while (unassigned[waiting] != vertex);
                edgeAbove[count++] = entry[vertex];
            } else {
                lowPoint[back] = Math.min(lowPoint[back], lowPoint[vertex]);
            }
            vertex = back;
        }
        return Arrays.copyOf(edgeAbove, count);
    }

    private int rootAtCentre() {
        long total = below[below.length - 1];
        int centre = 0;
        while (2 * below[centre] < total) {
            centre++;
        }
        int newParent = NONE;
        long newBridge = 0;
        long newBelow = total;
        for (int node = centre; node != NONE; ) {
            int oldParent = parent[node];
            long oldBridge = bridge[node];
            long rest = total - below[node] - oldBridge;
            parent[node] = newParent;
            bridge[node] = newBridge;
            below[node] = newBelow;
            newParent = node;
            newBridge = oldBridge;
            newBelow = rest;
            node = oldParent;
        }
        return centre;
    }

    /** Returns a block as a ring, if it is a short one. */
    Optional<Ring> ring(int node) {
        return rings.computeIfAbsent(node, this::traceRing);
    }

    private Optional<Ring> traceRing(int node) {
        List<Long> edges = new ArrayList<>();
        List<List<Integer>> branches = new ArrayList<>();
        int top = 0;
        int vertex = vertexOf[node];
        int entry = NONE;
        do {
            List<Integer> hanging = new ArrayList<>();
            int ends = 0;
            int exit = NONE;
            for (int index = 0; index < graph.degree(vertex); index++) {
                int edge = graph.incidentEdge(vertex, index);
                int next = graph.opposite(edge, vertex);
                if (next == vertex) {
                    return Optional.empty();
                } else if (nodeOf[next] == node) {
                    ends++;
                    exit = edge == entry ? exit : edge;
                } else if (nodeOf[next] == parent[node]) {
                    top = edges.size();
                } else {
                    hanging.add(nodeOf[next]);
                    top = node == root && hanging.size() > 1 ? edges.size() : top;
                }
            }
            if (ends != 2 || edges.size() == LONGEST_RING) {
                return Optional.empty();
            }
            edges.add(values[exit]);
            branches.add(hanging);
            entry = exit;
            vertex = graph.opposite(exit, vertex);
        } while (vertex != vertexOf[node]);
        Collections.rotate(edges, -top);
        Collections.rotate(branches, -top);
        return branches.stream().skip(1).allMatch(hanging -> hanging.size() <= 1)
                ? Optional.of(new Ring(edges, branches))
                : Optional.empty();
    }

    /** Returns the edges below a node, with the bridge above it. */
    BitSet branch(int top) {
        BitSet inside = new BitSet();
        int[] queue = new int[parent.length];
        int count = 0;
        queue[count++] = top;
        for (int head = 0; head < count; head++) {
            inside.set(queue[head]);
            for (int child = firstChild[queue[head]]; child != NONE; child = nextSibling[child]) {
                queue[count++] = child;
            }
        }
        BitSet edges = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (inside.get(nodeOf[graph.from(edge)]) || inside.get(nodeOf[graph.to(edge)])) {
                edges.set(edge);
            }
        }
        return edges;
    }
}
