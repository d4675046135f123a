package org.graphcake.io.internal.format.instance;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.gis.JsonParts;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;

/** Reads the vertices and edges of an instance file. */
final class InstanceEdges {
    private static final int NOTED_MEMBERS = 10;

    Graph kept = Graph.builder().build();
    Graph leftOut = kept;

    private final Reading reading;
    private final AttributeTable table = new AttributeTable("line");
    private final Lines lines = new Lines();
    private final Places places = new Places();
    private final Set<String> unknownMembers = new HashSet<>();
    private final Graph.Builder builder = Graph.builder();

    InstanceEdges(Reading reading) {
        this.reading = reading;
    }

    /** A misspelt member must not pass for one that took effect. */
    void noteUnknown(JsonInput json, String member) {
        if (unknownMembers.size() < NOTED_MEMBERS && unknownMembers.add(member)) {
            reading.note("ignored the unknown member " + Wording.quoted(member) + " at line " + json.line());
        }
    }

    /** Returns the number of the edge with this id, or refuses the id. */
    static int find(String id, Graph graph) {
        return graph.findEdge(id)
                .orElseThrow(() ->
                        new ContentException("there is no edge " + Wording.quoted(id) + "; use an id from 'edges'"));
    }

    /** Returns the id if it is that of an edge that is divided. */
    String known(String id) {
        find(id, kept);
        return id;
    }

    /** Vertices listed before the edges are numbered in the order of the list. */
    void readVertices(JsonInput json, boolean beforeEdges) {
        Set<String> ids = new HashSet<>();
        json.forEach(vertex -> {
            String id = vertex.isObject() ? readVertex(vertex) : vertex.text();
            if (!ids.add(id)) {
                throw json.error("the vertex " + Wording.quoted(id) + " stands twice; keep one");
            }
            if (beforeEdges) {
                builder.vertex(id);
            }
        });
    }

    private String readVertex(JsonInput json) {
        String id = null;
        double x = Double.NaN;
        double y = Double.NaN;
        for (String member : json.members()) {
            switch (member) {
                case "id" -> id = json.text();
                case "x" -> x = json.real();
                case "y" -> y = json.real();
                default -> noteUnknown(json, "vertices/" + member);
            }
        }
        if (id == null || Double.isNaN(x) != Double.isNaN(y)) {
            throw json.error("a vertex lacks 'id', 'x' or 'y'; give the id, and both coordinates or neither");
        }
        if (!Double.isNaN(x)) {
            places.put(id, x, y);
        }
        return id;
    }

    Graph readEdges(JsonInput json, boolean areLeftOut) {
        Graph.Builder graph = areLeftOut ? Graph.builder() : builder;
        json.forEach(edge -> readEdge(edge, graph));
        return graph.build();
    }

    private void readEdge(JsonInput json, Graph.Builder graph) {
        int row = table.beginRow(json.line());
        String id = null;
        String from = null;
        String to = null;
        for (String member : json.members()) {
            switch (member) {
                case "id" -> id = json.text();
                case "from" -> from = json.text();
                case "to" -> to = json.text();
                case "name" -> table.addText(Columns.NAME, json.text());
                case "link" -> table.addText(Columns.LINK, json.bool() ? "true" : "");
                case "attributes" -> JsonParts.readAttributes(json, table);
                case "line" -> {
                    lines.padTo(row);
                    JsonParts.readCoordinates(json, lines);
                    if (lines.count() > row + 1 || lines.pointCount() == lines.start(row) + 1) {
                        throw json.error("this is no line; give two points or more, as [[x, y], [x, y]]");
                    }
                }
                default -> noteUnknown(json, "edges/" + member);
            }
        }
        graph.edge(
                json.required(id, "an edge", "id"),
                json.required(from, "an edge", "from"),
                json.required(to, "an edge", "to"));
    }

    /** Returns the kept edges followed by those left out. */
    NetworkDraft draft(Space declared, InstanceValues values) {
        Graph graph = leftOut.edgeCount() > 0 || hasLoneVertex() ? joined() : kept;
        Lines all = places.isEmpty()
                ? lines
                : new EdgeList(graph, lines, places).lines(EnumSet.noneOf(Source.Trait.class), reading);
        if (declared == Space.EARTH && !Georeference.fitsDegrees(all)) {
            throw reading.error("the coordinates lie beyond longitude and latitude; write \"coordinates\": \"planar\"");
        }
        Space space = all.pointCount() == 0 ? Space.NONE : declared;
        return new NetworkDraft(graph, table, null, all, space, values.build(graph.edgeCount()));
    }

    private boolean hasLoneVertex() {
        for (int vertex = 0; vertex < kept.vertexCount(); vertex++) {
            if (kept.degree(vertex) == 0) {
                reading.note(
                        "ignored the vertices that have no edge, such as " + Wording.quoted(kept.vertexId(vertex)));
                return true;
            }
        }
        return false;
    }

    private Graph joined() {
        Graph.Builder graph = Graph.builder();
        for (Graph part : List.of(kept, leftOut)) {
            for (int edge = 0; edge < part.edgeCount(); edge++) {
                graph.edge(part.edgeId(edge), part.vertexId(part.from(edge)), part.vertexId(part.to(edge)));
            }
        }
        return graph.build();
    }
}
