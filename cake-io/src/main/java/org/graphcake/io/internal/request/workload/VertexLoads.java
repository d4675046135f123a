package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.INDIVISIBLE;
import static org.graphcake.io.InputOptions.NODES;
import static org.graphcake.io.InputOptions.VALUE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;

/**
 * The values at vertices: a node file's columns, or an instance file's. Unless the vertices are the items, each load goes
 * to the edge that feeds its vertex: the last on a path of fewest edges from the depots, or from the first vertex. So it
 * counts for exactly one agent, whose share touches the vertex.
 */
public final class VertexLoads {
    private static final List<Option<?>> OF_EDGES = List.of(
            InputOptions.ROUTES,
            InputOptions.POINTS,
            InputOptions.PREVIOUS,
            InputOptions.LOCK,
            InputOptions.BALANCE,
            InputOptions.MAX_SHARE,
            InputOptions.TOLERANCE,
            InputOptions.WEIGHTS,
            InputOptions.DEPOT,
            InputOptions.WHOLE_EDGES);

    final boolean areItems;
    private final Reading reading;
    private final Optional<FeatureLayer> nodes;

    VertexLoads(Source source, Reading reading) {
        this.reading = reading;
        ReadOptions options = reading.options();
        areItems = areItems(source, options);
        nodes = Optional.ofNullable(reading.landmarks().nodeFile).map(FeatureLayer::new);
        OF_EDGES.forEach(
                option -> reading.refuse(areItems && options.has(option), option, "the items are the vertices"));
    }

    /** Returns whether the options or the instance file make the vertices the items. */
    public static boolean areItems(Source source, ReadOptions options) {
        return options.has(INDIVISIBLE) || !source.stored().vertexValuations.isEmpty();
    }

    boolean isInNodeFile(String request) {
        return !request.isEmpty()
                && nodes.filter(file -> file.table().columns().find(request) >= 0)
                        .isPresent();
    }

    /** Adds the valuation that a request means to the network, and returns its name. */
    String add(String request, ShapedNetwork network) {
        Graph kept = network.graph;
        Graph leftOut = network.leftOut.graph();
        Map<String, Integer> places = new HashMap<>();
        if (areItems) {
            IntStream.range(0, kept.vertexCount()).forEach(vertex -> places.put(kept.vertexId(vertex), vertex));
            // The value of a vertex that is left out goes to one of its edges, to be reported.
            for (int vertex = 0; vertex < leftOut.vertexCount(); vertex++) {
                places.put(leftOut.vertexId(vertex), kept.vertexCount() + leftOut.incidentEdge(vertex, 0));
            }
        } else {
            addFeeders(kept, 0, places);
            addFeeders(leftOut, kept.edgeCount(), places);
        }
        Map<Integer, Rational> totals = new HashMap<>();
        String name = isInNodeFile(request)
                ? addColumn(request, network.source.draft().graph(), places, totals)
                : addStored(request, network.source.stored().vertexValuations, places, totals);
        network.add(name, areItems ? kept.vertexCount() : kept.edgeCount(), totals);
        if (!areItems) {
            reading.note(
                    Wording.quoted(name)
                            + " is a load at each vertex, and counts for whoever holds the edge that feeds it; ",
                    INDIVISIBLE.as("vertices"),
                    " divides the vertices themselves");
        }
        return name;
    }

    /** Adds each row's value at the place that its vertex's id has, and returns the column's name. */
    private String addColumn(String request, Graph whole, Map<String, Integer> places, Map<Integer, Rational> totals) {
        FeatureLayer layer = nodes.orElseThrow();
        AttributeTable table = layer.table();
        int column = table.columns().find(request);
        List<String> ids = table.texts(Places.idColumn(table, whole, layer.reading()));
        IntFunction<Optional<Rational>> values = layer.values(column);
        Map<String, Integer> byPlainId = new HashMap<>();
        places.forEach((id, place) -> byPlainId.put(Places.plain(id), place));
        List<Integer> strays = new ArrayList<>();
        int missing = 0;
        for (int row = 0; row < ids.size(); row++) {
            Optional<Rational> given = values.apply(row);
            missing += given.isEmpty() ? 1 : 0;
            Rational value = given.orElse(Rational.ZERO);
            int place = byPlainId.getOrDefault(Places.plain(ids.get(row)), -1);
            totals.merge(place, value, Rational::add);
            if (place < 0 && value.signum() > 0) {
                strays.add(row);
            }
        }
        String name = table.columns().name(column);
        if (missing > 0) {
            reading.note(Wording.missingValues(name, missing, ids.size(), "row", 0));
        }
        if (!strays.isEmpty()) {
            reading.note(Wording.quoted(name) + ": left out " + Wording.counted(strays.size(), "load")
                    + " at no vertex of the network, such as " + table.place(strays.get(0)) + " of the node file");
        }
        return name;
    }

    /** Does the same for a valuation of an instance file. If there is none and none is asked for, each vertex counts 1. */
    private String addStored(
            String request,
            Map<String, Function<String, Rational>> stored,
            Map<String, Integer> places,
            Map<Integer, Rational> totals) {
        List<String> names = new ArrayList<>(stored.keySet());
        int at = request.isEmpty() ? (names.size() == 1 ? 0 : -1) : Columns.indexIn(names, request);
        if (request.isEmpty() && names.isEmpty()) {
            reading.note("each vertex counts 1; ", VALUE, " can name a column of ", NODES);
        } else if (at < 0) {
            nodes.ifPresent(file -> names.addAll(file.table().columns().names()));
            String missing = request.isEmpty() ? "one valuation" : "column " + Wording.quoted(request);
            Message remedy = names.isEmpty()
                    ? Message.of("give their table with ", NODES)
                    : Message.of("choose from " + Wording.listed(names) + " with ", VALUE, " or ", AGENT);
            throw reading.error("the vertices have no " + missing + "; ", remedy);
        }
        String name = at < 0 ? "count" : names.get(at);
        Function<String, Rational> values = stored.getOrDefault(name, id -> Rational.ONE);
        places.forEach((id, place) -> totals.merge(place, values.apply(id), Rational::add));
        return name;
    }

    private void addFeeders(Graph graph, int offset, Map<String, Integer> feeders) {
        Queue<Integer> queue = new ArrayDeque<>();
        BiConsumer<Integer, Integer> feed = (vertex, edge) -> {
            if (feeders.putIfAbsent(graph.vertexId(vertex), offset + edge) == null) {
                queue.add(vertex);
            }
        };
        for (String id : reading.options().depots().values()) {
            graph.findVertex(id).ifPresent(depot -> feed.accept(depot, graph.incidentEdge(depot, 0)));
        }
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
