package org.graphcake.algorithms.search.initial;

import java.util.stream.IntStream;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.ConnectivityCheck;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;

/** Starts the shares that are empty, which annealing cannot do. */
public final class EmptyShareSeeding {
    private EmptyShareSeeding() {}

    /** Gives each empty share a node from the largest share that can spare one, or after a previous plan from a well-placed one. */
    public static void seed(Partition partition, Constraints constraints, SeededRandom random) {
        Level level = partition.level;
        if (IntStream.range(0, level.agents.size).allMatch(agent -> partition.nodeCount(agent) > 0)) {
            return;
        }
        ConnectivityCheck connectivity = new ConnectivityCheck(partition);
        double[] filled = filled(partition);
        ShareAdjacency adjacency = level.previous.length == 0 ? null : new ShareAdjacency(partition);
        for (int agent = 0; agent < level.agents.size; agent++) {
            while (partition.nodeCount(agent) == 0) {
                int donor = 0;
                for (int other = 1; other < filled.length; other++) {
                    donor = filled[other] > filled[donor] ? other : donor;
                }
                if (filled[donor] == Double.NEGATIVE_INFINITY) {
                    return;
                }
                donor = adjacency == null ? donor : adjacency.siteForNewcomer(donor, filled, random);
                // Counting the donor as having given her due spreads the seeds over the large shares.
                filled[donor] = seed(partition, constraints, connectivity, donor, agent, random)
                        ? filled[donor] - level.agents.scale[donor] / level.agents.scale[agent]
                        : Double.NEGATIVE_INFINITY;
                if (partition.nodeCount(agent) > 0) {
                    // She may have been passed over while empty, and can now be a donor herself.
                    filled[agent] = 0;
                }
            }
        }
    }

    private static boolean seed(
            Partition partition,
            Constraints constraints,
            ConnectivityCheck connectivity,
            int donor,
            int agent,
            SeededRandom random) {
        Level level = partition.level;
        IntList nodes = new IntList();
        for (int node = 0; node < level.freeCount; node++) {
            if (partition.owner[node] == donor && constraints.allows(level, node, agent)) {
                nodes.add(node);
            }
        }
        int offset = random.below(nodes.size());
        for (int step = 0; step < nodes.size(); step++) {
            int node = nodes.get((offset + step) % nodes.size());
            if (connectivity.canLeave(node, Integer.MAX_VALUE)
                    && constraints.allows(level, connectivity.cutOff(), agent)) {
                partition.move(node, agent);
                for (int at = 0; at < connectivity.cutOff().size(); at++) {
                    partition.move(connectivity.cutOff().get(at), agent);
                }
                return true;
            }
        }
        return false;
    }

    private static double[] filled(Partition partition) {
        Level level = partition.level;
        double[] filled = new double[level.agents.size];
        for (int node = 0; node < level.freeCount; node++) {
            filled[partition.owner[node]] += level.mass[node] * level.agents.scale[partition.owner[node]];
        }
        return filled;
    }
}
