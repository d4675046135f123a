package org.graphcake.algorithms.search.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;

/** Brings shares nearer to a window, by dividing random trees of the regions around them anew. */
final class Redivision {
    /** The sizes of regions, drawn evenly. Small ones are quick and often fit; large ones reach further. */
    private static final int[] SIZES = {2, 3, 3, 4, 4, 5, 6, 7, 9, 12};

    private static final int TREES_PER_REGION = 4;

    /** At most so many shares are taken as one. A random tree of more seldom divides well, and is stringy. */
    private static final int MOST_MERGED = 4;

    /** A region's new shares may lie outside the window by this part of what its worst does. */
    private static final double LEFT = 0.9;

    private static final int BISECTIONS = 4;

    /** Shares that lie outside by less than this part of what the worst does wait for a later round. */
    private static final double WORTH_MENDING = 0.15;

    /** What it costs to list an atom in a region, and to put it in a tree, in steps. */
    private static final int STEPS_PER_ATOM = 6;

    /** The steps that one tree may take: a base, and more for each atom. Many weights could make it take far more. */
    private static final long WORK_PER_TREE = 100_000;

    private static final int WORK_PER_ATOM = 200;

    long work;
    private final CutPartition shares;
    private final SeededRandom random;
    private final boolean cutsEdges;

    private final IntList[] atomsOf;

    Redivision(CutPartition shares, SeededRandom random) {
        this.shares = shares;
        this.random = random;
        cutsEdges = shares.constraints.allowsCuts();
        atomsOf = new IntList[shares.size];
        Arrays.setAll(atomsOf, share -> new IntList());
        for (int atom = 0; atom < shares.facts.atoms.count(); atom++) {
            Transfer cut = shares.cutAt(atom);
            atomsOf[cut == null ? shares.partition.owner[atom] : cut.giver].add(atom);
            if (cut != null) {
                atomsOf[cut.taker].add(atom);
            }
        }
        work = shares.facts.atoms.count();
    }

    /** Divides the whole network, which must be a tree, as well as it can be. Returns whether that changed anything. */
    boolean divideAll(long mostWork) {
        Region region = new Region(shares);
        for (int share = 0; share < shares.size; share++) {
            region.add(share, atomsOf[share]);
        }
        RegionTree spanning = new RegionTree(region, shares.size, random);
        work += (long) STEPS_PER_ATOM * region.stretches.size();
        TreeProgram program = new TreeProgram(spanning.tree, new ShareSizes(region.sizes()), cutsEdges);
        Window window = Window.narrowest(program, mostWork).orElse(null);
        OpenSizes ways = window == null || window.ratio() >= shares.ratio() ? null : program.solve(window);
        work += program.work;
        return window != null && ways != null && commit(region, spanning, new TreeShares(program, window, ways));
    }

    /**
     * Tries up to so many regions around the share that lies furthest outside, and fewer around those less far out.
     * Returns whether anything changed.
     */
    boolean mend(Goal goal, int regions, long mostWork) {
        List<Integer> outside = new ArrayList<>();
        double[] excess = new double[shares.size];
        double worst = 0;
        for (int share = 0; share < shares.size; share++) {
            excess[share] = goal.aim().excess(shares.fullness(share));
            if (!shares.constraints.anchors(share) && excess[share] > goal.slack() && shares.fullness(share) > 0) {
                outside.add(share);
                worst = Math.max(worst, excess[share]);
            }
        }
        outside.sort(Comparator.comparingDouble(share -> -excess[share]));
        double threshold = goal.evensOut() ? goal.slack() : Math.max(goal.slack(), WORTH_MENDING * worst);
        boolean hasChanged = false;
        for (int share : outside) {
            for (int tried = 0; work < mostWork; tried++) {
                double left = goal.aim().excess(shares.fullness(share));
                if (left <= threshold || tried >= regions * (goal.evensOut() ? 1 : left / worst)) {
                    break;
                }
                hasChanged |= mend(grow(share, goal.aim(), left), goal, left);
            }
        }
        return hasChanged;
    }

