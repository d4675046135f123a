package org.graphcake.routes.circulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphcake.routes.network.RoadNetwork;

/**
 * The way from each agent's start to a served edge and back. A route must drive that much to reach the nearest edge of its
 * share, which is called its gate. Trials on several threads share this.
 */
public final class Commutes {
    /** The gate of an agent who has no start, or no edge. */
    static final int NO_GATE = -1;

    private final Table[] tables;
    private final Map<Integer, Table> ofStart = new HashMap<>();

    public Commutes(RoadNetwork network) {
        tables = new Table[network.instance.agentCount()];
        Arrays.setAll(tables, agent -> ofStart.computeIfAbsent(network.start(agent), start -> table(network, start)));
    }

    private static Table table(RoadNetwork network, int start) {
        int[] cost = new int[network.graph.edgeCount()];
        if (start == RoadNetwork.ANYWHERE) {
            return new Table(cost, new long[0]);
        }
        int[] out = network.distances(start, true);
        int[] back = network.distances(start, false);
        Arrays.setAll(cost, edge -> {
            int from = network.graph.from(edge);
            int to = network.graph.to(edge);
            return Math.min(out[from] + back[from], out[to] + back[to]);
        });
        long[] nearestFirst = IntStream.range(0, cost.length)
                .filter(network.roads::isServed)
                .mapToLong(edge -> key(cost, edge))
                .sorted()
                .toArray();
        return new Table(cost, nearestFirst);
    }

    private static long key(int[] cost, int edge) {
        return (long) cost[edge] << 32 | edge;
    }

    /** Returns the way to an edge and back; 0 for an agent without a start. */
    public int cost(int agent, int edge) {
        return edge == NO_GATE ? 0 : tables[agent].cost[edge];
    }

    /** Returns the way to an edge and back from the nearest start. */
    public int least(int edge) {
        return ofStart.values().stream()
                .mapToInt(table -> table.cost[edge])
                .min()
                .orElseThrow();
    }

    /** Returns the agent's gate after she has gained an edge. */
    int gateWith(int agent, int gate, int gained) {
        int[] cost = tables[agent].cost;
        return (gate != NO_GATE && key(cost, gained) < key(cost, gate)) ? gained : gate;
    }

    /** Returns the agent's gate under these owners. It must be no nearer than the former one, if there was one. */
    int gate(int agent, int former, int[] owner) {
        if (former != NO_GATE && owner[former] == agent) {
            return former;
        }
        long[] keys = tables[agent].nearestFirst;
        int at = former == NO_GATE ? 0 : Arrays.binarySearch(keys, key(tables[agent].cost, former));
        while (at < keys.length && owner[(int) keys[at]] != agent) {
            at++;
        }
        return at < keys.length ? (int) keys[at] : NO_GATE;
    }

    private record Table(int[] cost, long[] nearestFirst) {}
}
