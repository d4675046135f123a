package org.graphcake.verify;

import java.util.List;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;

/**
 * One bound that follows from another by Proposition 1, for goods and equal weights.
 *
 * @param premise a bound that held
 * @param conclusion what follows from it
 */
public record Implication(Guarantee premise, Guarantee conclusion) {
    /** Returns what follows for so many agents. A bound on proportionality must be above 0. */
    static List<Implication> of(Guarantee premise, int agentCount) {
        Rational agents = Rational.of(agentCount);
        return switch (premise.measure()) {
            case RATIO -> {
                Rational alpha = premise.bound().max(Rational.ONE);
                Rational excess = alpha.subtract(Rational.ONE);
                yield List.of(
                        new Implication(premise, Guarantee.proportionality(alpha.subtract(excess.divide(agents)))),
                        new Implication(premise, Guarantee.additive(excess.divide(alpha.add(Rational.ONE)))));
            }
            case PROPORTIONALITY -> {
                Rational envy = Rational.ONE.subtract(
                        Rational.of(2).divide(premise.bound().multiply(agents)));
                yield List.of(new Implication(premise, Guarantee.additive(envy.max(Rational.ZERO))));
            }
            case ADDITIVE, PIECES -> List.of();
        };
    }
}
