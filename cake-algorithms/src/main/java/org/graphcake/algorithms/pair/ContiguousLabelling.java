package org.graphcake.algorithms.pair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.algorithms.tree.Blocks;
import org.graphcake.model.Graph;

/**
 * Bei and Suksompong's contiguous oriented labelling: a layout of which every prefix and every suffix is connected. It
 * exists exactly if the graph is almost bridgeless, that is, if one path holds every bridge. It takes linear time.
 */
final class ContiguousLabelling {
    private ContiguousLabelling() {}

    /**
     * Orders the ends of the edges, 2e and 2e + 1, in the graph that links the two ends of each edge, and those at a vertex
     * in a ring. Only bridges part that graph. Each edge is then listed at, and directed away from, its earlier end.
     */
    static Optional<PathLayout> of(Graph graph) {
        int[] next = new int[2 * graph.edgeCount()];
        int[] previous = new int[next.length];
        int[] lastAt = new int[graph.vertexCount()];
        Arrays.fill(lastAt, -1);
        for (int end = 0; end < next.length; end++) {
            int vertex = end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2);
            previous[end] = lastAt[vertex] < 0 ? end : lastAt[vertex];
            next[end] = lastAt[vertex] < 0 ? end : next[previous[end]];
            next[previous[end]] = end;
            previous[next[end]] = end;
            lastAt[vertex] = end;
        }
        return Blocks.bipolarOrder(next.length, (end, link) -> switch (link) {
                    case 0 -> end ^ 1;
                    case 1 -> next[end];
                    case 2 -> previous[end];
                    default -> -1;
                })
                .map(ends -> layout(graph, ends));
    }

    private static PathLayout layout(Graph graph, int[] ends) {
        int[] edges = new int[graph.edgeCount()];
        BitSet listed = new BitSet();
        BitSet reversed = new BitSet();
        int count = 0;
        for (int end : ends) {
            if (!listed.get(end / 2)) {
                listed.set(end / 2);
                reversed.set(count, end % 2 == 1);
                edges[count++] = end / 2;
            }
        }
        return PathLayout.of(graph, edges, reversed);
    }
}
