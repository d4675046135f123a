package org.graphcake.routes;

import java.util.Optional;
import java.util.function.BiFunction;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.agents.MoreAgents;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.routes.exact.ExactRoutes;
import org.graphcake.routes.network.RoadNetwork;
import org.jspecify.annotations.Nullable;

/** Seeks the fewest agents whose routes stay within the cap. Quick searches find the count; only the last is a full one. */
final class AgentCount {
    /** A search with this part of the effort ends within a few per cent of a full one. */
    private static final double QUICK = 0.1;

    private static final double LEAST_EFFORT = 0.01;

    /** One agent fewer is worth a full search if the present routes, shared among the rest, exceed the cap by less. */
    private static final double WITHIN_REACH = 1.02;

    private final Instance start;
    private final Settings full;
    private final Settings quick;
    private final BiFunction<Instance, Settings, Optional<Routing>> divider;
    private final Progress progress;
    private final Roads roads;
    private final Rational cap;

    /** The last division found, which may exceed the cap. */
    private @Nullable Routing last;

    AgentCount(
            Instance start,
            Settings settings,
            BiFunction<Instance, Settings, Optional<Routing>> divider,
            Progress progress) {
        this.start = start;
        this.divider = divider;
        this.progress = progress;
        full = settings;
        quick = settings.withEffort(Math.max(LEAST_EFFORT, QUICK * settings.effort()));
        roads = start.roads().orElseThrow();
        cap = start.plan()
                .cap()
                .orElseThrow(() -> Refusals.because("the fewest agents can be sought only under a cap; set one"));
    }

    Routing find() {
        int most = Math.min(Limits.AGENTS, Refusals.mostAgents(start));
        boolean isExact = ExactRoutes.canSolve(new RoadNetwork(start));
        int count = start.agentCount();
        int tooFew = count - 1;
        Routing best = attempt(count, quick);
        for (int step = 1; best == null; best = attempt(count, quick)) {
            if (count >= most || isHopeless()) {
                throw last == null
                        ? Refusals.noDivision(start)
                        : Refusals.aboveCap(last, " among up to " + count + " agents");
            }
            // More agents seldom drive less in all, so the counts that could not share the present total are passed
            // over.
            int needed = isExact || last == null ? 0 : (int) Math.min(most, agentsNeeded(last));
            tooFew = Math.max(count, needed - 1);
            count = Math.min(most, tooFew + (needed > count || isExact ? 1 : step));
            step *= needed > tooFew ? 1 : 2;
        }
        while (tooFew + 1 < count(best) && !progress.shouldFinish()) {
            count = (tooFew + count(best)) / 2;
            Routing between = attempt(count, quick);
            tooFew = between == null ? count : tooFew;
            best = between == null ? best : between;
        }
        return isExact ? best : refined(best);
    }

    private Routing refined(Routing rough) {
        Routing best = rough;
        while (count(best) > start.agentCount()
                && agentsNeeded(best) <= WITHIN_REACH * (count(best) - 1)
                && !progress.shouldFinish()) {
            Routing fewer = attempt(count(best) - 1, full);
            if (fewer == null) {
                break;
            }
            best = fewer;
        }
        Routing better = count(best) < count(rough) || progress.shouldFinish() ? null : attempt(count(best), full);
        return better == null ? best : better;
    }

    /** Further agents cannot shorten the route of a fixed share. */
    private boolean isHopeless() {
        return last != null && Refusals.overCap(last).stream().anyMatch(start.plan()::isFixed);
    }

    /** Returns the cost of all routes over the cap. */
    private double agentsNeeded(Routing routing) {
        return routing.allocation().entries().stream()
                .map(Allocation.Entry::share)
                .mapToDouble(share -> Refusals.cost(roads, share).divide(cap).doubleValue())
                .sum();
    }

    private static int count(Routing routing) {
        return routing.instance().agentCount();
    }

    /** Returns a division among so many agents, or null if none within the cap is found. */
    private @Nullable Routing attempt(int count, Settings settings) {
        Optional<Routing> found =
                divider.apply(count == start.agentCount() ? start : MoreAgents.upTo(start, count), settings);
        last = found.orElse(last);
        return found.filter(routing -> Refusals.overCap(routing).isEmpty()).orElse(null);
    }
}
