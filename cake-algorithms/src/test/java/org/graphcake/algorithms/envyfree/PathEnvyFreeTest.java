package org.graphcake.algorithms.envyfree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.CapturedLog;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Runs;
import org.graphcake.model.Agent;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;

class PathEnvyFreeTest {
    private static final Divider ENVY_FREE = Runs.divider("path-envy-free");

    private static Generator paths(long seed) {
        return Generator.of(Shape.PATH).options(seed % 2 == 0 ? Set.of() : Set.of(PlanOption.CHORES));
    }

    @Property(tries = 20, seed = "1")
    void autoLeavesNoEnvyAmongTenAgentsOnFiftyEdges(@ForAll long seed) {
        Report report = Runs.exactly(
                Divider.auto(), paths(seed).edges(50).agents(10).differing().generate(seed));
        assertThat(report.additive()).isEqualTo(Rational.ZERO);
        assertThat(report.border()).isEqualTo(9);
    }

    @Property(tries = 300, seed = "2")
    void copesWithTiesAndWorthlessStretches(@ForAll long seed) {
        Instance instance = paths(seed)
                .edges(1, 5)
                .agents(2, 8)
                .valuations(2 + Math.floorMod(seed, 7))
                .generate(seed);
        assertThat(Runs.exactly(ENVY_FREE, instance).additive()).isEqualTo(Rational.ZERO);
    }

    @Test
    void givesEverybodyAChoreWhereTwoAgentsWouldDoAllForNothing() {
        List<Agent> agents = List.of(
                new Agent("A", Valuation.of("a", 0, 1)),
                new Agent("B", Valuation.of("b", 1, 0)),
                new Agent("C", Valuation.of("c", 1, 1000)),
                new Agent("D", Valuation.of("d", 1000, 1)),
                new Agent("E", Valuation.of("e", 0, 2)));
        Instance instance = Instance.of(Runs.graph(0, 1, 1, 2), agents).with(Plan.NONE.withChores());
        assertThat(Runs.exactly(ENVY_FREE, instance).additive()).isEqualTo(Rational.ZERO);
    }

    @Test
    void withoutAnyPathItStillLeavesNoEnvy() {
        Divider fallback = Divider.using(new PathEnvyFree(0));
        for (int seed = 0; seed < 60; seed++) {
            Generator small = Generator.of(Shape.TREE).edges(1, 4).agents(2, 4).differing();
            Instance instance = small.options(seed % 2 == 0 ? Set.of() : Set.of(PlanOption.CHORES))
                    .generate(seed);
            assertThat(Runs.exactly(fallback, instance).additive()).isEqualTo(Rational.ZERO);
        }
    }

    @Test
    void takesMoreDigitsWhereDoublesCannotSeeTheValues() {
        List<String> told = CapturedLog.of(PathEnvyFree.class, () -> {
            for (int seed = 0; seed < 8; seed++) {
                Random random = new Random(seed);
                List<Agent> agents = IntStream.range(0, 4)
                        .mapToObj(agent -> new Agent("A" + agent, ofAnyMagnitude(random)))
                        .toList();
                Instance instance = Instance.of(Runs.graph(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6), agents);
                Runs.exactly(ENVY_FREE, instance.with(Plan.NONE.withChores()));
            }
        });
        assertThat(told).anyMatch(line -> line.startsWith("Attempt 4"));
    }

    private static Valuation ofAnyMagnitude(Random random) {
        Valuation.Builder builder = Valuation.builder("v");
        IntStream.range(0, 6).forEach(edge -> builder.set(edge, Rational.parse("1e" + 15 * random.nextInt(5))));
        return builder.build(6);
    }
}
