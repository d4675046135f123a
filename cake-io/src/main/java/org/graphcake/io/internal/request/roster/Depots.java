package org.graphcake.io.internal.request.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Roads;
import org.jspecify.annotations.Nullable;

/** Finds the vertices that the ids or coordinates of depots and the yard mean. With roads, a route must be able to use them. */
public record Depots(
        Islands network, Reading reading, @Nullable Roads roads) {
    /** Stands as the agent of the yard; no agent has an empty name. */
    private static final String EVERYBODY = "";

    private static final double FAR_METRES = 1000;
    private static final double FAR_FRACTION_OF_WIDTH = 0.02;

    /** A yard between the network and an island belongs to the network, unless the island is so many times nearer. */
    private static final double ISLAND_NEARER = 4;

    private static final int SUGGESTED = 20;

    private static final String NUMBER = "\\s*[-+]?[0-9]{1,15}(\\.[0-9]*)?\\s*";
    private static final Message ON_ISLAND = Message.of(
            "lies on an island that is left out; choose another place, or give ",
            InputOptions.ISLANDS.as(ReadOptions.Islands.JOIN));

    /** A depot as it was given. The position is not a number if it was given as a vertex. */
    private record Given(String agent, int vertex, double x, double y) {
        boolean isPosition() {
            return !Double.isNaN(x);
        }
    }

    /** Returns the vertex where all routes start. */
    public int yard(String place) {
        Given given = locate(EVERYBODY, place);
        if (given.isPosition()) {
            noteVertex(given, given.vertex);
        }
        return given.vertex;
    }

    private boolean isUsable(int vertex) {
        Graph graph = network.kept().graph();
        boolean usable = roads == null;
        for (int at = 0; roads != null && at < graph.degree(vertex); at++) {
            int edge = graph.incidentEdge(vertex, at);
            usable |= roads.allows(edge, true) || roads.allows(edge, false);
        }
        return usable;
    }

    /** Returns the vertex of each agent who has a place. */
    Map<String, Integer> find(Map<String, String> places, int agentCount) {
        Map<Integer, List<Given>> crews = new LinkedHashMap<>();
        for (Map.Entry<String, String> place : places.entrySet()) {
            Given given = locate(place.getKey(), place.getValue());
            crews.computeIfAbsent(given.vertex, vertex -> new ArrayList<>()).add(given);
        }
        Set<Integer> taken = new HashSet<>(crews.keySet());
        Map<String, Integer> vertices = new LinkedHashMap<>();
        for (List<Given> crew : crews.values()) {
            List<Integer> starts = startsOf(crew, agentCount, taken);
            taken.addAll(starts);
            for (int at = 0; at < crew.size(); at++) {
                vertices.put(crew.get(at).agent, starts.get(at));
                if (crew.get(at).isPosition()) {
                    noteVertex(crew.get(at), starts.get(at));
                }
            }
        }
        return vertices;
    }

    /** A depot stays where it was given, unless it is a position and no allocation could then exist. */
    private List<Integer> startsOf(List<Given> crew, int agentCount, Set<Integer> taken) {
        Graph graph = network.kept().graph();
        int depot = crew.get(0).vertex;
        List<Integer> asGiven = Collections.nCopies(crew.size(), depot);
        List<Integer> open = crew.size() == 1 || roads != null
                ? asGiven
                : Yard.starts(network.kept(), depot, crew.size(), agentCount, taken);
        if (open.size() < crew.size() || open.equals(asGiven)) {
            return asGiven;
        }
        crew.sort(Comparator.comparing(Given::isPosition));
        int ways = Collections.frequency(open, depot);
        String crowded = Wording.counted(crew.size(), "agent") + " start from vertex "
                + Wording.quoted(graph.vertexId(depot)) + ", which has " + Wording.counted(ways, "way") + " out";
        if (graph.degree(depot) < crew.size() && crew.get(ways).isPosition()) {
            reading.note(crowded + "; each needs her own, so the rest start from the nearest vertices that have one");
            return open;
        }
        List<Message> remedies = new ArrayList<>();
        for (int at = ways; at < Math.min(crew.size(), ways + SUGGESTED); at++) {
            remedies.add(Message.of(" ", InputOptions.DEPOT.as(crew.get(at).agent, graph.vertexId(open.get(at)))));
        }
        reading.note(
                crowded + " to the rest of the network, so a share may be shut in; to give each her own, use",
                Message.of(remedies.toArray()),
                (crew.size() - ways > SUGGESTED ? " and so on" : ""));
        return asGiven;
    }

    private void noteVertex(Given given, int vertex) {
        NetworkDraft kept = network.kept();
        int point = kept.pointOf(vertex);
        String away = "";
        if (point >= 0) {
            double distance = kept.space()
                    .distance(
                            given.x,
                            given.y,
                            kept.lines().x(point),
                            kept.lines().y(point));
            away = ", " + reading.amount(distance, kept.space().unit()) + " from the position given";
        }
        reading.note((given.agent.equals(EVERYBODY) ? "the yard" : "the depot of agent " + Wording.quoted(given.agent))
                + " is vertex " + Wording.quoted(kept.graph().vertexId(vertex)) + away);
    }

    private Given locate(String agent, String place) {
        NetworkDraft kept = network.kept();
        OptionalInt vertex = kept.graph().findVertex(place);
        if (vertex.isPresent()) {
            if (!isUsable(vertex.getAsInt())) {
                throw error(
                        agent, place, "has no legal way to the work and back; choose another vertex, or give LON,LAT");
            }
            return new Given(agent, vertex.getAsInt(), Double.NaN, Double.NaN);
        }
        if (network.leftOut().graph().findVertex(place).isPresent()) {
            throw error(agent, place, ON_ISLAND);
        }
        List<String> named = reading.landmarks().named(place);
        if (named.size() > 1) {
            throw error(agent, place, "is the name of several vertices; give one of the ids " + Wording.listed(named));
        }
        if (named.size() == 1
                && (kept.graph().findVertex(named.get(0)).isPresent()
                        || network.leftOut().graph().findVertex(named.get(0)).isPresent())) {
            return locate(agent, named.get(0));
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
            throw error(
                    agent,
                    place,
                    Message.of(
                            "is a position, but the edges have no coordinates; give a vertex id, or ",
                            InputOptions.NODES));
        }
        int comma = place.indexOf(',');
        double x = Double.parseDouble(place.substring(0, comma));
        double y = Double.parseDouble(place.substring(comma + 1));
        checkNear(agent, place, x, y);
        return new Given(agent, nearestVertex(x, y), x, y);
    }

    private void checkNear(String agent, String place, double x, double y) {
        NetworkDraft kept = network.kept();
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
                    "lies about " + reading.amount(distance, space.unit()) + " from the network; "
                            + (swapped && space == Space.EARTH
                                    ? "give the longitude first"
                                    : "give a position within " + reading.amount(far, space.unit()) + " of it"));
        }
    }

    private static double distance(NetworkDraft draft, double x, double y) {
        double least = Double.MAX_VALUE;
        for (int edge = 0; edge < draft.edgeCount(); edge++) {
            if (draft.hasLine(edge)) {
                least = Math.min(
                        least, draft.space().foot(draft.lines(), edge, x, y).distance());
            }
        }
        return least;
    }

    private int nearestVertex(double x, double y) {
        NetworkDraft kept = network.kept();
        Lines lines = kept.lines();
        double scaleX = kept.space().scaleX(y);
        double scaleY = kept.space().scaleY(y);
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int vertex = 0; vertex < kept.graph().vertexCount(); vertex++) {
            int point = kept.pointOf(vertex);
            if (point >= 0 && isUsable(vertex)) {
                double across = (lines.x(point) - x) * scaleX;
                double up = (lines.y(point) - y) * scaleY;
                if (across * across + up * up < least) {
                    least = across * across + up * up;
                    nearest = vertex;
                }
            }
        }
        return nearest;
    }

    private InputException error(String agent, String place, Object problem) {
        String subject = agent.equals(EVERYBODY)
                ? "the yard " + Wording.quoted(place)
                : "the depot " + Wording.quoted(place) + " of agent " + Wording.quoted(agent);
        return reading.error(subject + " ", problem);
    }
}
