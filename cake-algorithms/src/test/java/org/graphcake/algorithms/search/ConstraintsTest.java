package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.FewestAgents;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.Towns;
import org.graphcake.algorithms.search.constraints.Constraint;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Attribute;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.objective.TermFactory;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

/** The constraints on networks too large for branch and bound, and the refusals of what cannot be met. */
class ConstraintsTest {
    private static final Settings QUICK = Settings.DEFAULT.withEffort(0.05);
    private static final Divider AUTO = Runs.divider("auto").with(QUICK);
    private static final Plan WHOLE = Plan.NONE.withWholeEdges();
    private static final Instance TOWN =
            Towns.withoutMap(Towns.grid(20, 20, 0.6, 1).instance(4));

    /** A path of 100 edges worth 1 each, with ids from 0. */
    private static Instance path(int agents, Plan plan) {
        Graph.Builder graph = Graph.builder();
        IntStream.range(0, 100).forEach(edge -> graph.edge("" + edge, "v" + edge, "v" + (edge + 1)));
        return Instance.identical(
                        graph.build(),
                        Valuation.of(
                                "length",
                                LongStream.generate(() -> 1).limit(100).toArray()),
                        agents)
                .with(plan);
    }

    private static Share edges(int from, int to) {
        return Share.ofEdges(IntStream.range(from, to).toArray());
    }

    private static Report divide(Instance instance) {
        Report report = Verifier.verify(instance, AUTO.divide(instance).allocation());
        assertThat(report.violations()).isEmpty();
        return report;
    }

