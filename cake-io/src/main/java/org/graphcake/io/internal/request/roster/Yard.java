package org.graphcake.io.internal.request.roster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.model.Graph;

/**
 * The surroundings of a depot that several agents share. Shares cannot overlap, so each of them needs a way out that
 * has no edge in common with another's. The ways are found as a flow, with room for one on each edge.
 */
final class Yard {
    /** A pocket of more vertices than this is not looked for. */
    private static final int LARGEST_POCKET = 5000;

    private final Graph graph;
    private final Set<Integer> pocket;

    /** The end that each edge on a way out leads to. */
    private final Map<Integer, Integer> leadsTo = new HashMap<>();

    /** Vertices from which no further way leads out. */
    private final Set<Integer> closed = new HashSet<>();

    private Yard(Graph graph, Set<Integer> pocket) {
        this.graph = graph;
        this.pocket = pocket;
    }

    /**
     * Returns a vertex for each of a crew, as near to the depot as leaves each a way out; or fewer, if there are no
     * more. A way is out once it has left the nearest vertices that make half an average share.
     *
     * @param depots every agent's depot; those of other agents are left to them
     */
    static List<Integer> starts(NetworkDraft draft, int depot, int crew, int agentCount, Set<Integer> depots) {
        int size = Math.max(1, Math.min(LARGEST_POCKET, draft.graph().vertexCount() / (2 * agentCount)));
        List<Integer> near = nearest(draft, depot, size + crew + depots.size());
        Yard yard = new Yard(draft.graph(), new HashSet<>(near.subList(0, size)));
        List<Integer> starts = new ArrayList<>();
        for (int vertex : near) {
            if (vertex != depot && depots.contains(vertex)) {
                continue;
            }
            if (starts.size() < crew && !yard.pocket.contains(vertex)) {
                starts.add(vertex);
            }
            while (starts.size() < crew && yard.pocket.contains(vertex) && yard.addWayOut(vertex)) {
                starts.add(vertex);
            }
        }
        return starts;
    }

    private record Reach(int vertex, double distance) {}

    /** Returns vertices in the order of their distance along the edges. An edge without a line counts 1. */
    private static List<Integer> nearest(NetworkDraft draft, int depot, int count) {
        Graph graph = draft.graph();
        Set<Integer> found = new LinkedHashSet<>();
        Queue<Reach> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::distance).thenComparingInt(Reach::vertex));
        queue.add(new Reach(depot, 0));
        while (!queue.isEmpty() && found.size() < count) {
            Reach next = queue.remove();
            if (found.add(next.vertex)) {
                for (int at = 0; at < graph.degree(next.vertex); at++) {
                    int edge = graph.incidentEdge(next.vertex, at);
                    double length = draft.hasLine(edge) ? draft.space().length(draft.lines(), edge) : 1;
                    queue.add(new Reach(graph.opposite(edge, next.vertex), next.distance + length));
                }
            }
        }
        return List.copyOf(found);
    }

    /** Looks for one more way out, which may send earlier ones along other edges. */
    private boolean addWayOut(int start) {
        Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(start, -1));
        Queue<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int vertex = queue.remove();
            for (int at = 0; at < graph.degree(vertex); at++) {
                int edge = graph.incidentEdge(vertex, at);
                int next = graph.opposite(edge, vertex);
                if (leadsTo.getOrDefault(edge, -1) == next || closed.contains(next) || reachedBy.containsKey(next)) {
                    continue;
                }
                reachedBy.put(next, edge);
                if (!pocket.contains(next)) {
                    lay(start, next, reachedBy);
                    return true;
                }
                queue.add(next);
            }
        }
        closed.addAll(reachedBy.keySet());
        return false;
    }

    private void lay(int start, int end, Map<Integer, Integer> reachedBy) {
        for (int vertex = end; vertex != start; ) {
            int edge = Objects.requireNonNull(reachedBy.get(vertex));
            if (leadsTo.remove(edge) == null) {
                leadsTo.put(edge, vertex);
            }
            vertex = graph.opposite(edge, vertex);
        }
    }
}
