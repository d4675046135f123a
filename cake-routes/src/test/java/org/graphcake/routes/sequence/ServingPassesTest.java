package org.graphcake.routes.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.junit.jupiter.api.Test;

class ServingPassesTest {
    /** The main street is edges 0 to 2, from a to d. The walk drives its middle alone, and later the whole of it. */
    private static BitSet serving(boolean named) {
        Graph.Builder builder = Graph.builder();
        for (String ends : "ab bc cd xb cx xa dx".split(" ")) {
            builder.edge(builder.vertex(ends.substring(0, 1)), builder.vertex(ends.substring(1)));
        }
        Graph graph = builder.build();
        Geography.Builder map = Geography.builder(graph);
        IntStream.range(0, graph.vertexCount()).forEach(vertex -> map.vertex(vertex, vertex, vertex % 2));
        IntStream.range(0, graph.edgeCount()).forEach(edge -> map.street(edge, Math.max(2, edge)));
        Valuation lengths = Valuation.of("length", 1, 1, 1, 1, 1, 1, 1);
        Instance instance = Instance.identical(graph, lengths, 1)
                .with(Roads.builder(lengths).build());
        Tasks tasks = new Tasks(new RoadNetwork(named ? instance.with(map.build()) : instance));
        BitSet due = new BitSet();
        due.set(0, tasks.count);
        int[] walk = IntStream.of(3, 1, 4, 5, 0, 1, 2, 6)
                .map(edge -> RoadNetwork.arc(edge, true))
                .toArray();
        return ServingPasses.choose(tasks, walk, due);
    }

    @Test
    void aStreetIsServedInOneGo() {
        assertThat(serving(true).stream()).containsExactly(0, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void withoutStreetsTheFirstPassServes() {
        assertThat(serving(false).stream()).containsExactly(0, 1, 2, 3, 4, 6, 7);
    }
}
