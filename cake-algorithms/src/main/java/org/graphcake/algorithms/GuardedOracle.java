package org.graphcake.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * Stands before a caller's oracle. It rescales each agent's answers so that the whole cake is worth 1, and turns whatever
 * the oracle does wrong into a fault that names it. A query that makes no sense is the algorithm's fault instead.
 */
final class GuardedOracle<N> implements Oracle<N> {
    /** A total in doubles this near to 1 is 1 with its rounding errors, far inside the verifier's tolerance. */
    private static final double ROUNDING = 1e-12;

    private final Problem problem;
    private final Oracle<N> source;
    private final Arithmetic<N> math;
    private final N one;
    private final Map<Integer, N> totals = new HashMap<>();

    GuardedOracle(Problem problem, Oracle<N> source) {
        this.problem = problem;
        this.source = source;
        this.math = call(() -> "arithmetic()", source::arithmetic);
        this.one = math.of(1, 1);
    }

    @Override
    public Arithmetic<N> arithmetic() {
        return math;
    }

    @Override
    public N eval(int agent, Segment segment) {
        N total = total(agent);
        return math.divide(rawEval(agent, segment), total);
    }

    @Override
    public N eval(int agent, Share share) {
        if (!total(agent).equals(one)) {
            return Oracle.super.eval(agent, share);
        }
        share.segments().forEach(this::checkOnGraph);
        if (share.edgeCount() > 0) {
            checkOnGraph(Segment.whole(share.edge(share.edgeCount() - 1)));
        }
        return call(() -> "EVAL of a share for " + name(agent), () -> source.eval(agent, share));
    }

    @Override
    public EdgeValues<N> evalEdges(int agent, int edgeCount) {
        return total(agent).equals(one) && edgeCount == problem.graph().edgeCount()
                ? call(() -> "EVAL of every edge for " + name(agent), () -> source.evalEdges(agent, edgeCount))
                : Oracle.super.evalEdges(agent, edgeCount);
    }

    @Override
    public Optional<Rational> cut(int agent, Segment segment, End start, N value) {
        checkArgument(math.atLeast(value, math.zero()), "CUT was asked for the negative value %s", value);
        N total = total(agent);
        Optional<Rational> position = rawCut(agent, segment, start, math.multiply(value, total));
        if (position.isPresent() || math.isExact()) {
            return position;
        }
        // Scaling up can round past what the segment holds; CUT must still succeed whenever EVAL says there is enough.
        N held = rawEval(agent, segment);
        return math.less(math.divide(held, total), value)
                ? position
                : rawCut(agent, segment, start, held)
                        .or(() -> Optional.of(start.opposite().of(segment)));
    }

    /** Asks about every edge, the first time that the agent is asked anything. */
    private N total(int agent) {
        N total = totals.get(Objects.checkIndex(agent, problem.agentCount()));
        if (total != null) {
            return total;
        }
        total = math.zero();
        for (int edge = 0; edge < problem.graph().edgeCount(); edge++) {
            Interruption.check();
            total = math.add(total, rawEval(agent, Segment.whole(edge)));
        }
        if (!math.isPositive(total) || !isFinite(total)) {
            throw fault(
                    "values the whole cake at " + total + " for " + name(agent)
                            + "; give her a total that is positive and finite",
                    null);
        }
        total = !math.isExact() && Math.abs(math.toDouble(total) - 1) <= ROUNDING ? one : total;
        totals.put(agent, total);
        return total;
    }

    private N rawEval(int agent, Segment segment) {
        checkOnGraph(segment);
        Supplier<String> query = () -> describe("EVAL", agent, segment);
        N answer = call(query, () -> source.eval(agent, segment));
        if (!isFinite(answer) || math.less(answer, math.zero())) {
            throw fault("answered " + answer + " to " + query.get() + "; a value is finite and not negative", null);
        }
        return answer;
    }

    private Optional<Rational> rawCut(int agent, Segment segment, End start, N value) {
        checkOnGraph(segment);
        Supplier<String> query = () -> describe("CUT", agent, segment);
        Optional<Rational> answer = call(query, () -> source.cut(agent, segment, start, value));
        if (answer.isEmpty()) {
            return answer;
        }
        Rational inside = answer.get().max(segment.from()).min(segment.to());
        boolean rounded =
                !math.isExact() && Math.abs(answer.get().subtract(inside).doubleValue()) <= ROUNDING;
        if (!inside.equals(answer.get()) && !rounded) {
            throw fault("answered " + answer.get() + " to " + query.get() + "; give a position on that stretch", null);
        }
        return Optional.of(inside);
    }

    private boolean isFinite(N value) {
        return math.isExact() || Double.isFinite(math.toDouble(value));
    }

    private void checkOnGraph(Segment segment) {
        Objects.checkIndex(segment.edge(), problem.graph().edgeCount());
    }

    private <T> T call(Supplier<String> query, Supplier<T> action) {
        return GuardedAlgorithm.guard(query, action, this::fault);
    }

    private String describe(String kind, int agent, Segment segment) {
        return kind + " of edge '" + problem.graph().edgeId(segment.edge()) + "' from " + segment.from() + " to "
                + segment.to() + " for " + name(agent);
    }

    private String name(int agent) {
        return "agent '" + problem.agentName(agent) + "'";
    }

    private OracleFaultException fault(String what, @Nullable Throwable cause) {
        return new OracleFaultException("the oracle (" + source.getClass().getName() + ") " + what, cause);
    }
}
