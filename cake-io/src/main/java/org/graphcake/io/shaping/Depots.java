package org.graphcake.io.shaping;

import java.util.OptionalInt;
import org.graphcake.io.InputException;
import org.graphcake.io.draft.Draft;
import org.graphcake.io.draft.Reading;
import org.graphcake.io.geo.Lines;
import org.graphcake.io.geo.Space;
import org.graphcake.io.text.Wording;

/** Finds the vertex that a depot's id or coordinates mean. */
record Depots(Islands network, Reading reading) {
    private static final double FAR_METRES = 1000;
    private static final double FAR_FRACTION_OF_WIDTH = 0.02;

    /** A yard between the network and an island belongs to the network, unless the island is so many times nearer. */
    private static final double ISLAND_NEARER = 4;

    private static final String NUMBER = "\\s*[-+]?[0-9]{1,15}(\\.[0-9]*)?\\s*";
    private static final String ON_ISLAND =
            "lies on an island that is left out; choose another place, or give --islands join";

    int find(String agent, String place) {
        Draft kept = network.kept();
        OptionalInt vertex = kept.graph().findVertex(place);
        if (vertex.isPresent()) {
            return vertex.getAsInt();
        }
        if (network.leftOut().graph().findVertex(place).isPresent()) {
            throw error(agent, place, ON_ISLAND);
        }
        boolean mapped = kept.lines().pointCount() > 0;
        if (!place.matches(NUMBER + "," + NUMBER)) {
            throw error(
                    agent,
                    place,
                    "is no junction or end of the network; give the id of one, such as "
                            + Wording.quoted(kept.graph().vertexId(0)) + (mapped ? ", or LON,LAT" : ""));
        }
        if (!mapped) {
            throw error(agent, place, "is a position, but the edges have no coordinates; give a vertex id, or --nodes");
        }
        int comma = place.indexOf(',');
        double x = Double.parseDouble(place.substring(0, comma));
        double y = Double.parseDouble(place.substring(comma + 1));
        checkNear(agent, place, x, y);
        return nearestVertex(agent, x, y);
    }

    private void checkNear(String agent, String place, double x, double y) {
        Draft kept = network.kept();
        Space space = kept.space();
        if (space == Space.EARTH && (Math.abs(x) > 360 || Math.abs(y) > 90)) {
            throw error(agent, place, "is not on the Earth; give longitude, then latitude, in degrees");
        }
        double width = space.extent(kept.lines());
        double far = Math.max(space.unit().isEmpty() ? width / 10 : FAR_METRES, width * FAR_FRACTION_OF_WIDTH);
        double distance = distance(kept, x, y);
        double toIsland = distance(network.leftOut(), x, y);
        if (toIsland <= far && toIsland < distance / ISLAND_NEARER) {
            throw error(agent, place, ON_ISLAND);
        }
        if (distance > far) {
            boolean swapped = Math.abs(x) <= 90 && distance(kept, y, x) <= far;
            throw error(
                    agent,
                    place,
                    "lies about " + Wording.amount(distance, space.unit()) + " from the network; "
                            + (swapped && space == Space.EARTH
                                    ? "give the longitude first"
                                    : "give a position within " + Wording.amount(far, space.unit()) + " of it"));
        }
    }

    private static double distance(Draft draft, double x, double y) {
        double least = Double.MAX_VALUE;
        for (int edge = 0; edge < draft.edgeCount(); edge++) {
            if (draft.hasLine(edge)) {
                least = Math.min(
                        least, draft.space().foot(draft.lines(), edge, x, y).distance());
            }
        }
        return least;
    }

    private int nearestVertex(String agent, double x, double y) {
        Draft kept = network.kept();
        Lines lines = kept.lines();
        double scaleX = kept.space().scaleX(y);
        double scaleY = kept.space().scaleY(y);
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int vertex = 0; vertex < kept.graph().vertexCount(); vertex++) {
            int point = kept.pointOf(vertex);
            if (point >= 0) {
                double across = (lines.x(point) - x) * scaleX;
                double up = (lines.y(point) - y) * scaleY;
                if (across * across + up * up < least) {
                    least = across * across + up * up;
                    nearest = vertex;
                }
            }
        }
        reading.note("the depot of agent " + Wording.quoted(agent) + " is vertex "
                + Wording.quoted(kept.graph().vertexId(nearest)) + ", "
                + Wording.amount(Math.sqrt(least), kept.space().unit()) + " from the position given");
        return nearest;
    }

    private InputException error(String agent, String place, String problem) {
        return reading.error(
                "the depot " + Wording.quoted(place) + " of agent " + Wording.quoted(agent) + " " + problem);
    }
}
