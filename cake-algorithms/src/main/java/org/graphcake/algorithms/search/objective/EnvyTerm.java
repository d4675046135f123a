package org.graphcake.algorithms.search.objective;

import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Level;

/** Envy among agents with several valuations: the sum of squared envy over all pairs, for each agent. */
final class EnvyTerm implements Term {
    /** A margin of a whole coarse node would ask for more than most valuations can give. */
    static final double WIDEST_MARGIN = 0.014;

    private final AgentTable agents;
    private final int valuations;

    /** The envy that the tolerance allows. */
    private final double allowed;

    /** Envy that is less than this away counts too: the worth of a node, which settling must make up, less what is allowed. */
    private final double margin;

    /** How much each valuation likes each share per unit of weight, at {@code share * valuations + valuation}. */
    private final double[] appeal;

    /** Each agent's liking for her own share, less the margin. */
    private final double[] own;

    /** The part of each share's appeal that is only its Lagrange multiplier. */
    private final double[] multiplier;

    private final float[] nodeValues;
    private final float[] gathered;
    private double penalty;

    EnvyTerm(Level level, int[] owner) {
        this.agents = level.agents;
        this.valuations = agents.valuationCount;
        allowed = Targets.USED_TOLERANCE * agents.plan.tolerance().doubleValue();
        margin = Math.min(level.grain(), WIDEST_MARGIN) - allowed;
        nodeValues = level.values;
        gathered = new float[valuations];
        appeal = level.shareValues(owner);
        own = new double[agents.size];
        multiplier = new double[agents.size];
        for (int at = 0; at < appeal.length; at++) {
            appeal[at] *= agents.sign() * agents.scale[at / valuations];
        }
        for (int agent = 0; agent < agents.size; agent++) {
            refresh(agent);
        }
    }

    private void refresh(int agent) {
        own[agent] = appeal[agent * valuations + agents.valuationOf[agent]] - margin;
    }

    /** Returns four times the square of what is positive; it has no branch to mispredict. */
    private static double squared(double envy) {
        double twice = envy + Math.abs(envy);
        return twice * twice;
    }

    @Override
    public double change(Move move) {
        int giver = move.giver;
        int taker = move.taker;
        int offset = gather(move);
        float[] values = move.size() == 1 ? nodeValues : gathered;
        double lose = -agents.sign() * agents.scale[giver];
        double gain = agents.sign() * agents.scale[taker];
        int giverValuation = agents.valuationOf[giver];
        int takerValuation = agents.valuationOf[taker];
        double giverAfter = own[giver] + lose * values[offset + giverValuation];
        double takerAfter = own[taker] + gain * values[offset + takerValuation];
        double change = 0;
        for (int other = 0; other < agents.size; other++) {
            if (other == giver || other == taker) {
                continue;
            }
            int valuation = agents.valuationOf[other];
            double ofGiver = appeal[giver * valuations + valuation] - own[other];
            double ofTaker = appeal[taker * valuations + valuation] - own[other];
            double toGiver = appeal[other * valuations + giverValuation];
            double toTaker = appeal[other * valuations + takerValuation];
            change += (squared(ofGiver + lose * values[offset + valuation]) - squared(ofGiver))
                    + (squared(ofTaker + gain * values[offset + valuation]) - squared(ofTaker))
                    + (squared(toGiver - giverAfter) - squared(toGiver - own[giver]))
                    + (squared(toTaker - takerAfter) - squared(toTaker - own[taker]));
        }
        double takersToGiver = appeal[taker * valuations + giverValuation];
        double giversToTaker = appeal[giver * valuations + takerValuation];
        change += squared(takersToGiver + gain * values[offset + giverValuation] - giverAfter)
                - squared(takersToGiver - own[giver])
                + squared(giversToTaker + lose * values[offset + takerValuation] - takerAfter)
                - squared(giversToTaker - own[taker]);
        return penalty * change / (4 * agents.size);
    }

    /** Returns where the move's values start: in its one node's row, or else in {@link #gathered}. */
    private int gather(Move move) {
        if (move.size() == 1) {
            return move.node(0) * valuations;
        }
        for (int valuation = 0; valuation < valuations; valuation++) {
            gathered[valuation] = (float) move.sum(nodeValues, valuations, valuation);
        }
        return 0;
    }

    @Override
    public void beginStage(double newPenalty, double rate) {
        penalty = newPenalty;
        double[] netEnvy = new double[agents.size];
        for (int agent = 0; agent < agents.size; agent++) {
            double mine = own[agent] + margin + allowed - multiplier[agent];
            for (int share = 0; share < agents.size; share++) {
                double envy =
                        Math.max(0, appeal[share * valuations + agents.valuationOf[agent]] - multiplier[share] - mine);
                netEnvy[share] += envy;
                netEnvy[agent] -= envy;
            }
        }
        for (int share = 0; share < agents.size; share++) {
            double more = rate * netEnvy[share] / agents.size;
            multiplier[share] += more;
            for (int valuation = 0; valuation < valuations; valuation++) {
                appeal[share * valuations + valuation] += more;
            }
            refresh(share);
        }
    }

    @Override
    public void take(Move move) {
        int giver = move.giver;
        int taker = move.taker;
        for (int valuation = 0; valuation < valuations; valuation++) {
            double value = agents.sign() * move.sum(nodeValues, valuations, valuation);
            appeal[giver * valuations + valuation] -= value * agents.scale[giver];
            appeal[taker * valuations + valuation] += value * agents.scale[taker];
        }
        refresh(giver);
        refresh(taker);
    }
}
