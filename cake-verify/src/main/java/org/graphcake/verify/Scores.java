package org.graphcake.verify;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graphcake.model.Criterion;
import org.graphcake.model.Instance;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.items.MaximinSearch;
import org.graphcake.verify.items.OuterItems;

/**
 * An allocation's figures by each {@link Criterion}: maximin shares, EF1 and welfare. Each is exact, and is worked out
 * when it is first asked for. Asking for one that is not defined for the instance is an {@link IllegalArgumentException}.
 */
public final class Scores {
    /** The steps of about a second, which the valuations share in the search for their maximin shares. */
    private static final long MAXIMIN_STEPS = 20_000_000;

    private final Inspection found;
    private final Instance instance;
    private final boolean chores;
    private final Supplier<List<MaximinShare>> maximinShares = Suppliers.memoize(this::findMaximinShares);
    private final Supplier<Figure> ef1 = Suppliers.memoize(() -> upToOneItem(false));
    private final Supplier<Figure> ef1Outer = Suppliers.memoize(() -> upToOneItem(true));

    Scores(Inspection found) {
        this.found = found;
        this.instance = found.instance;
        this.chores = instance.plan().chores();
    }

    /**
     * An agent's maximin share, or with chores her minimax share, in the units of her valuation. It takes no account of
     * depots, locks or a cap.
     *
     * @param low the least that it can be
     * @param high the most that it can be; above {@code low} only where the share was too costly to find
     */
    public record MaximinShare(Rational low, Rational high) {
        public boolean isExact() {
            return low.equals(high);
        }
    }

    /**
     * A promise beside what was measured.
     *
     * @param promise the bound
     * @param measured the allocation's {@link Scores#figure} for that criterion
     * @param held whether the figure is proved to reach the bound
     * @param required whether somebody required it, and not the algorithm promised it
     */
    public record PromiseCheck(Promise promise, Figure measured, boolean held, boolean required) {}

    PromiseCheck check(Promise promise, Rational tolerance, boolean required) {
        Criterion criterion = promise.criterion();
        checkArgument(
                !chores || (criterion != Criterion.UTILITARIAN && criterion != Criterion.LEXIMIN),
                "with chores %s is a cost, which '%s' cannot bound; bound mms or proportionality instead",
                criterion.label(),
                promise);
        Figure measured = figure(criterion);
        boolean held = measured.compareTo(Figure.of(promise.least().subtract(tolerance))) >= 0;
        return new PromiseCheck(promise, measured, held, required);
    }

    /** Returns whether the criterion is defined for the instance. */
    public boolean applies(Criterion criterion) {
        return whyNot(criterion).isEmpty();
    }

    private Optional<String> whyNot(Criterion criterion) {
        return instance.roads().isPresent()
                ? Optional.of(criterion.label() + " is not defined for routes")
                : criterion.whyNot(instance.plan(), instance.dividesVertices());
    }

    /**
     * Returns the allocation's figure. For {@link Criterion#MMS} it is what is proved: see {@link #mmsAtMost}. That one is
     * infinite if no share is positive, or nobody has a cost. With chores the welfares are costs.
     */
    public Figure figure(Criterion criterion) {
        checkApplies(criterion);
        return switch (criterion) {
            case MMS -> mms(chores ? MaximinShare::low : MaximinShare::high);
            case EF1 -> ef1.get();
            case EF1_OUTER -> ef1Outer.get();
            case NASH -> Figure.of(leximin().stream().reduce(Rational.ONE, Rational::multiply));
            case UTILITARIAN -> Figure.of(leximin().stream().reduce(Rational.ZERO, Rational::add));
            case LEXIMIN -> Figure.of(leximin().get(0));
        };
    }

    void checkApplies(Criterion criterion) {
        whyNot(criterion).ifPresent(reason -> {
            throw new IllegalArgumentException(reason + "; ask for another measure");
        });
    }

    /** Returns the most that the maximin fraction can be, which is above its figure only if some share is enclosed. */
    public Figure mmsAtMost() {
        return mms(chores ? MaximinShare::high : MaximinShare::low);
    }

    /** Returns each agent's normalised value of her own share, the worst first. */
    public List<Rational> leximin() {
        return IntStream.range(0, instance.agentCount())
                .mapToObj(agent -> found.fairness
                        .worth(agent, agent)
                        .divide(instance.valuation(agent).total()))
                .sorted(chores ? Comparator.reverseOrder() : Comparator.<Rational>naturalOrder())
                .toList();
    }

    /** Returns the agents' shares, in their order. */
    public List<MaximinShare> maximinShares() {
        checkApplies(Criterion.MMS);
        return maximinShares.get();
    }

    private List<MaximinShare> findMaximinShares() {
        int agents = instance.agentCount();
        long valuations = IntStream.range(0, agents)
                .filter(agent -> instance.firstAlike(agent) == agent)
                .count();
        boolean connectedPartition = found.violations.count() == 0 && Ints.max(found.pieces) <= 1;
        Map<Valuation, MaximinShare> known = new HashMap<>();
        return IntStream.range(0, agents)
                .mapToObj(agent -> known.computeIfAbsent(instance.valuation(agent), valuation -> {
                    Optional<Rational> worst = IntStream.range(0, connectedPartition ? agents : 0)
                            .mapToObj(holder -> found.fairness.worth(agent, holder))
                            .reduce(chores ? Rational::max : Rational::min);
                    MaximinSearch search = new MaximinSearch(instance, valuation, worst, MAXIMIN_STEPS / valuations);
                    return new MaximinShare(search.low(), search.high());
                }))
                .toList();
    }

    private Figure mms(Function<MaximinShare, Rational> end) {
        Figure least = Figure.INFINITE;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Rational own = found.fairness.worth(agent, agent);
            Rational share = end.apply(maximinShares().get(agent));
            least = Comparators.min(least, chores ? Figure.quotient(share, own) : Figure.quotient(own, share));
        }
        return least;
    }

    /** Comparing an agent with herself too does no harm, so each valuation needs only its one most tempting share. */
    private Figure upToOneItem(boolean outer) {
        UnaryOperator<int[]> removable = outer ? new OuterItems(instance)::of : items -> items;
        List<int[]> mayLeave =
                found.shares.stream().map(Share::edges).map(removable).toList();
        Map<Integer, Rational> tempting = new HashMap<>();
        Figure least = Figure.ONE;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int judge = instance.firstAlike(agent);
            IntFunction<Rational> whole = holder -> found.fairness.worth(judge, holder);
            IntFunction<Rational> reduced = holder -> whole.apply(holder)
                    .subtract(Arrays.stream(mayLeave.get(holder))
                            .mapToObj(instance.valuation(judge)::value)
                            .reduce(Rational.ZERO, Rational::max));
            Rational other = tempting.computeIfAbsent(
                    judge,
                    unused -> IntStream.range(0, instance.agentCount())
                            .mapToObj(chores ? whole : reduced)
                            .reduce(chores ? Rational::min : Rational::max)
                            .orElseThrow());
            least = Comparators.min(
                    least,
                    chores ? Figure.quotient(other, reduced.apply(agent)) : Figure.quotient(whole.apply(agent), other));
        }
        return least;
    }
}
