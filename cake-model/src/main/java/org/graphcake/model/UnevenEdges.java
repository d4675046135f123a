package org.graphcake.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The densities of the edges whose value is not spread evenly, packed into flat arrays. */
final class UnevenEdges {
    private static final int NUMBERS_PER_PIECE = 3;

    private final RationalColumn numbers = new RationalColumn(0);
    private int numberCount;

    /** Where each edge's numbers start, plus one; 0 for an even edge. Its last piece is the one that ends at 1. */
    private int[] starts = new int[0];

    void set(int edge, Density density) {
        if (edge >= starts.length) {
            starts = Arrays.copyOf(starts, 2 * edge + 1);
        }
        starts[edge] = numberCount + 1;
        for (Density.Piece piece : density.pieces()) {
            numbers.set(numberCount++, piece.to());
            numbers.set(numberCount++, piece.start());
            numbers.set(numberCount++, piece.end());
        }
    }

    void clear(int edge) {
        if (edge < starts.length) {
            starts[edge] = 0;
        }
    }

    /** Returns a number above that of every uneven edge. */
    int edgeBound() {
        return starts.length;
    }

    boolean contains(int edge) {
        return edge < starts.length && starts[edge] != 0;
    }

    Density get(int edge) {
        List<Density.Piece> pieces = new ArrayList<>();
        Rational from = Rational.ZERO;
        for (int at = starts[edge] - 1; !from.equals(Rational.ONE); at += NUMBERS_PER_PIECE) {
            Rational to = numbers.get(at);
            pieces.add(new Density.Piece(from, to, numbers.get(at + 1), numbers.get(at + 2)));
            from = to;
        }
        return new Density(pieces);
    }
}
