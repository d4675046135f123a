package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.graphcake.io.Claim;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Provenance;
import org.graphcake.model.Rational;
import org.graphcake.model.Route;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Writes {@code cake-allocation/1}. */
public final class AllocationJson {
    /** Jackson wants room for any long, with its sign. */
    private static final int LONG_DIGITS = 21;
    /** The ends make a file several times as large, which on a country's network costs more than they are worth. */
    private static final int MOST_DESCRIBED_EDGES = 250_000;

    private AllocationJson() {}

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        Instance instance = outcome.network().instance();
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            json.writeStringField("format", Cells.FORMAT);
            writeClaim(outcome.claim(), json);
            if (outcome.provenance().isPresent()) {
                writeRun(outcome.provenance().get(), json);
            }
            if (outcome.queries().isPresent()) {
                json.writeObjectFieldStart("queries");
                json.writeNumberField("eval", outcome.queries().get().evals());
                json.writeNumberField("cut", outcome.queries().get().cuts());
                json.writeEndObject();
            }
            List<String> colours = Palette.of(outcome);
            json.writeBooleanField("identicalValuations", instance.hasIdenticalValuations());
            JsonOutput.startRows(json, "shares");
            for (Allocation.Entry entry : outcome.allocation().entries()) {
                // An agent or edge that the instance lacks has no name to write; the report lists it as a violation.
                if (entry.agent() >= 0 && entry.agent() < instance.agentCount()) {
                    json.writeStartObject();
                    json.writeStringField(
                            "agent", instance.agents().get(entry.agent()).name());
                    json.writeStringField(Cells.COLOUR, colours.get(entry.agent()));
                    writeShare(entry.share(), instance.graph(), json);
                    writeLock(instance, entry.agent(), json);
                    if (entry.share().route().isPresent()) {
                        writeRoute(entry.share().route().get(), instance.graph(), json);
                    }
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
            json.writeFieldName("report");
            ReportJson.write(outcome, json);
            if (instance.graph().edgeCount() <= MOST_DESCRIBED_EDGES) {
                writeEnds(outcome.network().edges(), json);
            }
            json.writeEndObject();
        }
    }

    private static void writeClaim(Claim claim, JsonGenerator json) throws IOException {
        if (!claim.algorithm().isEmpty()) {
            json.writeStringField("algorithm", claim.algorithm());
        }
        if (!claim.method().isEmpty()) {
            json.writeStringField("method", claim.method());
        }
        json.writeStringField("arithmetic", claim.exact() ? "exact" : "double");
        json.writeArrayFieldStart("guarantees");
        for (Guarantee guarantee : claim.guarantees()) {
            json.writeString(guarantee.toString());
        }
        json.writeEndArray();
    }

    private static void writeRun(Provenance run, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("run");
        json.writeStringField("version", run.version());
        json.writeNumberField("seed", run.seed());
        json.writeStringField("epsilon", run.epsilon().toString());
        json.writeFieldName("effort");
        json.writeNumber(
                Rational.of(run.effort()).toBigDecimal(MathContext.DECIMAL128).toPlainString());
        json.writeBooleanField("improve", run.improve());
        json.writeObjectFieldStart("parameters");
        for (Map.Entry<String, String> parameter : run.parameters().entrySet()) {
            json.writeStringField(parameter.getKey(), parameter.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeRoute(Route route, Graph graph, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("route");
        for (Route.Step step : route.steps()) {
            if (step.edge() < graph.edgeCount()) {
                json.writeStartObject();
                json.writeStringField("edge", graph.edgeId(step.edge()));
                json.writeBooleanField("forward", step.forward());
                json.writeBooleanField("serves", step.serves());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void writeLock(Instance instance, int agent, JsonGenerator json) throws IOException {
        if (instance.plan().isFixed(agent)) {
            json.writeStringField(Cells.LOCKED, Cells.WHOLE_SHARE);
        } else if (!instance.plan().locked(agent).isEmpty()) {
            json.writeObjectFieldStart(Cells.LOCKED);
            writeShare(instance.plan().locked(agent), instance.graph(), json);
            json.writeEndObject();
        }
    }

    /** Ids are often row numbers, so this says what each stood for: its line's ends and middle, or else its vertices. */
    private static void writeEnds(EdgeDetails edges, JsonGenerator json) throws IOException {
        Graph graph = edges.graph();
        json.writeArrayFieldStart("ends");
        PrettyPrinter layout = json.getPrettyPrinter();
        json.setPrettyPrinter(null);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double[] line = edges.line(edge);
            json.writeStartArray();
            json.writeString(graph.edgeId(edge));
            if (line.length == 0) {
                json.writeString(graph.vertexId(graph.from(edge)));
                json.writeString(graph.vertexId(graph.to(edge)));
            }
            for (int at = 0; at < line.length; at++) {
                int point = at / 2;
                if (point == 0 || point == line.length / 4 || point == line.length / 2 - 1) {
                    json.writeNumber(line[at]);
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.setPrettyPrinter(layout);
    }

    static void writeShare(Share share, Graph graph, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("edges");
        // This list stays on one line anyway, and is most of the file.
        PrettyPrinter layout = json.getPrettyPrinter();
        json.setPrettyPrinter(null);
        byte[] digits = new byte[LONG_DIGITS];
        for (int at = 0; at < share.edgeCount() && share.edge(at) < graph.edgeCount(); at++) {
            writeId(share.edge(at), graph, digits, json);
        }
        json.setPrettyPrinter(layout);
        json.writeEndArray();
        json.writeArrayFieldStart("segments");
        for (Segment segment : share.segments()) {
            if (segment.edge() < graph.edgeCount()) {
                json.writeStartObject();
                JsonOutput.writeSegment(segment, graph, json);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    /** Digits need neither a string nor escaping. */
    private static void writeId(int edge, Graph graph, byte[] digits, JsonGenerator json) throws IOException {
        long number = graph.numericEdgeId(edge);
        if (number < 0) {
            json.writeString(graph.edgeId(edge));
        } else {
            json.writeRawUTF8String(digits, 0, NumberOutput.outputLong(number, digits, 0));
        }
    }
}
