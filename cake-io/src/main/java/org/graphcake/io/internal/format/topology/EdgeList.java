package org.graphcake.io.internal.format.topology;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/**
 * Completes a network whose edges meet by the ids of their ends. Every edge that can be placed gets a line, and every
 * line runs from its edge's start to its end.
 */
public final class EdgeList {
    private final Graph graph;
    private final Lines drawn;
    private final Places given;

    /** Each vertex's x and y, or an empty array. */
    private double[][] places = {};

    /** Takes a line for each edge, of which any may be empty or missing, and the places that the file gives. */
    public EdgeList(Graph graph, Lines drawn, Places given) {
        this.graph = graph;
        this.drawn = drawn;
        this.given = given;
    }

    /** Starts a network that only a node file can place. */
    public EdgeList(Graph graph) {
        this(graph, new Lines(), new Places());
    }

    /** Returns whether the texts tell all edges apart. */
    public static boolean areIds(List<String> texts) {
        return !texts.contains("") && new HashSet<>(texts).size() == texts.size();
    }

    /** Refuses an edge that ends at none of the nodes which the file declares. */
    public static void requireNodes(Graph graph, Set<String> nodes, AttributeTable table, Reading reading) {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (!nodes.contains(graph.vertexId(vertex))) {
                throw reading.errorAt(
                        table.place(graph.incidentEdge(vertex, 0)),
                        "an edge ends at " + Wording.quoted(graph.vertexId(vertex))
                                + ", which is no node; add the node, or correct the edge");
            }
        }
    }

    /** Adds the node file and the lines, and applies {@code --where}. The table has a row for each edge. */
    public Source finish(AttributeTable table, Set<Trait> traits, Reading reading) {
        NetworkDraft draft = new NetworkDraft(graph, table, null, drawn, Space.NONE);
        if (graph.edgeCount() == 0) {
            return new Source(draft, traits);
        }
        if (reading.landmarks().nodeFile != null) {
            given.addNodes(reading.landmarks().nodeFile, graph, reading.options());
        }
        if (given.isEmpty() && drawn.pointCount() == 0) {
            reading.refuse(reading.options().crs().isPresent(), InputOptions.CRS, "the edges have no coordinates");
        } else {
            Lines lines = lines(traits, reading);
            draft = new NetworkDraft(graph, table, null, lines, given.locate(lines, table::place, reading));
        }
        return new Source(RowFilter.apply(draft, traits, reading), traits);
    }

    private void placeVertices() {
        places = new double[graph.vertexCount()][];
        Arrays.setAll(places, this::placeOf);
    }

    /** Returns the place that is given, or else the end that the vertex's first two lines have nearest to each other. */
    private double[] placeOf(int vertex) {
        double[] place = given.get(graph.vertexId(vertex));
        int first = -1;
        for (int at = 0; place.length == 0 && at < graph.degree(vertex); at++) {
            int edge = graph.incidentEdge(vertex, at);
            if (!drawn.isDrawn(edge)) {
                continue;
            }
            if (first < 0) {
                first = edge;
            } else if (graph.opposite(edge, vertex) != graph.opposite(first, vertex)) {
                double[] expected = end(first, graph.from(first) == vertex);
                double[] other = end(first, graph.from(first) != vertex);
                return gapToLine(other, edge) < gapToLine(expected, edge) ? other : expected;
            }
        }
        return place;
    }

    private double[] end(int edge, boolean start) {
        int point = start ? drawn.start(edge) : drawn.end(edge) - 1;
        return new double[] {drawn.x(point), drawn.y(point)};
    }

    private double gapToLine(double[] point, int edge) {
        return Math.min(gap(point, end(edge, true)), gap(point, end(edge, false)));
    }

    /** Returns the distance in the coordinates' own unit, or 0 if either place is unknown. */
    private static double gap(double[] one, double[] other) {
        return one.length == 0 || other.length == 0 ? 0 : Space.PLANE.distance(one[0], one[1], other[0], other[1]);
    }

    private double misfit(int edge, boolean forwards) {
        return gap(end(edge, forwards), places[graph.from(edge)]) + gap(end(edge, !forwards), places[graph.to(edge)]);
    }

    /** Returns whether lines with a common id do meet, as they would not if the ids were the names of cross streets. */
    public boolean idsAgreeWithLines() {
        placeVertices();
        int astray = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (drawn.isDrawn(edge)
                    && Math.min(misfit(edge, true), misfit(edge, false)) > Space.PLANE.length(drawn, edge) / 2) {
                astray++;
            }
        }
        return astray <= graph.edgeCount() / 20;
    }

    public Lines lines(Set<Trait> traits, Reading reading) {
        placeVertices();
        boolean[] backwards = new boolean[graph.edgeCount()];
        for (int edge = 0; edge < backwards.length; edge++) {
            if (drawn.isDrawn(edge)) {
                backwards[edge] = misfit(edge, false) < misfit(edge, true);
                placeIfUnknown(graph.from(edge), end(edge, !backwards[edge]));
                placeIfUnknown(graph.to(edge), end(edge, backwards[edge]));
            }
        }
        int unplaced = 0;
        int example = -1;
        Lines lines = new Lines();
        for (int edge = 0; edge < backwards.length; edge++) {
            double[] from = places[graph.from(edge)];
            double[] to = places[graph.to(edge)];
            double[] line = drawn.copy(edge);
            if (line.length == 0 && from.length > 0 && to.length > 0) {
                line = new double[] {from[0], from[1], to[0], to[1]};
            }
            lines.addLine(backwards[edge] ? Lines.reversed(line) : line);
            if (line.length == 0 && unplaced++ == 0) {
                example = from.length == 0 ? graph.from(edge) : graph.to(edge);
            }
        }
        if (unplaced > 0) {
            traits.add(Trait.PARTLY_PLACED);
            reading.note("the course of " + Wording.counted(unplaced, "edge")
                    + " is unknown, for lack of coordinates, as at the vertex "
                    + Wording.quoted(graph.vertexId(example)));
        }
        return lines;
    }

    private void placeIfUnknown(int vertex, double[] place) {
        if (places[vertex].length == 0) {
            places[vertex] = place;
        }
    }
}
