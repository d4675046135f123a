package org.graphcake.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The densities of the edges whose value is not spread evenly, packed so that none is an object. */
final class UnevenEdges {
    private static final int NUMBERS_PER_PIECE = 3;

    private final RationalColumn numbers = new RationalColumn();

    /** Where each edge's numbers start, plus one; 0 for an even edge. Its last piece is the one that ends at 1. */
    private final LongColumn starts = new LongColumn();

    private final BitSet sloped = new BitSet();

    void set(int edge, Density density) {
        starts.set(edge, numbers.size() + 1L);
        sloped.set(edge, density.isSloped());
        for (Density.Piece piece : density.pieces()) {
            numbers.set(numbers.size(), piece.to());
            numbers.set(numbers.size(), piece.start());
            numbers.set(numbers.size(), piece.end());
        }
    }

    void clear(int edge) {
        if (contains(edge)) {
            starts.set(edge, 0);
            sloped.clear(edge);
        }
    }

    boolean isAnySloped() {
        return !sloped.isEmpty();
    }

    boolean contains(int edge) {
        return starts.get(edge) != 0;
    }

    Density get(int edge) {
        List<Density.Piece> pieces = new ArrayList<>();
        Rational from = Rational.ZERO;
        for (int at = (int) starts.get(edge) - 1; !from.equals(Rational.ONE); at += NUMBERS_PER_PIECE) {
            Rational to = numbers.get(at);
            pieces.add(new Density.Piece(from, to, numbers.get(at + 1), numbers.get(at + 2)));
            from = to;
        }
        return new Density(pieces);
    }
}
