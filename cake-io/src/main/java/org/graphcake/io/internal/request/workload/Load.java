package org.graphcake.io.internal.request.workload;

import java.util.HashMap;
import java.util.Map;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Adds up what points or vertices put on the edges. The edges that were left out are numbered after the network's. */
final class Load {
    final String name;
    private final int keptCount;
    private final int count;
    private final Map<Integer, Rational> totals = new HashMap<>();

    Load(String name, int keptCount, int leftOutCount) {
        this.name = name;
        this.keptCount = keptCount;
        this.count = keptCount + leftOutCount;
    }

    /** A value on no edge is dropped. */
    void add(int edge, Rational value) {
        totals.merge(edge, value, Rational::add);
    }

    Valuation valuation(boolean kept) {
        int first = kept ? 0 : keptCount;
        int end = kept ? keptCount : count;
        Valuation.Builder builder = Valuation.builder(name);
        for (int edge = first; edge < end; edge++) {
            builder.set(edge - first, totals.getOrDefault(edge, Rational.ZERO));
        }
        return builder.build(end - first);
    }
}
