package org.graphcake.algorithms.search;

/**
 * The cake at one resolution, as a hypergraph. A node is a connected lump of cake. A net is a point where nodes meet, or
 * as many such points as its weight. After the lumps comes one worthless node for each depot, which its agent can never
 * give away: keeping her share connected then keeps it at her depot.
 */
final class Level {
    final Team team;
    final int lumpCount;
    final int nodeCount;
    final Incidence netsOf;
    final Incidence pinsOf;
    final int[] netWeight;

    /** What each node is worth to each taste, at {@code node * tasteCount + taste}. */
    final float[] values;

    /** Each node's mean value over the tastes. */
    final float[] mass;

    Level(Team team, Incidence netsOf, Incidence pinsOf, int[] netWeight, float[] values) {
        this.team = team;
        this.nodeCount = netsOf.rowCount;
        this.lumpCount = nodeCount - team.based.length;
        this.netsOf = netsOf;
        this.pinsOf = pinsOf;
        this.netWeight = netWeight;
        this.values = values;
        this.mass = team.tasteCount == 1 ? values : means(values, nodeCount, team.tasteCount);
    }

    private static float[] means(float[] values, int nodeCount, int tasteCount) {
        float[] means = new float[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            for (int taste = 0; taste < tasteCount; taste++) {
                means[node] += values[node * tasteCount + taste] / (float) tasteCount;
            }
        }
        return means;
    }

    int netCount() {
        return pinsOf.rowCount;
    }

    boolean isDepot(int node) {
        return node >= lumpCount;
    }

    /** Returns the net at the depot that stands at this index of {@link Team#based}. */
    int depotNet(int index) {
        return netsOf.items[netsOf.start[lumpCount + index]];
    }

    double meanNetWeight() {
        long sum = 0;
        for (int net = 0; net < netCount(); net++) {
            sum += netWeight[net];
        }
        return Math.max(1, (double) sum / Math.max(1, netCount()));
    }

    /** Returns the mean lump as a fraction of the mean share. */
    double grain() {
        return (double) team.size / lumpCount;
    }
}
