package org.graphcake.routes.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.graphcake.routes.circulation.Circulations;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.circulation.ShortCycles;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Territories;
import org.junit.jupiter.api.Test;

/** A ring a-b-c with a spur c-d, all of length 100. */
class StreetPricesTest {
    private static final Graph GRAPH = Graph.builder()
            .edge("ab", "a", "b")
            .edge("bc", "b", "c")
            .edge("ca", "c", "a")
            .edge("cd", "c", "d")
            .build();
    private static final Valuation LENGTH = Valuation.of("length", 100, 100, 100, 100);

    private static double[] prices(Roads.Builder roads) {
        RoadNetwork network =
                new RoadNetwork(Instance.identical(GRAPH, LENGTH, 2).with(roads.build()));
        Circulations whole = new Circulations(network, ShortCycles.of(network, 1), new int[4]);
        return Arrays.stream(StreetPrices.of(network, whole, new Commutes(network)))
                .mapToDouble(price -> price / network.units(Rational.ONE))
                .toArray();
    }

    @Test
    void aDeadEndCostsDouble() {
        assertThat(prices(Roads.builder(LENGTH))).containsExactly(100, 100, 100, 200);
    }

    @Test
    void aWayRoundIsChargedToTheEdgesThatForceIt() {
        Graph graph = Graph.builder()
                .edge("out", "a", "b")
                .edge("back", "b", "a")
                .edge("slip", "a", "b")
                .build();
        Valuation length = Valuation.of("length", 100, 1000, 10);
        Roads.Builder roads =
                Roads.builder(length).close(0, false).close(1, false).close(2, false);
        RoadNetwork network =
                new RoadNetwork(Instance.identical(graph, length, 1).with(roads.build()));
        Circulations whole = new Circulations(network, ShortCycles.of(network, 1), new int[3]);
        int[] prices = StreetPrices.of(network, whole, new Commutes(network));
        double unit = network.units(Rational.ONE);
        assertThat(Arrays.stream(prices).sum() / unit).isEqualTo(2110);
        assertThat(prices[1] / unit).as("the way back, which is driven twice").isLessThanOrEqualTo(1500);
    }

    @Test
    void theEdgesOfARouteThatStandsOutGetASurcharge() {
        RoadNetwork network = new RoadNetwork(Instance.identical(GRAPH, LENGTH, 2)
                .with(Roads.builder(LENGTH).uTurns(Roads.UTurns.FREE).build()));
        int[] owner = {0, 0, 0, 1};
        Draft draft = new Draft(
                new Territories(network, Settings.DEFAULT, true),
                owner.clone(),
                new Circulations(network, ShortCycles.of(network, 1), owner),
                new Commutes(network),
                new SeededRandom(1));
        int[] prices = {101, 101, 101, 101};
        draft.surcharge(prices);
        assertThat(prices).as("the ring is 1.2 times the mean").containsExactly(145, 145, 145, 101);
    }

    @Test
    void streetsFarFromTheYardCostMore() {
        double[] prices = prices(Roads.builder(LENGTH).yard(3));
        assertThat(prices[3]).isEqualTo(200);
        assertThat(prices[1]).isEqualTo(prices[2]).isGreaterThan(100).isLessThan(prices[0]);
    }
}
