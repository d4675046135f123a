package org.graphcake.routes.circulation;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.routes.network.Dijkstra;
import org.graphcake.routes.network.RoadNetwork;

/**
 * Turns a circulation into one closed walk. Its pieces, and the yard, are first joined by shortest ways there and back,
 * nearest first; then Hierholzer's algorithm orders the arcs. Turns are not looked at.
 */
public final class EulerTours {
    private final RoadNetwork network;
    private final Dijkstra outward;
    private final Dijkstra homeward;

    /** The arcs not yet walked, by the vertex that they leave. */
    private final Map<Integer, IntList> leaving = new HashMap<>();

    /** The vertices of those arcs that are not yet joined to the start. */
    private final Set<Integer> apart = new HashSet<>();

    public EulerTours(RoadNetwork network) {
        this.network = network;
        outward = new Dijkstra(network.graph.vertexCount());
        homeward = new Dijkstra(network.graph.vertexCount());
    }

    /** Returns a closed walk from the agent's start through these arcs, leaving out those that it cannot reach. */
    public int[] of(int agent, IntList circulation) {
        if (circulation.size() == 0) {
            return new int[0];
        }
        leaving.clear();
        apart.clear();
        Arrays.stream(circulation.toArray()).forEach(this::add);
        int start =
                network.start(agent) == RoadNetwork.ANYWHERE ? network.tail(circulation.get(0)) : network.start(agent);
        outward.clear();
        join(start);
        for (int vertex = outward.next(); vertex != Dijkstra.NONE && !apart.isEmpty(); vertex = outward.next()) {
            if (apart.contains(vertex)) {
                addRoundTrip(vertex);
            }
            network.relax(outward, vertex, true);
        }
        return walkFrom(start);
    }

    private IntList leaving(int vertex) {
        return leaving.computeIfAbsent(vertex, unseen -> new IntList());
    }

    private void add(int arc) {
        leaving(network.tail(arc)).add(arc);
        apart.add(network.tail(arc));
    }

    /** Joins all that the circulation leads to from a vertex, and makes it a source of the search for the rest. */
    private void join(int first) {
        IntList stack = new IntList();
        stack.add(first);
        while (stack.size() > 0) {
            int vertex = stack.removeLast();
            outward.reach(vertex, 0, Dijkstra.NONE);
            if (apart.remove(vertex)) {
                Arrays.stream(leaving(vertex).toArray()).forEach(arc -> stack.add(network.head[arc]));
            }
        }
    }

    /** Joins a vertex by the way on which the search reached it, and a way back, if there is one. */
    private void addRoundTrip(int far) {
        int near = far;
        while (outward.parent(near) != Dijkstra.NONE) {
            near = network.tail(outward.parent(near));
        }
        homeward.clear();
        homeward.reach(far, 0, Dijkstra.NONE);
        for (int vertex = homeward.next(); vertex != near; vertex = homeward.next()) {
            if (vertex == Dijkstra.NONE) {
                return;
            }
            network.relax(homeward, vertex, true);
        }
        addWay(outward, near, far);
        addWay(homeward, far, near);
        join(far);
    }

    private void addWay(Dijkstra search, int from, int to) {
        for (int vertex = to; vertex != from; vertex = network.tail(search.parent(vertex))) {
            add(search.parent(vertex));
        }
    }

    private int[] walkFrom(int start) {
        IntList open = new IntList();
        Deque<Integer> walk = new ArrayDeque<>();
        for (int vertex = start; leaving(vertex).size() > 0 || open.size() > 0; ) {
            if (leaving(vertex).size() == 0) {
                walk.addFirst(open.removeLast());
                vertex = network.tail(walk.getFirst());
            } else {
                open.add(leaving(vertex).removeLast());
                vertex = network.head[open.get(open.size() - 1)];
            }
        }
        return Ints.toArray(walk);
    }
}
