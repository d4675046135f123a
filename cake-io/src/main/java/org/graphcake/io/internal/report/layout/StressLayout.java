package org.graphcake.io.internal.report.layout;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;

/**
 * Places vertices so that distances on the page follow distances in the graph. Classical scaling on a few pivots gives
 * the outline, and stress majorisation over each vertex's neighbours and those pivots spreads out the detail. Work is
 * counted, so that a large graph gets fewer pivots and rounds.
 */
final class StressLayout {
    private static final int ALL_ARE_PIVOTS = 300;
    private static final long DISTANCES = 4_000_000;
    private static final long PULLS = 100_000_000;
    private static final int POWER_ROUNDS = 12;

    /** Parts the vertices that the outline puts on one spot. An edge is about 1 long. */
    private static final double SHAKE = 0.05;

    private final Graph graph;
    private final float[] lengths;
    private final Pivots pivots;
    private final double[] xy;
    private final Random random = new Random(1);
    private double sumX;
    private double sumY;
    private double sumOfWeights;

    private StressLayout(Graph graph, float[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        int count = graph.vertexCount();
        pivots = new Pivots(
                graph, lengths, count <= ALL_ARE_PIVOTS ? count : (int) Math.max(6, Math.min(150, DISTANCES / count)));
        xy = new double[2 * count];
    }

    /** Returns x and y of each vertex in turn. */
    static double[] of(Graph graph, float[] lengths) {
        StressLayout layout = new StressLayout(graph, lengths);
        layout.outline();
        long rounds = Math.min(300, PULLS / graph.vertexCount() / layout.pivots.vertices.length);
        for (int round = 0; round < rounds; round++) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                layout.settle(vertex);
            }
        }
        return layout.xy;
    }

    /** Pivot MDS (Brandes and Pich): the axes are the two leading eigenvectors of {@link #product}, by power iteration. */
    private void outline() {
        int count = graph.vertexCount();
        double[] before = new double[count];
        for (int axis = 0; axis < 2; axis++) {
            double[] along = random.doubles(count).toArray();
            double eigenvalue = 1;
            for (int round = 0; round < POWER_ROUNDS; round++) {
                double[] next = product(along);
                double overlap = dot(next, before);
                for (int vertex = 0; vertex < count; vertex++) {
                    next[vertex] -= overlap * before[vertex];
                }
                double norm = Math.max(Float.MIN_NORMAL, Math.sqrt(dot(next, next)));
                Arrays.setAll(along, vertex -> next[vertex] / norm);
                eigenvalue = norm;
            }
            // The eigenvalue grows with the fourth power of the drawing's extent along its axis.
            for (int vertex = 0; vertex < count; vertex++) {
                xy[2 * vertex + axis] = Math.sqrt(Math.sqrt(eigenvalue)) * along[vertex];
            }
            before = along;
        }
        double scale = sum(count, at -> pivots.distances[0][at]) / sum(count, at -> gap(at, pivots.vertices[0]));
        Arrays.setAll(xy, at -> scale * xy[at] + SHAKE * random.nextDouble());
    }

    /** Multiplies by the doubly centred squared distances, from the vertices to the pivots and back. */
    private double[] product(double[] atVertices) {
        float[][] distances = pivots.distances;
        double[] atPivots = centred(
                distances.length,
                pivot -> sum(atVertices.length, at -> atVertices[at] * distances[pivot][at] * distances[pivot][at]));
        return centred(
                atVertices.length,
                vertex -> sum(atPivots.length, at -> atPivots[at] * distances[at][vertex] * distances[at][vertex]));
    }

    private static double[] centred(int count, IntToDoubleFunction term) {
        double[] values = IntStream.range(0, count).mapToDouble(term).toArray();
        double mean = sum(count, at -> values[at]) / count;
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** Moves the vertex to where its neighbours and the pivots, weighted, would have it. */
    private void settle(int vertex) {
        sumX = 0;
        sumY = 0;
        sumOfWeights = 0;
        for (int index = 0; index < graph.degree(vertex); index++) {
            int edge = graph.incidentEdge(vertex, index);
            pull(vertex, graph.opposite(edge, vertex), lengths[edge], 1);
        }
        for (int pivot = 0; pivot < pivots.vertices.length; pivot++) {
            // A pivot speaks for the vertices around it; from nearby, for fewer of them.
            double distance = pivots.distances[pivot][vertex];
            double reach = Math.min(1, distance / (2 * pivots.regionRadius[pivot] + Float.MIN_NORMAL));
            pull(vertex, pivots.vertices[pivot], distance, Math.max(1, pivots.regionSize[pivot] * reach * reach));
        }
        if (sumOfWeights > 0) {
            xy[2 * vertex] = sumX / sumOfWeights;
            xy[2 * vertex + 1] = sumY / sumOfWeights;
        }
    }

    private void pull(int vertex, int other, double distance, double voices) {
        double gap = gap(vertex, other);
        if (gap > 0 && distance > 0) {
            double weight = voices / (distance * distance);
            sumX += weight * (xy[2 * other] + distance / gap * (xy[2 * vertex] - xy[2 * other]));
            sumY += weight * (xy[2 * other + 1] + distance / gap * (xy[2 * vertex + 1] - xy[2 * other + 1]));
            sumOfWeights += weight;
        }
    }

    private double gap(int first, int second) {
        double dx = xy[2 * first] - xy[2 * second];
        double dy = xy[2 * first + 1] - xy[2 * second + 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static double dot(double[] first, double[] second) {
        return sum(first.length, at -> first[at] * second[at]);
    }

    /** Adds in order, since a stream's sum differs from one JDK to the next. */
    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).reduce(0, Double::sum);
    }
}
