package org.graphcake.algorithms.search;

import java.util.List;
import java.util.concurrent.Callable;

/**
 * One pass from coarse to fine. Without parents it grows a new partition on the coarsest level. With parents it coarsens
 * only within their shares, so that it starts from the first and has the borders of the others to move to.
 */
final class Trial implements Callable<Partition> {
    private static final int STAGES = 8;
    private static final double HOT = 0.45;
    private static final double MELTED = 0.9;
    private static final double WARM = 0.3;
    private static final double COLD = 0.12;
    private static final double SOFT = 0.02;
    private static final double FIRM = 0.3;
    private static final double FIRM_FOR_WHOLE_EDGES = 10;
    private static final double LEAST_STIFFNESS = 100;
    private static final double MARGIN = 1;
    private static final double TOP = 3;

    private final Level finest;
    private final List<int[]> parents;
    private final boolean melts;
    private final Dice dice;
    private final double sweeps;
    private final double strictness;

    /**
     * Prepares a trial.
     *
     * @param melts whether to start so hot that little of the first parent need remain
     * @param sweeps how many moves to propose on each level, for each net at the border
     * @param strictness how much more than usual fairness counts against the border
     */
    Trial(Level finest, List<int[]> parents, boolean melts, double sweeps, double strictness, Dice dice) {
        this.finest = finest;
        this.parents = parents;
        this.melts = melts;
        this.sweeps = sweeps;
        this.strictness = strictness;
        this.dice = dice;
    }

    @Override
    public Partition call() {
        Hierarchy hierarchy = new Hierarchy(finest, kinds(), dice);
        Partition partition = start(hierarchy);
        while (!hierarchy.isAtFinest()) {
            int[] owner = hierarchy.descend(partition.owner);
            partition = anneal(new Partition(hierarchy.top(), owner), sweeps, HOT, SOFT, SOFT);
        }
        double firm = finest.team.plan.wholeEdges() ? FIRM_FOR_WHOLE_EDGES : FIRM;
        return anneal(partition, sweeps, WARM, SOFT, firm);
    }

    /** Returns a number for each atom that differs wherever any parent has a border. */
    private int[] kinds() {
        if (parents.size() == 1) {
            return parents.get(0);
        }
        int[] kinds = new int[finest.nodeCount];
        for (int[] parent : parents) {
            for (int node = 0; node < kinds.length; node++) {
                kinds[node] = kinds[node] * finest.team.size + parent[node];
            }
        }
        return kinds;
    }

    private Partition start(Hierarchy hierarchy) {
        Level top = hierarchy.top();
        Partition partition =
                new Partition(top, parents.isEmpty() ? Growth.owners(top, dice) : hierarchy.lift(parents.get(0)));
        Relocation.seedEmptyShares(partition, dice);
        if (!melts && strictness > 1 && dice.below(3) == 0) {
            Relocation.moveSmallest(partition, dice);
        }
        return anneal(partition, TOP * sweeps, melts ? MELTED : HOT, SOFT, SOFT);
    }

    /** Cools the partition while its firmness goes from one value to another. */
    private Partition anneal(Partition start, double effort, double hot, double firstFirmness, double lastFirmness) {
        Level level = start.level;
        double unit = level.meanNetWeight();
        double grain = level.grain();
        Partition partition = start;
        Annealer annealer = null;
        for (int stage = 0; stage < STAGES; stage++) {
            if ((stage == 0 || level.lumpCount < 100 * level.team.size) && Matching.rematch(level, partition.owner)) {
                partition = new Partition(level, partition.owner);
                annealer = null;
            }
            if (annealer == null) {
                annealer = new Annealer(partition, MARGIN * Math.min(grain, 0.02), dice);
            }
            double done = stage / (STAGES - 1.0);
            double firmness = firstFirmness * StrictMath.pow(lastFirmness / firstFirmness, done);
            double stiffness =
                    unit * strictness * Math.max(firmness / (grain * grain), LEAST_STIFFNESS * firmness / SOFT);
            long proposals = 1 + (long) (effort * partition.cutNetCount() / STAGES);
            annealer.run(proposals, unit * hot * StrictMath.pow(COLD / hot, done), stiffness);
        }
        return partition;
    }
}
