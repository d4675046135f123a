package org.graphcake.algorithms.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DualSimplexTest {
    @Property(tries = 200, seed = "2")
    void simplexIsFeasibleAndNoPointOfAGridIsCheaper(@ForAll long seed) {
        Random random = new Random(seed);
        double[] cost = random.doubles(3, 0.1, 1).toArray();
        double[] feasible = random.doubles(3).toArray();
        List<DualSimplex.Row> rows = new ArrayList<>();
        for (int count = 0; count < 6; count++) {
            double[] coefficients = random.doubles(3, -1, 1).toArray();
            double constant = random.nextDouble() / 4 - dot(coefficients, feasible);
            rows.add(new DualSimplex.Row(constant, new int[] {0, 1, 2}, coefficients));
        }
        double[] optimum =
                DualSimplex.solve(cost, new double[] {1, 1, 1}, rows, 100).point();
        assertThat(rows)
                .allSatisfy(row -> assertThat(Math.min(0, row.at(optimum))).isCloseTo(0, within(1e-9)));
        double cheapest = IntStream.range(0, 21 * 21 * 21)
                .mapToObj(at -> new double[] {at % 21 / 20.0, at / 21 % 21 / 20.0, at / 441 / 20.0})
                .filter(point -> rows.stream().allMatch(row -> row.at(point) >= 0))
                .mapToDouble(point -> dot(cost, point))
                .reduce(dot(cost, feasible), Math::min);
        assertThat(dot(cost, optimum)).isLessThanOrEqualTo(cheapest + 1e-9);
    }

    private static double dot(double[] first, double[] second) {
        return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
    }
}
