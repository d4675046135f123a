package org.graphcake.io.internal.format.instance;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.graphcake.io.internal.format.draft.ShareJson;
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
    static StoredRoads read(JsonInput json, Graph graph) throws IOException {
        StoredRoads roads = new StoredRoads();
        roads.complete = true;
        json.expectObject();
        for (String member = ShareJson.nextGiven(json); member != null; member = ShareJson.nextGiven(json)) {
            switch (member) {
                case "travel" -> roads.travel = json.text();
                case "service" -> roads.service = json.text();
                case "timed" -> roads.timed = json.bool();
                case "bothWays" -> roads.bothWays = json.bool();
                case "scattered" -> roads.scattered = json.bool();
                case "uTurns" -> roads.uTurns = readUTurns(json);
                case "yard" -> roads.yard = json.text();
                case "unserved" -> readEdges(json, graph, roads.unserved::add);
                case "closedForward" -> readEdges(json, graph, edge -> roads.closed.add(new Way(edge, true)));
                case "closedBackward" -> readEdges(json, graph, edge -> roads.closed.add(new Way(edge, false)));
                case "forbidden" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        roads.forbidden.add(readTurn(json, graph));
                    }
                }
                default ->
                    throw json.error("the roads have no rule " + Wording.quoted(member) + "; correct or remove it");
            }
        }
        return roads;
    }

    private static Roads.UTurns readUTurns(JsonInput json) throws IOException {
        for (Roads.UTurns rule : Roads.UTurns.values()) {
            if (rule.name().equalsIgnoreCase(json.text())) {
                return rule;
            }
        }
        throw json.error(Wording.quoted(json.text()) + " is not known; write 'free', 'avoid' or 'never'");
    }

    private static void readEdges(JsonInput json, Graph graph, Consumer<String> action) throws IOException {
        json.expectArray();
        while (json.nextElement()) {
            action.accept(InstancePlanning.known(json.text(), graph, json));
        }
    }

    private static List<Way> readTurn(JsonInput json, Graph graph) throws IOException {
        List<Way> turn = new ArrayList<>();
        json.expectArray();
        while (json.nextElement()) {
            String edge = null;
            Boolean forward = null;
            json.expectObject();
            for (String member = ShareJson.nextGiven(json); member != null; member = ShareJson.nextGiven(json)) {
                switch (member) {
                    case "edge" -> edge = InstancePlanning.known(json.text(), graph, json);
                    case "forward" -> forward = json.bool();
                    default -> json.skip();
                }
            }
            if (edge == null || forward == null) {
                throw json.error("this step is incomplete; give it 'edge' and 'forward'");
            }
            turn.add(new Way(edge, forward));
        }
        return turn;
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
