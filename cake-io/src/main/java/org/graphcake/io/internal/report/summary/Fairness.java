package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Finding.Rank.TECHNICAL;
import static org.graphcake.io.Phrases.counted;
import static org.graphcake.io.Phrases.grouped;
import static org.graphcake.io.internal.report.summary.Amounts.percent;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphcake.io.Phrases;
import org.graphcake.io.Summary.Tone;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Envy;
import org.graphcake.verify.Figure;

/** Says how even the shares are, and how they stand to the tolerance. {@link RouteFindings} does so for routes. */
class Fairness extends Topic {
    /** Where no tolerance was set, a ratio up to this is reported without alarm. */
    private static final Rational NEARLY_EVEN = Rational.of(101, 100);

    /** Whole edges alone leave a ratio this large, so only a larger one is blamed on locks or on further measures. */
    private static final Rational UNEXPLAINED = Rational.of(1001, 1000);

    private static final int MOST_LISTED = 3;

    Fairness(Findings findings) {
        super(findings);
    }

    boolean hasTolerance() {
        return plan.tolerance().signum() > 0;
    }

    Tone tone() {
        if (report.isFairEnough()) {
            return Tone.GOOD;
        }
        Figure worst = report.worstRatio();
        boolean isBest = worst.equals(report.ratio())
                && Drawing.tellingBound(report)
                        .filter(bound -> bound.isReachedBy(worst))
                        .isPresent();
        return !hasTolerance() && (isBest || worst.isAtMost(NEARLY_EVEN)) ? Tone.NEAR : Tone.MIXED;
    }

    String headline() {
        String line = mainLine();
        return Character.toUpperCase(line.charAt(0)) + line.substring(1);
    }

    /** Returns the line on the least even measure. */
    String mainLine() {
        String line = inOwnValues();
        for (Balance balance : report.balances()) {
            if (balance.ratio().equals(report.worstRatio()) && !balance.ratio().equals(report.ratio())) {
                line = spread(balance.ratio(), balance.measure());
            }
        }
        return line;
    }

    void add() {
        List<String> lines = new ArrayList<>(List.of(inOwnValues()));
        if (report.worstEnvy().isPresent()) {
            boolean isPlain = instance.hasIdenticalValuations() && !has(PlanOption.WEIGHTS);
            lines.add(isPlain ? extremes() : envy(report.worstEnvy().get()));
        }
        for (Balance balance : report.balances()) {
            lines.add(spread(balance.ratio(), balance.measure()));
        }
        addToleranceLine(lines);
        if (!report.isFairEnough() && !report.worstRatio().isAtMost(UNEXPLAINED)) {
            if (has(PlanOption.LOCKS)) {
                lines.add(amongTheUnlocked());
            }
            if (!outcome.claim().algorithm().isEmpty() && !report.balances().isEmpty()) {
                lines.add("no plan was found that evens every measure; this one has the lowest worst ratio found");
            }
        }
        add(LEAD, "Fairness", lines);
    }

    void addToleranceLine(List<String> lines) {
        if (hasTolerance()) {
            String tolerance =
                    "the tolerance of " + Phrases.exact(plan.tolerance().multiply(Rational.of(100))) + "%";
            String missed =
                    " is NOT met: the worst ratio is " + report.worstRatio().rounded();
            lines.add(report.isFairEnough() ? "within " + tolerance : tolerance + missed);
        }
    }

    private String inOwnValues() {
        if (instance.hasIdenticalValuations() && instance.agentCount() > 1) {
            return spread(report.ratio(), instance.valuation(0));
        }
        if (report.worstEnvy().isEmpty()) {
            return "nobody envies anybody" + perWeight();
        }
        if (report.ratio().isInfinite()) {
            return "an agent " + (plan.chores() ? "would find another's share no work" : "has nothing that she values");
        }
        String above = above(report.ratio());
        return "at worst, an agent puts "
                + (plan.chores() ? "her cost " + above + " another's" : "another share " + above + " her own")
                + perWeight();
    }

    private String spread(Figure ratio, Valuation measure) {
        String named = report.balances().isEmpty() ? "" : " in " + name(measure);
        if (ratio.isInfinite()) {
            return "a share has nothing" + named;
        }
        String gap = "the largest share is " + above(ratio) + " the smallest";
        return (ratio.isAtMost(Rational.ONE) ? "all shares are equal" : gap) + named + perWeight();
    }

    static String above(Figure ratio) {
        Rational exact = ratio.exact().orElseThrow();
        boolean isBelowTwice = exact.compareTo(Rational.of(2)) < 0;
        return isBelowTwice ? percent(exact.subtract(Rational.ONE)) + " above" : ratio.rounded() + " times";
    }

    private String extremes() {
        List<Rational> sizes = agents().stream().map(this::size).toList();
        return holders(Collections.max(sizes), "the most") + "; " + holders(Collections.min(sizes), "the least");
    }

    /** Names them as "A", "A and B", "A, B and C", or "A, B and 5 others". */
    private String holders(Rational size, String extreme) {
        List<Integer> tied =
                agents().stream().filter(agent -> size(agent).equals(size)).toList();
        int named = Math.min(tied.size(), MOST_LISTED) - 1;
        String first = String.join(", ", Lists.transform(tied.subList(0, named), this::title));
        String last = tied.size() > MOST_LISTED ? counted(tied.size() - named, "other") : title(tied.get(named));
        return (named == 0 ? last + " has " : first + " and " + last + " have ") + extreme + ", " + sizeText(size, 0);
    }

    private String envy(Envy worst) {
        long envious = agents().stream()
                .filter(agent -> report.envy(agent).isPresent())
                .count();
        Valuation valuation = instance.valuation(worst.agent());
        return (envious == 1 ? "" : grouped(envious) + " agents envy; at worst, ")
                + title(worst.agent()) + " envies " + title(worst.envied()) + " by "
                + amounts.of(worst.additive().multiply(valuation.total()), valuation)
                + (has(PlanOption.WEIGHTS) ? perWeight() : " (" + percent(worst.additive()) + " of the whole)");
    }

    /** A fixed share cannot follow the others when the work or the number of agents changes. */
    private String amongTheUnlocked() {
        List<Rational> sizes = agents().stream()
                .filter(agent -> !plan.isFixed(agent))
                .map(agent -> size(agent).divide(plan.weight(agent)))
                .toList();
        if (sizes.size() < 2
                || sizes.size() == instance.agentCount()
                || !instance.hasIdenticalValuations()
                || Collections.min(sizes).signum() == 0) {
            return "the locks limit what can be evened out";
        }
        Figure ratio = Figure.of(Collections.max(sizes).divide(Collections.min(sizes)));
        return "among the agents who are not locked, " + spread(ratio, instance.valuation(0));
    }

    /** Adds the paper's measures. A planner has a use for the ratio, the pieces and the border only. */
    void addMeasures() {
        String shape = "pieces " + grouped(report.pieces()) + ", border " + grouped(report.border());
        add(CONTEXT, "Measures", "ratio " + report.ratio().rounded() + ", " + shape);
        if (report.routes().isEmpty()) {
            String ofEnvy = "additive " + Phrases.rounded(report.additive()) + ", proportionality "
                    + report.proportionality().rounded();
            add(TECHNICAL, "Envy", List.of(report.worstEnvy().map(this::envy).orElse("none"), ofEnvy));
        }
    }
}
