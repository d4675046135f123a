package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.NODES;
import static org.graphcake.io.InputOptions.POINTS;
import static org.graphcake.io.InputOptions.POINTS_WITHIN;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.model.Graph;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The values that are no column of the edges: points, and loads at vertices. They are attached last, to the network as it
 * will be divided, so that none is lost with a twin that is merged away.
 */
public final class Workloads {
    private final Source source;
    private final Reading reading;
    private final Map<String, Path> files;
    private final Supplier<Optional<VertexLoads>> nodes;
    private final @Nullable VertexItems items;

    /** The requests for each set of points, by its name. */
    private final ListMultimap<String, String> ofPoints = ArrayListMultimap.create();

    private final List<String> ofVertices = new ArrayList<>();
    private final List<String> ofEdges = new ArrayList<>();
    private final Map<String, PointSet> points = new LinkedHashMap<>();

    /** Sorts the names of the values that are needed by where they will be found. */
    public Workloads(Collection<String> requests, Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
        files = reading.options().values().byKey(POINTS);
        nodes = Suppliers.memoize(() -> reading.options().nodes().map(file -> new VertexLoads(file, reading)));
        reading.refuse(files.isEmpty() && reading.options().has(POINTS_WITHIN), POINTS_WITHIN, "no points are given");
        items = VertexItems.areChosen(source, reading)
                ? new VertexItems(source, reading, nodes.get().orElse(null))
                : null;
        for (String request : requests) {
            boolean edgesHaveIt = source.draft().table().columns().find(request) >= 0;
            Optional<String> name = pointsOf(request);
            if (name.isPresent() && edgesHaveIt) {
                reading.note(Wording.quoted(request)
                        + " stands for the points, and not for the network's own column of that name");
            }
            if (name.isPresent()) {
                ofPoints.put(name.get(), request);
            } else {
                (items != null || (!edgesHaveIt && isVertexLoad(request)) ? ofVertices : ofEdges).add(request);
            }
        }
    }

    /** Returns the name of the points that a request counts, or sums a column of. */
    private Optional<String> pointsOf(String request) {
        List<String> names = List.copyOf(files.keySet());
        int exact = request.isEmpty() ? -1 : Columns.indexIn(names, request);
        return exact >= 0
                ? Optional.of(names.get(exact))
                : names.stream()
                        .filter(name -> request.regionMatches(true, 0, name + ".", 0, name.length() + 1))
                        .findFirst();
    }

    private boolean isVertexLoad(String request) {
        return !request.isEmpty()
                && !request.equals("length")
                && nodes.get().filter(file -> file.has(request)).isPresent();
    }

    /** Returns the requests that the edges' own columns must answer. */
    public List<String> edgeRequests() {
        return ofEdges;
    }

    /** Returns whether a value is made of things that cannot be split. */
    public boolean needWholeEdges() {
        return !ofPoints.isEmpty() || (items == null && !ofVertices.isEmpty());
    }

    /** Returns the network with the loads among its valuations, and tells the values what each request came to mean. */
    public Islands attach(
            Islands islands,
            FlatNetwork kept,
            EdgeDetails leftOut,
            EdgeDetails removed,
            ChosenArea area,
            RequestedValues values) {
        Graph graph = islands.kept().graph();
        source.stored()
                .planning()
                .points()
                .forEach((name, places) -> points.put(name, AttachedPoints.restored(name, places, graph)));
        if (!files.isEmpty() && kept.coordinates() == Coordinates.NONE) {
            String remedy = ", or put each vertex's load in that file";
            throw reading.error(POINTS, " needs a network with coordinates; give them with ", NODES, remedy);
        }
        List<Load> loads = new ArrayList<>();
        BiConsumer<String, Load> answer = (request, load) -> {
            loads.add(load);
            values.declare(request, load.name);
        };
        Supplier<StreetFinder> streets = Suppliers.memoize(() ->
                new StreetFinder(kept, leftOut, removed, area, reading.options().get(POINTS_WITHIN)));
        files.forEach((name, file) -> {
            PointLoads attached = new PointLoads(name, file, streets.get(), reading);
            points.put(name, attached.pointSet());
            loads.add(attached.count());
            for (String request : ofPoints.get(name)) {
                boolean counts = Columns.indexIn(List.of(name), request) >= 0;
                answer.accept(request, counts ? attached.count() : attached.sum(request.substring(name.length() + 1)));
            }
        });
        for (String request : ofVertices) {
            if (items != null) {
                answer.accept(request, items.value(request, graph, leftOut.graph()));
            } else {
                answer.accept(
                        request,
                        nodes.get().orElseThrow().sum(request, source.draft().graph(), graph, leftOut.graph()));
            }
        }
        return new Islands(with(islands.kept(), loads, true), with(islands.leftOut(), loads, false));
    }

    private static NetworkDraft with(NetworkDraft draft, List<Load> loads, boolean kept) {
        Map<String, Valuation> valuations = new LinkedHashMap<>(draft.valuations());
        loads.forEach(load -> valuations.put(load.name, load.valuation(kept)));
        return draft.with(valuations);
    }

    public List<PointSet> points() {
        return List.copyOf(points.values());
    }
}
