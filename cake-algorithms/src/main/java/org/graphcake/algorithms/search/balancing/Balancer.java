package org.graphcake.algorithms.search.balancing;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.model.Interruption;

/**
 * Lowers the ratio by narrowing the range of the shares step by step, from above and from below in turn. Annealing weighs
 * all shares, but only the largest and the smallest set the ratio, so this works only on those that lie outside the range.
 * One that cannot get inside pays a rising price, until it pays to push a neighbour out, who then does the same. That is
 * Morris's breakout method. A step that fails is taken back, and the next on that side is smaller.
 */
public final class Balancer {
    /** The part of the way to the due that the first step on each side goes, and the least part that is worth a step. */
    private static final double FIRST_STEP = 0.3;

    private static final double LEAST_STEP = 0.03;

    /** Where one long edge puts the due out of the others' reach, a smaller part is worth a step too, if it is this part of a due. */
    private static final double LEAST_LENGTH = 3e-4;

    /** Several measures can take turns at being the worst without end, as where each leaves some share with nothing. */
    private static final int MOST_STEPS = 400;

    /** A step that fails is tried again, so many times smaller. */
    private static final double SHRINKING = 3;

    /** How far a share lies outside is measured in this part of the range, or of a mean node if that is less. */
    private static final double UNIT = 0.5;

    /** Keeps the shares that mark the ends of a range inside it, whatever the rounding. */
    private static final double MARGIN = 1e-12;

    /** A step fails after so many visits that leave no fewer shares outside: a base, and more for each of those. */
    private static final double VISITS = 150;

    private static final double VISITS_PER_SHARE = 30;

    /** The cap is not to be traded, so meeting it may take so many times the visits. */
    private static final double PATIENCE_FOR_CAP = 2;

    /** In one attempt at the cap after another, no share may fall below this part of the smallest. */
    private static final double[] PARTS_OF_LEAST = {0.99, 0};

    /** Forced moves can unsettle more shares than they mend. A step fails once so many more lie outside than at its best. */
    private static final int MOST_UNSETTLED = 30;

    /** A share's price starts at so many points of border, and grows by this factor whenever it is stuck. */
    private static final double FIRST_PRICE = 1;

    private static final double GROWTH = 1.5;

    /** A share that is still stuck at this price is made to move, since a higher one would only lengthen the border. */
    private static final double MOST_PRICE = 30;

    /** A price that no gain in border or shape can pay. */
    private static final double PROHIBITIVE = 1e9;

    /** So many passes over all shares win back border and shape within the last range. */
    private static final int POLISHING_PASSES = 3;

    private final Loads loads;
    private final Exchanges exchanges;
    private final double grain;

    public Balancer(Partition partition, Constraints constraints, Objective objective, SeededRandom random) {
        loads = new Loads(partition, constraints, objective.measuresOn(partition.level));
        grain = partition.level.grain();
        exchanges = new Exchanges(partition, constraints, objective.costOn(partition), loads, random);
    }

    /**
     * Meets the cap if it can, and then lowers the worst ratio until it is good enough or no step succeeds.
     *
     * @param goOn is asked between steps; once it says no, only steps that succeed go on
     */
    public void run(double goodRatio, BooleanSupplier goOn) {
        boolean hasMoved = loads.isOverCap();
        if (hasMoved && !meetCap(goOn)) {
            return;
        }
        if (narrow(goodRatio, goOn, () -> false) || hasMoved) {
            polish();
        }
    }

