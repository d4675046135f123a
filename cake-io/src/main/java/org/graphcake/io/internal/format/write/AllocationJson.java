package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.Claim;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Provenance;
import org.graphcake.model.Rational;
import org.graphcake.model.Route;
import org.graphcake.model.Share;

/** Writes {@code cake-allocation/1}. */
public final class AllocationJson {
    /** On a country's network, the ends would make a file several times as large, and new colours take long to choose. */
    private static final int MOST_DESCRIBED_EDGES = 250_000;

    private AllocationJson() {}

    public static void write(Outcome outcome, OutputStream stream) throws IOException {
        Instance instance = outcome.network().instance();
        Claim claim = outcome.claim();
        boolean isDescribed = instance.graph().edgeCount() <= MOST_DESCRIBED_EDGES;
        // Colours that nobody wished for are chosen alike whenever the plan is drawn.
        boolean hasWishes = instance.plan().previous().isPresent()
                || instance.agents().stream()
                        .anyMatch(
                                agent -> outcome.network().colour(agent.name()).isPresent());
        Optional<List<String>> colours =
                (isDescribed || hasWishes) ? Optional.of(Palette.of(outcome)) : Optional.empty();
        // An agent whom the instance lacks has no name to write; the report lists her as a violation.
        Iterable<Allocation.Entry> shares = Iterables.filter(
                outcome.allocation().entries(), entry -> entry.agent() >= 0 && entry.agent() < instance.agentCount());
        try (JsonGenerator json = JsonOutput.open(stream)) {
            Members out = new Members(json);
            json.writeStartObject();
            out.put("format", Cells.FORMAT);
            out.put("algorithm", Optional.of(claim.algorithm()).filter(name -> !name.isEmpty()));
            out.put("method", Optional.of(claim.method()).filter(name -> !name.isEmpty()));
            out.put("arithmetic", claim.exact() ? "exact" : "double");
            out.put("guarantees", claim.guarantees());
            out.put("objective", Optional.of(claim.objective()).filter(objective -> objective != Objective.RATIO));
            out.put("promises", Optional.of(claim.promises()).filter(promises -> !promises.isEmpty()));
            out.object("run", outcome.provenance(), run -> writeRun(run, out));
            out.object("queries", outcome.queries(), queries -> {
                out.put("eval", queries.evals());
                out.put("cut", queries.cuts());
            });
            out.put("identicalValuations", instance.hasIdenticalValuations());
            out.objects(
                    "shares",
                    shares,
                    entry -> writeShare(entry, colours.map(all -> all.get(entry.agent())), instance, out));
            json.writeFieldName("report");
            new ReportJson(outcome, out).write();
            if (isDescribed && !instance.dividesVertices()) {
                writeEnds(outcome.network().edges(), json);
            }
            json.writeEndObject();
        }
    }

    private static void writeRun(Provenance run, Members out) throws IOException {
        out.put("version", run.version());
        out.put("seed", run.seed());
        out.put("epsilon", run.epsilon());
        out.json().writeFieldName("effort");
        out.json()
                .writeNumber(Rational.of(run.effort())
                        .toBigDecimal(MathContext.DECIMAL128)
                        .toPlainString());
        out.put("improve", run.improve());
        out.object("parameters", Optional.of(run.parameters()), parameters -> {
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                out.put(parameter.getKey(), parameter.getValue());
            }
        });
    }

    private static void writeShare(Allocation.Entry entry, Optional<String> colour, Instance instance, Members out)
            throws IOException {
        Graph graph = instance.graph();
        Share locked = instance.plan().locked(entry.agent());
        out.put(Cells.AGENT, instance.agents().get(entry.agent()).name());
        out.put(Cells.COLOUR, colour);
        if (instance.dividesVertices()) {
            IntStream held = Arrays.stream(entry.share().vertices()).filter(vertex -> vertex < graph.vertexCount());
            out.put("vertices", held.mapToObj(graph::vertexId).toList());
        } else {
            out.share(entry.share(), graph);
        }
        if (instance.plan().isFixed(entry.agent())) {
            out.put(Cells.LOCKED, Cells.WHOLE_SHARE);
        } else if (!locked.isEmpty()) {
            out.object(Cells.LOCKED, Optional.of(locked), share -> out.share(share, graph));
        }
        if (entry.share().route().isPresent()) {
            List<Route.Step> steps = entry.share().route().get().steps();
            out.objects("route", Iterables.filter(steps, step -> step.edge() < graph.edgeCount()), step -> {
                out.put("edge", graph.edgeId(step.edge()));
                out.put("forward", step.forward());
                out.put("serves", step.serves());
            });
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
}
