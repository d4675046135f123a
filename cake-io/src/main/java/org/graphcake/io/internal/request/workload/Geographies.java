package org.graphcake.io.internal.request.workload;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;

/** Derives a network's {@link Geography} from its lines and names. */
public final class Geographies {
    private Geographies() {}

    /** Returns nothing unless most edges have a line. A vertex without a place takes that of the nearest with one. */
    public static Optional<Geography> of(NetworkDraft draft, EdgeDetails details) {
        Graph graph = draft.graph();
        Lines lines = draft.lines();
        if (2 * IntStream.range(0, lines.count()).filter(draft::hasLine).count() <= graph.edgeCount()) {
            return Optional.empty();
        }
        LocalPlane plane = LocalPlane.around(lines, draft.space());
        Geography.Builder geography = Geography.builder(graph);
        int[] points = pointsOfVertices(draft);
        for (int vertex = 0; vertex < points.length; vertex++) {
            geography.vertex(vertex, plane.x(lines.x(points[vertex])), plane.y(lines.y(points[vertex])));
        }
        Map<String, Integer> streets = new HashMap<>();
        boolean link = false;
        int street = -1;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            // The parts of one feature follow each other.
            if (edge == 0 || draft.row(edge) != draft.row(edge - 1)) {
                link = details.isLink(edge);
                Optional<String> name = link ? Optional.empty() : details.name(edge);
                street = name.isPresent() ? streets.computeIfAbsent(name.get(), key -> streets.size()) : -1;
            }
            if (draft.hasLine(edge)) {
                describe(edge, link, lines, plane, geography);
            }
            if (street >= 0) {
                geography.street(edge, street);
            }
        }
        return Optional.of(geography.build());
    }

    private static void describe(int edge, boolean link, Lines lines, LocalPlane plane, Geography.Builder geography) {
        double x = plane.x(lines.x(lines.start(edge)));
        double y = plane.y(lines.y(lines.start(edge)));
        double length = 0;
        double momentX = 0;
        double momentY = 0;
        for (int point = lines.start(edge) + 1; point < lines.end(edge); point++) {
            double east = plane.x(lines.x(point)) - x;
            double north = plane.y(lines.y(point)) - y;
            double step = Math.sqrt(east * east + north * north);
            length += step;
            momentX += step * (x + east / 2);
            momentY += step * (y + north / 2);
            x += east;
            y += north;
        }
        geography.line(edge, length > 0 ? momentX / length : x, length > 0 ? momentY / length : y, link ? 0 : length);
    }

    private static int[] pointsOfVertices(NetworkDraft draft) {
        Graph graph = draft.graph();
        int[] points = new int[graph.vertexCount()];
        int[] queue = new int[points.length];
        int size = 0;
        for (int vertex = 0; vertex < points.length; vertex++) {
            points[vertex] = draft.pointOf(vertex);
            if (points[vertex] >= 0) {
                queue[size++] = vertex;
            }
        }
        for (int at = 0; at < size && size < points.length; at++) {
            for (int index = 0; index < graph.degree(queue[at]); index++) {
                int next = graph.opposite(graph.incidentEdge(queue[at], index), queue[at]);
                if (points[next] < 0) {
                    points[next] = points[queue[at]];
                    queue[size++] = next;
                }
            }
        }
        return points;
    }
}
