package org.graphcake.algorithms.agents;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/**
 * An oracle with a memory, so that each agent is asked about the whole edges only once.
 *
 * @param <N> the type of values
 */
public final class RememberingOracle<N> implements Oracle<N> {
    private final Oracle<N> source;
    private final Map<Integer, EdgeValues<N>> answers = new HashMap<>();

    public RememberingOracle(Oracle<N> source) {
        this.source = source;
    }

    @Override
    public Arithmetic<N> arithmetic() {
        return source.arithmetic();
    }

    @Override
    public N eval(int agent, Segment segment) {
        EdgeValues<N> known = segment.isWhole() ? answers.get(agent) : null;
        return known != null ? known.value(segment.edge()) : source.eval(agent, segment);
    }

    @Override
    public Optional<Rational> cut(int agent, Segment segment, End start, N value) {
        return source.cut(agent, segment, start, value);
    }

    @Override
    public EdgeValues<N> evalEdges(int agent, int edgeCount) {
        EdgeValues<N> values = answers.get(agent);
        if (values == null) {
            values = source.evalEdges(agent, edgeCount);
            answers.put(agent, values);
        }
        return values;
    }
}
