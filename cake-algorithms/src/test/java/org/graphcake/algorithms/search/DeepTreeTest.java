package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.graphcake.algorithms.Divider;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeepTreeTest {
    private static final int EDGES = 100_000;

    /** Each vertex hangs from one of the last few that has fewer than four edges, so paths are thousands of edges long. */
    @ParameterizedTest
    @ValueSource(ints = {10, 50})
    void theSearchMeetsTheBound(int choices) {
        Random random = new Random(1);
        Graph.Builder graph = Graph.builder();
        int[] degree = new int[EDGES + 1];
        for (int vertex = 1; vertex <= EDGES; vertex++) {
            int parent;
            do {
                parent = vertex - 1 - random.nextInt(Math.min(vertex, choices));
            } while (degree[parent] == 4);
            degree[parent]++;
            degree[vertex]++;
            graph.edge(graph.vertex(parent), graph.vertex(vertex));
        }
        Instance tree = Instance.identical(
                graph.build(),
                Valuation.of("length", random.longs(EDGES, 1, 101).toArray()),
                32);
        Report report = Verifier.verify(tree, Divider.auto().divide(tree).allocation());
        double bound = report.lowerBound().orElseThrow().ratio().doubleValue();
        assertThat(bound).isGreaterThan(1.001);
        assertThat(report.ratio().doubleValue()).isBetween(bound, bound * 1.00001);
    }
}
