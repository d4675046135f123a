package org.graphcake.algorithms.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.graphcake.algorithms.Divider;
import org.graphcake.model.Criterion;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Scores;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ItemTheoremsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);

    @Test
    void theVerifierAgreesWithTheDefinitions() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = ItemRuns.random(seed, 7, 4);
            BruteForce brute = new BruteForce(instance);
            int[] held = brute.allocations.get(new Random(seed).nextInt(brute.allocations.size()));
            Report report = Verifier.verify(instance, brute.allocation(held));
            Scores scores = report.scores();
            assertThat(report.isValid()).as("seed %d", seed).isTrue();
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                Rational share =
                        brute.shares[agent].multiply(instance.valuation(agent).total());
                assertThat(scores.maximinShares().get(agent))
                        .as("seed %d", seed)
                        .isEqualTo(new Scores.MaximinShare(share, share));
            }
            assertThat(Stream.of(Criterion.MMS, Criterion.EF1, Criterion.EF1_OUTER)
                            .map(scores::figure))
                    .as("seed %d", seed)
                    .containsExactly(brute.mms(held), Figure.of(brute.ef1(held)), Figure.of(brute.ef1Outer(held)));
            assertThat(scores.leximin()).isEqualTo(brute.values(held));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree-maximin", "outer-ef1"})
    void keepsItsPromiseOnLargerInstances(String algorithm) {
        int accepted = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Instance instance = ItemRuns.random(seed, 30, 2 + seed % 4);
            if (Divider.using(algorithm).whyNot(instance).isEmpty()) {
                accepted++;
                assertThat(ItemRuns.run(algorithm, Objective.RATIO, instance)
                                .division()
                                .promises())
                        .hasSize(1);
            }
        }
        assertThat(accepted).isGreaterThan(SEEDS / 3);
    }

    @Test
    void manyAlikeAgentsShareALongPathUpToOneOuterItem() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance path = Generator.of(Shape.PATH)
                    .onVertices()
                    .edges(1, 200)
                    .agents(3, 30)
                    .generate(seed);
            assertThat(ItemRuns.run("outer-ef1", Objective.RATIO, path)
                            .report()
                            .scores()
                            .figure(Criterion.EF1_OUTER))
                    .isEqualTo(Figure.of(Rational.ONE));
        }
    }

    @Test
    void twoAgentsAreAcceptedExactlyWhereTheBlocksLieInARow() {
        String values = "1,2,3,4,5,6";
        Divider divider = Divider.using("outer-ef1");
        assertThat(divider.whyNot(ItemRuns.instance("1-0 0-2 2-3 3-0 3-4 4-5", true, values, values)))
                .isEmpty();
        assertThat(divider.whyNot(ItemRuns.instance("1-0 0-2 2-3 3-0 3-4 2-5", true, values, values)))
                .contains("no order of the items keeps both sides of every cut connected");
    }

    @Test
    void aDeepTreeGivesEverybodyHerExactShare() {
        Instance tree = Generator.of(Shape.SPIDER)
                .onVertices()
                .edges(20_000)
                .agents(4)
                .differing()
                .generate(1);
        ItemRuns.Run run = ItemRuns.run("tree-maximin", Objective.MMS, tree);
        assertThat(run.division().promises()).containsExactly(Promise.mms(Rational.ONE));
        assertThat(run.report().scores().maximinShares()).allMatch(Scores.MaximinShare::isExact);
    }

    @Test
    void anAlgorithmThatHasNotDeclaredVerticesNeverGetsThem() {
        assertThat(Divider.using("iterative-divide").whyNot(ItemRuns.instance("path", true, "2,1,1", "2,1,1")))
                .contains("it has not declared support for items on vertices");
    }
}
