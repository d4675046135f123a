package org.graphcake.algorithms.star;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Runs;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.junit.jupiter.api.Test;

class StarTradingTest {
    private static final List<Shape> STARS = List.of(Shape.STAR, Shape.SPIDER, Shape.PATH);

    private final Divider divider = Runs.divider("star-trading", Rational.of(9, 10));

    @Property(tries = 1000, seed = "9")
    void holdsItsRatio(@ForAll long seed, @ForAll @IntRange(max = 2) int shape) {
        Runs.inEveryArithmetic(
                divider, Generator.of(STARS.get(shape)).edges(1, 7).agents(1, 4).valuations(3), seed);
    }

    @Property(tries = 20, seed = "10")
    void holdsATighterRatio(@ForAll long seed) {
        Generator stars = Generator.of(Shape.STAR).edges(3, 10).agents(2, 6).differing();
        Runs.inEveryArithmetic(Runs.divider("star-trading"), stars, seed);
    }

    @Test
    void declaresThreePlusEpsilon() {
        assertThat(divider.guarantees(Tight.star(2))).containsExactly(Guarantee.parse("ratio<=3.9"));
    }
}
