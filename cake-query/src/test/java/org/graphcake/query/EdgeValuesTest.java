package org.graphcake.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.junit.jupiter.api.Test;

class EdgeValuesTest {
    @Property(tries = 300, seed = "3")
    void sumsAndRunsAgreeWithSingleQueries(@ForAll long seed, @ForAll boolean fitsLongs, @ForAll boolean ownOracle) {
        Random random = new Random(seed);
        Density[] edges = new Density[1 + random.nextInt(50)];
        Arrays.setAll(edges, edge -> Density.even(Rational.of(random.nextInt(5), 10)));
        edges[0] = Density.even(fitsLongs ? Rational.ONE : Rational.parse("1.0000000000000000000001"));
        Instance instance = Cakes.path(edges);
        assertThat(instance.valuation(0).isScaled()).isEqualTo(fitsLongs);
        Oracle<Rational> oracle = Oracle.of(instance, Arithmetic.exact());
        EdgeValues<Rational> values = (ownOracle ? segmentsOnly(oracle) : oracle).evalEdges(0, edges.length);

        List<Integer> order = IntStream.range(-3, edges.length).boxed().collect(Collectors.toList());
        Collections.shuffle(order, random);
        int[] list = Ints.toArray(order);
        int start = random.nextInt(list.length);
        int end = start + random.nextInt(list.length - start + 1);
        int[] real = Arrays.stream(list, start, end).filter(edge -> edge >= 0).toArray();
        Rational expected = Arrays.stream(real)
                .mapToObj(edge -> instance.valuation(0).value(edge))
                .reduce(Rational.ZERO, Rational::add)
                .divide(instance.valuation(0).total());

        assertThat(values.runs(list).value(start, end)).isEqualTo(expected);
        assertThat(values.runs(list).approximate(start, end)).isCloseTo(expected.doubleValue(), within(1e-12));
        assertThat(values.sum(real, 0, real.length)).isEqualTo(expected);
        assertThat(segmentsOnly(oracle).eval(0, Share.ofEdges(real))).isEqualTo(expected);
        assertThat(values.approximate(0)).isCloseTo(values.value(0).doubleValue(), within(1e-15));
    }

    @Test
    void valuesBeyondTheRangeOfDoublesAreNormalisedFirst() {
        Instance instance = Cakes.path(Density.even(Rational.parse("1e350")), Density.even(Rational.parse("3e350")));
        EdgeValues<Double> values = Oracle.of(instance, Arithmetic.doubles()).evalEdges(0, 2);
        assertThat(values.value(0)).isEqualTo(0.25);
        assertThat(values.approximate(1)).isEqualTo(0.75);
    }

    private static Oracle<Rational> segmentsOnly(Oracle<Rational> source) {
        return new Oracle<>() {
            @Override
            public Arithmetic<Rational> arithmetic() {
                return source.arithmetic();
            }

            @Override
            public Rational eval(int agent, Segment segment) {
                return source.eval(agent, segment);
            }

            @Override
            public Optional<Rational> cut(int agent, Segment segment, End start, Rational value) {
                throw new AssertionError("values of edges need no CUT");
            }
        };
    }
}
