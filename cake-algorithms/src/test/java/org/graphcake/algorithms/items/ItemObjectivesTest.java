package org.graphcake.algorithms.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.algorithms.items.ItemRuns.instance;
import static org.graphcake.algorithms.items.ItemRuns.run;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Settings;
import org.graphcake.model.Criterion;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Scores;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Answers known from the literature and by brute force. {@code -Dseeds=2000} runs the long comparison. */
class ItemObjectivesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final Figure ONE = Figure.of(Rational.ONE);

    private static Report best(Objective objective, Instance instance) {
        return run("optimal", objective, instance).report();
    }

    private static String mms(Instance instance) {
        return best(Objective.MMS, instance).scores().figure(Criterion.MMS).toString();
    }

    private static String shares(Instance instance) {
        List<Scores.MaximinShare> shares =
                best(Objective.MMS, instance).scores().maximinShares();
        assertThat(shares).allMatch(Scores.MaximinShare::isExact);
        return shares.stream().map(Scores.MaximinShare::low).toList().toString();
    }

    /** Returns the agents' values as they are written, in ascending order. */
    private static long[] worths(Objective objective, Instance instance) {
        Report report = best(objective, instance);
        return IntStream.range(0, instance.agentCount())
                .mapToLong(agent -> report.worth(agent, agent).numerator().longValueExact())
                .sorted()
                .toArray();
    }

    private static long nash(Instance instance) {
        return Arrays.stream(worths(Objective.NASH, instance)).reduce(1, Math::multiplyExact);
    }

    private static List<Scores> everyAllocation(Instance instance) {
        BruteForce brute = new BruteForce(instance);
        return brute.allocations.stream()
                .map(held -> Verifier.verify(instance, brute.allocation(held)).scores())
                .toList();
    }

    @Test
    void aStarOfFourHasNoEf1Allocation() {
        Instance star = instance("0-1 0-2 0-3", true, "1,1,1,1", "1,1,1,1");
        assertThat(shares(star)).isEqualTo("[1, 1]");
        assertThat(best(Objective.EF1, star).scores().figure(Criterion.EF1)).isLessThan(ONE);
        assertThat(nash(star)).isEqualTo(3);
    }

    @Test
    void aPathOfThreeNeedsNoEnvy() {
        Instance path = instance("path", true, "2,1,1", "2,1,1");
        assertThat(shares(path)).isEqualTo("[2, 2]");
        assertThat(best(Objective.RATIO, path).ratio()).isEqualTo(ONE);
        assertThat(nash(path)).isEqualTo(4);
    }

    @Test
    void aPathOfFiveHasFourEf1AllocationsOfWhichTwoAreOuter() {
        Instance path = instance("path", true, "1,3,1,1,1", "1,3,1,1,1");
        assertThat(shares(path)).isEqualTo("[3, 3]");
        assertThat(everyAllocation(path))
                .filteredOn(scores -> scores.figure(Criterion.EF1).equals(ONE))
                .hasSize(4)
                .filteredOn(scores -> scores.figure(Criterion.EF1_OUTER).equals(ONE))
                .hasSize(2);
        assertThat(best(Objective.EF1, path).scores().figure(Criterion.EF1_OUTER))
                .isEqualTo(ONE);
    }

    @Test
    void aCycleOfEightGivesFourFifthsOfTheShares() {
        String first = "1,4,4,1,3,2,2,3";
        String second = "4,4,1,3,2,2,3,1";
        Instance cycle = instance("cycle", true, first, first, second, second);
        assertThat(shares(cycle)).isEqualTo("[5, 5, 5, 5]");
        assertThat(mms(cycle)).isEqualTo("4/5");
        assertThat(Arrays.stream(worths(Objective.UTILITARIAN, cycle)).sum()).isEqualTo(25);
        assertThat(worths(Objective.LEXIMIN, cycle)).containsExactly(4, 5, 7, 8);
        assertThat(nash(cycle)).isEqualTo(1120);
    }

    @Test
    void aCycleOfNineGivesFiveSixthsOfTheShares() {
        Instance cycle = instance("cycle", true, "0,3,1,3,1,3,0,2,2", "2,2,0,3,1,3,1,3,0", "1,3,2,3,0,3,2,3,1");
        assertThat(shares(cycle)).isEqualTo("[5, 5, 6]");
        assertThat(mms(cycle)).isEqualTo("5/6");
        assertThat(nash(cycle)).isEqualTo(210);
    }

    @Test
    void aTreeOfSevenHasItsKnownWelfares() {
        Instance tree = instance("0-1 1-2 1-3 3-4 3-5 5-6", true, "4,1,3,2,5,1,4", "1,5,2,2,1,6,3", "3,3,3,1,4,2,4");
        assertThat(shares(tree)).isEqualTo("[5, 3, 5]");
        assertThat(Arrays.stream(worths(Objective.UTILITARIAN, tree)).sum()).isEqualTo(26);
        assertThat(worths(Objective.LEXIMIN, tree)).containsExactly(7, 9, 9);
        assertThat(nash(tree)).isEqualTo(567);
    }

    @Test
    void onAPathOfElevenNoEf1AllocationIsParetoOptimal() {
        String common = "1,1,1,0,0,1,1,1,1,1,1";
        Instance path = instance("path", true, common, common, "0,0,0,1,1,0,0,0,0,0,0");
        assertThat(shares(path)).isEqualTo("[3, 3, 0]");
        assertThat(nash(path)).isEqualTo(36);
        BruteForce brute = new BruteForce(path);
        List<Report> all = brute.allocations.stream()
                .map(held -> Verifier.verify(path, brute.allocation(held)))
                .toList();
        assertThat(all)
                .filteredOn(report -> report.scores().figure(Criterion.EF1).equals(ONE))
                .isNotEmpty()
                .allMatch(fair -> all.stream().anyMatch(other -> dominates(other, fair)));
    }

    private static boolean dominates(Report better, Report worse) {
        int[] order = IntStream.range(0, better.agentCount())
                .map(agent -> better.worth(agent, agent).compareTo(worse.worth(agent, agent)))
                .sorted()
                .toArray();
        return order[0] >= 0 && order[order.length - 1] > 0;
    }

    @Test
    void choresOnAPathCostThreeQuartersOfTheShares() {
        Instance path =
                instance("path", true, "3,1,2,2,4", "1,4,1,3,3", "2,2,5,1,2").with(Plan.NONE.withChores());
        assertThat(shares(path)).isEqualTo("[4, 5, 5]");
        assertThat(mms(path)).isEqualTo("4/3");
    }

    @Test
    void theEdgesOfAStarFallShortOfTheShares() {
        Instance star = instance(
                "0-1 0-2 0-3 0-4 0-5 0-6 0-7 0-8 0-9",
                false,
                "1,16,23,26,4,10,12,19,9",
                "1,16,22,26,4,9,13,20,9",
                "1,15,23,25,4,10,13,20,9");
        assertThat(shares(star)).isEqualTo("[40, 40, 40]");
        assertThat(mms(star)).isEqualTo("39/40");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void optimalMatchesBruteForce(Objective objective) {
        Divider divider = Divider.using("optimal").with(Settings.DEFAULT.withObjective(objective));
        for (int seed = 0, compared = 0; compared < SEEDS; seed++) {
            Instance instance = ItemRuns.random(seed, 7, 4);
            if (divider.whyNot(instance).isEmpty()) {
                BruteForce brute = new BruteForce(instance);
                int[] held = brute.masks(
                        run("optimal", objective, instance).division().allocation());
                assertThat(brute.merit(objective, held)).as("seed %d", seed).containsExactly(brute.best(objective));
                compared++;
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void autoKeepsItsPromisesWhereItMustSearch(Objective objective) {
        Settings settings = Settings.DEFAULT.withObjective(objective).withEffort(0.01);
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Instance instance = ItemRuns.random(seed, 40, 6);
            if (Divider.auto().with(settings).whyNot(instance).isEmpty()) {
                assertThat(run("auto", settings, instance).report().pieces()).isEqualTo(1);
            }
        }
    }

    @Test
    void autoTakesTheTheoremThatApplies() {
        Instance tree = Generator.of(Shape.TREE)
                .onVertices()
                .edges(300)
                .agents(5)
                .differing()
                .generate(1);
        Settings quick = Settings.DEFAULT.withEffort(0.01);
        assertThat(run("auto", quick.withObjective(Objective.MMS), tree)
                        .division()
                        .promises())
                .containsExactly(Promise.mms(Rational.ONE));
        Instance path =
                Generator.of(Shape.PATH).onVertices().edges(300).agents(5).generate(1);
        assertThat(run("auto", Objective.EF1, path).division().promises()).containsExactly(Promise.EF1_OUTER);
    }

    @Test
    void theSearchEvensOutAGridThatItsFirstTreeCannot() {
        Instance grid = Generator.of(Shape.GRID)
                .onVertices()
                .edges(180)
                .agents(5)
                .values(Values.UNIT)
                .generate(1);
        assertThat(run("auto", Settings.DEFAULT.withEffort(0.1), grid).report().ratio())
                .isEqualTo(ONE);
    }

    @Test
    void theSearchOfALargeStarStopsOnceItNoLongerGains() {
        Instance star =
                Generator.of(Shape.STAR).onVertices().edges(50_000).agents(10).generate(1);
        AtomicInteger moves = new AtomicInteger();
        Divider.auto()
                .with(Settings.DEFAULT.withEffort(0.2))
                .finishingWhen(() -> moves.incrementAndGet() < 0)
                .divide(star);
        assertThat(moves).hasValueBetween(1, 40);
    }

    @Test
    void anObjectiveIsRefusedWhereItMeansNothing() {
        Divider ef1 = Divider.auto().with(Settings.DEFAULT.withObjective(Objective.EF1));
        Generator trees = Generator.of(Shape.TREE).edges(6).agents(2);
        assertThat(ef1.whyNot(trees.generate(1))).contains("ef1 needs indivisible items: whole edges, or vertices");
        assertThat(ef1.whyNot(trees.options(Set.of(PlanOption.WHOLE_EDGES, PlanOption.DEPOTS))
                        .generate(1)))
                .contains("only the ratio can be sought with depots");
    }
}
