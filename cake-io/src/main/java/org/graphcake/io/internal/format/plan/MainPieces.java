package org.graphcake.io.internal.format.plan;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.graphcake.io.internal.request.shaping.Groups;
import org.graphcake.model.Graph;
import org.jspecify.annotations.Nullable;

/** The connected pieces that whole edges make, given each edge's owner, or null for none. */
final class MainPieces {
    private MainPieces() {}

    /** Returns the edges that lie in their owner's piece of most edges. */
    static BitSet of(Graph graph, @Nullable String[] owners) {
        Groups pieces = new Groups(owners.length);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            Map<@Nullable String, Integer> firstOfOwner = new HashMap<>();
            for (int at = 0; at < graph.degree(vertex); at++) {
                int edge = graph.incidentEdge(vertex, at);
                pieces.unite(edge, firstOfOwner.computeIfAbsent(owners[edge], owner -> edge));
            }
        }
        int[] sizes = new int[owners.length];
        Map<@Nullable String, Integer> largest = new HashMap<>();
        for (int edge = 0; edge < owners.length; edge++) {
            sizes[pieces.find(edge)]++;
            largest.merge(owners[edge], pieces.find(edge), (best, next) -> sizes[next] > sizes[best] ? next : best);
        }
        BitSet main = new BitSet();
        for (int edge = 0; edge < owners.length; edge++) {
            main.set(edge, owners[edge] != null && pieces.find(edge) == largest.getOrDefault(owners[edge], -1));
        }
        return main;
    }
}
