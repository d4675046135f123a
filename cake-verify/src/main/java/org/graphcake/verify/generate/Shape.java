package org.graphcake.verify.generate;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;

/** A family of connected graphs. Vertices and edges have the ids 1, 2, 3 and so on, and edges point either way. */
public enum Shape {
    /** Edges that meet at one centre. */
    STAR,
    /** Paths of any length that meet at one centre. */
    SPIDER,
    /** Edges laid end to end. */
    PATH,
    /** A random tree, with both long chains and busy vertices. */
    TREE,
    /** A square grid, filled row by row until the edges run out. */
    GRID,
    /** A random tree with further edges, loops and parallel edges among them. */
    MULTIGRAPH;

    Graph draw(int edgeCount, Random random) {
        Sketch sketch = new Sketch(random);
        switch (this) {
            case GRID -> drawGrid(sketch, edgeCount);
            case MULTIGRAPH -> {
                TREE.drawTree(sketch, edgeCount - random.nextInt(edgeCount * 2 / 3 + 2), random);
                drawCycles(sketch, edgeCount, random);
            }
            default -> drawTree(sketch, edgeCount, random);
        }
        return sketch.builder.build();
    }

    /** Returns whether a connected graph could have been drawn as this shape. */
    boolean covers(Graph graph) {
        boolean tree = graph.edgeCount() < graph.vertexCount();
        return switch (this) {
            case STAR -> tree && countAbove(graph, 1) <= 1;
            case SPIDER -> tree && countAbove(graph, 2) <= 1;
            case PATH -> tree && countAbove(graph, 2) == 0;
            case TREE -> tree;
            case GRID -> junctions(graph).equals(junctions(draw(graph.edgeCount(), new Random(0))));
            case MULTIGRAPH -> true;
        };
    }

    static long countAbove(Graph graph, int degree) {
        return IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.degree(vertex) > degree)
                .count();
    }

    private static Set<List<Integer>> junctions(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(vertex -> IntStream.range(0, graph.degree(vertex))
                        .mapToObj(index -> graph.incidentEdge(vertex, index))
                        .toList())
                .collect(Collectors.toSet());
    }

    static Graph drawCycle(int edgeCount, Random random) {
        Sketch sketch = new Sketch(random);
        PATH.drawTree(sketch, edgeCount - 1, random);
        sketch.link(edgeCount - 1, 0);
        return sketch.builder.build();
    }

    private void drawTree(Sketch sketch, int edgeCount, Random random) {
        int legsLeft = Math.min(edgeCount, 3 + random.nextInt((int) Math.sqrt(edgeCount) + 1));
        for (int vertex = 1; vertex <= edgeCount; vertex++) {
            int parent = vertex - 1;
            if (this == STAR) {
                parent = 0;
            } else if (this == TREE && random.nextInt(3) > 0) {
                parent = random.nextInt(vertex);
            } else if (this == SPIDER && (vertex == 1 || random.nextInt(edgeCount - vertex + 1) < legsLeft)) {
                parent = 0;
                legsLeft--;
            }
            sketch.link(parent, sketch.newVertex());
        }
    }

    private static void drawGrid(Sketch sketch, int edgeCount) {
        int width = (int) Math.ceil(0.5 + Math.sqrt(0.25 + edgeCount / 2.0));
        while (sketch.builder.edgeCount() < edgeCount) {
            int vertex = sketch.newVertex();
            if (vertex % width > 0) {
                sketch.link(vertex - 1, vertex);
            }
            if (vertex >= width && sketch.builder.edgeCount() < edgeCount) {
                sketch.link(vertex - width, vertex);
            }
        }
    }

    private static void drawCycles(Sketch sketch, int edgeCount, Random random) {
        while (sketch.builder.edgeCount() < edgeCount) {
            int kind = random.nextInt(6);
            int first = random.nextInt(sketch.vertexCount);
            if (kind == 0) {
                sketch.link(sketch.lastFirst, sketch.lastSecond);
            } else {
                sketch.link(first, kind == 1 ? first : random.nextInt(sketch.vertexCount));
            }
        }
    }

    /** A graph being drawn, which starts as one vertex. */
    private static final class Sketch {
        private final Graph.Builder builder = Graph.builder();
        private final Random random;
        private int vertexCount;
        private int lastFirst;
        private int lastSecond;

        Sketch(Random random) {
            this.random = random;
            newVertex();
        }

        int newVertex() {
            return builder.vertex(Integer.toString(++vertexCount));
        }

        void link(int first, int second) {
            boolean turned = random.nextBoolean();
            builder.edge(turned ? second : first, turned ? first : second);
            lastFirst = first;
            lastSecond = second;
        }
    }
}
