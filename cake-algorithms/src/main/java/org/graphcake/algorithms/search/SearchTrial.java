package org.graphcake.algorithms.search;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.graphcake.algorithms.search.annealing.Annealer;
import org.graphcake.algorithms.search.annealing.ShareAssignment;
import org.graphcake.algorithms.search.balancing.Balancer;
import org.graphcake.algorithms.search.coarsening.Coarsening;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.initial.EmptyShareSeeding;
import org.graphcake.algorithms.search.initial.RegionGrowing;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.model.Plan;

/**
 * One pass from coarse to fine, which returns the owners of the atoms. Without parents it grows a new partition on the
 * coarsest level. With parents it coarsens within their shares, so that it starts from the first and has the borders of
 * the others to move to.
 *
 * @param parents owners of the finest level's nodes
 * @param strictness how much more than usual fairness counts against the border
 */
record SearchTrial(Setting setting, List<int[]> parents, Style style, double strictness, SeededRandom random)
        implements Callable<int[]> {
    /** The steps in which a level cools, and in which multipliers are updated. */
    private static final int STAGES = 24;

    // Temperatures, in mean net weights: shares wander; borders move freely; borders keep their course; nothing moves.
    private static final double MELTED = 1.2;
    private static final double HOT = 0.33;
    private static final double WARM = 0.22;
    private static final double COLD = 0.07;

    // The border, in mean net weights, that it costs for a share to be off by one mean node. The next level can mend
    // that cheaply, and so can cut points; whole edges have nothing after them.
    private static final double LOW_PENALTY = 0.02;
    private static final double LAST_PENALTY = 0.15;
    private static final double LAST_PENALTY_BEFORE_BALANCING = 1;
    private static final double LAST_PENALTY_WITHOUT_CUTS = 10;

    /** Without a tolerance, whole edges and no balancer, even a fraction of a node must count. */
    private static final double LAST_PENALTY_WITHOUT_SLACK = 100;

    /** A level ends near the penalty at which the next begins, or the next would buy its balance with a ragged border. */
    private static final double ONWARD_PENALTY = 0.1;

    /** Where nodes are a larger part of a share than this, they are priced as if they were not. */
    private static final double COARSEST_GRAIN = 0.014;

    /**
     * A level has about so many times fewer nodes than the next finer. After a level that was skipped, nodes are priced as
     * that level's, or the sudden rise in the penalty would leave a ragged border.
     */
    private static final double SHRINKING = 2.5;

    // Leaving a previous plan costs far more than border does, so moving takes this much more heat and penalty.
    private static final double REPLANNING_HEAT = 3;
    private static final double REPLANNING_PENALTY = 20;

    /** The part of a deviation that each stage adds to its Lagrange multiplier; much more would overshoot. */
    private static final double MULTIPLIER_RATE = 0.2;

    @Override
    public int[] call() {
        Level finest = setting.finest();
        Level level = Coarsening.of(finest, parents, random, setting.threads());
        int[] owner = parents.isEmpty()
                ? RegionGrowing.owners(level, setting.constraints(), random)
                : level.lift(parents.get(0), finest);
        double heat = style == Style.COMBINE ? WARM : HOT;
        anneal(level, owner, setting.budget().coarsestEffort(), style == Style.MELT ? MELTED : heat, LOW_PENALTY);
        while (level != finest) {
            owner = level.clusters().project(owner);
            level = level.finer();
            // The last round gains as much alone as after one on the finest level, or on the two finest of a large
            // network.
            if (level != finest && !(level.isLarge() && level.finer() == finest)) {
                anneal(level, owner, 1, heat, ONWARD_PENALTY);
            }
        }
        Plan plan = finest.agents.plan;
        if (style == Style.BALANCE || setting.alwaysBalances()) {
            anneal(
                    finest,
                    owner,
                    1,
                    WARM,
                    plan.tolerance().signum() > 0 ? LAST_PENALTY_WITHOUT_CUTS : LAST_PENALTY_BEFORE_BALANCING);
            owner = setting.levelled().apply(owner);
            new Balancer(new Partition(finest, owner), setting.constraints(), setting.objective(), random)
                    .run(setting.goodRatio(), setting.goOn());
        } else {
            anneal(finest, owner, 1, WARM, finalPenalty(plan));
        }
        return finest.atomOwners(owner);
    }

    private static double finalPenalty(Plan plan) {
        if (plan.tolerance().signum() > 0) {
            return LAST_PENALTY_WITHOUT_CUTS;
        }
        if (plan.wholeEdges()) {
            return LAST_PENALTY_WITHOUT_SLACK;
        }
        return plan.balances().isEmpty() ? LAST_PENALTY : LAST_PENALTY_WITHOUT_CUTS;
    }

    /** Changes the owners by cooling them from a temperature, while the penalty rises from low to the given one. */
    private void anneal(Level level, int[] owner, double effort, double hottest, double lastPenalty) {
        Constraints constraints = setting.constraints();
        boolean replanning = level.previous.length > 0;
        // Swapping shares changes a previous plan wholesale, so it waits until moving borders has failed to be fair.
        if (!replanning || strictness > 1) {
            ShareAssignment.reassign(level, constraints, owner);
        }
        if (replanning && strictness > 1) {
            ShareAssignment.relabel(level, owner, ShareAssignment.closestToPrevious(level, constraints, owner));
        }
        Partition partition = new Partition(level, owner);
        EmptyShareSeeding.seed(partition, constraints, random);
        Term objective = setting.objective().on(partition);
        Annealer annealer = new Annealer(partition, constraints, objective, random);
        double unit = level.meanNetWeight();
        boolean followsSkippedLevel = level == setting.finest() && level.isLarge();
        double grain = Math.min(level.grain() * (followsSkippedLevel ? SHRINKING : 1), COARSEST_GRAIN);
        double firstTemperature = hottest * (replanning ? REPLANNING_HEAT : 1);
        // Whole edges lack balance in the small, which coarse levels could only buy with stringy shares.
        boolean isStrict = level == setting.finest() || !level.agents.plan.wholeEdges();
        double firstPenalty =
                (isStrict ? strictness : 1) * (replanning ? REPLANNING_PENALTY : 1) * LOW_PENALTY / (grain * grain);
        double fullEffort = strictness > 1 ? Budget.STRICT_EFFORT * effort : effort;
        for (int stage = 0; stage < STAGES; stage++) {
            double moves = setting.goOn().getAsBoolean()
                    ? fullEffort * setting.budget().moves(partition)
                    : setting.budget().movesInAHurry(partition);
            double done = stage / (STAGES - 1.0);
            objective.beginStage(
                    unit * firstPenalty * StrictMath.pow(lastPenalty / LOW_PENALTY, done),
                    stage == 0 || style == Style.POLISH ? 0 : MULTIPLIER_RATE);
            annealer.run(
                    1 + (long) (moves / STAGES),
                    unit * firstTemperature * StrictMath.pow(COLD / firstTemperature, done));
        }
    }

    /**
     * What all trials of a search have in common.
     *
     * @param goodRatio a ratio up to this need not be lowered
     * @param alwaysBalances whether every trial ends with the {@link Balancer}
     * @param levelled prepares the owners for the balancer
     * @param goOn is asked before each stage, on the trial's thread; once it says no, the trial hurries to its end
     */
    record Setting(
            Level finest,
            Constraints constraints,
            Objective objective,
            Budget budget,
            double goodRatio,
            int threads,
            boolean alwaysBalances,
            UnaryOperator<int[]> levelled,
            BooleanSupplier goOn) {}

    /** How a trial treats its start. */
    enum Style {
        /** So hot that little of it need remain. */
        MELT,
        /** Keeps where the shares lie, and moves their borders. */
        REFINE,

        /** Refines a fair result, and so gently that its good borders survive. */
        COMBINE,

        /** Refines without multipliers, which unsettle shares that cannot be equal at all. */
        POLISH,

        /** Refines, and ends with the {@link Balancer}. It is for one valuation. */
        BALANCE
    }
}
