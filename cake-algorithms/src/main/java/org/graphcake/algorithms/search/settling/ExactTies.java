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

    ExactTies(AgentTable agents, Evaluator<?> evaluator) {
        this.agents = agents;
        this.evaluator = evaluator;
    }

    void enforce(CutPartition shares) {
        Rational[][] worth = evaluator.matrix(shares.allocation());
        List<int[]> ties = ties(worth);
        List<Transfer> movable = new ArrayList<>();
        for (Transfer slide : shares.cuts()) {
            if (isInside(slide, probeEnd(slide))) {
                movable.add(slide);
            }
        }
        if (ties.isEmpty() || ties.size() > MOST_EQUATIONS) {
            return;
        }
        List<Rational[]> equations = new ArrayList<>();
        Rational[][] rates = new Rational[agents.valuationCount][];
        for (int[] tie : ties) {
            int valuation = agents.valuationOf[tie[0]];
            if (rates[valuation] == null) {
                rates[valuation] = rates(valuation, movable);
            }
            equations.add(equation(tie[0], tie[1], worth[valuation], movable, rates[valuation]));
        }
        Rational[] shifts = solve(equations, movable.size());
        for (int index = 0; index < shifts.length; index++) {
            Transfer slide = movable.get(index);
            Rational position = slide.position().add(slide.at(shifts[index]).subtract(slide.start()));
            if (!evaluator.math.isExact()) {
                position = Rational.exactly(position.doubleValue());
            }
            if (isInside(slide, position)) {
                slide.place(position);
            }
        }
    }

    /** Returns pairs of an agent and a share that ties with her own; none if they are exact or there is real envy. */
    private List<int[]> ties(Rational[][] worth) {
        List<int[]> ties = new ArrayList<>();
        boolean envy = false;
        for (int agent = 0; agent < agents.size; agent++) {
            int valuation = agents.valuationOf[agent];
            for (int other = 0; other < agents.size; other++) {
                Rational lead = perWeight(worth[valuation], agent).subtract(perWeight(worth[valuation], other));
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

    private Rational perWeight(Rational[] values, int share) {
        return values[share].divide(agents.weight(share));
    }

    private static Rational probeEnd(Transfer slide) {
        return slide.position().add(slide.at(PROBE).subtract(slide.start()));
    }

    private static boolean isInside(Transfer slide, Rational position) {
        return position.compareTo(slide.segment().from()) >= 0
                && position.compareTo(slide.segment().to()) <= 0;
    }

    /** Returns what each slide would hand over in its whole length at the density after its cut point. */
    private Rational[] rates(int valuation, List<Transfer> slides) {
        Rational[] rates = new Rational[slides.size()];
        for (int index = 0; index < rates.length; index++) {
            Transfer slide = slides.get(index);
            Rational end = probeEnd(slide);
            Segment probe = new Segment(slide.segment().edge(), end.min(slide.position()), end.max(slide.position()));
            rates[index] = evaluator.rational(valuation, probe).divide(PROBE);
        }
        return rates;
    }

    /** Returns each slide's effect on the agent's lead over the other share, and then the change needed. */
    private Rational[] equation(int agent, int other, Rational[] values, List<Transfer> slides, Rational[] rates) {
        Rational[] equation = new Rational[slides.size() + 1];
        for (int index = 0; index < rates.length; index++) {
            equation[index] =
                    rates[index].multiply(gain(slides.get(index), agent).subtract(gain(slides.get(index), other)));
        }
        equation[rates.length] = perWeight(values, other).subtract(perWeight(values, agent));
        return equation;
    }

    private Rational gain(Transfer slide, int share) {
        return Rational.of(slide.taker == share ? 1 : slide.giver == share ? -1 : 0)
                .divide(agents.weight(share));
    }

    /** Gauss–Jordan elimination. Spare unknowns stay 0, and an equation that repeats the others is passed over. */
    static Rational[] solve(List<Rational[]> equations, int unknowns) {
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
