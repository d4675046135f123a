package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.Towns;
import org.graphcake.algorithms.search.SearchTrial.Setting;
import org.graphcake.algorithms.search.SearchTrial.Style;
import org.graphcake.algorithms.search.coarsening.Coarsening;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.initial.RegionGrowing;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.algorithms.search.settling.Candidate;
import org.graphcake.algorithms.search.settling.MeasuredEnvy;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;

/**
 * What the search reaches on generated networks, as means over some seeds. Each limit lies between the figure and what it
 * becomes without the mechanisms that the test names. Edges stay whole, so that settling cannot make up for annealing.
 */
class QualityTest {
    private static final Plan WHOLE = Plan.NONE.withWholeEdges();
    private static final Plan LOOSE = WHOLE.withTolerance(Rational.of(1, 100));

    private record Means(double ratio, double border) {}

    private static Means means(int seeds, double effort, LongFunction<Instance> network) {
        Divider divider = Runs.divider("auto").with(Settings.DEFAULT.withEffort(effort));
        List<Report> reports = LongStream.rangeClosed(1, seeds)
                .mapToObj(network)
                .map(instance ->
                        Verifier.verify(instance, divider.divide(instance).allocation()))
                .toList();
        assertThat(reports).allMatch(Report::isValid);
        return new Means(
                reports.stream()
                        .mapToDouble(report -> report.ratio().doubleValue())
                        .average()
                        .orElseThrow(),
                reports.stream().mapToDouble(Report::border).average().orElseThrow());
    }

    private static Instance roads(int side, double kept, int agents, long seed) {
        return Towns.withoutMap(Towns.grid(side, side, kept, seed).instance(agents));
    }

    /** Moves with what they cut off, multipliers, melting, and the extra moves on the coarsest level. */
    @Test
    void bordersOnRoadsAreShort() {
        Means roads = means(8, 0.1, seed -> roads(45, 0.3, 10, seed).with(LOOSE));
        assertThat(roads.ratio()).isLessThan(1.01);
        assertThat(roads.border()).isLessThan(61);
    }

    /** The overlay of good results, and the trials that lay the shares out anew within it. Each gains little on a grid. */
    @Test
    void laterTrialsShortenTheBorderOfEqualShares() {
        assertThat(means(8, 1, seed -> roads(80, 0.2, 16, seed)).border()).isLessThan(99.6);
    }

    /** Retries, and the balancer. */
    @Test
    void wholeEdgesOfSparseRoadsAreNearlyEqual() {
        assertThat(means(8, 0.05, seed -> roads(30, 0.08, 8, seed).with(WHOLE)).ratio())
                .isLessThan(1.0058);
    }

    /** The balancer's pairs of moves, its rising prices and its forced moves. */
    @Test
    void smallSharesOfWholeEdgesAreNearlyEqual() {
        assertThat(means(3, 0.05, seed -> roads(24, 0.5, 30, seed).with(WHOLE)).ratio())
                .isLessThan(1.004);
    }

    /** The flow before the balancer, and narrowing from both sides under a cap that leaves 0.2% of room. */
    @Test
    void manySharesOfWholeEdgesMeetATightCap() {
        Instance town = roads(80, 1, 200, 1);
        Rational cap = town.valuation(0).total().multiply(Rational.of(1002, 200_000));
        assertThat(means(1, 0.02, seed -> town.with(WHOLE.withCap(cap))).ratio())
                .isLessThan(1.003);
    }

    /** Reassigning shares, and the margin on envy. */
    @Test
    void regionalTastesLeaveNoEnvyEvenInWholeEdges() {
        Means regional = means(
                6,
                0.02,
                seed -> Towns.withRegionalTastes(Towns.grid(25, 25, 0.4, seed).instance(10), seed)
                        .with(WHOLE));
        assertThat(regional.ratio()).isEqualTo(1);
        assertThat(regional.border()).isLessThan(52);
    }

    @Test
    void aCombinationKeepsTheBordersOfAllGoodResultsUntilLittleIsLeftToMerge() {
        Instance instance = roads(30, 0.4, 5, 1);
        Level atoms = Levels.of(instance);
        SeededRandom random = new SeededRandom(1);
        Population population = new Population(List.of());
        MeasuredEnvy none = MeasuredEnvy.inMeasure(
                atoms.agents, Collections.nCopies(5, Rational.of(1, 5)).toArray(new Rational[0]));
        List<int[]> results = new ArrayList<>();
        for (int cost = 0; cost < 6; cost++) {
            results.add(RegionGrowing.owners(atoms, Levels.constraints(instance), random));
            Candidate candidate = new Candidate(Allocation.of(), cost, results.get(cost));
            population.admit(
                    new Ranking.Rank(candidate, 0, Rational.ZERO, Ranking.Standing.ENVY_FREE, none, none, none, cost));
        }
        Level coarsest = Coarsening.of(atoms, population.parents(0), random, 1);
        assertThat(coarsest.nodeCount).isLessThanOrEqualTo(150);
        assertThat(coarsest.atomOwners(coarsest.lift(results.get(0), atoms))).isEqualTo(results.get(0));
        Level first = Stream.iterate(coarsest, Level::finer)
                .filter(level -> level.finer().isAtoms())
                .findFirst()
                .orElseThrow();
        assertThat(results)
                .allSatisfy(owner ->
                        assertThat(first.atomOwners(first.lift(owner, atoms))).isEqualTo(owner));
    }

