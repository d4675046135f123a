package org.graphcake.io.internal.request.workload;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;

/**
 * The values in a node file. Each vertex's load goes to the edge that feeds it: the last on a path of fewest edges from
 * the depots, or from the first vertex. So it counts for exactly one agent, whose share touches the vertex.
 */
final class VertexLoads {
    private final Reading reading;
    private final FeatureLayer layer;

    VertexLoads(Path file, Reading reading) {
        this.reading = reading;
        this.layer = new FeatureLayer(InputFile.of(file), FileOptions.NONE, reading.options(), new Shapes());
    }

    boolean has(String column) {
        return layer.table().columns().find(column) >= 0;
    }

    List<String> columns() {
        return layer.table().columns().names();
    }

    Load sum(String column, Graph whole, Graph kept, Graph leftOut) {
        Map<String, Integer> feeders = new HashMap<>();
        addFeeders(kept, 0, feeders);
        addFeeders(leftOut, kept.edgeCount(), feeders);
        Rational[] totals = new Rational[kept.edgeCount() + leftOut.edgeCount()];
        String name = addUp(column, whole, feeders, totals);
        reading.note(
                Wording.quoted(name)
                        + " is a load at each vertex, and counts for whoever holds the edge that feeds it; ",
                InputOptions.INDIVISIBLE.as("vertices"),
                " divides the vertices themselves");
        return Load.of(name, totals, kept.edgeCount());
    }

    /** Adds each row's load to the total at its vertex's place, and returns the column's name as the file spells it. */
    String addUp(String columnName, Graph whole, Map<String, Integer> places, Rational[] totals) {
        AttributeTable table = layer.table();
        int column = table.columns().find(columnName);
        int idColumn = Places.idColumn(table, whole, layer.reading());
        Decimals decimals = layer.decimals(column);
        List<Integer> strays = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Rational load = layer.number(row, column, decimals);
            Integer place = places.get(Places.plain(table.text(row, idColumn)));
            if (load == null || load.signum() == 0) {
                continue;
            }
            if (load.signum() < 0) {
                throw layer.cellError(row, column, Load.NEGATIVE);
            }
            if (place == null) {
                strays.add(row);
            } else {
                totals[place] = totals[place] == null ? load : totals[place].add(load);
            }
        }
        String name = table.columns().name(column);
        if (!strays.isEmpty()) {
            reading.note(Wording.quoted(name) + ": left out " + Wording.counted(strays.size(), "load")
                    + " at no vertex of the network, such as " + table.place(strays.get(0)) + " of the node file");
        }
        return name;
    }

    private void addFeeders(Graph graph, int offset, Map<String, Integer> feeders) {
        int[] feeder = new int[graph.vertexCount()];
        Arrays.fill(feeder, -1);
        int[] queue = new int[feeder.length];
        int size = 0;
        for (String depot : reading.options().depots().values()) {
            int vertex = graph.findVertex(depot).orElse(-1);
            if (vertex >= 0 && feeder[vertex] < 0) {
                feeder[vertex] = graph.incidentEdge(vertex, 0);
                queue[size++] = vertex;
            }
        }
        for (int at = 0, root = 0; at < queue.length; at++) {
            for (; at == size; root++) {
                if (feeder[root] < 0) {
                    feeder[root] = graph.incidentEdge(root, 0);
                    queue[size++] = root;
                }
            }
            int vertex = queue[at];
            feeders.put(Places.plain(graph.vertexId(vertex)), offset + feeder[vertex]);
            for (int index = 0; index < graph.degree(vertex); index++) {
                int edge = graph.incidentEdge(vertex, index);
                int next = graph.opposite(edge, vertex);
                if (feeder[next] < 0) {
                    feeder[next] = edge;
                    queue[size++] = next;
                }
            }
        }
    }
}
