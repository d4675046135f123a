package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Finding.Rank.TECHNICAL;
import static org.graphcake.io.internal.report.summary.Amounts.percent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.io.Phrases;
import org.graphcake.io.Summary.Tone;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Envy;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;

/** Says how even the shares are, and how they stand to the tolerance and the cap. */
final class Fairness implements Evenness {
    /** Where no tolerance was set, a ratio up to this is reported without alarm. */
    private static final Rational NEARLY_EVEN = Rational.of(101, 100);

    /** Whole edges alone leave a ratio this large, so only a larger one is blamed on locks or on further measures. */
    private static final Rational UNEXPLAINED = Rational.of(1001, 1000);

    private final Findings findings;
    private final Instance instance;
    private final Plan plan;
    private final Report report;
    private final List<Integer> agents;

    Fairness(Findings findings) {
        this.findings = findings;
        instance = findings.instance;
        plan = findings.plan;
        report = findings.report;
        agents = IntStream.range(0, instance.agentCount()).boxed().toList();
    }

    @Override
    public Tone tone() {
        if (report.isFairEnough()) {
            return Tone.GOOD;
        }
        boolean isBest = report.worstRatio().equals(report.ratio())
                && Drawing.tellingBound(report)
                        .filter(bound -> bound.isReachedBy(report.ratio()))
                        .isPresent();
        return !findings.hasTolerance() && (isBest || report.worstRatio().isAtMost(NEARLY_EVEN))
                ? Tone.NEAR
                : Tone.MIXED;
    }

    /** Returns the line on the least even measure, as a sentence. */
    @Override
    public String headline() {
        String line = inOwnValues();
        for (Balance balance : report.balances()) {
            if (balance.ratio().equals(report.worstRatio()) && !balance.ratio().equals(report.ratio())) {
                line = spread(balance.ratio(), balance.measure());
            }
        }
        return Character.toUpperCase(line.charAt(0)) + line.substring(1);
    }

    @Override
    public void add() {
        List<String> lines = new ArrayList<>(List.of(inOwnValues()));
        if (report.worstEnvy().isPresent()) {
            boolean isPlain = instance.hasIdenticalValuations() && !findings.has(PlanOption.WEIGHTS);
            lines.add(isPlain ? extremes() : envy(report.worstEnvy().get()));
        }
        for (Balance balance : report.balances()) {
            lines.add(spread(balance.ratio(), balance.measure()));
        }
        findings.toleranceLine().ifPresent(lines::add);
        if (!report.isFairEnough() && !report.worstRatio().isAtMost(UNEXPLAINED)) {
            if (findings.has(PlanOption.LOCKS)) {
                lines.add(amongTheUnlocked());
            }
            if (!findings.outcome.claim().algorithm().isEmpty()
                    && !report.balances().isEmpty()) {
                lines.add("no plan was found that evens every measure; this one has the lowest worst ratio found");
            }
        }
        findings.add(LEAD, "Fairness", lines);
    }

    private String inOwnValues() {
        if (instance.hasIdenticalValuations() && instance.agentCount() > 1) {
            return spread(report.ratio(), instance.valuation(0));
        }
        if (report.worstEnvy().isEmpty()) {
            return "nobody envies anybody" + findings.perWeight();
        }
        if (report.ratio().isInfinite()) {
            return plan.chores()
                    ? "an agent would find another's share no work"
                    : "an agent has nothing that she values";
        }
        String above = above(report.ratio());
        return "at worst, an agent puts "
                + (plan.chores() ? "her cost " + above + " another's" : "another share " + above + " her own")
                + findings.perWeight();
    }

    private String spread(Figure ratio, Valuation measure) {
        String named = report.balances().isEmpty() ? "" : " in " + Names.shortened(measure.name());
        if (ratio.isInfinite()) {
            return "a share has nothing" + named;
        }
        return (ratio.isAtMost(Rational.ONE)
                        ? "all shares are equal"
                        : "the largest share is " + above(ratio) + " the smallest")
                + named
                + findings.perWeight();
    }

    static String above(Figure ratio) {
        Rational exact = ratio.exact().orElseThrow();
        return exact.compareTo(Rational.of(2)) < 0
                ? percent(exact.subtract(Rational.ONE)) + " above"
                : ratio.rounded() + " times";
    }

    private String extremes() {
        List<Rational> sizes = agents.stream().map(this::own).toList();
        return holders(Collections.max(sizes), "the most") + "; " + holders(Collections.min(sizes), "the least");
    }

    private String holders(Rational size, String extreme) {
        List<Integer> tied =
                agents.stream().filter(agent -> own(agent).equals(size)).toList();
        return findings.names.agents(tied) + (tied.size() == 1 ? " has " : " have ") + extreme + ", "
                + findings.amounts.of(size, instance.valuation(0));
    }

    private String envy(Envy worst) {
        long envious =
                agents.stream().filter(agent -> report.envy(agent).isPresent()).count();
        Valuation valuation = instance.valuation(worst.agent());
        return (envious == 1 ? "" : Phrases.grouped(envious) + " agents envy; at worst, ")
                + findings.names.agent(worst.agent()) + " envies " + findings.names.agent(worst.envied()) + " by "
                + findings.amounts.of(worst.additive().multiply(valuation.total()), valuation)
                + (findings.has(PlanOption.WEIGHTS)
                        ? findings.perWeight()
                        : " (" + percent(worst.additive()) + " of the whole)");
    }

    /** A fixed share cannot follow the others when the work or the number of agents changes. */
    private String amongTheUnlocked() {
        List<Rational> sizes = agents.stream()
                .filter(agent -> !plan.isFixed(agent))
                .map(agent -> own(agent).divide(plan.weight(agent)))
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

    void addCap() {
        findings.outcome
                .minimumAgents()
                .ifPresent(minimum -> findings.add(
                        LEAD,
                        "Agents",
                        Phrases.grouped(report.agentCount()) + (report.agentCount() == 1 ? " is" : " are")
                                + " the fewest found; the arithmetic minimum is " + Phrases.grouped(minimum)));
        if (plan.cap().isPresent()) {
            int largest = Collections.max(agents, Comparator.comparing(findings::size));
            Valuation measure = findings.measure(largest);
            findings.add(
                    LEAD,
                    "Cap",
                    findings.amounts.of(plan.cap().get(), measure)
                            + (report.routes().isPresent() ? "; the longest route is " : "; the largest share is ")
                            + findings.amounts.of(findings.size(largest), measure));
        }
    }

    /** Adds the paper's measures. A planner has a use for the ratio, the pieces and the border only. */
    @Override
    public void addMeasures() {
        findings.add(
                CONTEXT,
                "Measures",
                "ratio " + report.ratio().rounded() + ", pieces " + Phrases.grouped(report.pieces()) + ", border "
                        + Phrases.grouped(report.border()));
        String ofEnvy = "additive " + Phrases.rounded(report.additive()) + ", proportionality "
                + report.proportionality().rounded();
        findings.add(
                TECHNICAL, "Envy", List.of(report.worstEnvy().map(this::envy).orElse("none"), ofEnvy));
    }

    private Rational own(int agent) {
        return report.worth(agent, agent);
    }
}