    /** The gain is about one per cent on sparse roads, and too small to show on dense ones. */
    @Test
    void gentleCombinationEndsWithShorterBordersThanRefining() {
        int combined = 0;
        int refined = 0;
        for (int seed = 1; seed <= 24; seed++) {
            Instance instance = roads(100, 0.15, 32, seed);
            Atoms atoms = Levels.atoms(instance);
            Level level = atoms.level();
            Setting setting = new Setting(
                    level,
                    Levels.constraints(instance),
                    new Objective(Problem.of(instance), atoms, level, List.of()),
                    Budget.of(level, instance.graph().edgeCount(), 0.02),
                    1,
                    1,
                    false,
                    owner -> owner,
                    () -> true);
            List<int[]> parents =
                    List.of(trial(setting, List.of(), Style.MELT, 1), trial(setting, List.of(), Style.MELT, 2));
            combined += new Partition(level, trial(setting, parents, Style.COMBINE, 3)).border();
            refined += new Partition(level, trial(setting, parents, Style.REFINE, 3)).border();
        }
        assertThat(combined).isLessThan(refined);
    }

    private static int[] trial(Setting setting, List<int[]> parents, Style style, long seed) {
        return new SearchTrial(setting, parents, style, 1, new SeededRandom(seed)).call();
    }

    @Test
    void clustersStaySmallNearAYard() {
        Instance town = roads(60, 1, 2, 1);
        int yard = 30 * 60 + 30;
        Level atoms = Levels.of(town.with(Plan.NONE.withDepot(0, yard).withDepot(1, yard)));
        Level coarsest = Coarsening.of(atoms, List.of(), new SeededRandom(1), 1);
        int[] cluster =
                coarsest.atomOwners(IntStream.range(0, coarsest.nodeCount).toArray());
        int nearby = town.graph().incidentEdge(yard + 3, 0);
        assertThat(Arrays.stream(cluster)
                        .filter(each -> each == cluster[nearby])
                        .count())
                .isLessThan(10);
    }

    @Test
    void manyAtomsAreGroupedByVertexWithinTheirSharesAndApartFromDepots() {
        Instance town = roads(440, 0.4, 4, 1).with(Plan.NONE.withDepot(0, 1000));
        Level atoms = Levels.of(town);
        int[] owner = RegionGrowing.owners(atoms, Levels.constraints(town), new SeededRandom(1));
        Level second = secondLevel(Coarsening.of(atoms, List.of(owner), new SeededRandom(1), 1));
        assertThat(second.nodeCount).isBetween(atoms.nodeCount / 6, atoms.nodeCount / 2);
        assertThat(Arrays.equals(second.atomOwners(second.lift(owner, atoms)), owner))
                .isTrue();
        assertThat(Arrays.stream(second.clusters().of()).filter(second::isDepot).count())
                .isOne();
        // Rating neighbours would draw on the seed.
        Level again = secondLevel(Coarsening.of(atoms, List.of(owner), new SeededRandom(2), 1));
        assertThat(Arrays.equals(again.clusters().of(), second.clusters().of())).isTrue();
    }

    private static Level secondLevel(Level level) {
        return level.finer().isAtoms() ? level : secondLevel(level.finer());
    }

    @Test
    void aLargeHubIsCoarsenedToo() {
        Level atoms = Levels.of(
                Generator.of(Shape.STAR).edges(260_000).agents(4).valuations(1).generate(1));
        assertThat(Coarsening.of(atoms, List.of(), new SeededRandom(1), 1).nodeCount)
                .isLessThan(1000);
    }

    @Test
    void aLargeLevelIsCoarsenedAlikeOnAnyNumberOfThreads() {
        Level atoms = Levels.of(roads(400, 0.4, 8, 1));
        List<int[]> clusters = IntStream.of(1, 4)
                .mapToObj(threads -> Coarsening.of(atoms, List.of(), new SeededRandom(1), threads))
                .map(coarsest -> coarsest.atomOwners(
                        IntStream.range(0, coarsest.nodeCount).toArray()))
                .toList();
        assertThat(Arrays.equals(clusters.get(0), clusters.get(1))).isTrue();
        assertThat(Arrays.stream(clusters.get(0)).max().orElseThrow()).isLessThan(200);
    }
}
