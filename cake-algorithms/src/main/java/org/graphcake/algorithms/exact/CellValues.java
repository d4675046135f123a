package org.graphcake.algorithms.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.agents.FurtherMeasures;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/**
 * All that there is to know of the valuations, at one EVAL for each cell and valuation. With whole edges a cell is an
 * edge. So it is with one valuation, whatever its density: a part of a cell is then a part of its value, found by CUT.
 * The <em>measures</em> are the distinct valuations, followed by the plan's further measures.
 */
public final class CellValues {
    /** The part of a cap or a share that a run in doubles puts down to rounding. */
    private static final Rational ROUNDING = Rational.of(1, 1_000_000_000_000L);

    public final Problem problem;
    private final Oracle<?> oracle;
    private final AgentTable agents;
    private final Rational[] weights;
    private final List<CellLine> lines = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();

    /** Makes a line of each list of segments. */
    public CellValues(Problem problem, List<List<CellLine.Cell>> chains, Oracle<?> oracle) {
        this.problem = problem;
        this.oracle = oracle;
        agents = new AgentTable(problem);
        weights = IntStream.range(0, agents.size).mapToObj(agents::weight).toArray(Rational[]::new);
        Rational lightest = Collections.min(Arrays.asList(weights));
        for (int agent = 0; agent < agents.size; agent++) {
            weights[agent] = weights[agent].divide(lightest);
            for (int other = 0; other < agents.size; other++) {
                if (other != agent) {
                    compare(agent, other);
                }
            }
        }
        for (List<CellLine.Cell> chain : chains) {
            lines.add(new CellLine(
                    cells(problem, chain),
                    measureCount(),
                    (measure, segment) ->
                            worth(oracle, measure, Share.builder().add(segment).build())));
        }
    }

    private void compare(int agent, int other) {
        comparisons.add(new Comparison(valuationOf(agent), chores() ? other : agent, chores() ? agent : other, agent));
        for (int measure = valuationCount(); measure < measureCount(); measure++) {
            comparisons.add(new Comparison(measure, agent, other, Comparison.NOBODY));
        }
    }

    /** Returns the target that counts as no envy. In doubles, rounding breaks the ties on which that often rests. */
    public Target noEnvy() {
        return oracle.arithmetic().isExact() ? Target.ENVY_FREE : Target.atLeast(Rational.ONE.subtract(ROUNDING));
    }

    /** Says why the problem's edges cannot be split into so many cells or fewer, if so. */
    public static Optional<String> whyNot(Problem problem, int mostCells) {
        if (needsBreaks(problem) && !problem.hasKnownSteps()) {
            return Optional.of("the valuations differ, and their densities are not known to be steps");
        }
        return cellCount(problem, mostCells) <= mostCells
                ? Optional.empty()
                : Optional.of("the edges and their steps make more than " + mostCells + " level stretches");
    }

    /** Counts the cells, but stops once there are more than so many. */
    public static int cellCount(Problem problem, int most) {
        int count = problem.graph().edgeCount();
        boolean stepped = needsBreaks(problem);
        for (int edge = 0; stepped && count <= most && edge < problem.graph().edgeCount(); edge++) {
            count += problem.breaks(edge).size();
        }
        return count;
    }

    private static boolean needsBreaks(Problem problem) {
        return !problem.plan().wholeEdges()
                && !(problem.hasIdenticalValuations()
                        && problem.plan().balances().isEmpty());
    }

    /** Splits a chain of segments into cells, in the order in which a line passes them. */
    public static List<CellLine.Cell> cells(Problem problem, List<CellLine.Cell> chain) {
        List<CellLine.Cell> cells = new ArrayList<>();
        boolean stepped = needsBreaks(problem);
        for (CellLine.Cell whole : chain) {
            Segment segment = whole.segment();
            TreeSet<Rational> breaks = new TreeSet<>(stepped ? problem.breaks(segment.edge()) : List.of());
            breaks.addAll(List.of(segment.from(), segment.to()));
            NavigableSet<Rational> inside = breaks.subSet(segment.from(), true, segment.to(), true);
            List<Rational> ends = List.copyOf(whole.entry() == End.FROM ? inside : inside.descendingSet());
            for (int at = 1; at < ends.size(); at++) {
                Segment part = Segment.between(segment.edge(), ends.get(at - 1), ends.get(at));
                cells.add(new CellLine.Cell(part, whole.entry()));
            }
        }
        return cells;
    }

