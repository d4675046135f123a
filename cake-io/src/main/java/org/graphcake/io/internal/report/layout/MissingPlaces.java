package org.graphcake.io.internal.report.layout;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.model.Graph;

/** Completes a map in which some edges have no line, by putting each vertex without a place amid its neighbours. */
public final class MissingPlaces {
    private static final int ROUNDS = 30;

    private final Graph graph;

    /** Not a number where there is no place. */
    private final double[] xy;

    public MissingPlaces(EdgeDetails edges) {
        graph = edges.graph();
        xy = new double[2 * graph.vertexCount()];
        Arrays.fill(xy, Double.NaN);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double[] line = edges.line(edge);
            if (line.length > 0) {
                System.arraycopy(line, 0, xy, 2 * graph.from(edge), 2);
                System.arraycopy(line, line.length - 2, xy, 2 * graph.to(edge), 2);
            }
        }
        List<Integer> placed = IntStream.range(0, graph.vertexCount())
                .filter(this::hasPlace)
                .boxed()
                .toList();
        // Breadth first, each vertex has a neighbour with a place by its turn.
        List<Integer> missing = Streams.stream(
                        Traverser.forGraph(this::neighbours).breadthFirst(placed))
                .skip(placed.size())
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            missing.forEach(this::centre);
        }
    }

    private List<Integer> neighbours(int vertex) {
        return IntStream.range(0, graph.degree(vertex))
                .mapToObj(index -> graph.opposite(graph.incidentEdge(vertex, index), vertex))
                .toList();
    }

    private void centre(int vertex) {
        List<Integer> known = neighbours(vertex).stream().filter(this::hasPlace).toList();
        xy[2 * vertex] = Stats.meanOf(Lists.transform(known, other -> xy[2 * other]));
        xy[2 * vertex + 1] = Stats.meanOf(Lists.transform(known, other -> xy[2 * other + 1]));
    }

    private boolean hasPlace(int vertex) {
        return !Double.isNaN(xy[2 * vertex]);
    }

    /** Returns a straight line between the edge's ends, or no points if nothing on its island has a place. */
    public double[] line(int edge) {
        int from = graph.from(edge);
        int to = graph.to(edge);
        return hasPlace(from)
                ? new double[] {xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]}
                : new double[0];
    }
}
