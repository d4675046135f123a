package org.graphcake.routes.circulation;

import java.util.Arrays;
import org.graphcake.routes.network.Dijkstra;
import org.graphcake.routes.network.RoadNetwork;

/**
 * Lays out a share's travel anew: from each vertex where its services end, to the nearest where one begins. That removes the
 * detours which a motorway's edges leave behind when they change hands, and which are too long for {@link CycleCancelling}.
 */
final class Rerouting {
    private final Circulations circulations;
    private final RoadNetwork network;
    private final Dijkstra search;

    /** For each vertex, how often the present share's services arrive there, less how often they leave. */
    private final int[] surplus;

    Rerouting(Circulations circulations) {
        this.circulations = circulations;
        network = circulations.network;
        search = new Dijkstra(network.graph.vertexCount());
        surplus = new int[network.graph.vertexCount()];
    }

    /** Works on the share that drives these arcs, and leaves it as it was unless that shortens it. */
    void run(int share, int[] arcs) {
        long before = circulations.cost[share];
        circulations.begin();
        int[] edges = Arrays.stream(arcs).map(RoadNetwork::edge).distinct().toArray();
        if (!reroute(share, edges) || circulations.cost[share] + circulations.priceNewUTurns() >= before) {
            circulations.undo();
        }
    }

    /** Returns false if some service has no way on. */
    private boolean reroute(int share, int[] edges) {
        for (int edge : edges) {
            int flow = circulations.flows.get(share, edge);
            int kept = (circulations.owner[edge] == share && network.services(edge) == 1) ? Integer.signum(flow) : 0;
            circulations.drive(share, RoadNetwork.arc(edge, true), kept - flow);
            surplus[network.graph.to(edge)] += kept;
            surplus[network.graph.from(edge)] -= kept;
        }
        for (int end = 0; end < 2 * edges.length; end++) {
            int vertex = network.head[2 * edges[end / 2] + end % 2];
            while (surplus[vertex] > 0) {
                if (!driveOn(share, vertex)) {
                    Arrays.fill(surplus, 0);
                    return false;
                }
            }
        }
        return true;
    }

    private boolean driveOn(int share, int from) {
        search.clear();
        search.reach(from, 0, Dijkstra.NONE);
        int vertex = search.next();
        for (; vertex != Dijkstra.NONE && surplus[vertex] >= 0; vertex = search.next()) {
            network.relax(search, vertex, true);
        }
        if (vertex == Dijkstra.NONE) {
            return false;
        }
        surplus[from]--;
        surplus[vertex]++;
        for (; vertex != from; vertex = network.tail(search.parent(vertex))) {
            circulations.drive(share, search.parent(vertex), 1);
        }
        return true;
    }
}
