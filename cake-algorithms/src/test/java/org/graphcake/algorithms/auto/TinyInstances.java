package org.graphcake.algorithms.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;

/** Draws a tiny instance with a random mix of all planning options, and solves one by brute force. */
final class TinyInstances {
    private static final Rational HALF = Rational.of(1, 2);

    private final Random random;
    private final boolean wholeEdges;
    private final int agentCount;
    private final Graph graph;

    TinyInstances(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        wholeEdges = random.nextInt(5) < 3;
        agentCount = 1 + (random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(wholeEdges ? 3 : 2));
        int edges = wholeEdges
                ? agentCount + random.nextInt(Math.min(4, 6 - agentCount + 1))
                : 1 + random.nextInt(6 - agentCount);
        Graph.Builder builder = Graph.builder();
        int vertices = 1;
        for (int edge = 0; edge < edges; edge++) {
            int from = random.nextInt(vertices);
            int to = random.nextInt(4) == 0 ? random.nextInt(vertices) : vertices++;
            builder.edge("e" + edge, "v" + from, "v" + to);
        }
        graph = builder.build();
    }

    Instance draw() {
        boolean differing = random.nextInt(3) == 0;
        Valuation first = valuation("v0");
        List<Agent> agents = new ArrayList<>();
        Plan plan = wholeEdges ? Plan.NONE.withWholeEdges() : Plan.NONE;
        for (int agent = 0; agent < agentCount; agent++) {
            agents.add(new Agent("a" + agent, differing && agent > 0 ? valuation("v" + agent) : first));
            plan = oneIn(6) ? plan.withDepot(agent, random.nextInt(graph.vertexCount())) : plan;
        }
        plan = oneIn(4)
                ? plan.withWeights(
                        random.ints(agentCount, 1, 4).asDoubleStream().toArray())
                : plan;
        plan = oneIn(5) ? plan.withChores() : plan;
        plan = oneIn(3) ? plan.withBalance(valuation("further")) : plan;
        plan = oneIn(4) ? plan.withTolerance(Rational.of(1 + random.nextInt(20), 100)) : plan;
        plan = oneIn(3)
                ? plan.withCap(first.total().multiply(Rational.of(9 + random.nextInt(9), 10L * agentCount)))
                : plan;
        plan = oneIn(3) ? plan.withPrevious(Allocation.of(scatter(agentCount + 1))) : plan;
        List<Share> locks = oneIn(2) ? scatter(3 * agentCount) : List.of();
        for (int agent = 0; agent < locks.size(); agent++) {
            Share locked = locks.get(agent);
            plan = !locked.isEmpty() && oneIn(3) ? plan.withFixedShare(agent, locked) : plan.withLock(agent, locked);
        }
        return Instance.of(graph, agents).with(plan);
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private Valuation valuation(String name) {
        long[] values = random.longs(graph.edgeCount(), 0, oneIn(2) ? 4 : 30).toArray();
        values[random.nextInt(values.length)]++;
        return Valuation.of(name, values);
    }

    /** Gives each piece to one of so many holders, of whom only the first are agents. */
    private List<Share> scatter(int holders) {
        List<Segment> pieces = pieces(graph, wholeEdges);
        return shares(pieces, random.ints(pieces.size(), 0, holders).toArray(), agentCount);
    }

    private static List<Segment> pieces(Graph graph, boolean wholeEdges) {
        return IntStream.range(0, graph.edgeCount())
                .boxed()
                .flatMap(edge -> wholeEdges
                        ? Stream.of(Segment.whole(edge))
                        : Stream.of(new Segment(edge, Rational.ZERO, HALF), new Segment(edge, HALF, Rational.ONE)))
                .toList();
    }

    private static List<Share> shares(List<Segment> pieces, int[] owner, int count) {
        List<Share> shares = new ArrayList<>();
        for (int agent = 0; agent < count; agent++) {
            Share.Builder share = Share.builder();
            for (int piece = 0; piece < owner.length; piece++) {
                if (owner[piece] == agent) {
                    share.add(pieces.get(piece));
                }
            }
            shares.add(share.build());
        }
        return shares;
    }

    /** Returns the least worst ratio of all valid ways to hand out the edges, or their halves; nothing if none is valid. */
    static Optional<Double> leastRatio(Instance instance) {
        List<Segment> pieces = pieces(instance.graph(), instance.plan().wholeEdges());
        int count = instance.agentCount();
        int[] owner = new int[pieces.size()];
        Optional<Double> least = Optional.empty();
        for (int way = 0; way < Math.pow(count, owner.length); way++) {
            int served = 0;
            for (int piece = 0, rest = way; piece < owner.length; piece++, rest /= count) {
                owner[piece] = rest % count;
                served |= 1 << owner[piece];
            }
            if (Integer.bitCount(served) == count) {
                Report report = Verifier.verify(instance, Allocation.of(shares(pieces, owner, count)));
                if (report.isValid() && report.worstRatio().doubleValue() <= least.orElse(Double.POSITIVE_INFINITY)) {
                    least = Optional.of(report.worstRatio().doubleValue());
                }
            }
        }
        return least;
    }
}
