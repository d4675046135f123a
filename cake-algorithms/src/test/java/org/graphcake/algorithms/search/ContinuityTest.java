package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.Towns;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.initial.Repair;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Changes;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;

/** Previous plans and locks. */
class ContinuityTest {
    private static final Divider AUTO = Runs.divider("auto").with(Settings.DEFAULT.withEffort(0.2));
    private static final Divider HASTY = AUTO.with(Settings.DEFAULT.withEffort(0.01));
    private static final Plan LOOSE = Plan.NONE.withWholeEdges().withTolerance(Rational.of(1, 50));
    private static final Instance TOWN = Towns.grid(30, 24, 0.6, 1).instance(8);
    private static final Allocation LAST_YEAR = AUTO.divide(TOWN.with(LOOSE)).allocation();

    private static Report divide(Divider divider, Instance instance) {
        Report report = Verifier.verify(instance, divider.divide(instance).allocation());
        assertThat(report.violations()).isEmpty();
        return report;
    }

    private static List<Share> lastYear() {
        return new ArrayList<>(
                LAST_YEAR.entries().stream().map(Allocation.Entry::share).toList());
    }

    private static double moved(List<Share> previous, Plan plan) {
        Report report =
                divide(AUTO, Towns.withAgents(TOWN, previous.size()).with(plan.withPrevious(Allocation.of(previous))));
        assertThat(report.isFairEnough()).isTrue();
        Valuation length = TOWN.valuation(0);
        Changes changes = report.changes().orElseThrow();
        return changes.moved(length)
                .add(changes.added(length))
                .divide(length.total())
                .doubleValue();
    }

    @Test
    void aPlanThatStillServesIsKeptAsItIs() {
        assertThat(AUTO.divide(TOWN.with(LOOSE.withPrevious(LAST_YEAR))).allocation())
                .isEqualTo(LAST_YEAR);
        Allocation exact = AUTO.divide(TOWN).allocation();
        assertThat(AUTO.divide(TOWN.with(Plan.NONE.withPrevious(exact))).allocation())
                .isEqualTo(exact);
    }

    @Test
    void aNinthAgentMovesLittleMoreThanHerNinth() {
        List<Share> previous = lastYear();
        previous.add(Share.EMPTY);
        assertThat(moved(previous, LOOSE)).isLessThan(0.15);
        assertThat(moved(previous, Plan.NONE)).isLessThan(0.16);
    }

    @Test
    void oneAgentFewerMovesLittleMoreThanHerEighth() {
        assertThat(moved(lastYear().subList(1, 8), LOOSE)).isLessThan(0.22);
    }

    @Test
    void theLastAgentIsTheCheapestToDoWithout() {
        assertThat(moved(lastYear().subList(0, 7), LOOSE)).isLessThan(0.165);
    }

    @Test
    void aNewcomerTakesOverTheShareOfOneWhoLeft() {
        List<Share> previous = lastYear();
        previous.set(3, Share.EMPTY);
        assertThat(moved(previous, LOOSE)).isLessThan(0.127);
    }

    @Test
    void aShareInTwoPiecesIsJoinedAndNotHalved() {
        // A ladder. Agent 0 held both ends of the lower rail, and agent 1 its short middle and all the rest.
        Graph ladder = Runs.graph(0, 1, 1, 2, 2, 3, 0, 4, 4, 5, 5, 3);
        Allocation previous = Allocation.of(Share.ofEdges(0, 2), Share.ofEdges(1, 3, 4, 5));
        Instance instance = Instance.identical(ladder, Valuation.of("v", 20, 1, 20, 14, 14, 13), 2)
                .with(LOOSE.withPrevious(previous));
        Level level = Levels.of(instance);
        assertThat(Repair.owners(level, Levels.constraints(instance), true, new SeededRandom(1)))
                .containsExactly(0, 0, 0, 1, 1, 1);
    }

    @Test
    void theOthersAreEqualBesideAFixedShare() {
        List<Share> previous = lastYear().subList(0, 7);
        Plan plan = Plan.NONE.withPrevious(Allocation.of(previous)).withFixedShare(2, previous.get(2));
        Report report = divide(AUTO, Towns.withAgents(TOWN, 7).with(plan));
        assertThat(IntStream.of(1, 3, 4, 5, 6).mapToObj(agent -> report.value(agent, agent)))
                .containsOnly(report.value(0, 0));
    }

    @Test
    void refusesLocksThatCannotBeJoined() {
        Plan plan = Plan.NONE.withLock(0, Share.ofEdges(0, 2)).withLock(1, Share.ofEdges(1));
        Instance path = Instance.identical(Runs.graph(0, 1, 1, 2, 2, 3), Valuation.of("v", 1, 1, 1), 2);
        assertThatThrownBy(() -> AUTO.divide(path.with(plan)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll("agent '1'", "lock fewer");
    }

    /** The locks are drawn from an allocation, so they can be honoured; the previous plan is any at all. */
    @Property(tries = 400, seed = "1")
    void honoursLocksFromAnyPreviousPlan(@ForAll long seed) {
        Random random = new Random(seed);
        Set<PlanOption> options = new HashSet<>(Generator.OPTIONS.stream()
                .sorted()
                .filter(option -> random.nextInt(3) == 0)
                .toList());
        Instance instance = Generator.of(random.nextBoolean() ? Shape.MULTIGRAPH : Shape.GRID)
                .edges(4, 60)
                .agents(2, 4)
                .valuations(1 + random.nextInt(2))
                .options(options)
                .generate(seed);
        Allocation model = HASTY.divide(instance).allocation();
        Plan plan = instance.plan();
        List<Share.Builder> previous = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            previous.add(Share.builder());
            Share share = model.share(agent);
            if (random.nextInt(5) == 0) {
                plan = plan.withFixedShare(agent, share);
            } else if (random.nextBoolean()) {
                plan = plan.withLock(
                        agent,
                        Share.ofEdges(Arrays.stream(share.edges())
                                .filter(edge -> random.nextInt(4) == 0)
                                .toArray()));
            }
        }
        for (int edge = 0; edge < instance.graph().edgeCount(); edge++) {
            Rational cut = Rational.of(random.nextInt(4), 3);
            previous.get(random.nextInt(previous.size())).add(edge, Rational.ZERO, cut);
        }
        if (random.nextBoolean()) {
            plan = plan.withPrevious(
                    Allocation.of(previous.stream().map(Share.Builder::build).toList()));
        }
        Report report = divide(HASTY, instance.with(plan));
        assertThat(IntStream.range(0, instance.agentCount()).map(report::pieces))
                .containsOnly(1);
    }
}
