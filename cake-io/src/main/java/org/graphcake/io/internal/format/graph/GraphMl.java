package org.graphcake.io.internal.format.graph;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Wkb;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.io.internal.format.topology.VertexIds;
import org.graphcake.model.Graph;

/** Reads GraphML as OSMnx, NetworkX, igraph, Gephi and the Topology Zoo write it. Nested graphs are flattened. */
public final class GraphMl {
    private record Key(String name, boolean isNumber, String domain, String fallback) {}

    private record Datum(String text, boolean isNumber) {}

    private static final List<String> NUMBER_TYPES = List.of("int", "integer", "long", "float", "double");

    private final Landmarks landmarks;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Datum> graphData = new HashMap<>();
    private final Set<String> nodes = new HashSet<>();
    private final Places planePlaces = new Places();
    private final Places degreePlaces = new Places();
    private final List<String> edgeIds = new ArrayList<>();
    private final Graph.Builder graph = Graph.builder();
    private final AttributeTable table = new AttributeTable("line");
    private final Lines lines = new Lines();
    private boolean directed;

    private GraphMl(Landmarks landmarks) {
        this.landmarks = landmarks;
    }

    public static Source read(TextFile text, Reading reading) {
        GraphMl file = new GraphMl(reading.landmarks());
        XmlInput.readWhole(text, xml -> file.readChildren(xml, file.graphData));
        return file.source(reading);
    }

    /** Reads what is inside the current element, putting its data and the keys' defaults by name into the map. */
    private Map<String, Datum> readChildren(XmlInput xml, Map<String, Datum> data) {
        String element = xml.name();
        for (String name : xml.children()) {
            switch (name) {
                case "key" -> readKey(xml);
                case "node" -> readNode(xml);
                case "edge" -> readEdge(xml);
                case "graph" -> {
                    directed |= xml.attribute("edgedefault").equals("directed");
                    readChildren(xml, graphData);
                }
                case "data" -> {
                    Key key = keys.getOrDefault(xml.required("key"), new Key(xml.attribute("key"), false, "", ""));
                    data.put(key.name, new Datum(xml.text(), key.isNumber));
                }
                case "hyperedge" ->
                    throw new ContentException("a hyperedge cannot be divided; replace it by ordinary edges");
                default -> {}
            }
        }
        for (Key key : keys.values()) {
            if (!key.fallback.isEmpty() && List.of(element, "all", "").contains(key.domain)) {
                data.putIfAbsent(key.name, new Datum(key.fallback, key.isNumber));
            }
        }
        // igraph and data frames write "not a number" where they have none.
        data.values().removeIf(datum -> datum.text.equalsIgnoreCase("nan") || datum.text.equalsIgnoreCase("-nan"));
        return data;
    }

    private void readKey(XmlInput xml) {
        String id = xml.required("id");
        String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
        boolean isNumber = NUMBER_TYPES.contains(xml.attribute("attr.type"));
        String domain = xml.attribute("for");
        String fallback = Iterables.contains(xml.children(), "default") ? xml.text() : "";
        keys.put(id, new Key(name, isNumber, domain, fallback));
    }

    private void readNode(XmlInput xml) {
        String id = xml.required("id");
        if (!nodes.add(id)) {
            throw new ContentException("the node " + Wording.quoted(id) + " stands twice; keep one");
        }
        Map<String, String> data = Maps.transformValues(readChildren(xml, new LinkedHashMap<>()), Datum::text);
        data.forEach((name, text) -> {
            if (name.equalsIgnoreCase("name") || name.equalsIgnoreCase("label")) {
                landmarks.idsByName.put(text, id);
            }
        });
        for (boolean plane : new boolean[] {true, false}) {
            CoordinateColumns columns = CoordinateColumns.ofPoint(List.copyOf(data.keySet()), plane);
            List<String> point = Lists.transform(columns.names(), name -> data.getOrDefault(name, ""));
            if (columns.exist() && point.stream().noneMatch(Decimals::isMissing)) {
                (columns.degrees() ? degreePlaces : planePlaces)
                        .put(id, XmlInput.real(point.get(0)), XmlInput.real(point.get(1)));
            }
        }
    }

    private void readEdge(XmlInput xml) {
        edgeIds.add(xml.attribute("id"));
        graph.edge(graph.vertex(xml.required("source")), graph.vertex(xml.required("target")));
        table.beginRow(xml.line());
        readChildren(xml, new LinkedHashMap<>()).forEach((name, datum) -> {
            if (name.equals("geometry") && datum.text.contains("LINESTRING") && !datum.text.contains("MULTI")) {
                Wkb.readText(datum.text, lines);
            } else if (datum.isNumber) {
                table.addNumber(table.columns().add(name), datum.text);
            } else {
                table.addText(name, datum.text);
            }
        });
        lines.padTo(table.rowCount());
    }

    private Source source(Reading reading) {
        Graph numbered = graph.build();
        EdgeList.requireNodes(numbered, nodes, table, reading);
        String crs = graphData.getOrDefault("crs", new Datum("", false)).text;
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
        // NetworkX writes a multigraph's keys as ids, so ids count only if they tell all edges apart.
        Graph named = EdgeList.areIds(edgeIds) ? VertexIds.renamed(numbered, edgeIds::get, id -> id) : numbered;
        return new EdgeList(VertexIds.mend(named, reading), lines, places).finish(table, traits, reading);
    }
}
