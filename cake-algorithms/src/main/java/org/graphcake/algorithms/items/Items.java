package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;

/** A problem's items with their values, at one EVAL for each item and distinct valuation. Values are whole numbers. */
final class Items {
    /** A cake is cut into about so many segments for each agent, unless it has more edges. */
    private static final int SEGMENTS_PER_AGENT = 64;

    final Problem problem;
    final ItemGraph graph;

    /** The number, from 0, of each agent's valuation. */
    final int[] valuationOf;

    /** By valuation, and then by item. */
    final BigInteger[][] values;

    final BigInteger[] totals;

    /** The items of a cake; otherwise empty. */
    private final List<Segment> segments = new ArrayList<>();

    Items(Problem problem, Oracle<?> oracle) {
        this.problem = problem;
        graph = ItemSolver.hasItems(problem) ? ItemGraph.of(problem) : ItemGraph.of(subdivide(problem.graph()), false);
        AgentTable agents = new AgentTable(problem);
        valuationOf = agents.valuationOf;
        values = Arrays.stream(agents.representative)
                .mapToObj(agent -> ask(oracle, agent))
                .toArray(BigInteger[][]::new);
        totals = new BigInteger[values.length];
        Arrays.setAll(totals, valuation -> Arrays.stream(values[valuation]).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Cuts every edge into equally many segments, and returns the graph whose edges those are. */
    private Graph subdivide(Graph cake) {
        int parts = 1 + SEGMENTS_PER_AGENT * problem.agentCount() / cake.edgeCount();
        Graph.Builder fine = Graph.builder();
        int fresh = cake.vertexCount();
        for (int edge = 0; edge < cake.edgeCount(); edge++) {
            int from = fine.vertex(cake.from(edge));
            for (int part = 1; part <= parts; part++) {
                int to = fine.vertex(part == parts ? cake.to(edge) : fresh++);
                fine.edge(from, to);
                segments.add(new Segment(edge, Rational.of(part - 1L, parts), Rational.of(part, parts)));
                from = to;
            }
        }
        return fine.build();
    }

    private <N> BigInteger[] ask(Oracle<N> oracle, int agent) {
        IntFunction<N> answers = !segments.isEmpty()
                ? item -> oracle.eval(agent, segments.get(item))
                : problem.dividesVertices()
                        ? oracle.evalVertices(agent, graph.size())::value
                        : oracle.evalEdges(agent, graph.size())::value;
        Rational[] exact = new Rational[graph.size()];
        Arrays.setAll(exact, item -> oracle.arithmetic().toRational(answers.apply(item)));
        BigInteger common = Arrays.stream(exact)
                .map(Rational::denominator)
                .distinct()
                .reduce(
                        BigInteger.ONE,
                        (multiple, next) -> multiple.divide(multiple.gcd(next)).multiply(next));
        return Arrays.stream(exact)
                .map(value -> value.numerator().multiply(common.divide(value.denominator())))
                .toArray(BigInteger[]::new);
    }

    int agentCount() {
        return valuationOf.length;
    }

    /** Estimates a maximin share by what it would be if only the largest items stood in the way of equal parts. */
    Rational idealShare(int valuation) {
        Rational ideal = Rational.of(1, agentCount());
        if (!segments.isEmpty()) {
            return ideal;
        }
        BigInteger[] sorted = values[valuation].clone();
        Arrays.sort(sorted, Comparator.reverseOrder());
        BigInteger total = totals[valuation];
        if (problem.plan().chores()) {
            return ideal.max(Rational.of(sorted[0], total));
        }
        BigInteger rest = total;
        for (int taken = 1; taken < agentCount() && taken <= sorted.length; taken++) {
            rest = rest.subtract(sorted[taken - 1]);
            ideal = ideal.min(Rational.of(rest, total.multiply(BigInteger.valueOf(agentCount() - taken))));
        }
        return ideal;
    }

    /** Returns the value of the items before each place in an order, and last their total. */
    BigInteger[] before(int valuation, int[] order) {
        BigInteger[] before = new BigInteger[order.length + 1];
        before[0] = BigInteger.ZERO;
        for (int at = 0; at < order.length; at++) {
            before[at + 1] = before[at].add(values[valuation][order[at]]);
        }
        return before;
    }

    /** Returns each agent's items in ascending order, given each item's owner. */
    List<int[]> bundles(int[] owner) {
        List<IntStream.Builder> bundles =
                Stream.generate(IntStream::builder).limit(agentCount()).toList();
        for (int item = 0; item < owner.length; item++) {
            bundles.get(owner[item]).add(item);
        }
        return bundles.stream().map(bundle -> bundle.build().toArray()).toList();
    }

    Allocation allocation(List<int[]> bundles) {
        return Allocation.of(bundles.stream().map(this::share).toList());
    }

    private Share share(int[] items) {
        if (segments.isEmpty()) {
            return problem.dividesVertices() ? Share.ofVertices(items) : Share.ofEdges(items);
        }
        Share.Builder share = Share.builder();
        Arrays.stream(items).mapToObj(segments::get).forEach(share::add);
        return share.build();
    }
}
