package org.graphcake.algorithms.optimal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.floor.Floor;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.PlanOption;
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
 */
public final class Optimal implements Algorithm {
    /** The greatest size for each number of agents from 2. At these sizes nearly every run takes under a second. */
    private static final int[] SIZE_LIMITS = {24, 16, 12, 9, 7};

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
                "the least ratio there is");
    }

    @Override
    public Set<PlanOption> supportedOptions() {
        return EnumSet.copyOf(OPTIONS);
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        int agents = problem.agentCount();
        if (agents == 1) {
            return Optional.empty();
        }
        if (agents - 2 >= SIZE_LIMITS.length) {
            return Optional.of("there are " + agents + " agents, and its limit is " + (SIZE_LIMITS.length + 1));
        }
        return CellValues.whyNot(problem, MOST_CELLS)
                .or(() -> tooLarge(new Skeleton(problem, edge -> false), agents))
                .or(() -> Constraints.whyImpossible(problem));
    }

    static Optional<String> tooLarge(Skeleton skeleton, int agents) {
        int limit = agents - 2 < SIZE_LIMITS.length ? SIZE_LIMITS[agents - 2] : 0;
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
        return Floor.of(problem).map(Floor::guarantees).orElse(List.of()).stream()
                .filter(guarantee -> guarantee.measure() == Measure.RATIO)
                .toList();
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        if (problem.agentCount() == 1) {
            return Allocation.of(Share.all(problem.graph()));
        }
        Skeleton skeleton = new Skeleton(problem, edge -> false);
        CellValues values = CellValues.of(problem, skeleton.chains(), oracle);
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
