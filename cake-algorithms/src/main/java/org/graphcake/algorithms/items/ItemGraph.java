package org.graphcake.algorithms.items;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.tree.Blocks;
import org.graphcake.model.Graph;

/** Which items touch: the graph itself where they are its vertices, and its line graph where they are whole edges. */
final class ItemGraph {
    /**
     * At a busier vertex, an edge is linked to only so many of the edges after it, which keeps the line graph small. No
     * vertex of an instance that is solved exactly is so busy.
     */
    private static final int MOST_LINKS = Long.SIZE;

    /** Each item's neighbours, without itself or repeats. */
    private final int[][] neighbours;

    private ItemGraph(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    static ItemGraph of(Problem problem) {
        return of(problem.graph(), problem.dividesVertices());
    }

    static ItemGraph of(Graph graph, boolean vertices) {
        int[][] incident = new int[graph.vertexCount()][];
        Arrays.setAll(
                incident,
                vertex -> IntStream.range(0, graph.degree(vertex))
                        .map(index -> graph.incidentEdge(vertex, index))
                        .toArray());
        int[][] neighbours = new int[vertices ? graph.vertexCount() : graph.edgeCount()][];
        Arrays.setAll(neighbours, item -> {
            IntStream near = vertices
                    ? Arrays.stream(incident[item]).map(edge -> graph.opposite(edge, item))
                    : IntStream.concat(
                            around(item, incident[graph.from(item)]), around(item, incident[graph.to(item)]));
            return near.filter(other -> other != item).distinct().toArray();
        });
        return new ItemGraph(neighbours);
    }

    private static IntStream around(int edge, int[] edges) {
        int at = Arrays.binarySearch(edges, edge);
        return edges.length <= 2 * MOST_LINKS
                ? Arrays.stream(edges)
                : Arrays.stream(edges, Math.max(0, at - MOST_LINKS), Math.min(edges.length, at + MOST_LINKS + 1));
    }

    int size() {
        return neighbours.length;
    }

    int[] neighbours(int item) {
        return neighbours[item];
    }

    private int neighbour(int item, int index) {
        return index < neighbours[item].length ? neighbours[item][index] : -1;
    }

    BitSet cutItems() {
        return Blocks.cutNodes(size(), this::neighbour);
    }

    Optional<int[]> bipolarOrder() {
        return Blocks.bipolarOrder(size(), this::neighbour);
    }

    /** Returns the items in the order of a path through all of them, if the {@link #bipolarOrder} is one. */
    Optional<int[]> pathOrder() {
        return bipolarOrder()
                .filter(order -> IntStream.range(1, order.length)
                        .allMatch(at -> Ints.contains(neighbours[order[at]], order[at - 1])));
    }

    /** Returns the number of independent cycles. */
    long cycles() {
        return Arrays.stream(neighbours).mapToLong(near -> near.length).sum() / 2 - size() + 1;
    }

    /** Returns the graph among these ascending items, which it numbers from 0. */
    ItemGraph among(int[] items) {
        int[][] kept = new int[items.length][];
        for (int at = 0; at < items.length; at++) {
            int[] near = new int[neighbours[items[at]].length];
            int count = 0;
            for (int other : neighbours[items[at]]) {
                near[count] = Arrays.binarySearch(items, other);
                count += near[count] >= 0 ? 1 : 0;
            }
            kept[at] = count == near.length ? near : Arrays.copyOf(near, count);
        }
        return new ItemGraph(kept);
    }

    /** Grows a spanning tree from a random item, each time at a random item of its rim. */
    Tree spanningTree(Random random) {
        int[] order = new int[size()];
        int[] parent = new int[size()];
        Arrays.fill(parent, -1);
        order[0] = random.nextInt(size());
        parent[order[0]] = order[0];
        for (int done = 0, reached = 1; done < reached; done++) {
            int pick = done + random.nextInt(reached - done);
            int item = order[pick];
            order[pick] = order[done];
            order[done] = item;
            for (int next : neighbours[item]) {
                if (parent[next] < 0) {
                    parent[next] = item;
                    order[reached++] = next;
                }
            }
        }
        return new Tree(order, parent);
    }

    /** A spanning tree. Each item stands in the order after its parent, and the root is its own parent. */
    record Tree(int[] order, int[] parent) {
        /** Gives each item whose owner is negative the owner of its parent. */
        int[] inherit(int[] owner) {
            for (int item : order) {
                owner[item] = owner[item] < 0 ? owner[parent[item]] : owner[item];
            }
            return owner;
        }
    }
}
