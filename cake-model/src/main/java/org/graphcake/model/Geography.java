package org.graphcake.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph lies and which of its edges are one street, in metres on a plane whose origin is near the network. It
 * lets an algorithm prefer round shares and unbroken streets, and has no bearing on what is valid or fair.
 */
public final class Geography {
    /** The {@link #street} of an edge without a name. */
    public static final int NO_STREET = -1;

    private final float[] x;
    private final float[] y;
    private final float[] centreX;
    private final float[] centreY;
    private final float[] length;
    private final int[] street;

    private Geography(Graph graph) {
        x = new float[graph.vertexCount()];
        y = new float[graph.vertexCount()];
        centreX = new float[graph.edgeCount()];
        centreY = new float[graph.edgeCount()];
        length = new float[graph.edgeCount()];
        street = new int[graph.edgeCount()];
        Arrays.fill(length, Float.NaN);
        Arrays.fill(street, NO_STREET);
    }

    /** Starts with every vertex at the origin, and every edge straight and without a name. */
    public static Builder builder(Graph graph) {
        return new Builder(graph);
    }

    public float x(int vertex) {
        return x[vertex];
    }

    public float y(int vertex) {
        return y[vertex];
    }

    /** Returns the x of the centre of mass of the edge's line. */
    public float centreX(int edge) {
        return centreX[edge];
    }

    /** Returns the y of the centre of mass of the edge's line. */
    public float centreY(int edge) {
        return centreY[edge];
    }

    /** Returns the length of the edge's line; 0 for a link that only joins two parts of the network. */
    public float length(int edge) {
        return length[edge];
    }

    /** Returns a number from 0 up that is equal for the edges of one street, or {@link #NO_STREET}. */
    public int street(int edge) {
        return street[edge];
    }

    void checkFits(Graph graph) {
        if (x.length != graph.vertexCount() || length.length != graph.edgeCount()) {
            throw new IllegalArgumentException("the geography has " + x.length + " vertices and " + length.length
                    + " edges, but the graph has " + graph.vertexCount() + " and " + graph.edgeCount());
        }
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Geography other && Arrays.deepEquals(columns(), other.columns());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(columns());
    }

    private Object[] columns() {
        return new Object[] {x, y, centreX, centreY, length, street};
    }

    @Override
    public String toString() {
        return "Geography[" + x.length + " vertices, " + length.length + " edges]";
    }

    /** Builds one geography. A number that is not finite is an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final Graph graph;
        private final Geography geography;
        private boolean built;

        private Builder(Graph graph) {
            this.graph = graph;
            this.geography = new Geography(graph);
        }

        /** Places a vertex. */
        public Builder vertex(int vertex, double x, double y) {
            geography.x[vertex] = metres(x);
            geography.y[vertex] = metres(y);
            return this;
        }

        /** Describes an edge that does not run straight between its ends. */
        public Builder line(int edge, double centreX, double centreY, double length) {
            checkArgument(length >= 0, "the length of edge %s is not 0 or more", edge);
            geography.centreX[edge] = metres(centreX);
            geography.centreY[edge] = metres(centreY);
            geography.length[edge] = metres(length);
            return this;
        }

        /** Says which street the edge is part of. Number the streets from 0, with no number above the edge count. */
        public Builder street(int edge, int street) {
            checkOpen();
            checkArgument(
                    street >= NO_STREET && street <= graph.edgeCount(),
                    "the street number %s is out of range; number the streets from 0",
                    street);
            geography.street[edge] = street;
            return this;
        }

        /** Returns the geography. The builder cannot be used again. */
        public Geography build() {
            checkOpen();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                if (Float.isNaN(geography.length[edge])) {
                    double x = geography.x[graph.from(edge)];
                    double y = geography.y[graph.from(edge)];
                    double east = geography.x[graph.to(edge)] - x;
                    double north = geography.y[graph.to(edge)] - y;
                    line(edge, x + east / 2, y + north / 2, Math.sqrt(east * east + north * north));
                }
            }
            built = true;
            return geography;
        }

        private float metres(double value) {
            checkOpen();
            if (!Float.isFinite((float) value)) {
                throw new IllegalArgumentException(value + " is no position or length; give a finite number");
            }
            return (float) value;
        }

        private void checkOpen() {
            checkState(!built, "this builder has built its geography; start a new one");
        }
    }
}
