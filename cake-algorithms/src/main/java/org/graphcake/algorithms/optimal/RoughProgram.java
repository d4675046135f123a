package org.graphcake.algorithms.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.exact.CellLine;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.CutPattern.Cut;
import org.graphcake.algorithms.exact.DualSimplex;
import org.graphcake.algorithms.exact.Stretch;
import org.graphcake.model.Rational;

/**
 * A pattern's linear program in doubles, which rules out most patterns far faster than the exact one. Nothing rests on the
 * simplex method's accuracy: its dual values only weigh the rows, and the bound is worked out afresh from those weights.
 * It lets cuts pass each other, since rows against that do not pay.
 */
final class RoughProgram {
    /** Above the rounding error of a {@link #margin}, within the two limits below. docs/proofs.md bounds that error. */
    static final double DOUBT = 1e-11;

    private static final int MOST_FORMS = 3000;
    /** Dividing by less could magnify an underflow. */
    private static final double LEAST_DIVISOR = 0x1p-900;

    /** A cap for each row, since rounding can make the method cycle. */
    private static final int MOST_PIVOTS = 4;

    private final CellValues values;
    private final CutPattern pattern;
    private final int variables;

    /** Each measure's worth of each share, as a form in the cuts' variables whose last entry is its constant. */
    private final double[][][] shares;

    private final List<double[]> forms = new ArrayList<>();

    private double[] solution = {};
    private long steps;

    RoughProgram(CutPattern pattern) {
        this.pattern = pattern;
        values = pattern.values();
        variables = pattern.variableCount();
        shares = new double[values.measureCount()][values.agentCount()][variables + 1];
        for (int measure = 0; measure < shares.length; measure++) {
            for (int index = 0; index < values.lineCount(); index++) {
                double[] last = shares[measure][pattern.lastHolders().get(index)];
                last[variables] += values.line(index)
                        .roughlyBefore(measure, values.line(index).cellCount());
            }
            for (Cut cut : pattern.cuts()) {
                addCut(shares[measure], measure, cut);
            }
        }
    }

    /** Moves what lies before a cut on its line from the right holder's form to the left one's. */
    private void addCut(double[][] worth, int measure, Cut cut) {
        CellLine line = values.line(cut.line());
        double base = line.roughlyBefore(measure, cut.low());
        worth[cut.left()][variables] += base;
        worth[cut.right()][variables] -= base;
        for (int step = 0; step < cut.width(); step++) {
            double passed = line.roughlyBefore(measure, cut.low() + step + 1) - base;
            worth[cut.left()][cut.firstVariable() + step] = passed;
            worth[cut.right()][cut.firstVariable() + step] = -passed;
        }
    }

    /** Returns an upper bound on the least slack of any row at this fairness. Below −{@link #DOUBT} it is out of reach. */
    double margin(double fairness) {
        forms.clear();
        for (CellValues.Comparison pair : values.comparisons()) {
            double[][] worth = shares[pair.measure()];
            double plus = 1 / values.weight(pair.low()).doubleValue();
            double minus = fairness / values.weight(pair.high()).doubleValue();
            double[] form = new double[variables + 1];
            // A form that stays 0 rules nothing out.
            for (int at = 0; at <= variables && plus + minus > LEAST_DIVISOR; at++) {
                form[at] = (plus * worth[pair.low()][at] - minus * worth[pair.high()][at]) / (plus + minus);
            }
            forms.add(form);
        }
        for (int agent = 0; agent < values.agentCount() && values.cap(agent).isPresent(); agent++) {
            double[] room = Arrays.stream(shares[values.valuationOf(agent)][agent])
                    .map(value -> -value)
                    .toArray();
            room[variables] += Math.min(1, values.cap(agent).orElseThrow().doubleValue());
            forms.add(room);
        }
        return bound(solve());
    }

    /** Maximises the least form, and returns the dual values. The last variable is by how much that form falls short of 1. */
    private double[] solve() {
        int[] all = new int[variables + 1];
        Arrays.setAll(all, variable -> variable);
        List<DualSimplex.Row> rows = new ArrayList<>();
        for (double[] form : forms) {
            double[] coefficients = form.clone();
            coefficients[variables] = 1;
            rows.add(new DualSimplex.Row(form[variables] - 1, all, coefficients));
        }
        for (Cut cut : pattern.cuts()) {
            int[] mixture = Arrays.copyOfRange(all, cut.firstVariable(), cut.firstVariable() + cut.width());
            double[] coefficients = new double[mixture.length];
            Arrays.fill(coefficients, -1);
            rows.add(new DualSimplex.Row(1, mixture, coefficients));
        }
        double[] cost = new double[variables + 1];
        double[] upper = new double[variables + 1];
        cost[variables] = 1;
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        DualSimplex simplex = DualSimplex.solve(cost, upper, rows, MOST_PIVOTS * rows.size());
        steps += (long) simplex.pivots() * rows.size() * all.length;
        solution = simplex.point();
        return simplex.duals();
    }

    /** The least form is at most any weighted mean of the forms, and each cut can make its term of that greatest alone. */
    private double bound(double[] duals) {
        double total = 0;
        double[] mean = new double[variables + 1];
        for (int form = 0; form < forms.size(); form++) {
            total += duals[form];
            for (int at = 0; duals[form] > 0 && at <= variables; at++) {
                mean[at] += duals[form] * forms.get(form)[at];
            }
        }
        double bound = mean[variables];
        for (Cut cut : pattern.cuts()) {
            double most = 0;
            for (int step = 0; step < cut.width(); step++) {
                most = Math.max(most, mean[cut.firstVariable() + step]);
            }
            bound += most;
        }
        boolean isReliable =
                forms.size() <= MOST_FORMS && total > LEAST_DIVISOR && Double.isFinite(total + bound / total);
        return isReliable ? bound / total : Double.POSITIVE_INFINITY;
    }

    /** Returns where the last solution puts the cuts on their lines. */
    List<Rational> coordinates() {
        List<Rational> coordinates = new ArrayList<>();
        for (Cut cut : pattern.cuts()) {
            double coordinate = cut.low();
            for (int step = 0; step < cut.width(); step++) {
                coordinate += (step + 1) * solution[cut.firstVariable() + step];
            }
            coordinates.add(Rational.exactly(Math.min(coordinate, cut.high())));
        }
        return coordinates;
    }

    /** Returns whether the last solution gives somebody nothing. */
    boolean leavesShareEmpty() {
        double[] lengths = new double[values.agentCount()];
        for (Stretch stretch : pattern.stretches(coordinates())) {
            lengths[stretch.holder()] +=
                    stretch.to().doubleValue() - stretch.from().doubleValue();
        }
        return Arrays.stream(lengths).anyMatch(length -> length < DOUBT);
    }

    /** Returns the work done so far, in multiplications. */
    long steps() {
        return steps;
    }
}
