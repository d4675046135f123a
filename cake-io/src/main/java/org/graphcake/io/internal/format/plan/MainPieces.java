package org.graphcake.io.internal.format.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.graphcake.model.Graph;

/** The connected pieces that whole edges make, given each edge's owner, or -1 for none. */
public final class MainPieces {
    private MainPieces() {}

    /** Returns the edges that lie in their owner's piece of most edges. */
    public static BitSet of(Graph graph, int[] owners) {
        int[] pieces = number(graph, owners);
        int[] sizes = new int[pieces.length];
        Arrays.stream(pieces).filter(piece -> piece >= 0).forEach(piece -> sizes[piece]++);
        Map<Integer, Integer> largest = new HashMap<>();
        for (int edge = 0; edge < pieces.length; edge++) {
            if (pieces[edge] == edge) {
                largest.merge(owners[edge], edge, (first, next) -> sizes[next] > sizes[first] ? next : first);
            }
        }
        BitSet main = new BitSet();
        for (int edge = 0; edge < pieces.length; edge++) {
            main.set(edge, pieces[edge] >= 0 && pieces[edge] == largest.getOrDefault(owners[edge], -1));
        }
        return main;
    }

    /** Returns the first edge of each edge's piece, or -1. */
    public static int[] number(Graph graph, int[] owners) {
        int[] pieces = new int[owners.length];
        Arrays.fill(pieces, -1);
        int[] visitor = new int[graph.vertexCount()];
        Arrays.fill(visitor, -1);
        int[] queue = new int[owners.length];
        for (int first = 0; first < owners.length; first++) {
            int size = 0;
            if (owners[first] >= 0 && pieces[first] < 0) {
                pieces[first] = first;
                queue[size++] = first;
            }
            for (int at = 0; at < 2 * size; at++) {
                int vertex = at % 2 == 0 ? graph.from(queue[at / 2]) : graph.to(queue[at / 2]);
                for (int index = 0; visitor[vertex] != first && index < graph.degree(vertex); index++) {
                    int edge = graph.incidentEdge(vertex, index);
                    if (owners[edge] == owners[first] && pieces[edge] < 0) {
                        pieces[edge] = first;
                        queue[size++] = edge;
                    }
                }
                visitor[vertex] = first;
            }
        }
        return pieces;
    }
}
