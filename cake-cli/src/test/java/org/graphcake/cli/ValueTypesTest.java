package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Outcome;
import org.graphcake.io.Planning;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Allocation;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ValueTypesTest {
    /** Each makes a new value every time, and another one for another number. */
    static Stream<IntFunction<Object>> makers() {
        return Stream.of(
                n -> Graph.builder().edge("a", "x", "y" + n).build(),
                n -> Valuation.of("v", n, 3 - n),
                n -> Valuation.of("v", n, n),
                n -> Valuation.builder("v")
                        .set(0, Density.steps(List.of(Rational.of(n), Rational.of(3 - n))))
                        .build(1),
                n -> Plan.NONE.withDepot(0, n),
                n -> Plan.NONE.withBalance(Valuation.of("v", n)).withLock(0, Share.ofEdges(0)),
                n -> Generator.of(Shape.TREE).edges(n),
                n -> Generator.of(Shape.TREE).differing().generate(n),
                n -> Problem.of(Tight.star(2)).with(Settings.DEFAULT.withSeed(n)),
                n -> PathLayout.rootedAt(Tight.star(2).graph(), n),
                n -> Divider.using("iterative-divide").divide(Tight.star(n + 1)),
                n -> Verifier.verify(Tight.star(2), Allocation.of(Share.ofEdges(0), Share.ofEdges(n))),
                n -> LowerBound.of(Instance.identical(Tight.star(2).graph(), Valuation.of("v", 9, 9, 9 + n), 2)),
                n -> ReadOptions.builder().agents(n).build(),
                n -> ReadOptions.builder()
                        .agent("a" + n, "x")
                        .agent("a" + (3 - n), "x")
                        .build(),
                n -> Planning.NONE.withPoints("homes", Path.of(n + ".csv")),
                n -> village(2).withNotes(List.of("note " + n)),
                n -> village(n).instance(),
                n -> Outcome.of(
                                village(2),
                                Allocation.of(),
                                Verifier.verify(village(2).instance(), Allocation.of()))
                        .withQueries(n, 0));
    }

    private static Network village(int agents) {
        return NetworkReader.read(
                Path.of("../examples/village.csv"),
                ReadOptions.builder().agents(agents).build());
    }

    @ParameterizedTest(name = "[{index}]")
    @MethodSource("makers")
    void comparesAndPrintsByValue(IntFunction<Object> make) {
        assertThat(make.apply(1))
                .isEqualTo(make.apply(1))
                .hasSameHashCodeAs(make.apply(1))
                .hasToString(make.apply(1).toString())
                .isNotEqualTo(make.apply(2));
    }

    @Test
    void optionsPrintOnlyWhatWasGiven() {
        assertThat(Planning.NONE.withBalance("homes")).hasToString("Planning[balance=homes]");
    }
}
