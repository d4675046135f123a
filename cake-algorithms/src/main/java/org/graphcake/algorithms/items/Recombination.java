package org.graphcake.algorithms.items;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.items.Goal.Bundle;
import org.graphcake.model.Interruption;

/**
 * A local search over connected bundles. A move joins two neighbouring bundles and cuts a random spanning tree of them
 * where that suits their holders best. Doubles choose the cut, and the exact score decides whether the move stays.
 */
final class Recombination {
    /** About a second's work, in items looked at. */
    private static final double BASE_STEPS = 1e7;

    /** A large instance gets enough more steps to look at each item so often. */
    private static final double PASSES = 300;

    /** A long search stops once two thirds of its steps, and at least so many passes, have brought no gain. */
    private static final double IDLE_PASSES = 20;

    /** After so many moves for each agent without a gain, the search starts afresh. */
    private static final int PATIENCE = 150;

    /** What a move costs beside its items, in items. */
    private static final int OVERHEAD = 100;

    private final Goal goal;
    private final Items items;
    private final Random random;
    private final double[][] rough;
    private final int[] owner;
    private long steps;

    Recombination(Goal goal, Random random) {
        this.goal = goal;
        this.items = goal.items;
        this.random = random;
        owner = new int[items.graph.size()];
        rough = new double[items.values.length][owner.length];
        for (int valuation = 0; valuation < rough.length; valuation++) {
            int shift = Math.max(0, items.totals[valuation].bitLength() - Long.SIZE);
            double total = items.totals[valuation].shiftRight(shift).doubleValue();
            BigInteger[] values = items.values[valuation];
            Arrays.setAll(
                    rough[valuation], item -> values[item].shiftRight(shift).doubleValue() / total);
        }
    }

    /** Returns each agent's items in an allocation that scores at least as well as the start. */
    List<int[]> improve(List<int[]> start, boolean thorough, Progress progress) {
        long pass = (long) owner.length * (rough.length + 2);
        double effort = items.problem.settings().effort();
        double budget = effort * (BASE_STEPS + (thorough ? PASSES * pass : 0));
        double idle = effort * Math.max(2 * BASE_STEPS, IDLE_PASSES * pass);
        double limit = Math.min(budget, idle);
        Bundle[] held = adopt(start);
        Score score = goal.score(held);
        Bundle[] best = held;
        Score bestScore = score;
        for (long fruitless = 0; steps < limit && !bestScore.isPerfect() && !progress.shouldFinish(); ) {
            Interruption.check();
            boolean afresh = ++fruitless > (long) PATIENCE * held.length;
            Bundle[] next = afresh ? restart(pass) : move(held);
            Score nextScore = goal.score(next);
            steps += OVERHEAD + (long) held.length * (rough.length + 2);
            int order = afresh ? 1 : nextScore.compareTo(score);
            fruitless = order > 0 ? 0 : fruitless;
            if (order >= 0) {
                record(held, next);
                held = next;
                score = nextScore;
            }
            if (score.compareTo(bestScore) > 0) {
                limit = score.isRealGainOver(bestScore) ? Math.min(budget, steps + Math.max(2.0 * steps, idle)) : limit;
                best = held;
                bestScore = score;
            }
        }
        return Arrays.stream(best).map(bundle -> bundle.items()).toList();
    }

    private Bundle[] adopt(List<int[]> bundles) {
        Bundle[] held = bundles.stream().map(goal::bundle).toArray(Bundle[]::new);
        record(new Bundle[held.length], held);
        return held;
    }

    private Bundle[] restart(long pass) {
        steps += pass * items.totals[0].bitLength();
        ItemGraph.Tree tree = items.graph.spanningTree(random);
        return adopt(TreeMaximin.allocate(items, tree, TreeMaximin.shares(items, tree)));
    }

    @SuppressWarnings("ReferenceEquality") // A bundle that a move has left alone is the same object.
    private void record(Bundle[] before, Bundle[] after) {
        for (int agent = 0; agent < after.length; agent++) {
            for (int at = 0; before[agent] != after[agent] && at < after[agent].items().length; at++) {
                owner[after[agent].items()[at]] = agent;
            }
        }
    }

