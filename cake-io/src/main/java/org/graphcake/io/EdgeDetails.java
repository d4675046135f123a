package org.graphcake.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.model.Graph;

/**
 * What a file says about the edges of a graph, beyond their values. Edges are numbered as in {@link #graph}. Only this
 * module implements it, and it may gain methods.
 */
public interface EdgeDetails {
    /** Returns the graph that these edges make. */
    Graph graph();

    /**
     * Returns a new array of the edge's course, as x0, y0, x1, y1 and so on from position 0 to position 1. It has two
     * points or more, or none if the course is unknown. Positions on the edge are fractions of this line's length.
     */
    double[] line(int edge);

    /** Returns the name of the street, pipe or track. */
    Optional<String> name(int edge);

    /**
     * Returns the attributes of the row or feature that the edge came from, in the file's order. Each is a {@link
     * String}, a {@link java.math.BigDecimal} or a {@link Boolean}; empty ones are left out.
     */
    Map<String, Object> attributes(int edge);

    /** Returns whether the edge is not in the source, but a worthless link that joins an island to the rest. */
    boolean isLink(int edge);

    /**
     * Returns the names of the streets that meet a vertex in the source and are no edges here, as when a condition
     * removed them. One without a name is an empty text.
     */
    default List<String> otherStreetsAt(int vertex) {
        return List.of();
    }

    /** Returns the courses of the source's streets that a condition or a chosen area removed, each in the form of {@link #line}. */
    default List<double[]> otherLines() {
        return List.of();
    }
}
