package org.graphcake.algorithms.search.coarsening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.Clusters;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Interruption;
import org.graphcake.model.Workers;

/**
 * Groups the nodes of a level into small connected clusters, each node joining the neighbour it is tied to most. A large
 * level is taken in ranges of nets, side by side: two nodes that each lie within a range can only meet in the same one. The
 * nodes that lie across ranges come last.
 */
final class Clustering {
    /** Of a larger net, only so many neighbouring pins are considered. */
    private static final int PIN_WINDOW = 8;

    /** Nodes are visited in random order within blocks of this size, which keeps a large level in the cache. */
    private static final int BLOCK = 1024;

    /** A range has at least so many nets, so that few nodes lie across two where the input lists neighbours together. */
    private static final int LEAST_NETS_PER_RANGE = 50_000;

    /** Stands for the leader of a node that may not be joined: a depot, or for now one that lies across ranges. */
    private static final int HIDDEN = -2;

    /** Light clusters attract; this part of a mean node is added to each, so that worthless ones do not attract all. */
    private static final float LIGHTEST = 0.2f;

    private final Level level;
    private final ClusterRules rules;
    private final float lightest;
    private final int[] leader;
    private final float[] mass;

    /** How strongly the node in hand is tied to each cluster; 0 between nodes. */
    private final float[] tie;

    private Clustering(Level level, ClusterRules rules) {
        this.level = level;
        this.rules = rules;
        lightest = LIGHTEST / (float) level.freeCount;
        leader = new int[level.nodeCount];
        Arrays.fill(leader, Level.NOBODY);
        mass = Arrays.copyOf(level.mass, level.nodeCount);
        tie = new float[level.nodeCount];
    }

    static Clusters of(Level level, ClusterRules rules, SeededRandom random, int threads) {
        return new Clustering(level, rules).run(random, threads);
    }

    private Clusters run(SeededRandom random, int threads) {
        // A power of two, which divides evenly among the usual numbers of cores.
        int count = Integer.highestOneBit(Math.max(1, level.netCount() / LEAST_NETS_PER_RANGE));
        List<Pass> ranges = new ArrayList<>();
        while (ranges.size() < count) {
            ranges.add(new Pass(random.fork()));
        }
        Pass last = new Pass(random);
        int size = level.netCount() / count + 1;
        int[] nets = level.netsOf.items;
        int[] start = level.netsOf.start;
        for (int node = 0; node < level.freeCount; node++) {
            // A node's nets ascend, or are only two.
            int range = count == 1 ? 0 : nets[start[node]] / size;
            if (count == 1 || range == nets[start[node + 1] - 1] / size) {
                ranges.get(range).nodes.add(node);
            } else {
                leader[node] = HIDDEN;
                last.nodes.add(node);
            }
        }
        Arrays.fill(leader, level.freeCount, level.nodeCount, HIDDEN);
        Workers.map(count, threads, range -> ranges.get(range).run());
        for (int at = 0; at < last.nodes.size(); at++) {
            leader[last.nodes.get(at)] = Level.NOBODY;
        }
        last.run();
        Arrays.fill(leader, level.freeCount, level.nodeCount, Level.NOBODY);
        return Clusters.ofLeaders(leader);
    }

    /** One thread's work. */
    private final class Pass {
        private final IntList nodes = new IntList();
        private final IntList neighbours = new IntList();
        private final SeededRandom random;

        Pass(SeededRandom random) {
            this.random = random;
        }

        Pass run() {
            IntList order = new IntList();
            for (int first = 0; first < nodes.size(); first += BLOCK) {
                Interruption.check();
                for (int at = first; at < Math.min(first + BLOCK, nodes.size()); at++) {
                    if (leader[nodes.get(at)] == Level.NOBODY) {
                        order.insertAtRandom(nodes.get(at), random);
                    }
                }
                while (order.size() > 0) {
                    int node = order.removeLast();
                    if (leader[node] == Level.NOBODY) {
                        join(node);
                    }
                }
            }
            return this;
        }

        private void join(int node) {
            findNeighbours(node);
            int best = Level.NOBODY;
            float bestRating = 0;
            for (int at = 0; at < neighbours.size(); at++) {
                int cluster = neighbours.get(at);
                float rating = tie[cluster] * tie[cluster] / (mass[cluster] + lightest);
                tie[cluster] = 0;
                if (rating > bestRating && rules.allow(node, cluster, mass[cluster] + mass[node])) {
                    best = cluster;
                    bestRating = rating;
                }
            }
            if (best != Level.NOBODY) {
                leader[best] = best;
                leader[node] = best;
                mass[best] += mass[node];
                rules.merge(node, best);
            }
        }

        private void findNeighbours(int node) {
            neighbours.clear();
            int[] pins = level.pinsOf.items;
            int[] start = level.pinsOf.start;
            int[] nets = level.netsOf.items;
            int[] weight = level.netWeight;
            int[] leaders = leader;
            float[] ties = tie;
            for (int at = level.netsOf.start[node], stop = level.netsOf.start[node + 1]; at < stop; at++) {
                int net = nets[at];
                int first = start[net];
                int end = start[net + 1];
                float strength = end - first > 2 ? weight[net] / (float) (end - first - 1) : (float) weight[net];
                if (end - first > PIN_WINDOW) {
                    first += random.below(end - first - PIN_WINDOW + 1);
                    end = first + PIN_WINDOW;
                }
                for (int pin = first; pin < end; pin++) {
                    int other = pins[pin];
                    int cluster = leaders[other];
                    if (other != node && cluster != HIDDEN) {
                        cluster = cluster == Level.NOBODY ? other : cluster;
                        if (ties[cluster] == 0) {
                            neighbours.add(cluster);
                        }
                        ties[cluster] += strength;
                    }
                }
            }
        }
    }
}
