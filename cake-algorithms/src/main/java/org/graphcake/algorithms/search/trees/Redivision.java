package org.graphcake.algorithms.search.trees;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.levelling.CutPartition;

/** Brings shares nearer to a window, by dividing random trees of the regions around them anew. */
final class Redivision {
    /** The sizes of regions, drawn evenly. Small ones are quick and often fit; large ones reach further. */
    private static final int[] SIZES = {2, 3, 3, 4, 4, 5, 6, 7, 9, 12};

    /** At most so many shares are taken as one. A random tree of more seldom divides well, and is stringy. */
    private static final int MOST_MERGED = 4;

    /** A region's new shares may lie outside the window by this part of what its worst does. */
    private static final double LEFT = 0.9;

    private static final int BISECTIONS = 4;

    /** Shares that lie outside by less than this part of what the worst does wait for a later round. */
    private static final double WORTH_MENDING = 0.15;

    /** What it costs a region to look at the end of an atom, in steps. */
    private static final int STEPS_PER_END = 4;

    /** The steps that one tree may take: a base, and more for each atom. Many weights could make it take far more. */
    private static final long WORK_PER_TREE = 100_000;

    private static final int WORK_PER_ATOM = 200;

    long work;
    private final CutPartition shares;
    private final SeededRandom random;
    private final boolean cutsEdges;

    /** The whole atoms of each share, and some that it has since lost. */
    private final IntList[] atomsOf;

    Redivision(CutPartition shares, SeededRandom random) {
        this.shares = shares;
        this.random = random;
        cutsEdges = shares.constraints.allowsCuts();
        atomsOf = new IntList[shares.size + 1];
        Arrays.setAll(atomsOf, share -> new IntList());
        for (int atom = 0; atom < shares.facts.atoms.count(); atom++) {
            atomsOf[shares.partition.owner[atom]].add(atom);
        }
        work = shares.facts.atoms.count();
    }

    /** Divides the whole network, which must be a tree, as well as it can be. Returns whether that changed anything. */
    boolean divideAll(long mostWork) {
        Region region = new Region(shares, shares.size, shares.size, share -> true, random);
        IntStream.range(0, shares.size).forEach(region::join);
        ValuedTree tree = region.span(0);
        work += STEPS_PER_END * region.ends;
        TreeProgram program = new TreeProgram(tree, new ShareSizes(region.sizes()), cutsEdges);
        Window window = Window.narrowest(program, mostWork).orElse(null);
        OpenSizes ways = window == null || window.ratio() >= shares.ratio() ? null : program.solve(window);
        work += program.work;
        return window != null && ways != null && region.redivide(tree, new TreeShares(program, window, ways), atomsOf);
    }

    /**
     * Tries up to so many regions around the share that lies furthest outside, and fewer around those less far out.
     * Returns whether anything changed.
     */
    boolean mend(Goal goal, int regions, long mostWork) {
        List<Integer> worstFirst = IntStream.range(0, shares.size)
                .filter(share -> !shares.constraints.anchors(share) && shares.fullness(share) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(share -> -goal.aim().excess(shares.fullness(share))))
                .toList();
        double worst = worstFirst.isEmpty() ? 0 : goal.aim().excess(shares.fullness(worstFirst.get(0)));
        double threshold = goal.evensOut() ? goal.slack() : Math.max(goal.slack(), WORTH_MENDING * worst);
        boolean hasChanged = false;
        for (int share : worstFirst) {
            for (int tried = 0; work < mostWork; tried++) {
                double left = goal.aim().excess(shares.fullness(share));
                if (left <= threshold || tried >= regions * (goal.evensOut() ? 1 : left / worst)) {
                    break;
                }
                hasChanged |= mendAround(share, goal, left);
            }
        }
        return hasChanged;
    }

    private boolean mendAround(int seed, Goal goal, double excess) {
        int atom = atomsOf[seed].get(random.below(atomsOf[seed].size()));
        if (shares.partition.owner[atom] != seed) {
            return false;
        }
        int size = SIZES[random.below(SIZES.length)];
        // Shares that lie further outside have had their turn.
        IntPredicate isFree = share ->
                !shares.constraints.anchors(share) && goal.aim().excess(shares.fullness(share)) <= excess / LEFT;
        Set<Double> dues = new HashSet<>();
        IntPredicate hasKnownDue = share -> (dues.size() < ShareSizes.MOST_SIZES && dues.add(shares.due[share]))
                || dues.contains(shares.due[share]);
        int merged = 1 + random.below(Math.min(size, MOST_MERGED));
        Region region = new Region(shares, size, merged, isFree.and(hasKnownDue), random);
        region.join(seed);
        ValuedTree tree = region.span(shares.facts.lowerNet(atom));
        work += STEPS_PER_END * region.ends;
        ShareSizes wanted = new ShareSizes(region.sizes());
        double fails = Math.max(0, goal.aim().excess(tree.total[0] / wanted.sum(wanted.all)));
        double fits = LEFT * excess;
        if (wanted.shares == 1 || fails >= fits) {
            return false;
        }
        TreeProgram program = new TreeProgram(tree, wanted, cutsEdges);
        program.mostWork = WORK_PER_TREE + (long) WORK_PER_ATOM * tree.size;
        OpenSizes ways = program.solve(goal.widened(fits));
        for (int step = 0; step < BISECTIONS && ways != null && fits > fails; step++) {
            double middle = step == 0 ? fails : (fits + fails) / 2;
            OpenSizes better = program.solve(goal.widened(middle));
            fits = better == null ? fits : middle;
            fails = better == null ? middle : fails;
            ways = better == null ? ways : better;
        }
        work += program.work;
        TreeShares found = ways == null ? null : new TreeShares(program, goal.widened(fits), ways);
        return found != null
                && (!goal.evensOut() || isMoreEven(region, found))
                && region.redivide(tree, found, atomsOf);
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

    /**
     * What to bring the shares to.
     *
     * @param slack a share this little outside the aim is left alone
     * @param limit no share is put outside this
     * @param evensOut whether the extremes are settled, and the other shares are to be made alike
     */
    record Goal(Window aim, double slack, Window limit, boolean evensOut) {
        Window widened(double excess) {
            return new Window(
                    Math.max(limit.low(), aim.low() / (1 + excess)), Math.min(limit.high(), aim.high() * (1 + excess)));
        }
    }
}