    /** Leaves out the shares that lie further outside, which have had their turn. */
    private Region grow(int seed, Window aim, double excess) {
        Region region = new Region(shares);
        region.add(seed, atomsOf[seed]);
        List<Integer> taken = new ArrayList<>(List.of(seed));
        Set<Double> dues = new HashSet<>(Set.of(shares.due[seed]));
        int size = SIZES[random.below(SIZES.length)];
        IntList neighbours = region.neighbours;
        while (taken.size() < size && neighbours.size() > 0) {
            int at = random.below(neighbours.size());
            int share = neighbours.get(at);
            neighbours.set(at, neighbours.get(neighbours.size() - 1));
            neighbours.removeLast();
            if (!taken.contains(share)
                    && !shares.constraints.anchors(share)
                    && (dues.size() < ShareSizes.MOST_SIZES || dues.contains(shares.due[share]))
                    && aim.excess(shares.fullness(share)) <= excess / LEFT) {
                taken.add(share);
                dues.add(shares.due[share]);
                region.add(share, atomsOf[share]);
            }
        }
        work += (long) STEPS_PER_ATOM * region.stretches.size();
        return region;
    }

    private boolean mend(Region region, Goal goal, double excess) {
        int count = region.members.size();
        double[] sizes = region.sizes();
        ShareSizes wanted = new ShareSizes(sizes);
        double total = 0;
        for (int at = 0; at < count; at++) {
            total += sizes[at] * shares.fullness(region.members.get(at));
        }
        double least = Math.max(0, goal.aim().excess(total / wanted.sum(wanted.all)));
        for (int tried = 0; tried < TREES_PER_REGION && count > 1 && least < LEFT * excess; tried++) {
            int merged = 1 + random.below(Math.min(count, MOST_MERGED));
            RegionTree spanning = new RegionTree(region, merged, random);
            TreeProgram program = new TreeProgram(spanning.tree, wanted, cutsEdges);
            program.mostWork = WORK_PER_TREE + (long) WORK_PER_ATOM * region.stretches.size();
            double fits = LEFT * excess;
            OpenSizes ways = program.solve(goal.widened(fits));
            double fails = least;
            for (int step = 0; step < BISECTIONS && ways != null && fits > fails; step++) {
                double middle = step == 0 ? fails : (fits + fails) / 2;
                OpenSizes better = program.solve(goal.widened(middle));
                fits = better == null ? fits : middle;
                fails = better == null ? middle : fails;
                ways = better == null ? ways : better;
            }
            work += program.work + (long) STEPS_PER_ATOM * region.stretches.size();
            TreeShares found = ways == null ? null : new TreeShares(program, goal.widened(fits), ways);
            if (found != null && (!goal.evensOut() || isMoreEven(region, found)) && commit(region, spanning, found)) {
                return true;
            }
        }
        return false;
    }

    private boolean isMoreEven(Region region, TreeShares found) {
        double[] sizes = region.sizes();
        double change = 0;
        for (int at = 0; at < found.values.length; at++) {
            double old = shares.fullness(region.members.get(at));
            change += found.values[at] * found.values[at] / found.sizes[at] - old * old * sizes[at];
        }
        return change < 0;
    }

    private boolean commit(Region region, RegionTree spanning, TreeShares found) {
        return spanning.cutsNoHangingEdge(found) && region.redivide(spanning.holders(found), found.sizes, atomsOf);
    }

    /**
     * What to bring the shares to.
     *
     * @param slack a share this little outside the aim is left alone
     * @param limit no share is put outside this
     * @param evensOut whether the extremes are settled, and the other shares are to be made alike
     */
    record Goal(Window aim, double slack, Window limit, boolean evensOut) {
        Window widened(double excess) {
            return aim.widened(excess).within(limit);
        }
    }
}
