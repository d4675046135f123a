package org.graphcake.io.internal.report.page;

import static java.util.stream.Collectors.joining;
import static org.graphcake.io.internal.report.page.Amounts.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Changes;
import org.graphcake.verify.Check;
import org.graphcake.verify.Envy;
import org.graphcake.verify.Figure;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Report;
import org.graphcake.verify.Violation;

/** The verifier's findings in plain words. Nothing here is escaped yet. */
final class Verdict {
    private static final int MOST_VIOLATIONS = 6;

    private final Outcome outcome;
    private final Instance instance;
    private final Report report;
    private final Amounts amounts;
    private final boolean chores;
    private final boolean weighted;

    Verdict(Outcome outcome, boolean miles) {
        this.outcome = outcome;
        amounts = new Amounts(outcome.network(), miles);
        instance = outcome.network().instance();
        report = outcome.report();
        chores = instance.plan().chores();
        weighted = instance.plan().options().contains(PlanOption.WEIGHTS);
    }

    String subtitle() {
        List<String> parts = new ArrayList<>();
        parts.add(Wording.counted(instance.agentCount(), "agent"));
        parts.add(Wording.counted(instance.graph().edgeCount(), "edge"));
        if (instance.hasIdenticalValuations()) {
            parts.add(named(instance.valuation(0).total(), instance.valuation(0)));
        }
        for (PlanOption option : instance.plan().options()) {
            parts.add(
                    option == PlanOption.BALANCE
                            ? report.balances().stream()
                                    .map(balance -> balance.measure().name())
                                    .collect(joining(", ", "balanced in ", ""))
                            : option.label());
        }
        return String.join(" · ", parts);
    }

    private String named(Rational value, Valuation measure) {
        return measure.name() + " " + amounts.of(value, measure);
    }

    /** Returns a ratio as the gap between the largest share and the smallest. */
    private static String gap(Figure ratio) {
        return ratio.exact()
                .map(exact -> exact.equals(Rational.ONE) ? "none" : percent(exact.subtract(Rational.ONE)))
                .orElse("infinite");
    }

    /** Returns a line for each measure, if there is a previous plan. */
    List<String> beforeAndAfter() {
        Report before = report.changes().flatMap(Changes::before).orElse(null);
        if (before == null) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        String own = instance.hasIdenticalValuations()
                ? "The gap in " + instance.valuation(0).name()
                : "The worst envy";
        lines.add(own + " was " + gap(before.ratio()) + ", and is now " + gap(report.ratio()) + ".");
        for (int at = 0; at < report.balances().size(); at++) {
            Balance now = report.balances().get(at);
            lines.add("The gap in " + now.measure().name() + " was "
                    + gap(before.balances().get(at).ratio()) + ", and is now " + gap(now.ratio()) + ".");
        }
        return lines;
    }

    List<String> violations() {
        List<String> listed = new ArrayList<>();
        report.violations().stream().limit(MOST_VIOLATIONS).forEach(violation -> listed.add(located(violation)));
        if (report.violationCount() > listed.size()) {
            listed.add("and " + Wording.counted(report.violationCount() - listed.size(), "more fault"));
        }
        return listed;
    }

    private String located(Violation violation) {
        return violation.message()
                + violation
                        .place()
                        .filter(place -> place.edge() < instance.graph().edgeCount())
                        .flatMap(place -> outcome.network().edges().name(place.edge()))
                        .map(street -> " (" + street + ")")
                        .orElse("");
    }

