package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Finding.Rank.TECHNICAL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.Phrases;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Check;
import org.graphcake.verify.Implication;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Report;

/** Says what is proved: the best that any division can do, and the bounds that were guaranteed or required. */
final class Bounds {
    private final Findings findings;
    private final Report report;

    Bounds(Findings findings) {
        this.findings = findings;
        report = findings.report;
    }

    void add() {
        if (report.isValid() && report.pieces() <= 1) {
            report.lowerBound().ifPresent(this::addBest);
        }
        // The verifier lists the claim's guarantees first, and then what the user required.
        List<Check> checks = report.checks();
        int declared =
                Math.min(checks.size(), findings.outcome.claim().guarantees().size());
        List<Check> guaranteed = checks.subList(0, declared);
        List<String> lines = worded(guaranteed);
        List<String> promised = new Criteria(findings).checks(false);
        lines.addAll(promised);
        if (promised.isEmpty()
                && guaranteed.stream().allMatch(check -> check.guarantee().measure() == Measure.PIECES)) {
            lines.add((lines.isEmpty() ? "none declared" : "none on fairness")
                    + ": these figures are measured, and carry no worst-case bound");
        }
        findings.add(guaranteed.stream().allMatch(Check::held) ? CONTEXT : LEAD, "Guarantee", lines);
        List<String> required = worded(checks.subList(declared, checks.size()));
        required.addAll(new Criteria(findings).checks(true));
        findings.add(LEAD, "Required", required);
        List<Guarantee> implied = implied();
        if (!implied.isEmpty()) {
            findings.add(TECHNICAL, "Implied", Phrases.bounds(implied) + " (Proposition 1)");
        }
        if (report.tolerance().signum() > 0) {
            findings.add(
                    CONTEXT,
                    "Tolerance",
                    Phrases.exact(report.tolerance()) + " on the bounds of fairness, for a run in doubles");
        }
    }

    /** Says how much of the envy the network forces, unless that rounds to none. */
    private void addBest(LowerBound bound) {
        boolean isReached = bound.ratio().equals(report.ratio());
        if (isReached ? bound.ratio().isAtMost(Rational.ONE) : bound.rounded().equals("1")) {
            return;
        }
        List<String> lines = new ArrayList<>();
        lines.add("no division can do better than "
                + (isReached
                        ? "this one"
                        : "a ratio of " + bound.rounded() + "; this one has "
                                + report.ratio().rounded()));
        Share branch = bound.branch();
        if (!branch.isEmpty()) {
            Valuation valuation = findings.instance.valuation(0);
            int largest = branch.edge(0);
            for (int edge : branch.edges()) {
                largest = valuation.value(edge).compareTo(valuation.value(largest)) > 0 ? edge : largest;
            }
            String several = Phrases.counted(branch.edgeCount(), "edge") + ", the largest of them ";
            lines.add("it is forced by " + (branch.edgeCount() == 1 ? "" : several) + findings.names.edge(largest));
        }
        findings.add(CONTEXT, "Best", lines);
    }

    private List<String> worded(List<Check> checks) {
        List<String> lines = new ArrayList<>();
        for (Check check : checks) {
            String measured = check.measured()
                    .exact()
                    .map(Phrases::exact)
                    .orElse(check.measured().rounded());
            lines.add(Phrases.bounds(List.of(check.guarantee()))
                    + (check.held() ? " held: " + meaning(check.guarantee()) : " MISSED: it is " + measured));
        }
        return lines;
    }

    private String meaning(Guarantee guarantee) {
        boolean chores = findings.plan.chores();
        Rational bound = guarantee.bound();
        String times = Phrases.rounded(bound);
        return switch (guarantee.measure()) {
            case RATIO ->
                (chores
                                ? "nobody finds her share more than " + times + " times as costly as another"
                                : "nobody values another share at more than " + times + " times her own")
                        + findings.perWeight();
            case ADDITIVE ->
                "nobody's envy exceeds " + Amounts.percent(bound) + " of what the whole network "
                        + (chores ? "costs her" : "is worth to her") + findings.perWeight();
            case PROPORTIONALITY ->
                chores
                        ? "nobody carries more than " + times + " times her proportional part"
                        : "nobody's proportional part is more than " + times + " times what she gets";
            case PIECES -> "no share has more than " + times + (bound.equals(Rational.ONE) ? " piece" : " pieces");
        };
    }

    /** Returns the implied bounds that say more than a stated one, the best for each measure. */
    private List<Guarantee> implied() {
        Map<Measure, Guarantee> best = new EnumMap<>(Measure.class);
        for (Implication implication : report.implications()) {
            best.merge(
                    implication.conclusion().measure(),
                    implication.conclusion(),
                    (known, next) -> next.bound().compareTo(known.bound()) < 0 ? next : known);
        }
        for (Check check : report.checks()) {
            Guarantee stated = check.guarantee();
            best.values()
                    .removeIf(implied -> implied.measure() == stated.measure()
                            && stated.bound().compareTo(implied.bound()) <= 0);
        }
        return List.copyOf(best.values());
    }
}
