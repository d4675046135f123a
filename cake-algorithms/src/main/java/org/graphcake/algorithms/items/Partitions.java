package org.graphcake.algorithms.items;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.items.Goal.Bundle;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best allocation of at most 64 items by listing every partition into connected parts, and giving each to the
 * agents in the best way. Sets of items and of agents are bit masks.
 */
final class Partitions {
    /** Some seconds of work. */
    private static final long MOST_PARTITIONS = 1_000_000;

    /** A partition that may be the best takes a step for each set of agents; this bounds the partitions times those sets. */
    private static final long MOST_ASSIGNMENT_STEPS = 1L << 25;

    private static final int MOST_AGENTS = 16;

    /** Bundles recur in many partitions, and so many are remembered. */
    private static final int MOST_BUNDLES = 100_000;

    private final long[] neighbours;
    private final long[] parts;
    private final boolean mayBeEmpty;

    /** Is handed each partition, and returns whether to go on. */
    private final Predicate<long[]> visitor;

    private Partitions(Problem problem, ItemGraph graph, Predicate<long[]> visitor) {
        this.visitor = visitor;
        neighbours = new long[graph.size()];
        Arrays.setAll(
                neighbours,
                item -> Arrays.stream(graph.neighbours(item))
                        .mapToLong(other -> 1L << other)
                        .sum());
        parts = new long[problem.agentCount()];
        mayBeEmpty = problem.dividesVertices();
    }

    /** Says why the listing would take too long, if so, given the part of some seconds that it may take. */
    static Optional<String> whyTooMany(Problem problem, ItemGraph graph, double allowance) {
        int agents = problem.agentCount();
        if (graph.size() > Long.SIZE || agents > MOST_AGENTS) {
            return Optional.of("there are " + graph.size() + " items and " + agents + " agents, and its limits are "
                    + Long.SIZE + " and " + MOST_AGENTS);
        }
        long most = (long) (allowance * Math.min(MOST_PARTITIONS, MOST_ASSIGNMENT_STEPS >> agents));
        long[] count = {0};
        return new Partitions(problem, graph, parts -> ++count[0] <= most).list()
                ? Optional.empty()
                : Optional.of("the items have more than " + most + " partitions into connected shares");
    }

    /** Returns each agent's items in the best allocation. */
    static List<int[]> best(Goal goal) {
        Assignment assignment = new Assignment(goal);
        new Partitions(goal.items.problem, goal.items.graph, assignment::consider).list();
        return assignment.best;
    }

    private boolean list() {
        return split(-1L >>> (Long.SIZE - neighbours.length), 0);
    }

    /** The next part holds the lowest free item. Each of these methods returns false once the visitor has had enough. */
    private boolean split(long free, int made) {
        if (free == 0 || made == parts.length - 1) {
            Interruption.check();
            Arrays.fill(parts, made, parts.length, 0);
            parts[made] = free;
            return (free == 0 && !mayBeEmpty) || visitor.test(parts);
        }
        int first = Long.numberOfTrailingZeros(free);
        return grow(free, 1L << first, neighbours[first], 0, made);
    }

    /** Tries each connected superset of the part that avoids the barred items, and then the part itself. */
    private boolean grow(long free, long part, long beside, long barred, int made) {
        long rest = free & ~part;
        int partsLeft = parts.length - made - 1;
        if (countComponents(rest, barred) > partsLeft) {
            return true;
        }
        long tried = barred;
        for (long open = beside & rest & ~barred; open != 0; open &= open - 1) {
            int item = Long.numberOfTrailingZeros(open);
            if (!grow(free, part | 1L << item, beside | neighbours[item], tried, made)) {
                return false;
            }
            tried |= 1L << item;
        }
        parts[made] = part;
        return countComponents(rest, rest) > partsLeft || split(rest, made + 1);
    }

    /** Counts the components of a set that hold a marked item. */
    private int countComponents(long set, long marked) {
        int count = 0;
        for (long left = set; (left & marked) != 0; count++) {
            for (long front = Long.lowestOneBit(left & marked); front != 0; ) {
                int item = Long.numberOfTrailingZeros(front);
                left ^= 1L << item;
                front = (front | neighbours[item]) & left;
            }
        }
        return count;
    }

    /** Gives partitions to the agents, and keeps the best result. */
    private static final class Assignment {
        private final Goal goal;
        private final Map<Long, Bundle> bundles = new HashMap<>();
        private List<int[]> best = List.of();
        private @Nullable Score bestScore;

        Assignment(Goal goal) {
            this.goal = goal;
        }

        boolean consider(long[] parts) {
            if (bundles.size() > MOST_BUNDLES) {
                bundles.clear();
            }
            Bundle[] partition = new Bundle[parts.length];
            Arrays.setAll(
                    partition,
                    at -> bundles.computeIfAbsent(
                            parts[at],
                            part -> goal.bundle(
                                    BitSet.valueOf(new long[] {part}).stream().toArray())));
            Rational[][] gains = new Rational[goal.items.values.length][];
            Rational[] agentsBest = new Rational[parts.length];
            Rational[] partsBest = new Rational[parts.length];
            for (int agent = 0; agent < parts.length; agent++) {
                int valuation = goal.valuationOf[agent];
                if (gains[valuation] == null) {
                    gains[valuation] = new Rational[parts.length];
                    Function<Bundle, Rational> gain = goal.gains(valuation, partition);
                    Arrays.setAll(gains[valuation], at -> gain.apply(partition[at]));
                }
                agentsBest[agent] = Collections.max(Arrays.asList(gains[valuation]));
                if (bestScore != null && bestScore.rulesOut(agentsBest[agent])) {
                    return true;
                }
                for (int at = 0; at < parts.length; at++) {
                    partsBest[at] = agent == 0 ? gains[valuation][at] : partsBest[at].max(gains[valuation][at]);
                }
            }
            if (isBetter(Score.of(goal.objective, partsBest)) && isBetter(Score.of(goal.objective, agentsBest))) {
                assign(partition, gains);
            }
            return bestScore == null || !bestScore.isPerfect();
        }

        private boolean isBetter(Score score) {
            return bestScore == null || score.compareTo(bestScore) > 0;
        }

        /** Finds the best way to give the first parts to each set of agents. */
        private void assign(Bundle[] partition, Rational[][] gains) {
            Score[] scores = new Score[1 << partition.length];
            int[] last = new int[scores.length];
            scores[0] = Score.of(goal.objective);
            for (int set = 0; set < scores.length; set++) {
                for (int agent = 0; scores[set] != null && agent < partition.length; agent++) {
                    if (!goal.isNext(agent, set)) {
                        continue;
                    }
                    Rational gain = gains[goal.valuationOf[agent]][Integer.bitCount(set)];
                    if (bestScore != null && bestScore.rulesOut(gain)) {
                        continue;
                    }
                    Score score = scores[set].with(gain);
                    int next = set | 1 << agent;
                    if (scores[next] == null || score.compareTo(scores[next]) > 0) {
                        scores[next] = score;
                        last[next] = agent;
                    }
                }
            }
            int everybody = scores.length - 1;
            if (scores[everybody] != null && isBetter(scores[everybody])) {
                bestScore = scores[everybody];
                int[][] held = new int[partition.length][];
                for (int set = everybody; set != 0; set ^= 1 << last[set]) {
                    held[last[set]] = partition[Integer.bitCount(set) - 1].items();
                }
                best = List.of(held);
            }
        }
    }
}
