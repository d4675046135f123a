package org.graphcake.algorithms.search.coarsening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Clusters;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Interruption;

/** Contracts a level again and again, until only a few nodes a share are left. */
public final class Coarsening {
    /** Enough nodes on the coarsest level to balance the shares roughly, and few enough to move whole districts. */
    public static final int NODES_PER_SHARE = 25;

    /** A few agents still need this many nodes to choose where their border runs. */
    private static final int LEAST_NODES = 150;

    /** No cluster outweighs so many mean nodes of the coarsest level. */
    private static final double HEAVIEST = 2;

    /** A level that keeps more than this part of the nodes is not worth its time. */
    private static final double LEAST_SHRINKING = 0.9;

    /** Once a level keeps more than this part, most cells of an overlay are single nodes, and may be merged in turn. */
    private static final double LEAST_SHRINKING_IN_OVERLAY = 0.6;

    /** So many hops from a depot, a cluster may weigh this times their square, in mean nodes of the finest level. */
    private static final float GROWTH_NEAR_DEPOT = 0.25f;

    private Coarsening() {}

    /**
     * Returns the coarsest level. No node of it lies across a border of the first of these partitions of the finest. The
     * borders of the others are kept on the finer levels, for as long as they leave enough to merge.
     */
    public static Level of(Level finest, List<int[]> partitions, SeededRandom random, int threads) {
        AgentTable agents = finest.agents;
        int wanted = Math.max(LEAST_NODES, (int) (NODES_PER_SHARE / agents.smallDue()));
        float heaviest = (float) (HEAVIEST / wanted);
        float[] limits = agents.withDepot.length == 0 ? new float[0] : limitsNearDepots(finest);
        List<int[]> owners = new ArrayList<>(partitions);
        Level level = finest;
        while (level.freeCount > wanted) {
            Interruption.check();
            ClusterRules rules = new ClusterRules(level, owners, heaviest, limits);
            Clusters clusters = level.isAtoms() && level.isLarge()
                    ? StarClustering.of(level, rules)
                    : Clustering.of(level, rules, random, threads);
            if (owners.size() > 1 && clusters.count() > LEAST_SHRINKING_IN_OVERLAY * level.nodeCount) {
                owners.subList(1, owners.size()).clear();
                continue;
            }
            if (clusters.count() > LEAST_SHRINKING * level.nodeCount
                    || clusters.count() - agents.withDepot.length < 2 * agents.size) {
                break;
            }
            owners.replaceAll(clusters::lift);
            limits = least(limits, clusters);
            level = level.contract(clusters, threads);
        }
        return level;
    }

    /**
     * Returns how heavy a cluster each node may be part of. Clusters stay small near depots, or one of them would wall in
     * the agents who start from a common yard or close together.
     */
    private static float[] limitsNearDepots(Level level) {
        float[] limits = new float[level.nodeCount];
        Arrays.fill(limits, Float.MAX_VALUE);
        int[] hops = new int[level.netCount()];
        IntList queue = new IntList();
        for (int index = 0; index < level.agents.withDepot.length; index++) {
            hops[level.depotNet(index)] = 1;
            queue.add(level.depotNet(index));
        }
        for (int head = 0; head < queue.size(); head++) {
            int net = queue.get(head);
            float near = hops[net] == 1
                    ? -1
                    : GROWTH_NEAR_DEPOT * (float) hops[net] * (float) hops[net] / (float) level.freeCount;
            for (int pin = level.pinsOf.start[net]; pin < level.pinsOf.start[net + 1]; pin++) {
                int node = level.pinsOf.items[pin];
                limits[node] = Math.min(limits[node], near);
                for (int at = level.netsOf.start[node]; at < level.netsOf.start[node + 1]; at++) {
                    if (hops[level.netsOf.items[at]] == 0) {
                        hops[level.netsOf.items[at]] = hops[net] + 1;
                        queue.add(level.netsOf.items[at]);
                    }
                }
            }
        }
        return limits;
    }

    private static float[] least(float[] fine, Clusters clusters) {
        float[] coarse = new float[fine.length == 0 ? 0 : clusters.count()];
        Arrays.fill(coarse, Float.MAX_VALUE);
        for (int node = 0; node < fine.length; node++) {
            coarse[clusters.of()[node]] = Math.min(coarse[clusters.of()[node]], fine[node]);
        }
        return coarse;
    }
}
