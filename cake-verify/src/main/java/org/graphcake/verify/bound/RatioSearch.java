package org.graphcake.verify.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;

/**
 * Branch and bound over windows, for agents of equal weight. Each window that is ruled out adds a step to a staircase:
 * if the smallest share is at least its low, the largest is above its high. The bound is the least ratio that the
 * staircase allows, so it holds whenever the search stops. Doubles only choose the next window.
 */
public final class RatioSearch {
    /** How near each pass brings the bound to a window that is not ruled out. Coarse ones pay if the steps run out. */
    private static final double[] PRECISIONS = {3e-2, 1e-3, 1e-5, 1e-7};

    /** No window is wider than this. With cuts anywhere the optimum is at most 2. */
    private static final int WIDEST = 16;

    /** The steps allowed: a third of a second, which only a deep tree with many agents needs, and more where the division itself takes longer. */
    private static final long STEPS = 10_000_000;

    private static final long STEPS_PER_EDGE = 64;
    private static final long STEPS_PER_AGENT = 5000;

    /** With more agents than this, each window takes no longer: their branches are too free to follow. */
    private static final int MOST_AGENTS_PAID = 2000;

    /** A window this much narrower than the best one is ruled out for the reason that makes the best one best. */
    private static final double NARROWER = 1e-4;

    private final Units units;
    private final BridgeTree tree;
    private final int agents;
    private final boolean wholeEdges;
    private final NavigableMap<Long, Long> staircase = new TreeMap<>();

    /** Every allocation's smallest share is below this. */
    private long ceiling;

    private long bestLow;
    private long bestHigh;
    private double bestRatio;
    private long stepsLeft;

    /** The instance must have one valuation. Its weights are ignored. */
    public RatioSearch(Instance instance) {
        units = new Units(instance.valuation(0));
        tree = new BridgeTree(instance.graph(), units.values);
        agents = instance.agentCount();
        wholeEdges = instance.plan().wholeEdges();
        stepsLeft = STEPS + STEPS_PER_EDGE * units.values.length + STEPS_PER_AGENT * Math.min(agents, MOST_AGENTS_PAID);
        ceiling = units.total / agents + 1;
        staircase.put(0L, (units.total - 1) / agents);
        if (wholeEdges) {
            countLargestEdges();
        }
        bestRatio = wholeEdges ? WIDEST : 2 + NARROWER;
        search();
    }

    /** The largest edge lies in some share, and the j largest leave n − j shares with the rest at most. */
    private void countLargestEdges() {
        long[] large = Arrays.stream(units.values)
                .filter(value -> value > units.total / agents / WIDEST)
                .sorted()
                .toArray();
        long rest = units.total;
        for (int taken = 1; taken <= large.length && taken < agents; taken++) {
            rest -= large[large.length - taken];
            ceiling = Math.min(ceiling, rest / (agents - taken) + 1);
            staircase.merge(0L, large[large.length - 1] - 1, Math::max);
        }
    }

    private void search() {
        long right = ceiling - 1;
        long bottom = lowestStep().getValue() + 1;
        if (right <= 0 || bottom / right >= WIDEST || isOpen(right, bottom)) {
            return;
        }
        for (double precision : PRECISIONS) {
            while (stepsLeft > 0 && roughRatio(lowestStep()) * (1 + 2 * precision) < bestRatio) {
                raise(lowestStep(), precision);
            }
        }
    }

    /** Finds a better window at the step's right end, or raises as much of the step as it can to the best ratio. */
    private void raise(Map.Entry<Long, Long> step, double precision) {
        long right = rightEnd(step.getKey());
        long margin = Math.max(1, (long) ((double) right * precision / 4));
        long top = (long) (bestRatio * (double) right / (1 + precision));
        long left = Math.max(step.getKey(), (long) ((double) step.getValue() / bestRatio));
        if (isOpen(right - margin, top)) {
            for (long shut = step.getValue(), open = top; open - shut > margin && stepsLeft > 0; ) {
                long middle = (shut + open) / 2;
                if (isOpen(right - margin, middle)) {
                    open = middle;
                } else {
                    shut = middle;
                }
            }
        } else if (isOpen(left, top)) {
            for (long open = left, shut = right - margin; shut - open > margin && stepsLeft > 0; ) {
                long middle = (shut + open) / 2;
                if (isOpen(middle, top)) {
                    open = middle;
                } else {
                    shut = middle;
                }
            }
        }
    }

