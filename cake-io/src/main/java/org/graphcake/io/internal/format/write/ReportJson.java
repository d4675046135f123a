package org.graphcake.io.internal.format.write;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.model.Criterion;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Envy;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Scores;

/** Writes the verifier's findings. Exact figures are strings; the main ones stand as JSON numbers too. */
public final class ReportJson {
    private static final List<Measure> OF_FAIRNESS = List.of(Measure.RATIO, Measure.ADDITIVE, Measure.PROPORTIONALITY);

    private final Outcome outcome;
    private final Instance instance;
    private final Report report;
    private final Members out;

    ReportJson(Outcome outcome, Members out) {
        this.outcome = outcome;
        this.instance = outcome.network().instance();
        this.report = outcome.report();
        this.out = out;
    }

    public static void writeDocument(Outcome outcome, OutputStream stream) throws IOException {
        Members.document(stream, out -> new ReportJson(outcome, out).write());
    }

    void write() throws IOException {
        verdict();
        measures();
        out.object("routes", report.routes(), this::routes);
        plan();
        bounds();
        agents();
        Summary summary = outcome.summary();
        out.put("headline", summary.headline());
        out.objects("findings", summary.findings(), finding -> {
            out.put("topic", finding.topic());
            out.put("rank", finding.rank());
            out.put("lines", finding.lines());
        });
    }

    private void verdict() throws IOException {
        out.put("passed", report.passed());
        out.put("valid", report.isValid());
        out.put("violationCount", report.violationCount());
        out.objects("violations", report.violations(), violation -> {
            out.put("kind", violation.kind());
            out.put("agent", violation.agent().stream().mapToObj(this::name).findFirst());
            Optional<Segment> place = violation.place();
            if (place.isPresent() && place.get().edge() < instance.graph().edgeCount()) {
                out.segment(place.get(), instance.graph());
            }
            out.put("message", violation.message());
        });
    }

    private void measures() throws IOException {
        Map<String, Figure> figures = new LinkedHashMap<>();
        OF_FAIRNESS.forEach(measure -> figures.put(measure.label(), report.measure(measure)));
        out.putAll(figures);
        out.put("lowerBound", report.lowerBound().map(bound -> bound.ratio()));
        out.put("pieces", report.pieces());
        out.put("border", report.border());
        for (Criterion criterion : report.criteria()) {
            Figure figure = report.scores().figure(criterion);
            String name = criterion == Criterion.EF1_OUTER ? "ef1Outer" : criterion.label();
            figures.put(name, figure);
            out.put(
                    name,
                    switch (criterion) {
                        case EF1, EF1_OUTER -> figure.equals(Figure.of(Rational.ONE));
                        case LEXIMIN -> report.scores().leximin();
                        default -> figure;
                    });
        }
        out.put("mmsAtMost", maximin().map(Scores::mmsAtMost));
        out.put(
                "rounded",
                Maps.transformValues(
                        figures,
                        figure ->
                                Members.number(figure.exact().map(Rounding::of).orElse("null"))));
        out.put("unassignedEdges", outcome.network().leftOut().graph().edgeCount());
    }

    private Optional<Scores> maximin() {
        return Optional.of(report.scores()).filter(any -> report.criteria().contains(Criterion.MMS));
    }

    private void routes(RouteReport routes) throws IOException {
        Roads roads = instance.roads().orElseThrow();
        IntStream stranded = IntStream.range(0, instance.graph().edgeCount()).filter(roads::isStranded);
        out.put("unit", outcome.network().unit(roads.travel()).orElse(roads.timed() ? "s" : null));
        out.put("longest", routes.load(routes.longest()));
        out.put("shortest", routes.load(routes.shortest()));
        out.put("lowerBound", routes.lowerBound());
        totals(routes.total());
        out.put("cannotBeServed", stranded.mapToObj(instance.graph()::edgeId).toList());
    }

    private void totals(RouteReport.Totals totals) throws IOException {
        out.put("cost", totals.cost());
        out.put("travel", totals.travel());
        out.put("uTurns", totals.uTurns());
    }

    private void plan() throws IOException {
        out.putIf(instance.plan().tolerance().signum() > 0, "withinTolerance", report.isFairEnough());
        if (!report.balances().isEmpty()) {
            out.objects("balances", report.balances(), balance -> {
                out.put("measure", balance.measure().name());
                out.put("ratio", balance.ratio());
                out.put("totals", balance.totals());
            });
        }
        Valuation measure = instance.valuation(0);
        out.object("changes", report.changes(), changes -> {
            out.put("measure", measure.name());
            out.put("total", measure.total());
            out.put("moved", changes.moved(measure));
            out.put("added", changes.added(measure));
            out.putIf(report.routes().isEmpty(), "ratioBefore", changes.before().map(Report::ratio));
            out.objects("moves", changes.moves(), move -> {
                out.put("from", move.from().orElse(null));
                out.put("to", name(move.to()));
                out.put("worth", move.worth(measure));
            });
        });
    }

    private void bounds() throws IOException {
        out.put("tolerance", report.tolerance());
        out.objects("checks", report.checks(), check -> check(check.guarantee(), check.measured(), check.held()));
        if (!report.promiseChecks().isEmpty()) {
            out.objects(
                    "promiseChecks",
                    report.promiseChecks(),
                    check -> check(check.promise(), check.measured(), check.held()));
        }
        out.objects("implications", report.implications(), implication -> {
            out.put("premise", implication.premise());
            out.put("conclusion", implication.conclusion());
        });
    }

    private void check(Object bound, Figure measured, boolean held) throws IOException {
        out.putAll(ImmutableMap.of("bound", bound, "measured", measured, "held", held));
    }

    private void agents() throws IOException {
        ValueRows rows = new ValueRows(instance);
        List<Integer> agents = Members.upTo(instance.agentCount());
        out.objects("agents", agents, agent -> {
            out.put("agent", name(agent));
            out.put("worth", report.worth(agent, agent));
            out.put("value", report.value(agent, agent));
            out.put("pieces", report.pieces(agent));
            if (report.routes().isPresent()) {
                totals(report.routes().get().of(agent));
            }
            Optional<Scores.MaximinShare> share =
                    maximin().map(scores -> scores.maximinShares().get(agent));
            out.put("maximinShare", share.map(Scores.MaximinShare::low));
            out.put(
                    "maximinShareAtMost",
                    share.filter(known -> !known.isExact()).map(Scores.MaximinShare::high));
            out.put("row", rows.rowOf(agent));
            Optional<Envy> envy = report.envy(agent);
            out.put("envies", envy.map(Envy::envied).map(this::name));
            out.put("ratio", envy.map(Envy::ratio));
            out.put("additive", envy.map(Envy::additive));
        });
        out.rows(
                "values",
                Lists.transform(
                        rows.viewers(), viewer -> Lists.transform(agents, holder -> report.value(viewer, holder))));
    }

    private String name(int agent) {
        return instance.agents().get(agent).name();
    }
}
