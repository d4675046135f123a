package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.Towns;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

/** What a geography, a tolerance, further measures and a cap make of a plan. */
class ShapesTest {
    private static final Settings QUICK = Settings.DEFAULT.withEffort(0.1);
    private static final Divider AUTO = Runs.divider("auto").with(QUICK);
    private static final Plan WHOLE = Plan.NONE.withWholeEdges();
    private static final Plan LOOSE = WHOLE.withTolerance(Rational.of(1, 50));
    private static final Instance TOWN = Towns.grid(36, 30, 0.4, 1).instance(12);

    private static Report divide(Instance instance) {
        Report report = Verifier.verify(instance, AUTO.divide(instance).allocation());
        assertThat(report.violations()).isEmpty();
        return report;
    }

    /** Returns a count that is high in the east of the town and low in the west. */
    private static Valuation homes() {
        Random random = new Random(1);
        long[] homes = new long[TOWN.graph().edgeCount()];
        Arrays.setAll(
                homes, edge -> random.nextInt(TOWN.geography().orElseThrow().centreX(edge) > 1800 ? 4 : 2));
        return Valuation.of("homes", homes);
    }

    @Test
    void sharesAreRounderOnAMapAndStillExactlyEqual() {
        Allocation round = AUTO.divide(TOWN).allocation();
        Allocation any =
                AUTO.with(QUICK.withParameter("roundness", "0")).divide(TOWN).allocation();
        assertThat(Towns.spread(TOWN, round)).isLessThan(0.96 * Towns.spread(TOWN, any));
        assertThat(Verifier.verify(TOWN, round).additive()).isEqualTo(Rational.ZERO);
    }

