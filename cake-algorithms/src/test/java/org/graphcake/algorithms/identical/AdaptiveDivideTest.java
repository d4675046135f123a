package org.graphcake.algorithms.identical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Runs;
import org.graphcake.model.Agent;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveDivideTest {
    private final Divider divider = Runs.divider("adaptive-divide");

    @Property(tries = 2000, seed = "5")
    void holdsBothBounds(@ForAll long seed) {
        Runs.inEveryArithmetic(
                divider, Generator.of(Shape.MULTIGRAPH).edges(1, 24).agents(1, 10), seed);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 2, 3/2", "3, 3, 5/3", "6, 31/8, 11/6"})
    void declaresTheBoundsOfTheorem5(int agents, String ratio, String proportionality) {
        assertThat(divider.guarantees(Tight.star(agents)))
                .containsExactly(
                        Guarantee.ratio(Rational.parse(ratio)),
                        Guarantee.proportionality(Rational.parse(proportionality)));
    }

    @Test
    void reachesItsRatioOnOneEdge() {
        Instance interval = Instance.identical(Runs.graph(0, 1), Valuation.of("length", 1), 2);
        assertThat(Runs.exactly(divider, interval).ratio()).isEqualTo(Figure.of(Rational.of(2)));
    }

    @Test
    void acceptsValuationsThatAreEqualAfterNormalisingAndNoOthers() {
        Graph graph = Runs.graph(0, 1, 1, 2);
        Agent metres = new Agent("A", Valuation.of("metres", 1000, 3000));
        Agent kilometres = new Agent("B", Valuation.of("kilometres", 1, 3));
        Agent shops = new Agent("C", Valuation.of("shops", 3, 1));
        assertThat(divider.whyNot(Instance.of(graph, List.of(metres, kilometres))))
                .isEmpty();
        assertThat(divider.whyNot(Instance.of(graph, List.of(metres, kilometres, shops))))
                .contains("the valuations of agents 'A' and 'C' differ");
    }
}
