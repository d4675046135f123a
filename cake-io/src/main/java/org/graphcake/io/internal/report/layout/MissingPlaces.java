package org.graphcake.io.internal.report.layout;

import java.util.Arrays;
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
        int[] missing = spread();
        for (int round = 0; round < ROUNDS; round++) {
            for (int vertex : missing) {
                centre(vertex);
            }
        }
    }

    /** Puts each missing vertex on the nearest that has a place, and returns those it put. */
    private int[] spread() {
        int[] placed =
                IntStream.range(0, graph.vertexCount()).filter(this::hasPlace).toArray();
        int[] queue = Arrays.copyOf(placed, graph.vertexCount());
        int size = placed.length;
        for (int at = 0; at < size; at++) {
            for (int index = 0; index < graph.degree(queue[at]); index++) {
                int next = graph.opposite(graph.incidentEdge(queue[at], index), queue[at]);
                if (!hasPlace(next)) {
                    System.arraycopy(xy, 2 * queue[at], xy, 2 * next, 2);
                    queue[size++] = next;
                }
            }
        }
        return Arrays.copyOfRange(queue, placed.length, size);
    }

    private void centre(int vertex) {
        for (int axis = 0; axis < 2; axis++) {
            double sum = 0;
            for (int index = 0; index < graph.degree(vertex); index++) {
                sum += xy[2 * graph.opposite(graph.incidentEdge(vertex, index), vertex) + axis];
            }
            xy[2 * vertex + axis] = sum / graph.degree(vertex);
        }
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
