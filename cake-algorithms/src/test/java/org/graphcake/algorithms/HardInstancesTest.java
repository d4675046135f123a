package org.graphcake.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes, real networks and densities that small random instances do not reach. */
class HardInstancesTest {
    private static final List<String> ON_ANY_GRAPH = List.of(
            "iterative-divide",
            "proportional-divide",
            "adaptive-divide",
            "recursive-balance",
            "path-equal-split",
            "path-moving-knife",
            "path-growing");

    @Test
    void aPathOfAMillionEdgesNeedsNoDeepStack() {
        Generator path = Generator.of(Shape.PATH).edges(1_000_000).values(Values.EVEN);
        Instance instance = path.agents(8).generate(1);
        for (String algorithm :
                List.of("iterative-divide", "adaptive-divide", "recursive-balance", "path-equal-split")) {
            assertThat(Runs.exactly(Runs.divider(algorithm), instance).pieces()).isOne();
        }
        Instance pair = Instance.identical(instance.graph(), instance.valuation(0), 2);
        assertThat(Runs.exactly(Runs.divider("cut-and-choose"), pair).additive())
                .isEqualTo(Rational.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trails", "beatty", "ky4", "helsinki", "liechtenstein", "porto"})
    @EnabledIfEnvironmentVariable(named = "CAKE_DATA", matches = ".+", disabledReason = "CAKE_DATA is not set")
    void realNetworksAreDividedWithinTheBounds(String network) throws IOException {
        List<String> rows = Files.readAllLines(Path.of(System.getenv("CAKE_DATA"), "bench", network + ".csv"));
        Graph.Builder graph = Graph.builder();
        Valuation.Builder length = Valuation.builder("length");
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            length.set(graph.edgeCount(), Rational.parse(cells[2]));
            graph.edge(graph.vertex(cells[0]), graph.vertex(cells[1]));
        }
        Instance instance = Instance.identical(graph.build(), length.build(rows.size() - 1), 16);
        for (String algorithm : ON_ANY_GRAPH) {
            Runs.exactly(Runs.divider(algorithm), instance);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-9", "1e-25", "1e-390"})
    void valueOnAStretchTooShortForADoubleIsStillDividedFairly(String width) {
        Rational third = Rational.of(1, 3);
        Density spike = Density.steps(
                List.of(third, third.add(Rational.parse(width))),
                List.of(Rational.ONE, Rational.of(50), Rational.ZERO));
        Valuation valuation = Valuation.builder("spike")
                .set(0, spike)
                .set(1, 1, 1)
                .set(2, spike)
                .build(3);
        Instance instance = Instance.identical(Runs.graph(0, 1, 0, 2, 3, 0), valuation, 5);
        for (String algorithm : ON_ANY_GRAPH) {
            Runs.inDoubles(Runs.divider(algorithm), instance);
        }
        Runs.inDoubles(Runs.divider("star-bag-filling"), instance);
        Runs.inDoubles(Runs.divider("star-trading", Rational.of(1, 2)), instance);
    }

    @Property(tries = 50, seed = "18")
    void valuesThatFitNoLongAreDividedExactly(@ForAll long seed) {
        Graph graph =
                Generator.of(Shape.MULTIGRAPH).edges(20, 40).generate(seed).graph();
        Random random = new Random(seed);
        Valuation.Builder builder = Valuation.builder("awkward");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.set(edge, 1 + random.nextInt(1000), 1 + random.nextInt(1_000_000));
        }
        Instance instance = Instance.identical(graph, builder.build(graph.edgeCount()), 4);
        assertThat(instance.valuation(0).isScaled()).isFalse();
        for (String algorithm : ON_ANY_GRAPH) {
            Runs.exactly(Runs.divider(algorithm, Rational.of(1, 2)), instance);
        }
    }
}
