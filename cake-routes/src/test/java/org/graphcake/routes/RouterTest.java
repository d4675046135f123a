package org.graphcake.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.agents.MoreAgents;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Share;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

/** The search, on a town of about 400 streets with a small part of the usual effort. */
class RouterTest {
    private static final int SIDE = 16;
    private static final Instance TOWN = Networks.town(SIDE, 4, 1);
    private static final Settings QUICK = Settings.DEFAULT.withEffort(0.05);
    private static final Router ROUTER = Router.create().with(QUICK);
    private static final Routing PLAIN = ROUTER.divide(TOWN);

    private static RouteReport verified(Routing routing) {
        Report report = Verifier.verify(routing.instance(), routing.allocation());
        assertThat(report.violations()).isEmpty();
        return report.routes().orElseThrow();
    }

    private static double longest(Routing routing) {
        RouteReport routes = verified(routing);
        return routes.load(routes.longest()).doubleValue();
    }

    /** At so small an effort, one seed in sixteen is 5% off by chance. */
    private static double meanLongest(Instance instance) {
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(seed -> longest(ROUTER.with(QUICK.withSeed(seed)).divide(instance)))
                .average()
                .orElseThrow();
    }

    private static double ratio(Routing routing) {
        RouteReport routes = verified(routing);
        return routes.load(routes.longest())
                .divide(routes.load(routes.shortest()))
                .doubleValue();
    }

    private static Instance withRoads(Instance instance, UnaryOperator<Roads.Builder> change) {
        return instance.with(
                change.apply(instance.roads().orElseThrow().toBuilder()).build());
    }

    private static Instance withPlan(Instance instance, UnaryOperator<Plan> change) {
        return instance.with(change.apply(instance.plan()));
    }

    private static long moved(Routing routing) {
        return IntStream.range(0, TOWN.agentCount())
                .mapToLong(agent -> Arrays.stream(
                                PLAIN.allocation().share(agent).edges())
                        .filter(edge -> Arrays.binarySearch(
                                        routing.allocation().share(agent).edges(), edge)
                                < 0)
                        .count())
                .sum();
    }

    @Test
    void routesAreEvenAndNearTheBound() {
        assertThat(ratio(PLAIN)).isLessThan(1.04);
        assertThat(longest(PLAIN) / verified(PLAIN).lowerBound().doubleValue()).isLessThan(1.1);
    }

    @Test
    void noRouteIsLeftCirclingAMotorway() {
        Instance town = Networks.townWithMotorway(20);
        for (int seed = 1; seed <= 3; seed++) {
            Routing routing = ROUTER.with(QUICK.withSeed(seed)).divide(town);
            assertThat(longest(routing) / verified(routing).lowerBound().doubleValue())
                    .isLessThan(1.25);
        }
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        assertThat(ROUTER.with(QUICK.withThreads(1)).divide(TOWN)).isEqualTo(PLAIN);
        assertThat(ROUTER.with(QUICK.withThreads(3)).divide(TOWN)).isEqualTo(PLAIN);
    }

    @Test
    void theWayFromTheYardIsSharedToo() {
        Instance fromCorner = withRoads(TOWN, roads -> roads.yard(0));
        Routing routing = ROUTER.divide(fromCorner);
        assertThat(ratio(routing)).isLessThan(1.05);
        assertThat(longest(routing)).isLessThan(0.95 * longest(ROUTER.route(fromCorner, PLAIN.allocation())));
    }

    @Test
    void eachAgentGetsTheShareAtHerDepot() {
        int[] corners = {SIDE * SIDE - 1, 0, SIDE * (SIDE - 1), SIDE - 1};
        Plan plan = TOWN.plan();
        for (int agent = 0; agent < corners.length; agent++) {
            plan = plan.withDepot(agent, corners[agent]);
        }
        assertThat(longest(ROUTER.divide(TOWN.with(plan)))).isLessThan(1.04 * longest(PLAIN));
    }

    @Test
    void uTurnsAreAvoidedAtLittleCost() {
        Routing avoiding = ROUTER.divide(withRoads(TOWN, roads -> roads.uTurns(Roads.UTurns.AVOID)));
        assertThat(verified(avoiding).total().uTurns())
                .isLessThan(verified(PLAIN).total().uTurns() / 2);
        assertThat(longest(avoiding)).isLessThan(1.05 * longest(PLAIN));
    }

    @Test
    void allOptionsWorkTogether() {
        for (boolean scattered : new boolean[] {false, true}) {
            Instance instance = withRoads(TOWN, roads -> {
                IntStream.range(0, TOWN.graph().edgeCount()).forEach(edge -> roads.serve(edge, edge % 5 > 0));
                return roads.yard(SIDE)
                        .bothWays(true)
                        .uTurns(Roads.UTurns.NEVER)
                        .scattered(scattered);
            });
            Routing routing = ROUTER.divide(withPlan(
                    instance,
                    plan -> plan.withWeights(2, 1, 1, 1.5)
                            .withDepot(1, SIDE * SIDE - 1)
                            .withLock(2, Share.ofEdges(201))
                            .withTolerance(Rational.of(1, 10))));
            assertThat(ratio(routing)).isLessThan(1.1);
        }
    }

