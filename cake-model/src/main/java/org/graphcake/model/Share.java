package org.graphcake.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one agent holds: whole edges, which cost no objects, and segments of others; or vertices, where those are the
 * items. A share records what it was given. Whether it is connected, or holds something twice, is for the verifier to say.
 */
public final class Share {
    private static final int[] NONE = {};

    /** Nothing at all. */
    public static final Share EMPTY = builder().build();

    private final int[] edges;
    private final List<Segment> segments;
    private final int[] vertices;
    private final @Nullable Route route;

    private Share(int[] edges, List<Segment> segments, int[] vertices, @Nullable Route route) {
        this.vertices = vertices;
        this.edges = edges;
        this.segments = segments;
        this.route = route;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the share that holds these edges whole. */
    public static Share ofEdges(int... edges) {
        Builder builder = builder();
        for (int edge : edges) {
            builder.addEdge(edge);
        }
        return builder.build();
    }

    /** Returns the share that holds these vertices, for an instance that {@link Instance#dividesVertices}. */
    public static Share ofVertices(int... vertices) {
        int[] sorted = vertices.clone();
        Arrays.sort(sorted);
        if (sorted.length > 0 && sorted[0] < 0) {
            throw new IllegalArgumentException("vertex numbers start at 0, not " + sorted[0]);
        }
        return new Share(NONE, List.of(), sorted, null);
    }

    /** Returns the whole cake. */
    public static Share all(Graph graph) {
        int[] edges = new int[graph.edgeCount()];
        for (int edge = 0; edge < edges.length; edge++) {
            edges[edge] = edge;
        }
        return new Share(edges, List.of(), NONE, null);
    }

    /** Returns how many edges are held whole. */
    public int edgeCount() {
        return edges.length;
    }

    /** Returns one of the edges held whole, for an index below {@link #edgeCount}. They ascend. */
    public int edge(int index) {
        return edges[index];
    }

    /** Returns a copy of the edges held whole, in ascending order. */
    public int[] edges() {
        return edges.clone();
    }

    /** Returns what is held in part, ordered by edge and position. No segment starts where the one before it ends. */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns a copy of the vertices that it holds as items, in ascending order. A share of edges has none. */
    public int[] vertices() {
        return vertices.clone();
    }

    /** Returns the route that serves it, if it has one. */
    public Optional<Route> route() {
        return Optional.ofNullable(route);
    }

    /** Returns the same edges and segments, served by this route. A {@link Builder} does not carry a route over. */
    public Share withRoute(Route newRoute) {
        return new Share(edges, segments, vertices, newRoute);
    }

    public boolean isEmpty() {
        return edges.length == 0 && segments.isEmpty() && vertices.length == 0;
    }

    /**
     * Returns one of its points, always the same.
     *
     * @throws IllegalStateException if it holds no part of an edge
     */
    public Point anyPoint() {
        if (edges.length == 0 && segments.isEmpty()) {
            throw new IllegalStateException("an empty share has no point");
        }
        Segment first = edges.length > 0 ? Segment.whole(edges[0]) : segments.get(0);
        return new Point(first.edge(), first.from());
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Share other
                && Arrays.equals(edges, other.edges)
                && segments.equals(other.segments)
                && Arrays.equals(vertices, other.vertices)
                && Objects.equals(route, other.route);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(edges) + segments.hashCode() + Arrays.hashCode(vertices);
    }

    @Override
    public String toString() {
        if (vertices.length > 0) {
            return "Share[vertices=" + Arrays.toString(vertices) + "]";
        }
        return "Share[edges=" + Arrays.toString(edges) + ", segments=" + segments + (route == null ? "" : ", " + route)
                + "]";
    }

    /** Collects edges and segments in any order. Segments that meet end to end are fused. */
    public static final class Builder {
        private int[] edges = new int[8];
        private int edgeCount;
        private final List<Segment> segments = new ArrayList<>();

        private Builder() {}

        /** Adds a whole edge. */
        public Builder addEdge(int edge) {
            if (edge < 0) {
                throw new IllegalArgumentException("edge numbers start at 0, not " + edge);
            }
            if (edgeCount == edges.length) {
                edges = Arrays.copyOf(edges, 2 * edgeCount);
            }
            edges[edgeCount++] = edge;
            return this;
        }

        public Builder add(Segment segment) {
            if (segment.isWhole()) {
                return addEdge(segment.edge());
            }
            segments.add(segment);
            return this;
        }

        /** Adds the stretch between two positions, given in either order; nothing if they are equal. */
        public Builder add(int edge, Rational first, Rational second) {
            return first.equals(second) ? this : add(Segment.between(edge, first, second));
        }

        /** Adds the edges and segments of another share. */
        public Builder addAll(Share share) {
            for (int edge : share.edges) {
                addEdge(edge);
            }
            segments.addAll(share.segments);
            return this;
        }

        /** Returns what has been added so far. The builder can go on being used. */
        public Share build() {
            for (Segment segment : fuse()) {
                add(segment);
            }
            int[] sorted = Arrays.copyOf(edges, edgeCount);
            Arrays.sort(sorted);
            return new Share(sorted, List.copyOf(segments), NONE, null);
        }

        /** Empties the list of segments, and returns them in order with neighbours fused. */
        private List<Segment> fuse() {
            List<Segment> fused = new ArrayList<>();
            segments.sort(Segment.ORDER);
            for (Segment next : segments) {
                Segment last = fused.isEmpty() ? null : fused.get(fused.size() - 1);
                if (last != null && last.edge() == next.edge() && last.to().equals(next.from())) {
                    fused.set(fused.size() - 1, new Segment(last.edge(), last.from(), next.to()));
                } else {
                    fused.add(next);
                }
            }
            segments.clear();
            return fused;
        }
    }
}
