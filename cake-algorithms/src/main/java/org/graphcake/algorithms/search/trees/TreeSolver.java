package org.graphcake.algorithms.search.trees;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Leveller;
import org.graphcake.algorithms.search.trees.Redivision.Goal;
import org.graphcake.model.Plan;

/** Takes levelled shares that are still unequal towards the best window that the network's bridges allow. */
public final class TreeSolver {
    /** The steps allowed, at effort 1, for the narrowest window of a tree: about a second. */
    private static final double WORK_FOR_WINDOW = 6e7;

    /** A tree is divided as a whole if the agents, told apart by weight alone, form no more selections than this. */
    private static final int MOST_COUNTS = 150;

    /** The steps allowed, at effort 1, for the regions of one partition: a base, and more for each atom and share. */
    private static final double WORK = 3e6;

    private static final double WORK_PER_ATOM = 100;
    private static final double WORK_PER_SHARE = 2500;

    /** So many regions are tried around the worst share at first, and twice as many after each round without gain. */
    private static final int REGIONS = 30;

    /** Each round ends with a flow through all shares, so with many of them a round tries one more region for so many. */
    private static final int SHARES_PER_REGION = 40;

    private static final int PATIENCE = 4;

    /** A round gains if it closes this part of the gap to the aim. */
    private static final double LEAST_GAIN = 0.02;

    /** Where the bridges force a gap, a ratio within this factor of it is not worth more search. */
    private static final double NEAR = 1.001;

    private static final double AT = 1.0001;

    /** When so many trials end near the least ratio, at effort 1, a cycle with few ways out is taken to force it. */
    private static final int AGREEING = 12;

    /** Once the extremes are settled, other shares are made alike down to this difference, in so many rounds. */
    private static final double ALIKE = 0.005;

    private static final int EVENING_ROUNDS = 3;

    private final AtomFacts facts;
    private final Progress progress;
    private final SeededRandom random;
    private final double effort;
    private final boolean areAlike;
    private final boolean isTree;
    private final boolean hasHub;
    private final Window aim;
    private final boolean isAimTheBest;
    private double leastRatio = Double.POSITIVE_INFINITY;
    private int agreeing;

    /** Whether the network is a tree that is yet to be divided as a whole. Doing so again would give the same. */
    private boolean canDivideAll;

    private long work;

    public TreeSolver(AtomFacts facts, Constraints constraints, Progress progress) {
        this.facts = facts;
        this.progress = progress;
        random = new SeededRandom(facts.problem.settings().seed());
        effort = facts.problem.settings().effort();
        Plan plan = facts.problem.plan();
        int agents = facts.problem.agentCount();
        areAlike = IntStream.range(0, agents)
                .allMatch(agent -> plan.weight(agent).equals(plan.weight(0)) && !plan.isFixed(agent));
        isTree = facts.level.isTree();
        hasHub = facts.level.hasHub();
        canDivideAll = isTree
                && hasFewCounts(facts.level.agents.scale)
                && IntStream.range(0, agents).noneMatch(constraints::anchors);
        if (areAlike) {
            TreeProgram program = new TreeProgram(FluidTree.of(facts), ShareSizes.equal(agents), true);
            aim = Window.narrowest(program, (long) (WORK_FOR_WINDOW * effort)).orElse(Window.EQUAL);
            isAimTheBest = program.work < WORK_FOR_WINDOW * effort;
            work = program.work;
        } else {
            aim = Window.EQUAL;
            isAimTheBest = false;
        }
    }

    private static boolean hasFewCounts(double[] scales) {
        Multiset<Double> alike = HashMultiset.create(Doubles.asList(scales));
        double counts = 1;
        int most = 0;
        for (Multiset.Entry<Double> each : alike.entrySet()) {
            counts *= each.getCount() + 1;
            most = Math.max(most, each.getCount());
        }
        int sizes = alike.elementSet().size();
        return sizes == 1
                || (sizes <= ShareSizes.MOST_SIZES && most <= ShareSizes.MOST_OF_A_SIZE && counts <= MOST_COUNTS);
    }

    /** Returns about how many steps it has taken so far. */
    public long work() {
        return work;
    }

    /** Returns whether the least ratio so far is near what the bridges force, or is where trial after trial ends. */
    public boolean isNearOptimum() {
        return isWithin(NEAR) || (leastRatio > NEAR && agreeing >= AGREEING * Math.sqrt(effort));
    }

