package org.graphcake.io.internal.format.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Geometries;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;

/** Reads GraphML as OSMnx, NetworkX, igraph, Gephi and the Topology Zoo write it. Nested graphs are flattened. */
public final class GraphMl {
    private record Key(String name, String type, String domain, String fallback) {
        boolean isFor(String element) {
            return domain.equals(element) || domain.equals("all") || domain.isEmpty();
        }
    }

    private final XmlInput xml;
    private final Landmarks landmarks;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, String> graphData = new HashMap<>();
    private final Set<String> nodes = new HashSet<>();
    private final Places planePlaces = new Places();
    private final Places degreePlaces = new Places();
    private final List<String> edgeIds = new ArrayList<>();
    private final Graph.Builder graph = Graph.builder();
    private final AttributeTable table = new AttributeTable("line");
    private final Lines lines = new Lines();
    private boolean directed;

    private GraphMl(XmlInput xml, Landmarks landmarks) {
        this.landmarks = landmarks;
        this.xml = xml;
    }

    public static Source read(TextFile text, Reading reading) {
        return XmlInput.read(text, xml -> {
                    GraphMl file = new GraphMl(xml, reading.landmarks());
                    file.readChildren(file.graphData);
                    xml.expectEnd();
                    return file;
                })
                .source(reading);
    }

