package org.graphcake.model;

import java.util.Comparator;

/**
 * A closed stretch of one edge, of positive length.
 *
 * @param edge the edge's number
 * @param from where it starts, at least 0
 * @param to where it ends, above {@code from} and at most 1
 */
public record Segment(int edge, Rational from, Rational to) {
    static final Comparator<Segment> ORDER =
            Comparator.comparingInt(Segment::edge).thenComparing(Segment::from);

    public Segment {
        if (edge < 0) {
            throw new IllegalArgumentException("edge numbers start at 0, not " + edge);
        }
        if (from.signum() < 0 || from.compareTo(to) >= 0 || to.compareTo(Rational.ONE) > 0) {
            throw new IllegalArgumentException("a segment runs from " + from + " to " + to
                    + "; keep both between 0 and 1, with 'from' below 'to'");
        }
    }

    /** Returns the edge from 0 to 1. */
    public static Segment whole(int edge) {
        return new Segment(edge, Rational.ZERO, Rational.ONE);
    }

    /** Returns the stretch between two different positions, given in either order. */
    public static Segment between(int edge, Rational first, Rational second) {
        return first.compareTo(second) < 0 ? new Segment(edge, first, second) : new Segment(edge, second, first);
    }

    public boolean isWhole() {
        return from.signum() == 0 && to.equals(Rational.ONE);
    }
}
