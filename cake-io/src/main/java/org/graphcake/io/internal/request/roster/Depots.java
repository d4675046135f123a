package org.graphcake.io.internal.request.roster;

import static org.graphcake.io.InputOptions.NODES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Roads;
import org.jspecify.annotations.Nullable;

/** Finds the vertices that the ids or coordinates of depots and the yard mean. With roads, a route must be able to use them. */
public record Depots(ShapedNetwork network, @Nullable Roads roads) {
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

    /** A depot as it was given. The position is x and y, or empty if it was given as a vertex. */
    private record Given(String agent, int vertex, double[] position) {
        boolean isPosition() {
            return position.length > 0;
        }
    }

    /** Returns the vertex where all routes start. */
    public int yard(String place) {
        return find(Map.of(EVERYBODY, place), 1).values().iterator().next();
    }

    /** Returns the vertex of each agent who has a place. */
    Map<String, Integer> find(Map<String, String> places, int agentCount) {
        Map<Integer, List<Given>> crews = new LinkedHashMap<>();
        places.forEach((agent, place) -> {
            Given given = locate(agent, place);
            crews.computeIfAbsent(given.vertex, vertex -> new ArrayList<>()).add(given);
        });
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
        Graph graph = network.graph;
        int depot = crew.get(0).vertex;
        List<Integer> asGiven = Collections.nCopies(crew.size(), depot);
        List<Integer> open = crew.size() == 1 || roads != null
                ? asGiven
                : Yard.starts(network.kept, depot, crew.size(), agentCount, taken);
        if (open.size() < crew.size() || open.equals(asGiven)) {
            return asGiven;
        }
        crew.sort(Comparator.comparing(Given::isPosition));
        int ways = Collections.frequency(open, depot);
        String crowded = Wording.counted(crew.size(), "agent") + " start from vertex "
                + Wording.quoted(graph.vertexId(depot)) + ", which has " + Wording.counted(ways, "way") + " out";
        if (graph.degree(depot) < crew.size() && crew.get(ways).isPosition()) {
            network.reading.note(
                    crowded + "; each needs her own, so the rest start from the nearest vertices that have one");
            return open;
        }
        List<Message> remedies = new ArrayList<>();
        for (int at = ways; at < Math.min(crew.size(), ways + SUGGESTED); at++) {
            remedies.add(Message.of(" ", InputOptions.DEPOT.as(crew.get(at).agent, graph.vertexId(open.get(at)))));
        }
        network.reading.note(
                crowded + " to the rest of the network, so a share may be shut in; to give each her own, use",
                Message.of(remedies.toArray()),
                (crew.size() - ways > SUGGESTED ? " and so on" : ""));
        return asGiven;
    }

    private void noteVertex(Given given, int vertex) {
        NetworkDraft kept = network.kept;
        int point = kept.pointOf(vertex);
        Lines lines = kept.lines();
        double[] place = given.position;
        double distance = point < 0 ? 0 : kept.space().distance(place[0], place[1], lines.x(point), lines.y(point));
        network.reading.note(
                (given.agent.equals(EVERYBODY) ? "the yard" : "the depot of agent " + Wording.quoted(given.agent))
                        + " is vertex " + Wording.quoted(kept.graph().vertexId(vertex))
                        + (point < 0 ? "" : ", " + amount(distance) + " from the position given"));
    }

    private Given locate(String agent, String place) {
        try {
            return given(agent, place);
        } catch (InputException problem) {
            String of = agent.equals(EVERYBODY) ? "" : " of agent " + Wording.quoted(agent);
            throw network.reading.error(
                    (of.isEmpty() ? "the yard " : "the depot ") + Wording.quoted(place) + of + " ", problem);
        }
    }

