package org.graphcake.algorithms.tree;

import java.util.Arrays;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;

/** Shortest paths, counted in edges, from one vertex of a connected graph. */
public final class BreadthFirst {
    private final int[] distance;
    private final int[] via;
    private final int farthest;

    public BreadthFirst(Graph graph, int source) {
        Interruption.check();
        distance = new int[graph.vertexCount()];
        via = new int[distance.length];
        Arrays.fill(distance, -1);
        distance[source] = 0;
        via[source] = -1;
        int[] queue = new int[distance.length];
        queue[0] = source;
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            int vertex = queue[head];
            for (int index = 0; index < graph.degree(vertex); index++) {
                int edge = graph.incidentEdge(vertex, index);
                int next = graph.opposite(edge, vertex);
                if (distance[next] < 0) {
                    distance[next] = distance[vertex] + 1;
                    via[next] = edge;
                    queue[reached++] = next;
                }
            }
        }
        farthest = queue[reached - 1];
    }

    public int distance(int vertex) {
        return distance[vertex];
    }

    /** Returns the edge that leads from the vertex towards the source, or -1 at the source. */
    public int via(int vertex) {
        return via[vertex];
    }

    public int farthest() {
        return farthest;
    }
}