    /** Returns whether the least ratio so far is what the bridges force. */
    public boolean isAtOptimum() {
        return isWithin(AT);
    }

    /** Off a tree, a gap that the bridges do not force can usually be closed exactly, however small it is. */
    private boolean isWithin(double factor) {
        return isAimTheBest && (isTree || !aim.equals(Window.EQUAL)) && leastRatio <= aim.ratio() * factor;
    }

    /** Lowers the ratio of levelled shares, unless it is at most the one that is good enough; and levels them again. */
    public void improve(CutPartition shares, double goodEnough) {
        Leveller leveller = new Leveller(shares, progress);
        long limit = (long) (effort * (WORK + WORK_PER_ATOM * facts.atoms.count() + WORK_PER_SHARE * shares.size));
        if (canDivideAll && !isBeyondGain(shares.ratio())) {
            canDivideAll = false;
            Redivision redivision = new Redivision(shares, random);
            if (redivision.divideAll((long) (WORK_FOR_WINDOW * effort))) {
                level(shares, leveller);
            }
            work += redivision.work;
        }
        lowerRatio(shares, leveller, goodEnough, limit);
        // Evening out does not lower the ratio, so it is not worth changing a previous plan for.
        if (facts.problem.plan().previous().isEmpty()
                && shares.ratio() > Math.max(goodEnough, 1 + ALIKE)
                && shares.ratio() <= leastRatio * NEAR) {
            evenOut(shares, leveller, limit / 4);
        }
        double ratio = shares.ratio();
        agreeing = ratio * NEAR < leastRatio ? 1 : agreeing + (ratio <= leastRatio * NEAR ? 1 : 0);
        leastRatio = Math.min(leastRatio, ratio);
    }

    /** At a hub, what the dead ends leave uneven is too little for the program to find. */
    private boolean isBeyondGain(double ratio) {
        return hasHub && ratio <= aim.ratio() * AT;
    }

    private void lowerRatio(CutPartition shares, Leveller leveller, double goodEnough, long limit) {
        double mean = 1 + shares.meanSurplus(shares.movable);
        Window window = areAlike ? aim : new Window(mean, mean);
        boolean isForced = areAlike && !aim.equals(Window.EQUAL);
        double enough = Math.max(goodEnough, isForced || isTree ? window.ratio() * AT : 1);
        double least = shares.ratio();
        int regions = REGIONS + shares.size / SHARES_PER_REGION;
        long spent = 0;
        for (int stale = 0; stale < PATIENCE && least > enough && spent < limit && !progress.shouldFinish(); ) {
            progress.advance("redividing", spent, limit);
            // A window as good as the aim may lie beside it, and moving only one end of that would raise the ratio.
            boolean isNear = least <= window.ratio() * NEAR;
            Goal goal = new Goal(window, isForced ? (NEAR - 1) / 4 : 0, isNear ? range(shares) : Window.ANY, false);
            spent += round(shares, leveller, goal, regions << stale, limit - spent);
            stale = least - shares.ratio() > LEAST_GAIN * (least - window.ratio()) ? 0 : stale + 1;
            least = Math.min(least, shares.ratio());
        }
    }

    private void evenOut(CutPartition shares, Leveller leveller, long limit) {
        long spent = 0;
        for (int round = 0; round < EVENING_ROUNDS && spent < limit && !progress.shouldFinish(); round++) {
            double[] sorted = Arrays.stream(shares.movable)
                    .mapToDouble(shares::fullness)
                    .sorted()
                    .toArray();
            double median = sorted[sorted.length / 2];
            Goal goal = new Goal(new Window(median, median), ALIKE, range(shares), true);
            spent += round(shares, leveller, goal, REGIONS / EVENING_ROUNDS, limit - spent);
        }
    }

    /** Returns the steps that it took. */
    private long round(CutPartition shares, Leveller leveller, Goal goal, int regions, long limit) {
        long before = shares.work();
        Redivision redivision = new Redivision(shares, random);
        if (redivision.mend(goal, regions, limit)) {
            level(shares, leveller);
        }
        work += redivision.work;
        return redivision.work + shares.work() - before;
    }

    private static Window range(CutPartition shares) {
        return new Window(shares.range().getMin(), shares.range().getMax());
    }

    private static void level(CutPartition shares, Leveller leveller) {
        if (shares.constraints.allowsCuts()) {
            leveller.level();
        }
    }
}
