package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import org.graphcake.io.Phrases;
import org.graphcake.model.Criterion;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;

/** Words maximin shares, EF1 and welfare, where the report has them. */
final class Criteria extends Topic {
    private static final int MOST_LISTED = 8;

    Criteria(Findings findings) {
        super(findings);
    }

    /** What was sought leads the summary. */
    void add() {
        Criterion sought = outcome.claim().objective().criterion().orElse(null);
        Set<Criterion> criteria = report.criteria();
        if (criteria.contains(Criterion.MMS)) {
            add(sought == Criterion.MMS ? LEAD : CONTEXT, plan.chores() ? "Minimax" : "Maximin", maximin());
        }
        if (criteria.contains(Criterion.EF1)) {
            String outer = "; up to one outer item: " + holds(Criterion.EF1_OUTER);
            add(sought == Criterion.EF1 ? LEAD : CONTEXT, "EF1", "up to one item: " + holds(Criterion.EF1) + outer);
        }
        if (criteria.contains(Criterion.LEXIMIN)) {
            boolean isSought = sought != null && sought != Criterion.MMS && sought != Criterion.EF1;
            add(isSought ? LEAD : CONTEXT, plan.chores() ? "Costs" : "Welfare", welfare());
        }
    }

    private String maximin() {
        Figure proved = figure(Criterion.MMS);
        Figure most = report.scores().mmsAtMost();
        if (!proved.equals(most)) {
            return "mms is from " + proved.rounded() + " to " + most.rounded()
                    + "; the exact shares were too costly to find";
        }
        String mms = "mms " + exact(proved) + ": ";
        if (proved.isInfinite()) {
            return mms + (plan.chores() ? "nobody has any cost" : "no maximin share is above 0");
        }
        boolean isMet = proved.compareTo(Figure.of(Rational.ONE)) >= 0;
        return mms + (isMet ? "everybody does as well as her share" : "somebody does worse than her share");
    }

    private String holds(Criterion criterion) {
        Figure figure = figure(criterion);
        return figure.equals(Figure.of(Rational.ONE)) ? "yes" : "no (" + figure.rounded() + ")";
    }

    private String welfare() {
        List<String> values = Lists.transform(report.scores().leximin(), Phrases::rounded);
        return "utilitarian " + figure(Criterion.UTILITARIAN).rounded()
                + (report.criteria().contains(Criterion.NASH)
                        ? "; nash " + figure(Criterion.NASH).rounded()
                        : "")
                + "; leximin " + String.join(", ", Iterables.limit(values, MOST_LISTED))
                + (values.size() > MOST_LISTED ? ", ..." : "");
    }

    private Figure figure(Criterion criterion) {
        return report.scores().figure(criterion);
    }
}
