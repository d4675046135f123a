package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Phrases.counted;
import static org.graphcake.io.Phrases.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.io.Phrases;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Violation;

/** Says what is wrong with a plan and what it leaves out, by street where the streets have names, and gives the verdict. */
final class Validity extends Topic {
    private static final int LISTED_STREETS = 6;

    Validity(Findings findings) {
        super(findings);
    }

    void addFaults() {
        List<Violation> listed = new ArrayList<>(report.violations());
        long unlisted = report.violationCount() - listed.size();
        if (listed.stream().anyMatch(Validity::isUnowned) && !instance.dividesVertices()) {
            List<Stretch> gaps = new Stretches(outcome).of(Stretch.UNOWNED);
            // Totalled, since zones drawn elsewhere often leave hundreds.
            List<String> streets = byStreet(gaps, "");
            add(LEAD, "No owner", streets);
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
        add(LEAD, "Violations", lines);
    }

    private static boolean isUnowned(Violation violation) {
        return violation.kind() == Violation.Kind.GAP && violation.agent().isEmpty();
    }

    void addStranded() {
        List<Stretch> stranded = IntStream.range(0, instance.graph().edgeCount())
                .filter(instance.roads().orElseThrow()::isStranded)
                .mapToObj(edge -> new Stretch(network, 0, Segment.whole(edge)))
                .toList();
        if (!stranded.isEmpty()) {
            add(LEAD, "Unassigned", byStreet(stranded, ", which no route can legally reach and leave again"));
        }
    }

    /** Returns a line with the total of these stretches and a remark, and one with their streets if any has a name. */
    private List<String> byStreet(List<Stretch> gaps, String remark) {
        Valuation measure = instance.valuation(0);
        RationalSum total = new RationalSum();
        Map<String, Rational> byStreet = new LinkedHashMap<>();
        for (Stretch gap : gaps) {
            total.add(gap.value());
            gap.street().ifPresent(street -> byStreet.merge(street, gap.value(), Rational::add));
        }
        long edges = gaps.stream().mapToInt(Stretch::edge).distinct().count();
        String inAll = amounts.withPercent(total.total(), measure) + " on " + counted(edges, "edge") + remark;
        String largest = byStreet.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(LISTED_STREETS)
                .map(street -> street.getKey() + " " + amounts.of(street.getValue(), measure))
                .collect(Collectors.joining(", "));
        int others = byStreet.size() - LISTED_STREETS;
        long unnamed = gaps.stream().filter(gap -> gap.street().isEmpty()).count();
        String rest = (others > 0 ? ", and " + counted(others, "more street") : "")
                + (unnamed > 0 ? "; " + grouped(unnamed) + " without a name" : "");
        return byStreet.isEmpty() ? List.of(inAll) : List.of(inAll, largest + rest);
    }

    /** The verifier knows neither streets nor units, so they are put in here. */
    private String worded(Violation violation) {
        if (violation.kind() == Violation.Kind.OVER_CAP) {
            int agent = violation.agent().orElseThrow();
            Rational cap = plan.cap().orElseThrow();
            return title(agent) + " is " + sizeText(size(agent).subtract(cap), agent) + " above the cap of "
                    + sizeText(cap, agent);
        }
        return violation
                .place()
                .filter(place -> place.edge() < instance.graph().edgeCount())
                .map(place -> violation.message().replace(edgeId(place.edge()), street(place.edge())))
                .orElse(violation.message());
    }

    void addVerdict() {
        int leftOut = network.leftOut().graph().edgeCount();
        if (leftOut > 0) {
            Valuation measure = instance.valuation(0);
            Rational lost = network.leftOutValuation(0).total();
            String worth = amounts.of(lost, measure) + (instance.hasIdenticalValuations() ? "" : " to " + title(0));
            String part = " (" + Amounts.percent(lost.divide(lost.add(measure.total()))) + " of the input)";
            add(LEAD, "Left out", counted(leftOut, "edge") + " not connected to the rest, worth " + worth + part);
        }
        if (!report.isValid()) {
            add(CONTEXT, "Verdict", "INVALID: " + counted(report.violationCount(), "violation"));
        } else if (!report.passed()) {
            add(CONTEXT, "Verdict", "FAILED: the allocation is valid, but misses a bound");
        } else {
            add(CONTEXT, "Verdict", "valid: " + kept(leftOut > 0) + "; checked in exact arithmetic");
        }
    }

    private String kept(boolean hasIslands) {
        String cover = (hasIslands ? "the connected part is covered" : "full cover") + ", no overlap";
        String routes = "closed routes, every step and turn legal, no service missed or repeated";
        return (report.routes().isPresent() ? routes : cover)
                + (report.pieces() <= 1 ? ", connected shares" : ", at most " + report.pieces() + " pieces a share")
                + (has(PlanOption.DEPOTS) ? ", depots reached" : "")
                + (has(PlanOption.WHOLE_EDGES) ? ", whole edges" : "")
                + (has(PlanOption.LOCKS) ? ", locks kept" : "");
    }
}
