package org.graphcake.io;

import java.util.List;
import java.util.Map;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;

/**
 * Homes, hydrants or calls, each on an edge of a network: the nearest of the street that it names, or else the nearest of
 * all. Only this module implements it, and it may gain methods.
 */
public interface PointSet {
    /** Returns the name that they were given, which is also that of {@link #counts}. */
    String name();

    /** Returns how many are on an edge. They are numbered from 0, in the order of their edges. */
    int size();

    /** Returns the point's own x, in the network's coordinates. */
    double x(int point);

    /** Returns the point's own y. */
    double y(int point);

    /** Returns the edge that it belongs to. */
    int edge(int point);

    /** Returns the nearest position on that edge, from 0 to 1. */
    double position(int point);

    /** Returns the number of points on each edge. */
    Valuation counts();

    /** Returns the number on a stretch. One exactly at a cut counts for the stretch that starts there. */
    int count(Segment stretch);

    /**
     * Returns the points that are on no edge, as x0, y0, x1, y1 and so on: those too far off, on an island that was left
     * out, or outside the chosen area. Except for {@link #edge} and {@link #position}, they are numbered from {@link #size} on.
     */
    default double[] leftOut() {
        return new double[0];
    }

    /** Returns what to call the point: its address, name or id, or else the name of these points and a number. */
    default String label(int point) {
        return name() + " " + (point + 1);
    }

    /** Returns the names of the points' own columns. An instance file stores none. */
    default List<String> columns() {
        return List.of();
    }

    /** Returns the point's own cells, as {@link EdgeDetails#attributes} does for an edge. */
    default Map<String, Object> attributes(int point) {
        return Map.of();
    }

    /** Returns those of the {@link #attributes} that say more than the point's label and its place. */
    default Map<String, Object> details(int point) {
        return Map.of();
    }
}
