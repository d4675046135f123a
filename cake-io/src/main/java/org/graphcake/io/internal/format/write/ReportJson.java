package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.graphcake.io.Finding;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Changes;
import org.graphcake.verify.Check;
import org.graphcake.verify.Envy;
import org.graphcake.verify.Implication;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Violation;

/** Writes the verifier's findings. Exact figures are strings; the main ones stand as JSON numbers too. */
public final class ReportJson {
    private final Network network;
    private final Instance instance;
    private final Report report;
    private final JsonGenerator json;

    private ReportJson(Network network, Report report, JsonGenerator json) {
        this.network = network;
        this.instance = network.instance();
        this.report = report;
        this.json = json;
    }

    public static void writeDocument(Outcome outcome, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            write(outcome, json);
        }
    }

    static void write(Outcome outcome, JsonGenerator json) throws IOException {
        Network network = outcome.network();
        Report report = outcome.report();
        ReportJson writer = new ReportJson(network, report, json);
        json.writeStartObject();
        writer.verdict();
        writer.measures();
        if (report.routes().isPresent()) {
            writer.routes(report.routes().get(), network.instance().roads().orElseThrow());
        }
        writer.plan();
        writer.bounds();
        writer.agents();
        writer.findings(outcome.summary());
        json.writeEndObject();
    }

    private void findings(Summary summary) throws IOException {
        json.writeStringField("headline", summary.headline());
        JsonOutput.startRows(json, "findings");
        for (Finding finding : summary.findings()) {
            json.writeStartObject();
            json.writeStringField("topic", finding.topic());
            json.writeStringField("rank", finding.rank().name().toLowerCase(Locale.ROOT));
            json.writeFieldName("lines");
            json.writeArray(
                    finding.lines().toArray(String[]::new), 0, finding.lines().size());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void verdict() throws IOException {
        json.writeBooleanField("passed", report.passed());
        json.writeBooleanField("valid", report.isValid());
        json.writeNumberField("violationCount", report.violationCount());
        JsonOutput.startRows(json, "violations");
        for (Violation violation : report.violations()) {
            json.writeStartObject();
            json.writeStringField(
                    "kind", violation.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            if (violation.agent().isPresent()) {
                agent("agent", violation.agent().getAsInt());
            }
            if (violation.place().isPresent()
                    && violation.place().get().edge() < instance.graph().edgeCount()) {
                JsonOutput.writeSegment(violation.place().get(), instance.graph(), json);
            }
            json.writeStringField("message", violation.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void measures() throws IOException {
        Measure[] ofFairness = {Measure.RATIO, Measure.ADDITIVE, Measure.PROPORTIONALITY};
        for (Measure measure : ofFairness) {
            json.writeStringField(measure.label(), report.measure(measure).toString());
        }
        if (report.lowerBound().isPresent()) {
            json.writeStringField(
                    "lowerBound", report.lowerBound().get().ratio().toString());
        }
        json.writeNumberField("pieces", report.pieces());
        json.writeNumberField("border", report.border());
        json.writeObjectFieldStart("rounded");
        for (Measure measure : ofFairness) {
            Optional<Rational> figure = report.measure(measure).exact();
            json.writeFieldName(measure.label());
            if (figure.isPresent()) {
                json.writeNumber(Rounding.of(figure.get()));
            } else {
                json.writeNull();
            }
        }
        json.writeEndObject();
        json.writeNumberField("unassignedEdges", network.leftOut().graph().edgeCount());
    }

    private void routes(RouteReport routes, Roads roads) throws IOException {
        json.writeObjectFieldStart("routes");
        json.writeStringField("unit", network.unit(roads.travel()).orElse(roads.timed() ? "s" : null));
        json.writeStringField("longest", routes.load(routes.longest()).toString());
        json.writeStringField("shortest", routes.load(routes.shortest()).toString());
        json.writeStringField("lowerBound", routes.lowerBound().toString());
        totals(routes.total());
        json.writeArrayFieldStart("cannotBeServed");
        for (int edge = 0; edge < instance.graph().edgeCount(); edge++) {
            if (roads.isStranded(edge)) {
                json.writeString(instance.graph().edgeId(edge));
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void totals(RouteReport.Totals totals) throws IOException {
        json.writeStringField("cost", totals.cost().toString());
        json.writeStringField("travel", totals.travel().toString());
        json.writeNumberField("uTurns", totals.uTurns());
    }

    private void plan() throws IOException {
        if (instance.plan().tolerance().signum() > 0) {
            json.writeBooleanField("withinTolerance", report.isFairEnough());
        }
        if (!report.balances().isEmpty()) {
            JsonOutput.startRows(json, "balances");
            for (Balance balance : report.balances()) {
                json.writeStartObject();
                json.writeStringField("measure", balance.measure().name());
                json.writeStringField("ratio", balance.ratio().toString());
                json.writeArrayFieldStart("totals");
                for (Rational total : balance.totals()) {
                    json.writeString(total.toString());
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (report.changes().isPresent()) {
            changes(report.changes().get(), instance.valuation(0));
        }
    }

    private void changes(Changes changes, Valuation measure) throws IOException {
        json.writeObjectFieldStart("changes");
        json.writeStringField("measure", measure.name());
        json.writeStringField("total", measure.total().toString());
        json.writeStringField("moved", changes.moved(measure).toString());
        json.writeStringField("added", changes.added(measure).toString());
        if (changes.before().isPresent() && report.routes().isEmpty()) {
            json.writeStringField("ratioBefore", changes.before().get().ratio().toString());
        }
        JsonOutput.startRows(json, "moves");
        for (Changes.Move move : changes.moves()) {
            json.writeStartObject();
            json.writeStringField("from", move.from().orElse(null));
            agent("to", move.to());
            json.writeStringField("worth", move.worth(measure).toString());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void bounds() throws IOException {
        json.writeStringField("tolerance", report.tolerance().toString());
        JsonOutput.startRows(json, "checks");
        for (Check check : report.checks()) {
            json.writeStartObject();
            json.writeStringField("bound", check.guarantee().toString());
            json.writeStringField("measured", check.measured().toString());
            json.writeBooleanField("held", check.held());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonOutput.startRows(json, "implications");
        for (Implication implication : report.implications()) {
            json.writeStartObject();
            json.writeStringField("premise", implication.premise().toString());
            json.writeStringField("conclusion", implication.conclusion().toString());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void agents() throws IOException {
        ValueRows rows = new ValueRows(instance);
        JsonOutput.startRows(json, "agents");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            json.writeStartObject();
            agent("agent", agent);
            json.writeStringField("worth", report.worth(agent, agent).toString());
            json.writeStringField("value", report.value(agent, agent).toString());
            json.writeNumberField("pieces", report.pieces(agent));
            if (report.routes().isPresent()) {
                totals(report.routes().get().of(agent));
            }
            json.writeNumberField("row", rows.rowOf(agent));
            Optional<Envy> envy = report.envy(agent);
            if (envy.isPresent()) {
                agent("envies", envy.get().envied());
                json.writeStringField("ratio", envy.get().ratio().toString());
                json.writeStringField("additive", envy.get().additive().toString());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonOutput.startRows(json, "values");
        for (int viewer : rows.viewers()) {
            json.writeStartArray();
            for (int holder = 0; holder < instance.agentCount(); holder++) {
                json.writeString(report.value(viewer, holder).toString());
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void agent(String member, int agent) throws IOException {
        json.writeStringField(member, instance.agents().get(agent).name());
    }
}
