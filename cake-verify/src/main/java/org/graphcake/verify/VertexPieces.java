package org.graphcake.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** How tidy shares of vertices lie on the graph. As {@link Holdings} leaves them, their vertices stand as edge numbers. */
final class VertexPieces {
    private VertexPieces() {}

    /** Returns the number of pieces in each share, and reports those with too many. */
    static int[] count(Graph graph, Share[] shares, Rational allowedPieces, Violations violations) {
        int[] pieces = new int[shares.length];
        boolean[] unreached = new boolean[graph.vertexCount()];
        int[] queue = new int[unreached.length];
        for (int agent = 0; agent < shares.length; agent++) {
            int[] vertices = shares[agent].edges();
            Arrays.stream(vertices).forEach(vertex -> unreached[vertex] = true);
            int smallest = Integer.MAX_VALUE;
            int stray = 0;
            for (int vertex : vertices) {
                if (unreached[vertex]) {
                    pieces[agent]++;
                    int size = flood(graph, vertex, unreached, queue);
                    stray = size <= smallest ? vertex : stray;
                    smallest = Math.min(smallest, size);
                }
            }
            if (Rational.of(pieces[agent]).compareTo(allowedPieces) > 0) {
                violations.disconnected(agent, pieces[agent], Segment.whole(stray));
            }
        }
        return pieces;
    }

    private static int flood(Graph graph, int start, boolean[] unreached, int[] queue) {
        queue[0] = start;
        unreached[start] = false;
        int size = 1;
        for (int at = 0; at < size; at++) {
            for (int index = 0; index < graph.degree(queue[at]); index++) {
                int next = graph.opposite(graph.incidentEdge(queue[at], index), queue[at]);
                if (unreached[next]) {
                    unreached[next] = false;
                    queue[size++] = next;
                }
            }
        }
        return size;
    }

    /** Returns the number of edges whose ends have different owners. */
    static long border(Graph graph, Share[] shares) {
        int[] owner = new int[graph.vertexCount()];
        for (int agent = 0; agent < shares.length; agent++) {
            for (int vertex : shares[agent].edges()) {
                owner[vertex] = agent + 1;
            }
        }
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> owner[graph.from(edge)] != owner[graph.to(edge)])
                .count();
    }
}
