package org.graphcake.algorithms.search;

import com.google.common.collect.ComparisonChain;
import java.util.Arrays;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.agents.FurtherMeasures;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.algorithms.search.settling.Candidate;
import org.graphcake.algorithms.search.settling.MeasuredEnvy;
import org.graphcake.model.Allocation;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/**
 * Orders the results of trials. This is the one place that says what comes before what:
 *
 * <ol>
 *   <li>valid and connected shares, none empty;
 *   <li>the {@link Constraints}: locks, depots, whole edges and the cap;
 *   <li>fairness, to the tolerance: the worst ratio over all measures;
 *   <li>little change from a previous plan;
 *   <li>shape: a short border, round shares and unbroken streets.
 * </ol>
 *
 * The last two are summed, and change is priced far above shape.
 */
final class Ranking {
    /** Whole edges and further measures seldom balance exactly; a ratio this near to 1 is not worth a longer border. */
    private static final Rational NEARLY_EQUAL = Rational.of(1001, 1000);

    /** With more units than this a share, one unit more or less is within {@link #NEARLY_EQUAL} anyway. */
    private static final int MOST_UNITS = 1000;

    /** How far from a whole number of units a value in floats may lie. */
    private static final double FLOAT_ERROR = 1e-3;

    /** A result is clearly fairer than another if it has at most this part of its envy. */
    private static final double CLEAR_GAIN = 0.9;

    /** Shares of whole edges can come within this part of a mean edge of each other, at hardly any cost in border. */
    private static final double CHEAP_PART_OF_EDGE = 0.1;

    private final Problem problem;
    private final Level atomLevel;
    private final Evaluator<?> evaluator;
    private final Constraints constraints;
    private final Objective objective;

    /** Ratios up to this count as equal. */
    private final Rational goodRatio;

    Ranking(AtomFacts facts, Constraints constraints, Objective objective) {
        this.problem = facts.problem;
        this.atomLevel = facts.level;
        this.evaluator = facts.evaluator;
        this.constraints = constraints;
        this.objective = objective;
        Plan plan = problem.plan();
        Rational good = Rational.ONE.add(plan.tolerance());
        if (plan.tolerance().signum() == 0
                && (plan.wholeEdges() || !plan.balances().isEmpty())) {
            good = NEARLY_EQUAL;
        }
        if (plan.wholeEdges() && !plan.options().contains(PlanOption.WEIGHTS)) {
            good = problem.hasIdenticalValuations() ? good.max(leastRatioOfCounts(atomLevel.values)) : good;
            for (Valuation measure : plan.balances()) {
                good = good.max(leastRatioOfCounts(facts.atoms.partsOfTotal(measure, atomLevel.nodeCount)));
            }
        }
        goodRatio = good;
    }

    /** Returns the ratio at which balancing may stop. Where edges are short, it is cheap to get well below the good one. */
    double aim() {
        Plan plan = problem.plan();
        boolean isExact = plan.tolerance().signum() == 0 && plan.previous().isEmpty() && goodRatio.equals(NEARLY_EQUAL);
        return Math.min(
                goodRatio.doubleValue(), isExact ? 1 + CHEAP_PART_OF_EDGE * atomLevel.grain() : Double.MAX_VALUE);
    }

    /** Where values count things that the agents cannot share evenly, somebody must get one more than somebody else. */
    private Rational leastRatioOfCounts(float[] values) {
        double unit = 1;
        for (float value : values) {
            unit = value > 0 ? Math.min(unit, value) : unit;
        }
        long units = Math.round(1 / unit);
        long each = units / problem.agentCount();
        if (each == 0 || each > MOST_UNITS || units % problem.agentCount() == 0) {
            return Rational.ONE;
        }
        for (float value : values) {
            if (Math.abs(value / unit - Math.rint(value / unit)) > FLOAT_ERROR) {
                return Rational.ONE;
            }
        }
        return Rational.of(each + 1, each);
    }

