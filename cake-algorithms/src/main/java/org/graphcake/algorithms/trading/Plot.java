package org.graphcake.algorithms.trading;

import org.graphcake.algorithms.interval.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of positive length in a row of such stretches: one agent's piece, or a gap. No two gaps are neighbours.
 *
 * @param <N> the type of values
 */
public final class Plot<N> {
    static final int NOBODY = -1;

    final int row;
    Mark<N> left;
    Mark<N> right;
    int holder = NOBODY;

    @Nullable
    Plot<N> previous;

    @Nullable
    Plot<N> next;

    Plot(int row, Mark<N> left, Mark<N> right) {
        this.row = row;
        this.left = left;
        this.right = right;
    }

    public int row() {
        return row;
    }

    public Mark<N> left() {
        return left;
    }

    public Mark<N> right() {
        return right;
    }

    public boolean isGap() {
        return holder == NOBODY;
    }

    /** Returns who holds a plot that is no gap. */
    public int holder() {
        return holder;
    }

    public boolean endsRow() {
        return next == null;
    }
}