    /** Reads what is inside the current element, putting its data by name into the map. */
    private Map<String, String> readChildren(Map<String, String> data) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "key" -> readKey();
                case "node" -> readNode();
                case "edge" -> readEdge();
                case "graph" -> {
                    directed |= xml.attribute("edgedefault").equals("directed");
                    readChildren(graphData);
                }
                case "data" -> {
                    String id = xml.required("key");
                    data.put(keys.containsKey(id) ? keys.get(id).name() : id, xml.text());
                }
                case "hyperedge" ->
                    throw new IllegalArgumentException("a hyperedge cannot be divided; replace it by ordinary edges");
                default -> xml.skip();
            }
        }
        return data;
    }

    private void readKey() throws XMLStreamException {
        String id = xml.required("id");
        String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
        String type = xml.attribute("attr.type");
        String domain = xml.attribute("for");
        String fallback = "";
        while (xml.nextChild()) {
            boolean isDefault = xml.name().equals("default");
            String text = xml.text();
            fallback = isDefault ? text : fallback;
        }
        keys.put(id, new Key(name, type, domain, fallback));
    }

    private void readNode() throws XMLStreamException {
        String id = xml.required("id");
        if (!nodes.add(id)) {
            throw new IllegalArgumentException("the node " + Wording.quoted(id) + " stands twice; keep one");
        }
        Map<String, String> data = readChildren(new LinkedHashMap<>());
        addDefaults("node", data);
        for (Map.Entry<String, String> datum : data.entrySet()) {
            if (datum.getKey().equalsIgnoreCase("name") || datum.getKey().equalsIgnoreCase("label")) {
                landmarks.addName(id, datum.getValue());
            }
        }
        place(id, data, Places.X_KEYS, Places.Y_KEYS, planePlaces);
        place(id, data, Places.DEGREE_X_KEYS, Places.DEGREE_Y_KEYS, degreePlaces);
    }

    private void addDefaults(String domain, Map<String, String> data) {
        for (Key key : keys.values()) {
            if (key.isFor(domain) && !key.fallback().isEmpty()) {
                data.putIfAbsent(key.name(), key.fallback());
            }
        }
    }

    /** igraph and data frames write "not a number" where they have none. */
    private static boolean isMissing(String value) {
        return Decimals.isMissing(value) || value.equalsIgnoreCase("nan") || value.equalsIgnoreCase("-nan");
    }

    private static void place(
            String id, Map<String, String> data, List<String> xKeys, List<String> yKeys, Places places) {
        List<String> names = List.copyOf(data.keySet());
        List<String> values = List.copyOf(data.values());
        int x = Columns.firstIn(names, xKeys);
        int y = Columns.firstIn(names, yKeys);
        if (x >= 0 && y >= 0 && !isMissing(values.get(x)) && !isMissing(values.get(y))) {
            places.put(id, XmlInput.real(values.get(x)), XmlInput.real(values.get(y)));
        }
    }

    private void readEdge() throws XMLStreamException {
        int line = xml.line();
        String id = xml.attribute("id");
        String from = xml.required("source");
        String to = xml.required("target");
        Map<String, String> data = readChildren(new LinkedHashMap<>());
        edgeIds.add(id);
        graph.edge(graph.vertex(from), graph.vertex(to));
        table.beginRow(line);
        addDefaults("edge", data);
        data.values().removeIf(value -> value.equalsIgnoreCase("nan"));
        Set<String> numeric = new HashSet<>();
        for (Key key : keys.values()) {
            if (key.isFor("edge")
                    && List.of("int", "integer", "long", "float", "double").contains(key.type())) {
                numeric.add(key.name());
            }
        }
        data.forEach((name, value) -> {
            if (name.equals("geometry") && value.contains("LINESTRING") && !value.contains("MULTI")) {
                new Geometries(lines).addText(value);
            } else if (numeric.contains(name)) {
                table.addNumber(table.columns().add(name), value);
            } else {
                table.addText(table.columns().add(name), value);
            }
        });
        while (lines.count() < table.rowCount()) {
            lines.endLine();
        }
    }

    private Source source(Reading reading) {
        Graph numbered = graph.build();
        for (int vertex = 0; vertex < numbered.vertexCount(); vertex++) {
            if (!nodes.contains(numbered.vertexId(vertex))) {
                throw reading.file()
                        .error(
                                table.place(numbered.incidentEdge(vertex, 0)),
                                "an edge ends at " + Wording.quoted(numbered.vertexId(vertex))
                                        + ", which is no node; add the node, or correct the edge");
            }
        }
        String crs = graphData.getOrDefault("crs", "");
        // Lines and a named coordinate system go with x and y. Without them, x and y may be a mere layout.
        boolean plane = !planePlaces.isEmpty()
                && (degreePlaces.isEmpty()
                        || !crs.isEmpty()
                        || lines.pointCount() > 0
                        || reading.options().crs().isPresent());
        Places places = plane ? planePlaces : degreePlaces;
        boolean osmnx = table.columns().hasExactly("osmid");
        places.declare(crs.replaceFirst("^\\{'init': '(.*)'}$", "$1"), osmnx || (!plane && !places.isEmpty()));
        Set<Trait> traits = osmnx && directed ? EnumSet.of(Trait.TWINNED) : EnumSet.noneOf(Trait.class);
        traits.add(Trait.WEIGHTS_DEFAULT_TO_ONE);
        if (directed) {
            traits.add(Trait.DIRECTED);
        }
        if (plane
                && !osmnx
                && crs.isEmpty()
                && lines.pointCount() == 0
                && reading.options().crs().isEmpty()
                && reading.options().nodes().isEmpty()) {
            traits.add(Trait.DRAWN);
        }
        NetworkDraft draft = new NetworkDraft(withOwnIds(numbered), table, null, lines, Space.NONE);
        return EdgeList.finish(draft, places, traits, reading);
    }

    /** NetworkX writes a multigraph's keys as ids, so ids count only if they tell all edges apart. */
    private Graph withOwnIds(Graph numbered) {
        if (edgeIds.contains("") || new HashSet<>(edgeIds).size() < edgeIds.size()) {
            return numbered;
        }
        Graph.Builder named = Graph.builder();
        for (int edge = 0; edge < numbered.edgeCount(); edge++) {
            named.edge(edgeIds.get(edge), numbered.vertexId(numbered.from(edge)), numbered.vertexId(numbered.to(edge)));
        }
        return named.build();
    }
}
