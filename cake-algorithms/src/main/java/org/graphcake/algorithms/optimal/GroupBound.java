package org.graphcake.algorithms.optimal;

import java.util.Arrays;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.Target;
import org.graphcake.model.Rational;

/**
 * Bounds the fairness from who may hold part of each edge. A group of agents must take the edges that nobody else may, so
 * one of them has at least that much for her weight; and it can take no more than the edges that one of them may. Groups
 * are bit sets, and an edge here is a chain of the {@link Skeleton}.
 */
final class GroupBound {
    private final CellValues values;
    private final int everybody;
    private final double[][] edgeValues;
    private final Rational[] weights;
    private final double[] perWeight;
    private final int[] groupOfValuation;
    private final double[] must;

    /** The most that the cap lets each group hold. */
    private final double[] room;

    GroupBound(CellValues values) {
        this.values = values;
        everybody = (1 << values.agentCount()) - 1;
        edgeValues = new double[values.measureCount()][values.lineCount()];
        for (int valuation = 0; valuation < edgeValues.length; valuation++) {
            for (int edge = 0; edge < edgeValues[valuation].length; edge++) {
                edgeValues[valuation][edge] = values.line(edge).total(valuation).doubleValue();
            }
        }
        groupOfValuation = new int[values.measureCount()];
        Arrays.fill(groupOfValuation, values.valuationCount(), groupOfValuation.length, everybody);
        for (int agent = 0; agent < values.agentCount(); agent++) {
            groupOfValuation[values.valuationOf(agent)] |= 1 << agent;
        }
        must = new double[everybody + 1];
        room = new double[must.length];
        perWeight = new double[must.length];
        weights = new Rational[must.length];
        weights[0] = Rational.ZERO;
        for (int group = 1; group <= everybody; group++) {
            int agent = Integer.numberOfTrailingZeros(group);
            int others = group & (group - 1);
            room[group] = room[others] + values.cap(agent).orElse(Rational.ONE).doubleValue();
            weights[group] = weights[others].add(values.weight(agent));
            perWeight[group] = 1 / weights[group].doubleValue();
        }
    }

    /** Returns the most that the edge is worth to anybody. */
    double importance(int edge) {
        return Arrays.stream(edgeValues).mapToDouble(row -> row[edge]).max().orElseThrow();
    }

    /** Returns the multiplications and additions that one call of {@link #rulesOut} takes. */
    long steps() {
        return (long) edgeValues.length * (edgeValues[0].length + (long) must.length * (values.agentCount() + 2));
    }

    /** Returns whether no allocation reaches the target, if each edge goes to members of its group alone. */
    boolean rulesOut(int[] candidates, Target target) {
        double fairness = target.rough();
        for (int valuation = 0; valuation < edgeValues.length; valuation++) {
            sumOverSubsets(candidates, edgeValues[valuation]);
            int richest = 0;
            int poorest = 0;
            double high = -1;
            double low = Double.POSITIVE_INFINITY;
            for (int group = 1; group <= everybody; group++) {
                // Only those who have this valuation can be envious by it.
                boolean judges = (group & ~groupOfValuation[valuation]) == 0;
                if (judges && valuation < values.valuationCount() && must[group] > room[group] + RoughProgram.DOUBT) {
                    return true;
                }
                double least = must[group] * perWeight[group];
                if ((judges || !values.chores()) && least > high) {
                    high = least;
                    richest = group;
                }
                double most = (must[everybody] - must[everybody ^ group]) * perWeight[group];
                if ((judges || values.chores()) && most < low) {
                    low = most;
                    poorest = group;
                }
            }
            double slack = low - fairness * high;
            double doubt =
                    RoughProgram.DOUBT * (perWeight[poorest] + fairness * perWeight[richest]) + Double.MIN_NORMAL;
            if (slack < -doubt
                    || (slack < doubt && target.strict() && isTied(candidates, valuation, richest, poorest, target))) {
                return true;
            }
        }
        return false;
    }

    private void sumOverSubsets(int[] candidates, double[] worth) {
        Arrays.fill(must, 0);
        for (int edge = 0; edge < candidates.length; edge++) {
            must[candidates[edge]] += worth[edge];
        }
        for (int member = 1; member <= everybody; member <<= 1) {
            for (int group = member; group <= everybody; group = (group + 1) | member) {
                must[group] += must[group ^ member];
            }
        }
    }

    /** Many patterns tie with the best one, and only exact numbers can tell that they do not beat it. */
    private boolean isTied(int[] candidates, int valuation, int richest, int poorest, Target target) {
        Rational high = Rational.ZERO;
        Rational low = Rational.ZERO;
        for (int edge = 0; edge < candidates.length; edge++) {
            Rational worth = values.line(edge).total(valuation);
            high = (candidates[edge] & ~richest) == 0 ? high.add(worth) : high;
            low = (candidates[edge] & poorest) != 0 ? low.add(worth) : low;
        }
        Rational needed = target.fairness().multiply(high).multiply(weights[poorest]);
        return high.signum() > 0 && low.multiply(weights[richest]).compareTo(needed) <= 0;
    }
}
