package org.graphcake.verify;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.graphcake.model.Criterion;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.Objective;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.verify.Scores.PromiseCheck;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Verifier} found. An invalid allocation is measured too, by what each agent holds of the cake. Agents
 * are numbered as in the instance.
 */
public final class Report {
    /** The most violations of one kind that are listed. All are counted. */
    public static final int LISTED_PER_KIND = 20;

    /** The maximin shares of so few items take no time, and are reported without being asked for. */
    private static final int FEW_ITEMS = 12;

    private final Inspection found;
    private final Rational tolerance;
    private final List<Check> checks = new ArrayList<>();
    private final List<PromiseCheck> promiseChecks = new ArrayList<>();
    private final Set<Criterion> criteria = EnumSet.noneOf(Criterion.class);
    private final Supplier<Optional<LowerBound>> lowerBound = Suppliers.memoize(this::findLowerBound);

    Report(Inspection found, List<Guarantee> guarantees, Rational tolerance, List<Guarantee> required) {
        this.found = found;
        this.tolerance = tolerance;
        for (Guarantee guarantee : Iterables.concat(guarantees, required)) {
            Figure measured = measure(guarantee.measure());
            boolean exact = guarantee.measure() == Measure.PIECES || checks.size() >= guarantees.size();
            Rational bound = exact ? guarantee.bound() : guarantee.bound().add(tolerance);
            checks.add(new Check(guarantee, measured, measured.isAtMost(bound)));
        }
        if (found.instance.dividesVertices()) {
            addCriteria(found.instance.itemCount() <= FEW_ITEMS);
        }
    }

    private void addCriteria(boolean withMaximin) {
        for (Criterion criterion : Criterion.values()) {
            if ((withMaximin || criterion != Criterion.MMS) && scores().applies(criterion)) {
                criteria.add(criterion);
            }
        }
    }

    /**
     * Returns this report with the objective among its {@link #criteria}, and also held to an algorithm's promises, within
     * the tolerance, and exactly to requirements.
     *
     * @throws IllegalArgumentException if one of them is not defined for the instance
     */
    public Report judging(Objective objective, List<Promise> promises, List<Promise> required) {
        if (objective == Objective.RATIO && promises.isEmpty() && required.isEmpty()) {
            return this;
        }
        Report report = new Report(found, List.of(), tolerance, List.of());
        report.checks.addAll(checks);
        report.promiseChecks.addAll(promiseChecks);
        promises.forEach(promise -> report.promiseChecks.add(scores().check(promise, tolerance, false)));
        required.forEach(promise -> report.promiseChecks.add(scores().check(promise, Rational.ZERO, true)));
        objective.criterion().ifPresent(scores()::checkApplies);
        report.addCriteria(criteria.contains(Criterion.MMS)
                || objective == Objective.MMS
                || report.promiseChecks.stream()
                        .anyMatch(check -> check.promise().criterion() == Criterion.MMS));
        return report;
    }

    /** Returns the maximin shares, EF1 and welfare, which cost nothing until they are asked for. */
    public Scores scores() {
        return found.scores;
    }

    /**
     * Returns the criteria that a summary should show. There are none for shares of edges until {@link #judging} names
     * one. The costly maximin shares are among them only if it names them, or if a few vertices are the items.
     */
    public Set<Criterion> criteria() {
        return Collections.unmodifiableSet(criteria);
    }

    /** Returns each promise that was asked about, in the order given. */
    public List<PromiseCheck> promiseChecks() {
        return Collections.unmodifiableList(promiseChecks);
    }

    /** Returns the verdict: whether the allocation is valid and every bound held. */
    public boolean passed() {
        return isValid()
                && checks.stream().allMatch(Check::held)
                && promiseChecks.stream().allMatch(PromiseCheck::held);
    }

    /** Returns whether there is no violation, however fair or unfair the shares are. */
    public boolean isValid() {
        return violationCount() == 0;
    }

    /** Returns the first {@link #LISTED_PER_KIND} violations of each kind. */
    public List<Violation> violations() {
        return found.violations.listed();
    }

    /** Returns how many violations there are, listed or not. */
    public long violationCount() {
        return found.violations.count();
    }

    /** Returns each bound that was asked about, in the order given. */
    public List<Check> checks() {
        return Collections.unmodifiableList(checks);
    }

    /** Returns by how much a measure of fairness was allowed to exceed its bound; 0 unless asked for. */
    public Rational tolerance() {
        return tolerance;
    }

    /** Returns what Proposition 1 adds to the bounds that held. It covers neither weights, chores nor routes. */
    public List<Implication> implications() {
        Plan plan = found.instance.plan();
        if (!isValid()
                || routes().isPresent()
                || plan.chores()
                || plan.options().contains(PlanOption.WEIGHTS)) {
            return List.of();
        }
        List<Implication> implications = new ArrayList<>();
        for (Check check : checks) {
            if (check.held() && check.guarantee().bound().signum() > 0) {
                implications.addAll(Implication.of(check.guarantee(), agentCount()));
            }
        }
        return List.copyOf(implications);
    }

