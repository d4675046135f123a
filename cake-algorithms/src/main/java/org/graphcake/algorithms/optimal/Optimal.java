package org.graphcake.algorithms.optimal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.builtin.BuiltIn;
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
public final class Optimal extends BuiltIn {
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

    public Optimal() {
        super(
                "optimal",
                "branch and bound",
                "2, 3, 4, 5 or 6 agents and at most 24, 16, 12, 9 or 7 edges plus cycles",
                "the least ratio there is, or the best by another objective");
    }

    @Override
    public Set<PlanOption> supportedOptions() {
        return EnumSet.of(PlanOption.WEIGHTS, PlanOption.DEPOTS, PlanOption.WHOLE_EDGES, PlanOption.CHORES);
    }

    @Override
    public boolean supportsVertices() {
        return true;
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        if (!ItemSolver.covers(problem)) {
            return whyNotCut(problem);
        }
        Optional<String> objection = ItemSolver.whyNot(problem).or(() -> Constraints.whyImpossible(problem));
        if (ItemSolver.hasItems(problem)) {
            return objection.or(() -> ItemSolver.whyTooLarge(problem));
        }
        return objection
                .or(() -> whyNotCut(problem))
                .or(() -> problem.plan().chores()
                        ? Optional.of("the best cuts of chores for that objective may leave a share empty")
                        : Optional.empty());
    }

    /** Returns whether it accepts a cake whose objective is not the ratio, and is likely to be done within a second. */
    public static boolean isQuickForWelfare(Problem problem) {
        return problem.agentCount() <= MOST_QUICK_AGENTS
                && new Optimal().whyNot(problem).isEmpty();
    }

    private static Optional<String> whyNotCut(Problem problem) {
        int agents = problem.agentCount();
        int mostAgents = sizeLimits(problem).length + 1;
        if (agents == 1) {
            return Optional.empty();
        }
        if (agents > mostAgents) {
            return Optional.of("there are " + agents + " agents, and its limit is " + mostAgents);
        }
        return CellValues.whyNot(problem, MOST_CELLS)
                .or(() -> tooLarge(problem, new Skeleton(problem, edge -> false)))
                .or(() -> Constraints.whyImpossible(problem));
    }

    private static int[] sizeLimits(Problem problem) {
        return switch (problem.settings().objective()) {
            case RATIO -> SIZE_LIMITS;
            case NASH -> NASH_SIZE_LIMITS;
            default -> WELFARE_SIZE_LIMITS;
        };
    }

    static Optional<String> tooLarge(Problem problem, Skeleton skeleton) {
        int agents = problem.agentCount();
        int[] limits = sizeLimits(problem);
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
        List<Guarantee> proved =
                new ArrayList<>(Floor.of(problem).map(Floor::guarantees).orElse(List.of()));
        if (problem.plan().options().isEmpty()) {
            proved.addAll(new ProportionalDivide().guarantees(problem));
        }
        proved.removeIf(guarantee -> guarantee.measure() != Measure.RATIO);
        return proved.isEmpty() ? proved : List.of(Collections.min(proved, Comparator.comparing(Guarantee::bound)));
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
        CellValues values = new CellValues(problem, skeleton.lines(), oracle);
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
