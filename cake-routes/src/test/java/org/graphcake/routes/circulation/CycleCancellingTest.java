package org.graphcake.routes.circulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.graphcake.model.Instance;
import org.graphcake.routes.Networks;
import org.graphcake.routes.network.RoadNetwork;
import org.junit.jupiter.api.Test;

class CycleCancellingTest {
    private static final int SHARES = 3;

    @Test
    void withBothWaysEachShareEndsAtAFlowOfLeastCost() {
        int improvable = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Instance town = Networks.town(9, SHARES, seed);
            RoadNetwork network = new RoadNetwork(town.with(
                    town.roads().orElseThrow().toBuilder().bothWays(true).build()));
            int[] owner =
                    new Random(seed).ints(network.travel.length, 0, SHARES).toArray();
            Circulations circulations = new Circulations(network, ShortCycles.of(network, 1), owner);

            improvable += hasNegativeCycle(circulations, 0) ? 1 : 0;

            circulations.reroute();

            assertThat(IntStream.range(0, SHARES))
                    .as("seed %d", seed)
                    .noneMatch(share -> hasNegativeCycle(circulations, share));
        }
        assertThat(improvable)
                .as("towns in which the short cycles are not the best")
                .isPositive();
    }

    /** Without a negative cycle, distances settle in fewer rounds than there are vertices. */
    private static boolean hasNegativeCycle(Circulations circulations, int share) {
        RoadNetwork network = circulations.network;
        long[] distance = new long[network.graph.vertexCount()];
        boolean changed = true;
        for (int round = 0; round <= distance.length && changed; round++) {
            changed = false;
            for (int arc = 0; arc < network.head.length; arc++) {
                long further = distance[network.tail(arc)] + circulations.costOfMore(share, arc, 1);
                changed |= further < distance[network.head[arc]];
                distance[network.head[arc]] = Math.min(distance[network.head[arc]], further);
            }
        }
        return changed;
    }
}
