package org.graphcake.routes.network;

import java.util.function.IntUnaryOperator;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;

/** Builds an {@link Incidence}, row after row. */
public final class Rows {
    private final IntList start = new IntList();
    private final IntList items = new IntList();

    public Rows() {
        start.add(0);
    }

    /** Returns the numbers below a count, each in the row that the function gives it. */
    public static Incidence group(int rowCount, int itemCount, IntUnaryOperator rowOf) {
        Rows rows = new Rows();
        for (int item = 0; item < itemCount; item++) {
            rows.add(rowOf.applyAsInt(item));
            rows.endRow();
        }
        return rows.build().transpose(rowCount);
    }

    public void add(int item) {
        items.add(item);
    }

    public void endRow() {
        start.add(items.size());
    }

    public Incidence build() {
        return new Incidence(start.size() - 1, start.toArray(), items.toArray());
    }
}
