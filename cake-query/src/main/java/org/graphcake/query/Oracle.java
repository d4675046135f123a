package org.graphcake.query;

import java.util.Optional;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/**
 * The Robertson–Webb queries, an algorithm's only way to valuations. Values are normalised: each agent values the whole
 * cake at 1. To supply your own, implement {@link #arithmetic}, {@link #eval(int, Segment)} and {@link #cut}. Yours
 * may answer in any unit, such as metres: a {@code Divider} rescales it. The built-in algorithms ask from one thread only.
 *
 * @param <N> the type of values
 */
public interface Oracle<N> {
    /**
     * Returns the oracle that answers from an instance's valuations.
     *
     * @throws IllegalArgumentException if the arithmetic is exact and a density slopes, since cuts are then irrational
     */
    static <N> Oracle<N> of(Instance instance, Arithmetic<N> arithmetic) {
        return new InstanceOracle<>(instance, arithmetic);
    }

    /** Returns the numbers that its answers are in. */
    Arithmetic<N> arithmetic();

    /** EVAL: what the segment is worth to the agent. */
    N eval(int agent, Segment segment);

    /**
     * CUT: the first position at which a knife, starting at one end of the segment, has passed that much value. It is
     * the starting end for a value of 0, and absent if the segment is worth less than the value.
     */
    Optional<Rational> cut(int agent, Segment segment, End start, N value);

    /** Returns what a share is worth to the agent. It costs one EVAL for each edge and segment. */
    default N eval(int agent, Share share) {
        N sum = arithmetic().zero();
        for (int index = 0; index < share.edgeCount(); index++) {
            sum = arithmetic().add(sum, eval(agent, Segment.whole(share.edge(index))));
        }
        for (Segment segment : share.segments()) {
            sum = arithmetic().add(sum, eval(agent, segment));
        }
        return sum;
    }

    /** Asks what every edge of a graph with so many edges is worth to the agent. It costs one EVAL for each. */
    default EdgeValues<N> evalEdges(int agent, int edgeCount) {
        return ListedEdgeValues.ask(this, agent, edgeCount);
    }

    /** Asks what every vertex is worth, where the vertices are the items. The answers are numbered by vertex. */
    default EdgeValues<N> evalVertices(int agent, int vertexCount) {
        return evalEdges(agent, vertexCount);
    }
}
