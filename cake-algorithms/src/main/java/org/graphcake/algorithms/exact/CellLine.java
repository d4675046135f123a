package org.graphcake.algorithms.exact;

import java.util.List;
import java.util.function.BiFunction;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.query.End;

/**
 * Cells laid end to end, within each of which every valuation is level. A point of the line is a coordinate from 0 to
 * the number of cells, so whole numbers are the joints between cells. After the measures comes the length, in cells.
 */
public final class CellLine {
    final List<Cell> cells;
    private final Rational[][] before;
    private final double[][] roughlyBefore;

    /** Takes what a segment is worth in each measure. */
    CellLine(List<Cell> cells, int measures, BiFunction<Integer, Segment, Rational> worth) {
        this.cells = cells;
        before = new Rational[measures + 1][cells.size() + 1];
        roughlyBefore = new double[measures + 1][cells.size() + 1];
        for (int measure = 0; measure <= measures; measure++) {
            before[measure][0] = Rational.ZERO;
            for (int cell = 0; cell < cells.size(); cell++) {
                Rational value = measure < measures ? worth.apply(measure, cells.get(cell).segment) : Rational.ONE;
                before[measure][cell + 1] = before[measure][cell].add(value);
                roughlyBefore[measure][cell + 1] = before[measure][cell + 1].doubleValue();
            }
        }
    }

    public int cellCount() {
        return cells.size();
    }

    /** Returns the value of the cells before a joint. */
    public Rational before(int valuation, int joint) {
        return before[valuation][joint];
    }

    public Rational total(int valuation) {
        return before[valuation][cells.size()];
    }

    public Rational value(int valuation, int cell) {
        return before[valuation][cell + 1].subtract(before[valuation][cell]);
    }

    /** Returns the value between two coordinates, the lower one first. */
    public Rational between(int valuation, Rational from, Rational to) {
        return upTo(valuation, to).subtract(upTo(valuation, from));
    }

    private Rational upTo(int valuation, Rational coordinate) {
        int cell = cellAt(coordinate);
        return before[valuation][cell].add(value(valuation, cell).multiply(coordinate.subtract(Rational.of(cell))));
    }

    public double roughlyBefore(int valuation, int joint) {
        return roughlyBefore[valuation][joint];
    }

    /** Returns the cell that a coordinate lies in or starts; the last cell for the line's end. */
    public int cellAt(Rational coordinate) {
        return Math.min(coordinate.numerator().divide(coordinate.denominator()).intValue(), cells.size() - 1);
    }

    /** A segment, and the end at which the line enters it. */
    public record Cell(Segment segment, End entry) {}
}
