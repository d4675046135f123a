package org.graphcake.io.internal.report.layout;

import java.util.Random;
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

    private void outline() {
        int count = pivots.vertices.length;
        double[] means = new double[count];
        for (int pivot = 0; pivot < count; pivot++) {
            for (float distance : pivots.distances[pivot]) {
                means[pivot] += (double) distance * distance / graph.vertexCount();
            }
        }
        double[][] products = new double[count][count];
        double[] row = new double[count];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            centre(vertex, means, row);
            for (int first = 0; first < count; first++) {
                for (int second = 0; second < count; second++) {
                    products[first][second] += row[first] * row[second];
                }
            }
        }
        double[] across = axis(products, new double[count]);
        double[] up = axis(products, across);
        // An eigenvalue of the products is the fourth power of the drawing's extent along its axis.
        double acrossScale = Math.sqrt(Math.sqrt(dot(across, times(products, across))));
        double upScale = Math.max(1e-3 * acrossScale, Math.sqrt(Math.sqrt(Math.abs(dot(up, times(products, up))))));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            centre(vertex, means, row);
            xy[2 * vertex] = dot(row, across) / acrossScale;
            xy[2 * vertex + 1] = dot(row, up) / upScale;
        }
        scaleAndShake();
    }

    /** Fills in the vertex's row of the doubly centred squared distances. */
    private void centre(int vertex, double[] means, double[] row) {
        double mean = 0;
        for (int pivot = 0; pivot < row.length; pivot++) {
            double distance = pivots.distances[pivot][vertex];
            row[pivot] = distance * distance - means[pivot];
            mean += row[pivot] / row.length;
        }
        for (int pivot = 0; pivot < row.length; pivot++) {
            row[pivot] = mean - row[pivot];
        }
    }

    /** Returns the leading eigenvector among those at right angles to a given one, by power iteration. */
    private double[] axis(double[][] matrix, double[] other) {
        double[] axis = random.doubles(matrix.length).toArray();
        for (int round = 0; round < 200; round++) {
            axis = times(matrix, axis);
            double overlap = dot(axis, other);
            for (int at = 0; at < axis.length; at++) {
                axis[at] -= overlap * other[at];
            }
            double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(axis, axis)));
            for (int at = 0; at < axis.length; at++) {
                axis[at] /= norm;
            }
        }
        return axis;
    }

    /** Brings the outline to the size of the distances, and parts vertices that it put on one spot. */
    private void scaleAndShake() {
        double wanted = 0;
        double drawn = 0;
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            wanted += pivots.distances[0][vertex];
            drawn += gap(vertex, pivots.vertices[0]);
        }
        for (int at = 0; at < xy.length; at++) {
            xy[at] = xy[at] * wanted / drawn + 0.05 * random.nextDouble();
        }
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

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        for (int at = 0; at < product.length; at++) {
            product[at] = dot(matrix[at], vector);
        }
        return product;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }
}
