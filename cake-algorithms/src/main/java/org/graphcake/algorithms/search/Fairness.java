package org.graphcake.algorithms.search;

import java.util.List;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** How fair a connected allocation is, by the oracle's answers. A null measure is infinite. */
final class Fairness {
    /** What a run in doubles puts down to rounding. It is well inside the verifier's tolerance. */
    private static final Rational ROUNDING = Rational.of(1, 100_000_000_000L);

    /** Whole edges seldom balance exactly; a ratio this near to 1 is not worth a longer border. */
    private static final Rational GOOD_FOR_WHOLE_EDGES = Rational.of(1001, 1000);

    private final Rational slack;
    private final Rational goodRatio;
    private @Nullable Rational ratio = Rational.ONE;
    private @Nullable Rational proportionality = Rational.ZERO;
    private Rational additive = Rational.ZERO;

    Fairness(Team team, Rational[][] matrix, boolean exact) {
        slack = exact ? Rational.ZERO : ROUNDING;
        goodRatio = team.plan.wholeEdges() ? GOOD_FOR_WHOLE_EDGES : Rational.ONE;
        Rational totalWeight = Rational.ZERO;
        for (int agent = 0; agent < team.size; agent++) {
            totalWeight = totalWeight.add(team.weight(agent));
        }
        Rational due = Rational.ONE.divide(totalWeight);
        Rational[] favourite = new Rational[team.tasteCount];
        for (int taste = 0; taste < favourite.length; taste++) {
            favourite[taste] = favourite(team, matrix[taste]);
        }
        boolean chores = team.plan.chores();
        for (int agent = 0; agent < team.size; agent++) {
            Rational own = matrix[team.tasteOf[agent]][agent].divide(team.weight(agent));
            Rational best = favourite[team.tasteOf[agent]];
            additive = additive.max(own.max(best).subtract(own.min(best)));
            ratio = chores ? atLeast(ratio, own, best) : atLeast(ratio, best, own);
            proportionality = chores ? atLeast(proportionality, own, due) : atLeast(proportionality, due, own);
        }
    }

    private static Rational favourite(Team team, Rational[] values) {
        Rational best = values[0].divide(team.weight(0));
        for (int share = 1; share < team.size; share++) {
            Rational value = values[share].divide(team.weight(share));
            best = team.plan.chores() ? best.min(value) : best.max(value);
        }
        return best;
    }

    private static @Nullable Rational atLeast(@Nullable Rational worst, Rational top, Rational bottom) {
        if (worst == null || top.signum() == 0) {
            return worst;
        }
        return bottom.signum() == 0 ? null : worst.max(top.divide(bottom));
    }

    boolean isEnvyFree() {
        return isWithin(ratio, Rational.ONE);
    }

    boolean isFairEnough() {
        return isWithin(ratio, goodRatio);
    }

    boolean meets(List<Guarantee> guarantees) {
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
    double ratio() {
        return ratio == null ? Double.POSITIVE_INFINITY : ratio.doubleValue();
    }

    /** Returns whether this has the lower ratio, or of two infinite ones the lower additive envy. */
    boolean isFairerThan(Fairness other) {
        if (other.isFairEnough()) {
            return isEnvyFree() && !other.isEnvyFree();
        }
        if (other.ratio == null) {
            return ratio != null || additive.add(slack).compareTo(other.additive) < 0;
        }
        return ratio != null && ratio.add(slack).compareTo(other.ratio) < 0;
    }
}
