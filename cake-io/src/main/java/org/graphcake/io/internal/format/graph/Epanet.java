package org.graphcake.io.internal.format.graph;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;

/**
 * Reads the links of an EPANET input file. Pumps and valves hold the network together, and have no length. Like EPANET,
 * it knows sections and keywords by their first letters.
 */
public final class Epanet {
    private static final Set<String> FIRST_SECTIONS =
            Set.of("TITL", "JUNC", "RESE", "TANK", "PIPE", "OPTI", "TIME", "COOR", "PATT");

    /** The unit of flow settles that of length. These go with metres, and the others, the default too, with feet. */
    private static final Set<String> METRIC_FLOWS = Set.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "SI");

    private static final List<String> PIPE_COLUMNS = List.of("length", "diameter", "roughness");

    /** Pipes are no shorter than the way between their ends, so coordinates that make that far longer are no degrees. */
    private static final double MOST_STRETCH = 10;

    private record Link(long line, String kind, List<String> cells) {}

    private final Pattern token = Pattern.compile("\"([^\"]*+)\"|([^\\s\\h]++)");
    private final Graph.Builder graph = Graph.builder();
    private final List<Link> links = new ArrayList<>();
    private final Set<String> nodes = new HashSet<>();
    private final Places places = new Places();
    private final ListMultimap<String, Double> bends = ArrayListMultimap.create();

    /** What the section [STATUS] says of a link, which overrides the link's own line. */
    private final Map<String, String> statuses = new HashMap<>();

    private String section = "";
    private boolean metric;
    private String system = "";

    private Epanet() {}

    /** Returns whether the first line of a text that is no comment opens one of the format's sections. */
    public static boolean starts(String head) {
        String line = head.contains("]") ? TextFile.firstLine(head, ";") : "";
        return FIRST_SECTIONS.contains(sectionOf(line)) && !line.contains(",");
    }

    private static String sectionOf(String line) {
        return line.startsWith("[") && line.indexOf(']') > 0
                ? keyword(line.substring(1, line.indexOf(']')).strip())
                : "";
    }

    private static String keyword(String word) {
        return Ascii.truncate(word, 4, "").toUpperCase(Locale.ROOT);
    }

    public static Source read(TextFile text, Reading reading) {
        Epanet model = new Epanet();
        text.forEachLine(model::addLine);
        Graph graph = model.graph.build();
        AttributeTable table = new AttributeTable("line");
        Lines lines = new Lines();
        model.links.forEach(link -> model.describe(link, table, lines));
        if (!model.nodes.isEmpty()) {
            EdgeList.requireNodes(graph, model.nodes, table, reading);
        }
        if (!model.section.equals("END")) {
            reading.note("the file does not close with [END]; if it was cut short, copy or export it again");
        }
        model.places.declare(
                model.system.isEmpty() && model.isSchematic() ? Georeference.SCHEMATIC : model.system, false);
        Source source =
                new EdgeList(graph, lines, model.places).finish(table, EnumSet.noneOf(Source.Trait.class), reading);
        source.stored().units.put("length", model.metric ? "m" : "ft");
        return source;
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
        List<String> cells = token.matcher(content)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toList();
        String setting = keyword(cells.get(0)).equals("UNIT") && cells.size() > 1 ? keyword(cells.get(1)) : "";
        switch (section) {
            case "JUNC", "RESE", "TANK" -> nodes.add(cells.get(0));
            case "PIPE", "PUMP", "VALV" -> {
                boolean pipe = section.equals("PIPE");
                require(cells, pipe ? 4 : 3, pipe ? "an id, two nodes and a length" : "an id and two nodes");
                graph.edge(cells.get(0), cells.get(1), cells.get(2));
                links.add(new Link(number, pipe ? "pipe" : section.equals("PUMP") ? "pump" : "valve", cells));
            }
            case "COOR", "VERT" -> {
                require(cells, 3, "an id, x and y");
                double x = XmlInput.real(cells.get(1));
                double y = XmlInput.real(cells.get(2));
                if (section.equals("COOR")) {
                    places.put(cells.get(0), x, y);
                } else {
                    bends.putAll(cells.get(0), List.of(x, y));
                }
            }
            case "STAT" -> addStatus(cells);
            case "OPTI" ->
                metric = setting.isEmpty() ? metric : METRIC_FLOWS.stream().anyMatch(setting::startsWith);
            // The map's own unit. Most files leave it at None.
            case "BACK" -> {
                if (List.of("DEGR", "FEET", "METE").contains(setting)) {
                    system = setting.equals("DEGR") ? Georeference.WGS84 : "planar";
                }
            }
            case "COND", "SUBC", "OUTF" ->
                throw new ContentException(
                        "this is a SWMM model, which is not read; save its conduits as a table with the columns from, to and length");
            default -> {}
        }
    }

    private static void require(List<String> cells, int count, String wanted) {
        if (cells.size() < count) {
            throw new ContentException("the line is too short; give " + wanted);
        }
    }

    /** A line names one link, or a range of numbered ones. A number in place of a status is a setting, and 0 stops a pump. */
    private void addStatus(List<String> cells) {
        require(cells, 2, "a link and its status");
        String status = cells.get(cells.size() - 1);
        Long first = Longs.tryParse(cells.get(0));
        Long last = cells.size() > 2 ? Longs.tryParse(cells.get(1)) : null;
        statuses.put(cells.get(0), status);
        for (Link link : first == null || last == null ? List.<Link>of() : links) {
            Long id = Longs.tryParse(link.cells.get(0));
            if (id != null && first != null && last != null && id >= first && id <= last) {
                statuses.put(link.cells.get(0), status);
            }
        }
    }

    /** Most models are drawn to no scale, often in small numbers that would pass for degrees. */
    private boolean isSchematic() {
        double stated = 0;
        double onEarth = 0;
        for (Link link : links) {
            double[] ends = Doubles.concat(places.get(link.cells.get(1)), places.get(link.cells.get(2)));
            if (link.kind.equals("pipe") && ends.length == 4) {
                stated += Objects.requireNonNullElse(Doubles.tryParse(link.cells.get(3)), 0.0);
                onEarth += Space.EARTH.distance(ends[0], ends[1], ends[2], ends[3]);
            }
        }
        return onEarth > MOST_STRETCH * stated;
    }

    /** Adds a link's row, and its course if it has bends. The others run straight between their nodes. */
    private void describe(Link link, AttributeTable table, Lines lines) {
        List<String> cells = link.cells;
        boolean pipe = link.kind.equals("pipe");
        table.beginRow(link.line);
        table.addText("kind", link.kind);
        for (int at = 0; at < (pipe ? Math.min(PIPE_COLUMNS.size(), cells.size() - 3) : 1); at++) {
            table.addNumber(table.columns().add(PIPE_COLUMNS.get(at)), pipe ? cells.get(3 + at) : "0");
        }
        // The minor loss before a pipe's status may be left out.
        String status =
                statuses.getOrDefault(cells.get(0), pipe && cells.size() > 6 ? cells.get(cells.size() - 1) : "");
        boolean stopped = link.kind.equals("pump") && status.matches("0+\\.?0*");
        table.addText("status", status.matches("[A-Za-z]+") ? status : stopped ? "Closed" : "Open");
        double[] from = places.get(cells.get(1));
        double[] to = places.get(cells.get(2));
        double[] between = Doubles.toArray(bends.get(cells.get(0)));
        lines.addLine(
                from.length > 0 && to.length > 0 && between.length > 0
                        ? Doubles.concat(from, between, to)
                        : new double[0]);
    }
}
