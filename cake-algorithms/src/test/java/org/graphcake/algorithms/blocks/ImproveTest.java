package org.graphcake.algorithms.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;

class ImproveTest {
    private static final Instance PATH =
            Instance.identical(Runs.graph(0, 1, 1, 2, 2, 3, 3, 4), Valuation.of("v", 1, 1, 1, 1), 2);
    private static final Allocation LOPSIDED = Allocation.of(Share.ofEdges(0), Share.ofEdges(1, 2, 3));

    private static Optional<Allocation> improve(Instance instance, Allocation start, Guarantee... guarantees) {
        return Improve.apply(
                Problem.of(instance),
                Oracle.of(instance, Arithmetic.exact()),
                start,
                List.of(guarantees),
                Progress.NONE);
    }

    @Property(tries = 120, seed = "1")
    void keepsEveryGuaranteeAndNeverRaisesTheRatio(@ForAll long seed) {
        for (String name : List.of("iterative-divide", "proportional-divide", "adaptive-divide", "path-moving-knife")) {
            Generator generator = Generator.of(Shape.MULTIGRAPH).valuations(name.startsWith("adaptive") ? 1 : 3);
            Divider divider = Runs.divider(name).with(Settings.DEFAULT.withEffort(0.1));
            Instance instance = generator.generate(seed);
            assertThat(Runs.exactly(divider.improving(), instance).ratio())
                    .isLessThanOrEqualTo(Runs.exactly(divider, instance).ratio());
            Runs.inDoubles(divider.improving(), instance);
        }
    }

    @Test
    void servesThoseWhomTheoremThreeLeavesEmptyHanded() {
        Instance grid = Generator.of(Shape.GRID)
                .edges(500)
                .agents(12)
                .values(Values.EVEN)
                .generate(1);
        Divider divider = Runs.divider("iterative-divide");
        assertThat(Runs.exactly(divider, grid).ratio().isInfinite()).isTrue();
        assertThat(Runs.exactly(divider.improving(), grid).additive()).isEqualTo(Rational.ZERO);
        assertThat(divider.improving().divide(grid).method()).isEqualTo("iterative-divide, improved by search");
    }

    @Test
    void claimsNoImprovementWhereNothingChanged() {
        assertThat(Runs.divider("path-equal-split").improving().divide(PATH).method())
                .isEqualTo("path-equal-split, not improved: the search found nothing better");
    }

    @Test
    void keepsTheDepotsOfItsStart() {
        Instance based = PATH.with(Plan.NONE.withDepot(0, 0).withDepot(1, 1));
        Report report = Verifier.verify(based, improve(based, LOPSIDED).orElseThrow());
        assertThat(report.isValid()).isTrue();
        assertThat(report.value(0, 0)).isEqualTo(Rational.of(1, 4));
    }

    @Test
    void neverCoversUpAFault() {
        assertThat(improve(PATH, LOPSIDED, Guarantee.parse("ratio<=3"))).isPresent();
        assertThat(improve(PATH, LOPSIDED, Guarantee.parse("ratio<=2"))).isEmpty();
        assertThat(improve(PATH.with(Plan.NONE.withDepot(0, 4)), LOPSIDED)).isEmpty();
        Share almostAnEdge =
                Share.builder().add(0, Rational.parse("1e-25"), Rational.ONE).build();
        for (Allocation faulty : List.of(
                Allocation.of(Share.ofEdges(0), Share.ofEdges(1, 2)),
                Allocation.of(almostAnEdge, Share.ofEdges(1, 2, 3)),
                Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(1, 2, 3)),
                Allocation.of(Share.ofEdges(0, 3), Share.ofEdges(1, 2)),
                Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2, 3, 4)),
                Allocation.of(Share.ofEdges(0, 1, 2, 3)))) {
            assertThat(improve(PATH, faulty)).as("%s", faulty).isEmpty();
        }
    }
}
