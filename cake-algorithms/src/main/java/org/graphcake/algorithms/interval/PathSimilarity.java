package org.graphcake.algorithms.interval;

import java.util.Arrays;

/**
 * Computes a path similarity number. The worst stretches start and end inside edges, since shortening an end edge can
 * only disconnect: such a stretch is the first edge's head, the last edge's tail, and the whole edges between.
 */
final class PathSimilarity {
    private static final int UNTOUCHED = -1;

    private final int[] parent;
    private int pieces;

    private PathSimilarity(int vertexCount) {
        parent = new int[vertexCount];
    }

    static int of(PathLayout layout, int vertexCount) {
        PathSimilarity stretch = new PathSimilarity(vertexCount);
        int most = 1;
        for (int first = 0; first < layout.size(); first++) {
            most = Math.max(most, stretch.mostPiecesFrom(layout, first));
        }
        return most;
    }

    private int mostPiecesFrom(PathLayout layout, int first) {
        Arrays.fill(parent, UNTOUCHED);
        pieces = 0;
        touch(layout.head(first));
        int most = pieces;
        for (int last = first + 1; last < layout.size(); last++) {
            int tailPiece = touch(layout.tail(last));
            most = Math.max(most, pieces);
            int headPiece = touch(layout.head(last));
            if (headPiece != tailPiece) {
                parent[headPiece] = tailPiece;
                pieces--;
            }
        }
        return most;
    }

    /** Adds the vertex to the stretch, and returns the vertex that stands for its piece. */
    private int touch(int start) {
        if (parent[start] == UNTOUCHED) {
            parent[start] = start;
            pieces++;
        }
        int vertex = start;
        while (parent[vertex] != vertex) {
            parent[vertex] = parent[parent[vertex]];
            vertex = parent[vertex];
        }
        return vertex;
    }
}
