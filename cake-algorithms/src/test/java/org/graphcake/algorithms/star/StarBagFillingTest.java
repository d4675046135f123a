package org.graphcake.algorithms.star;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Runs;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.junit.jupiter.api.Test;

class StarBagFillingTest {
    private static final List<Shape> STARS = List.of(Shape.STAR, Shape.SPIDER, Shape.PATH);

    private final Divider divider = Runs.divider("star-bag-filling");

    @Property(tries = 2000, seed = "8")
    void holdsRatioTwo(@ForAll long seed, @ForAll @IntRange(max = 2) int shape) {
        Runs.inEveryArithmetic(
                divider, Generator.of(STARS.get(shape)).edges(1, 16).agents(1, 9), seed);
    }

    @Test
    void meetsTheOptimumOnTheTightInstances() {
        for (Instance instance : Tight.all()) {
            assertThat(divider.guarantees(instance)).containsExactly(Guarantee.parse("ratio<=2"));
            assertThat(Runs.exactly(divider, instance).ratio()).isEqualTo(Figure.of(Rational.of(2)));
        }
        assertThat(Runs.exactly(divider, Tight.star(2)).additive()).isEqualTo(Rational.of(1, 3));
    }

    @Test
    void leavesNoWorthlessLegBehind() {
        Instance instance = Instance.identical(Runs.graph(0, 1, 2, 0, 0, 3), Valuation.of("length", 1, 1, 0), 2);
        assertThat(Runs.exactly(divider, instance).ratio()).isEqualTo(Figure.of(Rational.ONE));
    }

    @Test
    void saysWhyAGraphIsNoStar() {
        assertThat(whyNot(Runs.graph(0, 1, 1, 0))).contains("the graph has a cycle");
        assertThat(whyNot(Runs.graph(0, 0))).contains("the graph has a cycle");
        assertThat(whyNot(Runs.graph(0, 1, 0, 2, 0, 3, 3, 4, 3, 5)))
                .contains("the graph branches at both 'v0' and 'v3'");
    }

    private Optional<String> whyNot(Graph graph) {
        return divider.whyNot(
                Instance.identical(graph, Valuation.builder("any").set(0, 1, 1).build(graph.edgeCount()), 2));
    }
}
