package org.graphcake.model;

/**
 * A point of the cake. A vertex is a point on each of its edges; {@link Graph#vertexAt} tells when two are the same.
 *
 * @param edge the edge's number
 * @param position from 0 at the edge's {@code from} to 1 at its {@code to}
 */
public record Point(int edge, Rational position) {
    public Point {
        if (edge < 0 || position.signum() < 0 || position.compareTo(Rational.ONE) > 0) {
            throw new IllegalArgumentException(
                    "position " + position + " of edge " + edge + " is off the cake; positions run from 0 to 1");
        }
    }
}
