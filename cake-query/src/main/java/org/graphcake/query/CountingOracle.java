package org.graphcake.query;

import java.util.Optional;
import java.util.function.Consumer;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/**
 * Counts the queries put to another oracle, for each agent, and can trace them. Each query checks for an {@link
 * Interruption}. Not thread-safe.
 *
 * @param <N> the type of values
 */
public final class CountingOracle<N> implements Oracle<N> {
    private final Oracle<N> source;
    private final long[] evals;
    private final long[] cuts;
    private final @Nullable Consumer<Query> trace;

    /** Counts the queries of agents 0 to {@code agentCount - 1}. */
    public CountingOracle(Oracle<N> source, int agentCount) {
        this(source, agentCount, null);
    }

    /** Also hands each answered query to the trace, unless that is null. */
    public CountingOracle(Oracle<N> source, int agentCount, @Nullable Consumer<Query> trace) {
        this.source = source;
        this.evals = new long[agentCount];
        this.cuts = new long[agentCount];
        this.trace = trace;
    }

    /** Returns the counts so far. */
    public QueryCounts counts() {
        return new QueryCounts(evals, cuts);
    }

    @Override
    public Arithmetic<N> arithmetic() {
        return source.arithmetic();
    }

    @Override
    public N eval(int agent, Segment segment) {
        Interruption.check();
        evals[agent]++;
        N answer = source.eval(agent, segment);
        if (trace != null) {
            trace.accept(new Query.Eval(agent, segment, arithmetic().toRational(answer)));
        }
        return answer;
    }

    @Override
    public Optional<Rational> cut(int agent, Segment segment, End start, N value) {
        Interruption.check();
        cuts[agent]++;
        Optional<Rational> answer = source.cut(agent, segment, start, value);
        if (trace != null) {
            trace.accept(new Query.Cut(agent, segment, start, arithmetic().toRational(value), answer));
        }
        return answer;
    }

    @Override
    public N eval(int agent, Share share) {
        countBulk(agent, share.edgeCount() + share.segments().size() + share.vertices().length);
        return source.eval(agent, share);
    }

    @Override
    public EdgeValues<N> evalEdges(int agent, int edgeCount) {
        countBulk(agent, edgeCount);
        return source.evalEdges(agent, edgeCount);
    }

    private void countBulk(int agent, int count) {
        Interruption.check();
        evals[agent] += count;
        if (trace != null) {
            trace.accept(new Query.BulkEval(agent, count));
        }
    }
}
