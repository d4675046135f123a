package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Finding.Rank.TECHNICAL;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.graphcake.io.Phrases;
import org.graphcake.model.Criterion;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Check;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Implication;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Scores;

/** Says what is proved: the best that any division can do, and the bounds that were guaranteed or required. */
final class Bounds extends Topic {
    Bounds(Findings findings) {
        super(findings);
    }

    void add() {
        if (report.isValid() && report.pieces() <= 1) {
            report.lowerBound().ifPresent(this::addBest);
        }
        // The verifier lists the claim's guarantees first, and then what the user required.
        List<Check> checks = report.checks();
        int declared = Math.min(checks.size(), outcome.claim().guarantees().size());
        List<Check> guaranteed = checks.subList(0, declared);
        List<String> lines = worded(guaranteed, false);
        if (lines.size() == declared
                && guaranteed.stream().allMatch(check -> check.guarantee().measure() == Measure.PIECES)) {
            lines.add((lines.isEmpty() ? "none declared" : "none on fairness")
                    + ": these figures are measured, and carry no worst-case bound");
        }
        add(guaranteed.stream().allMatch(Check::held) ? CONTEXT : LEAD, "Guarantee", lines);
        add(LEAD, "Required", worded(checks.subList(declared, checks.size()), true));
        List<Guarantee> implied = implied();
        if (!implied.isEmpty()) {
            add(TECHNICAL, "Implied", Phrases.bounds(implied) + " (Proposition 1)");
        }
        if (report.tolerance().signum() > 0) {
            String slack = Phrases.exact(report.tolerance());
            add(CONTEXT, "Tolerance", slack + " on the bounds of fairness, for a run in doubles");
        }
    }

    /** Says how much of the envy the network forces, unless that rounds to none. */
    private void addBest(LowerBound bound) {
        boolean isReached = bound.ratio().equals(report.ratio());
        if (isReached ? bound.ratio().isAtMost(Rational.ONE) : bound.rounded().equals("1")) {
            return;
        }
        String ratio = "a ratio of " + bound.rounded() + "; this one has "
                + report.ratio().rounded();
        List<String> lines =
                new ArrayList<>(List.of("no division can do better than " + (isReached ? "this one" : ratio)));
        Share branch = bound.branch();
        if (!branch.isEmpty()) {
            Valuation valuation = instance.valuation(0);
            int largest = Collections.max(Ints.asList(branch.edges()), Comparator.comparing(valuation::value));
            String several = Phrases.counted(branch.edgeCount(), "edge") + ", the largest of them ";
            lines.add("it is forced by " + (branch.edgeCount() == 1 ? "" : several) + street(largest));
        }
        add(CONTEXT, "Best", lines);
    }

    /** Words these checks, and then those of the promises that were required, or else of those that were declared. */
    private List<String> worded(List<Check> checks, boolean required) {
        List<String> lines = new ArrayList<>();
        for (Check check : checks) {
            String verdict =
                    check.held() ? " held: " + meaning(check.guarantee()) : " MISSED: it is " + exact(check.measured());
            lines.add(Phrases.bounds(List.of(check.guarantee())) + verdict);
        }
        for (Scores.PromiseCheck check : report.promiseChecks()) {
            Promise promise = check.promise();
            boolean isOpen = promise.criterion() == Criterion.MMS
                    && report.scores().mmsAtMost().compareTo(Figure.of(promise.least())) >= 0;
            String missed = (isOpen ? " is NOT SHOWN: it is at least " : " MISSED: it is ") + exact(check.measured());
            if (check.required() == required) {
                lines.add(promise.toString().replace(">=", " >= ") + (check.held() ? " held" : missed));
            }
        }
        return lines;
    }

    private String meaning(Guarantee guarantee) {
        boolean chores = plan.chores();
        Rational bound = guarantee.bound();
        String times = Phrases.rounded(bound);
        return switch (guarantee.measure()) {
            case RATIO ->
                (chores
                                ? "nobody finds her share more than " + times + " times as costly as another"
                                : "nobody values another share at more than " + times + " times her own")
                        + perWeight();
            case ADDITIVE ->
                "nobody's envy exceeds " + Amounts.percent(bound) + " of what the whole network "
                        + (chores ? "costs her" : "is worth to her") + perWeight();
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
            Guarantee next = implication.conclusion();
            best.merge(next.measure(), next, BinaryOperator.minBy(Comparator.comparing(Guarantee::bound)));
        }
        for (Check check : report.checks()) {
            Guarantee implied = best.get(check.guarantee().measure());
            if (implied != null && check.guarantee().bound().compareTo(implied.bound()) <= 0) {
                best.remove(implied.measure());
            }
        }
        return List.copyOf(best.values());
    }
}
