package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;

/** An objective as each agent's exact gain from a bundle, which a {@link Score} combines. A cost is a negative gain. */
final class Goal {
    /** For EF1, a gain below 1 says how nearly envy ends with one item, and one from 1 to 2 how nearly with an outer one. */
    static final Rational OUTER = Rational.of(2);

    final Items items;
    final Objective objective;
    final int[] valuationOf;
    final boolean chores;

    /** Each valuation's normalised maximin share, for that objective. */
    private final List<Rational> shares;

    /** Above any gain from a positive share: that of an agent whose share is 0, who never decides the fraction. */
    private final Rational beyond;

    /** Takes a way to find a valuation's maximin share, which only that objective asks for. */
    static Goal of(Items items, Objective objective, IntFunction<Rational> share) {
        int needed = objective == Objective.MMS ? items.values.length : 0;
        return new Goal(
                items,
                objective,
                items.valuationOf,
                IntStream.range(0, needed).mapToObj(share).toList());
    }

    private Goal(Items items, Objective objective, int[] valuationOf, List<Rational> shares) {
        this.items = items;
        this.objective = objective;
        this.valuationOf = valuationOf;
        this.shares = shares;
        chores = items.problem.plan().chores();
        beyond = Rational.ONE.divide(
                shares.stream().filter(share -> share.signum() > 0).reduce(Rational.ONE, Rational::min));
    }

    /** Returns a valuation's maximin share: the worst part of its leximin partition, which the solver finds. */
    static Rational share(Items items, int valuation, Function<Goal, List<int[]>> solver) {
        int[] alike = new int[items.agentCount()];
        Arrays.fill(alike, valuation);
        Goal goal = new Goal(items, Objective.LEXIMIN, alike, List.of());
        return solver.apply(goal).stream()
                .map(part -> goal.bundle(part).worth[valuation])
                .reduce(goal.chores ? Rational::max : Rational::min)
                .orElseThrow();
    }

    int agentCount() {
        return valuationOf.length;
    }

    /** Returns whether an agent's gain depends on the others' bundles. */
    static boolean isAboutEnvy(Objective objective) {
        return objective == Objective.RATIO || objective == Objective.EF1;
    }

    /** Returns whether the agent is the next of her valuation to join a set, so that alike agents join in one order only. */
    boolean isNext(int agent, int set) {
        for (int other = 0; other < agent; other++) {
            if (valuationOf[other] == valuationOf[agent] && (set >> other & 1) == 0) {
                return false;
            }
        }
        return (set >> agent & 1) == 0;
    }

    /**
     * Connected items in ascending order, with each valuation's normalised worth of them. For EF1 it also has the worth
     * without the most valuable item, and without the most valuable outer one.
     */
    record Bundle(int[] items, Rational[] worth, Rational[] lessOne, Rational[] lessOuter) {}

    Bundle bundle(int[] members) {
        int count = items.values.length;
        Bundle bundle = new Bundle(members, new Rational[count], new Rational[count], new Rational[count]);
        boolean reduced = objective == Objective.EF1;
        BitSet inner = reduced ? items.graph.among(members).cutItems() : new BitSet();
        for (int valuation = 0; valuation < items.values.length; valuation++) {
            BigInteger sum = BigInteger.ZERO;
            BigInteger best = BigInteger.ZERO;
            BigInteger bestOuter = BigInteger.ZERO;
            for (int at = 0; at < members.length; at++) {
                BigInteger value = items.values[valuation][members[at]];
                sum = sum.add(value);
                best = reduced ? best.max(value) : best;
                bestOuter = reduced && !inner.get(at) ? bestOuter.max(value) : bestOuter;
            }
            BigInteger total = items.totals[valuation];
            Rational worth = Rational.of(sum, total);
            bundle.worth[valuation] = worth;
            bundle.lessOne[valuation] = reduced ? Rational.of(sum.subtract(best), total) : worth;
            bundle.lessOuter[valuation] = reduced ? Rational.of(sum.subtract(bestOuter), total) : worth;
        }
        return bundle;
    }

    /** Returns the gain from a normalised worth, for an objective that is not about envy. */
    Rational gain(int valuation, Rational worth) {
        Rational gain = worth;
        if (objective == Objective.MMS) {
            Rational share = shares.get(valuation);
            gain = share.signum() == 0 ? beyond.add(worth) : worth.divide(share);
        }
        return chores ? gain.negate() : gain;
    }

    /** Returns what an agent with this valuation would gain from each bundle of a partition. */
    Function<Bundle, Rational> gains(int valuation, Bundle[] partition) {
        if (!isAboutEnvy(objective)) {
            return own -> gain(valuation, own.worth[valuation]);
        }
        Rational rival = rival(partition, bundle -> (chores ? bundle.worth : bundle.lessOne)[valuation]);
        Rational outerRival = rival(partition, bundle -> (chores ? bundle.worth : bundle.lessOuter)[valuation]);
        return own -> {
            Rational gain = contentment((chores ? own.lessOne : own.worth)[valuation], rival);
            return objective == Objective.EF1 && gain.equals(Rational.ONE)
                    ? gain.add(contentment((chores ? own.lessOuter : own.worth)[valuation], outerRival))
                    : gain;
        };
    }

    /** Her own bundle may count among the rivals, since she never envies it. */
    private Rational rival(Bundle[] partition, Function<Bundle, Rational> worth) {
        Rational rival = worth.apply(partition[0]);
        for (Bundle bundle : partition) {
            rival = chores ? rival.min(worth.apply(bundle)) : rival.max(worth.apply(bundle));
        }
        return rival;
    }

    private Rational contentment(Rational own, Rational rival) {
        Rational less = chores ? rival : own;
        Rational more = chores ? own : rival;
        return less.compareTo(more) >= 0 ? Rational.ONE : less.divide(more);
    }

    /** Scores an allocation, given each agent's items in ascending order. */
    Score score(List<int[]> held) {
        return score(held.stream().map(this::bundle).toArray(Bundle[]::new));
    }

    /** Scores an allocation, given each agent's bundle. */
    Score score(Bundle[] held) {
        List<Function<Bundle, Rational>> gains = IntStream.range(0, items.values.length)
                .mapToObj(valuation -> gains(valuation, held))
                .toList();
        Rational[] each = new Rational[held.length];
        Arrays.setAll(each, agent -> gains.get(valuationOf[agent]).apply(held[agent]));
        return Score.of(objective, each);
    }

    /** Returns about the worth against which an agent measures her own: her maximin share, or the bundle she likes best. */
    double yardstick(int agent, Bundle[] held) {
        int valuation = valuationOf[agent];
        if (isAboutEnvy(objective)) {
            return rival(held, bundle -> bundle.worth[valuation]).doubleValue();
        }
        return objective == Objective.MMS ? shares.get(valuation).doubleValue() : 1;
    }
}
