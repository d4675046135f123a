package org.graphcake.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Criterion;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;

class ScoresTest {
    private static final Graph PATH = Graph.builder()
            .edge("ab", "a", "b")
            .edge("bc", "b", "c")
            .edge("cd", "c", "d")
            .build();
    private static final Valuation VALUES = Valuation.of("v", 2, 1, 1, 4);
    private static final Instance ITEMS =
            Instance.ofVertices(PATH, List.of(new Agent("A", VALUES), new Agent("B", VALUES)));

    private static List<String> faults(Instance instance, Share... shares) {
        return Verifier.verify(instance, Allocation.of(shares)).violations().stream()
                .map(Violation::message)
                .toList();
    }

    @Test
    void findsEachFaultInSharesOfVertices() {
        assertThat(faults(ITEMS, Share.ofVertices(0, 1, 2, 3), Share.EMPTY)).isEmpty();
        assertThat(faults(ITEMS, Share.ofVertices(0, 1), Share.ofVertices(3)))
                .containsExactly("vertex 'c' has no owner");
        assertThat(faults(ITEMS, Share.ofVertices(0, 1), Share.ofVertices(1, 2, 3)))
                .containsExactly("vertex 'b' is held by both agent 'A' and agent 'B'");
        assertThat(faults(ITEMS, Share.ofVertices(0, 1, 3), Share.ofVertices(2)))
                .containsExactly("the share of agent 'A' falls into 2 pieces; the smallest holds vertex 'd'");
        assertThat(faults(ITEMS, Share.ofVertices(0, 1, 2, 3), Share.ofVertices(4)))
                .containsExactly("agent 'B' holds vertex number 4, but vertices are numbered from 0 to 3");
        assertThat(faults(ITEMS, Share.ofVertices(0, 1, 2, 3), Share.ofEdges(0)))
                .containsExactly("agent 'B' holds edges, but the items are the vertices");
        assertThat(faults(
                        Instance.identical(PATH, Valuation.of("v", 1, 1, 1), 2), Share.all(PATH), Share.ofVertices(0)))
                .containsExactly("agent '2' holds vertices, but it is the edges that are divided");
    }

    @Test
    void holdsAnAllocationToPromisesAndRequirements() {
        Report report = Verifier.verify(ITEMS, Allocation.of(Share.ofVertices(0), Share.ofVertices(1, 2, 3)));
        assertThat(report.border()).isEqualTo(1);
        assertThat(report.lowerBound()).isEmpty();
        assertThat(report.criteria().stream()
                        .map(criterion -> report.scores().figure(criterion).toString()))
                .containsExactly("1/2", "1", "1", "3/16", "1", "1/4");
        assertThat(report.judging(Objective.MMS, List.of(Promise.parse("mms>=0.5")), List.of(Promise.parse("EF1")))
                        .passed())
                .isTrue();
        assertThat(report.judging(Objective.RATIO, List.of(), List.of(Promise.parse("mms >= 0.51")))
                        .passed())
                .isFalse();
    }

    @Test
    void showsOnlyWhatWasAskedOfTheCake() {
        Instance cake = Tight.star(2);
        Report report = Verifier.verify(cake, Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2)));
        assertThat(report.criteria()).isEmpty();
        assertThat(report.judging(Objective.NASH, List.of(), List.of()).criteria())
                .containsExactly(Criterion.NASH, Criterion.UTILITARIAN, Criterion.LEXIMIN);
        assertThat(report.scores().figure(Criterion.MMS)).isEqualTo(Figure.of(Rational.ONE));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> report.judging(Objective.RATIO, List.of(), List.of(Promise.EF1)))
                .withMessageStartingWith("ef1 needs indivisible items");
    }

    @Test
    void enclosesAShareThatIsTooCostlyToFind() {
        Instance grid = Generator.of(Shape.GRID)
                .onVertices()
                .edges(300)
                .agents(7)
                .values(Values.EVEN)
                .generate(1);
        Scores scores =
                Verifier.verify(grid, Allocation.of(Share.ofVertices(0))).scores();
        Scores.MaximinShare share = scores.maximinShares().get(0);
        assertThat(share.low())
                .isLessThan(share.high())
                .isGreaterThan(share.high().divide(Rational.of(2)));
        assertThat(share.high().multiply(Rational.of(7)))
                .isLessThanOrEqualTo(grid.valuation(0).total());
    }
}
