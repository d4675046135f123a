package org.graphcake.algorithms.interval;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.tree.Bisection;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/**
 * A laid-out graph seen as an interval, with the Robertson–Webb queries on it. An agent's first query asks her about
 * every edge; after that a cut costs one CUT and a new mark one EVAL, however many edges lie between. Agents known to
 * be alike are asked as one. Not thread-safe.
 *
 * @param <N> the type of values
 */
public final class IntervalCake<N> {
    /** Doubles decide a comparison only when they differ by more than this, which is above their error. */
    private static final double DOUBT = 1e-11;

    private final PathLayout layout;
    private final Problem problem;
    private final Oracle<N> oracle;
    private final Arithmetic<N> math;

    private final AgentTable agents;
    private final Map<Integer, EdgeValues.Runs<N>> runsOf = new HashMap<>();
    private final Mark<N> start;
    private final Mark<N> end;

    /** Sees the problem's graph through a layout of it. It asks nothing yet. */
    public IntervalCake(Problem problem, PathLayout layout, Oracle<N> oracle) {
        this.layout = layout;
        this.problem = problem;
        this.oracle = oracle;
        this.math = oracle.arithmetic();
        this.agents = new AgentTable(problem);
        this.start = entryOf(0);
        this.end = entryOf(layout.size());
    }

    public Arithmetic<N> arithmetic() {
        return math;
    }

    /** Returns the left end. */
    public Mark<N> start() {
        return start;
    }

    /** Returns the right end. */
    public Mark<N> end() {
        return end;
    }

    /** Returns the point at which the edge at a place of the layout begins; the end, for the layout's size. */
    public Mark<N> entryOf(int place) {
        return new Mark<>(Objects.checkIndex(place, layout.size() + 1), null, End.FROM, agents.valuationCount);
    }

    /** EVAL: what lies between two marks, given in either order, is worth to the agent. */
    public N eval(int agent, Mark<N> first, Mark<N> second) {
        N one = before(agent, first);
        N other = before(agent, second);
        return math.less(one, other) ? math.subtract(other, one) : math.subtract(one, other);
    }

    /** Returns {@link #eval} to within 1e-11, for heuristics that decide nothing about a guarantee. */
    public double approximate(int agent, Mark<N> first, Mark<N> second) {
        return Math.abs(roughlyBefore(agent, second) - roughlyBefore(agent, first));
    }

    /** Returns whether {@link #eval} is at least the value. It is as exact, and mostly much faster. */
    public boolean isWorth(int agent, Mark<N> first, Mark<N> second, N value) {
        double surplus = approximate(agent, first, second) - math.toDouble(value);
        return Math.abs(surplus) > DOUBT ? surplus > 0 : math.atLeast(eval(agent, first, second), value);
    }

    /**
     * CUT: the first point at which a knife, moving left or right from one mark towards another, has passed that much
     * value. It is absent if all that lies between them is worth less.
     */
    public Optional<Mark<N>> cut(int agent, Mark<N> from, Mark<N> towards, N value) {
        if (!math.isPositive(value)) {
            checkArgument(math.atLeast(value, math.zero()), "CUT was asked for the negative value %s", value);
            return Optional.of(from);
        }
        if (!isWorth(agent, from, towards, value)) {
            return Optional.empty();
        }
        boolean rightwards = from.isBefore(towards);
        Mark<N> left = rightwards ? from : towards;
        Mark<N> right = rightwards ? towards : from;
        N goal = rightwards ? math.add(before(agent, from), value) : math.subtract(before(agent, from), value);
        Mark<N> mark = reach(agent, findPlace(agent, goal, left, right, rightwards), goal, rightwards);
        // Rounding can carry the knife past either end.
        if (!left.isBefore(mark)) {
            return Optional.of(left);
        }
        if (!mark.isBefore(right)) {
            return Optional.of(right);
        }
        if (math.isExact()) {
            remember(agent, mark, goal);
        }
        return Optional.of(mark);
    }

    /** Adds what lies between two marks, the left one first, to a share of the graph. */
    public void addTo(Share.Builder share, Mark<N> left, Mark<N> right) {
        checkArgument(!right.isBefore(left), "the mark %s lies after %s; give the left one first", left, right);
        for (int place = left.place; place < right.place || (place == right.place && right.position != null); place++) {
            Rational from = place == left.place ? left.position : null;
            Rational to = place == right.place ? right.position : null;
            if (from == null && to == null) {
                share.addEdge(layout.edge(place));
            } else {
                End entry = layout.entry(place);
                share.add(
                        layout.edge(place),
                        from == null ? position(entry) : from,
                        to == null ? position(entry.opposite()) : to);
            }
        }
    }

    /** Finds the edge on which a knife first stands with the goal's value to its left. */
    private int findPlace(int agent, N goal, Mark<N> left, Mark<N> right, boolean rightwards) {
        EdgeValues.Runs<N> runs = runs(agent);
        double roughGoal = math.toDouble(goal);
        return Bisection.first(left.place, right.position == null ? right.place - 1 : right.place, place -> {
            double excess = runs.approximate(0, place + 1) - roughGoal;
            int side =
                    Math.abs(excess) > DOUBT ? Double.compare(excess, 0) : math.compare(runs.value(0, place + 1), goal);
            return side > 0 || (side == 0 && rightwards);
        });
    }

    /** Cuts from an end of the edge, not from the last mark: the oracle then has no two long numbers to combine. */
    private Mark<N> reach(int agent, int place, N goal, boolean rightwards) {
        End entry = layout.entry(place);
        End knife = rightwards ? entry : entry.opposite();
        N wanted = rightwards
                ? math.subtract(goal, runs(agent).value(0, place))
                : math.subtract(runs(agent).value(0, place + 1), goal);
        Rational position = oracle.cut(
                        problem.firstAlike(agent),
                        Segment.whole(layout.edge(place)),
                        knife,
                        math.max(wanted, math.zero()))
                .orElse(position(knife.opposite()));
        if (position.equals(position(entry))) {
            return entryOf(place);
        }
        return position.equals(position(entry.opposite()))
                ? entryOf(place + 1)
                : new Mark<>(place, position, entry, agents.valuationCount);
    }

    private N before(int agent, Mark<N> mark) {
        Interruption.check();
        N value = mark.valuesBefore.get(agents.valuationOf[agent]);
        if (value == null) {
            value = runs(agent).value(0, mark.place);
            if (mark.position != null) {
                Segment passed =
                        Segment.between(layout.edge(mark.place), position(layout.entry(mark.place)), mark.position);
                value = math.add(value, oracle.eval(problem.firstAlike(agent), passed));
            }
            remember(agent, mark, value);
        }
        return value;
    }

    private double roughlyBefore(int agent, Mark<N> mark) {
        Interruption.check();
        double known = mark.roughlyBefore[agents.valuationOf[agent]];
        return Double.isNaN(known) ? math.toDouble(before(agent, mark)) : known;
    }

    private void remember(int agent, Mark<N> mark, N value) {
        mark.valuesBefore.set(agents.valuationOf[agent], value);
        mark.roughlyBefore[agents.valuationOf[agent]] = math.toDouble(value);
    }

    private EdgeValues.Runs<N> runs(int agent) {
        return runsOf.computeIfAbsent(problem.firstAlike(agent), first -> layout.runs(oracle, first));
    }

    private static Rational position(End end) {
        return end == End.FROM ? Rational.ZERO : Rational.ONE;
    }
}
