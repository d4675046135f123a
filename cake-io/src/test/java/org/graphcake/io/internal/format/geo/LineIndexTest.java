package org.graphcake.io.internal.format.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
    /** Whole coordinates make many lines equally near, and the first of those must be found. */
    @Test
    void findsTheLineThatAWalkAlongEveryLineFinds() {
        Random random = new Random(1);
        List<double[]> lines = Stream.generate(() -> random.ints(2L * (2 + random.nextInt(20)), 0, 30)
                        .asDoubleStream()
                        .toArray())
                .limit(20)
                .toList();
        LineIndex index = new LineIndex(lines);
        for (int trial = 0; trial < 2000; trial++) {
            double x = random.nextInt(50) - 10;
            double y = random.nextInt(50) - 10;
            int first = random.nextInt(lines.size());
            Optional<Integer> expected = IntStream.range(first, lines.size())
                    .boxed()
                    .filter(line -> LineIndex.distance(lines.get(line), x, y) <= 5)
                    .min(Comparator.comparingDouble(line -> LineIndex.distance(lines.get(line), x, y)));
            assertThat(index.nearest(x, y, 5, line -> line >= first).map(LineIndex.Hit::line))
                    .isEqualTo(expected);
        }
    }

    @Test
    void findsNothingWithoutLines() {
        assertThat(new LineIndex(List.of(new double[0])).nearest(0, 0, 5, line -> true))
                .isEmpty();
    }
}