    /** Its exceptions hold the rest of a sentence about the place. */
    private Given given(String agent, String place) {
        Graph graph = network.graph;
        Graph islands = network.leftOut.graph();
        boolean isId =
                graph.findVertex(place).isPresent() || islands.findVertex(place).isPresent();
        List<String> ids = isId ? List.of(place) : network.reading.landmarks().named(place);
        if (ids.size() > 1) {
            throw InputException.of("is the name of several vertices; give one of the ids " + Wording.listed(ids));
        }
        int vertex = ids.isEmpty() ? -1 : graph.findVertex(ids.get(0)).orElse(-1);
        if (vertex >= 0 && !isUsable(vertex)) {
            throw InputException.of("has no legal way to the work and back; choose another vertex, or give LON,LAT");
        }
        if (vertex >= 0) {
            return new Given(agent, vertex, new double[0]);
        }
        if (!ids.isEmpty() && islands.findVertex(ids.get(0)).isPresent()) {
            throw InputException.of(ON_ISLAND);
        }
        boolean mapped = network.kept.lines().pointCount() > 0;
        if (!place.matches(NUMBER + "," + NUMBER)) {
            throw InputException.of("is no junction or end of the network; give the id of one, such as "
                    + Wording.quoted(graph.vertexId(0)) + (mapped ? ", or LON,LAT" : ""));
        }
        if (!mapped) {
            throw InputException.of("is a position, but the edges have no coordinates; give a vertex id, or ", NODES);
        }
        double[] position =
                Stream.of(place.split(",")).mapToDouble(Double::parseDouble).toArray();
        checkNear(position[0], position[1]);
        return new Given(agent, nearestVertex(position[0], position[1]), position);
    }

    private boolean isUsable(int vertex) {
        Graph graph = network.graph;
        return roads == null
                || IntStream.range(0, graph.degree(vertex))
                        .map(at -> graph.incidentEdge(vertex, at))
                        .anyMatch(edge -> roads.allows(edge, true) || roads.allows(edge, false));
    }

    private void checkNear(double x, double y) {
        NetworkDraft kept = network.kept;
        boolean onEarth = kept.space() == Space.EARTH;
        if (onEarth && (Math.abs(x) > 360 || Math.abs(y) > 90)) {
            throw InputException.of("is not on the Earth; give longitude, then latitude, in degrees");
        }
        double width = kept.space().extent(kept.lines());
        double far = Math.max(kept.space().unit().isEmpty() ? width / 10 : FAR_METRES, width * FAR_FRACTION_OF_WIDTH);
        double distance = distance(kept, x, y);
        double toIsland = distance(network.leftOut, x, y);
        if (toIsland <= far && toIsland < distance / ISLAND_NEARER) {
            throw InputException.of(ON_ISLAND);
        }
        if (distance > far) {
            boolean swapped = onEarth && Math.abs(x) <= 90 && distance(kept, y, x) <= far;
            String remedy = swapped ? "the longitude first" : "a position within " + amount(far) + " of it";
            throw InputException.of("lies about " + amount(distance) + " from the network; give " + remedy);
        }
    }

    private static double distance(NetworkDraft draft, double x, double y) {
        return IntStream.range(0, draft.edgeCount())
                .filter(draft::hasLine)
                .mapToDouble(
                        edge -> draft.space().foot(draft.lines(), edge, x, y).distance())
                .min()
                .orElse(Double.MAX_VALUE);
    }

    private int nearestVertex(double x, double y) {
        NetworkDraft kept = network.kept;
        Space space = kept.space();
        LocalPlane plane = new LocalPlane(space == Space.EARTH, x, y, space.scaleX(y), space.scaleY(y));
        Lines lines = kept.lines();
        IntToDoubleFunction distance = point -> LineIndex.length(plane.x(lines.x(point)), plane.y(lines.y(point)));
        return IntStream.range(0, kept.graph().vertexCount())
                .filter(vertex -> kept.pointOf(vertex) >= 0 && isUsable(vertex))
                .boxed()
                .min(Comparator.comparingDouble(vertex -> distance.applyAsDouble(kept.pointOf(vertex))))
                .orElse(0);
    }

    private String amount(double distance) {
        return network.reading.amount(distance, network.kept.space().unit());
    }
}
