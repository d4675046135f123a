package org.graphcake.routes.circulation;

import static org.graphcake.routes.network.RoadNetwork.edge;
import static org.graphcake.routes.network.RoadNetwork.isForward;

import java.util.Arrays;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Interruption;
import org.graphcake.routes.network.Dijkstra;
import org.graphcake.routes.network.RoadNetwork;

/**
 * Lays out a share's travel anew: from each vertex where its services end, to the nearest where one begins. Pushes round
 * short cycles cannot do that, and would leave the detours that a motorway's edges bring with them when they change hands.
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

    /** Does that for each share whose circulation it shortens. */
    void run() {
        IntList[] edgesOf = circulations.edgesOfShares();
        for (int share = 0; share < edgesOf.length; share++) {
            Interruption.check();
            long before = circulations.cost[share];
            circulations.begin();
            if (!reroute(share, edgesOf[share].toArray())
                    || circulations.cost[share] + circulations.priceNewUTurns() >= before) {
                circulations.undo();
            }
        }
    }

    /** Returns false if some service has no way on. */
    private boolean reroute(int share, int[] edges) {
        for (int edge : edges) {
            int flow = circulations.flows.get(share, edge);
            int served = network.isTwoWay(edge) ? Integer.signum(flow) : network.isOpen[2 * edge] ? 1 : -1;
            int kept = (circulations.owner[edge] == share && network.services(edge) == 1) ? served : 0;
            circulations.drive(share, edge, kept - flow);
            surplus[network.graph.to(edge)] += kept;
            surplus[network.graph.from(edge)] -= kept;
        }
        boolean isClosed = true;
        for (int end = 0; end < 2 * edges.length; end++) {
            int vertex = network.head[2 * edges[end / 2] + end % 2];
            while (isClosed && surplus[vertex] > 0) {
                isClosed = driveOn(share, vertex);
            }
        }
        if (!isClosed) {
            Arrays.fill(surplus, 0);
        }
        return isClosed;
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
            circulations.drive(share, edge(search.parent(vertex)), isForward(search.parent(vertex)) ? 1 : -1);
        }
        return true;
    }
}