    /** Returns whether the window cannot be ruled out, and keeps the answer. */
    private boolean isOpen(long low, long high) {
        stepsLeft -= staircase.size();
        if (high <= staircase.floorEntry(low).getValue()) {
            return false;
        }
        if (low <= bestLow && high >= bestHigh) {
            return true;
        }
        if (obstacle(low, high) != WindowCheck.NONE) {
            staircase.tailMap(low, true).values().removeIf(lower -> lower <= high);
            staircase.put(low, high);
            return false;
        }
        if ((double) high / (double) low < bestRatio) {
            bestLow = low;
            bestHigh = high;
            bestRatio = (double) high / (double) low;
        }
        return true;
    }

    private int obstacle(long low, long high) {
        WindowCheck check = new WindowCheck(tree, agents, wholeEdges, low, high);
        int obstacle = check.obstacle();
        stepsLeft -= 1 + check.steps();
        return obstacle;
    }

    private long rightEnd(long low) {
        Long next = staircase.higherKey(low);
        return next == null ? ceiling : next;
    }

    private Map.Entry<Long, Long> lowestStep() {
        Map.Entry<Long, Long> lowest = staircase.firstEntry();
        for (Map.Entry<Long, Long> step : staircase.entrySet()) {
            lowest = roughRatio(step) < roughRatio(lowest) ? step : lowest;
        }
        return lowest;
    }

    private double roughRatio(Map.Entry<Long, Long> step) {
        return (double) step.getValue() / (double) rightEnd(step.getKey());
    }

    /** Returns the bound, or nothing if some share must be worthless. */
    public Optional<Rational> ratio() {
        // In a best allocation the smallest share and the largest are each an equal part of some whole edges.
        int mostParts = wholeEdges ? 1 : agents;
        double worthLooking = roughRatio(lowestStep()) * (1 + NARROWER);
        Rational least = null;
        for (Map.Entry<Long, Long> step : staircase.entrySet()) {
            int parts = roughRatio(step) <= worthLooking || wholeEdges ? mostParts : Integer.MAX_VALUE;
            Rational smallest = units.below(rightEnd(step.getKey()), parts);
            if (smallest.signum() > 0) {
                Rational ratio = units.above(step.getValue(), parts).divide(smallest);
                least = least == null ? ratio : least.min(ratio);
            }
        }
        return Optional.ofNullable(least).map(Rational.ONE::max);
    }

    /** Returns the edges of the branches that stop the best window from being narrower; none if no one branch does. */
    public int[] branches() {
        BitSet edges = new BitSet();
        if (wholeEdges) {
            for (int edge = 0; edge < units.values.length; edge++) {
                if (units.values[edge] > Math.max(lowestStep().getValue(), units.total / agents)) {
                    edges.set(edge);
                }
            }
        }
        if (bestLow > 0 && bestRatio > 1 + 2 * NARROWER) {
            long higherLow = Math.min(bestHigh, (long) ((double) bestLow * (1 + NARROWER)));
            long lowerHigh = Math.max(higherLow, (long) ((double) bestHigh * (1 - NARROWER)));
            addBranch(edges, bestLow, lowerHigh);
            if (higherLow < ceiling) {
                addBranch(edges, higherLow, bestHigh);
            }
        }
        return edges.stream().toArray();
    }

    private void addBranch(BitSet edges, long low, long high) {
        int node = high * agents < units.total ? WindowCheck.NONE : obstacle(low, high);
        if (node != WindowCheck.NONE && node != tree.root) {
            edges.or(tree.branch(node));
        }
    }
}
