package org.graphcake.algorithms.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;

/**
 * Finds x ≥ 0 and the greatest margin t ≤ 1 such that some affine forms of x are at least 0, and others at least t. It
 * is the dual simplex method on integers, with Bareiss's exact division in place of greatest common divisors.
 */
final class ExactSimplex {
    /** After so many pivots for each column, Bland's rule takes over, which is slower but cannot cycle. */
    private static final int GREEDY_PIVOTS = 4;

    /** The columns are x, then 1 − t, then the constant. */
    private final int constant;

    private final List<BigInteger[]> rows = new ArrayList<>();
    private final BigInteger[] cost;
    private BigInteger divisor = BigInteger.ONE;

    /** The variable of each row and column. The slack of row r is numbered {@code constant + r}. */
    private int[] basic = {};

    private final int[] nonBasic;
    private long steps;

    ExactSimplex(int variables) {
        constant = variables + 1;
        cost = new BigInteger[constant + 1];
        Arrays.fill(cost, BigInteger.ZERO);
        cost[variables] = BigInteger.ONE;
        nonBasic = new int[constant];
        Arrays.setAll(nonBasic, column -> column);
    }

    /** Requires a form, whose last entry is its constant, to be at least t or at least 0. Returns its number. */
    int require(Rational[] form, boolean withMargin) {
        BigInteger scale = BigInteger.ONE;
        for (Rational entry : form) {
            BigInteger denominator = entry.denominator();
            if (scale.mod(denominator).signum() != 0) {
                scale = scale.multiply(Rational.of(scale, denominator).denominator());
            }
        }
        BigInteger[] row = new BigInteger[constant + 1];
        for (int column = 0; column < form.length; column++) {
            row[column] = form[column].numerator().multiply(scale.divide(form[column].denominator()));
        }
        row[constant] = withMargin ? row[constant - 1].subtract(scale) : row[constant - 1];
        row[constant - 1] = withMargin ? scale : BigInteger.ZERO;
        rows.add(row);
        steps += (long) form.length * words(scale);
        return rows.size() - 1;
    }

    /** Returns the sign of the greatest margin, or -1 if the forms without a margin cannot all be met. */
    int solve() {
        basic = new int[rows.size()];
        Arrays.setAll(basic, row -> constant + row);
        for (int pivots = 0; cost[constant].compareTo(divisor) <= 0; pivots++) {
            Interruption.check();
            boolean bland = pivots > GREEDY_PIVOTS * constant;
            int row = leaving(bland);
            if (row < 0) {
                return divisor.compareTo(cost[constant]);
            }
            int column = entering(rows.get(row), bland);
            if (column < 0) {
                break;
            }
            pivot(row, column);
        }
        return -1;
    }

    private int leaving(boolean bland) {
        int best = -1;
        for (int row = 0; row < rows.size(); row++) {
            BigInteger value = rows.get(row)[constant];
            if (value.signum() < 0
                    && (best < 0
                            || (bland ? basic[row] < basic[best] : value.compareTo(rows.get(best)[constant]) < 0))) {
                best = row;
            }
        }
        return best;
    }

    private int entering(BigInteger[] row, boolean bland) {
        int best = -1;
        for (int column = 0; column < constant; column++) {
            if (row[column].signum() > 0) {
                int order =
                        best < 0 ? -1 : cost[column].multiply(row[best]).compareTo(cost[best].multiply(row[column]));
                if (order == 0) {
                    order = bland ? nonBasic[column] - nonBasic[best] : row[best].compareTo(row[column]);
                }
                best = order < 0 ? column : best;
            }
        }
        return best;
    }

    private void pivot(int index, int column) {
        BigInteger[] pivotRow = rows.get(index);
        BigInteger pivot = pivotRow[column];
        for (int row = 0; row < rows.size(); row++) {
            if (row != index) {
                eliminate(rows.get(row), pivotRow, column);
            }
        }
        eliminate(cost, pivotRow, column);
        for (int at = 0; at <= constant; at++) {
            pivotRow[at] = at == column ? divisor : pivotRow[at].negate();
        }
        divisor = pivot;
        int left = basic[index];
        basic[index] = nonBasic[column];
        nonBasic[column] = left;
        steps += (long) rows.size() * constant * words(pivot);
    }

    private void eliminate(BigInteger[] row, BigInteger[] pivotRow, int column) {
        for (int at = 0; at <= constant; at++) {
            if (at != column) {
                BigInteger product = row[at].multiply(pivotRow[column]).subtract(row[column].multiply(pivotRow[at]));
                row[at] = product.signum() == 0 ? product : product.divide(divisor);
            }
        }
    }

    /** Long numbers cost the square of their length. */
    private static long words(BigInteger number) {
        long length = number.bitLength() / 256;
        return 1 + length * length;
    }

    /** Returns t, after a solve with a margin of at least 0. */
    Rational margin() {
        return Rational.of(divisor.subtract(cost[constant]), divisor);
    }

    /** Returns x, after a solve with a margin of at least 0. */
    Rational[] solution() {
        Rational[] solution = new Rational[constant - 1];
        Arrays.fill(solution, Rational.ZERO);
        for (int row = 0; row < basic.length; row++) {
            if (basic[row] < solution.length) {
                solution[basic[row]] = Rational.of(rows.get(row)[constant], divisor);
            }
        }
        return solution;
    }

    /** Returns the forms with a positive dual value. They are tight in every solution with the greatest margin. */
    BitSet binding() {
        BitSet binding = new BitSet();
        for (int column = 0; column < constant; column++) {
            if (nonBasic[column] >= constant && cost[column].signum() > 0) {
                binding.set(nonBasic[column] - constant);
            }
        }
        return binding;
    }

    /** Returns the work done, in operations on short numbers. */
    long steps() {
        return steps;
    }
}
