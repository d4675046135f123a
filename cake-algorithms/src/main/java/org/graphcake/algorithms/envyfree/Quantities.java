package org.graphcake.algorithms.envyfree;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Quantities that are linear in some variables and never fall below 0. They move along one straight step at a time. */
final class Quantities {
    /** Stands for a quantity where rounding or a tie has lost the path. */
    static final int LOST = -1;

    /** A variable's part in a linear form. */
    record Term(int variable, Real factor) {}

    final Real[] values;
    private final Real zero;
    private final Real one;

    /** Starts with all at 0. */
    Quantities(int count, Real zero, Real one) {
        this.zero = zero;
        this.one = one;
        values = new Real[count];
        Arrays.fill(values, zero);
    }

    /**
     * Moves until a quantity reaches 0, and returns the first that does.
     *
     * @param equations one form for each variable: the last rises, and the others stay as they are
     * @param formOf each quantity's form; one without terms stays as it is
     */
    int step(List<List<Term>> equations, IntFunction<List<Term>> formOf) {
        Real[] direction = direction(equations);
        if (direction == null) {
            return LOST;
        }
        Real[] rates = new Real[values.length];
        Real length = zero;
        int first = LOST;
        for (int at = 0; at < values.length; at++) {
            rates[at] = zero;
            for (Term term : formOf.apply(at)) {
                rates[at] = rates[at].plus(term.factor.times(direction[term.variable]));
            }
            if (rates[at].signum() < 0) {
                Real distance = values[at].signum() > 0 ? values[at].over(rates[at].negate()) : zero;
                if (first == LOST || distance.compareTo(length) < 0) {
                    length = distance;
                    first = at;
                }
            }
        }
        for (int at = 0; at < values.length; at++) {
            values[at] = at == first ? zero : values[at].plus(length.times(rates[at]));
        }
        return first;
    }

    /** Returns each variable's rate, by Gaussian elimination; or null if the forms depend on each other. */
    private Real @Nullable [] direction(List<List<Term>> equations) {
        int size = equations.size();
        Real[][] rows = new Real[size][size + 1];
        for (int row = 0; row < size; row++) {
            Arrays.fill(rows[row], zero);
            for (Term term : equations.get(row)) {
                rows[row][term.variable] = term.factor;
            }
        }
        rows[size - 1][size] = one;
        for (int column = 0; column < size; column++) {
            for (int row = column + 1; row < size; row++) {
                if (rows[row][column].signum() != 0) {
                    eliminate(rows, row, column);
                }
            }
            if (rows[column][column].signum() == 0) {
                return null;
            }
        }
        Real[] rates = new Real[size];
        for (int row = size - 1; row >= 0; row--) {
            Real rest = rows[row][size];
            for (int later = row + 1; later < size; later++) {
                rest = rows[row][later].signum() == 0 ? rest : rest.minus(rows[row][later].times(rates[later]));
            }
            rates[row] = rest.over(rows[row][row]);
        }
        return rates;
    }

    /** Clears a row's entry in a column. The row with the larger entry becomes the pivot, which keeps errors small. */
    private static void eliminate(Real[][] rows, int row, int column) {
        if (abs(rows[row][column]).compareTo(abs(rows[column][column])) > 0) {
            Collections.swap(Arrays.asList(rows), row, column);
        }
        Real factor = rows[row][column].over(rows[column][column]);
        for (int at = column + 1; factor.signum() != 0 && at < rows[row].length; at++) {
            if (rows[column][at].signum() != 0) {
                rows[row][at] = rows[row][at].minus(factor.times(rows[column][at]));
            }
        }
    }

    private static Real abs(Real value) {
        return value.signum() < 0 ? value.negate() : value;
    }
}
