package org.graphcake.io.internal.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.io.Phrases;
import org.graphcake.model.Criterion;
import org.graphcake.model.Instance;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;

/** Each agent's share, as she values it. Of many agents it shows those with the least and the most. */
final class ShareTable {
    private static final int MOST_ROWS = 32;
    private static final int ROWS_AT_EACH_END = 5;

    private record Column(String heading, IntFunction<String> cell) {}

    private final Findings findings;
    private final Instance instance;
    private final Report report;

    ShareTable(Findings findings) {
        this.findings = findings;
        instance = findings.instance;
        report = findings.report;
    }

    List<List<String>> rows() {
        List<Column> columns = columns();
        List<Integer> agents = new ArrayList<>(
                IntStream.range(0, instance.agentCount()).boxed().toList());
        int hidden = agents.size() > MOST_ROWS ? agents.size() - 2 * ROWS_AT_EACH_END : 0;
        if (hidden > 0) {
            List<Rational> sizes = agents.stream().map(this::size).toList();
            agents.sort(Comparator.comparing(sizes::get));
            agents.subList(ROWS_AT_EACH_END, ROWS_AT_EACH_END + hidden).clear();
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::heading).toList());
        for (int agent : agents) {
            rows.add(columns.stream().map(column -> column.cell.apply(agent)).toList());
        }
        if (hidden > 0) {
            rows.add(1 + ROWS_AT_EACH_END, List.of("(" + Phrases.grouped(hidden) + " more)"));
        }
        return rows;
    }

    private Rational size(int agent) {
        return report.routes()
                .map(routes -> routes.load(agent))
                .orElse(report.value(agent, agent).divide(findings.plan.weight(agent)));
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("agent", findings.names::bare));
        if (findings.has(PlanOption.WEIGHTS)) {
            columns.add(new Column("weight", agent -> Phrases.exact(findings.plan.weight(agent))));
        }
        IntFunction<String> worth = agent -> amount(report.worth(agent, agent), instance.valuation(agent));
        if (report.routes().isPresent()) {
            RouteReport routes = report.routes().get();
            columns.add(new Column("route", agent -> cost(routes.of(agent).cost(), routes)));
            columns.add(
                    new Column("without service", agent -> cost(routes.of(agent).travel(), routes)));
            columns.add(new Column("streets", worth));
            columns.add(new Column(
                    "U-turns", agent -> Phrases.grouped(routes.of(agent).uTurns())));
        } else {
            columns.add(new Column(findings.plan.chores() ? "cost" : "share", worth));
            columns.add(new Column("per cent", agent -> Amounts.percentInColumn(report.value(agent, agent))));
        }
        if (report.criteria().contains(Criterion.MMS)) {
            columns.add(new Column(findings.plan.chores() ? "minimax" : "maximin", new Criteria(findings)::share));
        }
        for (Balance balance : report.balances()) {
            columns.add(new Column(
                    Names.shortened(balance.measure().name()),
                    agent -> amount(balance.totals().get(agent), balance.measure())));
        }
        if (report.pieces() > 1) {
            columns.add(new Column("pieces", agent -> Phrases.grouped(report.pieces(agent))));
        }
        // With one valuation all envy the same share, which tells a planner nothing.
        if (!findings.forPlanner || !instance.hasIdenticalValuations()) {
            columns.add(new Column("envies", this::envied));
        }
        return columns;
    }

    private String amount(Rational value, Valuation measure) {
        return findings.amounts.inColumn(value, measure.total().divide(Rational.of(instance.agentCount())), measure);
    }

    private String cost(Rational value, RouteReport routes) {
        return findings.amounts.inColumn(value, routes.load(routes.longest()), findings.measure(0));
    }

    private String envied(int agent) {
        return report.envy(agent)
                .map(envy -> findings.names.bare(envy.envied()) + " (ratio "
                        + envy.ratio().rounded() + ")")
                .orElse("");
    }
}
