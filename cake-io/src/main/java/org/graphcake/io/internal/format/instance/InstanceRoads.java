package org.graphcake.io.internal.format.instance;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.graphcake.io.internal.format.stored.StoredRoads;
import org.graphcake.io.internal.format.stored.StoredRoads.Way;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;

/** Reads and writes the member {@code roads} of {@code cake-instance/3}. */
public final class InstanceRoads {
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

    /** Writes the member. The names are those that the valuations have in the file. */
    public static void write(Roads roads, Graph graph, Function<Valuation, String> names, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart("roads");
        json.writeStringField("travel", names.apply(roads.travel()));
        json.writeStringField("service", names.apply(roads.service()));
        json.writeBooleanField("timed", roads.timed());
        json.writeBooleanField("bothWays", roads.bothWays());
        json.writeBooleanField("scattered", roads.scattered());
        json.writeStringField("uTurns", roads.uTurns().name().toLowerCase(Locale.ROOT));
        if (roads.yard().isPresent()) {
            json.writeStringField("yard", graph.vertexId(roads.yard().getAsInt()));
        }
        writeEdges("unserved", graph, edge -> !roads.isServed(edge) && !roads.isStranded(edge), json);
        writeEdges("closedForward", graph, edge -> !roads.allows(edge, true), json);
        writeEdges("closedBackward", graph, edge -> !roads.allows(edge, false), json);
        json.writeArrayFieldStart("forbidden");
        for (List<Roads.Passage> turn : roads.forbidden()) {
            json.writeStartArray();
            for (Roads.Passage step : turn) {
                json.writeStartObject();
                json.writeStringField("edge", graph.edgeId(step.edge()));
                json.writeBooleanField("forward", step.forward());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeEdges(String member, Graph graph, IntPredicate chosen, JsonGenerator json)
            throws IOException {
        json.writeArrayFieldStart(member);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (chosen.test(edge)) {
                json.writeString(graph.edgeId(edge));
            }
        }
        json.writeEndArray();
    }
}
