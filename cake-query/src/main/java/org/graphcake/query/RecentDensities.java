package org.graphcake.query;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Densities scaled so that the cake is worth 1. Unpacking one costs more than a query, so recent ones are kept. */
final class RecentDensities {
    private static final int SLOT_BITS = 12;

    private final Instance instance;
    private final @Nullable Entry[] slots = new Entry[1 << SLOT_BITS];

    RecentDensities(Instance instance) {
        this.instance = instance;
    }

    List<Density.Piece> pieces(int agent, int edge) {
        int slot = ((edge * instance.agentCount() + agent) * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        Entry entry = slots[slot];
        if (entry == null || entry.agent() != agent || entry.edge() != edge) {
            Valuation valuation = instance.valuation(agent);
            List<Density.Piece> pieces = new ArrayList<>();
            for (Density.Piece piece : valuation.density(edge).pieces()) {
                Rational start = piece.start().divide(valuation.total());
                Rational end =
                        piece.end().equals(piece.start()) ? start : piece.end().divide(valuation.total());
                pieces.add(new Density.Piece(piece.from(), piece.to(), start, end));
            }
            entry = new Entry(agent, edge, pieces);
            slots[slot] = entry;
        }
        return entry.pieces();
    }

    private record Entry(int agent, int edge, List<Density.Piece> pieces) {}
}
