package org.graphcake.io.internal.request.workload;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.text.Wording;

/** A network's edges on a plane, for laying other files over them. Nothing is worked out until it is needed. */
public final class FlatNetwork {
    private final EdgeDetails edges;
    private final Coordinates coordinates;
    private final Supplier<LocalPlane> plane;
    private final Supplier<LineIndex> index;

    public FlatNetwork(EdgeDetails edges, Coordinates coordinates) {
        this.edges = edges;
        this.coordinates = coordinates;
        plane = Suppliers.memoize(() -> LocalPlane.of(edges, coordinates));
        index = Suppliers.memoize(
                () -> new LineIndex(IntStream.range(0, edges.graph().edgeCount())
                        .mapToObj(this::line)
                        .toList()));
    }

    public EdgeDetails edges() {
        return edges;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    public LocalPlane plane() {
        return plane.get();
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
        return index.get();
    }
}
