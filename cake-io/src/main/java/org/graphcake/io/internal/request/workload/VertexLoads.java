package org.graphcake.io.internal.request.workload;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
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
        Load load = addUp(column, whole, feeders, kept.edgeCount(), leftOut.edgeCount());
        reading.note(
                Wording.quoted(load.name)
                        + " is a load at each vertex, and counts for whoever holds the edge that feeds it; ",
                InputOptions.INDIVISIBLE.as("vertices"),
                " divides the vertices themselves");
        return load;
    }

    /** Adds each row's value at the place that its vertex's id has. */
    Load addUp(String columnName, Graph whole, Map<String, Integer> places, int keptCount, int leftOutCount) {
        AttributeTable table = layer.table();
        int column = table.columns().find(columnName);
        List<String> ids = table.texts(Places.idColumn(table, whole, layer.reading()));
        IntFunction<Optional<Rational>> values = layer.values(column);
        Map<String, Integer> byPlainId = new HashMap<>();
        places.forEach((id, place) -> byPlainId.put(Places.plain(id), place));
        Load load = new Load(table.columns().name(column), keptCount, leftOutCount);
        List<Integer> strays = new ArrayList<>();
        for (int row = 0; row < ids.size(); row++) {
            Rational value = values.apply(row).orElse(Rational.ZERO);
            int place = byPlainId.getOrDefault(Places.plain(ids.get(row)), -1);
            load.add(place, value);
            if (place < 0 && value.signum() > 0) {
                strays.add(row);
            }
        }
        if (!strays.isEmpty()) {
            reading.note(Wording.quoted(load.name) + ": left out " + Wording.counted(strays.size(), "load")
                    + " at no vertex of the network, such as " + table.place(strays.get(0)) + " of the node file");
        }
        return load;
    }

    private void addFeeders(Graph graph, int offset, Map<String, Integer> feeders) {
        Queue<Integer> queue = new ArrayDeque<>();
        BiConsumer<Integer, Integer> feed = (vertex, edge) -> {
            if (feeders.putIfAbsent(graph.vertexId(vertex), offset + edge) == null) {
                queue.add(vertex);
            }
        };
        reading.options()
                .depots()
                .values()
                .forEach(id ->
                        graph.findVertex(id).ifPresent(depot -> feed.accept(depot, graph.incidentEdge(depot, 0))));
        for (int root = 0; root < graph.vertexCount(); root++) {
            while (!queue.isEmpty()) {
                int vertex = queue.remove();
                for (int at = 0; at < graph.degree(vertex); at++) {
                    feed.accept(graph.opposite(graph.incidentEdge(vertex, at), vertex), graph.incidentEdge(vertex, at));
                }
            }
            feed.accept(root, graph.incidentEdge(root, 0));
        }
    }
}
