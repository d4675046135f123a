package org.graphcake.verify.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
    @ParameterizedTest
    @EnumSource(Shape.class)
    void aFamilyCoversItsOwnInstancesAndOnlyMultigraphsCoverCycles(Shape shape) {
        Generator family = Generator.of(shape).edges(5, 12).noise(Rational.of(1, 5));
        for (int seed = 0; seed < 20; seed++) {
            assertThat(family.covers(family.generate(seed))).isTrue();
            assertThat(family.covers(Generator.cycles().edges(5, 12).generate(seed)))
                    .isEqualTo(shape == Shape.MULTIGRAPH);
        }
    }

    @Test
    void noiseLeavesEachAgentHerOwnValuesNearTheCommonOnes() {
        Instance cycle = Generator.cycles()
                .onVertices()
                .edges(9)
                .agents(3)
                .values(Values.UNIT)
                .noise(Rational.of(1, 10))
                .generate(1);
        assertThat(IntStream.range(0, 9).map(cycle.graph()::degree)).containsOnly(2);
        assertThat(IntStream.range(0, 3).map(cycle::firstAlike)).containsExactly(0, 1, 2);
        assertThat(IntStream.range(0, 27).mapToObj(at -> cycle.valuation(at / 9).value(at % 9)))
                .allSatisfy(value -> assertThat(value).isBetween(Rational.of(9, 10), Rational.of(11, 10)));
    }
}
