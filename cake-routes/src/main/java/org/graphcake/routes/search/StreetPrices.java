package org.graphcake.routes.search;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.routes.circulation.Circulations;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.network.RoadNetwork;

/** What each served edge adds to a route, roughly and whoever serves it. Shares of equal price have similar routes. */
final class StreetPrices {
    /** However far an edge lies from the yard, this part of a route is taken to be left for work. */
    private static final double LEAST_WORKING_PART = 0.1;

    private static final int HALVINGS = 30;

    private StreetPrices() {}

    /** Takes the driving from one circulation over the whole network, and raises the prices far from the starts. */
    static int[] of(RoadNetwork network, Circulations whole, Commutes commutes) {
        int[] price =
                IntStream.range(0, network.travel.length).map(network::serving).toArray();
        for (int arc : whole.arcs().get(0).toArray()) {
            price[RoadNetwork.edge(arc)] += network.travel[RoadNetwork.edge(arc)];
        }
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
