package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.general.ProportionalDivide;
import org.graphcake.model.Allocation;
import org.graphcake.model.Objective;
import org.graphcake.model.PlanOption;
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

    /** Returns whether the problem is another than the least ratio of shares of edges. */
    public static boolean covers(Problem problem) {
        return problem.dividesVertices() || problem.settings().objective() != Objective.RATIO;
    }

    /** Says why the problem's objective cannot be sought under its plan, if so. */
    public static Optional<String> whyNot(Problem problem) {
        return problem.settings()
                .objective()
                .criterion()
                .flatMap(criterion -> criterion
                        .whyNot(problem.plan(), problem.dividesVertices())
                        .or(() -> problem.plan().options().stream()
                                .filter(option -> option != PlanOption.WHOLE_EDGES && option != PlanOption.CHORES)
                                .findFirst()
                                .map(option -> "only the ratio can be sought with " + option.label())));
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
        if (!hasItems(problem) && problem.plan().options().isEmpty()) {
            return new ProportionalDivide().promises(problem);
        }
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

    /**
     * Returns an allocation that keeps the {@link #promises}: the best there is if that is quick, or else a good one. A cake
     * is first cut into short segments, which are then the items.
     *
     * @param rivals allocations that the search must match; for a cake, one of them must keep the promises
     */
    public static Allocation search(
            Problem problem, Oracle<?> oracle, Progress progress, Supplier<List<Allocation>> rivals) {
        Optional<Algorithm> theorem = theorem(problem);
        if (theorem.isPresent() && theorem.get() instanceof OuterEf1) {
            progress.method(theorem.get().name());
            return theorem.get().divide(problem, oracle, progress);
        }
        Items items = new Items(problem, oracle);
        double allowance = Math.min(1, QUICK * problem.settings().effort());
        boolean alongPath = PathWelfare.suits(problem, items.graph, allowance);
        if (problem.agentCount() == 1
                || (hasItems(problem)
                        && (alongPath
                                || Partitions.whyTooMany(problem, items.graph, allowance)
                                        .isEmpty()))) {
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
        List<Allocation> candidates = new ArrayList<>(rivals.get());
        List<List<int[]>> starts = new ArrayList<>(List.of(TreeMaximin.allocate(items, tree, shares)));
        if (hasItems(problem)) {
            candidates.forEach(rival -> starts.add(IntStream.range(0, items.agentCount())
                    .mapToObj(agent -> rival.share(agent).edges())
                    .toList()));
        }
        progress.method(theorem.map(proved -> proved.name() + ", then search").orElse("search"));
        List<int[]> start = Collections.max(starts, Comparator.comparing(goal::score));
        Allocation found =
                items.allocation(new Recombination(goal, random).improve(start, theorem.isEmpty(), progress));
        if (hasItems(problem)) {
            return found;
        }
        candidates.add(found);
        return Collections.max(candidates, Comparator.comparing(candidate -> score(goal, candidate, oracle)));
    }

    private static <N> Score score(Goal goal, Allocation cake, Oracle<N> oracle) {
        Rational[] gains = new Rational[goal.agentCount()];
        Arrays.setAll(
                gains,
                agent -> goal.gain(
                        goal.valuationOf[agent],
                        oracle.arithmetic().toRational(oracle.eval(agent, cake.share(agent)))));
        return Score.of(goal.objective, gains);
    }

    /** Estimates a maximin share by what it would be if only the largest items stood in the way of equal parts. */
    private static Rational idealShare(Items items, int valuation) {
        if (!hasItems(items.problem)) {
            return Rational.of(1, items.agentCount());
        }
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
