package org.graphcake.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.agents.MoreAgents;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.routes.BruteForce.Best;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.graphcake.routes.search.RouteSearch;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

/** Random mixes of all rules on up to eight edges, against brute force. {@code -Dseeds=5000} tries more. */
class TinyNetworksTest {
    private static final long SEEDS = Long.getLong("seeds", 200);

    private static Best verified(Instance instance, Allocation allocation, long seed) {
        Report report = Verifier.verify(instance, allocation);
        assertThat(report.violations()).as("seed %d", seed).isEmpty();
        RouteReport routes = report.routes().orElseThrow();
        Rational longest = IntStream.range(0, instance.agentCount())
                .filter(agent -> !instance.plan().isFixed(agent))
                .mapToObj(routes::load)
                .reduce(Rational.ZERO, Rational::max);
        return new Best(longest, routes.total().cost());
    }

    @Test
    void theBestPlanIsFoundWheneverThereIsOne() {
        int plans = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Instance instance = Networks.tiny(seed);
            Optional<Best> best = new BruteForce(instance).best();
            if (best.isEmpty()) {
                assertThatThrownBy(() -> Router.create().divide(instance), "seed %d", seed)
                        .isInstanceOf(NotApplicableException.class);
            } else {
                assertThat(verified(instance, Router.create().divide(instance).allocation(), seed))
                        .as("seed %d", seed)
                        .isEqualTo(best.get());
                plans++;
            }
        }
        assertThat((double) plans / SEEDS).isBetween(0.4, 0.9);
    }

    @Test
    void theFewestAgentsAreFound() {
        int grown = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Instance start = Networks.tiny(seed);
            if (start.plan().cap().isEmpty() || start.graph().edgeCount() > 6) {
                continue;
            }
            int fewest = IntStream.rangeClosed(start.agentCount(), start.graph().edgeCount())
                    .filter(count ->
                            new BruteForce(MoreAgents.upTo(start, count)).best().isPresent())
                    .findFirst()
                    .orElse(0);
            if (fewest == 0) {
                assertThatThrownBy(() -> Router.create().fewestAgents(start), "seed %d", seed)
                        .isInstanceOf(NotApplicableException.class);
            } else {
                Routing routing = Router.create().fewestAgents(start);
                verified(routing.instance(), routing.allocation(), seed);
                assertThat(routing.instance().agentCount()).as("seed %d", seed).isEqualTo(fewest);
                grown += fewest > start.agentCount() ? 1 : 0;
            }
        }
        assertThat(grown).isPositive();
    }

    @Test
    void givenSharesGetTheirBestRoutes() {
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            Instance instance = Networks.tiny(seed);
            int[] even = IntStream.range(0, instance.graph().edgeCount())
                    .filter(edge ->
                            edge % 2 == 0 && instance.roads().orElseThrow().isServed(edge))
                    .toArray();
            Optional<Long> best = new BruteForce(instance)
                    .cost(0, IntStream.of(even).map(edge -> 1 << edge).sum());
            Allocation given = Allocation.of(Share.ofEdges(even));
            if (best.isEmpty()) {
                assertThatThrownBy(() -> Router.create().route(instance, given), "seed %d", seed)
                        .isInstanceOf(NotApplicableException.class);
            } else {
                Share routed =
                        Router.create().route(instance, given).allocation().share(0);
                assertThat(routed.edges()).containsExactly(even);
                assertThat(Refusals.cost(instance.roads().orElseThrow(), routed))
                        .as("seed %d", seed)
                        .isEqualTo(Rational.of(best.get()));
            }
        }
    }

    /** The search is meant for larger networks, but these hold more odd corners than any town. */
    @Test
    void theSearchIsValidAndNearlyAlwaysBest() {
        long[] seeds = LongStream.range(0, SEEDS)
                .filter(seed -> Networks.tiny(seed).plan().cap().isEmpty())
                .toArray();
        int plans = 0;
        int misses = 0;
        for (long seed : seeds) {
            Instance instance = Networks.tiny(seed);
            Optional<Best> best = new BruteForce(instance).best();
            if (best.isPresent()) {
                plans++;
                Settings settings = Settings.DEFAULT.withEffort(0.1).withThreads(1);
                Allocation found =
                        new RouteSearch(new Tasks(new RoadNetwork(instance)), settings, Progress.NONE).divide();
                misses += verified(instance, found, seed)
                                .longest()
                                .equals(best.get().longest())
                        ? 0
                        : 1;
            }
        }
        assertThat(misses).isLessThan(plans / 40);
    }
}
