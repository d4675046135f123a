package org.graphcake.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;
import org.graphcake.model.Route;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.verify.RouteReport.Totals;
import org.graphcake.verify.Violation.Kind;

/** Drives each route step by step under the rules of the {@link Roads}, and adds up what it costs. */
final class Replay {
    private final Instance instance;
    private final Graph graph;
    private final Roads roads;
    private final Violations violations;
    private final Map<Passage, List<List<Passage>>> forbiddenByLast = new HashMap<>();

    Replay(Instance instance, Roads roads, Violations violations) {
        this.instance = instance;
        this.graph = instance.graph();
        this.roads = roads;
        this.violations = violations;
        for (List<Passage> turn : roads.forbidden()) {
            forbiddenByLast
                    .computeIfAbsent(turn.get(turn.size() - 1), last -> new ArrayList<>())
                    .add(turn);
        }
    }

    /** The shares are the tidy ones, and the allocation holds their routes. */
    RouteReport check(Allocation allocation, List<Share> shares) {
        List<Totals> routes = new ArrayList<>();
        for (int agent = 0; agent < shares.size(); agent++) {
            Interruption.check();
            List<Step> steps = allocation.share(agent).route().map(Route::steps).orElse(List.of());
            routes.add(check(agent, shares.get(agent), steps));
        }
        return new RouteReport(instance, routes);
    }

    private Totals check(int agent, Share share, List<Step> steps) {
        if (steps.isEmpty()) {
            if (!share.isEmpty()) {
                violations.add(Kind.MISSING_SHARE, agent, null, "the route of {agent} is missing");
            }
            return Totals.NONE;
        }
        for (Step step : steps) {
            if (step.edge() >= graph.edgeCount()) {
                violations.unknownItem(agent, step.edge());
                return Totals.NONE;
            }
        }
        checkService(agent, share, steps);
        RationalSum service = new RationalSum();
        RationalSum travel = new RationalSum();
        List<Passage> route = new ArrayList<>();
        for (Step step : steps) {
            route.add(new Passage(step.edge(), step.forward()));
            (step.serves() ? service : travel)
                    .add((step.serves() ? roads.service() : roads.travel()).value(step.edge()));
        }
        int uTurns = drive(agent, route);
        return new Totals(service.total().add(travel.total()), travel.total(), uTurns);
    }

    private void checkService(int agent, Share share, List<Step> steps) {
        Set<Passage> due = new HashSet<>();
        int[] held = share.edges();
        for (int edge : held) {
            if (roads.isServed(edge)) {
                due.add(duty(edge, true));
                due.add(duty(edge, false));
            } else {
                fault(Kind.UNKNOWN_EDGE, agent, edge, "is given {place}, which is no part of the work");
            }
        }
        for (int at = 0; at < steps.size(); at++) {
            Step step = steps.get(at);
            if (step.serves() && !due.remove(duty(step.edge(), step.forward()))) {
                boolean hers = Arrays.binarySearch(held, step.edge()) >= 0 && roads.isServed(step.edge());
                String words = hers ? "serves {place} again" : "serves {place}, which is not hers to serve,";
                fault(Kind.OVERLAP, agent, step.edge(), words + " in step " + (at + 1));
            }
        }
        for (int edge : held) {
            boolean forward = due.contains(duty(edge, true));
            boolean backward = due.contains(duty(edge, false));
            if (forward || backward) {
                String words = forward && backward ? "does not serve {place}" : "serves {place} in one direction only";
                fault(Kind.GAP, agent, edge, words);
            }
        }
    }

    /** Returns the service that a step would do. An edge that is served once has one, whichever way it is driven. */
    private Passage duty(int edge, boolean forward) {
        boolean twice = roads.bothWays() && roads.allows(edge, true) && roads.allows(edge, false);
        return new Passage(edge, forward || !twice);
    }

    /** Returns the number of U-turns by choice. */
    private int drive(int agent, List<Passage> route) {
        OptionalInt depot = instance.plan().depot(agent);
        OptionalInt base = depot.isPresent() ? depot : roads.yard();
        boolean ring = base.isEmpty();
        int position = route.get(0).start(graph);
        if (!ring && position != base.getAsInt()) {
            String words = "the route of {agent} starts at vertex '{}', and not at '{}'";
            violations.add(
                    Kind.MISSED_DEPOT, agent, null, words, graph.vertexId(position), graph.vertexId(base.getAsInt()));
        }
        int uTurns = 0;
        for (int at = 0; at < route.size(); at++) {
            Passage step = route.get(at);
            if (step.start(graph) != position) {
                illegal(agent, step, "jumps to {place}", at);
            }
            position = step.end(graph);
            if (!roads.allows(step.edge(), step.forward())) {
                illegal(agent, step, "drives {place} in a direction that is closed", at);
            }
            if (isForbidden(route, at, step, ring)) {
                illegal(agent, step, "takes a forbidden turn into {place}", at);
            }
            if (isUTurnByChoice(route, at, ring)) {
                uTurns++;
                if (roads.uTurns() == Roads.UTurns.NEVER) {
                    illegal(agent, step, "turns back along {place}, though it could go on,", at);
                }
            }
        }
        if (position != route.get(0).start(graph)) {
            illegal(agent, route.get(route.size() - 1), "ends on {place}, away from its start,", route.size() - 1);
        }
        return uTurns;
    }

    private void illegal(int agent, Passage step, String words, int at) {
        fault(Kind.DISCONNECTED, agent, step.edge(), words + " in step " + (at + 1));
    }

    private void fault(Kind kind, int agent, int edge, String words) {
        violations.add(kind, agent, Segment.whole(edge), "the route of {agent} " + words);
    }

    /** Returns whether driving this passage after the steps before {@code at} would complete a forbidden sequence. */
    private boolean isForbidden(List<Passage> route, int at, Passage next, boolean ring) {
        for (List<Passage> turn : forbiddenByLast.getOrDefault(next, List.of())) {
            int before = turn.size() - 1;
            boolean matches = ring || at >= before;
            for (int back = 1; matches && back <= before; back++) {
                matches = turn.get(before - back).equals(route.get(Math.floorMod(at - back, route.size())));
            }
            if (matches) {
                return true;
            }
        }
        return false;
    }

    private boolean isUTurnByChoice(List<Passage> route, int at, boolean ring) {
        Passage step = route.get(at);
        Passage previous = route.get(Math.floorMod(at - 1, route.size()));
        if ((at == 0 && !ring) || previous.edge() != step.edge() || previous.forward() == step.forward()) {
            return false;
        }
        int vertex = step.start(graph);
        for (int end = 0; end < 2 * graph.degree(vertex); end++) {
            Passage other = new Passage(graph.incidentEdge(vertex, end / 2), end % 2 == 0);
            if (other.start(graph) == vertex
                    && !other.equals(step)
                    && roads.allows(other.edge(), other.forward())
                    && !isForbidden(route, at, other, ring)) {
                return true;
            }
        }
        return false;
    }
}
