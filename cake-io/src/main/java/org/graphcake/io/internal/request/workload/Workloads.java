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
import java.util.function.Supplier;
import org.graphcake.io.Coordinates;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.text.Wording;

/**
 * The values that are no column of the edges: points, and loads at vertices. They are attached last, to the network as it
 * will be divided, so that none is lost with a twin that is merged away.
 */
public final class Workloads {
    private final Reading reading;
    private final Map<String, Path> files;
    private final VertexLoads vertices;

    /** The requests for each set of points, by its name. */
    private final ListMultimap<String, String> ofPoints = ArrayListMultimap.create();

    private final List<String> ofVertices = new ArrayList<>();
    private final List<String> ofEdges = new ArrayList<>();

    /** Sorts the names of the values that are needed by where they will be found. */
    public Workloads(Collection<String> requests, Source source, Reading reading) {
        this.reading = reading;
        files = reading.options().values().byKey(POINTS);
        reading.refuse(files.isEmpty() && reading.options().has(POINTS_WITHIN), POINTS_WITHIN, "no points are given");
        vertices = new VertexLoads(source, reading);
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
                (vertices.areItems || (!edgesHaveIt && isVertexLoad(request)) ? ofVertices : ofEdges).add(request);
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
        return !request.equals("length") && vertices.isInNodeFile(request);
    }

    /** Returns the requests that the edges' own columns must answer. */
    public List<String> edgeRequests() {
        return ofEdges;
    }

    /** Returns whether a value is made of things that cannot be split. */
    public boolean needWholeEdges() {
        return !ofPoints.isEmpty() || (!vertices.areItems && !ofVertices.isEmpty());
    }

    /** Adds the loads to the network's valuations, and returns the points: the instance file's, and then the options'. */
    public List<PointSet> attachTo(ShapedNetwork network) {
        Map<String, PointSet> points = new LinkedHashMap<>();
        Stored stored = network.source.stored();
        stored.points.forEach((name, places) -> points.put(name, AttachedPoints.restored(name, places, network.graph)));
        if (!files.isEmpty() && network.flat.coordinates() == Coordinates.NONE) {
            String remedy = ", or put each vertex's load in that file";
            throw reading.error(POINTS, " needs a network with coordinates; give them with ", NODES, remedy);
        }
        Supplier<StreetFinder> streets = Suppliers.memoize(() -> new StreetFinder(network));
        files.forEach((name, file) -> {
            PointLoads loads = new PointLoads(name, file, streets.get(), network);
            points.put(name, loads.count());
            for (String request : ofPoints.get(name)) {
                boolean counts = Columns.indexIn(List.of(name), request) >= 0;
                network.values.declare(request, counts ? name : loads.sum(request.substring(name.length() + 1)));
            }
        });
        ofVertices.forEach(request -> network.values.declare(request, vertices.add(request, network)));
        return List.copyOf(points.values());
    }
}
