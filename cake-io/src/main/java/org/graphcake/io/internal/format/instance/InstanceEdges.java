package org.graphcake.io.internal.format.instance;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.JsonParts;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;

/** Reads the vertices and edges of an instance file. */
final class InstanceEdges {
    private static final int NOTED_MEMBERS = 10;

    private final Reading reading;
    private final AttributeTable table = new AttributeTable("line");
    private final Lines lines = new Lines();
    private final Places places = new Places();
    private final Set<String> unknownMembers = new HashSet<>();
    private final Graph.Builder builder = Graph.builder();
    private Graph kept = Graph.builder().build();
    private Graph leftOut = kept;
    private boolean built;

    InstanceEdges(Reading reading) {
        this.reading = reading;
    }

    Graph kept() {
        return kept;
    }

    Graph leftOut() {
        return leftOut;
    }

    /** A misspelt member must not pass for one that took effect. */
    void skipUnknown(JsonInput json, String member) throws IOException {
        if (unknownMembers.size() < NOTED_MEMBERS && unknownMembers.add(member)) {
            reading.note("ignored the unknown member " + Wording.quoted(member) + " at line " + json.line());
        }
        json.skip();
    }

    /** Vertices listed before the edges are numbered in the order of the list. */
    void readVertices(JsonInput json) throws IOException {
        json.expectArray();
        Set<String> ids = new HashSet<>();
        while (json.nextElement()) {
            String id = json.isObject() ? readVertex(json) : json.text();
            if (!ids.add(id)) {
                throw json.error("the vertex " + Wording.quoted(id) + " stands twice; keep one");
            }
            if (!built) {
                builder.vertex(id);
            }
        }
    }

    private String readVertex(JsonInput json) throws IOException {
        String id = null;
        double x = Double.NaN;
        double y = Double.NaN;
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (member) {
                case "id" -> id = json.text();
                case "x" -> x = json.real();
                case "y" -> y = json.real();
                default -> skipUnknown(json, "vertices/" + member);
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

    void readOtherStreets(JsonInput json) throws IOException {
        json.expectObject();
        for (String vertex = json.nextMember(); vertex != null; vertex = json.nextMember()) {
            json.expectArray();
            while (json.nextElement()) {
                reading.landmarks().addCrossStreet(vertex, json.text());
            }
        }
    }

    void readKept(JsonInput json) throws IOException {
        kept = readEdges(json, builder);
        built = true;
    }

    void readLeftOut(JsonInput json) throws IOException {
        leftOut = readEdges(json, Graph.builder());
    }

    private Graph readEdges(JsonInput json, Graph.Builder graph) throws IOException {
        json.expectArray();
        while (json.nextElement()) {
            readEdge(json, graph);
        }
        return graph.build();
    }

    private void readEdge(JsonInput json, Graph.Builder graph) throws IOException {
        json.expectObject();
        int row = table.beginRow(json.line());
        String id = null;
        String from = null;
        String to = null;
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            if (json.isNull()) {
                continue;
            }
            switch (member) {
                case "id" -> id = json.text();
                case "from" -> from = json.text();
                case "to" -> to = json.text();
                case "name" -> table.addText(Columns.NAME, json.text());
                case "link" -> table.addText(Columns.LINK, json.bool() ? "true" : "");
                case "attributes" -> JsonParts.readAttributes(json, table);
                case "line" -> readLine(json, row);
                default -> skipUnknown(json, "edges/" + member);
            }
        }
        if (id == null || from == null || to == null) {
            throw json.error("an edge lacks '" + (id == null ? "id" : from == null ? "from" : "to") + "'; add it");
        }
        graph.edge(id, from, to);
    }

    private void readLine(JsonInput json, int row) throws IOException {
        while (lines.count() < row) {
            lines.endLine();
        }
        json.expectArray();
        while (json.nextElement()) {
            json.expectArray();
            if (!json.nextElement()) {
                throw json.error("a position is empty; write [x, y]");
            }
            JsonParts.readPosition(json, lines);
        }
        lines.endLine();
        if (lines.end(row) - lines.start(row) == 1) {
            throw json.error("a line has one point; give two or more");
        }
    }

    /** Returns the kept edges followed by those left out. */
    NetworkDraft draft(Space declared, InstanceValues values) {
        Graph graph = leftOut.edgeCount() > 0 || hasLoneVertex() ? joined() : kept;
        Lines all = lines;
        if (!places.isEmpty()) {
            all = new EdgeList(new NetworkDraft(graph, table, null, lines, declared), places)
                    .lines(EnumSet.noneOf(Source.Trait.class), reading);
        }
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
        for (Graph part : new Graph[] {kept, leftOut}) {
            for (int edge = 0; edge < part.edgeCount(); edge++) {
                graph.edge(part.edgeId(edge), part.vertexId(part.from(edge)), part.vertexId(part.to(edge)));
            }
        }
        return graph.build();
    }
}
