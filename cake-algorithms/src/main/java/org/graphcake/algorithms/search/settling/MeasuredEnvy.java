package org.graphcake.algorithms.search.settling;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** How fair a connected allocation is, by the oracle's answers. A null measure is infinite. */
public final class MeasuredEnvy {
    /** What a run in doubles puts down to rounding. It is well inside the verifier's tolerance. */
    private static final Rational ROUNDING = Rational.of(1, 100_000_000_000L);

    private final Rational slack;
    private @Nullable Rational ratio = Rational.ONE;
    private @Nullable Rational proportionality = Rational.ZERO;
    private Rational additive = Rational.ZERO;

    private final AgentTable agents;
    private final Rational[][] matrix;
    private final int[] valuationOf;

    public static MeasuredEnvy of(Evaluator<?> evaluator, Allocation allocation) {
        AgentTable agents = evaluator.agents;
        Rational slack = evaluator.math.isExact() ? Rational.ZERO : ROUNDING;
        return new MeasuredEnvy(agents, evaluator.matrix(allocation), agents.valuationOf, slack, false);
    }

    /** Returns the envy there would be if every agent went by one measure, of which the shares hold these parts. */
    public static MeasuredEnvy inMeasure(AgentTable agents, Rational[] parts) {
        return new MeasuredEnvy(agents, new Rational[][] {parts}, new int[agents.size], Rational.ZERO, false);
    }

    private MeasuredEnvy(
            AgentTable agents, Rational[][] matrix, int[] valuationOf, Rational slack, boolean skipsFixed) {
        this.agents = agents;
        this.matrix = matrix;
        this.valuationOf = valuationOf;
        this.slack = slack;
        Rational totalWeight =
                IntStream.range(0, agents.size).mapToObj(agents::weight).reduce(Rational.ZERO, Rational::add);
        Rational due = Rational.ONE.divide(totalWeight);
        boolean chores = agents.plan.chores();
        int[] compared = IntStream.range(0, agents.size)
                .filter(agent -> !(skipsFixed && agents.isFixed[agent]))
                .toArray();
        Rational[] favourite = new Rational[matrix.length];
        Arrays.setAll(
                favourite,
                valuation -> Arrays.stream(compared)
                        .mapToObj(share -> perWeight(valuation, share))
                        .reduce(chores ? Rational::min : Rational::max)
                        .orElse(Rational.ZERO));
        for (int agent : compared) {
            Rational own = perWeight(valuationOf[agent], agent);
            Rational best = favourite[valuationOf[agent]];
            additive = additive.max(own.max(best).subtract(own.min(best)));
            ratio = chores ? atLeast(ratio, own, best) : atLeast(ratio, best, own);
            proportionality = chores ? atLeast(proportionality, own, due) : atLeast(proportionality, due, own);
        }
    }

    /** Returns the envy among the agents whose shares are not fixed, which is all that a search can change. */
    public MeasuredEnvy amongUnfixed() {
        return Booleans.contains(agents.isFixed, true)
                ? new MeasuredEnvy(agents, matrix, valuationOf, slack, true)
                : this;
    }

    private Rational perWeight(int valuation, int share) {
        return matrix[valuation][share].divide(agents.weight(share));
    }

    private static @Nullable Rational atLeast(@Nullable Rational worst, Rational top, Rational bottom) {
        if (worst == null || top.signum() == 0) {
            return worst;
        }
        return bottom.signum() == 0 ? null : worst.max(top.divide(bottom));
    }

    public boolean isEnvyFree() {
        return isWithin(ratio, Rational.ONE);
    }

    public boolean hasRatioAtMost(Rational bound) {
        return isWithin(ratio, bound);
    }

    public boolean meets(List<Guarantee> guarantees) {
        for (Guarantee guarantee : guarantees) {
            Rational measured = switch (guarantee.measure()) {
                case RATIO -> ratio;
                case ADDITIVE -> additive;
                case PROPORTIONALITY -> proportionality;
                case PIECES -> Rational.ONE;
            };
            if (!isWithin(measured, guarantee.bound())) {
                return false;
            }
        }
        return true;
    }

    private boolean isWithin(@Nullable Rational measured, Rational bound) {
        return measured != null && measured.compareTo(bound.add(slack)) <= 0;
    }

    /** Returns the ratio, rounded, to steer by. */
    public double ratio() {
        return ratio == null ? Double.POSITIVE_INFINITY : ratio.doubleValue();
    }

    /** Returns whether this has the lower ratio, or of two infinite ones the lower additive envy. */
    public boolean isFairerThan(MeasuredEnvy other) {
        if (other.ratio == null) {
            return ratio != null || additive.add(slack).compareTo(other.additive) < 0;
        }
        return ratio != null && ratio.add(slack).compareTo(other.ratio) < 0;
    }
}
