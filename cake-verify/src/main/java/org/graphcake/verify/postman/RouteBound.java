package org.graphcake.verify.postman;

import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;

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
        List<Rational> weights = IntStream.range(0, instance.agentCount())
                .mapToObj(instance.plan()::weight)
                .toList();
        Slack slack = new Slack(instance);
        Rational mean = total(instance).divide(weights.stream().reduce(Rational.ZERO, Rational::add));
        return mean.max(dearestTrip(instance, slack).divide(Collections.max(weights)));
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

    /** Returns the dearest round trip that serves one edge: from and to the nearest start, or back to where it began. */
    private static Rational dearestTrip(Instance instance, Slack slack) {
        BitSet starts = new BitSet();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            OptionalInt depot = instance.plan().depot(agent);
            OptionalInt start = depot.isPresent() ? depot : slack.roads.yard();
            starts.set(start.orElse(0), start.orElse(slack.graph.vertexCount() - 1) + 1);
        }
        long[] out = distances(slack, starts.stream(), true, NO_GOAL);
        long[] back = distances(slack, starts.stream(), false, NO_GOAL);
        List<Integer> served = IntStream.range(0, slack.graph.edgeCount())
                .filter(slack.roads::isServed)
                .boxed()
                .toList();
        Rational dearest = Rational.ZERO;
        for (int edge : served) {
            dearest = dearest.max(trip(slack, edge, (from, to) -> out[from] + back[to]));
        }
        Comparator<Integer> byService = Comparator.comparing(slack.roads.service()::value);
        for (int edge : Ordering.from(byService).greatestOf(served, DEAREST_EDGES)) {
            dearest =
                    dearest.max(trip(slack, edge, (from, to) -> distances(slack, IntStream.of(to), true, from)[from]));
        }
        return dearest;
    }

    /** Returns an edge's service plus the travel round it, in the cheaper direction; 0 if there is no way round. */
    private static Rational trip(Slack slack, int edge, ToLongBiFunction<Integer, Integer> travel) {
        int from = slack.graph.from(edge);
        int to = slack.graph.to(edge);
        long least = Math.min(
                slack.roads.allows(edge, true) ? travel.applyAsLong(from, to) : Slack.CLOSED,
                slack.roads.allows(edge, false) ? travel.applyAsLong(to, from) : Slack.CLOSED);
        return least < Slack.CLOSED
                ? slack.cost(least).add(slack.roads.service().value(edge))
                : Rational.ZERO;
    }

    /** The search ends at the goal, so vertices beyond it may be left as {@link Slack#CLOSED}. */
    private static long[] distances(Slack slack, IntStream starts, boolean outward, int goal) {
        Graph graph = slack.graph;
        long[] distance = new long[graph.vertexCount()];
        Arrays.fill(distance, Slack.CLOSED);
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        starts.forEach(start -> queue.add(new Reached(start, 0, start)));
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
