package org.graphcake.algorithms.search.settling;

import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.ExactCuts;
import org.graphcake.algorithms.search.levelling.Leveller;
import org.graphcake.algorithms.search.levelling.Slivers;
import org.graphcake.algorithms.search.trees.TreeSolver;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Settles one valuation: levels the shares, divides anew around those that are stuck, and places the cut points. */
final class FlowSettler {
    private static final Logger LOG = LoggerFactory.getLogger(FlowSettler.class);

    /** A ratio this near to 1 in doubles may be 1, or may hide differences that they cannot see. */
    private static final double NEARLY_ONE = 1 + 1e-9;

    /** Whole edges that are this even are left to the annealer, whose borders are shorter. */
    private static final double FAIR_FOR_WHOLE_EDGES = 1.02;

    /** The part of a tolerance that the flow aims for. The rest lets cut points go to the ends of their edges. */
    private static final double AIM = 0.7;

    /** The part of a tolerance that is used at most, which leaves room for rounding. */
    private static final double USABLE = 0.999;

    private final AtomFacts facts;
    private final Constraints constraints;
    private final Progress progress;
    private final double tolerance;
    private @Nullable TreeSolver trees;
    private double leastRatio = Double.POSITIVE_INFINITY;
    private double leastAnnealedRatio = Double.POSITIVE_INFINITY;
    private long work;

    FlowSettler(AtomFacts facts, Constraints constraints, Progress progress) {
        this.facts = facts;
        this.constraints = constraints;
        this.progress = progress;
        tolerance = facts.problem.plan().tolerance().doubleValue();
    }

    long work() {
        return work + (trees == null ? 0 : trees.work());
    }

    boolean isNearOptimum() {
        return trees != null && trees.isNearOptimum();
    }

    boolean isAtOptimum() {
        return trees != null && trees.isAtOptimum();
    }

    Candidate settle(Partition partition) {
        CutPartition shares = new CutPartition(facts, constraints, partition);
        Leveller leveller = new Leveller(shares, progress);
        double goodEnough = Math.max(NEARLY_ONE, 1 + USABLE * tolerance);
        if (tolerance == 0 || !confine(shares, leveller)) {
            leveller.level();
        }
        LOG.debug("Settling: the flow leaves a ratio of {}", shares.ratio());
        improve(shares, goodEnough);
        Slivers.mend(shares);
        ExactCuts<?> cuts = ExactCuts.of(shares);
        Candidate candidate = Candidate.of(shares, cuts.allocation());
        if (tolerance == 0 && shares.ratio() <= NEARLY_ONE && !cuts.areLevel()) {
            cuts.magnifyDifferences();
            leveller.level();
            candidate = Candidate.of(shares, ExactCuts.of(shares).allocation());
        }
        work += shares.work();
        return candidate;
    }

    /**
     * Divides whole edges anew around the shares that lie far apart. Without cuts that is slow, so it is only for a trial
     * that is fairer than all before it.
     */
    Candidate redivide(Partition partition) {
        CutPartition shares = new CutPartition(facts, constraints, partition);
        if (shares.ratio() <= leastAnnealedRatio) {
            leastAnnealedRatio = Math.nextDown(shares.ratio());
            improve(shares, Math.max(FAIR_FOR_WHOLE_EDGES, 1 + USABLE * tolerance));
        }
        work += shares.work();
        return Candidate.of(shares, ExactCuts.of(shares).allocation());
    }

    /** New shares would take no account of further measures. Nor are they needed once a trial has done without. */
    private void improve(CutPartition shares, double goodEnough) {
        if (shares.ratio() > goodEnough
                && leastRatio > goodEnough
                && facts.problem.plan().balances().isEmpty()) {
            trees = trees == null ? new TreeSolver(facts, constraints, progress) : trees;
            trees.improve(shares, goodEnough);
        }
        leastRatio = Math.min(leastRatio, shares.ratio());
    }

    /** Moves no more value than the tolerance and the cap call for. Returns whether that met them. */
    private boolean confine(CutPartition shares, Leveller leveller) {

        double mean = 1 + shares.meanSurplus(shares.movable);
        double most = mean * Math.sqrt(1 + USABLE * tolerance);
        for (int agent : shares.movable) {
            double cap = constraints.mostValue(agent) / shares.due[agent];
            most = Math.min(most, mean + USABLE * (cap - mean));
        }
        double least = most / (1 + USABLE * tolerance);
        if (most < mean) {
            return false;
        }
        leveller.confine(mean + AIM * (least - mean), mean + AIM * (most - mean));
        Slivers.dropNeedlessCuts(shares, least, most);
        return shares.range().getMin() >= least && shares.range().getMax() <= most;
    }
}
