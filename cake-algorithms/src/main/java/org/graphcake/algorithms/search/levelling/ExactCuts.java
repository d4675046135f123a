package org.graphcake.algorithms.search.levelling;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.DisjointSets;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.model.Allocation;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;

/**
 * Places the cut points in the run's own arithmetic. Those between shares of one level form a forest, in which one
 * position each makes all shares of a tree exactly equal. Any other cut point is rounded to a short fraction.
 */
public final class ExactCuts<N> {
    /** Shares whose surpluses differ by less than so many times the noise were meant to be level. */
    private static final double LEVEL = 1e6;

    /** A cut point that need not be exact takes a multiple of one over this of its atom's value. */
    private static final long STEPS = 1L << 30;

    /** The noise, as a part of the largest difference, when only rounding is left to level. */
    private static final double FINER = 1e-12;

    private final CutPartition shares;
    private final Evaluator<N> evaluator;
    private final Arithmetic<N> math;
    private final List<Share.Builder> builders;
    private final List<N> values = new ArrayList<>();
    private final List<List<Transfer>> forest = new ArrayList<>();

    private ExactCuts(CutPartition shares, Evaluator<N> evaluator) {
        this.shares = shares;
        this.evaluator = evaluator;
        math = evaluator.math;
        builders = shares.facts.atoms.collect(shares.partition.owner);
        DisjointSets trees = new DisjointSets(shares.size);
        for (int share = 0; share < shares.size; share++) {
            values.add(math.of(evaluator.rational(0, builders.get(share).build())));
            forest.add(new ArrayList<>());
        }
        for (Transfer cut : shares.cuts()) {
            N whole = evaluator.value(0, cut.segment());
            values.set(cut.giver, math.add(values.get(cut.giver), whole));
            if (joinsOneLevel(cut) && trees.join(cut.giver, cut.taker)) {
                forest.get(cut.giver).add(cut);
                forest.get(cut.taker).add(cut);
            } else {
                place(cut, math.multiply(whole, math.of(Math.round(cut.flow / cut.capacity * STEPS), STEPS)));
            }
        }
        boolean[] isDone = new boolean[shares.size];
        for (int share = 0; share < shares.size; share++) {
            if (!isDone[share]) {
                levelTree(share, isDone);
            }
        }
    }

    public static ExactCuts<?> of(CutPartition shares) {
        return new ExactCuts<>(shares, shares.facts.evaluator);
    }

    public Allocation allocation() {
        return Atoms.allocation(builders);
    }

    /** Returns whether the shares that are not fixed are exactly level, or as level as a run in doubles can tell. */
    public boolean areLevel() {
        return !math.isExact()
                || Arrays.stream(shares.movable)
                                .mapToObj(share -> math.divide(values.get(share), weight(share)))
                                .distinct()
                                .count()
                        <= 1;
    }

    /** Replaces the partition's surpluses by the exact ones, so that it sees differences too small for its doubles. */
    public void magnifyDifferences() {
        N level = levelOf(Ints.asList(shares.movable));
        double largest = 0;
        for (int share : shares.movable) {
            shares.surplus[share] = math.toDouble(above(level, share));
            largest = Math.max(largest, Math.abs(shares.surplus[share]));
        }
        shares.noise = Math.min(shares.noise, FINER * largest);
    }

    /** Returns what these shares hold per unit of weight. */
    private N levelOf(List<Integer> members) {
        N total = members.stream().map(values::get).reduce(math.zero(), math::add);
        return math.divide(total, members.stream().map(this::weight).reduce(math.zero(), math::add));
    }

    private N above(N level, int share) {
        return math.subtract(values.get(share), math.multiply(level, weight(share)));
    }

    private boolean joinsOneLevel(Transfer cut) {
        double giver = shares.surplus[cut.giver] / shares.due[cut.giver];
        double taker = shares.surplus[cut.taker] / shares.due[cut.taker];
        return Math.abs(giver - taker) * Math.min(shares.due[cut.giver], shares.due[cut.taker]) <= LEVEL * shares.noise;
    }

    private void levelTree(int root, boolean[] isDone) {
        List<Integer> members = new ArrayList<>(List.of(root));
        List<Step> toParents = new ArrayList<>();
        for (int head = 0; head < members.size(); head++) {
            int share = members.get(head);
            isDone[share] = true;
            for (Transfer cut : forest.get(share)) {
                if (!isDone[cut.other(share)]) {
                    members.add(cut.other(share));
                    toParents.add(new Step(cut, cut.other(share)));
                }
            }
        }
        N level = levelOf(members);
        for (Step step : Lists.reverse(toParents)) {
            N spare = above(level, step.sender());
            place(step.transfer(), step.sender() == step.transfer().giver ? spare : math.subtract(math.zero(), spare));
        }
    }

    private void place(Transfer cut, N wanted) {
        Segment segment = cut.segment();
        N flow = math.max(math.zero(), math.min(wanted, evaluator.value(0, segment)));
        cut.place(evaluator.cut(0, segment, cut.entry(), flow).orElse(cut.finish()));
        cut.addTo(builders);
        values.set(cut.giver, math.subtract(values.get(cut.giver), flow));
        values.set(cut.taker, math.add(values.get(cut.taker), flow));
    }

    private N weight(int share) {
        return math.of(evaluator.agents.weight(share));
    }
}
