package org.graphcake.routes.search;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.routes.circulation.Circulations;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.circulation.EulerTours;
import org.graphcake.routes.network.RoadNetwork;

/** What each served edge adds to a route, roughly and whoever serves it. Shares of equal price have similar routes. */
final class StreetPrices {
    /** However far an edge lies from the yard, this part of a route is taken to be left for work. */
    private static final double LEAST_WORKING_PART = 0.1;

    private static final int HALVINGS = 30;

    private StreetPrices() {}

    /** Takes the driving from circulations that cover the served edges, and raises the prices far from the starts. */
    static int[] of(RoadNetwork network, Circulations circulations, Commutes commutes) {
        int[] price = withTravel(network, circulations);
        int[] commute = IntStream.range(0, price.length).map(commutes::least).toArray();
        // The longer the way there, the less of a route is left for work. Find the route at which the agents just
        // suffice.
        double tooShort = 0;
        double route = Arrays.stream(price).asDoubleStream().sum()
                + Arrays.stream(commute).max().orElse(0);
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (tooShort + route) / 2;
            double work = IntStream.range(0, price.length)
                    .mapToDouble(edge -> raised(price[edge], commute[edge], middle))
                    .sum();
            boolean suffices = work <= middle * network.instance.agentCount();
            route = suffices ? middle : route;
            tooShort = suffices ? tooShort : middle;
        }
        double found = route;
        Arrays.setAll(price, edge -> (int) raised(price[edge], commute[edge], found));
        return price;
    }

    /**
     * Returns each edge's service with the travel that it causes. A share's own two-way edge, such as a dead end, bears the
     * travel along it. Other travel is halved between the services before and after it: a slip road forces a long way round
     * on whoever serves it, wherever that way leads.
     */
    private static int[] withTravel(RoadNetwork network, Circulations circulations) {
        int[] price = new int[network.travel.length];
        int[] passes = new int[price.length];
        EulerTours tours = new EulerTours(network);
        List<IntList> arcs = circulations.arcs();
        for (int agent = 0; agent < arcs.size(); agent++) {
            // The ways from a start and back are the commute, which is priced apart.
            boolean isRing = network.start(agent) == RoadNetwork.ANYWHERE;
            int last = NOBODY;
            int travel = 0;
            for (int arc : tours.of(agent, arcs.get(agent))) {
                int edge = RoadNetwork.edge(arc);
                boolean isOwn = circulations.owner[edge] == agent;
                if (isOwn && passes[edge]++ < network.services(edge)) {
                    int half = (last != NOBODY || isRing) ? travel / 2 : 0;
                    price[last == NOBODY ? edge : last] += half;
                    price[edge] += network.service[edge] + half;
                    last = edge;
                    travel = 0;
                } else if (isOwn && network.isTwoWay(edge)) {
                    price[edge] += network.travel[edge];
                } else {
                    travel += network.travel[edge];
                }
            }
            if (isRing && last != NOBODY) {
                price[last] += travel;
            }
        }
        return price;
    }

    /** Scales the prices within each previous share to add up to its route, so that a plan that is even stays put. */
    static int[] fittedTo(Circulations previous, int[] prices, Commutes commutes) {
        double[] priced = new double[previous.cost.length];
        int[] commute = new int[priced.length];
        Arrays.fill(commute, Integer.MAX_VALUE);
        for (int edge = 0; edge < prices.length; edge++) {
            int agent = previous.owner[edge];
            if (agent != NOBODY) {
                priced[agent] += prices[edge];
                commute[agent] = Math.min(commute[agent], commutes.cost(agent, edge));
            }
        }
        return IntStream.range(0, prices.length)
                .map(edge -> {
                    int agent = previous.owner[edge];
                    return (agent == NOBODY || priced[agent] == 0)
                            ? prices[edge]
                            : (int) (prices[edge] / priced[agent] * (double) (previous.cost[agent] + commute[agent]));
                })
                .toArray();
    }

    private static double raised(int price, int commute, double route) {
        return commute == 0 ? price : price / Math.max(LEAST_WORKING_PART, 1 - commute / route);
    }
}
