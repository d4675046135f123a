package org.graphcake.algorithms.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.agents.FurtherMeasures;
import org.graphcake.algorithms.interval.PathLayout;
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

    private final Problem problem;
    private final Oracle<?> oracle;
    private final int[] representatives;
    private final int[] valuationOf;
    private final Rational[] weights;
    private final List<CellLine> lines = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();

    private CellValues(Problem problem, Oracle<?> oracle) {
        this.problem = problem;
        this.oracle = oracle;
        int count = problem.agentCount();
        representatives = IntStream.range(0, count)
                .filter(agent -> problem.firstAlike(agent) == agent)
                .toArray();
        valuationOf = new int[count];
        for (int valuation = 0; valuation < representatives.length; valuation++) {
            valuationOf[representatives[valuation]] = valuation;
        }
        Rational lightest = problem.plan().weight(0);
        for (int agent = 0; agent < count; agent++) {
            valuationOf[agent] = valuationOf[problem.firstAlike(agent)];
            lightest = lightest.min(problem.plan().weight(agent));
        }
        weights = new Rational[count];
        for (int agent = 0; agent < count; agent++) {
            weights[agent] = problem.plan().weight(agent).divide(lightest);
            for (int other = 0; other < count; other++) {
                if (other != agent) {
                    compare(agent, other);
                }
            }
        }
    }

    private void compare(int agent, int other) {
        comparisons.add(new Comparison(valuationOf[agent], chores() ? other : agent, chores() ? agent : other, agent));
        for (int measure = valuationCount(); measure < measureCount(); measure++) {
            comparisons.add(new Comparison(measure, agent, other, Comparison.NOBODY));
        }
    }

    /** Makes a line of each list of segments. */
    public static CellValues of(Problem problem, List<List<CellLine.Cell>> lines, Oracle<?> oracle) {
        CellValues values = new CellValues(problem, oracle);
        for (List<CellLine.Cell> edges : lines) {
            List<CellLine.Cell> cells = new ArrayList<>();
            edges.forEach(edge -> cells.addAll(cells(problem, edge)));
            values.addLine(cells);
        }
        return values;
    }

    /** Makes the whole layout one line. */
    public static CellValues of(Problem problem, PathLayout layout, Oracle<?> oracle) {
        List<CellLine.Cell> edges = IntStream.range(0, layout.size())
                .mapToObj(place -> new CellLine.Cell(Segment.whole(layout.edge(place)), layout.entry(place)))
                .toList();
        return of(problem, List.of(edges), oracle);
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

    /** Splits a segment into cells, in the order in which a line passes them. */
    public static List<CellLine.Cell> cells(Problem problem, CellLine.Cell whole) {
        int edge = whole.segment().edge();
        End entry = whole.entry();
        List<CellLine.Cell> cells = new ArrayList<>();
        Rational from = whole.segment().from();
        for (Rational to : needsBreaks(problem) ? problem.breaks(edge) : List.<Rational>of()) {
            if (to.compareTo(from) > 0 && to.compareTo(whole.segment().to()) < 0) {
                cells.add(new CellLine.Cell(new Segment(edge, from, to), entry));
                from = to;
            }
        }
        cells.add(new CellLine.Cell(new Segment(edge, from, whole.segment().to()), entry));
        if (entry == End.TO) {
            Collections.reverse(cells);
        }
        return cells;
    }

    private void addLine(List<CellLine.Cell> cells) {
        Rational[][] values = new Rational[measureCount()][cells.size()];
        for (int measure = 0; measure < values.length; measure++) {
            for (int cell = 0; cell < cells.size(); cell++) {
                Segment segment = cells.get(cell).segment();
                values[measure][cell] = measure < valuationCount()
                        ? eval(oracle, representatives[measure], segment)
                        : further(measure, Share.builder().add(segment).build());
            }
        }
        lines.add(new CellLine(cells, values));
    }

    private Rational further(int measure, Share share) {
        return FurtherMeasures.part(problem.plan().balances().get(measure - valuationCount()), share);
    }

    private static <N> Rational eval(Oracle<N> oracle, int agent, Segment segment) {
        return oracle.arithmetic().toRational(oracle.eval(agent, segment));
    }

    public Problem problem() {
        return problem;
    }

    public int agentCount() {
        return valuationOf.length;
    }

    public int valuationCount() {
        return representatives.length;
    }

    public int measureCount() {
        return representatives.length + problem.plan().balances().size();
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
        return valuationOf[agent];
    }

    /** Returns the agent's weight, scaled so that the least is 1. */
    public Rational weight(int agent) {
        return weights[agent];
    }

    /** Returns whether values must be read as costs. With one valuation that makes no difference to the ratio. */
    public boolean chores() {
        return problem.plan().chores() && representatives.length > 1;
    }

    public int lineCount() {
        return lines.size();
    }

    public CellLine line(int index) {
        return lines.get(index);
    }

    /** Returns the reciprocal of an allocation's worst ratio over all measures, by the oracle's answers. */
    public Rational fairness(Allocation allocation) {
        return fairness(worth(oracle, allocation));
    }

    private <N> Rational[][] worth(Oracle<N> source, Allocation allocation) {
        Rational[][] worth = new Rational[measureCount()][agentCount()];
        for (int measure = 0; measure < worth.length; measure++) {
            for (int agent = 0; agent < agentCount(); agent++) {
                Share share = allocation.share(agent);
                worth[measure][agent] = measure < valuationCount()
                        ? source.arithmetic().toRational(source.eval(representatives[measure], share))
                        : further(measure, share);
            }
        }
        return worth;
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

    /**
     * Hands out the lines.
     *
     * @param holders who holds the stretches of each line, in order
     * @param cuts the coordinates between those stretches, line after line
     */
    public Allocation allocation(int[][] holders, List<Rational> cuts) {
        List<Share.Builder> shares = IntStream.range(0, agentCount())
                .mapToObj(agent -> Share.builder())
                .toList();
        int cut = 0;
        for (int index = 0; index < holders.length; index++) {
            CellLine line = lines.get(index);
            int cell = 0;
            Rational reached = position(line, cell, Rational.ZERO);
            for (int at = 0; at < holders[index].length; at++) {
                Share.Builder share = shares.get(holders[index][at]);
                Rational end = at + 1 < holders[index].length ? cuts.get(cut++) : Rational.of(line.cellCount());
                while (cell < line.cellAt(end)) {
                    share.add(line.cells.get(cell).segment().edge(), reached, position(line, cell, Rational.ONE));
                    reached = position(line, ++cell, Rational.ZERO);
                }
                Rational next = position(line, cell, end.subtract(Rational.of(cell)));
                share.add(line.cells.get(cell).segment().edge(), reached, next);
                reached = next;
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
