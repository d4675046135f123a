package org.graphcake.algorithms.pair;

import java.util.BitSet;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.model.Graph;

/**
 * Bei and Suksompong's contiguous oriented labelling: a layout of which every prefix and every suffix is connected. It
 * exists exactly if the graph is almost bridgeless, that is, if one path holds every bridge. An extra edge between that
 * path's ends makes the {@link EndGraph} biconnected. Its st-numbering gives each edge end an earlier and a later
 * neighbour; each edge is then listed at, and directed away from, its earlier end. All this takes linear time.
 */
final class ContiguousLabelling {
    private final Graph graph;
    private final EndGraph ends;
    private final int source;
    private final int sink;
    private final boolean exists;

    ContiguousLabelling(Graph graph) {
        this.graph = graph;
        this.ends = new EndGraph(graph);
        int first = farthestByBridges(0).end();
        Farthest last = farthestByBridges(first);
        this.source = ends.vertexOf(first);
        this.sink = ends.vertexOf(last.end());
        this.exists = last.crossesEveryBridge();
    }

    boolean exists() {
        return exists;
    }

    /** Returns the labelling, which must exist. It can be asked for once. */
    PathLayout layout() {
        int extra = 2 * graph.edgeCount();
        ends.attach(extra, source);
        ends.attach(extra + 1, sink);
        int[] next = stNumbering(ends.search(extra));
        int[] edges = new int[graph.edgeCount()];
        BitSet listed = new BitSet();
        BitSet reversed = new BitSet();
        int count = 0;
        for (int place = next[0]; count < edges.length; place = next[place]) {
            int end = ends.node(place);
            if (!listed.get(end / 2)) {
                listed.set(end / 2);
                if (end % 2 == 1) {
                    reversed.set(count);
                }
                edges[count++] = end / 2;
            }
        }
        return PathLayout.of(graph, edges, reversed);
    }

    /** Tarjan's method: returns each place's successor in a list that runs from place 0 to place 1. */
    private int[] stNumbering(int size) {
        int[] next = new int[size];
        int[] previous = new int[size];
        boolean[] followsDescendants = new boolean[size];
        next[0] = 1;
        for (int place = 2; place < size; place++) {
            int parent = ends.parent(place);
            boolean afterParent = followsDescendants[ends.low(place)];
            int before = afterParent ? parent : previous[parent];
            next[place] = next[before];
            previous[place] = before;
            previous[next[before]] = place;
            next[before] = place;
            followsDescendants[parent] = !afterParent;
        }
        return next;
    }

    private Farthest farthestByBridges(int start) {
        int[] crossed = new int[ends.search(start)];
        int bridges = 0;
        int farthest = 0;
        for (int place = 1; place < crossed.length; place++) {
            int bridge = ends.low(place) == place ? 1 : 0;
            bridges += bridge;
            crossed[place] = crossed[ends.parent(place)] + bridge;
            farthest = crossed[place] > crossed[farthest] ? place : farthest;
        }
        return new Farthest(ends.node(farthest), crossed[farthest] == bridges);
    }

    private record Farthest(int end, boolean crossesEveryBridge) {}
}
