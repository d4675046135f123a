package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.report.page.Amounts.percent;

import org.graphcake.io.Outcome;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.model.Instance;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;

/** The verdict's first line, and its colour. Nothing here is escaped yet. */
final class Headline {
    /** Where no tolerance was set, a ratio up to this, or the best there is, is reported without alarm. */
    private static final Rational NEARLY_EVEN = Rational.of(101, 100);

    private final Instance instance;
    private final Report report;
    private final boolean chores;
    private final boolean weighted;

    Headline(Outcome outcome) {
        instance = outcome.network().instance();
        report = outcome.report();
        chores = instance.plan().chores();
        weighted = instance.plan().options().contains(PlanOption.WEIGHTS);
    }

    /** Returns the class that colours the verdict. */
    String tone() {
        if (!report.passed()) {
            return "bad";
        }
        if (report.isFairEnough()) {
            return "good";
        }
        boolean isBest = report.worstRatio().equals(report.ratio())
                && Drawing.tellingBound(report)
                        .filter(bound -> bound.isReachedBy(report.ratio()))
                        .isPresent();
        return !hasTolerance() && (isBest || report.worstRatio().isAtMost(NEARLY_EVEN)) ? "near" : "mixed";
    }

    private boolean hasTolerance() {
        return instance.plan().tolerance().signum() > 0;
    }

    String text() {
        if (!report.isValid()) {
            return "This allocation is not valid";
        }
        if (!report.passed()) {
            return "Valid, but a bound is missed";
        }
        return fairness();
    }

    /** Says how fair the shares are, valid or not. */
    String fairness() {
        for (Balance balance : report.balances()) {
            if (balance.ratio().equals(report.worstRatio()) && !balance.ratio().equals(report.ratio())) {
                return spread(balance.ratio()) + " in " + balance.measure().name();
            }
        }
        if (report.worstEnvy().isEmpty()) {
            return !instance.hasIdenticalValuations() || instance.agentCount() == 1
                    ? "Nobody envies anybody"
                    : weighted ? "The shares match their weights exactly" : "All shares are exactly equal";
        }
        if (instance.hasIdenticalValuations()) {
            return spread(report.ratio())
                    + (report.balances().isEmpty()
                            ? ""
                            : " in " + instance.valuation(0).name());
        }
        return report.ratio().isInfinite()
                ? chores ? "An agent would find another's share no work" : "An agent has nothing that she values"
                : chores
                        ? "At worst, an agent puts her cost " + above(report.ratio()) + " another's"
                        : "At worst, an agent puts another share " + above(report.ratio()) + " her own";
    }

    private String spread(Figure ratio) {
        return ratio.isInfinite()
                ? "A share has nothing"
                : (weighted ? "For its weight, the" : "The") + " largest share is " + above(ratio) + " the smallest";
    }

    private static String above(Figure ratio) {
        Rational exact = ratio.exact().orElseThrow();
        return exact.compareTo(Rational.of(2)) < 0
                ? percent(exact.subtract(Rational.ONE)) + " above"
                : ratio.rounded() + " times";
    }
}
