package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graphcake.io.Phrases;
import org.graphcake.model.Criterion;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Scores;

/** Words maximin shares, EF1 and welfare, where the report has them. */
record Criteria(Findings findings) {
    private static final int MOST_LISTED = 8;

    private Scores scores() {
        return findings.report.scores();
    }

    private boolean has(Criterion criterion) {
        return findings.report.criteria().contains(criterion);
    }

    /** What was sought leads the summary. */
    void add() {
        Criterion sought = findings.outcome.claim().objective().criterion().orElse(null);
        boolean ofWelfare = sought != null && sought != Criterion.MMS && sought != Criterion.EF1;
        if (has(Criterion.MMS)) {
            findings.add(
                    sought == Criterion.MMS ? LEAD : CONTEXT,
                    findings.plan.chores() ? "Minimax" : "Maximin",
                    maximin());
        }
        if (has(Criterion.EF1)) {
            findings.add(
                    sought == Criterion.EF1 ? LEAD : CONTEXT,
                    "EF1",
                    "up to one item: " + holds(Criterion.EF1) + "; up to one outer item: "
                            + holds(Criterion.EF1_OUTER));
        }
        if (has(Criterion.LEXIMIN)) {
            List<Rational> values = scores().leximin();
            findings.add(
                    ofWelfare ? LEAD : CONTEXT,
                    findings.plan.chores() ? "Costs" : "Welfare",
                    "utilitarian " + scores().figure(Criterion.UTILITARIAN).rounded()
                            + (has(Criterion.NASH)
                                    ? "; nash "
                                            + scores().figure(Criterion.NASH).rounded()
                                    : "")
                            + "; leximin "
                            + values.stream()
                                    .limit(MOST_LISTED)
                                    .map(Phrases::rounded)
                                    .collect(Collectors.joining(", "))
                            + (values.size() > MOST_LISTED ? ", ..." : ""));
        }
    }

    private List<String> maximin() {
        Figure proved = scores().figure(Criterion.MMS);
        if (!proved.equals(scores().mmsAtMost())) {
            return List.of("mms is from " + proved.rounded() + " to "
                    + scores().mmsAtMost().rounded() + "; the exact shares were too costly to find");
        }
        return List.of("mms " + exact(proved) + ": "
                + (proved.isInfinite()
                        ? findings.plan.chores() ? "nobody has any cost" : "no maximin share is above 0"
                        : proved.compareTo(Figure.of(Rational.ONE)) < 0
                                ? "somebody does worse than her share"
                                : "everybody does as well as her share"));
    }

    private String holds(Criterion criterion) {
        Figure figure = scores().figure(criterion);
        return figure.equals(Figure.of(Rational.ONE)) ? "yes" : "no (" + figure.rounded() + ")";
    }

    /** Returns the agent's maximin share for a table, or the range that holds it. */
    String share(int agent) {
        Scores.MaximinShare share = scores().maximinShares().get(agent);
        Valuation valuation = findings.instance.valuation(agent);
        return findings.amounts.of(share.low(), valuation)
                + (share.isExact() ? "" : " to " + findings.amounts.of(share.high(), valuation));
    }

    /** Words the promises that were required, or else those that were declared. */
    List<String> checks(boolean required) {
        List<String> lines = new ArrayList<>();
        for (Scores.PromiseCheck check : findings.report.promiseChecks()) {
            Promise promise = check.promise();
            boolean isOpen = promise.criterion() == Criterion.MMS
                    && scores().mmsAtMost().compareTo(Figure.of(promise.least())) >= 0;
            if (check.required() == required) {
                lines.add(promise.toString().replace(">=", " >= ")
                        + (check.held()
                                ? " held"
                                : (isOpen ? " is NOT SHOWN: it is at least " : " MISSED: it is ")
                                        + exact(check.measured())));
            }
        }
        return lines;
    }

    private static String exact(Figure figure) {
        return figure.exact().map(Phrases::exact).orElse(figure.rounded());
    }
}
