package org.graphcake.io.internal.format.graph;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.stored.StoredRoads;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.model.Graph;

/**
 * Reads the arc-routing benchmarks of the University of Valencia's CARPLIB: lines of {@code KEY : value}, and two lists of
 * edges such as {@code ( 1, 2) coste 13 demanda 1}. Routes serve the first list, from the depot.
 */
public final class Carplib {
    private static final String REQUIRED = "ARISTAS_REQ";
    private static final String OPTIONAL = "ARISTAS_NOREQ";
    private static final String LIST = "LISTA_";

    private final Pattern edgeForm = Pattern.compile(
            "\\(\\s*+(\\d++)\\s*+,\\s*+(\\d++)\\s*+\\)\\s*+coste\\s++([\\d.]++)(?:\\s++demanda\\s++([\\d.]++))?");
    private final Graph.Builder graph = Graph.builder();
    private final AttributeTable table = new AttributeTable("line");
    private final Map<String, String> header = new HashMap<>();
    private final Map<String, Integer> listed = new HashMap<>();
    private final StoredRoads roads = new StoredRoads();
    private String list = "";

    private Carplib() {}

    public static boolean starts(String head) {
        return head.startsWith("NOMBRE") && head.contains(REQUIRED);
    }

    public static Source read(TextFile text, Reading reading) {
        Carplib file = new Carplib();
        text.forEachLine((line, number) -> file.add(line.strip(), number));
        for (String list : new String[] {REQUIRED, OPTIONAL}) {
            String count = Integer.toString(file.listed.getOrDefault(list, 0));
            if (!file.header.getOrDefault(list, count).equals(count)) {
                throw reading.error(list + " is " + Wording.quoted(file.header.getOrDefault(list, ""))
                        + ", but its list has " + count + " edges; the file may be cut short, so fetch it again");
            }
        }
        if (file.header.containsKey("CAPACIDAD")) {
            reading.note("the vehicles' number and capacity are ignored");
        }
        file.roads.yard = file.header.get("DEPOSITO");
        Source source = new EdgeList(file.graph.build()).finish(file.table, EnumSet.of(Source.Trait.TWO_WAY), reading);
        source.stored().roads = file.roads;
        return source;
    }

    private void add(String line, long number) {
        Matcher edge = edgeForm.matcher(line);
        int colon = line.indexOf(':');
        if (edge.matches() && !list.isEmpty()) {
            graph.edge(graph.vertex(edge.group(1)), graph.vertex(edge.group(2)));
            table.beginRow(number);
            table.addNumber(table.columns().add("length"), edge.group(3));
            table.addNumber(table.columns().add("demand"), edge.group(4) == null ? "0" : edge.group(4));
            table.addBoolean(table.columns().add("required"), list.equals(REQUIRED));
            listed.merge(list, 1, Integer::sum);
            if (!list.equals(REQUIRED)) {
                roads.unserved.add(Integer.toString(graph.edgeCount()));
            }
        } else if (colon > 0 && !line.startsWith("(")) {
            String key = line.substring(0, colon).strip();
            header.put(key, line.substring(colon + 1).strip());
            list = key.equals(LIST + REQUIRED) || key.equals(LIST + OPTIONAL) ? key.substring(LIST.length()) : "";
        } else if (!line.isEmpty()) {
            throw new IllegalArgumentException(Wording.quoted(line) + " is not understood; under " + LIST + REQUIRED
                    + " or " + LIST + OPTIONAL + ", write an edge with one cost, as ( 1, 2) coste 13 demanda 1");
        }
    }
}
