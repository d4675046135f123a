package org.graphcake.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.Claim;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Check;
import org.graphcake.verify.Envy;
import org.graphcake.verify.Implication;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Report;
import org.graphcake.verify.Violation;

/** What {@code divide} and {@code verify} print: the shares, then the verifier's findings under short headings. */
final class Summary {
    private final Network network;
    private final Instance instance;
    private final Report report;
    private final boolean searched;
    private final int guaranteed;
    private final TextTable facts = new TextTable("ll");

    /** The report's first bounds are the claim's guarantees; the user required any others. */
    Summary(Outcome outcome) {
        Claim claim = outcome.claim();
        this.network = outcome.network();
        this.instance = network.instance();
        this.report = outcome.report();
        this.searched = !claim.algorithm().isEmpty();
        this.guaranteed = claim.guarantees().size();
        addNetwork();
        if (!claim.algorithm().isEmpty()) {
            boolean plain = claim.method().isEmpty() || claim.method().equals(claim.algorithm());
            facts.add("Algorithm", claim.algorithm() + (plain ? "" : "; method: " + claim.method()));
        }
        outcome.queries()
                .ifPresent(asked -> facts.add(
                        "Queries",
                        Phrases.grouped(asked.evals() + asked.cuts()) + " (" + Phrases.grouped(asked.evals())
                                + " EVAL, " + Phrases.grouped(asked.cuts()) + " CUT)"));
        outcome.minimumAgents()
                .ifPresent(minimum -> facts.add(
                        "Agents",
                        Phrases.grouped(report.agentCount()) + " are the fewest found; the arithmetic minimum is "
                                + Phrases.grouped(minimum)));
        outcome.edit().ifPresent(edit -> withEdit(edit.moved(), edit.before()));
    }

    /** Says what moving so many rows by hand did, given the report from before. */
    void withEdit(int moved, Report before) {
        facts.add(
                "Edited",
                Phrases.counted(moved, "row") + " changed hands: ratio "
                        + before.ratio().rounded() + " -> " + report.ratio().rounded() + ", border "
                        + Phrases.grouped(before.border()) + " -> " + Phrases.grouped(report.border()));
        int listed = 0;
        for (int agent = 0; agent < instance.agentCount() && listed < Report.LISTED_PER_KIND; agent++) {
            Rational change = report.worth(agent, agent).subtract(before.worth(agent, agent));
            if (change.signum() != 0 || report.pieces(agent) != before.pieces(agent)) {
                String amount = Phrases.amount(
                        change.max(change.negate()), network.unit(agent).orElse(""));
                String pieces = report.pieces(agent) == before.pieces(agent)
                        ? ""
                        : " and goes from " + Phrases.counted(before.pieces(agent), "piece") + " to "
                                + report.pieces(agent);
                facts.add("", name(agent) + (change.signum() < 0 ? " loses " : " gains ") + amount + pieces);
                listed++;
            }
        }
    }

    void print(Console console) {
        new PlanFacts(network, report, searched).addTo(facts);
        facts.add("Envy", envy());
        facts.add(
                "Measures",
                "ratio " + report.ratio().rounded() + ", additive " + Phrases.rounded(report.additive())
                        + ", proportionality " + report.proportionality().rounded() + ", pieces "
                        + Phrases.grouped(report.pieces())
                        + ", border " + Phrases.grouped(report.border()));
        report.lowerBound().ifPresent(this::addLowerBound);
        addBounds();
        List<String> violations = new ArrayList<>();
        for (Violation violation : report.violations()) {
            violations.add(violation.message());
        }
        if (report.violationCount() > violations.size()) {
            violations.add("and " + Phrases.grouped(report.violationCount() - violations.size())
                    + " more; only the first " + Report.LISTED_PER_KIND + " of each kind are listed");
        }
        addAll("Violations", violations);
        facts.add("Verdict", verdict());
        ShareTable.print(network, report, console);
        console.print("");
        facts.print(console);
    }

    private void addNetwork() {
        StringBuilder text = new StringBuilder(Phrases.counted(instance.graph().edgeCount(), "edge"));
        String unit = network.unit(0).orElse("");
        Rational total = instance.valuation(0).total();
        if (instance.hasIdenticalValuations()) {
            text.append(", " + Phrases.amount(total, instance.valuation(0), network) + " in all");
        }
        text.append("; " + Phrases.counted(instance.agentCount(), "agent"));
        for (PlanOption option : instance.plan().options()) {
            text.append(", " + option.label());
        }
        facts.add("Network", text.toString());
        int edges = network.leftOut().graph().edgeCount();
        if (edges > 0) {
            Rational lost = network.leftOutValuation(0).total();
            String whose = instance.hasIdenticalValuations() ? "" : " to " + name(0);
            facts.add(
                    "Left out",
                    Phrases.counted(edges, "edge") + " not connected to the rest, worth " + Phrases.amount(lost, unit)
                            + whose + " (" + Phrases.percent(lost.divide(lost.add(total))) + " of the input)");
        }
    }

