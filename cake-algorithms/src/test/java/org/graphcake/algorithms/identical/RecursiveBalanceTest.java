package org.graphcake.algorithms.identical;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphcake.algorithms.Runs;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.junit.jupiter.api.Test;

class RecursiveBalanceTest {
    private static final Generator ANY =
            Generator.of(Shape.MULTIGRAPH).edges(1, 30).agents(1, 12);

    @Property(tries = 2000, seed = "6")
    void holdsItsRatio(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int digits) {
        Rational epsilon = Rational.parse("1e-" + digits);
        Runs.inEveryArithmetic(Runs.divider("recursive-balance", epsilon), ANY, seed);
    }

    @Property(tries = 100, seed = "7")
    void holdsItsRatioForManyAgents(@ForAll long seed, @ForAll Shape shape) {
        Generator crowded = Generator.of(shape).edges(1, 200).agents(20, 60);
        Runs.inEveryArithmetic(Runs.divider("recursive-balance"), crowded, seed);
    }

    @Test
    void declaresTwoPlusEpsilon() {
        assertThat(Runs.divider("recursive-balance", Rational.of(1, 100)).guarantees(Tight.star(3)))
                .containsExactly(Guarantee.parse("ratio<=2.01"));
    }
}
