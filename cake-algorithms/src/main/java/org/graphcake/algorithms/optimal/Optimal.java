package org.graphcake.algorithms.optimal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.floor.Floor;
import org.graphcake.algorithms.general.ProportionalDivide;
import org.graphcake.algorithms.items.ItemSolver;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.Objective;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.LoggerFactory;

/**
 * The least ratio of any connected allocation, and the shortest border for it, on a small instance. It tries every way to
 * say who holds each stretch of each edge; the rest is linear, as Deligkas, Eiben, Ganian, Hamm and Ordyniak observe in
 * "The Complexity of Envy-Free Graph Cutting" (IJCAI 2022). It asks one EVAL for each step and valuation, and its time is
 * exponential.
 *
 * <p>The result is exact without envy, with whole edges and with one valuation. Otherwise the least ratio can be irrational,
 * or with chores not attained; unless the result is proved least, it is within a factor 1 + 10⁻²⁰, and its method says so.
 * {@link WelfareSearch} seeks the other objectives of the cake, and {@link ItemSolver} those of items.
 */
public final class Optimal implements Algorithm {
    /** The greatest size for each number of agents from 2. At these sizes nearly every run takes under a second. */
    private static final int[] SIZE_LIMITS = {24, 16, 12, 9, 7};

    /** The same for maximin shares and welfare of the cake, where every program is exact and bounds are weaker. */
    private static final int[] WELFARE_SIZE_LIMITS = {12, 8, 6, 4};

    /** The Nash product takes many programs a pattern, and minutes for five agents. */
    private static final int[] NASH_SIZE_LIMITS = {12, 8, 6};

    /** Up to this many agents, nearly every such run takes under a second. */
    private static final int MOST_QUICK_AGENTS = 3;

    /** Steps multiply the work less than edges do, but they do. */
    private static final int MOST_CELLS = 400;

    private static final Set<PlanOption> OPTIONS =
            EnumSet.of(PlanOption.WEIGHTS, PlanOption.DEPOTS, PlanOption.WHOLE_EDGES, PlanOption.CHORES);

    @Override
    public String name() {
        return "optimal";
    }

    @Override
    public Description description() {
        return new Description(
                "branch and bound",
                "2, 3, 4, 5 or 6 agents and at most 24, 16, 12, 9 or 7 edges plus cycles",
                "the least ratio there is, or the best by another objective");
    }

    @Override
    public Set<PlanOption> supportedOptions() {
        return EnumSet.copyOf(OPTIONS);
    }

    @Override
    public boolean supportsVertices() {
        return true;
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        if (ItemSolver.covers(problem)) {
            return ItemSolver.whyNot(problem)
                    .or(() -> Constraints.whyImpossible(problem))
                    .or(() -> ItemSolver.hasItems(problem)
                            ? ItemSolver.whyTooLarge(problem)
                            : whyNotCut(
                                    problem,
                                    problem.settings().objective() == Objective.NASH
                                            ? NASH_SIZE_LIMITS
                                            : WELFARE_SIZE_LIMITS))
                    .or(() -> problem.plan().chores() && !ItemSolver.hasItems(problem)
                            ? Optional.of("the best cuts of chores for that objective may leave a share empty")
                            : Optional.empty());
        }
        return whyNotCut(problem, SIZE_LIMITS);
    }

    /** Returns whether it accepts a cake whose objective is not the ratio, and is likely to be done within a second. */
    public static boolean isQuickForWelfare(Problem problem) {
        return problem.agentCount() <= MOST_QUICK_AGENTS
                && new Optimal().whyNot(problem).isEmpty();
    }

    private static Optional<String> whyNotCut(Problem problem, int[] limits) {
        int agents = problem.agentCount();
        if (agents == 1) {
            return Optional.empty();
        }
        if (agents - 2 >= limits.length) {
            return Optional.of("there are " + agents + " agents, and its limit is " + (limits.length + 1));
        }
        return CellValues.whyNot(problem, MOST_CELLS)
                .or(() -> tooLarge(new Skeleton(problem, edge -> false), agents, limits))
                .or(() -> Constraints.whyImpossible(problem));
    }

    static Optional<String> tooLarge(Skeleton skeleton, int agents) {
        return tooLarge(skeleton, agents, SIZE_LIMITS);
    }

    private static Optional<String> tooLarge(Skeleton skeleton, int agents, int[] limits) {
        int limit = agents - 2 < limits.length ? limits[agents - 2] : 0;
        return skeleton.size() <= limit
                ? Optional.empty()
                : Optional.of("the edges between junctions and the independent cycles number " + skeleton.size()
                        + ", and its limit for " + agents + " agents is " + limit);
    }

    /** The least ratio is within any theorem's bound on the ratio. Bounds on other measures do not carry over. */
    @Override
    public List<Guarantee> guarantees(Problem problem) {
        if (problem.agentCount() == 1) {
            return List.of(Guarantee.ratio(Rational.ONE));
        }
        if (ItemSolver.covers(problem)) {
            return List.of();
        }
        return Stream.concat(
                        Floor.of(problem).map(Floor::guarantees).orElse(List.of()).stream(),
                        problem.plan().options().isEmpty()
                                ? new ProportionalDivide().guarantees(problem).stream()
                                : Stream.empty())
                .filter(guarantee -> guarantee.measure() == Measure.RATIO)
                .min(Comparator.comparing(Guarantee::bound))
                .stream()
                .toList();
    }

    @Override
    public List<Promise> promises(Problem problem) {
        return ItemSolver.promises(problem);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        if (ItemSolver.covers(problem) && ItemSolver.hasItems(problem)) {
            return ItemSolver.solve(problem, oracle);
        }
        if (problem.agentCount() == 1) {
            return Allocation.of(Share.all(problem.graph()));
        }
        Skeleton skeleton = new Skeleton(problem, edge -> false);
        CellValues values = CellValues.of(problem, skeleton.chains(), oracle);
        Objective objective = problem.settings().objective();
        if (objective != Objective.RATIO) {
            if (objective == Objective.NASH) {
                progress.method(name() + ", to within 1e-6");
            }
            return WelfareSearch.best(values, skeleton, objective);
        }
        // An early finish would break the promise that the result is the least.
        BranchAndBound search = new BranchAndBound(values, skeleton, Long.MAX_VALUE, Progress.NONE);
        Allocation best = search.fairest().orElseThrow();
        LoggerFactory.getLogger(Optimal.class).debug("Branch and bound took {} steps", search.steps());
        if (!search.isExact()) {
            progress.method(name() + ", to within 1e-20");
        }
        return best;
    }
}
