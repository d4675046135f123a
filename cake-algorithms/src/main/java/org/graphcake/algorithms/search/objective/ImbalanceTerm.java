package org.graphcake.algorithms.search.objective;

import java.util.Arrays;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Attribute;
import org.graphcake.algorithms.search.hypergraph.Level;

/**
 * How far the shares lie outside their {@link Targets} in one measure, squared. The measure is the agents' one valuation,
 * a further one to balance, or each agent's own valuation under a cap.
 */
public final class ImbalanceTerm implements Term {
    /** A cap is hard and equality is not, so passing it costs so many times more. */
    static final double CAP_WEIGHT = 10;

    private final float[] table;
    private final int width;
    private final int[] columnOf;
    private final double[] scale;
    private final double low;
    private final double high;

    /** What each share's squared deviation counts for: a heavy agent's counts for as many as she weighs. */
    private final double[] importance;

    /** Each share's value over its due, plus its multiplier. */
    private final double[] load;

    private final double[] multiplier;
    private double penalty;

    private ImbalanceTerm(
            float[] table, int width, int[] columnOf, double[] held, Targets targets, double[] importance) {
        this.table = table;
        this.width = width;
        this.columnOf = columnOf;
        this.scale = targets.scale();
        this.low = targets.low();
        this.high = targets.high();
        this.importance = importance;
        load = new double[held.length];
        Arrays.setAll(load, share -> held[share] * scale[share]);
        multiplier = new double[held.length];
    }

    static TermFactory ofValue(Problem problem) {
        double cap = leastCap(problem);
        return (level, owner) -> equal(level, owner, level.values, cap);
    }

    private static double leastCap(Problem problem) {
        double least = Double.POSITIVE_INFINITY;
        for (int agent = 0; agent < problem.agentCount() && problem.plan().cap().isPresent(); agent++) {
            least = Math.min(least, problem.cap(agent).orElseThrow().doubleValue());
        }
        return least;
    }

    static TermFactory ofMeasure(Attribute<float[]> values) {
        return (level, owner) -> equal(level, owner, values.on(level), Double.POSITIVE_INFINITY);
    }

    private static Term equal(Level level, int[] owner, float[] values, double cap) {
        AgentTable agents = level.agents;
        double[] held = level.shareSums(owner, values, 1);
        double[] importance = new double[agents.size];
        Arrays.setAll(importance, agent -> agents.size / agents.scale[agent]);
        return new ImbalanceTerm(values, 1, new int[agents.size], held, Targets.equal(agents, held, cap), importance);
    }

    public static TermFactory ofCap(Problem problem) {
        double[] caps = new double[problem.agentCount()];
        Arrays.setAll(caps, agent -> problem.cap(agent).orElseThrow().doubleValue());
        double[] importance = new double[caps.length];
        Arrays.fill(importance, CAP_WEIGHT);
        return (level, owner) -> {
            AgentTable agents = level.agents;
            double[] values = level.shareValues(owner);
            double[] held = new double[agents.size];
            Arrays.setAll(held, agent -> values[agent * agents.valuationCount + agents.valuationOf[agent]]);
            return new ImbalanceTerm(
                    level.values, agents.valuationCount, agents.valuationOf, held, Targets.capped(caps), importance);
        };
    }

    /** Returns how far a load lies above the range, or below it as a negative number. */
    private double deviation(double at) {
        return at > high ? at - high : at < low ? at - low : 0;
    }

    private double growth(int share, double value) {
        double before = deviation(load[share]);
        double after = deviation(load[share] + value * scale[share]);
        return importance[share] * (after * after - before * before);
    }

    @Override
    public double change(Move move) {
        double given = move.sum(table, width, columnOf[move.giver]);
        double taken = width == 1 ? given : move.sum(table, width, columnOf[move.taker]);
        return penalty * (growth(move.giver, -given) + growth(move.taker, taken));
    }

    @Override
    public void take(Move move) {
        load[move.giver] -= move.sum(table, width, columnOf[move.giver]) * scale[move.giver];
        load[move.taker] += move.sum(table, width, columnOf[move.taker]) * scale[move.taker];
    }

    @Override
    public void beginStage(double newPenalty, double multiplierRate) {
        penalty = newPenalty;
        for (int share = 0; share < load.length; share++) {
            double more = multiplierRate * (deviation(load[share]) - multiplier[share]);
            multiplier[share] += more;
            load[share] += more;
        }
    }
}
