package org.graphcake.algorithms.optimal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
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
        CellValues judge = CellValues.of(problem, List.of(), oracle);
        Rational fairness = judge.fairness(given).multiply(oracle.arithmetic().isExact() ? Rational.ONE : ROUNDING);
        if (fairness.multiply(Rational.ONE.add(problem.plan().tolerance())).compareTo(Rational.ONE) >= 0) {
            return Optional.empty();
        }
        // With goods and a finite ratio, nobody holds a worthless dead end alone.
        BitSet valued = valuedEdges(problem, oracle);
        return setUp(new Skeleton(problem, edge -> !judge.chores() && !valued.get(edge)))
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
        if (found.isEmpty()
                && search.isPresent()
                && !search.get().wasCutShort()
                && oracle.arithmetic().isExact()) {
            throw new UnmetConstraintException(Verdict.TOO_FEW_AGENTS, refusal);
        }
        return found.flatMap(this::shaped);
    }

    /** Shaping may spend the tolerance, and no more. */
    private Optional<Allocation> shaped(Allocation fairest) {
        CellValues judge = CellValues.of(problem, List.of(), oracle);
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
        if (skeleton.chains().size() >= Long.SIZE || cellCount(problem, skeleton) > MOST_CELLS) {
            return Optional.empty();
        }
        boolean small = Optimal.tooLarge(skeleton, problem.agentCount()).isEmpty();
        long steps = (long) ((small ? STEPS : BRIEF_STEPS) * problem.settings().effort());
        return Optional.of(
                new BranchAndBound(CellValues.of(problem, skeleton.chains(), oracle), skeleton, steps, progress));
    }

    private static int cellCount(Problem problem, Skeleton skeleton) {
        return skeleton.chains().stream()
                .flatMap(List::stream)
                .mapToInt(edge -> CellValues.cells(problem, edge).size())
                .sum();
    }

    /** Returns the edges that count in some measure. All do beside a fixed share, which cannot take a dead end in. */
    private static <N> BitSet valuedEdges(Problem problem, Oracle<N> oracle) {
        BitSet valued = new BitSet();
        boolean hasFixed = IntStream.range(0, problem.agentCount()).anyMatch(problem.plan()::isFixed);
        for (int edge = 0; edge < problem.graph().edgeCount(); edge++) {
            valued.set(edge, hasFixed);
            for (Valuation measure : problem.plan().balances()) {
                valued.set(edge, valued.get(edge) || measure.value(edge).signum() > 0);
            }
        }
        for (int agent : new WaitingAgents(problem).representatives()) {
            EdgeValues<N> values = oracle.evalEdges(agent, problem.graph().edgeCount());
            for (int edge = 0; edge < problem.graph().edgeCount(); edge++) {
                valued.set(edge, valued.get(edge) || oracle.arithmetic().isPositive(values.value(edge)));
            }
        }
        return valued;
    }
}
