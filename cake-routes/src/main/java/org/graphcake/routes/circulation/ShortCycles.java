package org.graphcake.routes.circulation;

import static org.graphcake.routes.network.RoadNetwork.edge;
import static org.graphcake.routes.network.RoadNetwork.reverse;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Interruption;
import org.graphcake.model.Workers;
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

    /** Each thread needs memory for the whole network, and more than so many would save little. */
    private static final int MOST_THREADS = 8;

    /** Each cycle's arcs. */
    final Incidence arcs;

    /** For each arc, cycles that drive it. */
    final Incidence through;

    private final RoadNetwork network;

    private ShortCycles(RoadNetwork network, int threads) {
        this.network = network;
        List<List<List<int[]>>> ofThread = Workers.map(threads, threads, first -> findThroughEvery(threads, first));
        Map<List<Integer>, Cycle> byEdges = new LinkedHashMap<>();
        for (int edge = 0; edge < network.travel.length; edge++) {
            Interruption.check();
            for (int[] found : ofThread.get(edge % threads).get(edge / threads)) {
                int[] edges =
                        Arrays.stream(found).map(RoadNetwork::edge).sorted().toArray();
                Cycle cycle = byEdges.computeIfAbsent(Ints.asList(edges), key -> new Cycle(found, new HashSet<>()));
                if (!network.isTwoWay(edge) && Arrays.stream(found).allMatch(arc -> network.isOpen[arc])) {
                    cycle.covers.add(edge);
                }
            }
        }
        List<Cycle> cycles = new ArrayList<>(byEdges.values());
        cycles.sort(Comparator.comparingInt(cycle -> cycle.arcs.length));
        Rows arcRows = new Rows();
        Rows edgeRows = new Rows();
        int[] listed = new int[network.travel.length];
        for (Cycle cycle : cycles) {
            for (int arc : cycle.arcs) {
                arcRows.add(arc);
                if (listed[edge(arc)]++ < MOST_PER_EDGE || cycle.covers.contains(edge(arc))) {
                    edgeRows.add(arc);
                }
            }
            arcRows.endRow();
            edgeRows.endRow();
        }
        arcs = arcRows.build();
        through = edgeRows.build().transpose(network.head.length);
    }

    public static ShortCycles of(RoadNetwork network, int threads) {
        return new ShortCycles(network, Math.min(threads, MOST_THREADS));
    }

    /** Returns the cycles through the first edge, and through those that follow it at this stride. */
    private List<List<int[]>> findThroughEvery(int stride, int first) {
        Dijkstra search = new Dijkstra(network.graph.vertexCount());
        List<List<int[]>> found = new ArrayList<>();
        for (int edge = first; edge < network.travel.length; edge += stride) {
            Interruption.check();
            found.add(network.roads.isServed(edge) ? findThrough(edge, search) : List.of());
        }
        return found;
    }

    private List<int[]> findThrough(int edge, Dijkstra search) {
        List<int[]> found = new ArrayList<>();
        Set<Integer> avoided = new HashSet<>();
        for (int side = 0; side < SIDES && found.size() == side; side++) {
            shortest(search, 2 * edge, false, LONGEST_SEARCH, avoided).ifPresent(found::add);
        }
        boolean isOneWay = !network.isTwoWay(edge);
        boolean isOnCycle = !found.isEmpty();
        for (int arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
            if (network.isOpen[arc] && (isOneWay || isOnCycle)) {
                shortest(search, arc, true, isOneWay ? Integer.MAX_VALUE : LONGEST_SEARCH, avoided)
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** Returns the shortest cycle that starts with the arc, and adds its edges to those to be avoided. */
    private Optional<int[]> shortest(Dijkstra search, int first, boolean legal, int limit, Set<Integer> avoided) {
        int goal = network.tail(first);
        search.clear();
        search.reach(network.head[first], 0, first);
        int settled = 0;
        for (int vertex = search.next(); vertex != goal; vertex = search.next()) {
            if (vertex == Dijkstra.NONE || settled++ > limit || network.leaving.size(goal) == 1) {
                return Optional.empty();
            }
            for (int at = network.leaving.start[vertex]; at < network.leaving.start[vertex + 1]; at++) {
                int arc = network.leaving.items[at];
                if (edge(arc) != edge(first) && (network.isOpen[arc] || (!legal && network.isOpen[reverse(arc)]))) {
                    int factor = !legal && avoided.contains(edge(arc)) ? AVOIDANCE : 1;
                    search.reach(network.head[arc], search.distance(vertex) + factor * network.travel[edge(arc)], arc);
                }
            }
        }
        IntList cycle = new IntList();
        for (int arc = search.parent(goal); arc != first; arc = search.parent(network.tail(arc))) {
            cycle.add(arc);
            avoided.add(edge(arc));
        }
        cycle.add(first);
        return Optional.of(cycle.toArray());
    }

    /** A cycle, with the one-way edges whose legal way round it is. No other is sure to cover them. */
    private record Cycle(int[] arcs, Set<Integer> covers) {}
}
