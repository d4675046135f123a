package org.graphcake.verify.postman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;

/**
 * The travel that one-way streets force. Give each vertex a height, so that no passage climbs more than it costs. Closed
 * routes climb as much as they descend, so the travel costs at least what the services descend. The best heights are the
 * potentials of a minimum-cost flow, found here by successive shortest paths; but any heights give a true bound.
 */
final class Potentials {
    private final Slack slack;
    private final Graph graph;
    private final long[] height;
    /** How many more steps arrive at each vertex than leave it. */
    private final int[] excess;
    /** The steps along each edge less those against it, without the services whose direction is fixed. */
    private final int[] flow;

    private final long[] distance;
    private final int[] arrival;
    private long work;

    private Potentials(Slack slack) {
        this.slack = slack;
        graph = slack.graph;
        height = new long[graph.vertexCount()];
        excess = new int[height.length];
        flow = new int[graph.edgeCount()];
        distance = new long[height.length];
        arrival = new int[height.length];
        Arrays.fill(distance, Slack.CLOSED);
        for (int edge = 0; edge < flow.length; edge++) {
            if (slack.services(edge) == 1 && !slack.isTwoWay(edge)) {
                int sign = slack.roads.allows(edge, true) ? 1 : -1;
                excess[graph.to(edge)] += sign;
                excess[graph.from(edge)] -= sign;
            }
        }
    }

    /** Returns the travel that is proved, and takes it from the slack. */
    static long charge(Slack slack) {
        Potentials potentials = new Potentials(slack);
        for (int vertex = 0; vertex < potentials.height.length; vertex++) {
            while (potentials.excess[vertex] > 0 && potentials.work < slack.workLimit()) {
                potentials.augment(vertex);
            }
        }
        return potentials.descent();
    }

    private long descent() {
        long descent = 0;
        for (int edge = 0; edge < flow.length; edge++) {
            long climb = height[graph.to(edge)] - height[graph.from(edge)];
            slack.take(edge, true, climb);
            slack.take(edge, false, -climb);
            if (slack.services(edge) == 1) {
                long worst = slack.isTwoWay(edge) ? Math.abs(climb) : slack.roads.allows(edge, true) ? climb : -climb;
                descent = Math.subtractExact(descent, worst);
            }
        }
        return descent;
    }

    /** Sends one unit to the nearest vertex that lacks one. Ties go to the vertex found first, which keeps it local. */
    private void augment(int source) {
        Interruption.check();
        PriorityQueue<Reached> queue = new PriorityQueue<>(List.of(new Reached(source, 0, 0)));
        List<Integer> seen = new ArrayList<>(List.of(source));
        distance[source] = 0;
        excess[source]--;
        while (!queue.isEmpty() && excess[queue.element().vertex()] >= 0) {
            Reached next = queue.remove();
            int vertex = next.vertex();
            for (int at = 0; next.distance() == distance[vertex] && at < graph.degree(vertex); at++) {
                int edge = graph.incidentEdge(vertex, at);
                int other = graph.opposite(edge, vertex);
                long cost = marginalCost(edge, graph.from(edge) == vertex);
                long reached = next.distance() + cost + height[vertex] - height[other];
                work++;
                if (other != vertex && cost != Slack.CLOSED && reached < distance[other]) {
                    seen.add(other);
                    distance[other] = reached;
                    arrival[other] = edge;
                    queue.add(new Reached(other, reached, work));
                }
            }
        }
        long length = queue.isEmpty() ? 0 : queue.element().distance();
        if (!queue.isEmpty()) {
            send(source, queue.element().vertex());
        }
        for (int vertex : seen) {
            height[vertex] -= Math.max(0, length - distance[vertex]);
            distance[vertex] = Slack.CLOSED;
        }
    }

    private void send(int source, int sink) {
        excess[sink]++;
        for (int vertex = sink; vertex != source; vertex = graph.opposite(arrival[vertex], vertex)) {
            flow[arrival[vertex]] += graph.to(arrival[vertex]) == vertex ? 1 : -1;
        }
    }

    /** A two-way edge that is served once carries one unit either way for nothing. */
    private long marginalCost(int edge, boolean forward) {
        int free = slack.services(edge) == 1 && slack.isTwoWay(edge) ? 1 : 0;
        int carried = forward ? flow[edge] : -flow[edge];
        return carried >= free ? slack.of(edge, forward) : carried < -free ? -slack.of(edge, !forward) : 0;
    }
}
