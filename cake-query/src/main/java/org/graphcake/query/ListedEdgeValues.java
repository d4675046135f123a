package org.graphcake.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Segment;

/** Edge values that do not fit scaled longs, or come from another's oracle. Sums are exact and rounded at most once. */
final class ListedEdgeValues<N> implements EdgeValues<N> {
    /** Runs keep an exact total only this often, so that they need no object for each edge. */
    private static final int STRIDE = 16;

    private final IntFunction<Rational> values;
    private final Rational total;
    private final Arithmetic<N> arithmetic;

    ListedEdgeValues(IntFunction<Rational> values, Rational total, Arithmetic<N> arithmetic) {
        this.values = values;
        this.total = total;
        this.arithmetic = arithmetic;
    }

    static <N> EdgeValues<N> ask(Oracle<N> oracle, int agent, int edgeCount) {
        List<Rational> answers = new ArrayList<>(edgeCount);
        for (int edge = 0; edge < edgeCount; edge++) {
            Interruption.check();
            answers.add(oracle.arithmetic().toRational(oracle.eval(agent, Segment.whole(edge))));
        }
        return new ListedEdgeValues<>(answers::get, Rational.ONE, oracle.arithmetic());
    }

    @Override
    public N value(int edge) {
        return arithmetic.of(values.apply(edge).divide(total));
    }

    @Override
    public double approximate(int edge) {
        double divisor = total.doubleValue();
        return divisor > 1e-100 && divisor < 1e100
                ? values.apply(edge).doubleValue() / divisor
                : values.apply(edge).divide(total).doubleValue();
    }

    @Override
    public N sum(int[] edges, int start, int end) {
        return arithmetic.of(exactSum(edges, start, end).divide(total));
    }

    private Rational exactSum(int[] edges, int start, int end) {
        RationalSum sum = new RationalSum();
        for (int at = start; at < end; at++) {
            if (edges[at] >= 0) {
                sum.add(values.apply(edges[at]));
            }
        }
        return sum.total();
    }

    @Override
    public Runs<N> runs(int[] edges) {
        return new CheckpointedRuns(edges.clone());
    }

    private final class CheckpointedRuns implements Runs<N> {
        private final int[] edges;
        private final List<Rational> checkpoints = new ArrayList<>();
        private final double[] roughlyBefore;
        /** A knife asks for the same few of these again and again, and long fractions are slow to reduce. */
        private final Map<Integer, N> fromStart = new HashMap<>();

        CheckpointedRuns(int[] edges) {
            this.edges = edges;
            roughlyBefore = new double[edges.length + 1];
            Rational reached = Rational.ZERO;
            for (int start = 0; start <= edges.length; start += STRIDE) {
                int end = Math.min(edges.length, start + STRIDE);
                checkpoints.add(reached);
                roughlyBefore[start] = reached.divide(total).doubleValue();
                for (int at = start; at < end; at++) {
                    roughlyBefore[at + 1] =
                            roughlyBefore[at] + (edges[at] < 0 ? 0 : ListedEdgeValues.this.approximate(edges[at]));
                }
                reached = reached.add(exactSum(edges, start, end));
            }
        }

        @Override
        public N value(int start, int end) {
            return start == 0 ? fromStart.computeIfAbsent(end, unused -> reduced(0, end)) : reduced(start, end);
        }

        private N reduced(int start, int end) {
            return arithmetic.of(before(end).subtract(before(start)).divide(total));
        }

        private Rational before(int index) {
            return checkpoints.get(index / STRIDE).add(exactSum(edges, index - index % STRIDE, index));
        }

        @Override
        public double approximate(int start, int end) {
            return roughlyBefore[end] - roughlyBefore[start];
        }
    }
}
