package org.graphcake.io.internal.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.io.Outcomes.verified;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
    /** Each agent holds one edge of a random multigraph, in which up to some fifty meet at a vertex. */
    @ParameterizedTest
    @ValueSource(ints = {2, 20, 21, 45, 200, 201, 3000})
    void neighboursNeverHaveTheSameColour(int agents) {
        Random random = new Random(agents);
        Graph.Builder builder = Graph.builder();
        int vertices = Math.max(1, agents / 12);
        for (int edge = 0; edge < agents; edge++) {
            builder.edge(
                    builder.vertex("v" + edge % vertices),
                    builder.vertex("v" + (edge < vertices ? edge + 1 : random.nextInt(vertices))));
        }
        Graph graph = builder.build();
        List<String> colours = Palette.of(verified(instance(graph, agents), edgeEach(agents)));
        assertThat(colours).allMatch(colour -> colour.matches("#[0-9a-f]{6}"));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int at = vertex;
            assertThat(IntStream.range(0, graph.degree(at))
                            .map(index -> graph.incidentEdge(at, index))
                            .distinct()
                            .mapToObj(colours::get))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void sharesThatMeetAtCutsDifferAndThePaletteSuffices() {
        int agents = 500;
        List<Share> shares = new ArrayList<>();
        for (int part = 0; part < agents; part++) {
            shares.add(Share.builder()
                    .add(0, Rational.of(part, agents), Rational.of(part + 1, agents))
                    .build());
        }
        List<String> colours = Palette.of(verified(instance(path(1), agents), Allocation.of(shares)));
        for (int agent = 1; agent < agents; agent++) {
            assertThat(colours.get(agent)).isNotEqualTo(colours.get(agent - 1));
        }
        assertThat(colours.stream().distinct()).hasSize(20);
    }

    @Test
    void thoseWhoStayKeepTheirColours() {
        Graph path = path(8);
        List<Share> shares = new ArrayList<>(List.of(Share.ofEdges(0, 1, 2)));
        IntStream.range(3, 8).forEach(edge -> shares.add(Share.ofEdges(edge)));
        List<String> before = Palette.of(verified(instance(path, 6), Allocation.of(shares)));

        List<Share> withNewcomers = new ArrayList<>(shares);
        withNewcomers.addAll(List.of(Share.EMPTY, Share.EMPTY));
        Instance grown = instance(path, 8).with(Plan.NONE.withPrevious(Allocation.of(withNewcomers)));
        assertThat(Palette.of(verified(grown, edgeEach(8))))
                .startsWith(before.toArray(String[]::new))
                .doesNotHaveDuplicates();

        Allocation stayers = Allocation.of(shares.subList(0, 5));
        Instance shrunk = instance(path, 5).with(Plan.NONE.withPrevious(stayers, Map.of("6", shares.get(5))));
        assertThat(Palette.of(verified(shrunk, edgeEach(5)))).isEqualTo(before);
    }

    private static Graph path(int edges) {
        Graph.Builder path = Graph.builder();
        for (int edge = 0; edge < edges; edge++) {
            path.edge(path.vertex("v" + edge), path.vertex("v" + (edge + 1)));
        }
        return path.build();
    }

    private static Instance instance(Graph graph, int agents) {
        return Instance.identical(graph, Valuation.builder("v").set(0, 1, 1).build(graph.edgeCount()), agents);
    }

    private static Allocation edgeEach(int agents) {
        return Allocation.of(IntStream.range(0, agents).mapToObj(Share::ofEdges).toList());
    }
}
