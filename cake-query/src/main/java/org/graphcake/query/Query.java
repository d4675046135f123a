package org.graphcake.query;

import java.util.Optional;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** One answered query, as a trace sees it. Values are given exactly, whatever the arithmetic. */
public sealed interface Query {
    /** Returns who was asked. */
    int agent();

    /**
     * An EVAL of one segment.
     *
     * @param agent who was asked
     * @param segment about what
     * @param answer its value to her
     */
    record Eval(int agent, Segment segment, Rational answer) implements Query {}

    /**
     * Many EVALs asked at once.
     *
     * @param agent who was asked
     * @param count how many EVALs it counts as
     */
    record BulkEval(int agent, int count) implements Query {}

    /**
     * A CUT.
     *
     * @param agent who was asked
     * @param segment where the knife moved
     * @param start the end it started at
     * @param value how much it had to pass
     * @param answer where it stopped; absent if the segment is worth less
     */
    record Cut(int agent, Segment segment, End start, Rational value, Optional<Rational> answer) implements Query {}
}