    private <N> Rational worth(Oracle<N> source, int measure, Share share) {
        return measure < valuationCount()
                ? source.arithmetic().toRational(source.eval(agents.representative[measure], share))
                : FurtherMeasures.part(problem.plan().balances().get(measure - valuationCount()), share);
    }

    public int agentCount() {
        return agents.size;
    }

    public int valuationCount() {
        return agents.valuationCount;
    }

    public int measureCount() {
        return agents.valuationCount + problem.plan().balances().size();
    }

    /** Returns every pair of shares whose values the ratio compares, in each measure. */
    public List<Comparison> comparisons() {
        return comparisons;
    }

    /** Returns the most that the agent's share may be worth to her. In doubles, cuts keep clear of it by a rounding error. */
    public Optional<Rational> cap(int agent) {
        Rational slack = oracle.arithmetic().isExact()
                ? Rational.ZERO
                : problem.plan().wholeEdges() ? ROUNDING : ROUNDING.negate();
        return problem.cap(agent).map(cap -> cap.multiply(Rational.ONE.add(slack)));
    }

    /** Returns the number, from 0, that the agent's valuation has on the lines. */
    public int valuationOf(int agent) {
        return agents.valuationOf[agent];
    }

    /** Returns the agent's weight, scaled so that the least is 1. */
    public Rational weight(int agent) {
        return weights[agent];
    }

    /** Returns whether values must be read as costs. With one valuation that makes no difference to the ratio. */
    public boolean chores() {
        return problem.plan().chores() && agents.valuationCount > 1;
    }

    public int lineCount() {
        return lines.size();
    }

    public CellLine line(int index) {
        return lines.get(index);
    }

    /** Returns the reciprocal of an allocation's worst ratio over all measures, by the oracle's answers. */
    public Rational fairness(Allocation allocation) {
        Rational[][] worth = new Rational[measureCount()][agentCount()];
        for (int measure = 0; measure < worth.length; measure++) {
            for (int agent = 0; agent < agentCount(); agent++) {
                worth[measure][agent] = worth(oracle, measure, allocation.share(agent));
            }
        }
        return fairness(worth);
    }

    /** Takes the shares' values, by measure and then by holder. */
    Rational fairness(Rational[][] worth) {
        Rational fairness = Rational.ONE;
        for (Comparison pair : comparisons) {
            Rational high = worth[pair.measure][pair.high].divide(weights[pair.high]);
            if (high.signum() > 0) {
                fairness = fairness.min(
                        worth[pair.measure][pair.low].divide(weights[pair.low]).divide(high));
            }
        }
        return fairness;
    }

    /** Hands out stretches that cover the lines, in order. */
    public Allocation allocation(List<Stretch> stretches) {
        List<Share.Builder> shares =
                Stream.generate(Share::builder).limit(agentCount()).toList();
        Rational reached = Rational.ZERO;
        for (Stretch stretch : stretches) {
            CellLine line = stretch.line();
            for (int cell = line.cellAt(stretch.from()); cell <= line.cellAt(stretch.to()); cell++) {
                Rational joint = Rational.of(cell);
                Rational from = stretch.from().compareTo(joint) > 0 ? reached : position(line, cell, Rational.ZERO);
                reached = position(line, cell, stretch.to().subtract(joint).min(Rational.ONE));
                shares.get(stretch.holder()).add(line.cells.get(cell).segment().edge(), from, reached);
            }
        }
        return Allocation.of(shares.stream().map(Share.Builder::build).toList());
    }

    private Rational position(CellLine line, int index, Rational part) {
        CellLine.Cell cell = line.cells.get(index);
        Rational start = cell.entry().of(cell.segment());
        Rational end = cell.entry().opposite().of(cell.segment());
        Rational wanted = line.value(0, index).multiply(part);
        if (measureCount() == 1 && wanted.signum() > 0 && !part.equals(Rational.ONE)) {
            return cut(oracle, cell, wanted).orElse(end);
        }
        return start.add(end.subtract(start).multiply(part));
    }

    private static <N> Optional<Rational> cut(Oracle<N> oracle, CellLine.Cell cell, Rational value) {
        return oracle.cut(0, cell.segment(), cell.entry(), oracle.arithmetic().of(value));
    }

    /**
     * Two shares, of which the low one must be worth at least the fairness times the high one, per unit of weight.
     *
     * @param judge the agent who would envy, or {@link #NOBODY} in a further measure
     */
    public record Comparison(int measure, int low, int high, int judge) {
        static final int NOBODY = -1;
    }
}
