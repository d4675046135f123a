package org.graphcake.routes.circulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphcake.model.Instance;
import org.graphcake.routes.Networks;
import org.graphcake.routes.network.RoadNetwork;
import org.junit.jupiter.api.Test;

class ReroutingTest {
    @Test
    void aDetourThatServesNothingIsDropped() {
        Instance town = Networks.town(5, 2, 1);
        RoadNetwork network = new RoadNetwork(town);
        int[] owner = new int[network.travel.length];
        owner[0] = 1;
        Circulations circulations = new Circulations(network, ShortCycles.of(network), owner);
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
}
