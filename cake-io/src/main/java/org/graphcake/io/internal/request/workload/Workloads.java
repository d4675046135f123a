package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.FeatureFile;
import org.graphcake.io.InputOptions;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.StoredPlanning;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.io.internal.request.workload.AttachedPoints.Attached;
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
    private final List<String> pointNames;
    private final List<String> ofPoints = new ArrayList<>();
    private final List<String> ofVertices = new ArrayList<>();
    private final List<String> ofEdges = new ArrayList<>();
    private final Map<String, PointSet> points = new LinkedHashMap<>();
    private @Nullable VertexLoads vertices;
    private final @Nullable VertexItems items;

    /** Sorts the names of the values that are needed by where they will be found. */
    public Workloads(Collection<String> requests, Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
        this.pointNames = List.copyOf(reading.options().planning().points().keySet());
        reading.refuse(
                pointNames.isEmpty()
                        && reading.options().planning().pointsWithin().isPresent(),
                InputOptions.POINTS_WITHIN,
                "no points are given");
        items = VertexItems.areChosen(source, reading) ? new VertexItems(source, reading) : null;
        for (String request : requests) {
            boolean edgesHaveIt = source.draft().table().columns().find(request) >= 0;
            if (items != null) {
                ofVertices.add(request);
            } else if (pointsOf(request) != null) {
                ofPoints.add(request);
                if (edgesHaveIt) {
                    reading.note(Wording.quoted(request)
                            + " stands for the points, and not for the network's own column of that name");
                }
            } else {
                (!edgesHaveIt && isVertexLoad(request) ? ofVertices : ofEdges).add(request);
            }
        }
    }

    /** Returns the name of the points that a request counts, or sums a column of. */
    private @Nullable String pointsOf(String request) {
        int exact = request.isEmpty() ? -1 : Columns.indexIn(pointNames, request);
        if (exact >= 0) {
            return pointNames.get(exact);
        }
        for (String name : pointNames) {
            if (request.regionMatches(true, 0, name + ".", 0, name.length() + 1)) {
                return name;
            }
        }
        return null;
    }

    private boolean isVertexLoad(String request) {
        if (reading.options().nodes().isEmpty() || request.isEmpty() || request.equals("length")) {
            return false;
        }
        if (vertices == null) {
            vertices = new VertexLoads(reading.options().nodes().get(), reading);
        }
        return vertices.has(request);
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
        for (Map.Entry<String, List<StoredPlanning.Place>> stored :
                source.stored().planning().points().entrySet()) {
            points.put(stored.getKey(), restored(stored.getKey(), stored.getValue(), graph));
        }
        List<Load> loads = new ArrayList<>();
        for (Map.Entry<String, FeatureFile> file :
                reading.options().planning().points().entrySet()) {
            PointLoads attached = new PointLoads(
                    file.getKey(),
                    file.getValue().path(),
                    kept,
                    leftOut,
                    new StreetFinder(kept, leftOut, removed, area),
                    reading);
            points.put(file.getKey(), attached.points());
            loads.add(attached.count());
            for (String request : ofPoints) {
                if (Columns.indexIn(pointNames, request) >= 0 && file.getKey().equals(pointsOf(request))) {
                    values.declare(request, file.getKey());
                } else if (file.getKey().equals(pointsOf(request))) {
                    loads.add(attached.sum(request.substring(file.getKey().length() + 1)));
                    values.declare(request, loads.get(loads.size() - 1).kept().name());
                }
            }
        }
        for (String request : ofVertices) {
            Load load = items != null
                    ? items.value(request, graph, leftOut.graph())
                    : Objects.requireNonNull(vertices)
                            .sum(request, source.draft().graph(), graph, leftOut.graph());
            loads.add(load);
            values.declare(request, load.kept().name());
        }
        return loads.isEmpty()
                ? islands
                : new Islands(with(islands.kept(), loads, true), with(islands.leftOut(), loads, false));
    }

    private static NetworkDraft with(NetworkDraft draft, List<Load> loads, boolean kept) {
        Map<String, Valuation> valuations = new LinkedHashMap<>(draft.valuations());
        for (Load load : loads) {
            valuations.put(load.kept().name(), kept ? load.kept() : load.leftOut());
        }
        return draft.with(valuations);
    }

    /** The options may have removed an edge, and its points are then left out. */
    private static PointSet restored(String name, List<StoredPlanning.Place> places, Graph graph) {
        List<Attached> attached = new ArrayList<>();
        for (StoredPlanning.Place place : places) {
            int edge = graph.findEdge(place.edge()).orElse(AttachedPoints.NO_EDGE);
            attached.add(new Attached(place.x(), place.y(), edge, place.position(), -1));
        }
        AttributeTable noColumns = new AttributeTable("");
        return new AttachedPoints(name, attached, graph.edgeCount(), noColumns, new Addresses(noColumns, -1));
    }

    public List<PointSet> points() {
        return List.copyOf(points.values());
    }
}
