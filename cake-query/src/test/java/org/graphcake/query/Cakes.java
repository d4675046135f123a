package org.graphcake.query;

import java.util.Arrays;
import java.util.List;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Paths that two agents value alike. */
final class Cakes {
    private Cakes() {}

    static Instance path(Density... edges) {
        Graph.Builder graph = Graph.builder();
        Valuation.Builder valuation = Valuation.builder("taste");
        for (int edge = 0; edge < edges.length; edge++) {
            graph.edge("e" + edge, "v" + edge, "v" + (edge + 1));
            valuation.set(edge, edges[edge]);
        }
        return Instance.identical(graph.build(), valuation.build(edges.length), 2);
    }

    static List<Rational> numbers(long... values) {
        return Arrays.stream(values).mapToObj(Rational::of).toList();
    }
}
