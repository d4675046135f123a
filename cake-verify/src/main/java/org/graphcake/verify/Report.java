package org.graphcake.verify;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.graphcake.model.Criterion;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Objective;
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

    private final List<Violation> violations;
    private final long violationCount;
    private final Fairness fairness;
    private final Optional<RouteReport> routes;
    private final int[] pieces;
    private final long border;
    private final Rational tolerance;
    private final List<Check> checks;
    private final Supplier<Optional<LowerBound>> lowerBound = Suppliers.memoize(this::findLowerBound);
    private final List<Balance> balances;
    private final Optional<Changes> changes;
    private final Scores scores;
    private final Set<Criterion> criteria = EnumSet.noneOf(Criterion.class);
    private final List<PromiseCheck> promiseChecks = new ArrayList<>();

    Report(
            Violations violations,
            Fairness fairness,
            @Nullable RouteReport routes,
            int[] pieces,
            long border,
            List<Guarantee> guarantees,
            int tolerated,
            Rational tolerance) {
        this.violations = violations.listed();
        this.violationCount = violations.count();
        this.fairness = fairness;
        this.routes = Optional.ofNullable(routes);
        this.pieces = pieces;
        this.border = border;
        this.tolerance = tolerance;
        this.balances = fairness.balances();
        this.changes = fairness.changes();
        List<Check> made = new ArrayList<>();
        for (Guarantee guarantee : guarantees) {
            Figure measured = measure(guarantee.measure());
            Rational slack =
                    guarantee.measure() == Measure.PIECES || made.size() >= tolerated ? Rational.ZERO : tolerance;
            made.add(new Check(
                    guarantee, measured, measured.isAtMost(guarantee.bound().add(slack))));
        }
        this.checks = List.copyOf(made);
        this.scores = new Scores(fairness, isValid() && pieces() <= 1);
        if (fairness.instance().dividesVertices()) {
            Arrays.stream(Criterion.values())
                    .filter(criterion ->
                            criterion != Criterion.MMS || fairness.instance().itemCount() <= FEW_ITEMS)
                    .filter(scores::applies)
                    .forEach(criteria::add);
        }
    }

    private Report(Report other) {
        violations = other.violations;
        violationCount = other.violationCount;
        fairness = other.fairness;
        routes = other.routes;
        pieces = other.pieces;
        border = other.border;
        tolerance = other.tolerance;
        checks = other.checks;
        balances = other.balances;
        changes = other.changes;
        scores = other.scores;
        criteria.addAll(other.criteria);
        promiseChecks.addAll(other.promiseChecks);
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
        Report report = new Report(this);
        promises.forEach(promise -> report.promiseChecks.add(scores.check(promise, tolerance, false)));
        required.forEach(promise -> report.promiseChecks.add(scores.check(promise, Rational.ZERO, true)));
        objective.criterion().ifPresent(scores::checkApplies);
        objective.criterion().ifPresent(report.criteria::add);
        report.promiseChecks.forEach(
                check -> report.criteria.add(check.promise().criterion()));
        Arrays.stream(Criterion.values())
                .filter(criterion -> criterion != Criterion.MMS && scores.applies(criterion))
                .forEach(report.criteria::add);
        return report;
    }

    /** Returns the maximin shares, EF1 and welfare, which cost nothing until they are asked for. */
    public Scores scores() {
        return scores;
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
        for (Check check : checks) {
            if (!check.held()) {
                return false;
            }
        }
        return isValid() && promiseChecks.stream().allMatch(PromiseCheck::held);
    }

    /** Returns whether there is no violation, however fair or unfair the shares are. */
    public boolean isValid() {
        return violationCount == 0;
    }

    /** Returns the first {@link #LISTED_PER_KIND} violations of each kind. */
    public List<Violation> violations() {
        return violations;
    }

    /** Returns how many violations there are, listed or not. */
    public long violationCount() {
        return violationCount;
    }

    /** Returns each bound that was asked about, in the order given. */
    public List<Check> checks() {
        return checks;
    }

    /** Returns by how much a measure of fairness was allowed to exceed its bound; 0 unless asked for. */
    public Rational tolerance() {
        return tolerance;
    }

    /** Returns what Proposition 1 adds to the bounds that held. It covers neither weights, chores nor routes. */
    public List<Implication> implications() {
        Instance instance = fairness.instance();
        Set<PlanOption> options = instance.plan().options();
        if (!isValid()
                || routes.isPresent()
                || options.contains(PlanOption.WEIGHTS)
                || options.contains(PlanOption.CHORES)) {
            return List.of();
        }
        List<Implication> implications = new ArrayList<>();
        for (Check check : checks) {
            if (check.held() && check.guarantee().bound().signum() > 0) {
                implications.addAll(Implication.of(check.guarantee(), instance.agentCount()));
            }
        }
        return List.copyOf(implications);
    }

    public int agentCount() {
        return pieces.length;
    }

    /** Returns what the holder's share is worth to the agent, in the units of her valuation. */
    public Rational worth(int agent, int holder) {
        return fairness.worth(agent, holder);
    }

    /** Returns v(agent, holder): that worth as a fraction of the whole cake's, not divided by any weight. */
    public Rational value(int agent, int holder) {
        return worth(agent, holder).divide(fairness.instance().valuation(agent).total());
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
        return routes.isPresent() ? routes.get().ratio() : fairness.ratio();
    }

    /** Returns what the routes cost, if the instance has roads. Worths and envy then only describe the shares. */
    public Optional<RouteReport> routes() {
        return routes;
    }

    /** Returns how evenly each of the plan's further measures is divided, in the plan's order. */
    public List<Balance> balances() {
        return balances;
    }

    /** Returns the largest of {@link #ratio} and the ratios of the {@link #balances}. */
    public Figure worstRatio() {
        Figure worst = ratio();
        for (Balance balance : balances) {
            worst = balance.ratio().compareTo(worst) > 0 ? balance.ratio() : worst;
        }
        return worst;
    }

    /** Returns whether {@link #worstRatio} is within the plan's tolerance. Missing it is no violation. */
    public boolean isFairEnough() {
        return worstRatio()
                .isAtMost(
                        Rational.ONE.add(fairness.instance().plan().tolerance()).add(tolerance));
    }

    /** Returns what moved, if the plan follows a previous one. */
    public Optional<Changes> changes() {
        return changes;
    }

    /**
     * Returns the ratio that no connected allocation can beat, or nothing with routes, items on vertices or differing valuations. It is worked out when
     * first asked for, and costs nothing if this allocation shows that it is 1.
     */
    public Optional<LowerBound> lowerBound() {
        return routes.isPresent() || fairness.instance().dividesVertices() ? Optional.empty() : lowerBound.get();
    }

    private Optional<LowerBound> findLowerBound() {
        Instance instance = fairness.instance();
        return instance.hasIdenticalValuations() && isValid() && pieces() == 1 && ratio().isAtMost(Rational.ONE)
                ? Optional.of(LowerBound.ONE)
                : LowerBound.of(instance);
    }

    /** Returns the largest {@link Envy#additive}; 0 is envy-free. */
    public Rational additive() {
        return fairness.additive();
    }

    /**
     * Returns the largest quotient of an agent's due and her value for her own share, or with chores its inverse. Her due
     * is her part of all the weights, which is 1/n without any.
     */
    public Figure proportionality() {
        return fairness.proportionality();
    }

    /** Returns the most connected pieces in any share. */
    public int pieces() {
        int most = 0;
        for (int count : pieces) {
            most = Math.max(most, count);
        }
        return most;
    }

    /** Returns the number of connected pieces in the agent's share; 0 if it is empty. */
    public int pieces(int agent) {
        return pieces[agent];
    }

    /** Returns the number of shares that touch a point, less one, summed over all points. */
    public long border() {
        return border;
    }

    /** Returns whom the agent envies most, or nothing if she envies nobody. */
    public Optional<Envy> envy(int agent) {
        return fairness.envy(agent);
    }

    /** Returns the envy of the largest ratio, or nothing if the allocation is envy-free. */
    public Optional<Envy> worstEnvy() {
        return fairness.worstEnvy();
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
                fairness.instance(),
                fairness.shares(),
                violations,
                violationCount,
                checks,
                tolerance,
                routes,
                criteria,
                promiseChecks);
    }

    /** Returns the verdict, the measures and whatever failed, in a line that suits a test's message. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(passed() ? "passed" : "failed");
        for (Violation violation : violations) {
            text.append("; ").append(violation.message());
        }
        if (violationCount > violations.size()) {
            text.append("; ").append(violationCount - violations.size()).append(" more violations");
        }
        for (Check check : checks) {
            text.append("; ").append(check.guarantee()).append(check.held() ? " held" : " missed");
        }
        for (PromiseCheck check : promiseChecks) {
            text.append("; ").append(check.promise()).append(check.held() ? " held" : " missed");
        }
        for (Measure measure : Measure.values()) {
            text.append("; ")
                    .append(measure.label())
                    .append(' ')
                    .append(measure(measure).rounded());
        }
        return text + "; border " + border;
    }
}