    private String envy() {
        if (report.worstEnvy().isEmpty()) {
            return "none";
        }
        int envious = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            envious += report.envy(agent).isPresent() ? 1 : 0;
        }
        Envy worst = report.worstEnvy().get();
        Rational gap =
                worst.additive().multiply(instance.valuation(worst.agent()).total());
        String measure = instance.plan().options().contains(PlanOption.WEIGHTS)
                ? " per unit of weight"
                : " (" + Phrases.percent(worst.additive()) + " of the whole)";
        return (envious == 1 ? "" : Phrases.grouped(envious) + " agents envy; at worst, ") + name(worst.agent())
                + " envies " + name(worst.envied()) + " by "
                + Phrases.amount(gap, network.unit(worst.agent()).orElse("")) + measure;
    }

    /** Says how much of the envy the network forces. Shares in pieces are not held to the bound. */
    private void addLowerBound(LowerBound bound) {
        boolean isReached = bound.ratio().equals(report.ratio());
        boolean isTelling = isReached
                ? !bound.ratio().isAtMost(Rational.ONE)
                : !bound.rounded().equals("1");
        if (!report.isValid() || report.pieces() > 1 || !isTelling) {
            return;
        }
        facts.add(
                "Best",
                isReached
                        ? "no division can do better than this one"
                        : "no division can do better than " + bound.rounded() + "; this one has "
                                + report.ratio().rounded());
        Share branch = bound.branch();
        if (!branch.isEmpty()) {
            int largest = branch.edge(0);
            for (int edge : branch.edges()) {
                Valuation valuation = instance.valuation(0);
                largest = valuation.value(edge).compareTo(valuation.value(largest)) > 0 ? edge : largest;
            }
            String edge = "edge '" + instance.graph().edgeId(largest) + "'";
            facts.add(
                    "",
                    "it is forced by "
                            + (branch.edgeCount() == 1
                                    ? edge
                                    : Phrases.counted(branch.edgeCount(), "edge") + ", the largest of them " + edge));
        }
    }

    private void addBounds() {
        List<String> outcomes = new ArrayList<>();
        for (Check check : report.checks()) {
            outcomes.add(Phrases.bound(check.guarantee())
                    + (check.held() ? " held" : " MISSED: it is " + Phrases.exact(check.measured())));
        }
        if (guaranteed == 0) {
            facts.add("Guarantee", "none declared: these figures are measured, and carry no worst-case bound");
        }
        addAll("Guarantee", outcomes.subList(0, guaranteed));
        addAll("Required", outcomes.subList(guaranteed, outcomes.size()));
        List<Guarantee> implied = implied();
        if (!implied.isEmpty()) {
            facts.add("Implied", Phrases.bounds(implied) + " (Proposition 1)");
        }
        if (report.tolerance().signum() > 0) {
            facts.add(
                    "Tolerance",
                    Phrases.exact(report.tolerance()) + " on the bounds of fairness, for a run in doubles");
        }
    }

    /** Returns the implied bounds that say more than a stated one, the best for each measure. */
    private List<Guarantee> implied() {
        Map<Measure, Guarantee> best = new EnumMap<>(Measure.class);
        for (Implication implication : report.implications()) {
            Guarantee known = best.get(implication.conclusion().measure());
            if (known == null || implication.conclusion().bound().compareTo(known.bound()) < 0) {
                best.put(implication.conclusion().measure(), implication.conclusion());
            }
        }
        for (Check check : report.checks()) {
            Guarantee implied = best.get(check.guarantee().measure());
            if (implied != null && check.guarantee().bound().compareTo(implied.bound()) <= 0) {
                best.remove(implied.measure());
            }
        }
        return List.copyOf(best.values());
    }

    private String verdict() {
        if (!report.isValid()) {
            return "INVALID: " + Phrases.counted(report.violationCount(), "violation");
        }
        if (!report.passed()) {
            return "FAILED: the allocation is valid, but misses a bound";
        }
        return "valid: full cover, no overlap, "
                + (report.pieces() == 1 ? "connected shares" : "at most " + report.pieces() + " pieces a share")
                + "; checked in exact arithmetic";
    }

    private void addAll(String heading, List<String> lines) {
        for (int at = 0; at < lines.size(); at++) {
            facts.add(at == 0 ? heading : "", lines.get(at));
        }
    }

    private String name(int agent) {
        return "'" + ShareTable.name(instance, agent) + "'";
    }
}
