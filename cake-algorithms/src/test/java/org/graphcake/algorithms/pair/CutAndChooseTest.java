package org.graphcake.algorithms.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;

class CutAndChooseTest {
    private final Divider divider = Runs.divider("cut-and-choose");

    @Property(tries = 2000, seed = "15")
    void holdsItsRatio(@ForAll long seed) {
        Runs.inEveryArithmetic(
                divider, Generator.of(Shape.MULTIGRAPH).edges(1, 16).agents(2).differing(), seed);
    }

    @Property(tries = 1000, seed = "16")
    void declaresNoEnvyExactlyWhereOneMoreEdgeLeavesNoBridge(@ForAll long seed) {
        Instance instance =
                Generator.of(Shape.MULTIGRAPH).edges(1, 10).agents(2).generate(seed);
        assertThat(divider.guarantees(instance))
                .containsExactly(Guarantee.ratio(Rational.of(isAlmostBridgeless(instance.graph()) ? 1 : 2)));
    }

    @Property(tries = 2000, seed = "17")
    void everyPrefixAndSuffixOfTheLabellingIsConnected(@ForAll long seed) {
        Optional<PathLayout> labelling = ContiguousLabelling.of(Generator.of(Shape.MULTIGRAPH)
                .edges(1, 20)
                .values(Values.UNIT)
                .generate(seed)
                .graph());
        Assume.that(labelling.isPresent());
        PathLayout layout = labelling.orElseThrow();
        Set<Integer> earlier = new HashSet<>(Set.of(layout.tail(0)));
        Set<Integer> later = new HashSet<>(Set.of(layout.head(layout.size() - 1)));
        for (int place = 0; place < layout.size(); place++) {
            int mirror = layout.size() - 1 - place;
            assertThat(earlier).contains(layout.tail(place));
            assertThat(later).contains(layout.head(mirror));
            earlier.add(layout.head(place));
            later.add(layout.tail(mirror));
        }
    }

    @Test
    void meetsTheOptimumOnThreeEqualEdges() {
        Report report = Runs.exactly(divider, Tight.star(2));
        assertThat(report.ratio()).isEqualTo(Figure.of(Rational.of(2)));
        assertThat(report.additive()).isEqualTo(Rational.of(1, 3));
    }

    @Test
    void needsTwoAgents() {
        assertThat(divider.whyNot(Tight.star(3))).contains("there are 3 agents");
    }

    private static boolean isAlmostBridgeless(Graph graph) {
        int vertices = graph.vertexCount();
        return IntStream.range(0, vertices * vertices)
                .anyMatch(pair -> IntStream.range(0, graph.edgeCount())
                        .allMatch(removed -> staysConnected(graph, removed, pair / vertices, pair % vertices)));
    }

    private static boolean staysConnected(Graph graph, int removed, int addedFrom, int addedTo) {
        Graph.Builder changed = Graph.builder();
        IntStream.range(0, graph.vertexCount()).forEach(vertex -> changed.vertex(graph.vertexId(vertex)));
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            changed.edge(edge == removed ? addedFrom : graph.from(edge), edge == removed ? addedTo : graph.to(edge));
        }
        return Arrays.stream(changed.build().components()).allMatch(component -> component == 0);
    }
}
