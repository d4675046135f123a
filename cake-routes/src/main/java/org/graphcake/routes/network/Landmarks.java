package org.graphcake.routes.network;

import java.util.Arrays;

/**
 * Lower bounds on distances, from the triangle inequality with a few outlying vertices: Goldberg and Harrelson, "Computing
 * the Shortest Path: A* Search Meets Graph Theory" (2005). Turns are left out, which can only lower a bound.
 */
final class Landmarks {
    /** One for each point of the compass. */
    private static final int COUNT = 8;

    /** For each vertex and landmark: the distance from the landmark, and minus the distance to it. */
    private final int[] potentials;

    Landmarks(RoadNetwork network) {
        int vertices = network.graph.vertexCount();
        potentials = new int[2 * COUNT * vertices];
        int arc = 0;
        while (network.services(RoadNetwork.edge(arc)) == 0) {
            arc++;
        }
        int[] nearest = network.distances(network.head[arc], true);
        Arrays.setAll(nearest, vertex -> nearest[vertex] == RoadNetwork.OUT_OF_REACH ? 0 : nearest[vertex]);
        for (int index = 0; index < COUNT; index++) {
            int farthest = 0;
            for (int vertex = 0; vertex < vertices; vertex++) {
                farthest = nearest[vertex] > nearest[farthest] ? vertex : farthest;
            }
            int[] out = network.distances(farthest, true);
            int[] back = network.distances(farthest, false);
            for (int vertex = 0; vertex < vertices; vertex++) {
                potentials[2 * (COUNT * vertex + index)] = out[vertex];
                potentials[2 * (COUNT * vertex + index) + 1] = -back[vertex];
                nearest[vertex] = Math.min(nearest[vertex], out[vertex]);
            }
        }
    }

    int leastDistance(int from, int to) {
        int least = 0;
        for (int at = 0; at < 2 * COUNT; at++) {
            least = Math.max(least, potentials[2 * COUNT * to + at] - potentials[2 * COUNT * from + at]);
        }
        return least;
    }
}
