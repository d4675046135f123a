package org.graphcake.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.junit.jupiter.api.Test;

class CountingOracleTest {
    @Test
    void countsAndTracesEachAgentsQueries() {
        Rational half = Rational.of(1, 2);
        Segment edge = Segment.whole(0);
        Instance instance = Cakes.path(Density.even(Rational.ONE), Density.even(Rational.ONE));
        List<Query> trace = new ArrayList<>();
        CountingOracle<Double> oracle = new CountingOracle<>(Oracle.of(instance, Arithmetic.doubles()), 2, trace::add);

        oracle.eval(0, edge);
        QueryCounts early = oracle.counts();
        oracle.cut(1, edge, End.TO, 0.25);
        oracle.cut(1, edge, End.FROM, 1.0);
        oracle.evalEdges(1, 2).runs(new int[] {0, 1}).value(0, 2);
        oracle.eval(0, Share.builder().addEdge(0).add(1, Rational.ZERO, half).build());

        QueryCounts counts = oracle.counts();
        assertThat(List.of(counts.evals(0), counts.cuts(0), counts.evals(1), counts.cuts(1)))
                .containsExactly(3L, 0L, 2L, 2L);
        assertThat(counts).hasToString("5 EVAL, 2 CUT");
        assertThat(early.total()).isOne();
        assertThat(trace)
                .containsExactly(
                        new Query.Eval(0, edge, half),
                        new Query.Cut(1, edge, End.TO, Rational.of(1, 4), Optional.of(half)),
                        new Query.Cut(1, edge, End.FROM, Rational.ONE, Optional.empty()),
                        new Query.BulkEval(1, 2),
                        new Query.BulkEval(0, 2));
    }
}