    @Test
    void whatNoNumberOfAgentsCanMeetIsRefusedAtTheFirstAttempt() {
        Plan capped = Plan.NONE.withCap(Rational.of(10));
        Map<Plan, String> causes = Map.of(
                capped.withFixedShare(1, edges(0, 11)), "locked to agent '2' alone exceeds the cap",
                capped.withLock(0, Share.ofEdges(3, 13)), "must hold edge '3' and edge '13'",
                capped.withLock(0, Share.ofEdges(3)).withDepot(0, 14), "must hold edge '3' and her depot",
                capped.withFixedShare(0, edges(0, 5)).withDepot(1, 2), "agent '2' from every edge at her depot 'v2'",
                Plan.NONE
                                .withCap(Rational.of(50))
                                .withFixedShare(1, edges(5, 6))
                                .withLock(0, Share.ofEdges(3, 7)),
                        "must hold");
        causes.forEach((plan, cause) -> assertThatThrownBy(() -> FewestAgents.find(AUTO, path(2, plan)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("among up to"));
    }

    @Test
    void aHuntEndsWhereLocksCross() {
        Plan crossing = Plan.NONE
                .withCap(Rational.of(50))
                .withLock(0, Share.ofEdges(3, 7))
                .withLock(1, Share.ofEdges(5));
        assertThatThrownBy(() -> FewestAgents.find(AUTO, path(2, crossing))).hasMessageContaining("agent '1'");
    }

    @Test
    void tooFewAgentsAreRefusedWithTheCause() {
        assertThatThrownBy(() -> divide(path(2, Plan.NONE.withFixedShare(0, edges(5, 10)))))
                .hasMessageContaining("no other agent is free to take, at edge '0'");
        assertThatThrownBy(() -> divide(path(3, WHOLE.withLock(0, edges(0, 99)))))
                .hasMessageContaining("leave nothing for agent '3'");
        assertThatThrownBy(() -> divide(path(1, Plan.NONE.withCap(Rational.of(99)))))
                .hasMessageContaining("no division within the cap exists");
    }

    @Test
    void manyAgentsShareHalfAnEdgeBesideALock() {
        Share locked = Share.builder()
                .addAll(edges(0, 99))
                .add(99, Rational.ZERO, Rational.of(1, 2))
                .build();
        assertThat(divide(path(11, Plan.NONE.withFixedShare(0, locked))).value(10, 10))
                .isEqualTo(Rational.of(1, 2000));
    }

    /** Twelve agents each want one leaf of a star most. */
    private static Instance starOfFavourites() {
        Graph star = Runs.graph(
                IntStream.range(0, 24).map(end -> end % 2 * (end / 2 + 1)).toArray());
        List<Agent> agents = IntStream.range(0, 12)
                .mapToObj(agent -> new Agent(
                        "a" + agent,
                        Valuation.of(
                                "v" + agent,
                                LongStream.range(0, 12)
                                        .map(edge -> edge == agent ? 100 : 1)
                                        .toArray())))
                .toList();
        return Instance.of(star, agents);
    }

    @Test
    void sharesAreNotHandedToThoseForWhomTheyAreOverTheCap() {
        assertThat(divide(starOfFavourites().with(WHOLE.withCap(Rational.of(50))))
                        .ratio())
                .isEqualTo(Figure.of(Rational.of(100)));
    }

    @Test
    void fairnessComesBeforeLittleChange() {
        Allocation shifted = Allocation.of(IntStream.range(0, 12)
                .mapToObj(agent -> Share.ofEdges((agent + 1) % 12))
                .toList());
        assertThat(divide(starOfFavourites().with(WHOLE.withPrevious(shifted))).ratio())
                .isEqualTo(Figure.of(Rational.ONE));
        Plan lockedInTheOthersHalf =
                WHOLE.withPrevious(Allocation.of(edges(0, 50), edges(50, 100))).withLock(1, edges(10, 11));
        assertThat(divide(path(2, lockedInTheOthersHalf)).ratio()).isEqualTo(Figure.of(Rational.ONE));
    }

    @Test
    void cutsTakeAHeavyAgentRightUpToTheCap() {
        Rational cap = TOWN.valuation(0).total().multiply(Rational.of(3, 10));
        assertThat(divide(TOWN.with(Plan.NONE.withWeights(3, 1, 1, 1).withCap(cap)))
                        .value(0, 0)
                        .doubleValue())
                .isBetween(0.29999, 0.3);
    }

    @Test
    void aFurtherConstraintIsOneClass() {
        Allocation free = AUTO.divide(TOWN.with(WHOLE)).allocation();
        Share wanted = Share.ofEdges(Arrays.copyOf(free.share(0).edges(), 20));
        Problem problem = Problem.of(TOWN.with(WHOLE.withPrevious(free))).with(QUICK);
        Allocation kept = Search.divide(
                        problem,
                        Constraints.of(problem).and(new KeepOut(0, wanted)),
                        Oracle.of(TOWN, Arithmetic.exact()),
                        List.of(),
                        Progress.NONE)
                .orElseThrow()
                .allocation();
        assertThat(kept.share(0).edges()).isNotEmpty().doesNotContain(wanted.edges());
        assertThat(Verifier.verify(TOWN, kept).ratio().doubleValue()).isLessThan(1.01);
    }

    /** One agent may hold none of these edges. */
    private record KeepOut(int agent, Share edges) implements Constraint {
        @Override
        public boolean anchors(int other) {
            return other == agent;
        }

        @Override
        public Rational excess(Allocation allocation, Evaluator<?> evaluator) {
            return Rational.of(Arrays.stream(allocation.share(agent).edges())
                    .filter(edge -> Ints.contains(edges.edges(), edge))
                    .count());
        }

        @Override
        public Optional<TermFactory> penalty(AtomFacts facts) {
            float[] forbidden = new float[facts.level.nodeCount];
            Arrays.stream(edges.edges()).forEach(edge -> forbidden[edge] = 1000);
            Attribute<float[]> prices = Attribute.summed(forbidden, 1);
            return Optional.of((level, owner) -> {
                float[] price = prices.on(level);
                return move -> (move.taker() == agent ? 1 : move.giver() == agent ? -1 : 0) * move.sum(price, 1, 0);
            });
        }
    }
}
