package org.graphcake.routes.circulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.model.Instance;
import org.graphcake.model.Roads;
import org.graphcake.routes.Networks;
import org.graphcake.routes.network.Balance;
import org.graphcake.routes.network.RoadNetwork;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks random moves through the term, and checks each against costs that are worked out anew from the arcs. */
class RouteTermTest {
    private static final int AGENTS = 3;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachChangeMatchesARecomputation(boolean bothWays) {
        Instance town = Networks.town(7, AGENTS, 3);
        Roads.Builder roads = town.roads().orElseThrow().toBuilder();
        RoadNetwork network = new RoadNetwork(town.with(
                roads.yard(0).uTurns(Roads.UTurns.AVOID).bothWays(bothWays).build()));
        int[] edges = IntStream.range(0, network.travel.length).toArray();
        int[] owner =
                Arrays.stream(edges).map(edge -> edge * AGENTS / edges.length).toArray();
        Circulations circulations = new Circulations(network, ShortCycles.of(network, 1), owner);
        Commutes commutes = new Commutes(network);
        Balance balance = new Balance(network);
        RouteTerm term = new RouteTerm(circulations, commutes, balance, edges, 1);
        balance.rescale(term.costs(), 3);
        SeededRandom random = new SeededRandom(1);
        Move move = new Move();
        for (int step = 0; step < 500; step++) {
            int edge = random.below(edges.length);
            move.start(edge, owner[edge], (owner[edge] + 1 + random.below(AGENTS - 1)) % AGENTS);
            double before = price(circulations, commutes, balance);
            double change = term.change(move);
            assertThat(price(circulations, commutes, balance)).isEqualTo(before);
            term.take(move);
            double need = balance.needOfWork(move.taker(), term.costs()[move.taker()])
                    - balance.needOfWork(move.giver(), term.costs()[move.giver()]);
            assertThat(price(circulations, commutes, balance) - before - network.service[edge] * need)
                    .isCloseTo(change, within(1e-9 * before));
            circulations.anneal(20, network.meanTravel / 2, random);
        }
    }

    private static double price(Circulations circulations, Commutes commutes, Balance balance) {
        RoadNetwork network = circulations.network;
        double price = circulations.priceOfUTurns();
        for (int agent = 0; agent < AGENTS; agent++) {
            int share = agent;
            int[] surplus = new int[network.graph.vertexCount()];
            long cost = IntStream.range(0, network.travel.length)
                    .filter(edge -> circulations.owner[edge] == share)
                    .map(edge -> commutes.cost(share, edge))
                    .min()
                    .orElseThrow();
            for (int arc : circulations.arcs().get(agent).toArray()) {
                assertThat(network.isOpen[arc]).isTrue();
                surplus[network.head[arc]]++;
                surplus[network.tail(arc)]--;
                cost += network.travel[RoadNetwork.edge(arc)];
            }
            assertThat(surplus).containsOnly(0);
            price += balance.price(agent, cost);
        }
        return price;
    }
}
