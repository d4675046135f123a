package org.graphcake.algorithms.envyfree;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.exact.CellLine;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.CutProgram;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.LoggerFactory;

/**
 * No envy at all on the laid-out graph, for goods or chores with stepped densities. Such stretches always exist (Su,
 * "Rental Harmony", 1999). A {@link Homotopy} finds the order of the agents and the cell of each cut, and an exact linear
 * program then finds the cuts; if there are none, it starts again with more precision, and in the end tries every order. It asks one EVAL for each step and
 * valuation. No polynomial bound on its time is known.
 */
public final class PathEnvyFree extends BuiltIn {
    /** These take from seconds to minutes. */
    private static final int MOST_AGENTS = 32;

    private static final int MOST_CELLS = 20_000;

    /** As measured, a run takes as long as n⁵ times the cells, over this, queries would. */
    private static final double SPEED = 2000;

    /** Doubles nearly always suffice, and are a hundred times faster. */
    private static final int ROUGH_ATTEMPTS = 4;

    /** Bonuses start at this decimal place: above the rounding errors of a long path, and below most differences of values. */
    private static final int ROUGH_DIGITS = 10;

    /** A path may take so many steps for each cell and pair of agents, doubled with each attempt. */
    private static final int STEPS_ALLOWED = 20;

    private static final int JITTER_STEPS = 1 << 20;
    /** The last attempt has bonuses at the 2,560th decimal place. After it, every order of the agents is tried. */
    private static final int MOST_ATTEMPTS = 12;

    private final int attempts;

    public PathEnvyFree() {
        this(MOST_ATTEMPTS);
    }

    PathEnvyFree(int attempts) {
        super(
                "path-envy-free",
                "Su, Proposition 8",
                "at most " + MOST_AGENTS + " agents and " + MOST_CELLS + " level stretches",
                "ratio <= 1, in a few pieces");
        this.attempts = attempts;
    }

    @Override
    public Set<PlanOption> supportedOptions() {
        return Set.of(PlanOption.CHORES);
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        if (problem.agentCount() > MOST_AGENTS) {
            return Optional.of("there are " + problem.agentCount() + " agents");
        }
        return CellValues.whyNot(problem, MOST_CELLS);
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(
                Guarantee.ratio(Rational.ONE),
                Guarantee.pieces(PathLayout.of(problem.graph()).pieceBound()));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        double agents = problem.agentCount();
        return (CellValues.cellCount(problem, MOST_CELLS) + agents) * (agents + StrictMath.pow(agents, 5) / SPEED);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        if (problem.agentCount() == 1) {
            return Allocation.of(Share.all(problem.graph()));
        }
        PathLayout layout = PathLayout.of(problem.graph());
        List<CellLine.Cell> edges = IntStream.range(0, layout.size())
                .mapToObj(place -> new CellLine.Cell(Segment.whole(layout.edge(place)), layout.entry(place)))
                .toList();
        CellValues values = new CellValues(problem, List.of(edges), oracle);
        Random random = new Random(problem.settings().seed());
        int agents = values.agentCount();
        double steps =
                (double) STEPS_ALLOWED * agents * agents * (values.line(0).cellCount() + agents);
        for (int attempt = 1; attempt <= attempts; attempt++) {
            int digits = ROUGH_DIGITS << Math.max(0, attempt - ROUGH_ATTEMPTS);
            MathContext precision = new MathContext(2 * digits);
            Function<Rational, Real> real = attempt <= ROUGH_ATTEMPTS
                    ? value -> new Real.Binary(value.doubleValue())
                    : value -> new Real.Decimal(value.toBigDecimal(precision), precision);
            Rational perturbation = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(digits));
            Homotopy homotopy = new Homotopy(real, values, start(values, random), perturbation, random);
            Optional<CutPattern> end = homotopy.follow((long) Math.scalb(steps, attempt - 1));
            Optional<Allocation> found = end.flatMap(PathEnvyFree::solve);
            if (found.isPresent()) {
                return found.get();
            }
            String outcome = end.isPresent() ? "ends beside a solution" : "is lost";
            LoggerFactory.getLogger(PathEnvyFree.class).debug("Attempt {}: the path {}", attempt, outcome);
        }
        progress.method(name() + ", by trying every order");
        return tryOrders(values, new int[0]).orElseThrow();
    }

    /** Su's theorem says that some order of the agents, with some cell for each cut, leaves no envy. */
    private static Optional<Allocation> tryOrders(CellValues values, int[] first) {
        if (first.length == values.agentCount()) {
            return solve(CutPattern.of(values, first));
        }
        return IntStream.range(0, values.agentCount())
                .filter(agent -> !Ints.contains(first, agent))
                .mapToObj(agent -> tryOrders(values, Ints.concat(first, new int[] {agent})))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns the ends of pieces that are about equally long. */
    private static Rational[] start(CellValues values, Random random) {
        Rational[] ends = new Rational[values.agentCount() + 1];
        Rational spacing = Rational.of(values.line(0).cellCount(), values.agentCount());
        for (int at = 0; at < ends.length; at++) {
            int jitter = at % values.agentCount() == 0 ? 0 : random.nextInt(JITTER_STEPS) - JITTER_STEPS / 2;
            ends[at] = spacing.multiply(Rational.of(jitter, 2L * JITTER_STEPS).add(Rational.of(at)));
        }
        return ends;
    }

    /** Finds envy-free cuts within the pattern's ranges, by splitting those until each is one cell. */
    private static Optional<Allocation> solve(CutPattern pattern) {
        CellValues values = pattern.values();
        List<Rational> cuts = new CutProgram(pattern).findEnvyFree().orElse(null);
        if (cuts == null) {
            return Optional.empty();
        }
        if (pattern.isExact()) {
            return Optional.of(values.allocation(new EmptyChores(values, pattern.stretches(cuts)).fill()));
        }
        List<CutPattern> parts = pattern.split(cuts);
        return solve(parts.get(0)).or(() -> solve(parts.get(1)));
    }
}