    Rank of(Candidate candidate) {
        Allocation allocation = candidate.allocation();
        MeasuredEnvy envy = MeasuredEnvy.of(evaluator, allocation);
        MeasuredEnvy worst = envy;
        MeasuredEnvy amongUnfixed = envy.amongUnfixed();
        for (Valuation measure : problem.plan().balances()) {
            Rational[] parts = new Rational[problem.agentCount()];
            Arrays.setAll(parts, agent -> FurtherMeasures.part(measure, allocation.share(agent)));
            MeasuredEnvy further = MeasuredEnvy.inMeasure(atomLevel.agents, parts);
            worst = worst.isFairerThan(further) ? further : worst;
            amongUnfixed = amongUnfixed.isFairerThan(further.amongUnfixed()) ? further.amongUnfixed() : amongUnfixed;
        }
        Standing standing = worst.hasRatioAtMost(goodRatio) ? Standing.FAIR_ENOUGH : Standing.FAIR_AMONG_UNFIXED;
        if (!amongUnfixed.hasRatioAtMost(goodRatio)) {
            standing = Standing.UNFAIR;
        } else if (worst.isEnvyFree() && problem.plan().tolerance().signum() == 0) {
            standing = Standing.ENVY_FREE;
        }
        long empty = allocation.entries().stream()
                .filter(entry -> entry.share().isEmpty())
                .count();
        double cost = candidate.border() + objective.preferenceCost(atomLevel, candidate.owner());
        return new Rank(
                candidate, empty, constraints.excess(allocation, evaluator), standing, envy, worst, amongUnfixed, cost);
    }

    /** From best to worst. Under a tolerance, no envy is no better than a little. */
    enum Standing {
        ENVY_FREE,
        FAIR_ENOUGH,
        FAIR_AMONG_UNFIXED,
        UNFAIR
    }

    /**
     * A candidate with what it is ranked by.
     *
     * @param empty how many shares are empty
     * @param excess how far it misses the constraints; 0 if it meets them
     * @param envy the envy by the agents' own valuations
     * @param worst the envy in the measure where it is greatest
     * @param amongUnfixed the same without the fixed shares, which no search can change
     */
    record Rank(
            Candidate candidate,
            long empty,
            Rational excess,
            Standing standing,
            MeasuredEnvy envy,
            MeasuredEnvy worst,
            MeasuredEnvy amongUnfixed,
            double cost) {
        boolean meetsConstraints() {
            return empty == 0 && excess.signum() == 0;
        }

        /** Returns whether no further trial need be spent on fairness. */
        boolean isAcceptable() {
            return meetsConstraints() && standing != Standing.UNFAIR;
        }

        boolean isBetterThan(Rank other) {
            int order = ComparisonChain.start()
                    .compare(empty, other.empty)
                    .compare(excess, other.excess)
                    .compare(standing, other.standing)
                    .result();
            if (order == 0 && standing == Standing.UNFAIR) {
                order = ComparisonChain.start()
                        .compare(worst, other.worst, Rank::byFairness)
                        .compare(amongUnfixed, other.amongUnfixed, Rank::byFairness)
                        .result();
            }
            return order == 0 ? cost < other.cost : order < 0;
        }

        /** Returns whether this is better by enough to go on searching for. */
        boolean isClearlyBetterThan(Rank other) {
            if (other.isAcceptable()) {
                return isBetterThan(other);
            }
            if (!other.meetsConstraints()) {
                return empty < other.empty || 2 * excess.doubleValue() < other.excess.doubleValue();
            }
            return isAcceptable()
                    || (meetsConstraints() && amongUnfixed.ratio() - 1 < CLEAR_GAIN * (other.amongUnfixed.ratio() - 1));
        }

        private static int byFairness(MeasuredEnvy one, MeasuredEnvy other) {
            return Boolean.compare(other.isFairerThan(one), one.isFairerThan(other));
        }
    }
}
