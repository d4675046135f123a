package org.graphcake.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ValuationTest {
    @Property(tries = 2000, seed = "7")
    void keepsEveryValueExactlyWhetherOrNotLongsOverflow(@ForAll long seed) {
        Random random = new Random(seed);
        int topBits = 1 + random.nextInt(63);
        int bottomBits = 1 + random.nextInt(random.nextBoolean() ? 4 : 62);
        Rational[] expected = new Rational[40];
        Arrays.fill(expected, Rational.ZERO);
        Valuation.Builder builder = Valuation.builder("any");
        for (int step = random.nextInt(30); step >= 0; step--) {
            int edge = random.nextInt(expected.length);
            long top = random.nextLong() >>> (64 - topBits);
            long bottom = 1 + (random.nextLong() >>> (64 - bottomBits));
            expected[edge] = Rational.of(top, bottom);
            if (random.nextBoolean()) {
                builder.set(edge, top, bottom);
            } else {
                builder.set(edge, expected[edge]);
            }
        }
        Valuation valuation = builder.build(expected.length);
        assertThat(IntStream.range(0, expected.length).mapToObj(valuation::value))
                .containsExactly(expected);
        assertThat(valuation.total()).isEqualTo(Arrays.stream(expected).reduce(Rational.ZERO, Rational::add));
        if (valuation.isScaled()) {
            long sum = IntStream.range(0, expected.length)
                    .mapToLong(valuation::scaledValue)
                    .reduce(0, Math::addExact);
            assertThat(Rational.of(sum, valuation.scale())).isEqualTo(valuation.total());
        }
    }

    @Test
    void decimalsStayInLongsUntilTheirSumWouldOverflow() {
        assertThat(Valuation.builder("metres")
                        .set(0, 125, 10)
                        .set(1, 3, 1000)
                        .build(2)
                        .scaledValue(0))
                .isEqualTo(12_500);
        Valuation huge = Valuation.of("huge", Long.MAX_VALUE / 3, Long.MAX_VALUE / 3, Long.MAX_VALUE);
        assertThat(huge.isScaled()).isFalse();
        assertThat(huge.total()).hasToString("15372286728091293011");
    }

    @Test
    void densitiesComeBackAsGivenWithEqualNeighboursFused() {
        Density steps = Density.steps(numbers(1, 1, 4));
        Density slope = Density.linear(List.of(Rational.of(1, 2)), numbers(0, 1, 2));
        Valuation valuation = Valuation.builder("mixed")
                .set(0, steps)
                .set(1, slope)
                .set(2, Density.steps(numbers(2, 2)))
                .set(3, steps)
                .set(3, 5, 1)
                .build(5);
        assertThat(steps.pieces()).hasSize(2);
        assertThat(slope.pieces()).hasSize(1);
        assertThat(IntStream.range(0, 5).mapToObj(valuation::density))
                .containsExactly(
                        steps,
                        slope,
                        Density.even(Rational.of(4)),
                        Density.even(Rational.of(5)),
                        Density.even(Rational.ZERO));
        assertThat(valuation.total()).isEqualTo(Rational.of(6 + 1 + 4 + 5));
        assertThat(valuation.isSloped()).isTrue();
    }

    @Test
    void valuationsEqualAfterNormalisingAreAlike() {
        Graph graph = Graph.builder().edge("a", "x", "y").edge("b", "y", "z").build();
        Rational vast = Rational.parse("1e30");
        List<Valuation> valuations = List.of(
                stepped(numbers(1, 2), Rational.of(3)),
                stepped(numbers(2, 1), Rational.of(3)),
                Valuation.of("even", 3, 3),
                stepped(numbers(5, 5, 10, 10), Rational.of(30)),
                stepped(List.of(vast.add(vast), vast), vast.multiply(Rational.of(3))),
                stepped(numbers(7, 7), Rational.of(14)),
                Valuation.of("nearly even", 1L << 40, (1L << 40) + 1));
        Instance instance = Instance.of(
                graph,
                IntStream.range(0, 7)
                        .mapToObj(at -> new Agent("agent " + at, valuations.get(at)))
                        .toList());
        assertThat(IntStream.range(0, 7).map(instance::firstAlike)).containsExactly(0, 1, 2, 0, 1, 2, 6);
    }

    @Test
    void refusesBadValuesWithTheRemedy() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Valuation.of("v", -1))
                .withMessageContaining("negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Valuation.builder("v").set(2, 1, 1).build(2))
                .withMessageContaining("numbered from 0 to 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Density.steps(List.of(Rational.ONE), numbers(1, 2)))
                .withMessageContaining("breaks must ascend");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Density.steps(List.of()))
                .withMessageContaining("give 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Agent("A", Valuation.of("v", 0)))
                .withMessageContaining("values nothing");
    }

    @Test
    void refusesValuesWhoseCommonDenominatorIsAbsurd() {
        Valuation.Builder builder = Valuation.builder("harmonic");
        IntStream.range(0, 5000).forEach(edge -> builder.set(edge, 1, edge + 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.build(5000))
                .withMessageContaining("round them");
    }

    private static Valuation stepped(List<Rational> firstEdge, Rational secondEdge) {
        return Valuation.builder("stepped")
                .set(0, Density.steps(firstEdge))
                .set(1, secondEdge)
                .build(2);
    }

    private static List<Rational> numbers(long... values) {
        return Arrays.stream(values).mapToObj(Rational::of).toList();
    }
}
