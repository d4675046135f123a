package org.graphcake.algorithms.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.algorithms.items.ItemRuns.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.algorithms.Settings;
import org.graphcake.model.Agent;
import org.graphcake.model.Criterion;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Scores;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cuts cannot be listed, so {@code optimal} is held against the best cuts at given places, and against the verifier's shares. */
class CakeObjectivesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300) / 3;
    private static final int STEPS = 2;

    /** Up to four edges, each of two equally long steps. */
    private static Instance cake(int seed) {
        Instance shape = Generator.of(Shape.MULTIGRAPH).edges(1, 4).agents(2, 3).generate(seed);
        Random random = new Random(seed);
        List<Agent> agents = new ArrayList<>();
        for (Agent agent : shape.agents()) {
            Valuation.Builder values = Valuation.builder("v");
            for (int edge = 0; edge < shape.itemCount(); edge++) {
                values.set(
                        edge,
                        Density.steps(List.of(
                                Rational.of(random.nextInt(9)),
                                Rational.of(random.nextInt(3) + (edge == 0 ? 1L : 0)))));
            }
            agents.add(new Agent(agent.name(), values.build(shape.itemCount())));
        }
        return Instance.of(shape.graph(), agents);
    }

    /** Makes an item of each step. Items are neighbours where their steps meet. */
    private static Instance steps(Instance cake) {
        Graph graph = cake.graph();
        int count = STEPS * graph.edgeCount();
        int[] vertexAt = IntStream.range(0, count)
                .map(step -> step % STEPS == 0 ? graph.from(step / STEPS) : graph.to(step / STEPS))
                .toArray();
        Graph.Builder items = Graph.builder();
        IntStream.range(0, count).forEach(items::vertex);
        for (int step = 0; step < count; step++) {
            for (int other = 0; other < step; other++) {
                if (vertexAt[step] == vertexAt[other] || step / STEPS == other / STEPS) {
                    items.edge(other, step);
                }
            }
        }
        List<Agent> agents = new ArrayList<>();
        for (Agent agent : cake.agents()) {
            Valuation.Builder values = Valuation.builder("v");
            for (int step = 0; step < count; step++) {
                List<Density.Piece> pieces =
                        agent.valuation().density(step / STEPS).pieces();
                values.set(
                        step,
                        pieces.get(step % STEPS == 0 ? 0 : pieces.size() - 1).start());
            }
            agents.add(new Agent(agent.name(), values.build(count)));
        }
        return Instance.ofVertices(items.build(), agents);
    }

    private static Scores best(Objective objective, Instance instance) {
        return run("optimal", objective, instance).report().scores();
    }

    @Test
    void theGreatestSumCutsOnlyAtSteps() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(best(Objective.UTILITARIAN, cake(seed)).figure(Criterion.UTILITARIAN))
                    .as("seed %d", seed)
                    .isEqualTo(new BruteForce(steps(cake(seed))).best(Objective.UTILITARIAN)[0]);
        }
    }

    @Test
    void noOtherResultBeatsAnObjectiveByItsOwnMeasure() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance cake = cake(seed);
            Scores leximin = best(Objective.LEXIMIN, cake);
            Scores nash = best(Objective.NASH, cake);
            Scores mms = best(Objective.MMS, cake);
            Rational product = nash.figure(Criterion.NASH).exact().orElseThrow().multiply(Rational.parse("1.000001"));
            List<Scores> ofCake = List.of(leximin, nash, mms, best(Objective.RATIO, cake));
            assertThat(ofCake)
                    .as("seed %d", seed)
                    .allMatch(other -> other.figure(Criterion.MMS).compareTo(mms.figure(Criterion.MMS)) <= 0);
            assertThat(Stream.concat(
                            ofCake.stream(),
                            Stream.of(best(Objective.LEXIMIN, steps(cake)), best(Objective.NASH, steps(cake)))))
                    .as("seed %d", seed)
                    .allMatch(other -> other.figure(Criterion.NASH).isAtMost(product))
                    .allMatch(other -> Arrays.compare(
                                    other.leximin().toArray(Rational[]::new),
                                    leximin.leximin().toArray(Rational[]::new))
                            <= 0);
        }
    }

    @Test
    void withOneValuationEverybodyGetsTheVerifiersShare() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance cake = Generator.of(Shape.values()[seed % Shape.values().length])
                    .edges(1, 4)
                    .agents(2, 3)
                    .generate(seed);
            assertThat(best(Objective.MMS, cake).figure(Criterion.MMS))
                    .as("seed %d", seed)
                    .isEqualTo(Figure.of(Rational.ONE));
        }
    }

    @Test
    void theGreatestProductIsEnclosed() {
        Graph edge = Graph.builder().edge("e", "a", "b").build();
        Valuation even = Valuation.of("even", 1);
        Valuation right = Valuation.builder("right")
                .set(0, Density.steps(List.of(Rational.ONE, Rational.of(3))))
                .build(1);
        Instance cake = Instance.of(edge, List.of(new Agent("A", even), new Agent("B", even), new Agent("C", right)));
        // C takes the last third, worth 1/2 to her, and the others halve the rest.
        assertThat(best(Objective.NASH, cake).figure(Criterion.NASH).doubleValue())
                .isBetween(1 / 18.0 / 1.000001, 1 / 18.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"MMS", "NASH", "UTILITARIAN", "LEXIMIN"})
    void autoSearchesALargeCake(Objective objective) {
        Generator grids = Generator.of(Shape.GRID).edges(40).agents(5).differing();
        Settings settings = Settings.DEFAULT.withEffort(0.05);
        Criterion criterion = objective.criterion().orElseThrow();
        ItemRuns.Run run = run("auto", settings.withObjective(objective), grids.generate(1));
        Scores withoutEnvy = run("auto", settings, grids.generate(1)).report().scores();
        assertThat(run.report().scores().figure(criterion)).isGreaterThan(withoutEnvy.figure(criterion));
        assertThat(run.division().promises())
                .isEqualTo(objective == Objective.MMS ? List.of(Promise.mms(Rational.of(5, 9))) : List.of());
        if (objective != Objective.NASH) {
            run(
                    "auto",
                    settings.withObjective(objective),
                    grids.options(Set.of(PlanOption.CHORES)).generate(1));
        }
    }
}
