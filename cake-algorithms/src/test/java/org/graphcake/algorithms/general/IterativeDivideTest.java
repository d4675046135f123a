package org.graphcake.algorithms.general;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.Runs;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.query.QueryCounts;
import org.graphcake.verify.Figure;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.junit.jupiter.api.Test;

class IterativeDivideTest {
    private static final Generator ANY =
            Generator.of(Shape.MULTIGRAPH).edges(1, 16).agents(1, 7).valuations(5);

    @Property(tries = 2000, seed = "3")
    void iterativeDivideKeepsAdditiveEnvyToAHalf(@ForAll long seed) {
        Runs.inEveryArithmetic(Runs.divider("iterative-divide"), ANY, seed);
    }

    @Property(tries = 2000, seed = "4")
    void proportionalDivideGivesEveryoneHerDue(@ForAll long seed) {
        Runs.inEveryArithmetic(Runs.divider("proportional-divide"), ANY, seed);
    }

    @Test
    void declareTheBoundsOfTheirTheorems() {
        assertThat(Runs.divider("iterative-divide").guarantees(Tight.star(4)))
                .containsExactly(Guarantee.parse("additive<=1/2"));
        assertThat(Runs.divider("proportional-divide").guarantees(Tight.star(4)))
                .containsExactly(Guarantee.parse("proportionality<=7/4"), Guarantee.parse("ratio<=6"));
    }

    @Test
    void proportionalDivideMeetsItsBoundOnTheTightStar() {
        assertThat(Runs.exactly(Runs.divider("proportional-divide"), Tight.star(5))
                        .proportionality())
                .isEqualTo(Figure.of(Rational.of(9, 5)));
    }

    @Test
    void agentsWhoAreAlikeAreAskedAsOne() {
        Instance instance =
                Generator.of(Shape.GRID).edges(100).agents(8).valuations(2).generate(1);
        QueryCounts queries =
                Runs.divider("proportional-divide").divide(instance).queries();
        assertThat(queries.evals(0)).isBetween(100L, 108L);
        for (int agent = 2; agent < 8; agent++) {
            assertThat(queries.evals(agent) + queries.cuts(agent)).isZero();
        }
    }
}
