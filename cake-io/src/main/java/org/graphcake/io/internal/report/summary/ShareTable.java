package org.graphcake.io.internal.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.graphcake.io.Phrases;
import org.graphcake.model.Criterion;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Envy;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Scores;

/** Each agent's share, as she values it. Of many agents it shows those with the least and the most. */
final class ShareTable extends Topic {
    private static final int MOST_ROWS = 32;
    private static final int ROWS_AT_EACH_END = 5;

    private final List<Integer> shown = new ArrayList<>(agents());
    private final List<List<String>> rows = new ArrayList<>();

    ShareTable(Findings findings) {
        super(findings);
    }

    List<List<String>> rows(boolean forPlanner) {
        int hidden = shown.size() > MOST_ROWS ? shown.size() - 2 * ROWS_AT_EACH_END : 0;
        if (hidden > 0) {
            List<Rational> loads = shown.stream().map(this::load).toList();
            shown.sort(Comparator.comparing(loads::get));
            shown.subList(ROWS_AT_EACH_END, ROWS_AT_EACH_END + hidden).clear();
        }
        while (rows.size() <= shown.size()) {
            rows.add(new ArrayList<>());
        }
        addColumns();
        // With one valuation all envy the same share, which tells a planner nothing.
        if (!forPlanner || !instance.hasIdenticalValuations()) {
            column("envies", agent -> report.envy(agent).map(this::envied).orElse(""));
        }
        if (hidden > 0) {
            rows.add(1 + ROWS_AT_EACH_END, List.of("(" + Phrases.grouped(hidden) + " more)"));
        }
        return rows;
    }

    private Rational load(int agent) {
        return report.routes()
                .map(routes -> routes.load(agent))
                .orElse(report.value(agent, agent).divide(plan.weight(agent)));
    }

    private void addColumns() {
        column("agent", this::name);
        if (has(PlanOption.WEIGHTS)) {
            column("weight", agent -> Phrases.exact(plan.weight(agent)));
        }
        IntFunction<String> worth = agent -> amount(report.worth(agent, agent), instance.valuation(agent));
        if (report.routes().isPresent()) {
            RouteReport routes = report.routes().get();
            Rational longest = routes.load(routes.longest());
            Valuation cost = instance.roads().orElseThrow().travel();
            column("route", agent -> amounts.inColumn(routes.of(agent).cost(), longest, cost));
            column("without service", agent -> amounts.inColumn(routes.of(agent).travel(), longest, cost));
            column("streets", worth);
            column("U-turns", agent -> Phrases.grouped(routes.of(agent).uTurns()));
        } else {
            column(plan.chores() ? "cost" : "share", worth);
            column("per cent", agent -> Amounts.percentInColumn(report.value(agent, agent)));
        }
        if (report.criteria().contains(Criterion.MMS)) {
            column(plan.chores() ? "minimax" : "maximin", this::maximinShare);
        }
        for (Balance balance : report.balances()) {
            column(name(balance.measure()), agent -> amount(balance.totals().get(agent), balance.measure()));
        }
        if (report.pieces() > 1) {
            column("pieces", agent -> Phrases.grouped(report.pieces(agent)));
        }
    }

    private void column(String heading, IntFunction<String> cell) {
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).add(row == 0 ? heading : cell.apply(shown.get(row - 1)));
        }
    }

    private String amount(Rational value, Valuation measure) {
        return amounts.inColumn(value, measure.total().divide(Rational.of(instance.agentCount())), measure);
    }

    /** Where the exact share is not known, returns the range that holds it. */
    private String maximinShare(int agent) {
        Scores.MaximinShare share = report.scores().maximinShares().get(agent);
        Valuation own = instance.valuation(agent);
        return amounts.of(share.low(), own) + (share.isExact() ? "" : " to " + amounts.of(share.high(), own));
    }

    private String envied(Envy envy) {
        return name(envy.envied()) + " (ratio " + envy.ratio().rounded() + ")";
    }
}