    public int agentCount() {
        return found.shares.size();
    }

    /** Returns what the holder's share is worth to the agent, in the units of her valuation. */
    public Rational worth(int agent, int holder) {
        return found.fairness.worth(agent, holder);
    }

    /** Returns v(agent, holder): that worth as a fraction of the whole cake's, not divided by any weight. */
    public Rational value(int agent, int holder) {
        return worth(agent, holder).divide(found.instance.valuation(agent).total());
    }

    /** Returns the allocation's figure for a measure. */
    public Figure measure(Measure measure) {
        return switch (measure) {
            case RATIO -> ratio();
            case ADDITIVE -> Figure.of(additive());
            case PROPORTIONALITY -> proportionality();
            case PIECES -> Figure.of(Rational.of(pieces()));
        };
    }

    /** Returns the largest {@link Envy#ratio}; 1 is envy-free. With routes it is {@link RouteReport#ratio}. */
    public Figure ratio() {
        return routes().isPresent()
                ? routes().get().ratio()
                : worstEnvy().map(Envy::ratio).orElse(Figure.ONE);
    }

    /** Returns what the routes cost, if the instance has roads. Worths and envy then only describe the shares. */
    public Optional<RouteReport> routes() {
        return found.routes;
    }

    /** Returns how evenly each of the plan's further measures is divided, in the plan's order. */
    public List<Balance> balances() {
        return List.copyOf(found.balances);
    }

    /** Returns the largest of {@link #ratio} and the ratios of the {@link #balances}. */
    public Figure worstRatio() {
        Figure worst = ratio();
        for (Balance balance : found.balances) {
            worst = balance.ratio().compareTo(worst) > 0 ? balance.ratio() : worst;
        }
        return worst;
    }

    /** Returns whether {@link #worstRatio} is within the plan's tolerance. Missing it is no violation. */
    public boolean isFairEnough() {
        Rational slack = found.instance.plan().tolerance().add(tolerance);
        return worstRatio().isAtMost(Rational.ONE.add(slack));
    }

    /** Returns what moved, if the plan follows a previous one. */
    public Optional<Changes> changes() {
        return found.changes;
    }

    /**
     * Returns the ratio that no connected allocation can beat, or nothing with routes, items on vertices or differing valuations. It is worked out when
     * first asked for, and costs nothing if this allocation shows that it is 1.
     */
    public Optional<LowerBound> lowerBound() {
        return routes().isPresent() || found.instance.dividesVertices() ? Optional.empty() : lowerBound.get();
    }

    private Optional<LowerBound> findLowerBound() {
        return found.instance.hasIdenticalValuations() && isValid() && pieces() == 1 && ratio().isAtMost(Rational.ONE)
                ? Optional.of(LowerBound.ONE)
                : LowerBound.of(found.instance);
    }

    /** Returns the largest {@link Envy#additive}; 0 is envy-free. */
    public Rational additive() {
        return found.fairness.additive();
    }

    /**
     * Returns the largest quotient of an agent's due and her value for her own share, or with chores its inverse. Her due
     * is her part of all the weights, which is 1/n without any.
     */
    public Figure proportionality() {
        return found.fairness.proportionality();
    }

    /** Returns the most connected pieces in any share. */
    public int pieces() {
        return Ints.max(found.pieces);
    }

    /** Returns the number of connected pieces in the agent's share; 0 if it is empty. */
    public int pieces(int agent) {
        return found.pieces[agent];
    }

    /** Returns the number of shares that touch a point, less one, summed over all points. */
    public long border() {
        return found.border;
    }

    /** Returns whom the agent envies most, or nothing if she envies nobody. */
    public Optional<Envy> envy(int agent) {
        return found.fairness.envy(agent);
    }

    /** Returns the envy of the largest ratio, or nothing if the allocation is envy-free. */
    public Optional<Envy> worstEnvy() {
        return found.fairness.worstEnvy();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Report other && parts().equals(other.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(
                found.instance,
                found.shares,
                violations(),
                violationCount(),
                checks,
                tolerance,
                routes(),
                criteria,
                promiseChecks);
    }

    /** Returns the verdict, the measures and whatever failed, in a line that suits a test's message. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("; ").add(passed() ? "passed" : "failed");
        violations().forEach(violation -> text.add(violation.message()));
        if (violationCount() > violations().size()) {
            text.add(violationCount() - violations().size() + " more violations");
        }
        checks.forEach(check -> text.add(check.guarantee() + (check.held() ? " held" : " missed")));
        promiseChecks.forEach(check -> text.add(check.promise() + (check.held() ? " held" : " missed")));
        for (Measure measure : Measure.values()) {
            text.add(measure.label() + " " + measure(measure).rounded());
        }
        return text.add("border " + border()).toString();
    }
}
