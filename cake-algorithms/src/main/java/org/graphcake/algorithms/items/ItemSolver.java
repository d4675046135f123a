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
        return problem.dividesVertices() || problem.plan().wholeEdges();
    }

    /** Returns whether the problem is another than the least ratio of shares of edges. */
    public static boolean covers(Problem problem) {
        return problem.dividesVertices() || problem.settings().objective() != Objective.RATIO;
    }

    /** Says why the problem's objective cannot be sought under its plan, if so. */
    public static Optional<String> whyNot(Problem problem) {
        Optional<String> unsupported = problem.plan().options().stream()
                .filter(option -> option != PlanOption.WHOLE_EDGES && option != PlanOption.CHORES)
                .findFirst()
                .map(option -> "only the ratio can be sought with " + option.label());
        return problem.settings()
                .objective()
                .criterion()
                .flatMap(criterion -> criterion
                        .whyNot(problem.plan(), problem.dividesVertices())
                        .or(() -> unsupported));
    }

    /** Says why the problem is too large for {@link #solve}, if so. */
    public static Optional<String> whyTooLarge(Problem problem) {
        return whyTooLarge(problem, ItemGraph.of(problem), 1);
    }

    private static Optional<String> whyTooLarge(Problem problem, ItemGraph graph, double allowance) {
        return problem.agentCount() == 1 || PathWelfare.suits(problem, graph, allowance)
                ? Optional.empty()
                : Partitions.whyTooMany(problem, graph, allowance);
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
        return Optional.<Algorithm>of(objective == Objective.MMS ? new TreeMaximin() : new OuterEf1())
                .filter(theorem -> theorem.whyNot(problem).isEmpty());
    }

    /** Returns the best allocation there is, for a problem that is not too large. */
    public static Allocation solve(Problem problem, Oracle<?> oracle) {
        return solve(new Items(problem, oracle), 1);
    }

    private static Allocation solve(Items items, double allowance) {
        if (items.agentCount() == 1) {
            return items.allocation(items.bundles(new int[items.graph.size()]));
        }
        Function<Goal, List<int[]>> solver =
                PathWelfare.suits(items.problem, items.graph, allowance) ? PathWelfare::best : Partitions::best;
        Objective objective = items.problem.settings().objective();
        return items.allocation(
                solver.apply(Goal.of(items, objective, valuation -> Goal.share(items, valuation, solver))));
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
        if (problem.agentCount() == 1
                || (hasItems(problem)
                        && whyTooLarge(problem, items.graph, allowance).isEmpty())) {
            progress.method("exhaustive search");
            return solve(items, allowance);
        }
        Random random = new Random(problem.settings().seed());
        ItemGraph.Tree tree = items.graph.spanningTree(random);
        BigInteger[] shares = TreeMaximin.shares(items, tree);
        // The search never lowers the least fraction of the shares that it is given, so it keeps the theorem's promise.
        IntFunction<Rational> proved = valuation -> Rational.of(shares[valuation], items.totals[valuation]);
        Goal goal = Goal.of(items, problem.settings().objective(), theorem.isPresent() ? proved : items::idealShare);
        List<Allocation> candidates = new ArrayList<>(rivals.get());
        List<List<int[]>> starts = new ArrayList<>(List.of(TreeMaximin.allocate(items, tree, shares)));
        if (hasItems(problem)) {
            candidates.forEach(rival -> starts.add(IntStream.range(0, items.agentCount())
                    .mapToObj(agent -> rival.share(agent).edges())
                    .toList()));
        }
        progress.method(theorem.map(first -> first.name() + ", then search").orElse("search"));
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
}
