package org.graphcake.verify.postman;

import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;

/**
 * A number below which no plan's longest route can lie, per unit of weight. All routes together cost at least the service
 * and the travel that {@link Potentials} and {@link OddCuts} prove; and somebody must drive to the farthest street and
 * back. Forbidden turns, locks and connected shares only remove plans, and are ignored. docs/routes.md has the proof.
 */
public final class RouteBound {
    /** The way back round an edge takes a search of its own, and matters only for a road far longer than the rest. */
    private static final int DEAREST_EDGES = 16;

    private static final int NO_GOAL = -1;

    private RouteBound() {}

    /** The instance must have roads. */
    public static Rational of(Instance instance) {
        Rational weights = Rational.ZERO;
        Rational heaviest = Rational.ZERO;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            weights = weights.add(instance.plan().weight(agent));
            heaviest = heaviest.max(instance.plan().weight(agent));
        }
        Slack slack = new Slack(instance);
        Rational trip = farthest(instance, slack).max(dearestRing(slack));
        return total(instance).divide(weights).max(trip.divide(heaviest));
    }

    /** Returns a number that the costs of all routes cannot add up to less than. */
    public static Rational total(Instance instance) {
        Slack slack = new Slack(instance);
        RationalSum service = new RationalSum();
        for (int edge = 0; edge < slack.graph.edgeCount(); edge++) {
            service.add(slack.roads.service().value(edge).multiply(Rational.of(slack.services(edge))));
        }
        // The second gets what the first leaves of the costs. On towns, this order proves up to 7% more than the other.
        long travel = Potentials.charge(slack) + OddCuts.charge(slack);
        return service.total().add(slack.cost(travel));
    }

    /** Returns the dearest round trip that serves one edge, from the nearest start and back to the nearest. */
    private static Rational farthest(Instance instance, Slack slack) {
        Graph graph = slack.graph;
        Roads roads = slack.roads;
        BitSet starts = new BitSet();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            OptionalInt depot = instance.plan().depot(agent);
            OptionalInt start = depot.isPresent() ? depot : roads.yard();
            starts.set(start.orElse(0), start.orElse(graph.vertexCount() - 1) + 1);
        }
        long[] out = distances(slack, starts, true, NO_GOAL);
        long[] back = distances(slack, starts, false, NO_GOAL);
        Rational farthest = Rational.ZERO;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            long forward = roads.allows(edge, true) ? out[graph.from(edge)] + back[graph.to(edge)] : Slack.CLOSED;
            long backward = roads.allows(edge, false) ? out[graph.to(edge)] + back[graph.from(edge)] : Slack.CLOSED;
            long trip = Math.min(forward, backward);
            if (roads.isServed(edge) && trip < Slack.CLOSED) {
                farthest = farthest.max(slack.cost(trip).add(roads.service().value(edge)));
            }
        }
        return farthest;
    }

    /** Returns the most that it costs to serve one of the dearest edges and come back to where that began. */
    private static Rational dearestRing(Slack slack) {
        Graph graph = slack.graph;
        Valuation service = slack.roads.service();
        List<Integer> served = IntStream.range(0, graph.edgeCount())
                .filter(slack.roads::isServed)
                .boxed()
                .toList();
        Rational dearest = Rational.ZERO;
        for (int edge : Ordering.from(Comparator.<Integer, Rational>comparing(service::value))
                .greatestOf(served, DEAREST_EDGES)) {
            long back = Math.min(
                    slack.roads.allows(edge, true) ? distance(slack, graph.to(edge), graph.from(edge)) : Slack.CLOSED,
                    slack.roads.allows(edge, false) ? distance(slack, graph.from(edge), graph.to(edge)) : Slack.CLOSED);
            dearest = back < Slack.CLOSED ? dearest.max(slack.cost(back).add(service.value(edge))) : dearest;
        }
        return dearest;
    }

    private static long distance(Slack slack, int from, int to) {
        BitSet start = new BitSet();
        start.set(from);
        return distances(slack, start, true, to)[to];
    }

    /** The search ends at the goal, so vertices beyond it may be left as {@link Slack#CLOSED}. */
    private static long[] distances(Slack slack, BitSet starts, boolean outward, int goal) {
        Graph graph = slack.graph;
        long[] distance = new long[graph.vertexCount()];
        Arrays.fill(distance, Slack.CLOSED);
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        starts.stream().forEach(start -> queue.add(new Reached(start, 0, start)));
        while (!queue.isEmpty() && (goal == NO_GOAL || distance[goal] == Slack.CLOSED)) {
            Reached next = queue.remove();
            int vertex = next.vertex();
            if (distance[vertex] == Slack.CLOSED) {
                distance[vertex] = next.distance();
                for (int at = 0; at < graph.degree(vertex); at++) {
                    int edge = graph.incidentEdge(vertex, at);
                    int other = graph.opposite(edge, vertex);
                    if (distance[other] == Slack.CLOSED
                            && slack.roads.allows(edge, (graph.from(edge) == vertex) == outward)) {
                        queue.add(new Reached(other, next.distance() + slack.cheapestStep(edge), other));
                    }
                }
            }
        }
        return distance;
    }
}