    @Test
    void aToleranceLengthensNoRouteToMakeItLookEqual() {
        Instance sparse = withRoads(TOWN, roads -> {
            IntStream.range(0, TOWN.graph().edgeCount()).forEach(edge -> roads.serve(edge, edge % 9 == 0));
            return roads;
        });
        Instance tolerant = withPlan(sparse, plan -> plan.withTolerance(Rational.of(1, 100)));
        assertThat(meanLongest(tolerant)).isLessThan(1.03 * meanLongest(sparse));
    }

    @Test
    void aFixedShareStaysAsItIs() {
        Share fixed = Share.ofEdges(PLAIN.allocation().share(0).edges());
        Routing routing = ROUTER.divide(
                withPlan(TOWN, plan -> plan.withFixedShare(0, fixed).withPrevious(PLAIN.allocation())));
        assertThat(ratio(routing)).isLessThan(1.04);
        assertThat(routing.allocation().share(0).edges()).isEqualTo(fixed.edges());
    }

    @Test
    void aFixedShareWithTheLongestRouteDoesNotHideTheOthers() {
        Share fixed = Share.ofEdges(PLAIN.allocation().share(0).edges());
        Instance locked = withPlan(TOWN, plan -> plan.withFixedShare(0, fixed).withPrevious(PLAIN.allocation()));
        RouteReport routes = verified(ROUTER.divide(MoreAgents.upTo(locked, 5)));
        double[] others = IntStream.range(1, 5)
                .mapToDouble(agent -> routes.load(agent).doubleValue())
                .sorted()
                .toArray();
        assertThat(others[3] / others[0]).isLessThan(1.06);
    }

    @Test
    void aPreviousPlanWithinTheToleranceStaysWhole() {
        Instance again =
                withPlan(TOWN, plan -> plan.withPrevious(PLAIN.allocation()).withTolerance(Rational.of(1, 20)));
        Routing routing = ROUTER.with(QUICK.withSeed(2)).divide(again);
        assertThat(moved(routing)).isZero();
        assertThat(longest(routing)).isLessThanOrEqualTo(longest(PLAIN));
    }

    @Test
    void aNewcomerTakesLittleMoreThanHerShare() {
        Routing routing =
                ROUTER.divide(MoreAgents.upTo(withPlan(TOWN, plan -> plan.withPrevious(PLAIN.allocation())), 5));
        assertThat(ratio(routing)).isLessThan(1.06);
        assertThat(moved(routing)).isLessThan((long) (0.27 * TOWN.graph().edgeCount()));
    }

    @Test
    void givenSharesAreRoutedAsWellAsOurOwn() {
        Allocation bare = Allocation.of(PLAIN.allocation().entries().stream()
                .map(entry -> Share.ofEdges(entry.share().edges()))
                .toList());
        Routing routing = ROUTER.route(TOWN, bare);
        assertThat(moved(routing)).isZero();
        assertThat(longest(routing)).isLessThan(1.01 * longest(PLAIN));
    }

    @Test
    void theFewestAgentsAreFoundUnderACap() {
        Rational cap = Rational.of(1.05 * longest(PLAIN));
        Routing routing = ROUTER.fewestAgents(withPlan(Networks.town(SIDE, 1, 1), plan -> plan.withCap(cap)));
        assertThat(longest(routing)).isLessThanOrEqualTo(cap.doubleValue());
        assertThat(routing.instance().agentCount()).isEqualTo(4);
    }

    @Test
    void whatCannotBeMetIsRefusedByName() {
        Instance fromCorner = withRoads(TOWN, roads -> roads.yard(0));
        assertThatThrownBy(() -> ROUTER.fewestAgents(withPlan(fromCorner, plan -> plan.withCap(Rational.of(3000)))))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("serves only edge");
        Plan locked = TOWN.plan()
                .withLock(1, Share.ofEdges(PLAIN.allocation().share(1).edges()));
        assertThatThrownBy(() -> ROUTER.fewestAgents(TOWN.with(locked.withCap(Rational.of(3000)))))
                .hasMessageContaining("locked to agent '2'");
        assertThatThrownBy(() -> ROUTER.divide(withPlan(TOWN, plan -> plan.withCap(Rational.of(0.9 * longest(PLAIN))))))
                .hasMessageContaining("no routes within the cap");
        assertThatThrownBy(() -> ROUTER.divide(withPlan(TOWN, Plan::withChores)))
                .hasMessageContaining("chores");
    }

    @Test
    void aSearchThatIsToldToFinishGivesValidRoutesAtAnyEffort() {
        List<String> stages = new ArrayList<>();
        Progress impatient = new Progress() {
            @Override
            public void advance(String stage, long done, long total) {
                stages.add(stage);
            }

            @Override
            public boolean shouldFinish() {
                return true;
            }
        };
        Routing routing = Router.create()
                .with(Settings.DEFAULT.withEffort(1000))
                .with(impatient)
                .divide(TOWN);
        assertThat(ratio(routing)).isLessThan(1.1);
        assertThat(routing.method()).endsWith("finished early");
        assertThat(stages).contains("placing shares", "ordering streets").hasSizeLessThan(500);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ROUTER.divide(TOWN)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
