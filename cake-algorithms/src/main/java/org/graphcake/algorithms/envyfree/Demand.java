package org.graphcake.algorithms.envyfree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.algorithms.envyfree.Quantities.Term;
import org.graphcake.algorithms.search.constraints.BipartiteMatching;

/**
 * How each agent spreads one unit of demand over her favourite pieces. The growing pieces are those with the least demand,
 * or with chores the most. Small random offsets prevent ties, and are too small to change which matchings exist.
 *
 * <p>Its quantities are the counterparts of the {@link Homotopy}'s, and numbered alike: each agent's demand for each piece,
 * and then each piece's surplus of demand over a growing one. They do not depend on values, so doubles suffice.
 */
final class Demand {
    private static final Real ONE = new Real.Binary(1);

    private final int count;
    private final Real sign;
    private final Quantities quantities;

    /** The quantities that may be positive, while their counterparts are 0: favourites, and pieces that do not grow. */
    final BitSet active = new BitSet();

    /** Starts with one favourite piece for each agent. The sign is 1 for goods, and −1 for chores. */
    Demand(int[] favourites, int sign, Random random) {
        count = favourites.length;
        this.sign = new Real.Binary(sign);
        quantities = new Quantities(count * count + count, new Real.Binary(0), ONE);
        double[] totals = random.doubles(count, 0, 0.25 / count).toArray();
        for (int agent = 0; agent < count; agent++) {
            double demand = 1 + random.nextDouble(0.25 / count);
            quantities.values[agent * count + favourites[agent]] = new Real.Binary(demand);
            active.set(agent * count + favourites[agent]);
            totals[favourites[agent]] += sign * demand;
        }
        double least = Arrays.stream(totals).min().orElseThrow();
        for (int piece = 0; piece < count; piece++) {
            quantities.values[count * count + piece] = new Real.Binary(totals[piece] - least);
            active.set(count * count + piece, totals[piece] > least);
        }
    }

    /** Raises a quantity until another falls to 0, and returns that: a favourite that is dropped, or a piece that grows. */
    int shift(int rising) {
        active.set(rising);
        // The variables are the active quantities, and last the demand for a growing piece.
        int[] variables = active.stream().toArray();
        if (variables.length != 2 * count) {
            return Quantities.LOST;
        }
        List<List<Term>> equations = new ArrayList<>();
        for (int at = 0; at < 2 * count; at++) {
            // Each piece's surplus follows from its demand, and each agent's demands keep their sum.
            equations.add(new ArrayList<>(at < count ? List.of(new Term(variables.length, ONE)) : List.of()));
        }
        for (int at = 0; at < variables.length; at++) {
            int agent = variables[at] / count;
            equations.get(variables[at] % count).add(new Term(at, agent < count ? sign.negate() : ONE));
            if (agent < count) {
                equations.get(count + agent).add(new Term(at, ONE));
            }
        }
        IntFunction<List<Term>> formOf =
                at -> active.get(at) ? List.of(new Term(Arrays.binarySearch(variables, at), ONE)) : List.of();
        equations.add(formOf.apply(rising));
        int fallen = quantities.step(equations, formOf);
        if (fallen != Quantities.LOST) {
            active.clear(fallen);
        }
        return fallen;
    }

    /** Returns whether every piece grows, so that all have the same demand. */
    boolean isEven() {
        return active.length() <= count * count;
    }

    /** Returns a holder for each piece, such that each growing piece is a favourite of its holder; if that can be. */
    Optional<int[]> holders() {
        List<int[]> choices = IntStream.range(0, count)
                .mapToObj(piece -> IntStream.range(0, count)
                        .filter(agent -> active.get(agent * count + piece) || active.get(count * count + piece))
                        .toArray())
                .toList();
        BipartiteMatching matching = new BipartiteMatching(choices);
        return matching.rivals().isEmpty()
                ? Optional.of(IntStream.range(0, count).map(matching::place).toArray())
                : Optional.empty();
    }
}
