package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.io.Phrases;
import org.graphcake.io.Summary.Tone;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Violation;

/** Says what the routes cost, how near that is to the best possible, and which streets no route can serve. */
record RouteFindings(Findings findings, RouteReport routes, Roads roads) implements Evenness {
    /** Routes this close to each other, or a longest this close to its bound, are reported without alarm. */
    private static final Rational NEAR = Rational.of(105, 100);

    @Override
    public Tone tone() {
        boolean isBest = longest().equals(routes.lowerBound());
        if (findings.report.isFairEnough() || (isBest && !findings.hasTolerance())) {
            return Tone.GOOD;
        }
        boolean isNear = routes.ratio().isAtMost(NEAR)
                || longest().compareTo(routes.lowerBound().multiply(NEAR)) <= 0;
        return isNear && !findings.hasTolerance() ? Tone.NEAR : Tone.MIXED;
    }

    @Override
    public String headline() {
        return "T" + spread().substring(1);
    }

    private String spread() {
        String length = amount(longest()) + findings.perWeight();
        if (findings.instance.agentCount() == 1) {
            return "the route is " + length;
        }
        if (routes.ratio().isAtMost(Rational.ONE)) {
            return "the routes are all " + length;
        }
        return "the longest route is " + length
                + (routes.ratio().isInfinite() ? "" : ", " + Fairness.above(routes.ratio()) + " the shortest");
    }

    @Override
    public void add() {
        List<String> lines = new ArrayList<>();
        if (routes.total().cost().signum() > 0) {
            lines.add(spread());
            if (routes.longest() != routes.shortest()) {
                lines.add(findings.names.agent(routes.longest()) + " has the longest; "
                        + findings.names.agent(routes.shortest()) + " has the shortest, "
                        + amount(routes.load(routes.shortest())));
            }
            findings.toleranceLine().ifPresent(lines::add);
            lines.add(totals(routes.total()));
        }
        findings.add(LEAD, "Routes", lines);
        addBound();
        addStranded();
    }

    private String totals(RouteReport.Totals all) {
        String travel = all.travel().signum() == 0
                ? "none"
                : amount(all.travel()) + " (" + Amounts.percent(all.travel().divide(all.cost())) + ")";
        return amount(all.cost()) + " in all, of which " + travel + " is travel without service; "
                + Phrases.counted(all.uTurns(), "U-turn") + " by choice";
    }

    /** The bound says nothing about routes that leave work undone. */
    private void addBound() {
        Rational bound = routes.lowerBound();
        boolean isComplete =
                findings.report.violations().stream().noneMatch(fault -> fault.kind() == Violation.Kind.GAP);
        if (isComplete && bound.signum() > 0 && longest().compareTo(bound) > 0) {
            findings.add(
                    CONTEXT,
                    "Best",
                    "no plan has a longest route below " + amount(bound) + findings.perWeight() + "; this one's is "
                            + Fairness.above(Figure.of(longest().divide(bound))) + " that");
        } else if (findings.report.isValid() && longest().equals(bound)) {
            findings.add(CONTEXT, "Best", "no plan has a shorter longest route");
        }
    }

    private void addStranded() {
        List<Stretch> stranded = IntStream.range(0, findings.instance.graph().edgeCount())
                .filter(roads::isStranded)
                .mapToObj(edge -> new Stretch(findings.network, 0, Segment.whole(edge)))
                .toList();
        if (!stranded.isEmpty()) {
            List<String> lines = new ArrayList<>(new Validity(findings).byStreet(stranded));
            lines.set(0, lines.get(0) + ", which no route can legally reach and leave again");
            findings.add(LEAD, "Unassigned", lines);
        }
    }

    @Override
    public void addMeasures() {
        Report report = findings.report;
        findings.add(
                CONTEXT,
                "Measures",
                "ratio " + report.ratio().rounded() + ", pieces " + Phrases.grouped(report.pieces()) + ", border "
                        + Phrases.grouped(report.border()));
    }

    private Rational longest() {
        return routes.load(routes.longest());
    }

    private String amount(Rational cost) {
        return findings.amounts.of(cost, roads.travel());
    }
}
