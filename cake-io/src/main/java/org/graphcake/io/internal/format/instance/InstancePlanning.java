package org.graphcake.io.internal.format.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.graphcake.io.internal.format.draft.ShareJson;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stored.Stored.NamedShare;
import org.graphcake.io.internal.format.stored.Stored.Part;
import org.graphcake.io.internal.format.stored.Stored.Place;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.model.Rational;

/** Reads the members that {@code cake-instance/2} adds. The edges must have been read. */
final class InstancePlanning {
    static final Set<String> MEMBERS =
            Set.of("balance", "tolerance", "cap", "fewestAgents", "previous", "locks", "points");

    private final InstanceEdges edges;
    private final Stored stored;

    InstancePlanning(InstanceEdges edges, Stored stored) {
        this.edges = edges;
        this.stored = stored;
    }

    void read(String member, JsonInput json) {
        switch (member) {
            case "tolerance" -> stored.tolerance = json.rational();
            case "cap" -> stored.cap = json.rational();
            case "fewestAgents" -> stored.fewestAgents = json.bool();
            case "previous" -> stored.previous = json.list(share -> share(member, share));
            case "locks" -> stored.locks = json.list(share -> share(member, share));
            case "balance" -> stored.balances = json.list(JsonInput::text);
            case "points" -> json.members().forEach(name -> stored.points.put(name, json.list(this::place)));
            default -> edges.noteUnknown(json, member);
        }
    }

    private NamedShare share(String list, JsonInput json) {
        String agent = null;
        String colour = "";
        boolean fixed = false;
        List<Part> parts = new ArrayList<>();
        for (String member : json.members()) {
            switch (member) {
                case "agent" -> agent = json.text();
                case "colour" -> colour = json.text();
                case "fixed" -> fixed = json.bool();
                case "edges", "segments" ->
                    ShareJson.read(member, json, (edge, from, to) -> parts.add(new Part(edges.known(edge), from, to)));
                default -> edges.noteUnknown(json, list + "/" + member);
            }
        }
        return new NamedShare(json.required(agent, "a share", "agent"), colour, fixed, parts);
    }

    private Place place(JsonInput json) {
        List<String> items = json.list(JsonInput::text);
        if (items.size() != 4 || real(items.get(3)) < 0 || real(items.get(3)) > 1) {
            throw json.error("a point is malformed; write [x, y, edge, position], with a position from 0 to 1");
        }
        return new Place(real(items.get(0)), real(items.get(1)), edges.known(items.get(2)), real(items.get(3)));
    }

    private static double real(String text) {
        return text.contains("/") ? Rational.parse(text).doubleValue() : XmlInput.real(text);
    }
}
