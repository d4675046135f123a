package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.initial.RegionGrowing;
import org.graphcake.algorithms.search.settling.Settlement;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.graphcake.verify.Figure;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

/** One valuation where the network leaves little room. Each test fails without one mechanism of settling. */
class TightNetworksTest {
    private static final Settings BRIEF = Settings.DEFAULT.withEffort(0.05).withThreads(1);
    private static final Figure ONE = Figure.of(Rational.ONE);

    /** A random tree of degree up to 4, and further edges between random vertices. */
    private static Instance tree(int edges, int chords, int agents, long seed) {
        Random random = new Random(seed);
        Graph.Builder graph = Graph.builder();
        int[] degree = new int[edges + 1];
        for (int vertex = 1; vertex <= edges; vertex++) {
            int parent = random.nextInt(vertex);
            while (degree[parent] == 4) {
                parent = random.nextInt(vertex);
            }
            degree[parent]++;
            degree[vertex]++;
            graph.edge("e" + vertex, "v" + parent, "v" + vertex);
        }
        for (int chord = 0; chord < chords; chord++) {
            graph.edge("c" + chord, "v" + random.nextInt(edges), "v" + random.nextInt(edges));
        }
        return Instance.identical(
                graph.build(),
                Valuation.of("length", random.longs(edges + chords, 1, 101).toArray()),
                agents);
    }

    /** A full grid with lengths from 20 to 200, which its geography repeats. */
    private static Instance grid(int side, int agents) {
        Graph.Builder builder = Graph.builder();
        for (int cell = 0; cell < side * side; cell++) {
            if (cell % side > 0) {
                builder.edge("h" + cell, "v" + (cell - 1), "v" + cell);
            }
            if (cell >= side) {
                builder.edge("u" + cell, "v" + (cell - side), "v" + cell);
            }
        }
        Graph graph = builder.build();
        return Instance.identical(
                graph,
                Valuation.of(
                        "length",
                        new Random(side).longs(graph.edgeCount(), 20, 201).toArray()),
                agents);
    }

    private static Instance star(int edges, int agents, long seed) {
        Graph.Builder star = Graph.builder();
        for (int leaf = 0; leaf < edges; leaf++) {
            star.edge("e" + leaf, "hub", "v" + leaf);
        }
        long[] lengths = new Random(seed).longs(edges, 1, 101).toArray();
        return Instance.identical(star.build(), Valuation.of("length", lengths), agents);
    }

    private static Instance placed(Instance grid, int side) {
        Graph graph = grid.graph();
        Geography.Builder geography = Geography.builder(graph);
        int[] cells = new int[graph.vertexCount()];
        for (int vertex = 0; vertex < cells.length; vertex++) {
            cells[vertex] = Integer.parseInt(graph.vertexId(vertex).substring(1));
            geography.vertex(vertex, 100 * (cells[vertex] % side), 100 * (cells[vertex] / side));
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int from = cells[graph.from(edge)];
            int to = cells[graph.to(edge)];
            double length = grid.valuation(0).value(edge).doubleValue();
            geography.line(edge, 50 * (from % side + to % side), 50 * (from / side + to / side), length);
        }
        return grid.with(geography.build());
    }

    private static Allocation search(Instance instance, Settings settings, Progress progress) {
        return Search.divide(
                        Problem.of(instance).with(settings),
                        Levels.constraints(instance),
                        Oracle.of(instance, Arithmetic.exact()),
                        List.of(),
                        progress)
                .orElseThrow()
                .allocation();
    }

    private static Report verified(Instance instance, Allocation allocation) {
        Report report = Verifier.verify(instance, allocation);
        assertThat(report.violations()).isEmpty();
        return report;
    }

    private static Report searched(Instance instance) {
        return verified(instance, search(instance, BRIEF, Progress.NONE));
    }

    private static double overBound(Report report) {
        Figure bound = report.lowerBound().orElseThrow().ratio();
        assertThat(bound).isLessThanOrEqualTo(report.ratio());
        return report.ratio().doubleValue() / bound.doubleValue();
    }

    @Test
    void treesReachTheBound() {
        for (int seed = 0; seed < 12; seed++) {
            Report report = searched(tree(40 + 30 * seed, 0, 6 + 3 * seed, seed));
            assertThat(overBound(report)).as("seed %s", seed).isLessThan(1.0002);
        }
    }

    /** Settles shares grown from random seeds, so that the annealer has no part in the result. */
    private static Report settled(Instance instance) {
        AtomFacts facts = AtomFacts.of(Problem.of(instance), Oracle.of(instance, Arithmetic.exact()), List.of());
        Constraints none = Levels.constraints(instance);
        Partition start = new Partition(facts.level, RegionGrowing.owners(facts.level, none, new SeededRandom(1)));
        return verified(
                instance,
                new Settlement(facts, none, Progress.NONE).of(start).get(0).allocation());
    }

    @Test
    void stuckSharesAreDividedAnewTowardsTheBound() {
        double sum = 0;
        for (int seed = 0; seed < 5; seed++) {
            sum += overBound(settled(tree(400, 40, 40, seed)));
        }
        assertThat(sum / 5).isLessThan(1.1);
    }

    @Test
    void sharesThatNoBranchHoldsInAreMadeAlike() {
        Report report = settled(tree(400, 0, 64, 4));
        double squares = 0;
        for (int agent = 0; agent < 64; agent++) {
            squares += Math.pow(64 * report.value(agent, agent).doubleValue() - 1, 2);
        }
        assertThat(Math.sqrt(squares / 64)).isLessThan(0.068);
    }

