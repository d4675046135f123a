package org.graphcake.routes.search;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.graphcake.algorithms.search.annealing.Annealer;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.objective.BorderTerm;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.routes.circulation.Circulations;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.circulation.EulerTours;
import org.graphcake.routes.circulation.RouteTerm;
import org.graphcake.routes.network.Balance;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Territories;

/** A division with a circulation for each share. The two are annealed together, by the division's own annealer. */
final class Draft {
    /** The way between a share's pieces takes long to measure, so that is done only so often in a run. */
    private static final int MOST_MEASUREMENTS = 10;

    /** A measurement takes about as long as one move for each node, so a short run gets one for so many. */
    private static final int MOVES_PER_MEASUREMENT = 3;

    /** So many pushes round a cycle are proposed for each move of the border. A push takes far less time. */
    private static final int PUSHES_PER_MOVE = 2;

    /** The exponents of the balance: lenient while shares find their places, and strict at the end. */
    private static final int FIRST_EXPONENT = 3;

    private static final int LAST_EXPONENT = 6;

    /** Annealing evens out a route of up to so many times the mean. */
    private static final double OUTLIER = 1.08;

    /** Prices rise by at most this factor. Any more, and whole shares would be made of a few overpriced edges. */
    private static final double MOST_SURCHARGE = 1.6;

    final Territories territories;
    final Circulations circulations;
    final Partition partition;
    final SeededRandom random;
    private final RoadNetwork network;
    private final Balance balance;
    private final RouteTerm routes;
    private final Annealer annealer;
    private final EulerTours tours;
    private int lastMeasurement;

    /** Takes over the owners of the nodes, and the circulations of the same owners. */
    Draft(Territories territories, int[] nodeOwner, Circulations circulations, Commutes commutes, SeededRandom random) {
        this.territories = territories;
        this.circulations = circulations;
        this.random = random;
        network = territories.network;
        partition = new Partition(territories.level, nodeOwner);
        balance = new Balance(network);
        routes = new RouteTerm(circulations, commutes, balance, territories.edgeOfNode, territories.costPerPoint);
        Term objective = new Sum(new BorderTerm(partition), territories.objective.preferencesOn(partition), routes);
        annealer = new Annealer(partition, territories.constraints, objective, random);
        tours = new EulerTours(network);
    }

    /** Proposes about so many moves of the border, while the temperature falls. */
    void anneal(long moves, DoublePredicate listener) {
        lastMeasurement = 0;
        int measurements = (int) Math.min(MOST_MEASUREMENTS, moves / MOVES_PER_MEASUREMENT / partition.owner.length);
        Schedule.BORDERS.run(moves, network, listener, (work, temperature, done) -> {
            if (Schedule.rising(1, measurements, done) > lastMeasurement) {
                lastMeasurement = Schedule.rising(1, measurements, done);
                measure();
            }
            balance.rescale(routes.costs(), Schedule.rising(FIRST_EXPONENT, LAST_EXPONENT, done));
            annealer.run(work, temperature / territories.costPerPoint);
            circulations.anneal(PUSHES_PER_MOVE * work, temperature, random);
        });
        measure();
    }

    private void measure() {
        circulations.reroute();
        List<IntList> arcs = circulations.arcs();
        for (int agent = 0; agent < arcs.size(); agent++) {
            routes.setUnseen(
                    agent,
                    travel(tours.of(agent, arcs.get(agent)))
                            - travel(arcs.get(agent).toArray()));
        }
    }

    private long travel(int[] arcs) {
        return Arrays.stream(arcs)
                .mapToLong(arc -> network.travel[RoadNetwork.edge(arc)])
                .sum();
    }

    /** Returns the estimated cost of each route. */
    long[] costs() {
        return routes.costs();
    }

    boolean hasOutlier() {
        return Arrays.stream(balance.overMean(costs())).anyMatch(ratio -> ratio > OUTLIER);
    }

    /**
     * Raises the prices of the edges on the routes that stand out. At true prices such a share would only lose its ends, which
     * its route must drive anyway.
     */
    void surcharge(int[] priceOfEdge) {
        double[] ratio = balance.overMean(costs());
        for (int edge = 0; edge < priceOfEdge.length; edge++) {
            int agent = circulations.owner[edge];
            if (agent != NOBODY && ratio[agent] > OUTLIER) {
                priceOfEdge[edge] = (int) (priceOfEdge[edge] * Math.min(MOST_SURCHARGE, ratio[agent] * ratio[agent]));
            }
        }
    }

    /** Returns what is held against the draft; lower is better. */
    double rank() {
        return balance.rank(costs())
                + (double) circulations.priceOfUTurns()
                + territories.preferenceCost(partition.owner);
    }

    private record Sum(Term border, Term preferences, Term routes) implements Term {
        @Override
        public double change(Move move) {
            return border.change(move) + preferences.change(move) + routes.change(move);
        }

        @Override
        public void take(Move move) {
            preferences.take(move);
            routes.take(move);
        }
    }
}