    /** Now and then two agents swap bundles, or one leaves hers to a neighbour and splits somebody else's. */
    private Bundle[] move(Bundle[] held) {
        Bundle[] next = held.clone();
        int agent = random.nextInt(held.length);
        int anybody = (agent + 1 + random.nextInt(held.length - 1)) % held.length;
        int neighbour = neighbourOf(agent, held[agent]).orElse(anybody);
        int kind = random.nextInt(6);
        if (kind == 0 && rough.length > 1) {
            next[agent] = held[anybody];
            next[anybody] = held[agent];
        } else if (kind == 1) {
            next[neighbour] = goal.bundle(union(held[agent], held[neighbour]));
            next[agent] = goal.bundle(new int[0]);
            return recut(next, agent, anybody) ? next : held;
        } else {
            return recut(next, agent, neighbour) ? next : held;
        }
        return next;
    }

    private OptionalInt neighbourOf(int agent, Bundle bundle) {
        int[] others = Arrays.stream(bundle.items())
                .flatMap(item -> Arrays.stream(items.graph.neighbours(item)))
                .map(item -> owner[item])
                .filter(other -> other != agent)
                .toArray();
        return others.length == 0 ? OptionalInt.empty() : OptionalInt.of(others[random.nextInt(others.length)]);
    }

    private int[] union(Bundle first, Bundle second) {
        int[] both = Ints.concat(first.items(), second.items());
        Arrays.sort(both);
        steps += (long) both.length * (rough.length + 2);
        return both;
    }

    /** Divides the two agents' items between them anew, and returns whether there were enough to. */
    private boolean recut(Bundle[] held, int first, int second) {
        int[] both = union(held[first], held[second]);
        int firstPlace = items.problem.dividesVertices() ? 0 : 1;
        if (both.length <= firstPlace) {
            return false;
        }
        ItemGraph.Tree tree = items.graph.among(both).spanningTree(random);
        double[] firsts = subtreeWorths(first, both, tree, held);
        double[] seconds = subtreeWorths(second, both, tree, held);
        int root = tree.order()[0];
        int bestItem = tree.order()[firstPlace];
        boolean firstBelow = true;
        double best = Double.NEGATIVE_INFINITY;
        for (int at = firstPlace; at < both.length; at++) {
            int item = tree.order()[at];
            double below = merit(firsts[item], seconds[root] - seconds[item]);
            double above = merit(firsts[root] - firsts[item], seconds[item]);
            if (Math.max(below, above) > best) {
                best = Math.max(below, above);
                bestItem = item;
                firstBelow = below >= above;
            }
        }
        int[] taker = new int[both.length];
        Arrays.fill(taker, -1);
        taker[root] = firstBelow ? second : first;
        taker[bestItem] = firstBelow ? first : second;
        tree.inherit(taker);
        for (int agent : new int[] {first, second}) {
            held[agent] = goal.bundle(IntStream.range(0, both.length)
                    .filter(at -> taker[at] == agent)
                    .map(at -> both[at])
                    .toArray());
        }
        return true;
    }

    /** The worths are in the agent's yardstick, shaken a little so that a tree does not always offer the same cut. */
    private double[] subtreeWorths(int agent, int[] both, ItemGraph.Tree tree, Bundle[] held) {
        double shake = Math.scalb(random.nextDouble() - 0.5, -random.nextInt(12));
        double scale = (1 + shake) / Math.max(Float.MIN_NORMAL, goal.yardstick(agent, held));
        double[] worths = new double[both.length];
        Arrays.setAll(worths, at -> scale * rough[goal.valuationOf[agent]][both[at]]);
        for (int at = both.length - 1; at > 0; at--) {
            worths[tree.parent()[tree.order()[at]]] += worths[tree.order()[at]];
        }
        return worths;
    }

    private double merit(double first, double second) {
        double sign = goal.chores ? -1 : 1;
        return switch (goal.objective) {
            case UTILITARIAN -> sign * (first + second);
            case NASH -> first * second;
            case RATIO, MMS, EF1, LEXIMIN -> Math.min(sign * first, sign * second);
        };
    }
}
