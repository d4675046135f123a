package org.graphcake.io.internal.format.osm;

import java.util.HashSet;
import java.util.Set;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.model.Graph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Where an extract ends. A street that stops there may go on in the world, so it must not be called a dead end. */
final class MapEdge {

    private final Envelope bounds = new Envelope();
    private final Set<Coordinate> breaks = new HashSet<>();

    /** Takes a box that the file says it covers. Beyond it, a way is whole but the ways that meet it are missing. */
    synchronized void addBounds(double west, double south, double east, double north) {
        if (west < east && south < north) {
            bounds.expandToInclude(new Envelope(west, east, south, north));
        }
    }

    /** Takes the place of a node whose neighbour on a way is not in the file. */
    void addBreak(double longitude, double latitude) {
        breaks.add(new Coordinate(longitude, latitude));
    }

    /** Names the edge of the map as the cross street wherever a street ends at it. */
    synchronized void mark(NetworkDraft draft, Landmarks landmarks) {
        Graph graph = draft.graph();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int point = graph.degree(vertex) == 1 ? draft.pointOf(vertex) : -1;
            Coordinate place = point < 0
                    ? null
                    : new Coordinate(draft.lines().x(point), draft.lines().y(point));
            if (place != null && (breaks.contains(place) || (!bounds.isNull() && !bounds.contains(place)))) {
                landmarks.addCrossStreet(graph.vertexId(vertex), Landmarks.MAP_EDGE);
            }
        }
    }
}
