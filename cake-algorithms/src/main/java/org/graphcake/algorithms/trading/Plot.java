package org.graphcake.algorithms.trading;

import org.graphcake.algorithms.interval.Mark;

/**
 * A stretch of positive length in a row of such stretches: one agent's piece, or a gap. No two gaps are neighbours.
 *
 * @param <N> the type of values
 */
public record Plot<N>(int row, Mark<N> left, Mark<N> right, int holder) {
    static final int NOBODY = -1;

    public boolean isGap() {
        return holder == NOBODY;
    }
}
