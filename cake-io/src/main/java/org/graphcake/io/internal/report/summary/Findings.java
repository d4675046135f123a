package org.graphcake.io.internal.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.graphcake.io.Claim;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Finding;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option.Section;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.io.Summary.Tone;
import org.graphcake.model.Instance;
import org.graphcake.verify.Report;

/** Collects the findings on one outcome. To add one, call {@link Topic#add} in a topic that {@link #summarise} names. */
public final class Findings {
    /** The topics that the HTML report shows apart from the others. */
    public static final String CHANGES = "Changes";

    public static final String BEFORE = "Before";
    public static final String NETWORK = "Network";

    /** Whoever gives an option under one of these headings is planning work, not studying an algorithm. */
    private static final Set<Section> PLANNING = Set.of(
            Section.SIZE,
            Section.ROUTES,
            Section.POINTS,
            Section.CONSTRAINTS,
            Section.PREVIOUS,
            Section.REPORT,
            Section.SELECTION);

    final Outcome outcome;
    final Amounts amounts;
    final List<Finding> found = new ArrayList<>();

    private Findings(Outcome outcome, boolean miles) {
        this.outcome = outcome;
        amounts = new Amounts(outcome.network(), miles);
    }

    /** Words the outcome, with lengths in miles or in kilometres. Findings of one rank keep the order of these calls. */
    public static Summary summarise(Outcome outcome, boolean miles) {
        Findings findings = new Findings(outcome, miles);
        Report report = outcome.report();
        Fairness evenness = report.routes().isPresent() ? new RouteFindings(findings) : new Fairness(findings);
        Validity validity = new Validity(findings);
        Origin origin = new Origin(findings);
        validity.addFaults();
        origin.addLimits();
        new Criteria(findings).add();
        evenness.add();
        new Transfers(findings).add();
        origin.addNetwork();
        new Bounds(findings).add();
        origin.addRun();
        evenness.addMeasures();
        validity.addVerdict();
        findings.found.sort(Comparator.comparing(Finding::rank));
        String headline = !report.isValid()
                ? "This allocation is not valid"
                : report.passed() ? evenness.headline() : "Valid, but a bound is missed";
        boolean forPlanner = isForPlanner(outcome);
        List<List<String>> shares = new ShareTable(findings).rows(forPlanner);
        return new Summary(report.passed() ? evenness.tone() : Tone.BAD, headline, findings.found, shares, forPlanner);
    }

    /** This decides what is shown, and never what is found, so that an instance's file gives the same report as its source. */
    private static boolean isForPlanner(Outcome outcome) {
        Instance instance = outcome.network().instance();
        boolean isAuditOfAMap = outcome.network().coordinates() != Coordinates.NONE
                && outcome.claim().equals(Claim.NONE);
        boolean namesCrews = outcome.options().has(InputOptions.AGENTS)
                && !instance.agents().get(0).name().equals("1");
        return isAuditOfAMap
                || namesCrews
                || !instance.plan().options().isEmpty()
                || instance.plan().tolerance().signum() > 0
                || instance.roads().isPresent()
                || outcome.options().given().stream().anyMatch(option -> PLANNING.contains(option.section()));
    }
}
