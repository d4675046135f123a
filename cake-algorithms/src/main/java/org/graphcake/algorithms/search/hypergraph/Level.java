package org.graphcake.algorithms.search.hypergraph;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cake at one resolution, as a hypergraph. A free node is a connected part of the cake. A net is a point where nodes
 * meet, or as many such points as its weight. After the free nodes comes one worthless node for each depot, which its agent
 * can never give away: keeping her share connected then keeps it at her depot.
 */
public final class Level {
    /** The owner of a node that has none. */
    public static final int NOBODY = -1;

    /** With so many nodes a pass over them takes longer than its last per cent of border is worth. */
    private static final int LARGE = 250_000;

    /** A vertex with more edges than this is a hub, whose branches are too many to try in every grouping. */
    public static final int HUB = 32;

    public final AgentTable agents;
    public final int freeCount;
    public final int nodeCount;
    public final Incidence netsOf;
    public final Incidence pinsOf;
    public final int[] netWeight;

    /** What each node is worth to each valuation, at {@code node * valuationCount + valuation}. */
    public final float[] values;

    /** Each node's mean value over the valuations. */
    public final float[] mass;

    /** Each node's owner in the previous plan; empty without one. */
    public final int[] previous;

    /** The agent who must hold each node; empty without locks. */
    final int[] lockedTo;

    private final @Nullable Level finer;
    private final @Nullable Clusters clusters;

    /** Makes the level of the atoms. */
    Level(AgentTable agents, Nets nets, float[] values, int[] previous, int[] lockedTo) {
        this(agents, nets, values, previous, lockedTo, null, null);
    }

    private Level(
            AgentTable agents,
            Nets nets,
            float[] values,
            int[] previous,
            int[] lockedTo,
            @Nullable Level finer,
            @Nullable Clusters clusters) {
        this.agents = agents;
        this.netsOf = nets.netsOf();
        this.pinsOf = nets.pinsOf();
        this.netWeight = nets.weight();
        this.nodeCount = netsOf.rowCount;
        this.freeCount = nodeCount - agents.withDepot.length;
        this.values = values;
        this.mass = agents.valuationCount == 1 ? values : means(values, nodeCount, agents.valuationCount);
        this.previous = previous;
        this.lockedTo = lockedTo;
        this.finer = finer;
        this.clusters = clusters;
    }

    private static float[] means(float[] values, int nodeCount, int valuationCount) {
        float[] means = new float[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            for (int valuation = 0; valuation < valuationCount; valuation++) {
                means[node] += values[node * valuationCount + valuation] / (float) valuationCount;
            }
        }
        return means;
    }

    /** Returns the coarser level with a node for each cluster. */
    public Level contract(Clusters by, int threads) {
        Nets nets = Contraction.of(new Nets(netsOf, pinsOf, netWeight), by, threads);
        return new Level(
                agents, nets, by.sum(values, agents.valuationCount), by.lift(previous), by.lift(lockedTo), this, by);
    }

    public boolean isLarge() {
        return nodeCount >= LARGE;
    }

    public boolean hasHub() {
        return IntStream.range(0, netCount()).anyMatch(net -> pinsOf.size(net) > HUB);
    }

    /** Returns whether the network is a tree. It holds for the level of the atoms. */
    public boolean isTree() {
        return netCount() == freeCount + 1;
    }

    public boolean isAtoms() {
        return finer == null;
    }

    /** Returns the level that this one was contracted from. */
    public Level finer() {
        return requireNonNull(finer);
    }

    /** Returns how the nodes of {@link #finer} make up this level's. */
    public Clusters clusters() {
        return requireNonNull(clusters);
    }

    /** Returns a new array of this level's owners, given those on a finer level, which must agree within each node. */
    public int[] lift(int[] owner, Level from) {
        return from == this ? owner.clone() : clusters().lift(finer == from ? owner : finer().lift(owner, from));
    }

    /** Returns the owners of the atoms, given those of this level's nodes. */
    public int[] atomOwners(int[] owner) {
        return isAtoms() ? owner : finer().atomOwners(clusters().project(owner));
    }

    /** Returns what each share is worth to each valuation, at {@code share * valuationCount + valuation}. */
    public double[] shareValues(int[] owner) {
        return shareSums(owner, values, agents.valuationCount);
    }

    /** Adds up, for each share, the rows of a table that has one of that width for each node. */
    public double[] shareSums(int[] owner, float[] table, int width) {
        double[] sums = new double[agents.size * width];
        for (int node = 0; node < freeCount; node++) {
            for (int column = 0; column < width; column++) {
                sums[owner[node] * width + column] += table[node * width + column];
            }
        }
        return sums;
    }

    public int netCount() {
        return pinsOf.rowCount;
    }

    public boolean isDepot(int node) {
        return node >= freeCount;
    }

    /** Returns the agent who must hold the node, because it is her depot or is locked; or {@link #NOBODY}. */
    public int fixedOwner(int node) {
        if (node >= freeCount) {
            return agents.withDepot[node - freeCount];
        }
        return lockedTo.length == 0 ? NOBODY : lockedTo[node];
    }

    /** Returns whether the node can never change hands. */
    public boolean isFixed(int node) {
        return node >= freeCount || (lockedTo.length > 0 && lockedTo[node] != NOBODY);
    }

    /** Returns whether two nodes have the same previous owner and the same lock, as those of one cluster must. */
    public boolean areAlike(int node, int other) {
        return (previous.length == 0 || previous[node] == previous[other])
                && (lockedTo.length == 0 || lockedTo[node] == lockedTo[other]);
    }

    /** Returns the net at the depot that stands at this index of {@link AgentTable#withDepot}. */
    public int depotNet(int index) {
        return netsOf.items[netsOf.start[freeCount + index]];
    }

    public double meanNetWeight() {
        long sum = 0;
        for (int net = 0; net < netCount(); net++) {
            sum += netWeight[net];
        }
        return Math.max(1, (double) sum / Math.max(1, netCount()));
    }

    /** Returns the mean node as a fraction of the mean share. */
    public double grain() {
        return (double) agents.size / freeCount;
    }

    /** Estimates the border of a good partition, as if the network were of roads and this level's nodes its edges. */
    public double typicalBorder() {
        return agents.size + Math.sqrt((double) agents.size * freeCount) / 3;
    }
}
