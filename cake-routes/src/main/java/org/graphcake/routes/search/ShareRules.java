package org.graphcake.routes.search;

import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.routes.network.Junctions;
import org.graphcake.routes.sequence.Ownership;

/** Answers the tours' questions about owners from the division's own constraints and terms. */
final class ShareRules implements Ownership {
    private final Territories territories;
    private final Partition partition;
    private final Term preferences;
    private final double costPerPoint;
    private final boolean scattered;
    private final Move move = new Move();
    private final Junctions junctions;
    private double total;

    ShareRules(Territories territories, int[] nodeOwner, double costPerPoint) {
        this.territories = territories;
        this.costPerPoint = costPerPoint;
        partition = new Partition(territories.level, nodeOwner.clone());
        preferences = territories.objective.preferencesOn(partition);
        total = territories.objective.preferenceCost(territories.level, nodeOwner);
        scattered = territories.network.roads.scattered();
        junctions = new Junctions(territories.network);
    }

    @Override
    public boolean allows(int edge, int agent) {
        return territories.constraints.allows(territories.level, territories.nodeOfEdge[edge], agent);
    }

    @Override
    public boolean adjoin(int edge, int other) {
        return scattered || junctions.meet(edge, other);
    }

    @Override
    public boolean isShare(int agent, IntList edges) {
        return junctions.isShare(agent, edges);
    }

    @Override
    public double hand(int edge, int agent) {
        int node = territories.nodeOfEdge[edge];
        move.start(node, partition.owner[node], agent);
        double change = preferences.change(move);
        preferences.take(move);
        partition.move(node, agent);
        total += change;
        return costPerPoint * change;
    }

    @Override
    public double total() {
        return costPerPoint * total;
    }
}
