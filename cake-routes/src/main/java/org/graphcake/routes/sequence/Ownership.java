package org.graphcake.routes.sequence;

import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.routes.network.Junctions;
import org.graphcake.routes.network.Territories;

/** What the division's own constraints and terms say about who serves which edge. It follows the changes of one search. */
public final class Ownership {
    final Junctions junctions;

    /** What shape, broken streets and change cost at present, as driving. */
    double total;

    private final Territories territories;
    private final Partition partition;
    private final Term preferences;
    private final Move move = new Move();

    public Ownership(Territories territories, int[] nodeOwner) {
        this.territories = territories;
        partition = new Partition(territories.level, nodeOwner.clone());
        preferences = territories.objective.preferencesOn(partition);
        total = territories.preferenceCost(nodeOwner);
        junctions = new Junctions(territories.network);
    }

    /** Returns whether the agent may serve the edge, whose owner is another. */
    boolean allows(int edge, int agent) {
        return territories.allows(territories.nodeOfEdge[edge], agent);
    }

    /** Gives the edge to the agent, and returns what that adds to the total. */
    double hand(int edge, int agent) {
        int node = territories.nodeOfEdge[edge];
        move.start(node, partition.owner[node], agent);
        double change = territories.costPerPoint * preferences.change(move);
        preferences.take(move);
        partition.move(node, agent);
        total += change;
        return change;
    }
}
