package org.graphcake.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.verify.Samples.figure;
import static org.graphcake.verify.Samples.number;
import static org.graphcake.verify.Samples.share;
import static org.graphcake.verify.Samples.star;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    private static final Allocation TWO_AND_ONE = Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2));

    private static Allocation oneEdgeEach(int agents) {
        return Allocation.of(IntStream.range(0, agents).mapToObj(Share::ofEdges).toList());
    }

    @Test
    void agreesWithTheKnownValuesOfTheThreeEdgeStar() {
        Report report = Verifier.verify(star(2), TWO_AND_ONE);
        assertThat(report.passed()).isTrue();
        assertThat(report.ratio()).isEqualTo(figure("2"));
        assertThat(report.additive()).isEqualTo(number("1/3"));
        assertThat(report.proportionality()).isEqualTo(figure("3/2"));
        assertThat(report.border()).isEqualTo(1);
        assertThat(report.envy(0)).isEmpty();
        assertThat(report.worstEnvy()).contains(new Envy(1, 0, figure("2"), number("1/3")));
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 4", "3, 5, 2"})
    void noConnectedAllocationOfATightStarBeatsTheKnownValues(int agents, int edges, int cellsPerEdge) {
        Instance instance = Tight.star(agents);
        List<Report> valid = new ArrayList<>();
        for (int code = 0; code < Math.pow(agents, edges * cellsPerEdge); code++) {
            List<Share.Builder> shares = IntStream.range(0, agents)
                    .mapToObj(agent -> Share.builder())
                    .toList();
            for (int cell = 0, rest = code; cell < edges * cellsPerEdge; cell++, rest /= agents) {
                int along = cell % cellsPerEdge;
                shares.get(rest % agents)
                        .add(
                                cell / cellsPerEdge,
                                Rational.of(along, cellsPerEdge),
                                Rational.of(along + 1, cellsPerEdge));
            }
            Report report = Verifier.verify(
                    instance,
                    Allocation.of(shares.stream().map(Share.Builder::build).toList()));
            if (report.isValid()) {
                valid.add(report);
            }
        }
        assertThat(valid.stream().map(Report::ratio).min(Figure::compareTo)).contains(figure("2"));
        assertThat(valid.stream().map(Report::additive).min(Rational::compareTo))
                .contains(Rational.of(1, edges));
        assertThat(valid.stream().map(Report::proportionality).min(Figure::compareTo))
                .contains(Figure.of(Rational.of(edges, agents)));
    }

    @Test
    void anAgentWithNothingHasInfiniteEnvy() {
        Allocation greedy = Allocation.of(Share.ofEdges(0, 1, 2), Share.EMPTY);
        Report report = Verifier.verify(star(2), greedy, List.of(Guarantee.ratio(number("1e100"))));
        assertThat(report.ratio().isInfinite()).isTrue();
        assertThat(report.proportionality()).isEqualTo(Figure.INFINITE);
        assertThat(report.additive()).isEqualTo(Rational.ONE);
        assertThat(report.pieces(1)).isZero();
        assertThat(report.isValid()).isTrue();
        assertThat(report.passed()).isFalse();
    }

    @Test
    void weightsAndChoresChangeWhoEnvies() {
        Plan weighted = Plan.NONE.withWeights(List.of(number("2"), number("1")));
        Report fair = Verifier.verify(star(2).with(weighted), TWO_AND_ONE, List.of(Guarantee.ratio(Rational.ONE)));
        assertThat(fair.passed()).isTrue();
        assertThat(fair.proportionality()).isEqualTo(figure("1"));
        assertThat(fair.implications()).isEmpty();
        Report chores = Verifier.verify(star(2).with(Plan.NONE.withChores()), TWO_AND_ONE);
        assertThat(chores.worstEnvy()).contains(new Envy(0, 1, figure("2"), number("1/3")));
        assertThat(chores.proportionality()).isEqualTo(figure("4/3"));
    }

    @Test
    void theToleranceCoversFairnessAlone() {
        List<Guarantee> bounds = List.of(
                Guarantee.parse("ratio<=1.999999999"),
                Guarantee.parse("ratio<=1.9999999989"),
                Guarantee.parse("pieces<=0.9999999999"));
        assertThat(Verifier.verify(star(2), TWO_AND_ONE, bounds).checks()).noneMatch(Check::held);
        Report tolerant = Verifier.verify(star(2), TWO_AND_ONE, bounds, Verifier.DOUBLE_TOLERANCE);
        assertThat(tolerant.checks()).extracting(Check::held).containsExactly(true, false, false);
        assertThat(tolerant.tolerance()).isEqualTo(number("1e-9"));
    }

    @Test
    void integratesASlopeExactly() {
        // The density 2x has the area x squared.
        Density rising = Density.linear(List.of(), List.of(number("0"), number("2")));
        Graph edge = Graph.builder().edge("e", "u", "v").build();
        Instance instance =
                Instance.identical(edge, Valuation.builder("v").set(0, rising).build(1), 2);
        Report report = Verifier.verify(instance, Allocation.of(share(0, "0", "0.7"), share(0, "0.7", "1")));
        assertThat(report.value(0, 0)).isEqualTo(number("0.49"));
        assertThat(report.ratio()).isEqualTo(figure("51/49"));
    }

    @Test
    void addsValuesTooLargeForLongs() {
        Valuation huge = Valuation.builder("v")
                .set(0, number("1e40"))
                .set(1, number("1/7"))
                .set(2, number("1e40"))
                .build(3);
        Report report = Verifier.verify(Instance.identical(star(1).graph(), huge, 2), TWO_AND_ONE);
        assertThat(report.ratio().exact()).contains(Rational.ONE.add(number("1/7e40")));
    }

    @Test
    void statesWhatPropositionOneImplies() {
        List<Guarantee> bounds = List.of(
                Guarantee.parse("ratio<=2"), Guarantee.parse("proportionality<=3/2"), Guarantee.parse("ratio<=1"));
        assertThat(Verifier.verify(star(2), TWO_AND_ONE, bounds).implications())
                .extracting(implication -> implication.conclusion().toString())
                .containsExactly("proportionality<=3/2", "additive<=1/3", "additive<=1/3");
    }

    @Test
    void copesWithTheMostAgentsAllowed() {
        Instance star = Generator.of(Shape.STAR)
                .edges(10_000)
                .agents(10_000)
                .values(Values.UNIT)
                .generate(1);
        Report report = Verifier.verify(star, oneEdgeEach(10_000));
        assertThat(report.isValid()).isTrue();
        assertThat(report.ratio()).isEqualTo(figure("1"));
        assertThat(report.border()).isEqualTo(9_999);
    }

    @Test
    void givesTheCellsOfAMatrixTooLargeToKeep() {
        Instance star = Generator.of(Shape.STAR)
                .edges(600)
                .agents(600)
                .differing()
                .values(Values.EVEN)
                .generate(1);
        assertThat(Verifier.verify(star, oneEdgeEach(600)).worth(17, 599))
                .isEqualTo(star.valuation(17).value(599));
    }

    @Test
    void followsAPathOfAMillionEdges() {
        Instance path = Generator.of(Shape.PATH)
                .edges(1_000_000)
                .agents(1)
                .values(Values.UNIT)
                .generate(1);
        assertThat(Verifier.verify(path, Allocation.of(Share.all(path.graph()))).isValid())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1",
        "0, 0",
        "200, 200",
        "1/3, 0.3333",
        "2.1, 2.1",
        "1.0000000000032, 1 + 3.2e-12",
        "4.1e-7, 4.1e-7",
        "0.99999, 1 - 1e-5",
        "100.00001, 100 + 1e-5",
        "1e-400, 1e-400",
        "0.00005, 5e-5"
    })
    void onlyAWholeNumberIsPrintedAsOne(String exact, String shown) {
        assertThat(figure(exact).rounded()).isEqualTo(shown);
    }
}
