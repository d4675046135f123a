package org.graphcake.io.internal.format.topology;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/** The coordinates that a file gives to vertices, by id, and what it says of their coordinate system. */
public final class Places {
    private static final List<String> ID_KEYS =
            List.of("id", "nodeid", "node", "vertexid", "vertex", "osmid", "stopid", "busid", "bus", "name", "label");

    private final Map<String, double[]> points = new HashMap<>();
    private String crs = "";
    private boolean degreesExpected;

    public void put(String id, double x, double y) {
        double[] known = points.put(plain(id), new double[] {x, y});
        if (known != null && (known[0] != x || known[1] != y)) {
            throw new ContentException("the vertex " + Wording.quoted(id) + " stands twice, in two places; keep one");
        }
    }

    /** Returns x and y, or an empty array. */
    public double[] get(String id) {
        return points.getOrDefault(plain(id), new double[0]);
    }

    /** Gives an id one spelling. Data frames write 12.0 for 12 in a column that has gaps. */
    public static String plain(String id) {
        return id.endsWith(".0") && id.matches("[0-9]+\\.0") ? id.substring(0, id.length() - 2) : Wording.composed(id);
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public void declare(String declared, boolean degrees) {
        crs = declared;
        degreesExpected = degrees;
    }

    /** Converts a network's lines in place, from the system that the options or the file name. */
    Space locate(Lines lines, IntFunction<String> placeOfLine, Reading reading) {
        StrayPoints.check(lines, placeOfLine, reading);
        return Georeference.locate(lines, reading.options().crs().orElse(crs), degreesExpected, reading::note);
    }

    /** Adds the points of a node file, whose features have been read. */
    void addNodes(Landmarks.NodeFile file, Graph graph, ReadOptions options) {
        Reading reading = file.reading();
        AttributeTable table = file.points().draft().table();
        Source nodes = CoordinateColumns.ofPoint(
                        table.columns().names(), options.crs().isPresent())
                .placing(file.points(), reading)
                .orElse(file.points());
        NetworkDraft points = nodes.draft();
        Lines lines = points.lines();
        // A file with edges is a network, and its lines place no vertex.
        if (lines.pointCount() == 0 || file.points().draft().edgeCount() > 0) {
            if (holdsLoads(table.columns(), options)) {
                return;
            }
            throw reading.error("there are no coordinates among the columns "
                    + Wording.listed(table.columns().names()) + "; call them x and y, or lon and lat");
        }
        declare(nodes.stored().crs.isEmpty() ? crs : nodes.stored().crs, nodes.has(Source.Trait.DEGREES));
        StrayPoints.check(lines, line -> table.place(points.row(line)), reading);
        int id = idColumn(table, graph, reading);
        for (int line = 0; line < lines.count(); line++) {
            try {
                if (lines.end(line) - lines.start(line) == 1) {
                    put(table.text(points.row(line), id), lines.x(lines.start(line)), lines.y(lines.start(line)));
                }
            } catch (ContentException e) {
                throw reading.errorAt(table.place(points.row(line)), e);
            }
        }
    }

    /** A node file needs no coordinates if it is there for a column that is valued. */
    private static boolean holdsLoads(Columns columns, ReadOptions options) {
        List<String> valued = new ArrayList<>(options.agentColumns().values());
        options.value().ifPresent(valued::add);
        valued.addAll(options.planning().balances());
        return valued.stream().anyMatch(column -> columns.find(column) >= 0);
    }

    /** Returns the likely column of a node file that names the most vertices. */
    public static int idColumn(AttributeTable table, Graph graph, Reading reading) {
        Set<String> vertices = new HashSet<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            vertices.add(plain(graph.vertexId(vertex)));
        }
        int best = -1;
        long mostMatches = 0;
        for (String candidate :
                Iterables.concat(ID_KEYS, Iterables.limit(table.columns().names(), 1), List.of("feature_id"))) {
            int column = table.columns().find(candidate);
            List<String> ids = column < 0 ? List.of() : table.texts(column);
            long matches =
                    ids.stream().filter(id -> vertices.contains(plain(id))).count();
            best = matches > mostMatches ? column : best;
            mostMatches = Math.max(mostMatches, matches);
        }
        if (best < 0) {
            throw reading.error("no row has the id of a vertex, such as " + Wording.quoted(graph.vertexId(0))
                    + "; give the node file that goes with the edges, with the ids in a column called id");
        }
        return best;
    }
}
