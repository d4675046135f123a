package org.graphcake.routes;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Roads;
import org.graphcake.model.Route;
import org.graphcake.model.Share;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.graphcake.routes.network.WholeEdges;

/** What cannot be routed, and why. Whatever a quick look shows is refused before any search. */
final class Refusals {
    private Refusals() {}

    static NotApplicableException because(Object... reason) {
        return new NotApplicableException(Message.of(reason));
    }

    static void checkSuitsRoutes(Instance instance) {
        if (instance.roads().isEmpty()) {
            throw because("the instance has no rules of the road; add them with Instance.with(Roads)");
        }
        if (instance.plan().chores() || !instance.plan().balances().isEmpty()) {
            throw because("routes are compared by their cost alone; leave out chores and further measures");
        }
    }

    static void checkDivisible(Instance instance) {
        checkSuitsRoutes(instance);
        int most = mostAgents(instance);
        if (most < instance.agentCount()) {
            throw because(
                    instance.agentCount()
                            + " agents are too many: each needs a whole edge of her own to serve, and there",
                    " is work for " + most + "; ask for fewer agents, or serve more edges");
        }
        if (instance.plan().cap().isPresent()) {
            checkLocksWithinCap(instance, instance.plan().cap().get());
            checkEdgesWithinCap(instance, instance.plan().cap().get());
        }
    }

    /** Each agent needs a served edge that is locked to her or to nobody. */
    static int mostAgents(Instance instance) {
        Roads roads = instance.roads().orElseThrow();
        long most = IntStream.range(0, instance.graph().edgeCount())
                .filter(roads::isServed)
                .count();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            most -= Math.max(
                    0, WholeEdges.served(roads, instance.plan().locked(agent)).count() - 1);
        }
        return (int) most;
    }

    private static void checkLocksWithinCap(Instance instance, Rational cap) {
        Roads roads = instance.roads().orElseThrow();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            RationalSum locked = new RationalSum();
            WholeEdges.served(roads, instance.plan().locked(agent))
                    .forEach(edge -> locked.add(roads.service().value(edge)));
            if (locked.total().compareTo(cap) > 0) {
                throw because(
                        "serving what is locked to agent '" + name(instance, agent),
                        "' exceeds the cap; raise ",
                        Constraints.CAP,
                        ", or lock less");
            }
        }
    }

    /** Finds an edge that is too far even for a route that serves nothing else, from the nearest start. */
    private static void checkEdgesWithinCap(Instance instance, Rational cap) {
        Roads roads = instance.roads().orElseThrow();
        Roads.UTurns unpriced = roads.uTurns() == Roads.UTurns.AVOID ? Roads.UTurns.FREE : roads.uTurns();
        Tasks tasks = new Tasks(
                new RoadNetwork(instance.with(roads.toBuilder().uTurns(unpriced).build())));
        Distances distances = new Distances(tasks.turns);
        int[] starts = tasks.turns.starts();
        for (int task = 0; task < tasks.count; task++) {
            long limit = (long) (tasks.network.units(cap) + tasks.network.roundingError()) - tasks.service(task) + 1;
            boolean isInReach = false;
            for (int at = tasks.modes.start[task]; at < tasks.modes.start[task + 1]; at++) {
                for (int start : starts) {
                    isInReach = isInReach || distances.roundTrip(start, tasks.modes.items[at], limit) < limit;
                }
            }
            if (!isInReach) {
                throw because(
                        "a route that serves only edge '" + instance.graph().edgeId(tasks.edgeOf[task]),
                        "' already exceeds the cap; raise ",
                        Constraints.CAP,
                        ", or leave that edge unserved");
            }
        }
    }

    static NotApplicableException noDivision(Instance instance) {
        return because(
                "no division among " + instance.agentCount() + " agents gives each a connected share that holds her",
                " locked edges and that a legal route from her start can serve; lock less, or move the depots");
    }

    static Rational cost(Roads roads, Share share) {
        RationalSum cost = new RationalSum();
        for (Route.Step step : share.route().orElseThrow().steps()) {
            cost.add((step.serves() ? roads.service() : roads.travel()).value(step.edge()));
        }
        return cost.total();
    }

    /** Returns an agent whose route exceeds the cap, by its exact cost; one with a fixed share if there is any. */
    static OptionalInt overCap(Routing routing) {
        Plan plan = routing.instance().plan();
        Roads roads = routing.instance().roads().orElseThrow();
        return IntStream.range(0, plan.cap().isEmpty() ? 0 : routing.instance().agentCount())
                .filter(agent -> cost(roads, routing.allocation().share(agent))
                                .compareTo(plan.cap().get())
                        > 0)
                .reduce((first, second) -> plan.isFixed(second) ? second : first);
    }

    static NotApplicableException aboveCap(Routing routing, String among) {
        return because(
                "no routes within the cap were found" + among + ": that of agent '",
                name(routing.instance(), overCap(routing).orElseThrow()) + "' stays above it; raise ",
                Constraints.CAP,
                ", or lock less");
    }

    private static String name(Instance instance, int agent) {
        return instance.agents().get(agent).name();
    }
}
