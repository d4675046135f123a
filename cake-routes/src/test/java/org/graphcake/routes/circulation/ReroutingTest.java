package org.graphcake.routes.circulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.graphcake.routes.Networks;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.WholeEdges;
import org.junit.jupiter.api.Test;

class ReroutingTest {
    @Test
    void aDetourThatServesNothingIsDropped() {
        Instance town = Networks.town(5, 2, 1);
        RoadNetwork network = new RoadNetwork(town);
        int[] owner = new int[network.travel.length];
        owner[0] = 1;
        Circulations circulations = new Circulations(network, ShortCycles.of(network, 1), owner);
        long thereAndBack = 2L * network.travel[0];
        assertThat(circulations.cost[1]).isEqualTo(thereAndBack);

        // The second share also drives all that the first one does.
        for (int arc : circulations.arcs().get(0).toArray()) {
            circulations.drive(1, arc, 1);
        }
        assertThat(circulations.cost[1]).isGreaterThan(10 * thereAndBack);
        circulations.reroute();
        assertThat(circulations.cost[1]).isEqualTo(thereAndBack);
    }

    @Test
    void theWayBackFromAMotorwayBecomesTheShortestInACity() {
        int side = 60;
        Graph.Builder builder = Graph.builder().edge("motorway", "0,0", "0," + side);
        for (int line = 0; line <= side; line++) {
            for (int at = 0; at < side; at++) {
                builder.edge("east " + line + "," + at, line + "," + at, line + "," + (at + 1));
                builder.edge("south " + at + "," + line, at + "," + line, (at + 1) + "," + line);
            }
        }
        Graph city = builder.build();
        Valuation length = Valuation.of(
                "length", LongStream.generate(() -> 1).limit(city.edgeCount()).toArray());
        Roads.Builder roads = Roads.builder(length).uTurns(Roads.UTurns.FREE).close(0, false);
        RoadNetwork network =
                new RoadNetwork(Instance.identical(city, length, 1000).with(roads.build()));
        int[] owner = new int[city.edgeCount()];
        Arrays.fill(owner, 1, owner.length, WholeEdges.NOBODY);
        Circulations circulations = new Circulations(network, ShortCycles.of(network, 1), owner);
        long shortest = (side + 1L) * network.travel[0];

        // One round of the city's edge turns the straight way back into one along the three other sides.
        for (int at = 0; at < side; at++) {
            circulations.drive(0, arc(city, "east 0," + at, true), 1);
            circulations.drive(0, arc(city, "south " + at + "," + side, true), 1);
            circulations.drive(0, arc(city, "east " + side + "," + at, false), 1);
            circulations.drive(0, arc(city, "south " + at + ",0", false), 1);
        }
        assertThat(circulations.cost[0]).isGreaterThan(2 * shortest);
        circulations.reroute();
        assertThat(circulations.cost[0]).isEqualTo(shortest);
    }

    private static int arc(Graph graph, String edge, boolean isForward) {
        return RoadNetwork.arc(graph.findEdge(edge).orElseThrow(), isForward);
    }
}
