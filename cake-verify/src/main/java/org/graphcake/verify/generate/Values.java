package org.graphcake.verify.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.graphcake.model.Density;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** How generated valuations spread their value. */
public enum Values {
    /** Every edge is worth 1. */
    UNIT,
    /** Every edge is worth 1 to 100, spread evenly. */
    EVEN,
    /**
     * Steps, with worthless stretches and worthless edges. Some valuations have small values that tie often, and some
     * have nearly all their value in a few places.
     */
    STEPS,
    /** Like {@link #STEPS}, with densities that slope too. Their cuts are irrational, so algorithms need doubles. */
    SLOPED;

    private static final int BREAK_POSITIONS = 12;
    private static final int[] LARGEST_VALUES = {1, 3, 10, 100, 1000};

    Valuation draw(String name, int edgeCount, Random random) {
        Valuation.Builder builder = Valuation.builder(name);
        if (this == UNIT || this == EVEN) {
            for (int edge = 0; edge < edgeCount; edge++) {
                builder.set(edge, this == UNIT ? 1 : 1 + random.nextInt(100), 1);
            }
            return builder.build(edgeCount);
        }
        Taste taste = new Taste(
                random,
                LARGEST_VALUES[random.nextInt(LARGEST_VALUES.length)],
                random.nextInt(7),
                random.nextInt(4) == 0);
        int wanted = random.nextInt(edgeCount);
        for (int edge = 0; edge < edgeCount; edge++) {
            boolean sloped = this == SLOPED && (edge == wanted || random.nextBoolean());
            List<Rational> breaks = random.nextBoolean() ? List.of() : breaks(random);
            List<Rational> numbers = new ArrayList<>();
            while (numbers.size() < breaks.size() + (sloped ? 2 : 1)) {
                numbers.add(Rational.of(taste.next()));
            }
            if (edge == wanted) {
                // Above all the others here: the valuation is worth something, and slopes if it should.
                Rational top = numbers.stream().reduce(Rational.ZERO, Rational::max);
                numbers.set(random.nextInt(numbers.size()), top.add(Rational.ONE));
            }
            builder.set(edge, sloped ? Density.linear(breaks, numbers) : Density.steps(breaks, numbers));
        }
        return builder.build(edgeCount);
    }

    private static List<Rational> breaks(Random random) {
        List<Rational> breaks = new ArrayList<>();
        for (int position = 1; position < BREAK_POSITIONS; position++) {
            if (random.nextInt(5) == 0) {
                breaks.add(Rational.of(position, BREAK_POSITIONS));
            }
        }
        return breaks;
    }

    private record Taste(Random random, int largest, int worthlessTenths, boolean spiky) {
        long next() {
            if (random.nextInt(10) < worthlessTenths) {
                return 0;
            }
            long value = 1L + random.nextInt(largest);
            return spiky && random.nextInt(6) == 0 ? 50 * value : value;
        }
    }
}
