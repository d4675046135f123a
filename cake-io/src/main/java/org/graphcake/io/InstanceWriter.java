package org.graphcake.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphcake.io.internal.format.instance.InstanceInput;
import org.graphcake.io.internal.format.instance.InstanceRoads;
import org.graphcake.io.internal.format.write.JsonOutput;
import org.graphcake.io.internal.format.write.PlanningJson;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/**
 * Writes an instance file, from which {@link NetworkReader} gets the same network back. Its format is the
 * earliest version of {@code cake-instance} that can hold the network.
 */
public final class InstanceWriter {
    private final Network network;
    private final Instance instance;
    private final JsonGenerator json;
    private final IdentityHashMap<Valuation, String> names = new IdentityHashMap<>();

    /** The agents' valuations, the further measures and the counts of points, by the names that they get in the file. */
    private final Map<String, Valuation> written = new LinkedHashMap<>();

    private InstanceWriter(Network network, JsonGenerator json) {
        this.network = network;
        this.instance = network.instance();
        this.json = json;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            name(instance.valuation(agent), agent + 1);
        }
        List<Valuation> measures = new ArrayList<>(instance.plan().balances());
        instance.roads().ifPresent(roads -> measures.addAll(List.of(roads.travel(), roads.service())));
        for (Valuation measure : measures) {
            if (measure.equals(written.get(measure.name()))) {
                names.put(measure, measure.name());
            }
            name(measure, 2);
        }
        for (PointSet points : network.points()) {
            written.putIfAbsent(points.name(), points.counts());
        }
    }

    /** In the model, two valuations may have one name. */
    private void name(Valuation valuation, int firstNumber) {
        if (!names.containsKey(valuation)) {
            String name = valuation.name();
            for (int number = firstNumber; written.putIfAbsent(name, valuation) != null; number++) {
                name = valuation.name() + " " + number;
            }
            names.put(valuation, name);
        }
    }

    /** Writes the network as UTF-8, and leaves the stream open. */
    public static void write(Network network, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            new InstanceWriter(network, json).document();
        }
    }

    private void document() throws IOException {
        json.writeStartObject();
        int version =
                instance.roads().isPresent() || instance.dividesVertices() ? 3 : PlanningJson.isNeeded(network) ? 2 : 1;
        json.writeStringField("format", InstanceInput.FORMAT + version);
        legend();
        vertices(instance.graph());
        edges(network.edges());
        otherStreets();
        valuations(false);
        agents();
        limits();
        PlanningJson.write(network, json);
        if (instance.roads().isPresent()) {
            InstanceRoads.write(
                    instance.roads().get(), instance.graph(), costs -> Objects.requireNonNull(names.get(costs)), json);
        }
        if (network.leftOut().graph().edgeCount() > 0 && !instance.dividesVertices()) {
            json.writeObjectFieldStart("leftOut");
            edges(network.leftOut());
            valuations(true);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void legend() throws IOException {
        if (network.coordinates() != Coordinates.NONE) {
            json.writeStringField("coordinates", network.coordinates().name().toLowerCase(Locale.ROOT));
        }
        if (network.credit().isPresent()) {
            json.writeStringField("credit", network.credit().get());
        }
        if (written.values().stream()
                .anyMatch(valuation -> network.unit(valuation).isPresent())) {
            json.writeObjectFieldStart("units");
            for (Map.Entry<String, Valuation> named : written.entrySet()) {
                optional(named.getKey(), network.unit(named.getValue()));
            }
            json.writeEndObject();
        }
        if (!network.notes().isEmpty()) {
            JsonOutput.startRows(json, "notes");
            for (String note : network.notes()) {
                json.writeString(note);
            }
            json.writeEndArray();
        }
    }

    /** Lists the vertices only if the edges alone would number them otherwise, which could change an allocation. */
    private void vertices(Graph graph) throws IOException {
        int inOrder = 0;
        for (int edge = 0; edge < graph.edgeCount() && inOrder >= 0; edge++) {
            inOrder = after(after(inOrder, graph.from(edge)), graph.to(edge));
        }
        if (inOrder < 0) {
            JsonOutput.startRows(json, "vertices");
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                json.writeString(graph.vertexId(vertex));
            }
            json.writeEndArray();
        }
    }

    /** Returns how many vertices have appeared in order, this one included, or -1 if it comes too early. */
    private static int after(int inOrder, int vertex) {
        return vertex > inOrder ? -1 : Math.max(inOrder, vertex + 1);
    }

    private void edges(EdgeDetails edges) throws IOException {
        Graph graph = edges.graph();
        JsonOutput.startRows(json, "edges");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            json.writeStartObject();
            json.writeStringField("id", graph.edgeId(edge));
            json.writeStringField("from", graph.vertexId(graph.from(edge)));
            json.writeStringField("to", graph.vertexId(graph.to(edge)));
            optional("name", edges.name(edge));
            if (edges.isLink(edge)) {
                json.writeBooleanField("link", true);
            }
            attributes(edges.attributes(edge));
            double[] line = edges.line(edge);
            if (line.length > 0) {
                json.writeArrayFieldStart("line");
                for (int at = 0; at < line.length; at += 2) {
                    json.writeArray(line, at, 2);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void otherStreets() throws IOException {
        boolean started = false;
        for (EdgeDetails part : List.of(network.edges(), network.leftOut())) {
            for (int vertex = 0; vertex < part.graph().vertexCount(); vertex++) {
                List<String> streets = part.otherStreetsAt(vertex);
                if (!streets.isEmpty()) {
                    if (!started) {
                        json.writeObjectFieldStart("otherStreets");
                        started = true;
                    }
                    json.writeFieldName(part.graph().vertexId(vertex));
                    json.writeArray(streets.toArray(new String[0]), 0, streets.size());
                }
            }
        }
        if (started) {
            json.writeEndObject();
        }
    }

    private void attributes(Map<String, Object> attributes) throws IOException {
        if (attributes.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("attributes");
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            json.writeFieldName(attribute.getKey());
            // With no codec, the generator writes strings, numbers and booleans as what they are.
            json.writeObject(attribute.getValue());
        }
        json.writeEndObject();
    }

    private void valuations(boolean leftOut) throws IOException {
        Graph graph = leftOut ? network.leftOut().graph() : instance.graph();
        json.writeObjectFieldStart(instance.dividesVertices() ? "vertexValuations" : "valuations");
        for (Map.Entry<String, Valuation> named : written.entrySet()) {
            json.writeFieldName(named.getKey());
            ValuationJson.write(
                    leftOut ? network.leftOutValuation(named.getValue()) : named.getValue(),
                    instance.dividesVertices() ? graph::vertexId : graph::edgeId,
                    json);
        }
        json.writeEndObject();
    }

    private void agents() throws IOException {
        Plan plan = instance.plan();
        JsonOutput.startRows(json, "agents");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            json.writeStartObject();
            json.writeStringField("name", instance.agents().get(agent).name());
            json.writeStringField("valuation", names.get(instance.valuation(agent)));
            if (!plan.weight(agent).equals(Rational.ONE)) {
                json.writeFieldName("weight");
                ValuationJson.number(plan.weight(agent), json);
            }
            if (plan.depot(agent).isPresent()) {
                json.writeStringField(
                        "depot", instance.graph().vertexId(plan.depot(agent).getAsInt()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (plan.wholeEdges()) {
            json.writeBooleanField("wholeEdges", true);
        }
        if (plan.chores()) {
            json.writeBooleanField("chores", true);
        }
    }

    private void limits() throws IOException {
        Plan plan = instance.plan();
        if (!plan.balances().isEmpty()) {
            json.writeArrayFieldStart("balance");
            for (Valuation measure : plan.balances()) {
                json.writeString(names.get(measure));
            }
            json.writeEndArray();
        }
        if (plan.tolerance().signum() > 0) {
            json.writeFieldName("tolerance");
            ValuationJson.number(plan.tolerance(), json);
        }
        if (plan.cap().isPresent()) {
            json.writeFieldName("cap");
            ValuationJson.number(plan.cap().get(), json);
        }
        if (network.seeksFewestAgents()) {
            json.writeBooleanField("fewestAgents", true);
        }
    }

    private void optional(String member, Optional<String> text) throws IOException {
        if (text.isPresent()) {
            json.writeStringField(member, text.get());
        }
    }
}
