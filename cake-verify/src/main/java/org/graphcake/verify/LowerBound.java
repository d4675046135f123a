package org.graphcake.verify;

import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.verify.bound.RatioSearch;
import org.jspecify.annotations.Nullable;

/**
 * A number below which no connected allocation's ratio can lie, for agents with one valuation. It is proved in whole
 * numbers from the instance alone: only one share can reach across a bridge. On a tree of small degree it is the optimum
 * to about seven digits, and exactly so where the values are small whole numbers. Elsewhere the optimum may be higher.
 *
 * <p>It uses whole edges, and holds under every other planning option, since those only remove allocations. The
 * exception is a fixed share in pieces, which need not be connected: there is then no bound. Unequal
 * weights weaken it. It takes time linear in the edges, plus a search of bounded length.
 */
public final class LowerBound {
    static final LowerBound ONE = new LowerBound(Figure.ONE, Share.EMPTY);

    /** A ratio within this factor of the bound leaves nothing worth searching for. */
    private static final Rational NEAR = Rational.of(1001, 1000);

    private final Figure ratio;
    private final Share branch;

    private LowerBound(Figure ratio, Share branch) {
        this.ratio = ratio;
        this.branch = branch;
    }

    /** Returns the instance's bound, or nothing if its agents' valuations differ or a fixed share is in pieces. */
    public static Optional<LowerBound> of(Instance instance) {
        if (!instance.hasIdenticalValuations() || hasFixedShareInPieces(instance)) {
            return Optional.empty();
        }
        RatioSearch search = new RatioSearch(instance);
        // At best, the heaviest agent has the largest share and the lightest the smallest.
        List<Rational> weights = IntStream.range(0, instance.agentCount())
                .mapToObj(instance.plan()::weight)
                .toList();
        Rational easing = Collections.min(weights).divide(Collections.max(weights));
        Figure ratio = search.ratio().map(easing::multiply).map(Figure::of).orElse(Figure.INFINITE);
        return Optional.of(
                ratio.isAtMost(Rational.ONE) ? ONE : new LowerBound(ratio, Share.ofEdges(search.branches())));
    }

    private static boolean hasFixedShareInPieces(Instance instance) {
        List<Share> fixed = IntStream.range(0, instance.agentCount())
                .mapToObj(agent ->
                        instance.plan().isFixed(agent) ? instance.plan().locked(agent) : Share.EMPTY)
                .toList();
        return Ints.max(new Topology(instance, fixed, Rational.ONE, new Violations(instance)).pieces()) > 1;
    }

    /** Returns the bound, which is at least 1. It is infinite if whole edges leave somebody nothing of value. */
    public Figure ratio() {
        return ratio;
    }

    /**
     * Returns the whole edges of the one or two branches that force the bound, or the edge that is too large for a share.
     * It is empty if the bound is 1, or if only the network as a whole forces it.
     */
    public Share branch() {
        return branch;
    }

    /** Returns whether an allocation with this ratio is within 0.1% of the bound, and so of the best there is. */
    public boolean isReachedBy(Figure reached) {
        return ratio.exact()
                .map(bound -> reached.isAtMost(bound.multiply(NEAR)))
                .orElse(true);
    }

    /** Returns the bound for a reader, rounded down to four decimals so that it stays true. */
    public String rounded() {
        return ratio.exact()
                .map(bound -> Figure.decimal(bound, RoundingMode.FLOOR).toPlainString())
                .orElse(ratio.toString());
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof LowerBound other && ratio.equals(other.ratio) && branch.equals(other.branch);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ratio, branch);
    }

    @Override
    public String toString() {
        return "ratio >= " + ratio;
    }
}
