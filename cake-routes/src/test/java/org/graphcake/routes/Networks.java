package org.graphcake.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/** Seeded networks with roads. */
public final class Networks {
    private static final int BLOCK = 100;

    private Networks() {}

    /** Returns up to eight edges, with loops and parallel ones, under a random mix of every rule. It may have no plan. */
    static Instance tiny(long seed) {
        Random random = new Random(seed * 7919);
        int edges = 2 + random.nextInt(7);
        int vertices = 2 + random.nextInt(Math.min(edges, 4));
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, vertices).forEach(vertex -> builder.vertex("v" + vertex));
        for (int edge = 0; edge < edges; edge++) {
            boolean grows = edge + 1 < vertices;
            builder.edge(
                    "e" + edge,
                    random.nextInt(grows ? edge + 1 : vertices),
                    grows ? edge + 1 : random.nextInt(vertices));
        }
        Graph graph = builder.build();
        long[] lengths = random.longs(edges, 0, 10).toArray();
        lengths[0]++;
        Valuation travel = Valuation.of("length", lengths);
        Roads.Builder roads = Roads.builder(travel)
                .service(Valuation.of(
                        "service",
                        IntStream.range(0, edges)
                                .mapToLong(edge -> lengths[edge] + seed % 2 * random.nextInt(5))
                                .toArray()))
                .uTurns(random.nextInt(3) == 0 ? Roads.UTurns.NEVER : Roads.UTurns.FREE)
                .bothWays(edges < 6 && random.nextInt(3) == 0)
                .scattered(random.nextInt(4) == 0);
        for (int edge = 1; edge < edges; edge++) {
            roads.serve(edge, random.nextInt(5) > 0);
            if (random.nextInt(4) == 0) {
                roads.close(edge, random.nextBoolean());
            }
        }
        for (int turn = random.nextInt(4); turn > 1; turn--) {
            roads.forbid(randomTurn(graph, turn, random));
        }
        if (random.nextBoolean()) {
            roads.yard(random.nextInt(vertices));
        }
        int agents = 1 + random.nextInt(Math.min(3, edges));
        return Instance.identical(graph, travel, agents).with(roads.build()).with(randomPlan(agents, vertices, random));
    }

    private static List<Passage> randomTurn(Graph graph, int length, Random random) {
        List<Passage> turn = new ArrayList<>();
        while (turn.size() < length) {
            Passage next = new Passage(random.nextInt(graph.edgeCount()), random.nextBoolean());
            if (turn.isEmpty() || turn.get(turn.size() - 1).end(graph) == next.start(graph)) {
                turn.add(next);
            }
        }
        return turn;
    }

    private static Plan randomPlan(int agents, int vertices, Random random) {
        Plan plan = Plan.NONE.withWholeEdges();
        if (random.nextInt(4) == 0) {
            plan = plan.withWeights(random.ints(agents, 1, 4).asDoubleStream().toArray());
        }
        if (random.nextInt(4) == 0) {
            plan = plan.withDepot(random.nextInt(agents), random.nextInt(vertices));
        }
        if (random.nextInt(4) == 0) {
            plan = plan.withCap(Rational.of(15 + random.nextInt(30)));
        }
        return switch (random.nextInt(8)) {
            case 0 -> plan.withLock(random.nextInt(agents), Share.ofEdges(0));
            case 1 -> plan.withFixedShare(random.nextInt(agents), Share.ofEdges(0));
            default -> plan;
        };
    }

    /** Returns a full grid of 16 by 16 junctions, crossed by two carriageways that have 25 edges from one exit to the next. */
    static Instance townWithMotorway(int agents) {
        int side = 16;
        int blocksPerExit = 5;
        int edgesPerExit = 25;
        Graph.Builder builder = Graph.builder();
        int count = 0;
        for (int line = 0; line < side; line++) {
            for (int at = 0; at + 1 < side; at++) {
                builder.edge("e" + count++, line + "," + at, line + "," + (at + 1));
                builder.edge("e" + count++, at + "," + line, (at + 1) + "," + line);
            }
        }
        int streets = count;
        for (int exit = 0; exit + blocksPerExit < side; exit += blocksPerExit) {
            for (int[] ends : new int[][] {{exit, exit + blocksPerExit}, {exit + blocksPerExit, exit}}) {
                String from = side / 2 + "," + ends[0];
                for (int step = 1; step <= edgesPerExit; step++) {
                    String to = step == edgesPerExit ? side / 2 + "," + ends[1] : "m" + count;
                    builder.edge("e" + count++, from, to);
                    from = to;
                }
            }
        }
        Valuation travel = Valuation.of(
                "length", new Random(1).longs(count, BLOCK, 2 * BLOCK).toArray());
        Roads.Builder roads = Roads.builder(travel).uTurns(Roads.UTurns.FREE);
        IntStream.range(streets, count).forEach(edge -> roads.close(edge, false));
        return Instance.identical(builder.build(), travel, agents)
                .with(Plan.NONE.withWholeEdges())
                .with(roads.build());
    }

    /**
     * Returns a square town whose streets wind more or less. Every third street is one-way, and every fourth block of the
     * others is missing, which leaves many junctions of three. The streets round the edge keep all of it within reach.
     */
    public static Instance town(int side, int agents, long seed) {
        Random random = new Random(seed);
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, side * side).forEach(vertex -> builder.vertex("v" + vertex));
        List<int[]> blocks = new ArrayList<>();
        for (int line = 0; line < side; line++) {
            for (int at = 0; at + 1 < side; at++) {
                blocks.add(new int[] {line * side + at, line * side + at + 1, line});
                if (line == 0 || line == side - 1 || random.nextInt(4) > 0) {
                    blocks.add(new int[] {at * side + line, (at + 1) * side + line, side + line});
                }
            }
        }
        IntStream.range(0, blocks.size())
                .forEach(edge -> builder.edge("e" + edge, blocks.get(edge)[0], blocks.get(edge)[1]));
        Graph graph = builder.build();
        long[] lengths = random.longs(blocks.size(), BLOCK, 2 * BLOCK).toArray();
        Valuation travel = Valuation.of("length", lengths);
        Roads.Builder roads = Roads.builder(travel).uTurns(Roads.UTurns.FREE);
        Geography.Builder places = Geography.builder(graph);
        IntStream.range(0, side * side)
                .forEach(vertex -> places.vertex(vertex, vertex % side * BLOCK, vertex / side * BLOCK));
        for (int edge = 0; edge < blocks.size(); edge++) {
            int[] block = blocks.get(edge);
            double x = (block[0] % side + block[1] % side) * BLOCK / 2.0;
            double y = (block[0] / side + block[1] / side) * BLOCK / 2.0;
            places.line(edge, x, y, lengths[edge]).street(edge, block[2]);
            if (block[2] < side && block[2] % 3 == 1) {
                roads.close(edge, block[2] % 2 == 0);
            }
        }
        return Instance.identical(graph, travel, agents)
                .with(Plan.NONE.withWholeEdges())
                .with(places.build())
                .with(roads.build());
    }
}
