package org.graphcake.algorithms.search.settling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/**
 * Turns near ties into exact ones. Agents with one valuation must hold exactly equal shares, and some instances are envy-free
 * only with other ties too; floating point leaves those off by a hair, so the cut points are corrected by solving the
 * ties as equations in rationals.
 */
final class ExactTies {
    /** A gap between two shares below this, relative to a due, is taken for a tie. */
    static final double HAIR = 2e-7;

    /** The part of a slide, after the cut point, over which the density there is measured. */
    private static final Rational PROBE = Rational.of(1, 100_000_000);

    /** The digits of the solution grow with the number of equations, and its cost with their fifth power. */
    private static final int MOST_EQUATIONS = 80;

    private final AgentTable agents;
    private final Evaluator<?> evaluator;
    private final Rational[][] worth;
    private final List<Transfer> movable;

    ExactTies(CutPartition shares) {
        evaluator = shares.facts.evaluator;
        agents = evaluator.agents;
        worth = evaluator.matrix(shares.allocation());
        movable = shares.cuts().stream()
                .filter(cut -> isInside(cut, shifted(cut, PROBE)))
                .toList();
    }

    void enforce() {
        List<int[]> ties = ties();
        if (ties.isEmpty() || ties.size() > MOST_EQUATIONS) {
            return;
        }
        Rational[] shifts =
                solve(ties.stream().map(tie -> equation(tie[0], tie[1])).toList(), movable.size());
        for (int index = 0; index < shifts.length; index++) {
            Transfer cut = movable.get(index);
            Rational exact = shifted(cut, shifts[index]);
            Rational position = evaluator.math.isExact() ? exact : Rational.exactly(exact.doubleValue());
            if (isInside(cut, position)) {
                cut.place(position);
            }
        }
    }

    /** Returns pairs of an agent and a share that ties with her own; none if they are exact or there is real envy. */
    private List<int[]> ties() {
        List<int[]> ties = new ArrayList<>();
        boolean envy = false;
        for (int agent = 0; agent < agents.size; agent++) {
            int valuation = agents.valuationOf[agent];
            for (int other = 0; other < agents.size; other++) {
                Rational lead = lead(agent, other);
                double relative =
                        agents.sign() * lead.multiply(agents.weight(agent)).doubleValue() * agents.scale[agent];
                if (relative < -HAIR) {
                    return List.of();
                }
                envy |= agents.sign() * lead.signum() < 0;
                // Agents with one valuation need only their first to tie with every share that they all tie with.
                if (relative < HAIR && other != agent && agent == agents.representative[valuation]) {
                    ties.add(new int[] {agent, other});
                }
            }
        }
        return envy ? ties : List.of();
    }

    /** Returns by how much the agent values her share above the other, per unit of weight. */
    private Rational lead(int agent, int other) {
        Rational[] values = worth[agents.valuationOf[agent]];
        return values[agent].divide(agents.weight(agent)).subtract(values[other].divide(agents.weight(other)));
    }

    private static Rational shifted(Transfer cut, Rational partOfAtom) {
        return cut.position().add(cut.at(partOfAtom).subtract(cut.start()));
    }

    private static boolean isInside(Transfer slide, Rational position) {
        return position.compareTo(slide.segment().from()) >= 0
                && position.compareTo(slide.segment().to()) <= 0;
    }

    /** Returns what shifting each cut point by its atom would add to the agent's lead, and then the change needed. */
    private Rational[] equation(int agent, int other) {
        Rational[] equation = new Rational[movable.size() + 1];
        for (int index = 0; index < movable.size(); index++) {
            Transfer cut = movable.get(index);
            Rational gain = gain(cut, agent).subtract(gain(cut, other));
            Segment probe = Segment.between(cut.segment().edge(), cut.position(), shifted(cut, PROBE));
            equation[index] = gain.signum() == 0
                    ? gain
                    : gain.multiply(evaluator.rational(agents.valuationOf[agent], probe))
                            .divide(PROBE);
        }
        equation[movable.size()] = lead(agent, other).negate();
        return equation;
    }

    private Rational gain(Transfer slide, int share) {
        return Rational.of(slide.taker == share ? 1 : slide.giver == share ? -1 : 0)
                .divide(agents.weight(share));
    }

    /** Gauss–Jordan elimination. Spare unknowns stay 0, and an equation that repeats the others is passed over. */
    private static Rational[] solve(List<Rational[]> equations, int unknowns) {
        int[] pivotOf = new int[equations.size()];
        for (int row = 0; row < pivotOf.length; row++) {
            Rational[] equation = equations.get(row);
            pivotOf[row] = largest(equation, unknowns);
            for (int other = 0; pivotOf[row] >= 0 && other < pivotOf.length; other++) {
                Rational[] target = equations.get(other);
                if (other != row && target[pivotOf[row]].signum() != 0) {
                    Rational factor = target[pivotOf[row]].divide(equation[pivotOf[row]]);
                    for (int column = 0; column <= unknowns; column++) {
                        target[column] = target[column].subtract(factor.multiply(equation[column]));
                    }
                }
            }
        }
        Rational[] solution = new Rational[unknowns];
        Arrays.fill(solution, Rational.ZERO);
        for (int row = 0; row < pivotOf.length; row++) {
            if (pivotOf[row] >= 0) {
                solution[pivotOf[row]] =
                        equations.get(row)[unknowns].divide(equations.get(row)[pivotOf[row]]);
            }
        }
        return solution;
    }

    private static int largest(Rational[] equation, int unknowns) {
        int best = -1;
        double size = 1e-14;
        for (int column = 0; column < unknowns; column++) {
            if (Math.abs(equation[column].doubleValue()) > size) {
                size = Math.abs(equation[column].doubleValue());
                best = column;
            }
        }
        return best;
    }
}
