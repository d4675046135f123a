package org.graphcake.routes.circulation;

import java.util.Arrays;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.routes.network.Dijkstra;
import org.graphcake.routes.network.RoadNetwork;

/**
 * Turns a circulation into one closed walk. Its pieces, and the yard, are first joined by shortest ways there and back,
 * nearest first; then Hierholzer's algorithm orders the arcs. Turns are not looked at.
 */
public final class EulerTours {
    private static final int END = -1;

    private final RoadNetwork network;
    private final Dijkstra outward;
    private final Dijkstra homeward;

    /** The arcs not yet walked, as a linked list for each vertex. */
    private final int[] firstOut;

    private final IntList nextOut = new IntList();
    private final IntList arcs = new IntList();
    private final int[] joinedIn;
    private int call;
    private int joinedArcs;

    public EulerTours(RoadNetwork network) {
        this.network = network;
        outward = new Dijkstra(network.graph.vertexCount());
        homeward = new Dijkstra(network.graph.vertexCount());
        firstOut = new int[network.graph.vertexCount()];
        joinedIn = new int[firstOut.length];
        Arrays.fill(firstOut, END);
    }

    /** Returns a closed walk from the agent's start through these arcs, leaving out those that it cannot reach. */
    public int[] of(int agent, IntList circulation) {
        if (circulation.size() == 0) {
            return new int[0];
        }
        call++;
        joinedArcs = 0;
        arcs.clear();
        nextOut.clear();
        for (int at = 0; at < circulation.size(); at++) {
            add(circulation.get(at));
        }
        int start = network.start(agent) == RoadNetwork.ANYWHERE ? network.tail(arcs.get(0)) : network.start(agent);
        outward.clear();
        join(start);
        while (joinedArcs < arcs.size()) {
            int vertex = outward.next();
            if (vertex == Dijkstra.NONE) {
                break;
            }
            if (joinedIn[vertex] != call && firstOut[vertex] != END && addRoundTrip(vertex)) {
                join(vertex);
            }
            network.relax(outward, vertex, true);
        }
        int[] walk = walkFrom(start);
        for (int at = 0; at < arcs.size(); at++) {
            firstOut[network.tail(arcs.get(at))] = END;
        }
        return walk;
    }

    private void add(int arc) {
        int tail = network.tail(arc);
        joinedArcs += joinedIn[tail] == call ? 1 : 0;
        nextOut.add(firstOut[tail]);
        firstOut[tail] = arcs.size();
        arcs.add(arc);
    }

    /** Marks all that the circulation leads to from a vertex, and makes it a source of the search for the rest. */
    private void join(int first) {
        IntList stack = new IntList();
        stack.add(first);
        while (stack.size() > 0) {
            int vertex = stack.removeLast();
            if (joinedIn[vertex] != call) {
                joinedIn[vertex] = call;
                outward.reach(vertex, 0, Dijkstra.NONE);
                for (int at = firstOut[vertex]; at != END; at = nextOut.get(at)) {
                    joinedArcs++;
                    stack.add(network.head[arcs.get(at)]);
                }
            }
        }
    }

    /** Adds the way by which the search reached the vertex, and a way back. Returns false if there is none back. */
    private boolean addRoundTrip(int far) {
        int near = far;
        while (joinedIn[near] != call) {
            near = network.tail(outward.parent(near));
        }
        homeward.clear();
        homeward.reach(far, 0, Dijkstra.NONE);
        for (int vertex = homeward.next(); vertex != near; vertex = homeward.next()) {
            if (vertex == Dijkstra.NONE) {
                return false;
            }
            network.relax(homeward, vertex, true);
        }
        addWay(outward, near, far);
        addWay(homeward, far, near);
        return true;
    }

    private void addWay(Dijkstra search, int from, int to) {
        for (int vertex = to; vertex != from; vertex = network.tail(search.parent(vertex))) {
            add(search.parent(vertex));
        }
    }

    private int[] walkFrom(int start) {
        IntList open = new IntList();
        IntList done = new IntList();
        int vertex = start;
        while (firstOut[vertex] != END || open.size() > 0) {
            if (firstOut[vertex] == END) {
                done.add(open.removeLast());
                vertex = network.tail(done.get(done.size() - 1));
            } else {
                open.add(arcs.get(firstOut[vertex]));
                firstOut[vertex] = nextOut.get(firstOut[vertex]);
                vertex = network.head[open.get(open.size() - 1)];
            }
        }
        int[] walk = new int[done.size()];
        Arrays.setAll(walk, step -> done.get(walk.length - 1 - step));
        return walk;
    }
}
