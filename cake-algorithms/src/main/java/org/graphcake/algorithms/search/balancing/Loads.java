package org.graphcake.algorithms.search.balancing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Targets;

/** Each share's load in each measure, which is its value over its due, and the range that loads are to lie in. */
final class Loads {
    /** Values are floats, so a share that is exactly at its cap can seem to pass it by this factor. */
    static final double ROUNDING = 1 + 2e-7;

    final int measures;

    /** The shares that are not fixed. No other counts. */
    final int[] shares;

    /** The range of each measure. */
    final double[] low;

    final double[] high;

    /** Whether a share over its cap counts as outside the range. */
    boolean heedsCap = true;

    private final float[][] tables;
    private final double[] scale;
    private final double[] cap;

    /** At {@code share * measures + measure}. */
    private final double[] load;

    /**
     * Starts with ranges that only the cap limits.
     *
     * @param tables each node's part of each measure, of which the first is the agents' valuation
     */
    Loads(Partition partition, Constraints constraints, float[][] tables) {
        Level level = partition.level;
        this.tables = tables;
        measures = tables.length;
        shares = IntStream.range(0, level.agents.size)
                .filter(share -> !level.agents.isFixed[share])
                .toArray();
        low = new double[measures];
        high = new double[measures];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        load = new double[level.agents.size * measures];
        scale = new double[load.length];
        cap = new double[load.length];
        for (int measure = 0; measure < measures; measure++) {
            double[] held = level.shareSums(partition.owner, tables[measure], 1);
            double[] due = Targets.dues(level.agents, held, Double.POSITIVE_INFINITY);
            for (int share : shares) {
                int at = share * measures + measure;
                scale[at] = due[share] > 0 ? 1 / due[share] : 1;
                load[at] = due[share] > 0 ? held[share] * scale[at] : 1;
                cap[at] = measure == 0 ? ROUNDING * constraints.mostValue(share) * scale[at] : Double.POSITIVE_INFINITY;
            }
        }
    }

    double least(int measure) {
        double least = Double.POSITIVE_INFINITY;
        for (int share : shares) {
            least = Math.min(least, load[share * measures + measure]);
        }
        return Math.max(0, least);
    }

    double most(int measure) {
        double most = 0;
        for (int share : shares) {
            most = Math.max(most, load[share * measures + measure]);
        }
        return most;
    }

    double ratio(int measure) {
        return most(measure) / least(measure);
    }

    /** Returns what the move's nodes are worth in a measure. */
    double value(Move move, int measure) {
        return move.sum(tables[measure], 1, 0);
    }

    /** Returns how far the share would lie outside the range or over its cap, if it gained so much. */
    double excess(int share, int measure, double gain) {
        int at = share * measures + measure;
        double after = load[at] + gain * scale[at];
        double over = after - (heedsCap && cap[at] < high[measure] ? cap[at] : high[measure]);
        return over > 0 ? over : after < low[measure] ? low[measure] - after : 0;
    }

    boolean isOverCap() {
        return Arrays.stream(shares).anyMatch(share -> load[share * measures] > cap[share * measures]);
    }

    boolean areDuesWithinCap() {
        return Arrays.stream(shares).allMatch(share -> cap[share * measures] >= 1);
    }

    boolean isOutside(int share) {
        for (int measure = 0; measure < measures; measure++) {
            if (excess(share, measure, 0) > 0) {
                return true;
            }
        }
        return false;
    }

    void take(Move move) {
        for (int measure = 0; measure < measures; measure++) {
            int giver = move.giver() * measures + measure;
            int taker = move.taker() * measures + measure;
            double value = value(move, measure);
            load[giver] -= value * scale[giver];
            load[taker] += value * scale[taker];
        }
    }
}
