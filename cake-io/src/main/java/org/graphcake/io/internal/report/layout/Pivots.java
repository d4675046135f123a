package org.graphcake.io.internal.report.layout;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.graphcake.model.Graph;

/** A few vertices, each as far as can be from those before it, with their distances to all others. */
final class Pivots {
    final int[] vertices;
    final float[][] distances;

    /** How many vertices are nearest to each pivot. */
    final int[] regionSize;

    /** How far the farthest of those is. */
    final float[] regionRadius;

    Pivots(Graph graph, float[] lengths, int count) {
        vertices = new int[count];
        distances = new float[count][];
        int[] nearest = new int[graph.vertexCount()];
        int farthest = 0;
        for (int pivot = 0; pivot < count; pivot++) {
            vertices[pivot] = farthest;
            distances[pivot] = distancesFrom(farthest, graph, lengths);
            float most = -1;
            for (int vertex = 0; vertex < nearest.length; vertex++) {
                if (distances[pivot][vertex] < distances[nearest[vertex]][vertex]) {
                    nearest[vertex] = pivot;
                }
                if (distances[nearest[vertex]][vertex] > most) {
                    most = distances[nearest[vertex]][vertex];
                    farthest = vertex;
                }
            }
        }
        regionSize = new int[count];
        regionRadius = new float[count];
        for (int vertex = 0; vertex < nearest.length; vertex++) {
            int pivot = nearest[vertex];
            regionSize[pivot]++;
            regionRadius[pivot] = Math.max(regionRadius[pivot], distances[pivot][vertex]);
        }
    }

    /** Dijkstra's algorithm. The bits of a float that is not negative sort as it does, so an entry is one long. */
    private static float[] distancesFrom(int source, Graph graph, float[] lengths) {
        float[] distance = new float[graph.vertexCount()];
        Arrays.fill(distance, Float.POSITIVE_INFINITY);
        distance[source] = 0;
        PriorityQueue<Long> queue = new PriorityQueue<>();
        queue.add((long) source);
        while (!queue.isEmpty()) {
            long entry = queue.remove();
            int vertex = (int) entry;
            if (entry >> 32 != Float.floatToRawIntBits(distance[vertex])) {
                continue;
            }
            for (int index = 0; index < graph.degree(vertex); index++) {
                int edge = graph.incidentEdge(vertex, index);
                int next = graph.opposite(edge, vertex);
                if (distance[vertex] + lengths[edge] < distance[next]) {
                    distance[next] = distance[vertex] + lengths[edge];
                    queue.add(((long) Float.floatToRawIntBits(distance[next]) << 32) | next);
                }
            }
        }
        return distance;
    }
}
