package org.graphcake.io.internal.format.graph;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.StoredPlanning;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;

/** Reads the links of an EPANET input file. Pumps and valves hold the network together, and have no length. */
public final class Epanet {
    private static final Set<String> FIRST_SECTIONS =
            Set.of("TITLE", "JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "OPTIONS", "TIMES", "COORDINATES", "PATTERNS");

    /** The unit of flow settles that of length. These go with metres, and the others, the default too, with feet. */
    private static final Set<String> METRIC_FLOWS = Set.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "SI");

    /** Compiled only for such a file. */
    private static final class Forms {
        static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|([^\\s\\h]++)");
    }

    private final Graph.Builder graph = Graph.builder();
    private final AttributeTable table = new AttributeTable("line");
    private final Set<String> nodes = new HashSet<>();
    private final Places places = new Places();
    private final Map<String, List<Double>> bends = new HashMap<>();
    private String section = "";
    private boolean metric;

    private Epanet() {}

    /** Returns whether the first line of a text that is no comment opens one of the format's sections. */
    public static boolean starts(String head) {
        return head.contains("]")
                && head.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.startsWith(";"))
                        .findFirst()
                        .filter(line -> FIRST_SECTIONS.contains(sectionOf(line)) && !line.contains(","))
                        .isPresent();
    }

    private static String sectionOf(String line) {
        return line.startsWith("[") && line.indexOf(']') > 0
                ? line.substring(1, line.indexOf(']')).strip().toUpperCase(Locale.ROOT)
                : "";
    }

    public static Source read(TextFile text, Reading reading) {
        Epanet model = new Epanet();
        text.forEachLine(model::addLine);
        Graph graph = model.graph.build();
        for (int vertex = 0; !model.nodes.isEmpty() && vertex < graph.vertexCount(); vertex++) {
            if (!model.nodes.contains(graph.vertexId(vertex))) {
                throw reading.file()
                        .error(
                                model.table.place(graph.incidentEdge(vertex, 0)),
                                "a link ends at " + Wording.quoted(graph.vertexId(vertex))
                                        + ", which is no junction, reservoir or tank; add the node, or correct the link");
            }
        }
        if (!model.section.equals("END")) {
            reading.note("the file does not close with [END]; if it was cut short, copy or export it again");
        }
        NetworkDraft draft = new NetworkDraft(graph, model.table, null, model.lines(graph), Space.NONE);
        Source source = EdgeList.finish(draft, model.places, EnumSet.noneOf(Source.Trait.class), reading);
        return new Source(
                source.draft(),
                source.traits(),
                new Source.Stored(
                        List.of(),
                        false,
                        false,
                        Map.of("length", model.metric ? "m" : "ft"),
                        "",
                        0,
                        StoredPlanning.NONE));
    }

    private void addLine(String line, long number) {
        String content = line.indexOf(';') < 0
                ? line
                : line.substring(0, line.indexOf(';')).strip();
        if (content.isEmpty() || section.equals("END")) {
            return;
        }
        if (!sectionOf(content).isEmpty()) {
            section = sectionOf(content);
            return;
        }
        List<String> cells = Forms.TOKEN
                .matcher(content)
                .results()
                .map(token -> token.group(token.group(1) != null ? 1 : 2))
                .toList();
        switch (section) {
            case "JUNCTIONS", "RESERVOIRS", "TANKS" -> nodes.add(cells.get(0));
            case "PIPES" -> addLink(atLeast(4, cells, "an id, two nodes and a length"), "pipe", number);
            case "PUMPS", "VALVES" ->
                addLink(atLeast(3, cells, "an id and two nodes"), section.equals("PUMPS") ? "pump" : "valve", number);
            case "COORDINATES" ->
                places.put(
                        atLeast(3, cells, "a node, x and y").get(0),
                        XmlInput.real(cells.get(1)),
                        XmlInput.real(cells.get(2)));
            case "VERTICES" ->
                bends.computeIfAbsent(atLeast(3, cells, "a link, x and y").get(0), id -> new ArrayList<>())
                        .addAll(List.of(XmlInput.real(cells.get(1)), XmlInput.real(cells.get(2))));
            case "OPTIONS" ->
                metric = (cells.get(0).equalsIgnoreCase("UNITS") && cells.size() > 1)
                        ? METRIC_FLOWS.contains(cells.get(1).toUpperCase(Locale.ROOT))
                        : metric;
            case "CONDUITS", "SUBCATCHMENTS", "OUTFALLS" ->
                throw new IllegalArgumentException(
                        "this is a SWMM model, which is not read; save its conduits as a table with the columns from, to and length");
            default -> {}
        }
    }

    private static List<String> atLeast(int count, List<String> cells, String wanted) {
        if (cells.size() < count) {
            throw new IllegalArgumentException("the line is too short; give " + wanted);
        }
        return cells;
    }

    private void addLink(List<String> cells, String kind, long number) {
        graph.edge(cells.get(0), cells.get(1), cells.get(2));
        table.beginRow(number);
        table.addText(table.columns().add("kind"), kind);
        boolean pipe = kind.equals("pipe");
        List<String> names = List.of("length", "diameter", "roughness");
        for (int at = 0; at < (pipe ? Math.min(names.size(), cells.size() - 3) : 1); at++) {
            table.addNumber(table.columns().add(names.get(at)), pipe ? cells.get(3 + at) : "0");
        }
        // The minor loss before the status may be left out.
        String last = cells.get(cells.size() - 1);
        if (pipe) {
            table.addText(table.columns().add("status"), cells.size() > 6 && last.matches("[A-Za-z]+") ? last : "Open");
        }
    }

    /** Returns the course of each link that has bends. The others run straight between their nodes. */
    private Lines lines(Graph links) {
        Lines lines = new Lines();
        for (int edge = 0; edge < links.edgeCount(); edge++) {
            double[] from = places.get(links.vertexId(links.from(edge)));
            double[] to = places.get(links.vertexId(links.to(edge)));
            List<Double> between = bends.getOrDefault(links.edgeId(edge), List.of());
            boolean known = from.length > 0 && to.length > 0 && !between.isEmpty();
            lines.addLine(known ? Doubles.concat(from, Doubles.toArray(between), to) : new double[0]);
        }
        return lines;
    }
}
