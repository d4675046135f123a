package org.graphcake.io.internal.request.workload;

import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** What points or vertices put on the edges of the network, and on those that were left out. */
record Load(Valuation kept, Valuation leftOut) {
    static final String NEGATIVE =
            "the value is negative; values must be 0 or more, so empty the cell if it means 'none'";

    /** The totals are those of the kept edges and then of the rest. One that was never set is 0. */
    static Load of(String name, Rational[] totals, int keptCount) {
        return new Load(valuation(name, totals, 0, keptCount), valuation(name, totals, keptCount, totals.length));
    }

    private static Valuation valuation(String name, Rational[] totals, int start, int end) {
        Valuation.Builder builder = Valuation.builder(name);
        for (int edge = start; edge < end; edge++) {
            if (totals[edge] != null) {
                builder.set(edge - start, totals[edge]);
            }
        }
        return builder.build(end - start);
    }
}