    /** Without exchanges the ratio is 1.01, without the highest last penalty 1.0027, and with strict coarse levels the spread is 3.36. */
    @Test
    void wholeEdgesAreEvenedOutWithoutSpoilingTheShapes() {
        int seeds = 4;
        double ratio = 0;
        double spread = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Instance town = Towns.grid(24, 24, 0.4, seed).instance(12).with(WHOLE);
            Allocation shares = AUTO.divide(town).allocation();
            ratio += Verifier.verify(town, shares).ratio().doubleValue() / seeds;
            spread += Towns.spread(town, shares) / seeds;
        }
        assertThat(ratio).isLessThan(1.0022);
        assertThat(spread).isLessThan(3.2);
    }

    @Test
    void streetsAreBrokenLessOftenOnAMap() {
        Allocation named = AUTO.divide(TOWN.with(LOOSE)).allocation();
        Allocation unnamed = AUTO.divide(Towns.withoutMap(TOWN).with(LOOSE)).allocation();
        assertThat((double) Towns.breaks(TOWN, named)).isLessThan(0.75 * Towns.breaks(TOWN, unnamed));
    }

    @Test
    void aToleranceIsKeptAndBuysAShorterBorder() {
        Instance plain = Towns.withoutMap(TOWN);
        Report loose = divide(plain.with(LOOSE));
        assertThat(loose.isFairEnough()).isTrue();
        assertThat(loose.border()).isLessThan(divide(plain.with(WHOLE)).border());
    }

    @Test
    void noEdgeIsCutWithinATolerance() {
        Instance instance = TOWN.with(Plan.NONE.withTolerance(Rational.of(1, 50)));
        assertThat(AUTO.divide(instance).allocation().entries())
                .allMatch(entry -> entry.share().segments().isEmpty());
    }

    /** A street of two long lines runs between two forks, so that the fairest border is in the middle of it. */
    @Test
    void aBorderLiesInMidBlockOnlyWhereFairnessOrTheCapNeedsIt() {
        Towns town = new Towns();
        int[] along = IntStream.of(0, 100, 300, 500, 600)
                .map(east -> town.corner(east, 0))
                .toArray();
        town.line(along[0], along[1], 0)
                .line(along[1], along[2], 1)
                .line(along[2], along[3], 1)
                .line(along[3], along[4], 2);
        town.line(along[1], town.corner(100, 150), 3).line(along[3], town.corner(500, 150), 4);
        Instance instance = town.instance(2);
        Plan anyRatio = WHOLE.withTolerance(Rational.of(2));
        Map<Plan, Boolean> staysWhole =
                Map.of(anyRatio, true, WHOLE, false, LOOSE, false, anyRatio.withCap(Rational.of(5000)), false);
        staysWhole.forEach((plan, whole) -> {
            int[] owner =
                    Towns.owners(instance, AUTO.divide(instance.with(plan)).allocation());
            assertThat(owner[1] == owner[2]).as("%s", plan).isEqualTo(whole);
        });
    }

    /** An avenue of two carriageways, with side streets on both sides, invites a border along its median. */
    @Test
    void theCarriagewaysOfAStreetStayTogether() {
        Towns town = new Towns();
        int[] south = IntStream.range(0, 5).map(at -> town.corner(100 * at, 0)).toArray();
        int[] north = IntStream.range(0, 5).map(at -> town.corner(100 * at, 20)).toArray();
        for (int at = 1; at < 5; at++) {
            town.line(south[at - 1], south[at], 0).line(north[at - 1], north[at], 0);
        }
        for (int at = 0; at < 5; at++) {
            town.line(south[at], north[at], Geography.NO_STREET);
            town.line(south[at], town.corner(100 * at, -400), Geography.NO_STREET);
            town.line(north[at], town.corner(100 * at, 420), Geography.NO_STREET);
        }
        Instance avenue = town.instance(2).with(WHOLE.withTolerance(Rational.of(1, 2)));
        int[] owner = Towns.owners(avenue, AUTO.divide(avenue).allocation());
        assertThat(IntStream.range(0, 4)).allMatch(block -> owner[2 * block] == owner[2 * block + 1]);
    }

    @Test
    void aFurtherMeasureIsBalancedAlongWithTheValue() {
        Instance two = Towns.withAgents(TOWN, 4);
        assertThat(divide(two.with(LOOSE.withBalance(homes()))).isFairEnough()).isTrue();
        Report withCuts = divide(two.with(Plan.NONE.withBalance(homes())));
        assertThat(withCuts.additive()).isEqualTo(Rational.ZERO);
        assertThat(withCuts.worstRatio().doubleValue()).isLessThan(1.000001);
    }

    @Test
    void aCapComesBeforeWeightsAndTolerance() {
        Instance three = Towns.withAgents(TOWN, 3);
        Rational cap = three.valuation(0).total().multiply(Rational.of(2, 5));
        List<Rational> weights = List.of(Rational.of(2), Rational.ONE, Rational.ONE);
        for (Plan plan : List.of(Plan.NONE, LOOSE)) {
            assertThat(divide(three.with(plan.withWeights(weights).withCap(cap)))
                            .value(0, 0)
                            .doubleValue())
                    .isBetween(0.39, 0.4);
        }
    }

    @Test
    void aCapHoldsForEachAgentsOwnValuation() {
        Instance differing = Towns.withRegionalTastes(Towns.withAgents(TOWN, 4), 1);
        Rational cap = differing.agents().stream()
                .map(agent -> agent.valuation().total())
                .reduce(Rational::max)
                .orElseThrow()
                .multiply(Rational.of(27, 100));
        assertThat(Verifier.verify(
                                differing.with(Plan.NONE.withCap(cap)),
                                AUTO.divide(differing).allocation())
                        .isValid())
                .isFalse();
        divide(differing.with(Plan.NONE.withCap(cap)));
    }

    @Test
    void countsThatCannotBeEqualNeedNoRetries() {
        Instance counted = Instance.identical(TOWN.graph(), homes(), 12).with(WHOLE);
        long total = homes().total().numerator().longValueExact();
        assertThat(total % 12).isNotZero();
        List<Long> steps = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void advance(String stage, long done, long all) {
                steps.add(all);
            }
        };
        Report report =
                Verifier.verify(counted, AUTO.with(listener).divide(counted).allocation());
        assertThat(report.ratio()).isEqualTo(Figure.of(Rational.of(total / 12 + 1, total / 12)));
        assertThat(new HashSet<>(steps)).hasSize(1);
    }
}
