package org.graphcake.io.internal.report.layout;

import java.util.Arrays;
import org.graphcake.model.Graph;

/** Draws a tree around its centre. Each branch gets a wedge as wide as it has leaves, so no two edges cross. */
final class RadialLayout {
    private RadialLayout() {}

    /** Returns x and y of each vertex in turn. */
    static double[] of(Graph graph, float[] lengths) {
        int count = graph.vertexCount();
        int[] parentEdge = new int[count];
        int[] order = walk(graph, centre(graph, parentEdge), parentEdge);
        int[] leaves = new int[count];
        for (int at = count - 1; at > 0; at--) {
            int vertex = order[at];
            leaves[vertex] = Math.max(1, leaves[vertex]);
            leaves[graph.opposite(parentEdge[vertex], vertex)] += leaves[vertex];
        }
        double[] xy = new double[2 * count];
        double[] unusedWedge = new double[count];
        double perLeaf = 2 * Math.PI / leaves[order[0]];
        // A path lies level, and the first arm of a star points up.
        unusedWedge[order[0]] = (leaves[order[0]] > 2 ? Math.PI / 2 : Math.PI) + perLeaf / 2;
        for (int at = 1; at < count; at++) {
            int vertex = order[at];
            int parent = graph.opposite(parentEdge[vertex], vertex);
            double wedge = perLeaf * leaves[vertex];
            double heading = unusedWedge[parent] - wedge / 2;
            unusedWedge[vertex] = unusedWedge[parent];
            unusedWedge[parent] -= wedge;
            xy[2 * vertex] = xy[2 * parent] + lengths[parentEdge[vertex]] * StrictMath.cos(heading);
            xy[2 * vertex + 1] = xy[2 * parent + 1] + lengths[parentEdge[vertex]] * StrictMath.sin(heading);
        }
        return xy;
    }

    /** Returns a vertex none of whose branches has more than half the leaves; on a path, the middle one. */
    private static int centre(Graph graph, int[] parentEdge) {
        int[] order = walk(graph, 0, parentEdge);
        long[] weight = new long[order.length];
        long total = 0;
        for (int vertex = 0; vertex < order.length; vertex++) {
            weight[vertex] = graph.degree(vertex) == 1 ? order.length : 1;
            total += weight[vertex];
        }
        for (int at = order.length - 1; at > 0; at--) {
            int vertex = order[at];
            if (2 * weight[vertex] > total) {
                return vertex;
            }
            weight[graph.opposite(parentEdge[vertex], vertex)] += weight[vertex];
        }
        return 0;
    }

    /** Returns the vertices breadth first, and fills in the edge by which each was reached. */
    private static int[] walk(Graph graph, int root, int[] parentEdge) {
        Arrays.fill(parentEdge, -1);
        int[] order = new int[graph.vertexCount()];
        order[0] = root;
        int reached = 1;
        for (int at = 0; at < reached; at++) {
            for (int index = 0; index < graph.degree(order[at]); index++) {
                int edge = graph.incidentEdge(order[at], index);
                int next = graph.opposite(edge, order[at]);
                if (next != root && parentEdge[next] < 0) {
                    parentEdge[next] = edge;
                    order[reached++] = next;
                }
            }
        }
        return order;
    }
}
