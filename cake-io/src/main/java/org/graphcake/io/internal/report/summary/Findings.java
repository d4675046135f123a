package org.graphcake.io.internal.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.Claim;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Finding;
import org.graphcake.io.Finding.Rank;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.Option.Section;
import org.graphcake.io.Outcome;
import org.graphcake.io.Phrases;
import org.graphcake.io.Summary;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;

/**
 * Collects the findings on one outcome, and holds what the classes that word them need. To add a finding, call {@link #add}
 * in one of those classes, or write another and name it in {@link #summarise}.
 */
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
    final Network network;
    final Instance instance;
    final Plan plan;
    final Report report;
    final Amounts amounts;
    final Names names;

    /** It decides what is shown, and never what is found, so that an instance's file gives the same report as its source. */
    final boolean forPlanner;

    private final List<Finding> found = new ArrayList<>();

    private Findings(Outcome outcome, boolean miles) {
        this.outcome = outcome;
        network = outcome.network();
        instance = network.instance();
        plan = instance.plan();
        report = outcome.report();
        amounts = new Amounts(network, miles);
        names = new Names(network);
        boolean isAuditOfAMap =
                network.coordinates() != Coordinates.NONE && outcome.claim().equals(Claim.NONE);
        boolean namesCrews = outcome.options().has(InputOptions.AGENTS)
                && !instance.agents().get(0).name().equals("1");
        forPlanner = isAuditOfAMap
                || namesCrews
                || !plan.options().isEmpty()
                || hasTolerance()
                || instance.roads().isPresent()
                || outcome.options().given().stream().anyMatch(option -> PLANNING.contains(option.section()));
    }

    /** Words the outcome, with lengths in miles or in kilometres. Findings of one rank keep the order of these calls. */
    public static Summary summarise(Outcome outcome, boolean miles) {
        Findings findings = new Findings(outcome, miles);
        Fairness fairness = new Fairness(findings);
        Report report = outcome.report();
        Evenness evenness = report.routes().isPresent()
                ? new RouteFindings(
                        findings,
                        report.routes().get(),
                        findings.instance.roads().orElseThrow())
                : fairness;
        Validity validity = new Validity(findings);
        Origin origin = new Origin(findings);
        validity.addFaults();
        origin.addCutShort();
        fairness.addCap();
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
        return new Summary(
                report.passed() ? evenness.tone() : Summary.Tone.BAD,
                headline,
                findings.found,
                new ShareTable(findings).rows(),
                findings.forPlanner);
    }

    /** Adds a finding, unless it has no lines. A line starts in lower case and has no full stop. */
    void add(Rank rank, String topic, List<String> lines) {
        if (!lines.isEmpty()) {
            found.add(new Finding(topic, rank, lines));
        }
    }

    void add(Rank rank, String topic, String line) {
        add(rank, topic, List.of(line));
    }

    boolean has(PlanOption option) {
        return plan.options().contains(option);
    }

    boolean hasTolerance() {
        return plan.tolerance().signum() > 0;
    }

    /** Says whether the tolerance is met, if there is one. */
    Optional<String> toleranceLine() {
        String tolerance = "the tolerance of " + Phrases.exact(plan.tolerance().multiply(Rational.of(100))) + "%";
        String line = report.isFairEnough()
                ? "within " + tolerance
                : tolerance + " is NOT met: the worst ratio is "
                        + report.worstRatio().rounded();
        return hasTolerance() ? Optional.of(line) : Optional.empty();
    }

    /** Returns what a cap limits: the cost of the agent's route, or else her share's worth. */
    Rational size(int agent) {
        return report.routes().map(routes -> routes.of(agent).cost()).orElse(report.worth(agent, agent));
    }

    /** Returns the measure that the agent's {@link #size} is in. */
    Valuation measure(int agent) {
        return instance.roads().map(Roads::travel).orElse(instance.valuation(agent));
    }

    /** Returns the words that end a comparison of shares, if there are weights. */
    String perWeight() {
        return has(PlanOption.WEIGHTS) ? ", per unit of weight" : "";
    }
}
