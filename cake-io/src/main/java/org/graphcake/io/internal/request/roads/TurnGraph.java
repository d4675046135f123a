package org.graphcake.io.internal.request.roads;

import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;

/**
 * Finds the passages that one closed route can drive. A state is what a driver must remember: her last passage, or
 * several where they begin a forbidden sequence. Arcs are legal turns, and routes stay in one strongly connected component.
 */
final class TurnGraph {
    private final Graph graph;
    private final Roads roads;
    private final Set<List<Passage>> forbidden;
    private final Map<List<Passage>, Integer> numbers = new HashMap<>();
    private final List<List<Passage>> states = new ArrayList<>();
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();

    private TurnGraph(Graph graph, Roads roads, boolean turnsBack) {
        this.graph = graph;
        this.roads = roads;
        forbidden = new HashSet<>(roads.forbidden());
        for (int at = 0; at < 2 * graph.edgeCount(); at++) {
            if (roads.allows(at / 2, at % 2 == 0)) {
                addState(List.of(new Passage(at / 2, at % 2 == 0)));
            }
        }
        for (List<Passage> turn : roads.forbidden()) {
            IntStream.range(2, turn.size()).forEach(length -> addState(turn.subList(0, length)));
        }
        for (int state = 0; state < states.size(); state++) {
            Interruption.check();
            addTurns(state, turnsBack);
        }
    }

    /**
     * Returns the roads with every passage closed that lies outside the component with the most work.
     *
     * @param start a vertex that the component must touch
     */
    static Roads drivable(Graph graph, Roads roads, OptionalInt start) {
        Roads reachable = new TurnGraph(graph, roads, true).closeOutsideBest(start);
        // A way on that leads into a trap is closed by now, and so does not forbid turning back before it.
        return roads.uTurns() == Roads.UTurns.NEVER
                ? new TurnGraph(graph, reachable, false).closeOutsideBest(start)
                : reachable;
    }

    static List<Passage> leaving(Graph graph, int vertex) {
        List<Passage> exits = new ArrayList<>();
        for (int at = 0; at < graph.degree(vertex); at++) {
            int edge = graph.incidentEdge(vertex, at);
            boolean loopAgain = at > 0 && graph.incidentEdge(vertex, at - 1) == edge;
            exits.add(new Passage(edge, graph.from(edge) == vertex && !loopAgain));
        }
        return exits;
    }

    static List<Passage> longer(List<Passage> path, Passage next) {
        List<Passage> longer = new ArrayList<>(path);
        longer.add(next);
        return longer;
    }

    private void addState(List<Passage> driven) {
        if (numbers.putIfAbsent(driven, states.size()) == null) {
            states.add(driven);
            successors.add(new ArrayList<>(3));
            predecessors.add(new ArrayList<>(3));
        }
    }

    private Passage last(int state) {
        return states.get(state).get(states.get(state).size() - 1);
    }

    private void addTurns(int state, boolean turnsBack) {
        Passage back = new Passage(last(state).edge(), !last(state).forward());
        for (Passage exit : leaving(graph, last(state).end(graph))) {
            if (!exit.equals(back)) {
                addTurn(state, exit);
            }
        }
        if (turnsBack || successors.get(state).isEmpty()) {
            addTurn(state, back);
        }
    }

    private void addTurn(int state, Passage exit) {
        List<Passage> driven = longer(states.get(state), exit);
        int next = -1;
        for (int first = driven.size() - 1; first >= 0; first--) {
            List<Passage> tail = driven.subList(first, driven.size());
            if (!roads.allows(exit.edge(), exit.forward()) || forbidden.contains(tail)) {
                return;
            }
            next = numbers.getOrDefault(tail, next);
        }
        successors.get(state).add(next);
        predecessors.get(next).add(state);
    }

    /** Goes through the components by Kosaraju's method. */
    private Roads closeOutsideBest(OptionalInt start) {
        List<Integer> finished = Lists.newArrayList(Traverser.<Integer>forGraph(successors::get)
                .depthFirstPostOrder(IntStream.range(0, states.size()).boxed().toList()));
        BitSet assigned = new BitSet();
        Traverser<Integer> backwards = Traverser.forGraph(state -> predecessors.get(state).stream()
                .filter(other -> !assigned.get(other))
                .toList());
        Set<Passage> best = Set.of();
        double most = -1;
        for (int root : Lists.reverse(finished)) {
            if (!assigned.get(root)) {
                List<Integer> component = Lists.newArrayList(backwards.breadthFirst(root));
                component.forEach(assigned::set);
                Set<Passage> passages = new HashSet<>(Lists.transform(component, this::last));
                boolean cyclic = component.size() > 1 || successors.get(root).contains(root);
                double work = cyclic && touches(passages, start) ? work(passages) : -1;
                best = work > most ? passages : best;
                most = Math.max(most, work);
            }
        }
        Roads.Builder open = roads.toBuilder();
        for (int state = 0; state < states.size(); state++) {
            if (!best.contains(last(state))) {
                open.close(last(state).edge(), last(state).forward());
            }
        }
        return open.build();
    }

    private boolean touches(Set<Passage> passages, OptionalInt vertex) {
        return vertex.isEmpty() || passages.stream().anyMatch(passage -> passage.start(graph) == vertex.getAsInt());
    }

    private double work(Set<Passage> passages) {
        return passages.stream()
                .mapToInt(Passage::edge)
                .sorted()
                .distinct()
                .filter(roads::isServed)
                .mapToDouble(
                        edge -> Double.MIN_NORMAL + roads.service().value(edge).doubleValue())
                .sum();
    }
}
