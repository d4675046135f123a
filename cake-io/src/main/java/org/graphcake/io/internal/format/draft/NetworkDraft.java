package org.graphcake.io.internal.format.draft;

import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.model.Graph;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * A graph that need not be connected, with each edge's row of attributes, line and values.
 *
 * @param rows each edge's row, with the parts of one row next to each other; null where edges and rows correspond
 * @param lines one for each edge, though those at the end may be missing
 */
public record NetworkDraft(
        Graph graph,
        AttributeTable table,
        int @Nullable [] rows,
        Lines lines,
        Space space,
        Map<String, Valuation> valuations) {
    public NetworkDraft(Graph graph, AttributeTable table, int @Nullable [] rows, Lines lines, Space space) {
        this(graph, table, rows, lines, space, Map.of());
    }

    public int edgeCount() {
        return graph.edgeCount();
    }

    public int row(int edge) {
        return rows == null ? edge : rows[edge];
    }

    public boolean hasLine(int edge) {
        return lines.isDrawn(edge);
    }

    /** Returns the point of {@link #lines} at which the vertex lies, or -1. */
    public int pointOf(int vertex) {
        for (int at = 0; at < graph.degree(vertex); at++) {
            int edge = graph.incidentEdge(vertex, at);
            if (hasLine(edge)) {
                return graph.from(edge) == vertex ? lines.start(edge) : lines.end(edge) - 1;
            }
        }
        return -1;
    }

    public NetworkDraft with(Map<String, Valuation> newValuations) {
        return new NetworkDraft(graph, table, rows, lines, space, newValuations);
    }

    /** Returns these edges alone, with their ids. */
    public NetworkDraft subset(BitSet kept) {
        if (kept.cardinality() == edgeCount()) {
            return this;
        }
        Copy copy = new Copy(this);
        for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
            copy.keep(edge);
        }
        return copy.build();
    }

    /**
     * Returns the valuation over its least common denominator, which is the one that it has when written and read
     * again. An algorithm that works on scaled values then sees the same numbers both times.
     */
    public static Valuation reduced(Valuation valuation) {
        long common = valuation.isScaled() ? valuation.scale() : 1;
        for (int edge = 0; common > 1 && edge < valuation.edgeCount(); edge++) {
            common = valuation.isEven(edge) ? LongMath.gcd(common, valuation.scaledValue(edge)) : 1;
        }
        if (common == 1) {
            return valuation;
        }
        Valuation.Builder builder = Valuation.builder(valuation.name());
        for (int edge = 0; edge < valuation.edgeCount(); edge++) {
            builder.set(edge, valuation.scaledValue(edge) / common, valuation.scale() / common);
        }
        return builder.build(valuation.edgeCount());
    }

    /** Builds a draft from another's edges and from new, worthless ones. */
    public static final class Copy {
        private final NetworkDraft original;
        private final Graph.Builder graph = Graph.builder();
        private final Lines lines = new Lines();
        private final ImmutableIntArray.Builder rows = ImmutableIntArray.builder();
        private final ImmutableIntArray.Builder origins = ImmutableIntArray.builder();

        /** For each vertex of the original, its number here plus one. */
        private int[] vertices = new int[0];

        public Copy(NetworkDraft original) {
            this.original = original;
        }

        public void keep(int edge) {
            Graph source = original.graph;
            int from = vertex(source.from(edge));
            int to = vertex(source.to(edge));
            long id = source.numericEdgeId(edge);
            if (id >= 0) {
                graph.edge(id, from, to);
            } else {
                graph.edge(source.edgeId(edge), from, to);
            }
            describe(edge, original.row(edge), original.lines.copy(edge));
        }

        /** Adds an edge between two vertices of the original. */
        public void add(String id, int from, int to, int row, double[] line) {
            graph.edge(id, vertex(from), vertex(to));
            describe(-1, row, line);
        }

        private int vertex(int originalVertex) {
            if (vertices.length == 0) {
                vertices = new int[original.graph.vertexCount()];
            }
            if (vertices[originalVertex] == 0) {
                vertices[originalVertex] = graph.vertex(original.graph.vertexId(originalVertex)) + 1;
            }
            return vertices[originalVertex] - 1;
        }

        private void describe(int origin, int row, double[] line) {
            rows.add(row);
            origins.add(origin);
            if (original.lines.count() > 0) {
                lines.addLine(line);
            }
        }

        /** Returns an id that starts so, and that no edge of the original has. */
        public String freshId(String wanted) {
            StringBuilder id = new StringBuilder(wanted);
            while (original.graph.findEdge(id).isPresent()) {
                id.append('_');
            }
            return id.toString();
        }

        public NetworkDraft build() {
            ImmutableIntArray edges = origins.build();
            Map<String, Valuation> valuations = new LinkedHashMap<>(
                    Maps.transformValues(original.valuations, valuation -> carried(valuation, edges)));
            return new NetworkDraft(
                    graph.build(), original.table, rows.build().toArray(), lines, original.space, valuations);
        }

        private static Valuation carried(Valuation valuation, ImmutableIntArray origins) {
            int count = origins.length();
            Valuation.Builder builder = Valuation.builder(valuation.name());
            if (count > 0) {
                // Setting the last edge first sizes the builder once.
                builder.set(count - 1, 0, 1);
            }
            for (int edge = 0; edge < count; edge++) {
                int origin = origins.get(edge);
                if (origin < 0) {
                    continue;
                }
                if (!valuation.isEven(origin)) {
                    builder.set(edge, valuation.density(origin));
                } else if (valuation.isScaled()) {
                    builder.set(edge, valuation.scaledValue(origin), valuation.scale());
                } else {
                    builder.set(edge, valuation.value(origin));
                }
            }
            return builder.build(count);
        }
    }
}