    List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        String fairness = report.worstEnvy().map(this::envy).orElseGet(this::noEnvy);
        paragraphs.add(
                report.passed()
                        ? fairness + aims()
                        : "As the shares stand: " + new Headline(outcome).fairness() + ". " + fairness + aims());
        Drawing.tellingBound(report).map(this::bound).ifPresent(paragraphs::add);
        if (report.isValid()) {
            paragraphs.add(validity());
        }
        Network network = outcome.network();
        int leftOut = network.leftOut().graph().edgeCount();
        if (leftOut > 0) {
            paragraphs.add("Unassigned, because no path leads there: " + Wording.counted(leftOut, "edge") + " ("
                    + named(network.leftOutValuation(0).total(), instance.valuation(0)) + ").");
        }
        boolean isBounded = false;
        for (Check check : report.checks()) {
            boolean declared = outcome.claim().guarantees().contains(check.guarantee());
            isBounded |= declared && check.guarantee().measure() != Measure.PIECES;
            paragraphs.add((declared ? "Guaranteed in advance: " : "Required: ")
                    + promise(check.guarantee())
                    + (check.held()
                            ? ". It held."
                            : ". It was missed: the figure is "
                                    + check.measured().rounded() + "."));
        }
        if (!isBounded) {
            paragraphs.add("These figures are measured on this allocation, and carry no worst-case bound.");
        }
        if (report.tolerance().signum() > 0) {
            paragraphs.add("Bounds on fairness were allowed a tolerance of "
                    + Figure.of(report.tolerance()).rounded() + ".");
        }
        return paragraphs;
    }

    /** Says how the plan meets its further measures, its tolerance and its cap. */
    private String aims() {
        StringBuilder text = new StringBuilder();
        for (Balance balance : report.balances()) {
            text.append(" In " + balance.measure().name() + ", the gap between largest and smallest is "
                    + gap(balance.ratio()) + ".");
        }
        if (instance.plan().tolerance().signum() > 0) {
            text.append((report.balances().isEmpty() ? " That is " : " The worst gap is ")
                    + (report.isFairEnough() ? "within" : "outside") + " the tolerance of "
                    + percent(instance.plan().tolerance()) + ".");
        }
        Rational cap = instance.plan().cap().orElse(null);
        if (cap != null) {
            int largest = 0;
            for (int agent = 1; agent < instance.agentCount(); agent++) {
                largest = report.worth(agent, agent).compareTo(report.worth(largest, largest)) > 0 ? agent : largest;
            }
            Valuation measure = instance.valuation(largest);
            text.append(" The cap is " + amounts.of(cap, measure) + ", and the largest share has "
                    + amounts.of(report.worth(largest, largest), measure) + ".");
        }
        return text.toString();
    }

    private String bound(LowerBound bound) {
        int forcing = Drawing.branchOf(report).edgeCount();
        return (bound.ratio().isInfinite()
                        ? "No division into connected shares gives everybody something."
                        : "No division into connected shares can do better than a ratio of " + bound.rounded()
                                + "; this one has " + report.ratio().rounded() + ".")
                + (forcing == 0
                        ? ""
                        : " The " + (forcing == 1 ? "edge" : "branch") + " marked yellow on the map forces that.");
    }

    private String noEnvy() {
        return (chores ? "No agent would find another's share less work" : "No agent values another's share more")
                + " than her own" + perWeight() + ", by exact arithmetic.";
    }

    private String envy(Envy worst) {
        if (instance.hasIdenticalValuations() && !weighted) {
            int largest = chores ? worst.agent() : worst.envied();
            int smallest = chores ? worst.envied() : worst.agent();
            Valuation measure = instance.valuation(0);
            return Markup.title(instance, largest) + " has the most (" + named(report.worth(0, largest), measure)
                    + "), and " + Markup.title(instance, smallest) + " the least ("
                    + amounts.of(report.worth(0, smallest), measure) + ").";
        }
        String agent = Markup.title(instance, worst.agent());
        String envied = Markup.title(instance, worst.envied()) + "'s share";
        long envious = IntStream.range(0, instance.agentCount())
                .filter(anyone -> report.envy(anyone).isPresent())
                .count();
        String count = envious == 1
                ? "One agent envies another: "
                : Wording.counted(envious, "agent") + " feel envy. At worst, ";
        if (worst.ratio().isInfinite()) {
            return count + agent + " envies " + envied
                    + (chores ? ", which would cost her nothing." : ", and her own is worth nothing to her.");
        }
        String excess = excess(worst.ratio().exact().orElseThrow());
        return count + agent
                + (chores
                        ? " finds that her share costs " + excess + envied
                        : " values " + envied + " " + excess + "her own")
                + perWeight() + ".";
    }

    private static String excess(Rational ratio) {
        return ratio.compareTo(Rational.of(2)) < 0
                ? percent(ratio.subtract(Rational.ONE)) + " more than "
                : Figure.of(ratio).rounded() + " times as much as ";
    }

    private String validity() {
        List<String> facts = new ArrayList<>();
        facts.add(
                outcome.network().leftOut().graph().edgeCount() > 0
                        ? "Every stretch of the connected network has one owner"
                        : "Every stretch has one owner");
        facts.add(
                report.pieces() <= 1
                        ? "every share is connected"
                        : "no share has more than " + report.pieces() + " pieces");
        if (instance.plan().options().contains(PlanOption.DEPOTS)) {
            facts.add("every depot lies in its agent's share");
        }
        if (instance.plan().wholeEdges()) {
            facts.add("shares end only at junctions");
        }
        if (instance.plan().options().contains(PlanOption.LOCKS)) {
            facts.add("what is locked is with its agent");
        }
        String last = facts.remove(facts.size() - 1);
        return String.join(", ", facts) + ", and " + last + ".";
    }

    private String promise(Guarantee guarantee) {
        Rational bound = guarantee.bound();
        String times = Figure.of(bound).rounded();
        return switch (guarantee.measure()) {
            case RATIO ->
                (chores
                                ? "nobody finds her share more than " + times + " times as costly as another"
                                : "nobody values another share at more than " + times + " times her own")
                        + perWeight();
            case ADDITIVE ->
                "nobody's envy exceeds " + percent(bound) + " of what the whole network "
                        + (chores ? "costs her" : "is worth to her") + perWeight();
            case PROPORTIONALITY ->
                chores
                        ? "nobody carries more than " + times + " times her proportional part"
                        : "nobody's proportional part is more than " + times + " times what she gets";
            case PIECES -> "no share has more than " + times + (bound.equals(Rational.ONE) ? " piece" : " pieces");
        };
    }

    String sharesCaption() {
        return (chores ? "What each share costs its holder." : "What each share is worth to its holder.")
                + (weighted ? " The tick is her due by weight." : " The tick is an equal part.")
                + (instance.plan().cap().isPresent() ? " The red one is the cap." : "");
    }

    String matrixCaption() {
        return "Each row is one agent's view: what " + (chores ? "each share would cost" : "each share is worth to")
                + " her, in per cent of the whole." + (weighted ? " Colours compare per unit of weight." : "");
    }

    private String perWeight() {
        return weighted ? ", per unit of weight" : "";
    }
}
