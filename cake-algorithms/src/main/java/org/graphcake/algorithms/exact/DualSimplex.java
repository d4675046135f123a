package org.graphcake.algorithms.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The simplex method in doubles, for steering; {@link ExactSimplex} is for proofs. It minimises a cost that is not negative over variables between 0 and an upper bound, subject to rows that must not be negative. All
 * variables at 0 is then optimal but for the rows, so the dual simplex method needs no first phase, and its tableau holds
 * only the few variables between their bounds however many rows there are.
 */
public final class DualSimplex {
    private static final double TOLERANCE = 1e-11;
    private static final double LEAST_PIVOT = 1e-10;

    private final double[] upper;
    private final List<Row> rows;
    private final double[] value;

    /** What stands in each column of the tableau: a variable at a bound, or the complement of a tight row's index. */
    private final int[] occupant;

    /** Each variable's column, or -1 if it is basic. */
    private final int[] columnOf;

    private final double[] reducedCost;

    /** For each basic variable, how it changes with each column's occupant. */
    private final double[][] tableau;

    private final List<Integer> basic = new ArrayList<>();
    private int pivots;

    private DualSimplex(double[] cost, double[] upper, List<Row> rows) {
        this.upper = upper;
        this.rows = rows;
        value = new double[cost.length];
        reducedCost = cost.clone();
        occupant = new int[cost.length];
        for (int variable = 0; variable < cost.length; variable++) {
            occupant[variable] = variable;
        }
        columnOf = occupant.clone();
        tableau = new double[cost.length][];
    }

    /** Pivots to the optimum, or stops after so many pivots. */
    public static DualSimplex solve(double[] cost, double[] upper, List<Row> rows, int maxPivots) {
        DualSimplex simplex = new DualSimplex(cost, upper, rows);
        while (simplex.pivots < maxPivots && simplex.mendWorst()) {
            simplex.pivots++;
        }
        return simplex;
    }

    /** Returns the last point, within the variables' bounds. */
    public double[] point() {
        return IntStream.range(0, value.length).mapToDouble(this::clamp).toArray();
    }

    /** Returns the dual value of each row, which is 0 unless the row is tight. */
    public double[] duals() {
        double[] duals = new double[rows.size()];
        for (int column = 0; column < occupant.length; column++) {
            if (occupant[column] < 0) {
                duals[~occupant[column]] = Math.max(0, reducedCost[column]);
            }
        }
        return duals;
    }

    public int pivots() {
        return pivots;
    }

    private double clamp(int variable) {
        return value[variable] > 0 ? Math.min(upper[variable], value[variable]) : 0;
    }

    private boolean mendWorst() {
        int leaving = -1;
        double worst = TOLERANCE;
        for (int variable : basic) {
            if (Math.abs(clamp(variable) - value[variable]) > worst) {
                worst = Math.abs(clamp(variable) - value[variable]);
                leaving = variable;
            }
        }
        if (leaving >= 0) {
            return pivot(leaving, tableau[leaving], clamp(leaving) - value[leaving]);
        }
        for (int index = 0; index < rows.size(); index++) {
            double shortfall = -rows.get(index).at(value);
            if (shortfall > worst) {
                worst = shortfall;
                leaving = index;
            }
        }
        return leaving >= 0 && pivot(~leaving, inColumns(rows.get(leaving)), worst);
    }

    private double[] inColumns(Row row) {
        double[] rates = new double[occupant.length];
        for (int at = 0; at < row.variables().length; at++) {
            int variable = row.variables()[at];
            if (columnOf[variable] >= 0) {
                rates[columnOf[variable]] += row.coefficients()[at];
            } else {
                addMultiple(rates, tableau[variable], row.coefficients()[at]);
            }
        }
        return rates;
    }

    /** Moves what leaves by the given amount, to its bound, by freeing the column that does so most cheaply. */
    private boolean pivot(int leaving, double[] rates, double amount) {
        int column = cheapestColumn(rates, amount);
        if (column < 0) {
            return false;
        }
        int entering = occupant[column];
        double step = amount / rates[column];
        double[] inverse = new double[rates.length];
        addMultiple(inverse, rates, -1 / rates[column]);
        inverse[column] = 1 / rates[column];
        if (leaving >= 0) {
            basic.remove(Integer.valueOf(leaving));
            value[leaving] = clamp(leaving);
            columnOf[leaving] = column;
        }
        for (int variable : basic) {
            value[variable] += step * tableau[variable][column];
            substitute(tableau[variable], column, inverse);
        }
        substitute(reducedCost, column, inverse);
        occupant[column] = leaving;
        if (entering >= 0) {
            value[entering] += step;
            columnOf[entering] = -1;
            tableau[entering] = inverse;
            basic.add(entering);
        }
        return true;
    }

    private int cheapestColumn(double[] rates, double amount) {
        int best = -1;
        double bestPrice = Double.POSITIVE_INFINITY;
        for (int column = 0; column < rates.length; column++) {
            int direction = occupant[column] >= 0 && value[occupant[column]] > 0 ? -1 : 1;
            double help = direction * (amount > 0 ? rates[column] : -rates[column]);
            if (help > LEAST_PIVOT) {
                double price = (Math.max(0, direction * reducedCost[column]) + TOLERANCE) / help;
                if (price < bestPrice) {
                    best = column;
                    bestPrice = price;
                }
            }
        }
        return best;
    }

    private static void substitute(double[] rates, int column, double[] inverse) {
        double factor = rates[column];
        if (factor != 0) {
            rates[column] = 0;
            addMultiple(rates, inverse, factor);
        }
    }

    private static void addMultiple(double[] target, double[] source, double factor) {
        for (int at = 0; at < target.length; at++) {
            target[at] += factor * source[at];
        }
    }

    /** A constant plus a weighted sum of some variables. */
    public record Row(double constant, int[] variables, double[] coefficients) {
        public double at(double[] point) {
            double sum = constant;
            for (int at = 0; at < variables.length; at++) {
                sum += coefficients[at] * point[variables[at]];
            }
            return sum;
        }
    }
}
