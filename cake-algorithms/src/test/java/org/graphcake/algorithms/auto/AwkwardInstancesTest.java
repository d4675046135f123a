package org.graphcake.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.model.Agent;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of instance on which annealing alone falls far short. */
class AwkwardInstancesTest {
    private static final Divider AUTO = Runs.divider("auto").with(Settings.DEFAULT.withEffort(0.3));

    private static Figure ratio(Instance instance) {
        Report report = Verifier.verify(instance, AUTO.divide(instance).allocation());
        assertThat(report.isValid()).isTrue();
        return report.ratio();
    }

    private static Valuation stretched(String name, int times, long... values) {
        return Valuation.of(
                name,
                IntStream.range(0, times * values.length)
                        .mapToLong(edge -> values[edge / times])
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void reachesFromADepotToTheOnlyEdgesThatAnAgentWants(int times) {
        Graph path = Runs.graph(IntStream.range(0, 4 * times)
                .flatMap(edge -> IntStream.of(edge, edge + 1))
                .toArray());
        List<Agent> agents = List.of(
                new Agent("A", stretched("a", times, 1, 0, 0, 0)), new Agent("B", stretched("b", times, 0, 0, 5, 6)));
        assertThat(ratio(Instance.of(path, agents).with(Plan.NONE.withDepot(0, 3 * times))))
                .isEqualTo(Figure.of(Rational.ONE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 1_000_000})
    void givesTinyWeightsTinyShares(int weight) {
        Instance grid = Generator.of(Shape.GRID)
                .edges(100)
                .agents(3)
                .values(Values.EVEN)
                .generate(1);
        assertThat(ratio(grid.with(Plan.NONE.withWeights(1, weight, weight)))).isEqualTo(Figure.of(Rational.ONE));
    }

    @Test
    void fairnessComesBeforeKeepingTwoLinesOfAStreetTogether() {
        // Two side streets at each end of a street that is drawn as edges 2 and 3.
        Graph graph = Runs.graph(0, 1, 1, 2, 1, 3, 3, 4, 4, 5, 4, 6);
        Geography.Builder map = Geography.builder(graph);
        IntStream.range(0, 7).forEach(vertex -> map.vertex(vertex, 100 * vertex, 100 * (vertex % 2)));
        IntStream.range(0, 6).forEach(edge -> map.street(edge, edge == 3 ? 2 : edge));
        Instance bare = Instance.identical(graph, Valuation.of("v", 7, 11, 14, 14, 7, 11), 2)
                .with(Plan.NONE.withWholeEdges());
        assertThat(ratio(bare)).isEqualTo(Figure.of(Rational.ONE));
        assertThat(ratio(bare.with(map.build()))).isEqualTo(Figure.of(Rational.ONE));
    }

    @Test
    void swapsWholeEdgesToSuitTheWeights() {
        Instance triangle = Instance.identical(Runs.graph(0, 1, 1, 2, 2, 0), Valuation.of("v", 5, 41, 93), 3);
        assertThat(ratio(triangle.with(Plan.NONE.withWeights(1, 3, 1).withWholeEdges())))
                .isEqualTo(Figure.of(Rational.of(41, 5)));
        // Too many agents for branch and bound: the edges are worth 1 to 12, and so are the weights, shuffled.
        Graph tree = Generator.of(Shape.TREE).edges(12).generate(0).graph();
        double[] weights =
                IntStream.range(0, 12).mapToDouble(agent -> 1 + agent * 5 % 12).toArray();
        Instance many = Instance.identical(
                tree, Valuation.of("v", LongStream.rangeClosed(1, 12).toArray()), 12);
        assertThat(ratio(many.with(Plan.NONE.withWeights(weights).withWholeEdges())))
                .isEqualTo(Figure.of(Rational.ONE));
    }
}
