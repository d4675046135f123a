package org.graphcake.routes.circulation;

import static org.graphcake.routes.network.RoadNetwork.reverse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.routes.network.RoadNetwork;

/**
 * Shortens a share's circulation along cycles of any length, which Bellman and Ford's algorithm finds. Where every service
 * has its direction, as with both ways, that ends at a flow of least cost. A library's flow would solve the whole network
 * anew for each share; this starts from a good flow, and looks only as far as a saving reaches.
 */
final class CycleCancelling {
    private static final int NONE = -1;

    /** The steps allowed for each arc that a share drives. A saving on a motorway would reach the whole city. */
    private static final int STEPS_PER_ARC = 100;

    /** All shares together get so many steps besides, which lets those of a town finish. */
    private static final int FURTHER_STEPS = 3_000_000;

    private final Circulations circulations;
    private final RoadNetwork network;

    /** For each vertex, the most that a path to it saves, and that path's last arc. */
    private final long[] saving;

    private final int[] parent;
    private final IntList touched = new IntList();
    private final Queue<Integer> queue = new ArrayDeque<>();
    private final BitSet isQueued = new BitSet();
    private long stepsLeft;

    CycleCancelling(Circulations circulations) {
        this.circulations = circulations;
        network = circulations.network;
        saving = new long[network.graph.vertexCount()];
        parent = new int[saving.length];
        Arrays.fill(parent, NONE);
    }

    /** Works on the share that drives these arcs. */
    void run(int share, int[] arcs) {
        stepsLeft = (long) STEPS_PER_ARC * arcs.length + FURTHER_STEPS / circulations.cost.length;
        for (int arc : arcs) {
            enqueue(network.head[arc]);
        }
        while (!queue.isEmpty() && stepsLeft > 0) {
            int vertex = queue.remove();
            isQueued.clear(vertex);
            for (int at = network.leaving.start[vertex]; at < network.leaving.start[vertex + 1]; at++) {
                relax(share, vertex, network.leaving.items[at]);
            }
        }
        queue.clear();
        isQueued.clear();
        while (touched.size() > 0) {
            int vertex = touched.removeLast();
            saving[vertex] = 0;
            parent[vertex] = NONE;
        }
    }

    private void enqueue(int vertex) {
        if (!isQueued.get(vertex)) {
            isQueued.set(vertex);
            queue.add(vertex);
        }
    }

    private void relax(int share, int from, int arc) {
        stepsLeft--;
        int to = network.head[arc];
        long saved = saving[from] - circulations.costOfMore(share, arc, 1);
        // An own edge without flow saves in either direction, but not in both.
        if (saved <= saving[to] || parent[from] == reverse(arc)) {
            return;
        }
        if (leadsThrough(from, to)) {
            cancel(share, arc);
        } else {
            touched.add(to);
            saving[to] = saved;
            parent[to] = arc;
            enqueue(to);
        }
    }

    private boolean leadsThrough(int end, int wanted) {
        int vertex = end;
        for (; vertex != wanted && parent[vertex] != NONE; vertex = network.tail(parent[vertex])) {
            stepsLeft--;
        }
        return vertex == wanted;
    }

    /** Pushes a unit round the cycle that the arc closes, unless the U-turns that this forces cost more than it saves. */
    private void cancel(int share, int closing) {
        long before = circulations.cost[share];
        circulations.begin();
        for (int arc = closing; arc != NONE; ) {
            circulations.drive(share, arc, 1);
            int vertex = network.tail(arc);
            arc = vertex == network.head[closing] ? NONE : parent[vertex];
            parent[vertex] = NONE;
            enqueue(vertex);
        }
        if (circulations.cost[share] + circulations.priceNewUTurns() >= before) {
            circulations.undo();
        }
    }
}