    @Test
    void aTreeWithWeightsReachesTheOptimum() {
        Plan weights = Plan.NONE.withWeights(List.of(Rational.of(1), Rational.of(2), Rational.of(3)));
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = tree(14, 0, 3, seed).with(weights);
            Report best =
                    verified(instance, Divider.using("optimal").divide(instance).allocation());
            assertThat(settled(instance).ratio().doubleValue())
                    .as("seed %s", seed)
                    .isCloseTo(best.ratio().doubleValue(), within(1e-4));
        }
    }

    @Test
    void wholeEdgesOfTreesReachTheBound() {
        double sum = 0;
        for (int seed = 0; seed < 8; seed++) {
            sum += overBound(searched(tree(300, 0, 16, seed).with(Plan.NONE.withWholeEdges())));
        }
        assertThat(sum / 8).isLessThan(1.002);
    }

    @Test
    void besideOneLongEdgeTheOtherSharesAreStillEven() {
        Graph graph = grid(12, 8).graph();
        for (int seed = 0; seed < 4; seed++) {
            long[] lengths =
                    new Random(seed).longs(graph.edgeCount(), 200, 2001).toArray();
            long rest = Arrays.stream(lengths).skip(1).sum();
            lengths[0] = rest;
            Report report = searched(Instance.identical(graph, Valuation.of("length", lengths), 8)
                    .with(Plan.NONE.withWholeEdges()));
            // At best the long edge is a share, and the seven others split as much again.
            assertThat(report.ratio().doubleValue()).as("seed %s", seed).isBetween(7.0, 7 * 1.002);
        }
    }

    @Test
    void retriesEndAtTheBound() {
        Instance instance = tree(200, 0, 12, 1);
        assertThat(LowerBound.of(instance).orElseThrow().ratio()).isGreaterThan(ONE);
        Set<Long> trials = new HashSet<>();
        search(instance, Settings.DEFAULT.withThreads(1), new Progress() {
            @Override
            public void advance(String stage, long done, long total) {
                if (stage.equals("searching")) {
                    trials.add(done);
                }
            }
        });
        assertThat(trials).containsExactly(0L);
    }

    @Test
    void manySmallSharesOfAGridComeOutEqual() {
        Instance instance = grid(30, 400);
        assertThat(searched(instance).ratio()).isEqualTo(ONE);
    }

    @Test
    void aHubIsLevelledToTheLastUnit() {
        Instance star = star(2000, 8, 1);
        assertThat(searched(star).additive().multiply(star.valuation(0).total()))
                .isLessThanOrEqualTo(Rational.ONE);
    }

    @Test
    void aHubWithFewBranchesToAShareIsPackedWell() {
        double sum = 0;
        for (int seed = 0; seed < 8; seed++) {
            sum += searched(star(50, 22, seed)).ratio().doubleValue();
        }
        assertThat(sum / 8).isLessThan(1.22);
    }

    @Test
    void manySharesAtOneHubSwapTheirBranches() {
        assertThat(searched(star(200, 60, 0)).ratio().doubleValue()).isLessThan(1.015);
    }

    @Test
    void aHubWithMoreBranchesThanAConnectivitySearchMayLookAtIsPackedWell() {
        assertThat(searched(star(600, 200, 0)).ratio().doubleValue()).isLessThan(1.03);
    }

    @Test
    void differencesTooSmallForDoublesAreLevelledToo() {
        Graph graph = grid(5, 4).graph();
        Valuation.Builder values = Valuation.builder("length");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            values.set(edge, Rational.parse(edge == 7 ? "0.30000000000000000004" : "0.3"));
        }
        assertThat(searched(Instance.identical(graph, values.build(graph.edgeCount()), 4))
                        .ratio())
                .isEqualTo(ONE);
    }

    @Test
    void nobodyGetsASliverOfAStreet() {
        Instance instance = placed(grid(24, 40), 24);
        Allocation allocation = search(instance, BRIEF, Progress.NONE);
        assertThat(verified(instance, allocation).ratio()).isEqualTo(ONE);
        assertThat(stretches(instance, allocation)).hasSizeBetween(2, 2 * 44).allMatch(metres -> metres > 9.99);
    }

    @Test
    void norWhereValuationsDiffer() {
        Instance alike = placed(grid(16, 12), 16);
        Random random = new Random(1);
        long[] noisy = IntStream.range(0, alike.graph().edgeCount())
                .mapToLong(edge -> (long) alike.valuation(0).value(edge).doubleValue() * (100 + random.nextInt(5)))
                .toArray();
        List<Valuation> valuations = List.of(alike.valuation(0), Valuation.of("noisy", noisy));
        List<Agent> agents = IntStream.range(0, 12)
                .mapToObj(agent -> new Agent("crew " + agent, valuations.get(agent % 2)))
                .toList();
        Instance instance =
                Instance.of(alike.graph(), agents).with(alike.geography().orElseThrow());
        Allocation allocation = search(instance, BRIEF, Progress.NONE);
        assertThat(verified(instance, allocation).ratio()).isEqualTo(ONE);
        assertThat(stretches(instance, allocation)).isNotEmpty().allMatch(metres -> metres > 9.99);
    }

    @Test
    void aToleranceSavesCuts() {
        Instance instance = placed(grid(12, 30), 12).with(Plan.NONE.withTolerance(Rational.of(1, 25)));
        Allocation allocation = search(instance, BRIEF, Progress.NONE);
        assertThat(verified(instance, allocation).ratio().isAtMost(Rational.of(26, 25)))
                .isTrue();
        assertThat(stretches(instance, allocation)).hasSizeLessThan(56);
    }

    private static List<Double> stretches(Instance instance, Allocation allocation) {
        List<Double> lengths = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (Segment segment : allocation.share(agent).segments()) {
                Rational part = segment.to().subtract(segment.from());
                lengths.add(part.multiply(instance.valuation(0).value(segment.edge()))
                        .doubleValue());
            }
        }
        return lengths;
    }
}