    /**
     * A tight cap leaves little room, and pushing shares under it would let a few small ones use all of that up. So the range
     * is narrowed from both sides first, and its lower end is given up only as a last resort.
     */
    private boolean meetCap(BooleanSupplier goOn) {
        if (loads.areDuesWithinCap()) {
            loads.heedsCap = false;
            narrow(1, goOn, () -> !loads.isOverCap());
            loads.heedsCap = true;
        }
        for (double part : PARTS_OF_LEAST) {
            for (int measure = 0; measure < loads.measures; measure++) {
                loads.low[measure] = measure == 0 ? part * loads.least(0) : 0;
                loads.high[measure] = Double.POSITIVE_INFINITY;
            }
            if (bringInside(0, goOn.getAsBoolean() ? PATIENCE_FOR_CAP : 1)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether any step succeeded. */
    private boolean narrow(double goodRatio, BooleanSupplier goOn, BooleanSupplier isDone) {
        double[] step = new double[2 * loads.measures];
        Arrays.fill(step, FIRST_STEP);
        boolean hasMoved = false;
        boolean hasFailed = false;
        for (int steps = 0;
                steps < MOST_STEPS && (goOn.getAsBoolean() || !hasFailed) && !isDone.getAsBoolean();
                steps++) {
            int measure = worstMeasure();
            double least = loads.least(measure);
            double most = loads.most(measure);
            double down = lengthOfStep(step[2 * measure], (most - 1) / most);
            double up = lengthOfStep(step[2 * measure + 1], 1 - least);
            if (most <= least * goodRatio * Loads.ROUNDING || Math.max(down, up) <= 0) {
                break;
            }
            holdRanges(most / least);
            if (down > up) {
                loads.high[measure] = Math.max(most * (1 - down), least * goodRatio);
            } else {
                loads.low[measure] = Math.min(least + up, most / goodRatio);
            }
            if (bringInside(measure, 1)) {
                hasMoved = true;
            } else {
                hasFailed = true;
                step[2 * measure + (down > up ? 0 : 1)] /= SHRINKING;
            }
        }
        return hasMoved;
    }

    /** Returns 0 if this part of the way is not worth a step. */
    private static double lengthOfStep(double part, double way) {
        return (part < LEAST_STEP && part * way < LEAST_LENGTH) ? 0 : part * way;
    }

    private void polish() {
        holdRanges(1);
        Arrays.fill(exchanges.price, PROHIBITIVE);
        for (int pass = 0; pass < POLISHING_PASSES; pass++) {
            Arrays.stream(loads.shares).forEach(exchanges::improve);
        }
    }

    private int worstMeasure() {
        int worst = 0;
        for (int measure = 1; measure < loads.measures; measure++) {
            worst = loads.ratio(measure) > loads.ratio(worst) ? measure : worst;
        }
        return worst;
    }

    /** Sets each range to where the shares lie, widened to this ratio where they lie closer. */
    private void holdRanges(double ratio) {
        for (int measure = 0; measure < loads.measures; measure++) {
            double slack = ratio > loads.ratio(measure) ? Math.sqrt(ratio / loads.ratio(measure)) : 1;
            loads.low[measure] = loads.least(measure) / slack - MARGIN;
            loads.high[measure] = loads.most(measure) * slack + MARGIN;
        }
    }

    /** Returns whether it got every share into its range, within so many times the usual visits. If not, it changes nothing. */
    private boolean bringInside(int measure, double patience) {
        exchanges.unit = UNIT * Math.min(grain, MARGIN + loads.most(measure) - loads.least(measure));
        exchanges.keep();
        Arrays.fill(exchanges.price, FIRST_PRICE);
        int fewest = Integer.MAX_VALUE;
        double visitsLeft = 1;
        int outside = 0;
        while (visitsLeft > 0 && outside - MOST_UNSETTLED < fewest) {
            Interruption.check();
            outside = 0;
            for (int share : loads.shares) {
                if (loads.isOutside(share)) {
                    outside++;
                    visit(share);
                }
            }
            if (outside == 0) {
                return true;
            }
            visitsLeft = outside < fewest ? patience * (VISITS + VISITS_PER_SHARE * outside) : visitsLeft - outside;
            fewest = Math.min(fewest, outside);
        }
        exchanges.undo();
        return false;
    }

    private void visit(int share) {
        if (exchanges.improve(share)) {
            return;
        }
        if (exchanges.price[share] < MOST_PRICE) {
            exchanges.price[share] *= GROWTH;
        } else {
            exchanges.force();
        }
    }
}
