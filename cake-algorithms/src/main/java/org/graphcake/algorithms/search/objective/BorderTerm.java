package org.graphcake.algorithms.search.objective;

import org.graphcake.algorithms.search.hypergraph.Partition;

/** The border: over all nets, the number of shares that touch the net, less one. It is the connectivity metric, λ − 1. */
public record BorderTerm(Partition partition) implements Term {
    @Override
    public double change(Move move) {
        return move.size() == 1
                ? partition.borderChange(move.node(0), move.taker)
                : partition.borderChange(move.nodes, move.taker);
    }
}
