package org.graphcake.query;

import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Edge values added as scaled longs, which is exact, and converted to the run's arithmetic once for each answer. */
final class ScaledEdgeValues<N> implements EdgeValues<N> {
    private final Valuation valuation;
    private final Arithmetic<N> arithmetic;
    private final long total;

    ScaledEdgeValues(Valuation valuation, Arithmetic<N> arithmetic) {
        this.valuation = valuation;
        this.arithmetic = arithmetic;
        this.total = valuation
                .total()
                .multiply(Rational.of(valuation.scale()))
                .numerator()
                .longValueExact();
    }

    @Override
    public N value(int edge) {
        return arithmetic.of(valuation.scaledValue(edge), total);
    }

    @Override
    public double approximate(int edge) {
        return (double) valuation.scaledValue(edge) / (double) total;
    }

    @Override
    public N sum(int[] edges, int start, int end) {
        long sum = 0;
        for (int at = start; at < end; at++) {
            sum = Math.addExact(sum, valuation.scaledValue(edges[at]));
        }
        return arithmetic.of(sum, total);
    }

    @Override
    public Runs<N> runs(int[] edges) {
        long[] before = new long[edges.length + 1];
        for (int at = 0; at < edges.length; at++) {
            before[at + 1] = Math.addExact(before[at], edges[at] < 0 ? 0 : valuation.scaledValue(edges[at]));
        }
        return new Runs<>() {
            @Override
            public N value(int start, int end) {
                return arithmetic.of(before[end] - before[start], total);
            }

            @Override
            public double approximate(int start, int end) {
                return (double) (before[end] - before[start]) / (double) total;
            }
        };
    }
}
