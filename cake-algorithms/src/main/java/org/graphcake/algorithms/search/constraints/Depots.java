package org.graphcake.algorithms.search.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.model.Graph;

/** Each share contains its agent's depot. A depot is a worthless node that only she may hold. */
record Depots(Problem problem) implements Constraint {
    @Override
    public boolean allows(Level level, int node, int agent) {
        return !level.isDepot(node) || level.fixedOwner(node) == agent;
    }

    @Override
    public boolean anchors(int agent) {
        return problem.plan().depot(agent).isPresent();
    }

    /**
     * Finds depots with more agents than ways out. Shares do not overlap, so each agent needs an edge end of her own at her
     * depot, or with whole edges an edge. Without other constraints, that is also enough for an allocation to exist.
     */
    Optional<String> whyCrowded() {
        Graph graph = problem.graph();
        boolean wholeEdges = problem.plan().wholeEdges();
        int[] withDepot = new AgentTable(problem).withDepot;
        List<int[]> choices = new ArrayList<>();
        for (int agent : withDepot) {
            int depot = problem.plan().depot(agent).orElseThrow();
            int[] waysOut = new int[Math.min(graph.degree(depot), 2 * withDepot.length)];
            for (int index = 0; index < waysOut.length; index++) {
                int edge = graph.incidentEdge(depot, index);
                boolean secondEnd =
                        graph.from(edge) != depot || (index > 0 && graph.incidentEdge(depot, index - 1) == edge);
                waysOut[index] = 2 * edge + (secondEnd && !wholeEdges ? 1 : 0);
            }
            choices.add(waysOut);
        }
        Set<Integer> rivals = new TreeSet<>(new BipartiteMatching(choices).rivals());
        if (rivals.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>();
        Set<String> depots = new TreeSet<>();
        for (int rival : rivals) {
            names.add("'" + problem.agentName(withDepot[rival]) + "'");
            depots.add(
                    "'" + graph.vertexId(problem.plan().depot(withDepot[rival]).orElseThrow()) + "'");
        }
        int ways = rivals.size() - 1;
        return Optional.of("agents " + String.join(", ", names) + " start from " + String.join(", ", depots)
                + ", where only " + ways + (ways == 1 ? " edge leads" : " edges lead")
                + " out, and each needs one of her own; move a depot to a junction with more edges");
    }
}
