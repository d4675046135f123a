package org.graphcake.algorithms.envyfree;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.Stretch;
import org.graphcake.model.Rational;

/**
 * Gives something to each agent whose envy-free stretch of chores is empty. Since nobody envies her, nobody has any cost,
 * and so anybody can give up a part without becoming envious.
 */
final class EmptyChores {
    private static final Rational HALF = Rational.of(1, 2);

    private final CellValues values;
    private final List<Stretch> held = new ArrayList<>();
    private final List<Integer> waiting = new ArrayList<>();

    /** Takes envy-free stretches of one line. */
    EmptyChores(CellValues values, List<Stretch> stretches) {
        this.values = values;
        for (Stretch stretch : stretches) {
            if (stretch.from().equals(stretch.to())) {
                waiting.add(stretch.holder());
            } else {
                held.add(stretch);
            }
        }
    }

    /** Returns the stretches, changed so that none is empty. */
    List<Stretch> fill() {
        boolean served = true;
        while (served) {
            served = waiting.removeIf(this::takesHalfAFreeStretch);
        }
        // Those who still wait find every stretch costly. They get equal slivers of the first cell.
        Rational sliver = held.get(0).to().min(Rational.ONE).divide(Rational.of(waiting.size() + 1L));
        while (!isCheapest(sliver)) {
            sliver = sliver.multiply(HALF);
        }
        for (int at = 0; at < waiting.size(); at++) {
            give(waiting.get(at), at, sliver.multiply(Rational.of(at + 1L)));
        }
        return held;
    }

    private boolean takesHalfAFreeStretch(int agent) {
        for (int at = 0; at < held.size(); at++) {
            Stretch stretch = held.get(at);
            if (cost(agent, stretch.from(), stretch.to()).signum() == 0) {
                give(agent, at, stretch.from().add(stretch.to()).multiply(HALF));
                return true;
            }
        }
        return false;
    }

    /** Gives the agent the start of a stretch, up to the cut. */
    private void give(int agent, int at, Rational cut) {
        Stretch whole = held.get(at);
        held.set(at, new Stretch(whole.line(), whole.holder(), cut, whole.to()));
        held.add(at, new Stretch(whole.line(), agent, whole.from(), cut));
    }

    private boolean isCheapest(Rational sliver) {
        for (int agent : waiting) {
            for (Stretch stretch : held) {
                Rational from = stretch.from().max(sliver.multiply(Rational.of(waiting.size())));
                if (cost(agent, from, stretch.to()).compareTo(cost(agent, Rational.ZERO, sliver)) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private Rational cost(int agent, Rational from, Rational to) {
        return values.line(0).between(values.valuationOf(agent), from, to);
    }
}
