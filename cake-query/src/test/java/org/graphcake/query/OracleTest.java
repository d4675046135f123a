package org.graphcake.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OracleTest {
    private static final Segment EDGE = Segment.whole(0);

    /** Fifths of the edge worth 0, 1, 0, 3 and 0, beside an edge worth 4. */
    private static final Instance GAPPED =
            Cakes.path(Density.steps(Cakes.numbers(0, 1, 0, 3, 0)), Density.even(Rational.of(4)));

    @ParameterizedTest
    @CsvSource({
        "FROM, 0, 0", "FROM, 1/16, 3/10", "FROM, 1/8, 2/5", "FROM, 1/2, 4/5",
        "TO, 0, 1", "TO, 1/8, 11/15", "TO, 3/8, 3/5", "TO, 1/2, 1/5"
    })
    void cutStopsAtTheFirstPointFromEitherEnd(End start, String value, String position) {
        Rational wanted = Rational.parse(value);
        assertThat(Oracle.of(GAPPED, Arithmetic.exact()).cut(0, EDGE, start, wanted))
                .contains(Rational.parse(position));
    }

    @Test
    void cutIsAbsentWhenTheSegmentIsWorthTooLittle() {
        Oracle<Rational> oracle = Oracle.of(GAPPED, Arithmetic.exact());
        Segment worthless = new Segment(0, Rational.of(2, 5), Rational.of(3, 5));
        assertThat(oracle.cut(0, EDGE, End.FROM, Rational.of(1, 2).add(Rational.parse("1e-30"))))
                .isEmpty();
        assertThat(oracle.cut(0, worthless, End.TO, Rational.parse("1e-30"))).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> oracle.cut(0, EDGE, End.FROM, Rational.of(-1)));
    }

    @Test
    void valuesAreNormalised() {
        Share share = Share.builder()
                .addEdge(1)
                .add(0, Rational.ZERO, Rational.of(7, 10))
                .build();
        assertThat(Oracle.of(GAPPED, Arithmetic.exact()).eval(1, share)).isEqualTo(Rational.of(13, 16));
        assertThat(Oracle.of(GAPPED, Arithmetic.doubles()).eval(1, share)).isCloseTo(13 / 16.0, within(1e-15));
    }

    @Property(tries = 2000, seed = "1")
    void evalUndoesCutExactlyAndNoEarlierPointWould(@ForAll long seed, @ForAll End start) {
        Random random = new Random(seed);
        Oracle<Rational> oracle = Oracle.of(randomEdge(random, false), Arithmetic.exact());
        Segment segment = randomSegment(random);
        Rational value = oracle.eval(0, segment).multiply(Rational.of(1 + random.nextInt(6), 6));
        Assume.that(value.signum() > 0);
        Rational mark = oracle.cut(0, segment, start, value).orElseThrow();
        Rational earlier = mark.add(Rational.parse(start == End.FROM ? "-1e-20" : "1e-20"));
        assertThat(oracle.eval(0, Segment.between(0, start.of(segment), mark))).isEqualTo(value);
        assertThat(oracle.eval(0, Segment.between(0, start.of(segment), earlier)))
                .isLessThan(value);
    }

    @Property(tries = 2000, seed = "2")
    void inDoublesCutSucceedsWheneverEvalSaysSo(@ForAll long seed, @ForAll End start, @ForAll boolean sloped) {
        Random random = new Random(seed);
        Oracle<Double> oracle = Oracle.of(randomEdge(random, sloped), Arithmetic.doubles());
        Segment segment = randomSegment(random);
        double value = oracle.eval(0, segment) * ((1 + random.nextInt(3)) / 3.0);
        Assume.that(value > 0);
        Rational mark = oracle.cut(0, segment, start, value).orElseThrow();
        assertThat(mark).isBetween(segment.from(), segment.to());
        assertThat(oracle.eval(0, Segment.between(0, start.of(segment), mark))).isCloseTo(value, within(1e-14));
    }

    @Test
    void aSlopeHasIrrationalCutsAndNeedsDoubles() {
        Instance ramp = Cakes.path(Density.linear(List.of(), Cakes.numbers(0, 2)));
        Oracle<Double> oracle = Oracle.of(ramp, Arithmetic.doubles());
        assertThat(oracle.eval(0, new Segment(0, Rational.ZERO, Rational.of(1, 2))))
                .isEqualTo(0.25);
        for (End start : End.values()) {
            assertThat(oracle.cut(0, EDGE, start, 0.5).orElseThrow().doubleValue())
                    .isCloseTo(Math.sqrt(0.5), within(1e-15));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Oracle.of(ramp, Arithmetic.exact()))
                .withMessageContaining("compute in doubles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-6", "1e-25", "1e-390"})
    void doublesCutInsideAStepHoweverShort(String width) {
        Rational third = Rational.of(1, 3);
        Instance spike =
                Cakes.path(Density.steps(List.of(third, third.add(Rational.parse(width))), Cakes.numbers(0, 1, 0)));
        for (End start : End.values()) {
            Rational mark = Oracle.of(spike, Arithmetic.doubles())
                    .cut(0, EDGE, start, 0.3)
                    .orElseThrow();
            Rational passed = Oracle.of(spike, Arithmetic.exact()).eval(0, Segment.between(0, start.of(EDGE), mark));
            assertThat(passed.doubleValue()).isCloseTo(0.3, within(1e-14));
        }
    }

    @Test
    void theTwoZerosOfDoublesAreEqual() {
        assertThat(Arithmetic.doubles().compare(-0.0, 0.0)).isZero();
    }

    private static Instance randomEdge(Random random, boolean sloped) {
        List<Rational> heights =
                Cakes.numbers(random.longs(sloped ? 5 : 4, 0, 3).toArray());
        List<Rational> breaks = List.of(Rational.of(1, 7), Rational.of(1, 3), Rational.of(3, 4));
        return Cakes.path(
                sloped ? Density.linear(breaks, heights) : Density.steps(breaks, heights), Density.even(Rational.ONE));
    }

    private static Segment randomSegment(Random random) {
        int from = random.nextInt(12);
        return new Segment(0, Rational.of(from, 12), Rational.of(from + 1 + random.nextInt(12 - from), 12));
    }
}
