package org.graphcake.algorithms.items;

import java.util.Arrays;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;

/** The gains of some agents, combined as an objective asks. Scores of equally many agents compare, and larger is better. */
final class Score implements Comparable<Score> {
    private final Objective objective;

    /** The sum; or the number of positive gains and their product; or all the gains in ascending order. */
    private final Rational[] terms;

    private Score(Objective objective, Rational... terms) {
        this.objective = objective;
        this.terms = terms;
    }

    static Score of(Objective objective, Rational... gains) {
        Score none = switch (objective) {
            case UTILITARIAN -> new Score(objective, Rational.ZERO);
            case NASH -> new Score(objective, Rational.ZERO, Rational.ONE);
            case RATIO, MMS, EF1, LEXIMIN -> new Score(objective);
        };
        return none.with(gains);
    }

    Score with(Rational... gains) {
        Rational[] next = terms.clone();
        if (objective == Objective.UTILITARIAN) {
            for (Rational gain : gains) {
                next[0] = next[0].add(gain);
            }
        } else if (objective == Objective.NASH) {
            for (Rational gain : gains) {
                next[0] = gain.signum() > 0 ? next[0].add(Rational.ONE) : next[0];
                next[1] = gain.signum() > 0 ? next[1].multiply(gain) : next[1];
            }
        } else {
            next = Arrays.copyOf(terms, terms.length + gains.length);
            System.arraycopy(gains, 0, next, terms.length, gains.length);
            Arrays.sort(next);
        }
        return new Score(objective, next);
    }

    /** Returns whether any score with this gain in it is worse than this score. */
    boolean rulesOut(Rational gain) {
        return objective != Objective.UTILITARIAN && objective != Objective.NASH && gain.compareTo(terms[0]) < 0;
    }

    /** Returns whether it beats a lower score in what the objective asks for, and not only among those who are better off. */
    boolean isRealGainOver(Score lower) {
        return objective == Objective.NASH || objective == Objective.LEXIMIN || !terms[0].equals(lower.terms[0]);
    }

    /** Returns whether nobody envies, as far as the objective asks, so that no allocation can be better. */
    boolean isPerfect() {
        return (objective == Objective.RATIO && terms[0].equals(Rational.ONE))
                || (objective == Objective.EF1 && terms[0].equals(Goal.OUTER));
    }

    @Override
    public int compareTo(Score other) {
        return Arrays.compare(terms, other.terms);
    }
}
