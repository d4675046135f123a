package org.graphcake.io.internal.request.workload;

import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/** A network's edges on a plane, for laying other files over them. Nothing is worked out until it is needed. */
public final class FlatNetwork {
    private final EdgeDetails edges;
    private final Coordinates coordinates;
    private @Nullable LocalPlane plane;
    private @Nullable LineIndex index;

    public FlatNetwork(EdgeDetails edges, Coordinates coordinates) {
        this.edges = edges;
        this.coordinates = coordinates;
    }

    public EdgeDetails edges() {
        return edges;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    public LocalPlane plane() {
        if (plane == null) {
            plane = LocalPlane.of(edges, coordinates);
        }
        return plane;
    }

    /** Returns the edge's line on the plane, which is empty if it has none. */
    public double[] line(int edge) {
        return plane().project(edges.line(edge));
    }

    /** Names an edge for a message, with its street if it has one. */
    public String describe(int edge) {
        String street =
                edges.name(edge).map(name -> " (" + Wording.quoted(name) + ")").orElse("");
        return "edge " + Wording.quoted(edges.graph().edgeId(edge)) + street;
    }

    /** Returns an index of the edges, the links between islands among them. */
    public LineIndex index() {
        if (index == null) {
            index = new LineIndex(IntStream.range(0, edges.graph().edgeCount())
                    .mapToObj(this::line)
                    .toList());
        }
        return index;
    }
}
