package org.graphcake.model;

import java.util.ArrayList;
import java.util.List;

/**
 * How value is spread along one edge: pieces that tile 0 to 1, each level or sloping. Neighbouring pieces on one line
 * are fused, so equal densities have equal pieces.
 *
 * @param pieces in order of position
 */
public record Density(List<Piece> pieces) {
    private static final Rational HALF = Rational.of(1, 2);

    public Density {
        List<Piece> fused = new ArrayList<>();
        Rational reached = Rational.ZERO;
        for (Piece piece : pieces) {
            if (!piece.from().equals(reached)) {
                throw new IllegalArgumentException("a piece starts at " + piece.from() + "; start it at " + reached);
            }
            reached = piece.to();
            Piece last = fused.isEmpty() ? null : fused.get(fused.size() - 1);
            if (last != null && last.end().equals(piece.start()) && last.slope().equals(piece.slope())) {
                fused.set(fused.size() - 1, new Piece(last.from(), piece.to(), last.start(), piece.end()));
            } else {
                fused.add(piece);
            }
        }
        if (!reached.equals(Rational.ONE)) {
            throw new IllegalArgumentException("the pieces end at " + reached + "; let the last end at 1");
        }
        pieces = List.copyOf(fused);
    }

    /** Spreads a value evenly. */
    public static Density even(Rational value) {
        return new Density(List.of(new Piece(Rational.ZERO, Rational.ONE, value, value)));
    }

    /** Returns equally long steps that are worth these values. */
    public static Density steps(List<Rational> values) {
        List<Rational> breaks = new ArrayList<>();
        for (int step = 1; step < values.size(); step++) {
            breaks.add(Rational.of(step, values.size()));
        }
        return steps(breaks, values);
    }

    /** Returns steps between the breaks, which ascend strictly inside (0, 1), that are worth these values. */
    public static Density steps(List<Rational> breaks, List<Rational> values) {
        List<Rational> ends = ends(breaks, values.size(), 1, "values");
        List<Piece> pieces = new ArrayList<>();
        for (int step = 0; step < values.size(); step++) {
            checkNotNegative(values.get(step));
            Rational height = values.get(step).divide(ends.get(step + 1).subtract(ends.get(step)));
            pieces.add(new Piece(ends.get(step), ends.get(step + 1), height, height));
        }
        return new Density(pieces);
    }

    /** Returns the density that runs straight between its heights at 0, at each break, and at 1. */
    public static Density linear(List<Rational> breaks, List<Rational> heights) {
        List<Rational> ends = ends(breaks, heights.size(), 2, "densities");
        List<Piece> pieces = new ArrayList<>();
        for (int at = 0; at + 1 < heights.size(); at++) {
            pieces.add(new Piece(ends.get(at), ends.get(at + 1), heights.get(at), heights.get(at + 1)));
        }
        return new Density(pieces);
    }

    private static List<Rational> ends(List<Rational> breaks, int given, int extra, String what) {
        if (given != breaks.size() + extra) {
            throw new IllegalArgumentException("there are " + given + " " + what + " for " + breaks.size()
                    + " breaks; give " + (breaks.size() + extra));
        }
        List<Rational> ends = new ArrayList<>(List.of(Rational.ZERO));
        for (Rational position : breaks) {
            if (position.compareTo(ends.get(ends.size() - 1)) <= 0 || position.compareTo(Rational.ONE) >= 0) {
                throw new IllegalArgumentException(
                        "the break " + position + " is out of place; breaks must ascend, above 0 and below 1");
            }
            ends.add(position);
        }
        ends.add(Rational.ONE);
        return ends;
    }

    static void checkNotNegative(Rational value) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException("the value " + value + " is negative; values must be 0 or more");
        }
    }

    /** Returns this density with every height multiplied by a factor that is not negative. */
    public Density times(Rational factor) {
        List<Piece> scaled = new ArrayList<>();
        for (Piece piece : pieces) {
            scaled.add(new Piece(piece.from, piece.to, piece.start.multiply(factor), piece.end.multiply(factor)));
        }
        return new Density(scaled);
    }

    /** Returns whether any piece slopes. */
    public boolean isSloped() {
        for (Piece piece : pieces) {
            if (!piece.start().equals(piece.end())) {
                return true;
            }
        }
        return false;
    }

    /**
     * A stretch over which the density is a straight line.
     *
     * @param from the position where it starts
     * @param to the position where it ends
     * @param start the density at {@code from}, in value per whole edge
     * @param end the density at {@code to}
     */
    public record Piece(Rational from, Rational to, Rational start, Rational end) {
        public Piece {
            checkNotNegative(start);
            checkNotNegative(end);
            if (from.compareTo(to) >= 0) {
                throw new IllegalArgumentException("a piece runs from " + from + " to " + to + "; give it length");
            }
        }

        /** Returns what the whole piece is worth. */
        public Rational value() {
            return (start.equals(end) ? start : start.add(end).multiply(HALF)).multiply(to.subtract(from));
        }

        private Rational slope() {
            return end.subtract(start).divide(to.subtract(from));
        }
    }
}
