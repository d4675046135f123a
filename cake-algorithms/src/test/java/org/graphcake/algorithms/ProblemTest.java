package org.graphcake.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Graph PATH = Runs.graph(0, 1, 1, 2);

    @Test
    void showsWhoIsAlikeAndThePlan() {
        Instance instance = Instance.of(
                        PATH,
                        List.of(
                                new Agent("A", Valuation.of("a", 1, 2)),
                                new Agent("B", Valuation.of("b", 2, 1)),
                                new Agent("C", Valuation.of("c", 4, 2))))
                .with(Plan.NONE.withChores());
        Problem problem = Problem.of(instance);
        assertThat(IntStream.range(0, 3).map(problem::firstAlike)).containsExactly(0, 1, 1);
        assertThat(problem.hasIdenticalValuations()).isFalse();
        assertThat(problem.agentName(2)).isEqualTo("C");
        assertThat(problem.plan().chores()).isTrue();
    }

    @Test
    void aProblemForAnOracleOfOnesOwnIsCheckedLikeAnInstance() {
        assertThat(Problem.identical(PATH, 3).hasIdenticalValuations()).isTrue();
        assertThat(Problem.differing(PATH, 3).firstAlike(2)).isEqualTo(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.differing(PATH, 0))
                .withMessageContaining("0 agents");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.identical(Runs.graph(), 2))
                .withMessageContaining("no edges");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.identical(Runs.graph(0, 1, 2, 3), 2))
                .withMessageContaining("not connected");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.identical(PATH, 3).with(Plan.NONE.withWholeEdges()))
                .withMessageContaining("are 2 edges");
    }

    @Test
    void eachSettingKeepsTheOthers() {
        Settings settings = Settings.DEFAULT
                .withEpsilon(Rational.of(1, 3))
                .withSeed(5)
                .withEffort(2)
                .withThreads(3);
        assertThat(settings.withSeed(5))
                .extracting(Settings::epsilon, Settings::seed, Settings::effort, Settings::threads)
                .containsExactly(Rational.of(1, 3), 5L, 2.0, 3);
        assertThat(Settings.DEFAULT.epsilon()).isEqualTo(Rational.of(1, 10));
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        for (String epsilon : List.of("0", "-1", "1", "1e-7")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Settings.DEFAULT.withEpsilon(Rational.parse(epsilon)));
        }
        for (double effort : new double[] {0, 1001, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Settings.DEFAULT.withEffort(effort));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.DEFAULT.withThreads(0));
    }
}
