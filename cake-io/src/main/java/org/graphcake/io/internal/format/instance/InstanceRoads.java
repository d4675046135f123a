package org.graphcake.io.internal.format.instance;

import org.graphcake.io.internal.format.stored.StoredRoads;
import org.graphcake.io.internal.format.stored.StoredRoads.Way;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Roads;

/** Reads the member {@code roads} of {@code cake-instance/3}. */
final class InstanceRoads {
    private InstanceRoads() {}

    /** The edges must have been read. A rule that is not understood is an error, since a route might break it. */
    static StoredRoads read(JsonInput json, InstanceEdges edges) {
        StoredRoads roads = new StoredRoads();
        roads.complete = true;
        for (String member : json.members()) {
            switch (member) {
                case "travel" -> roads.travel = json.text();
                case "service" -> roads.service = json.text();
                case "timed" -> roads.timed = json.bool();
                case "bothWays" -> roads.bothWays = json.bool();
                case "scattered" -> roads.scattered = json.bool();
                case "uTurns" -> roads.uTurns = readUTurns(json);
                case "yard" -> roads.yard = json.text();
                case "unserved" -> json.forEach(edge -> roads.unserved.add(edges.known(edge.text())));
                case "closedForward", "closedBackward" ->
                    json.forEach(edge ->
                            roads.closed.add(new Way(edges.known(edge.text()), member.equals("closedForward"))));
                case "forbidden" -> json.forEach(turn -> roads.forbidden.add(turn.list(step -> readStep(step, edges))));
                default ->
                    throw json.error("the roads have no rule " + Wording.quoted(member) + "; correct or remove it");
            }
        }
        return roads;
    }

    private static Roads.UTurns readUTurns(JsonInput json) {
        for (Roads.UTurns rule : Roads.UTurns.values()) {
            if (rule.name().equalsIgnoreCase(json.text())) {
                return rule;
            }
        }
        throw json.error(Wording.quoted(json.text()) + " is not known; write 'free', 'avoid' or 'never'");
    }

    private static Way readStep(JsonInput json, InstanceEdges edges) {
        String edge = null;
        Boolean forward = null;
        for (String member : json.members()) {
            edge = member.equals("edge") ? edges.known(json.text()) : edge;
            forward = member.equals("forward") ? Boolean.valueOf(json.bool()) : forward;
        }
        return new Way(json.required(edge, "a step", "edge"), json.required(forward, "a step", "forward"));
    }
}
