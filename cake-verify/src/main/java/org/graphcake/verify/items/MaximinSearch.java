package org.graphcake.verify.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/**
 * Finds one valuation's maximin share, or with chores its minimax share. A tree takes a bisection. Any other graph's
 * share is the best over the trees that opening its cycles can leave: docs/proofs.md shows why. Where trying them all
 * takes too many steps, the share is only enclosed.
 */
public final class MaximinSearch {
    /** A vertex with more edge ends than this has too many ways to be split. */
    private static final int MOST_ENDS = 16;

    /** Past so many independent cycles, no budget would reach a tree by opening them one at a time. */
    private static final int MOST_CYCLES = 64;

    private final WholeValues values;

    /** The step towards a harder threshold. */
    private final BigInteger harder;

    /** Some partition meets this threshold, and none meets a harder one than the limit. */
    private BigInteger reached;

    private BigInteger limit;
    private long stepsLeft;

    /**
     * Searches for about so many steps, beyond those of the first tree.
     *
     * @param known the worst part of some partition, if one is at hand
     */
    public MaximinSearch(Instance instance, Valuation valuation, Optional<Rational> known, long steps) {
        Graph graph = instance.graph();
        values = new WholeValues(instance, valuation);
        harder = BigInteger.valueOf(values.chores ? -1 : 1);
        stepsLeft = steps;
        limit = values.ideal();
        reached = values.chores ? values.total : BigInteger.ZERO;
        if (values.partCount == 1 || (values.isDivisible && hasEulerTrail(graph))) {
            reached = limit;
        } else if (known.isPresent()) {
            BigInteger units = values.inUnits(known.get());
            reached = values.chores && !values.worth(units).equals(known.get()) ? units.add(BigInteger.ONE) : units;
        }
        if (!isSettled()) {
            search(graph);
        }
    }

    private static boolean hasEulerTrail(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                        .filter(vertex -> graph.degree(vertex) % 2 == 1)
                        .count()
                <= 2;
    }

    private void search(Graph graph) {
        int[] nodeAt = new int[2 * graph.edgeCount()];
        Arrays.setAll(nodeAt, end -> end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2));
        int cycles = graph.edgeCount() - graph.vertexCount() + 1;
        boolean fewItems = !values.isDivisible && values.itemCount() <= Long.SIZE;
        OpenedTree tree = raiseOn(nodeAt);
        if (tree.isExact() && !values.chores) {
            // Opening a cycle parts at most one share in two.
            limit = limit.min(reached.add(slack()).multiply(BigInteger.valueOf(cycles + 1L)));
        }
        if (cycles <= (fewItems ? 1 : MOST_CYCLES) && openFurther(nodeAt, graph.vertexCount(), tree)) {
            settle();
        }
        if (fewItems && !isSettled()) {
            SubsetSearch subsets = new SubsetSearch(graph, values, stepsLeft);
            for (boolean found = true; found && !isSettled(); ) {
                Optional<BigInteger> better = subsets.find(reached.add(harder));
                reached = better.orElse(reached);
                found = better.isPresent();
            }
            if (!subsets.gaveUp()) {
                settle();
            }
        }
    }

    private BigInteger slack() {
        return values.isCoarse() ? harder : BigInteger.ZERO;
    }

    private void settle() {
        limit = isSettled() ? limit : reached.add(slack());
    }

    private boolean isSettled() {
        return reached.equals(limit);
    }

    /** Opens the tree's cycle in every way that can keep all shares whole. Returns whether nothing better was missed. */
    private boolean openFurther(int[] nodeAt, int nodeCount, OpenedTree tree) {
        boolean complete = !tree.cycle().isEmpty() || tree.isExact();
        for (int[] pair : tree.cycle()) {
            // One of the cycle's two ends moves to a new node. Shares of edges may take any of the other ends along.
            int[] others = IntStream.range(0, values.onVertices ? 0 : nodeAt.length)
                    .filter(end -> nodeAt[end] == nodeAt[pair[0]] && end != pair[0] && end != pair[1])
                    .limit(MOST_ENDS)
                    .toArray();
            complete &= others.length < MOST_ENDS;
            for (int moved = 0; moved < 1 << others.length; moved++) {
                if (isSettled() || stepsLeft < 0) {
                    return false;
                }
                int[] opened = nodeAt.clone();
                opened[pair[0]] = nodeCount;
                for (int rest = moved; rest != 0; rest &= rest - 1) {
                    opened[others[Integer.numberOfTrailingZeros(rest)]] = nodeCount;
                }
                complete &= openFurther(opened, nodeCount + 1, raiseOn(opened));
            }
        }
        return complete;
    }

    /** Bisects on one tree. Most trees are no better than the best so far, so that is tried first. */
    private OpenedTree raiseOn(int[] nodeAt) {
        OpenedTree tree = new OpenedTree(nodeAt, values);
        BigInteger hardest = limit;
        BigInteger threshold = reached.add(harder);
        while (!reached.equals(hardest)) {
            if (tree.allows(threshold)) {
                reached = threshold;
            } else {
                hardest = threshold.subtract(harder);
            }
            threshold = hardest.add(reached.subtract(hardest).divide(BigInteger.TWO));
        }
        stepsLeft -= tree.steps();
        return tree;
    }

    /** Returns the least that the share can be, in the valuation's units. */
    public Rational low() {
        return values.worth(reached.min(limit));
    }

    /** Returns the most that it can be. */
    public Rational high() {
        return values.worth(reached.max(limit));
    }
}
