package org.graphcake.verify.postman;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;

/**
 * The travel that parity forces. Closed routes cross the boundary of any set of vertices an even number of times, so
 * where an odd number of services cross it, some step travels across. This is the dual of Edmonds and Johnson's matching,
 * raised greedily: the odd set with the fewest boundary edges takes what the cheapest of them has left, and grows along it.
 */
final class OddCuts {
    private final Slack slack;
    private final Graph graph;
    private final int[] parent;
    private final boolean[] odd;
    /** For the root of each set, its boundary edges, and some that have since come to lie inside it. */
    private final List<List<Integer>> boundaries = new ArrayList<>();

    private final PriorityQueue<Reached> bySize = new PriorityQueue<>();

    private OddCuts(Slack slack) {
        this.slack = slack;
        graph = slack.graph;
        parent = new int[graph.vertexCount()];
        odd = new boolean[parent.length];
        for (int vertex = 0; vertex < parent.length; vertex++) {
            parent[vertex] = vertex;
            boundaries.add(new ArrayList<>(graph.degree(vertex)));
            for (int at = 0; at < graph.degree(vertex); at++) {
                boundaries.get(vertex).add(graph.incidentEdge(vertex, at));
                odd[vertex] ^= slack.services(graph.incidentEdge(vertex, at)) == 1;
            }
            offer(vertex);
        }
    }

    /** Returns the travel that is proved, and takes it from the slack. */
    static long charge(Slack slack) {
        OddCuts cuts = new OddCuts(slack);
        long proved = 0;
        for (long work = slack.workLimit(); work > 0 && !cuts.bySize.isEmpty(); ) {
            Interruption.check();
            Reached next = cuts.bySize.remove();
            int set = next.vertex();
            if (cuts.parent[set] == set
                    && cuts.odd[set]
                    && cuts.boundaries.get(set).size() == next.distance()) {
                work -= next.distance();
                proved += cuts.raise(set);
            }
        }
        return proved;
    }

    private void offer(int set) {
        if (odd[set]) {
            boundaries.get(set).removeIf(edge -> root(graph.from(edge)) == root(graph.to(edge)));
            bySize.add(new Reached(set, boundaries.get(set).size(), set));
        }
    }

    private long raise(int set) {
        long least = Slack.CLOSED;
        int cheapest = -1;
        for (int edge : boundaries.get(set)) {
            long left = Math.min(slack.of(edge, true), slack.of(edge, false));
            if (left < least) {
                least = left;
                cheapest = edge;
            }
        }
        if (cheapest < 0) {
            return 0;
        }
        for (int edge : boundaries.get(set)) {
            slack.take(edge, true, least);
            slack.take(edge, false, least);
        }
        merge(root(graph.from(cheapest)), root(graph.to(cheapest)));
        return least;
    }

    private void merge(int first, int second) {
        int larger = boundaries.get(first).size() >= boundaries.get(second).size() ? first : second;
        int smaller = first ^ second ^ larger;
        parent[smaller] = larger;
        odd[larger] ^= odd[smaller];
        boundaries.get(larger).addAll(boundaries.set(smaller, List.of()));
        offer(larger);
    }

    private int root(int start) {
        int vertex = start;
        while (parent[vertex] != vertex) {
            parent[vertex] = parent[parent[vertex]];
            vertex = parent[vertex];
        }
        return vertex;
    }
}
