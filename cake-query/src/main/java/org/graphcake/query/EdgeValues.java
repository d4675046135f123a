package org.graphcake.query;

/**
 * One agent's answers to an EVAL of every whole edge. Reading and adding them costs no further queries, and for decimal
 * input no objects either.
 *
 * @param <N> the type of values
 */
public interface EdgeValues<N> {
    /** Returns what the whole edge is worth. */
    N value(int edge);

    /** Returns the value to within rounding, for heuristics that decide nothing about a guarantee. */
    double approximate(int edge);

    /** Returns the value of the distinct edges {@code edges[start]} to {@code edges[end - 1]}. */
    N sum(int[] edges, int start, int end);

    /**
     * Prepares to give the value of any run of these distinct edges in constant time. A negative entry is a placeholder
     * worth 0.
     */
    Runs<N> runs(int[] edges);

    /**
     * The values of runs in a list of edges.
     *
     * @param <N> the type of values
     */
    interface Runs<N> {
        /** Returns the value of the entries from {@code start} up to, but not including, {@code end}. */
        N value(int start, int end);

        /** Returns that value with an error below 1e-12. */
        double approximate(int start, int end);
    }
}
