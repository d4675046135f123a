package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphcake.io.Phrases;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.model.Instance;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Violation;

/** Says what is wrong with a plan and what it leaves out, by street where the streets have names, and gives the verdict. */
final class Validity {
    private static final int LISTED_STREETS = 6;

    private final Findings findings;
    private final Instance instance;
    private final Report report;
    private final Amounts amounts;
    private final int leftOut;

    Validity(Findings findings) {
        this.findings = findings;
        instance = findings.instance;
        report = findings.report;
        amounts = findings.amounts;
        leftOut = findings.network.leftOut().graph().edgeCount();
    }

    void addFaults() {
        List<Violation> listed = new ArrayList<>(report.violations());
        long unlisted = report.violationCount() - listed.size();
        if (listed.stream().anyMatch(Validity::isUnowned) && !instance.dividesVertices()) {
            List<Stretch> gaps = new Stretches(findings.outcome).of(Stretch.UNOWNED);
            // Totalled, since zones drawn elsewhere often leave hundreds.
            List<String> streets = byStreet(gaps);
            findings.add(LEAD, "No owner", streets);
            if (streets.size() > 1) {
                listed.removeIf(Validity::isUnowned);
                unlisted = report.violationCount() - listed.size() - gaps.size();
            }
        }
        List<String> lines = new ArrayList<>(listed.stream().map(this::worded).toList());
        if (unlisted > 0) {
            lines.add("and " + Phrases.grouped(unlisted) + " more; only the first " + Report.LISTED_PER_KIND
                    + " of each kind are listed");
        }
        findings.add(LEAD, "Violations", lines);
    }

    private static boolean isUnowned(Violation violation) {
        return violation.kind() == Violation.Kind.GAP && violation.agent().isEmpty();
    }

    /** Returns a line with the total of these stretches, and one with their streets if any has a name. */
    List<String> byStreet(List<Stretch> gaps) {
        Valuation measure = instance.valuation(0);
        RationalSum total = new RationalSum();
        Map<String, Rational> byStreet = new LinkedHashMap<>();
        for (Stretch gap : gaps) {
            total.add(gap.value());
            gap.street().ifPresent(street -> byStreet.merge(street, gap.value(), Rational::add));
        }
        long edges = gaps.stream().mapToInt(Stretch::edge).distinct().count();
        List<String> lines = new ArrayList<>();
        lines.add(amounts.withPercent(total.total(), measure) + " on " + Phrases.counted(edges, "edge"));
        if (!byStreet.isEmpty()) {
            int others = byStreet.size() - LISTED_STREETS;
            long unnamed = gaps.stream().filter(gap -> gap.street().isEmpty()).count();
            lines.add(byStreet.entrySet().stream()
                            .sorted(Map.Entry.<String, Rational>comparingByValue()
                                    .reversed())
                            .limit(LISTED_STREETS)
                            .map(street -> street.getKey() + " " + amounts.of(street.getValue(), measure))
                            .collect(Collectors.joining(", "))
                    + (others > 0 ? ", and " + Phrases.counted(others, "more street") : "")
                    + (unnamed > 0 ? "; " + Phrases.grouped(unnamed) + " without a name" : ""));
        }
        return lines;
    }

    /** The verifier knows neither streets nor units, so they are put in here. */
    private String worded(Violation violation) {
        if (violation.kind() == Violation.Kind.OVER_CAP) {
            int agent = violation.agent().orElseThrow();
            Rational cap = findings.plan.cap().orElseThrow();
            Valuation measure = findings.measure(agent);
            return findings.names.agent(agent) + " is "
                    + amounts.of(findings.size(agent).subtract(cap), measure) + " above the cap of "
                    + amounts.of(cap, measure);
        }
        Names names = findings.names;
        return violation
                .place()
                .filter(place -> place.edge() < instance.graph().edgeCount())
                .map(place -> violation.message().replace(names.edgeId(place.edge()), names.edge(place.edge())))
                .orElse(violation.message());
    }

    void addVerdict() {
        if (leftOut > 0) {
            Valuation measure = instance.valuation(0);
            Rational lost = findings.network.leftOutValuation(0).total();
            findings.add(
                    LEAD,
                    "Left out",
                    Phrases.counted(leftOut, "edge") + " not connected to the rest, worth " + amounts.of(lost, measure)
                            + (instance.hasIdenticalValuations() ? "" : " to " + findings.names.agent(0)) + " ("
                            + Amounts.percent(lost.divide(lost.add(measure.total()))) + " of the input)");
        }
        if (!report.isValid()) {
            findings.add(CONTEXT, "Verdict", "INVALID: " + Phrases.counted(report.violationCount(), "violation"));
        } else if (!report.passed()) {
            findings.add(CONTEXT, "Verdict", "FAILED: the allocation is valid, but misses a bound");
        } else {
            findings.add(CONTEXT, "Verdict", "valid: " + String.join(", ", kept()) + "; checked in exact arithmetic");
        }
    }

    private List<String> kept() {
        List<String> rules = new ArrayList<>();
        if (report.routes().isPresent()) {
            rules.add("closed routes, every step and turn legal, no service missed or repeated");
        } else {
            rules.add(leftOut > 0 ? "the connected part is covered" : "full cover");
            rules.add("no overlap");
        }
        rules.add(report.pieces() <= 1 ? "connected shares" : "at most " + report.pieces() + " pieces a share");
        if (findings.has(PlanOption.DEPOTS)) {
            rules.add("depots reached");
        }
        if (findings.has(PlanOption.WHOLE_EDGES)) {
            rules.add("whole edges");
        }
        if (findings.has(PlanOption.LOCKS)) {
            rules.add("locks kept");
        }
        return rules;
    }
}
