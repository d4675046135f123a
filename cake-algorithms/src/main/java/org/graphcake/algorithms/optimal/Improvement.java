package org.graphcake.algorithms.optimal;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.Oracle;

/** Branch and bound with counted work, for a small problem on which a heuristic has had its turn. */
public final class Improvement {
    /** The work allowed within {@link Optimal}'s size limit, in steps of about a nanosecond. */
    private static final double STEPS = 2e9;

    /** Past that limit a brief look still pays, since patterns with short borders come first. */
    private static final double BRIEF_STEPS = 1e8;

    private static final int MOST_AGENTS = 8;

    /** The linear programs have a column for each cell that a cut may lie in. */
    private static final int MOST_CELLS = 2000;

    /** Differing valuations may leave most of a large graph as worthless dead ends, which do not count. */
    private static final int MOST_CELLS_BEFORE_PRUNING = 100_000;

    /** In doubles, a ratio must fall by this factor to count as lower. */
    private static final Rational ROUNDING = Rational.parse("1.00000000001");

    private final Problem problem;
    private final Oracle<?> oracle;
    private final Progress progress;
    private final Function<Allocation, Optional<Allocation>> shaping;

    /** Takes a step that improves the shape of a result, which branch and bound knows nothing of, or rejects it. */
    public Improvement(
            Problem problem, Oracle<?> oracle, Progress progress, Function<Allocation, Optional<Allocation>> shaping) {
        this.problem = problem;
        this.oracle = oracle;
        this.progress = progress;
        this.shaping = shaping;
    }

    /** Looks for the fairest allocation within the constraints, unless the given one, which meets them, is fair enough. */
    public Optional<Allocation> on(Allocation given) {
        if (isTooLarge()) {
            return Optional.empty();
        }
        CellValues judge = new CellValues(problem, List.of(), oracle);
        Rational fairness = judge.fairness(given).multiply(oracle.arithmetic().isExact() ? Rational.ONE : ROUNDING);
        if (fairness.multiply(Rational.ONE.add(problem.plan().tolerance())).compareTo(Rational.ONE) >= 0) {
            return Optional.empty();
        }
        // With goods and a finite ratio, nobody holds a worthless dead end alone.
        return setUp(new Skeleton(problem, worthless(oracle).and(edge -> !judge.chores())))
                .flatMap(search -> search.beat(fairness))
                .filter(better -> judge.fairness(better).compareTo(fairness) > 0)
                .flatMap(this::shaped);
    }

    /**
     * Looks for the fairest allocation within the constraints, where a heuristic found none that meets them.
     *
     * @param refusal the parts of the message if it turns out that none exists
     * @throws UnmetConstraintException in that case
     */
    public Optional<Allocation> onNothing(Object... refusal) {
        Optional<BranchAndBound> search = isTooLarge() ? Optional.empty() : setUp(new Skeleton(problem, edge -> false));
        Optional<Allocation> found = search.flatMap(BranchAndBound::fairest);
        boolean sawAll = search.isPresent() && !search.get().wasCutShort();
        if (found.isEmpty() && sawAll && oracle.arithmetic().isExact()) {
            throw new UnmetConstraintException(Verdict.TOO_FEW_AGENTS, refusal);
        }
        return found.flatMap(this::shaped);
    }

    /** Shaping may spend the tolerance, and no more. */
    private Optional<Allocation> shaped(Allocation fairest) {
        CellValues judge = new CellValues(problem, List.of(), oracle);
        Rational needed = judge.fairness(fairest)
                .min(Rational.ONE.divide(Rational.ONE.add(problem.plan().tolerance())));
        Optional<Allocation> shaped =
                shaping.apply(fairest).map(shape -> judge.fairness(shape).compareTo(needed) >= 0 ? shape : fairest);
        if (shaped.isPresent()) {
            progress.method("branch and bound");
        }
        return shaped;
    }

    private boolean isTooLarge() {
        Graph graph = problem.graph();
        return problem.agentCount() > MOST_AGENTS
                || graph.edgeCount() - graph.vertexCount() >= Long.SIZE
                || CellValues.whyNot(problem, problem.hasIdenticalValuations() ? MOST_CELLS : MOST_CELLS_BEFORE_PRUNING)
                        .isPresent();
    }

    private Optional<BranchAndBound> setUp(Skeleton skeleton) {
        int cells = skeleton.lines().stream()
                .mapToInt(line -> CellValues.cells(problem, line).size())
                .sum();
        if (skeleton.chains.size() >= Long.SIZE || cells > MOST_CELLS) {
            return Optional.empty();
        }
        double steps = (Optimal.tooLarge(problem, skeleton).isEmpty() ? STEPS : BRIEF_STEPS)
                * problem.settings().effort();
        CellValues values = new CellValues(problem, skeleton.lines(), oracle);
        return Optional.of(new BranchAndBound(values, skeleton, (long) steps, progress));
    }

    /** Says which edges count in no measure. All count beside a fixed share, which cannot take a dead end in. */
    private <N> IntPredicate worthless(Oracle<N> source) {
        AgentTable agents = new AgentTable(problem);
        List<EdgeValues<N>> valuations = Arrays.stream(agents.representative)
                .mapToObj(agent -> source.evalEdges(agent, problem.graph().edgeCount()))
                .toList();
        return edge -> !Booleans.contains(agents.isFixed, true)
                && valuations.stream().noneMatch(values -> source.arithmetic().isPositive(values.value(edge)))
                && problem.plan().balances().stream()
                        .allMatch(measure -> measure.value(edge).signum() == 0);
    }
}
