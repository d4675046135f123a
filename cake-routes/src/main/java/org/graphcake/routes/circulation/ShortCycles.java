package org.graphcake.routes.circulation;

import static org.graphcake.routes.network.RoadNetwork.edge;
import static org.graphcake.routes.network.RoadNetwork.reverse;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Interruption;
import org.graphcake.routes.network.Dijkstra;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Rows;

/**
 * A few short cycles through each served edge: in a town, the blocks on its two sides, and the shortest legal way round
 * in each direction. Adding a cycle to a circulation gives another circulation, so these are the moves of the search.
 */
public final class ShortCycles {
    /** A search for a cycle gives up after so many vertices, unless a one-way edge needs it. */
    private static final int LONGEST_SEARCH = 300;

    /** Each edge has so many cycles that ignore one-way rules, each avoiding the edges of those before it. */
    private static final int SIDES = 2;

    /** An edge of an earlier cycle counts so many times its cost. */
    private static final int AVOIDANCE = 4;

    /** Handing an edge over tries only so many of the cycles through it, the shortest. */
    private static final int MOST_PER_EDGE = 4;

    /** Each cycle's arcs. */
    final Incidence arcs;

    /** For each edge, cycles through it: twice the cycle's number, plus one if it drives the edge backwards. */
    final Incidence through;

    private ShortCycles(Incidence arcs, Incidence through) {
        this.arcs = arcs;
        this.through = through;
    }

    public static ShortCycles of(RoadNetwork network) {
        return new Finder(network).find();
    }

    private static final class Finder {
        private final RoadNetwork network;
        private final Dijkstra search;
        private final List<int[]> cycles = new ArrayList<>();

        /** For each edge, the last edge whose cycles used it. */
        private final int[] usedFor;

        /** For each one-way edge, its legal way round, which is the one cycle that can always cover it. */
        private final int[] legalCycle;

        private final Map<List<Integer>, Integer> numbers = new HashMap<>();

        Finder(RoadNetwork network) {
            this.network = network;
            search = new Dijkstra(network.graph.vertexCount());
            usedFor = new int[network.graph.edgeCount()];
            legalCycle = new int[usedFor.length];
            Arrays.fill(usedFor, -1);
            Arrays.fill(legalCycle, -1);
        }

        ShortCycles find() {
            for (int edge = 0; edge < usedFor.length; edge++) {
                Interruption.check();
                if (network.roads.isServed(edge)) {
                    findThrough(edge);
                }
            }
            Rows arcs = new Rows();
            IntList entries = new IntList();
            IntList edges = new IntList();
            Integer[] shortestFirst = new Integer[cycles.size()];
            Arrays.setAll(shortestFirst, cycle -> cycle);
            Arrays.sort(shortestFirst, Comparator.comparingInt(cycle -> cycles.get(cycle).length));
            int[] listed = new int[usedFor.length];
            for (int number = 0; number < shortestFirst.length; number++) {
                for (int arc : cycles.get(shortestFirst[number])) {
                    arcs.add(arc);
                    if (listed[edge(arc)]++ < MOST_PER_EDGE || legalCycle[edge(arc)] == shortestFirst[number]) {
                        edges.add(edge(arc));
                        entries.add(2 * number + (RoadNetwork.isForward(arc) ? 0 : 1));
                    }
                }
                arcs.endRow();
            }
            Incidence through = Rows.group(usedFor.length, edges.size(), edges::get);
            Arrays.setAll(through.items, at -> entries.get(through.items[at]));
            return new ShortCycles(arcs.build(), through);
        }

        private void findThrough(int edge) {
            boolean isOnCycle = true;
            for (int side = 0; side < SIDES && isOnCycle; side++) {
                isOnCycle = add(2 * edge, false, LONGEST_SEARCH) >= 0;
            }
            for (int arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
                if (network.isOpen[arc] && !network.isTwoWay(edge)) {
                    legalCycle[edge] = add(arc, true, Integer.MAX_VALUE);
                } else if (network.isOpen[arc] && isOnCycle) {
                    add(arc, true, LONGEST_SEARCH);
                }
            }
        }

        /** Finds the shortest cycle that starts with the arc, and returns its number, or −1. */
        private int add(int first, boolean legal, int limit) {
            int goal = network.tail(first);
            search.clear();
            search.reach(network.head[first], 0, first);
            int settled = 0;
            for (int vertex = search.next(); vertex != goal; vertex = search.next()) {
                if (vertex == Dijkstra.NONE || settled++ > limit || network.leaving.size(goal) == 1) {
                    return -1;
                }
                for (int at = network.leaving.start[vertex]; at < network.leaving.start[vertex + 1]; at++) {
                    int arc = network.leaving.items[at];
                    if (edge(arc) != edge(first) && (network.isOpen[arc] || (!legal && network.isOpen[reverse(arc)]))) {
                        int factor = !legal && usedFor[edge(arc)] == edge(first) ? AVOIDANCE : 1;
                        search.reach(
                                network.head[arc], search.distance(vertex) + factor * network.travel[edge(arc)], arc);
                    }
                }
            }
            IntList cycle = new IntList();
            for (int arc = search.parent(goal); arc != first; arc = search.parent(network.tail(arc))) {
                cycle.add(arc);
                usedFor[edge(arc)] = edge(first);
            }
            cycle.add(first);
            int[] arcs = cycle.toArray();
            List<Integer> edges = Ints.asList(
                    Arrays.stream(arcs).map(RoadNetwork::edge).sorted().toArray());
            if (numbers.putIfAbsent(edges, cycles.size()) == null) {
                cycles.add(arcs);
            }
            return numbers.getOrDefault(edges, -1);
        }
    }
}
