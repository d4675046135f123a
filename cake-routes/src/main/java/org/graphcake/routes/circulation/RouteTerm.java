package org.graphcake.routes.circulation;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.routes.network.Balance;

/** The routes as a term of the division's annealing: a move hands its edges over, and mends the two circulations. */
public final class RouteTerm implements Term {
    private final Circulations circulations;
    private final Balance balance;
    private final int[] edgeOfNode;
    private final double costPerPoint;
    private final int[] servedCount;

    private final Commutes commutes;
    private final int[] gate;

    /** The service of the edges that the last move handed over. */
    private double serviceHanded;

    /** For each share, what its route costs beyond its circulation and the way to its gate, such as joining its pieces. */
    private final long[] unseen;

    /**
     * Follows a partition whose nodes are edges.
     *
     * @param costPerPoint how much driving is as bad as a point of border
     */
    public RouteTerm(
            Circulations circulations, Commutes commutes, Balance balance, int[] edgeOfNode, double costPerPoint) {
        this.circulations = circulations;
        this.balance = balance;
        this.edgeOfNode = edgeOfNode;
        this.costPerPoint = costPerPoint;
        unseen = new long[circulations.cost.length];
        this.commutes = commutes;
        gate = new int[unseen.length];
        Arrays.setAll(gate, share -> commutes.gate(share, Commutes.NO_GATE, circulations.owner));
        servedCount = new int[unseen.length];
        for (int share : circulations.owner) {
            if (share != NOBODY) {
                servedCount[share]++;
            }
        }
    }

    /** Says what the share's route costs beyond its circulation. */
    public void setUnseen(int share, long cost) {
        unseen[share] = cost - commutes.cost(share, gate[share]);
    }

    /** Returns the estimated cost of each route. */
    public long[] costs() {
        long[] costs = new long[unseen.length];
        Arrays.setAll(costs, this::cost);
        return costs;
    }

    @Override
    public double change(Move move) {
        double before = price(move.giver()) + price(move.taker());
        int giversGate = gate[move.giver()];
        int takersGate = gate[move.taker()];
        boolean leavesWork = handOver(move) < servedCount[move.giver()];
        double change = price(move.giver()) + price(move.taker()) - before + (double) circulations.priceNewUTurns();
        change += serviceHanded * (need(move.giver()) - need(move.taker()));
        circulations.undo();
        gate[move.giver()] = giversGate;
        gate[move.taker()] = takersGate;
        return leavesWork ? change / costPerPoint : Double.POSITIVE_INFINITY;
    }

    @Override
    public void take(Move move) {
        int handed = handOver(move);
        circulations.priceNewUTurns();
        servedCount[move.giver()] -= handed;
        servedCount[move.taker()] += handed;
    }

    /** Returns how many served edges changed hands. */
    private int handOver(Move move) {
        circulations.begin();
        int handed = 0;
        serviceHanded = 0;
        for (int index = 0; index < move.size(); index++) {
            int edge = edgeOfNode[move.node(index)];
            if (circulations.owner[edge] != NOBODY) {
                circulations.handOver(edge, move.taker());
                gate[move.taker()] = commutes.gateWith(move.taker(), gate[move.taker()], edge);
                handed++;
                serviceHanded += circulations.network.service[edge];
            }
        }
        gate[move.giver()] = commutes.gate(move.giver(), gate[move.giver()], circulations.owner);
        return handed;
    }

    private double price(int share) {
        return balance.price(share, cost(share));
    }

    private double need(int share) {
        return balance.needOfWork(share, cost(share));
    }

    private long cost(int share) {
        return circulations.cost[share] + commutes.cost(share, gate[share]) + unseen[share];
    }
}
