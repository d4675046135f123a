package org.graphcake.io.internal.format.write;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.Claim;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;
import org.graphcake.model.Route;
import org.graphcake.model.Share;

/** Writes {@code cake-allocation/1}. */
public final class AllocationJson {
    /** On a country's network, the ends would make a file several times as large, and new colours take long to choose. */
    private static final int MOST_DESCRIBED_EDGES = 250_000;

    private AllocationJson() {}

    public static void write(Outcome outcome, OutputStream stream) throws IOException {
        Members.document(stream, out -> write(outcome, out));
    }

    private static void write(Outcome outcome, Members out) throws IOException {
        Network network = outcome.network();
        Instance instance = network.instance();
        Claim claim = outcome.claim();
        out.put("format", Cells.FORMAT);
        out.putIf(!claim.algorithm().isEmpty(), "algorithm", claim.algorithm());
        out.putIf(!claim.method().isEmpty(), "method", claim.method());
        out.put("arithmetic", claim.exact() ? "exact" : "double");
        out.put("guarantees", claim.guarantees());
        out.putIf(claim.objective() != Objective.RATIO, "objective", claim.objective());
        out.putIf(!claim.promises().isEmpty(), "promises", claim.promises());
        out.object("run", outcome.provenance(), run -> {
            BigDecimal effort = Rational.of(run.effort()).toBigDecimal(MathContext.DECIMAL128);
            out.put("version", run.version());
            out.put("seed", run.seed());
            out.put("epsilon", run.epsilon());
            out.put("effort", Members.number(effort.toPlainString()));
            out.put("improve", run.improve());
            out.put("parameters", run.parameters());
        });
        out.put("queries", outcome.queries().map(asked -> ImmutableMap.of("eval", asked.evals(), "cut", asked.cuts())));
        out.put("identicalValuations", instance.hasIdenticalValuations());
        boolean isDescribed = instance.graph().edgeCount() <= MOST_DESCRIBED_EDGES;
        // Colours that nobody wished for are chosen alike whenever the plan is drawn.
        boolean hasWishes = instance.plan().previous().isPresent()
                || instance.agents().stream()
                        .anyMatch(agent -> network.colour(agent.name()).isPresent());
        List<String> colours = isDescribed || hasWishes ? Palette.of(outcome) : List.of();
        // An agent whom the instance lacks has no name to write; the report lists her as a violation.
        Iterable<Allocation.Entry> shares = Iterables.filter(
                outcome.allocation().entries(), entry -> entry.agent() >= 0 && entry.agent() < instance.agentCount());
        out.objects("shares", shares, entry -> writeShare(entry, colours, instance, out));
        out.object("report", Optional.of(new ReportJson(outcome, out)), ReportJson::write);
        if (isDescribed && !instance.dividesVertices()) {
            out.put("ends", Members.list(instance.graph().edgeCount(), edge -> ends(network.edges(), edge)));
        }
    }

    private static void writeShare(Allocation.Entry entry, List<String> colours, Instance instance, Members out)
            throws IOException {
        Graph graph = instance.graph();
        Share locked = instance.plan().locked(entry.agent());
        out.put(Cells.AGENT, instance.agents().get(entry.agent()).name());
        out.put(Cells.COLOUR, colours.isEmpty() ? Optional.empty() : colours.get(entry.agent()));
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
    private static List<Object> ends(EdgeDetails edges, int edge) {
        Graph graph = edges.graph();
        String id = graph.edgeId(edge);
        double[] line = edges.line(edge);
        int middle = line.length / 4 * 2;
        int last = line.length - 2;
        if (line.length == 0) {
            return List.of(id, graph.vertexId(graph.from(edge)), graph.vertexId(graph.to(edge)));
        }
        return middle == last
                ? List.of(id, line[0], line[1], line[last], line[last + 1])
                : List.of(id, line[0], line[1], line[middle], line[middle + 1], line[last], line[last + 1]);
    }
}
