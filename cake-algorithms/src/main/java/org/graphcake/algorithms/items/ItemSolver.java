package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.model.Allocation;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/** What {@code optimal} and {@code auto} do with indivisible items, for any objective. */
public final class ItemSolver {
    /** The part of {@code optimal}'s limits within which {@code auto} solves exactly, at effort 1. */
    private static final double QUICK = 0.2;

    private ItemSolver() {}

    /** Returns whether the problem's items are its vertices or its whole edges. */
    public static boolean hasItems(Problem problem) {
        return ItemGraph.hasItems(problem);
    }

    /** Says why the problem is too large for {@link #solve}, if so. */
    public static Optional<String> whyTooLarge(Problem problem) {
        ItemGraph graph = ItemGraph.of(problem);
        return problem.agentCount() == 1 || PathWelfare.suits(problem, graph, 1)
                ? Optional.empty()
                : Partitions.whyTooMany(problem, graph, 1);
    }

    /** Returns what the theorem for the problem's objective promises, if one covers the problem. */
    public static List<Promise> promises(Problem problem) {
        return theorem(problem).map(theorem -> theorem.promises(problem)).orElse(List.of());
    }

    private static Optional<Algorithm> theorem(Problem problem) {
        Objective objective = problem.settings().objective();
        if (problem.plan().chores() || (objective != Objective.MMS && objective != Objective.EF1)) {
            return Optional.empty();
        }
        return Optional.of(objective == Objective.MMS ? new TreeMaximin() : new OuterEf1())
                .filter(theorem -> theorem.whyNot(problem).isEmpty());
    }

    /** Returns the best allocation there is, for a problem that is not too large. */
    public static Allocation solve(Problem problem, Oracle<?> oracle) {
        Items items = new Items(problem, oracle);
        return solve(items, PathWelfare.suits(problem, items.graph, 1));
    }

    private static Allocation solve(Items items, boolean alongPath) {
        if (items.agentCount() == 1) {
            return items.allocation(items.bundles(new int[items.graph.size()]));
        }
        Function<Goal, List<int[]>> solver = alongPath ? PathWelfare::best : Partitions::best;
        return items.allocation(solver.apply(goal(items, valuation -> Goal.share(items, valuation, solver))));
    }

    private static Goal goal(Items items, IntFunction<Rational> share) {
        Objective objective = items.problem.settings().objective();
        return objective == Objective.MMS
                ? new Goal(
                        items,
                        IntStream.range(0, items.values.length).mapToObj(share).toList())
                : new Goal(items, objective);
    }

    /** Returns an allocation that keeps the {@link #promises}: the best there is if that is quick, or else a good one. */
    public static Allocation search(Problem problem, Oracle<?> oracle, Progress progress) {
        Optional<Algorithm> theorem = theorem(problem);
        if (theorem.isPresent() && theorem.get() instanceof OuterEf1) {
            progress.method(theorem.get().name());
            return theorem.get().divide(problem, oracle, progress);
        }
        Items items = new Items(problem, oracle);
        double allowance = Math.min(1, QUICK * problem.settings().effort());
        boolean alongPath = PathWelfare.suits(problem, items.graph, allowance);
        if (alongPath
                || problem.agentCount() == 1
                || Partitions.whyTooMany(problem, items.graph, allowance).isEmpty()) {
            progress.method("exhaustive search");
            return solve(items, alongPath);
        }
        Random random = new Random(problem.settings().seed());
        ItemGraph.Tree tree = items.graph.spanningTree(random);
        BigInteger[] shares = TreeMaximin.shares(items, tree);
        // The search never lowers the least fraction of the shares that it is given, so it keeps the theorem's promise.
        Goal goal = goal(
                items,
                valuation -> theorem.isPresent()
                        ? Rational.of(shares[valuation], items.totals[valuation])
                        : idealShare(items, valuation));
        progress.method(theorem.map(proved -> proved.name() + ", then search").orElse("search"));
        return items.allocation(new Recombination(goal, random)
                .improve(TreeMaximin.allocate(items, tree, shares), theorem.isEmpty(), progress));
    }

    /** Estimates a maximin share by what it would be if only the largest items stood in the way of equal parts. */
    private static Rational idealShare(Items items, int valuation) {
        BigInteger[] sorted = items.values[valuation].clone();
        Arrays.sort(sorted, Comparator.reverseOrder());
        BigInteger total = items.totals[valuation];
        Rational ideal = Rational.of(1, items.agentCount());
        if (items.problem.plan().chores()) {
            return ideal.max(Rational.of(sorted[0], total));
        }
        BigInteger rest = total;
        for (int taken = 1; taken < items.agentCount() && taken <= sorted.length; taken++) {
            rest = rest.subtract(sorted[taken - 1]);
            ideal = ideal.min(Rational.of(rest, total.multiply(BigInteger.valueOf(items.agentCount() - taken))));
        }
        return ideal;
    }
}
