package org.graphcake.routes;

import java.util.Optional;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Roads;
import org.graphcake.routes.exact.ExactRoutes;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.graphcake.routes.network.WholeEdges;
import org.graphcake.routes.search.RouteSearch;

/**
 * Gives each agent a connected share and a closed route that serves it, and makes the longest route as short as it can:
 * {@code Router.create().divide(instance)}. This is the min-max windy rural postman problem for several vehicles, which is
 * NP-hard. A dozen served edges or fewer are solved exactly, and more by a search. Immutable; each {@code with} returns a
 * changed copy.
 *
 * <p>The instance must have {@link Roads}. Each method throws a {@link NotApplicableException} for a plan that cannot be
 * met, or that makes no sense with routes. Interrupting the thread ends a run with a {@link
 * java.util.concurrent.CancellationException}; {@link Progress#shouldFinish} ends it with the best routes so far.
 */
public final class Router {
    private static final String EXACT = "routes, solved exactly";
    private static final String SEARCH = "route search";

    private final Settings settings;
    private final Progress progress;

    private Router(Settings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;
    }

    public static Router create() {
        return new Router(Settings.DEFAULT, Progress.NONE);
    }

    /** Sets the seed, the effort, the threads, and the parameters of the default algorithm. */
    public Router with(Settings newSettings) {
        return new Router(newSettings, progress);
    }

    /** Tells a listener how the run is going. */
    public Router with(Progress newProgress) {
        return new Router(settings, newProgress);
    }

    /** Divides the served edges among the instance's agents. */
    public Routing divide(Instance instance) {
        Refusals.checkDivisible(instance);
        Routing routing = attempt(instance, settings).orElseThrow(() -> Refusals.noDivision(instance));
        if (Refusals.overCap(routing).isPresent()) {
            throw Refusals.aboveCap(routing, "");
        }
        return routing;
    }

    /** Divides among the instance's agents and as few more as were found to keep every route within the plan's cap. */
    public Routing fewestAgents(Instance start) {
        Refusals.checkDivisible(start);
        return new AgentCount(start, settings, this::attempt, progress).find();
    }

    /** Returns a division that may exceed the cap, or nothing if it is certain that no division meets the rest. */
    private Optional<Routing> attempt(Instance instance, Settings tuned) {
        Tasks tasks = new Tasks(new RoadNetwork(instance));
        if (ExactRoutes.canSolve(tasks.network)) {
            return ExactRoutes.divide(tasks).map(allocation -> new Routing(instance, allocation, EXACT));
        }
        if (instance.plan().tolerance().signum() > 0 && PreviousPlan.isStillValid(tasks.network)) {
            Routing kept =
                    with(tuned).route(instance, instance.plan().previous().orElseThrow());
            if (PreviousPlan.isGoodEnough(kept)) {
                return Optional.of(kept);
            }
        }
        return Optional.of(searched(instance, new RouteSearch(tasks, tuned, progress).divide()));
    }

    /**
     * Finds a route through each share as it stands, even one in pieces. An edge that is held in part goes to whoever holds
     * its middle, and one that nobody holds is not served. A route that a share has already is kept or improved.
     */
    public Routing route(Instance instance, Allocation shares) {
        Refusals.checkSuitsRoutes(instance);
        Roads roads = instance.roads().orElseThrow();
        int[] owner = WholeEdges.owners(roads, shares);
        Roads.Builder held = roads.toBuilder();
        for (int edge = 0; edge < owner.length; edge++) {
            held.serve(edge, owner[edge] != WholeEdges.NOBODY);
        }
        Tasks tasks = new Tasks(new RoadNetwork(instance.with(held.build())));
        return ExactRoutes.canSolve(tasks.network)
                ? new Routing(instance, ExactRoutes.route(tasks, owner), EXACT)
                : searched(instance, new RouteSearch(tasks, settings, progress).route(shares));
    }

    private Routing searched(Instance instance, Allocation allocation) {
        return new Routing(instance, allocation, progress.shouldFinish() ? SEARCH + ", finished early" : SEARCH);
    }
}
