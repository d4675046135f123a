package org.graphcake.algorithms.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.exact.CellLine;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.DualSimplex;

/**
 * A pattern's linear program in doubles, which rules out most patterns far faster than the exact one. Nothing rests on the
 * simplex method's accuracy: its dual values only weigh the rows, and the bound is worked out afresh from those weights.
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
    private final double[] weights;
    private final int variables;

    /** Each valuation's worth of each share, as a form in the cuts' variables whose last entry is its constant. */
    private final double[][][] shares;

    private final List<double[]> forms = new ArrayList<>();

    private double[] solution = {};
    private long steps;

    RoughProgram(CellValues values, double[] weights, CutPattern pattern) {
        this.values = values;
        this.weights = weights;
        this.pattern = pattern;
        variables = pattern.firstVariable(pattern.cutCount());

        shares = new double[values.measureCount()][weights.length][variables + 1];

        int cut = 0;
        for (int index = 0; index < pattern.holders().length; index++) {
            CellLine line = values.line(index);
            int[] holders = pattern.holders()[index];
            for (int valuation = 0; valuation < shares.length; valuation++) {
                double[][] worth = shares[valuation];
                worth[holders[holders.length - 1]][variables] += line.roughlyBefore(valuation, line.cellCount());
                for (int at = 0; at + 1 < holders.length; at++) {
                    addCut(valuation, cut + at, worth[holders[at]], worth[holders[at + 1]]);
                }
            }
            cut += holders.length - 1;
        }
    }

    private void addCut(int valuation, int cut, double[] left, double[] right) {
        CellLine line = values.line(pattern.lineOf(cut));
        double base = line.roughlyBefore(valuation, pattern.low(cut));
        left[variables] += base;
        right[variables] -= base;
        int variable = pattern.firstVariable(cut);
        for (int joint = pattern.low(cut) + 1; joint <= pattern.high(cut); joint++) {
            left[variable] = line.roughlyBefore(valuation, joint) - base;
            right[variable] = -left[variable];
            variable++;
        }
    }

    /** Returns an upper bound on the least slack of any row at this fairness. Below −{@link #DOUBT} it is out of reach. */
    double margin(double fairness) {
        forms.clear();
        for (CellValues.Comparison pair : values.comparisons()) {
            double[][] worth = shares[pair.measure()];
            double plus = 1 / weights[pair.low()];
            double minus = fairness / weights[pair.high()];
            double[] form = new double[variables + 1];
            // A form that stays 0 rules nothing out.
            for (int at = 0; at <= variables && plus + minus > LEAST_DIVISOR; at++) {
                form[at] = (plus * worth[pair.low()][at] - minus * worth[pair.high()][at]) / (plus + minus);
            }
            forms.add(form);
        }
        for (int agent = 0; agent < weights.length && values.cap(agent).isPresent(); agent++) {
            double[] room = Arrays.stream(shares[values.valuationOf(agent)][agent])
                    .map(value -> -value)
                    .toArray();
            room[variables] += Math.min(1, values.cap(agent).orElseThrow().doubleValue());
            forms.add(room);
        }
        for (int cut = 1; cut < pattern.cutCount(); cut++) {
            if (pattern.lineOf(cut - 1) == pattern.lineOf(cut) && pattern.high(cut - 1) > pattern.low(cut)) {
                forms.add(order(cut));
            }
        }
        return bound(solve());
    }

    private double[] order(int cut) {
        double[] form = new double[variables + 1];
        double span = pattern.high(cut) - pattern.low(cut - 1);
        form[variables] = (pattern.low(cut) - pattern.low(cut - 1)) / span;
        for (int variable = pattern.firstVariable(cut - 1); variable < pattern.firstVariable(cut + 1); variable++) {
            int first = pattern.firstVariable(cut);
            form[variable] =
                    (variable < first ? pattern.firstVariable(cut - 1) - variable - 1 : variable - first + 1) / span;
        }
        return form;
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
        for (int cut = 0; cut < pattern.cutCount(); cut++) {
            int[] mixture = Arrays.copyOfRange(all, pattern.firstVariable(cut), pattern.firstVariable(cut + 1));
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
        for (int cut = 0; cut < pattern.cutCount(); cut++) {
            double most = 0;
            for (int variable = pattern.firstVariable(cut); variable < pattern.firstVariable(cut + 1); variable++) {
                most = Math.max(most, mean[variable]);
            }
            bound += most;
        }
        boolean isReliable =
                forms.size() <= MOST_FORMS && total > LEAST_DIVISOR && Double.isFinite(total + bound / total);
        return isReliable ? bound / total : Double.POSITIVE_INFINITY;
    }

    /** Returns where the last solution puts a cut on its line. */
    double coordinate(int cut) {
        double coordinate = pattern.low(cut);
        for (int step = 0; step < pattern.high(cut) - pattern.low(cut); step++) {
            coordinate += (step + 1) * solution[pattern.firstVariable(cut) + step];
        }
        return coordinate;
    }

    /** Returns whether the last solution gives somebody nothing. */
    boolean leavesShareEmpty() {
        double[] lengths = new double[weights.length];
        int cut = 0;
        for (int line = 0; line < pattern.holders().length; line++) {
            int[] holders = pattern.holders()[line];
            double from = 0;
            for (int at = 0; at < holders.length; at++) {
                double to = at + 1 < holders.length
                        ? coordinate(cut++)
                        : values.line(line).cellCount();
                lengths[holders[at]] += to - from;
                from = to;
            }
        }
        return Arrays.stream(lengths).anyMatch(length -> length < DOUBT);
    }

    /** Returns the cut, of those with several cells to lie in, whose mixture is least like a real cut; or -1. */
    int loosestCut() {
        int loosest = -1;
        double most = -1;
        for (int cut = 0; cut < pattern.cutCount(); cut++) {
            double error = pattern.high(cut) - pattern.low(cut) > 1 ? error(cut) : -1;
            if (error > most || (loosest < 0 && Double.isNaN(error))) {
                loosest = cut;
                most = error;
            }
        }
        return loosest;
    }

    private double error(int cut) {
        CellLine line = values.line(pattern.lineOf(cut));
        double coordinate = coordinate(cut);
        int cell = Math.max(pattern.low(cut), Math.min(pattern.high(cut) - 1, (int) coordinate));
        double error = 0;
        for (int valuation = 0; valuation < shares.length; valuation++) {
            double base = line.roughlyBefore(valuation, pattern.low(cut));
            double mixed = base;
            for (int step = 0; step < pattern.high(cut) - pattern.low(cut); step++) {
                double worth = line.roughlyBefore(valuation, pattern.low(cut) + step + 1) - base;
                mixed += worth * solution[pattern.firstVariable(cut) + step];
            }
            double start = line.roughlyBefore(valuation, cell);
            error += Math.abs(start + (coordinate - cell) * (line.roughlyBefore(valuation, cell + 1) - start) - mixed);
        }
        return error;
    }

    /** Returns the work done so far, in multiplications. */
    long steps() {
        return steps;
    }
}
