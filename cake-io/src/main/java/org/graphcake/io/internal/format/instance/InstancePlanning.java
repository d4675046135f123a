package org.graphcake.io.internal.format.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.internal.format.draft.ShareJson;
import org.graphcake.io.internal.format.draft.StoredPlanning;
import org.graphcake.io.internal.format.draft.StoredPlanning.NamedShare;
import org.graphcake.io.internal.format.draft.StoredPlanning.Part;
import org.graphcake.io.internal.format.draft.StoredPlanning.Place;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** Reads the members that {@code cake-instance/2} adds. The edges must have been read. */
final class InstancePlanning {
    static final Set<String> MEMBERS =
            Set.of("balance", "tolerance", "cap", "fewestAgents", "previous", "locks", "points");

    private final InstanceEdges edges;
    private final List<String> balances = new ArrayList<>();
    private final Map<String, List<Place>> points = new LinkedHashMap<>();
    private Rational tolerance = Rational.ZERO;
    private @Nullable Rational cap;
    private boolean fewestAgents;
    private @Nullable List<NamedShare> previous;
    private List<NamedShare> locks = List.of();

    InstancePlanning(InstanceEdges edges) {
        this.edges = edges;
    }

    void read(String member, JsonInput json) throws IOException {
        switch (member) {
            case "tolerance" -> tolerance = json.rational();
            case "cap" -> cap = json.rational();
            case "fewestAgents" -> fewestAgents = json.bool();
            case "previous" -> previous = shares(member, json);
            case "locks" -> locks = shares(member, json);
            case "balance" -> {
                json.expectArray();
                while (json.nextElement()) {
                    balances.add(json.text());
                }
            }
            default -> {
                json.expectObject();
                for (String name = json.nextMember(); name != null; name = json.nextMember()) {
                    points.put(name, places(json));
                }
            }
        }
    }

    private List<NamedShare> shares(String list, JsonInput json) throws IOException {
        List<NamedShare> shares = new ArrayList<>();
        json.expectArray();
        while (json.nextElement()) {
            String agent = null;
            String colour = "";
            boolean fixed = false;
            List<Part> parts = new ArrayList<>();
            json.expectObject();
            for (String member = ShareJson.nextGiven(json); member != null; member = ShareJson.nextGiven(json)) {
                switch (member) {
                    case "agent" -> agent = json.text();
                    case "colour" -> colour = json.text();
                    case "fixed" -> fixed = json.bool();
                    default -> {
                        if (!ShareJson.read(
                                member, json, (edge, from, to) -> parts.add(new Part(known(edge, json), from, to)))) {
                            edges.skipUnknown(json, list + "/" + member);
                        }
                    }
                }
            }
            if (agent == null) {
                throw json.error("this share has no 'agent'; name who holds it");
            }
            shares.add(new NamedShare(agent, colour, fixed, parts));
        }
        return shares;
    }

    private List<Place> places(JsonInput json) throws IOException {
        List<Place> places = new ArrayList<>();
        json.expectArray();
        while (json.nextElement()) {
            json.expectArray();
            Place place = new Place(
                    next(json).real(),
                    next(json).real(),
                    known(next(json).text(), json),
                    next(json).real());
            if (json.nextElement() || place.position() < 0 || place.position() > 1) {
                throw json.error("a point is malformed; write [x, y, edge, position], with a position from 0 to 1");
            }
            places.add(place);
        }
        return places;
    }

    private static JsonInput next(JsonInput json) throws IOException {
        if (!json.nextElement()) {
            throw json.error("a point is incomplete; write [x, y, edge, position]");
        }
        return json;
    }

    private String known(String edge, JsonInput json) {
        return known(edge, edges.kept(), json);
    }

    static String known(String edge, Graph graph, JsonInput json) {
        if (graph.findEdge(edge).isEmpty()) {
            throw json.error("there is no edge " + Wording.quoted(edge) + "; use an id from 'edges'");
        }
        return edge;
    }

    StoredPlanning result() {
        if (fewestAgents && cap == null) {
            throw new IllegalArgumentException("'fewestAgents' needs a 'cap'; add one, or remove it");
        }
        return new StoredPlanning(balances, tolerance, cap, fewestAgents, previous, locks, points);
    }
}
