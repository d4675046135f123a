package org.graphcake.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Test
    void loopsAndParallelEdgesAreOrdinary() {
        Graph graph = Graph.builder()
                .edge("a", "x", "y")
                .edge("b", "y", "x")
                .edge("loop", "y", "y")
                .build();
        int y = graph.findVertex("y").orElseThrow();
        assertThat(IntStream.range(0, graph.degree(y)).map(index -> graph.incidentEdge(y, index)))
                .containsExactly(0, 1, 2, 2);
        assertThat(graph.opposite(1, y)).isZero();
        assertThat(graph.opposite(2, y)).isEqualTo(y);
        assertThat(graph.vertexAt(graph.pointAt(y))).hasValue(y);
        assertThat(graph.vertexAt(new Point(0, Rational.of(1, 2)))).isEmpty();
        assertThat(graph.findEdge("c")).isEmpty();
    }

    @Test
    void componentsAreNumberedByTheirFirstVertices() {
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, 6).forEach(vertex -> builder.vertex("v" + vertex));
        Graph graph = builder.edge(5, 4).edge(3, 1).edge(4, 0).build();
        assertThat(graph.components()).containsExactly(0, 1, 2, 1, 0, 0);
    }

    @Test
    void refusesRepeatedAndEmptyIdsAndASecondBuild() {
        Graph.Builder builder = Graph.builder().edge("2", "x", "y");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.edge("2", "y", "z"))
                .withMessageContaining("'2' stands twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.vertex(""))
                .withMessageContaining("0 characters");
        assertThat(builder.build().edgeCount()).isOne();
        assertThatIllegalStateException().isThrownBy(builder::build);
    }

    @Property(tries = 500, seed = "6")
    void labelsBehaveLikeAListOfDistinctStrings(@ForAll long seed) {
        Random random = new Random(seed);
        Labels labels = new Labels();
        List<String> plain = new ArrayList<>();
        int counted = random.nextInt(70);
        for (int step = 1; step <= 200; step++) {
            int small = random.nextInt(100);
            List<String> forms = List.of(
                    "" + small,
                    "0" + small,
                    "-" + small,
                    "v" + small,
                    "" + ((long) small << 40),
                    "99999999999999999" + small);
            String id = step <= counted ? "" + step : forms.get(random.nextInt(forms.size()));
            if (!plain.contains(id)) {
                plain.add(id);
            }
            assertThat(labels.intern(id)).isEqualTo(plain.indexOf(id));
        }
        labels.finish();
        assertThat(IntStream.range(0, labels.size()).mapToObj(labels::get).toList())
                .isEqualTo(plain);
        for (int small = 0; small < 100; small++) {
            for (String id : List.of("" + small, "v" + small, "-" + small, "" + ((long) small << 40))) {
                assertThat(labels.find(id)).isEqualTo(plain.indexOf(id));
            }
        }
    }

    @Property(tries = 200, seed = "7")
    void denseNumbersKeepTheirIndicesAsTheTableGrows(@ForAll long seed) {
        Random random = new Random(seed);
        Labels labels = new Labels();
        List<Long> plain = new ArrayList<>();
        int spread = 1 + random.nextInt(40);
        for (int step = 0; step < 600; step++) {
            long id = random.nextInt(400) == 0 ? random.nextInt(5000) : step / 3 + random.nextInt(spread);
            if (!plain.contains(id)) {
                plain.add(id);
            }
            assertThat(labels.intern(id)).isEqualTo(plain.indexOf(id));
        }
    }

    @Test
    void textIdsSurviveManyPagesAndAnyScript() {
        List<String> ids = IntStream.range(0, 20_000)
                .mapToObj(id -> (id % 7000 == 6999 ? "\u6771" : "n") + id)
                .toList();
        Graph.Builder builder = Graph.builder();
        ids.forEach(id -> builder.edge(id, ids.get(0), id));
        Graph graph = builder.build();
        assertThat(IntStream.range(0, ids.size()).mapToObj(graph::edgeId).toList())
                .isEqualTo(ids);
        assertThat(ids.stream()
                        .mapToInt(id -> graph.findVertex(id).orElseThrow())
                        .toArray())
                .isEqualTo(IntStream.range(0, ids.size()).toArray());
        assertThat(graph.findVertex("n20000")).isEmpty();
    }

    @Test
    void textIdsWithOneHashStayApart() {
        Labels labels = new Labels();
        // A leading zero character leaves the hash as it is.
        List<String> ids = List.of("a", "\0a", "\0\0a");
        assertThat(ids.stream().map(labels::intern)).containsExactly(0, 1, 2);
        assertThat(labels.code(1)).isEqualTo(labels.code(0));
        labels.finish();
        assertThat(ids.stream().map(labels::find)).containsExactly(0, 1, 2);
    }

    @Test
    void anIdGivenAsANumberIsTheSameAsItsText() {
        Graph.Builder builder = Graph.builder();
        for (long id : new long[] {1, 0, -5, 1L << 40, Long.MAX_VALUE}) {
            assertThat(builder.vertex(id)).isEqualTo(builder.vertex(Long.toString(id)));
            builder.edge(id, 0, builder.vertex(id));
        }
        Graph graph = builder.build();
        assertThat(IntStream.range(0, 5).mapToLong(graph::numericEdgeId)).containsExactly(1L, 0L, -1L, 1L << 40, -1L);
        assertThat(graph.findEdge("-5")).hasValue(2);
    }
}
