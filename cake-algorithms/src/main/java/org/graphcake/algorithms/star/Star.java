package org.graphcake.algorithms.star;

import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.model.Graph;
import org.graphcake.query.Oracle;

/**
 * A tree with at most one branching vertex, laid out leg by leg, each from the centre to its tip. A leg of several
 * edges plays the part of one edge in the paper, and a path is a single leg.
 */
final class Star<N> {
    private final IntervalCake<N> cake;
    private final int[] firstPlaces;

    Star(Problem problem, Oracle<N> oracle) {
        int centre = centre(problem.graph());
        PathLayout layout = PathLayout.rootedAt(problem.graph(), centre);
        cake = new IntervalCake<>(problem, layout, oracle);
        firstPlaces = new int[problem.graph().degree(centre) + 1];
        int leg = 0;
        for (int place = 0; place < layout.size(); place++) {
            if (layout.tail(place) == centre) {
                firstPlaces[leg++] = place;
            }
        }
        firstPlaces[leg] = layout.size();
    }

    static Optional<String> whyNot(Graph graph) {
        if (graph.edgeCount() >= graph.vertexCount()) {
            return Optional.of("the graph has a cycle");
        }
        int centre = centre(graph);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (vertex != centre && graph.degree(vertex) > 2) {
                return Optional.of("the graph branches at both '" + graph.vertexId(centre) + "' and '"
                        + graph.vertexId(vertex) + "'");
            }
        }
        return Optional.empty();
    }

    static int legCount(Graph graph) {
        return graph.degree(centre(graph));
    }

    /** Returns the first vertex at which a tree branches, or an end if it is a path. */
    private static int centre(Graph graph) {
        int end = 0;
        for (int vertex = graph.vertexCount() - 1; vertex >= 0; vertex--) {
            if (graph.degree(vertex) > 2 || (graph.degree(vertex) == 1 && graph.degree(end) <= 2)) {
                end = vertex;
            }
        }
        return end;
    }

    IntervalCake<N> cake() {
        return cake;
    }

    int legCount() {
        return firstPlaces.length - 1;
    }

    /** Returns the leg's left end, which is the centre. */
    Mark<N> base(int leg) {
        return cake.entryOf(firstPlaces[leg]);
    }

    Mark<N> tip(int leg) {
        return cake.entryOf(firstPlaces[leg + 1]);
    }
}
