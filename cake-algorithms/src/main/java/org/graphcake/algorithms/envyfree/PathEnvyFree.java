package org.graphcake.algorithms.envyfree;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.CutProgram;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.LoggerFactory;

/**
 * No envy at all on the laid-out graph, for goods or chores with stepped densities. Such stretches always exist (Su,
 * "Rental Harmony", 1999). A {@link Homotopy} finds the order of the agents and the cell of each cut, and an exact linear
 * program then finds the cuts; if there are none, it starts again with more precision, and in the end tries every order. It asks one EVAL for each step and
 * valuation. No polynomial bound on its time is known.
 */
public final class PathEnvyFree implements Algorithm {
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
        this.attempts = attempts;
    }

    @Override
    public String name() {
        return "path-envy-free";
    }

    @Override
    public Description description() {
        return new Description(
                "Su, Proposition 8",
                "at most " + MOST_AGENTS + " agents and " + MOST_CELLS + " level stretches",
                "ratio <= 1, in a few pieces");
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
        CellValues values = CellValues.of(problem, PathLayout.of(problem.graph()), oracle);
        Random random = new Random(problem.settings().seed());
        int digits = ROUGH_DIGITS;
        double steps = (double) STEPS_ALLOWED
                * values.agentCount()
                * values.agentCount()
                * (values.line(0).cellCount() + values.agentCount());
        for (int attempt = 0; attempt < attempts; attempt++) {
            boolean rough = attempt < ROUGH_ATTEMPTS;
            digits *= rough ? 1 : 2;
            Rational perturbation = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(digits));
            Floats<?> math = rough ? new Floats.Binary() : new Floats.Decimal(new MathContext(2 * digits));
            Homotopy<?> homotopy = new Homotopy<>(math, values, start(values, random), perturbation, random);
            boolean ended = homotopy.follow((long) Math.scalb(steps, attempt));
            Optional<Allocation> found = ended ? finish(values, homotopy) : Optional.empty();
            if (found.isPresent()) {
                return found.get();
            }
            LoggerFactory.getLogger(PathEnvyFree.class)
                    .debug(
                            "Attempt {}: {}",
                            attempt + 1,
                            ended ? "the path ends beside a solution" : "the path is lost");
        }
        progress.method(name() + ", by trying every order");
        return tryOrders(values, new int[0]).orElseThrow();
    }

    /** Su's theorem says that some order of the agents, with some cell for each cut, leaves no envy. */
    private static Optional<Allocation> tryOrders(CellValues values, int[] first) {
        if (first.length == values.agentCount()) {
            return solve(values, CutPattern.of(values, new int[][] {first}));
        }
        return IntStream.range(0, values.agentCount())
                .filter(agent -> !Ints.contains(first, agent))
                .mapToObj(agent -> tryOrders(values, Ints.concat(first, new int[] {agent})))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns cuts that are about evenly spaced. */
    private static List<Rational> start(CellValues values, Random random) {
        List<Rational> cuts = new ArrayList<>();
        Rational spacing = Rational.of(values.line(0).cellCount(), values.agentCount());
        for (int cut = 1; cut < values.agentCount(); cut++) {
            Rational jitter = Rational.of(random.nextInt(JITTER_STEPS) - JITTER_STEPS / 2, 2L * JITTER_STEPS);
            cuts.add(spacing.multiply(jitter.add(Rational.of(cut))));
        }
        return cuts;
    }

    private static Optional<Allocation> finish(CellValues values, Homotopy<?> homotopy) {
        int[] holders = homotopy.holders();
        CutPattern pattern = CutPattern.of(values, new int[][] {holders});
        for (int cut = 0; cut < pattern.cutCount(); cut++) {
            int cell = Math.max(homotopy.cell(cut), pattern.low(cut));
            pattern = pattern.confine(cut, cell, cell + 1);
        }
        return solve(values, pattern);
    }

    /** Finds envy-free cuts within the pattern's ranges, by splitting those until each is one cell. */
    private static Optional<Allocation> solve(CellValues values, CutPattern pattern) {
        return new CutProgram(values, pattern)
                .findEnvyFree()
                .map(CutProgram.Cuts::coordinates)
                .flatMap(cuts -> {
                    int cut = pattern.widestCut();
                    return cut < 0
                            ? Optional.of(EmptyChores.fill(values, pattern.holders()[0], cuts))
                            : pattern.split(cut, cuts.get(cut).doubleValue()).stream()
                                    .flatMap(part -> solve(values, part).stream())
                                    .findFirst();
                });
    }
}
