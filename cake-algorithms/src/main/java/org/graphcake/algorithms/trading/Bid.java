package org.graphcake.algorithms.trading;

import java.util.Optional;
import java.util.function.IntFunction;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;

/**
 * The outcome of a moving knife.
 *
 * @param agent who called first
 * @param mark where the knife stood
 * @param value what she had asked for, and so what the passed stretch is worth to her
 * @param <N> the type of values
 */
public record Bid<N>(int agent, Mark<N> mark, N value) {
    /**
     * Moves a knife from one mark towards another until it has passed some agent's demand, which is positive. Nobody
     * calls if all that lies between them is too little for each.
     */
    public static <N> Optional<Bid<N>> first(
            IntervalCake<N> cake, Mark<N> from, Mark<N> towards, int[] agents, IntFunction<N> demand) {
        // Whoever needs the smallest part of the whole is likely to win. The others then need an EVAL, not a CUT.
        int favourite = -1;
        double leastPart = Double.POSITIVE_INFINITY;
        int[] rivals = new int[agents.length];
        int rivalCount = 0;
        for (int agent : agents) {
            N wanted = demand.apply(agent);
            if (cake.isWorth(agent, from, towards, wanted)) {
                rivals[rivalCount++] = agent;
                double part = cake.arithmetic().toDouble(wanted) / cake.approximate(agent, from, towards);
                if (favourite < 0 || part < leastPart) {
                    favourite = agent;
                    leastPart = part;
                }
            }
        }
        if (favourite < 0) {
            return Optional.empty();
        }
        Bid<N> best = call(cake, from, towards, favourite, demand.apply(favourite));
        for (int at = 0; at < rivalCount; at++) {
            N wanted = demand.apply(rivals[at]);
            if (rivals[at] != favourite && cake.isWorth(rivals[at], from, best.mark, wanted)) {
                best = call(cake, from, best.mark, rivals[at], wanted);
            }
        }
        return Optional.of(best);
    }

    private static <N> Bid<N> call(IntervalCake<N> cake, Mark<N> from, Mark<N> towards, int agent, N wanted) {
        Mark<N> mark = cake.cut(agent, from, towards, wanted).orElse(towards);
        // A knife that rounding keeps from moving would never finish.
        return new Bid<>(agent, mark.equals(from) ? towards : mark, wanted);
    }
}
