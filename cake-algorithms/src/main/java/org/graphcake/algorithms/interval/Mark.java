package org.graphcake.algorithms.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.graphcake.model.Rational;
import org.graphcake.query.End;
import org.jspecify.annotations.Nullable;

/**
 * A point of an {@link IntervalCake}. Marks compare from left to right. Each remembers what it has been told about the
 * value to its left, so reusing a mark saves queries.
 *
 * @param <N> the type of values
 */
public final class Mark<N> implements Comparable<Mark<N>> {
    /** The place of the edge on which it lies. A mark between two edges belongs to the later. */
    final int place;

    /** Its position on that edge, or null at the edge's entry. */
    final @Nullable Rational position;

    private final End entry;

    /** By valuation, the value to its left and that value rounded; null and NaN until they are known. */
    final List<@Nullable N> valuesBefore;

    final double[] roughlyBefore;

    Mark(int place, @Nullable Rational position, End entry, int valuations) {
        this.place = place;
        this.position = position;
        this.entry = entry;
        this.valuesBefore = new ArrayList<@Nullable N>(Collections.<@Nullable N>nCopies(valuations, null));
        this.roughlyBefore = new double[valuations];
        Arrays.fill(roughlyBefore, Double.NaN);
    }

    /** Returns whether this lies strictly to the left of the other. */
    public boolean isBefore(Mark<N> other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Mark<N> other) {
        if (place != other.place) {
            return Integer.compare(place, other.place);
        }
        if (position == null || other.position == null) {
            return Boolean.compare(position != null, other.position != null);
        }
        return entry == End.FROM ? position.compareTo(other.position) : other.position.compareTo(position);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Mark<?> other && place == other.place && Objects.equals(position, other.position);
    }

    @Override
    public int hashCode() {
        return 31 * place + Objects.hashCode(position);
    }

    /** Returns its distance from the start of the interval, on which every edge has length 1. */
    @Override
    public String toString() {
        double along = position == null ? 0 : position.doubleValue();
        return Double.toString(place + (position == null || entry == End.FROM ? along : 1 - along));
    }
}
