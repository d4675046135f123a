package org.graphcake.routes.sequence;

import static org.graphcake.routes.network.RoadNetwork.edge;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Allocation;
import org.graphcake.model.Message;
import org.graphcake.model.Route;
import org.graphcake.model.Share;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.graphcake.routes.network.TurnGraph;

/** Converts between a walk, which lists every arc that is driven, and a tour, which lists the modes of the tasks. */
public final class Walks {
    private final Tasks tasks;
    private final TurnGraph turns;
    private final TurnOrder turnOrder;
    private final Distances distances;

    public Walks(Tasks tasks) {
        this.tasks = tasks;
        turns = tasks.turns;
        turnOrder = new TurnOrder(turns);
        distances = new Distances(turns);
    }

    /** Returns the tour that does each of the agent's tasks when the walk, which need not be legal, first passes it. */
    public int[] tour(int agent, int[] closed, int[] ownerOfEdge) {
        return modes(agent, turnOrder.improve(agent, closed), ownerOfEdge);
    }

    /** Does the same for a route from an earlier plan, which need not even be closed. */
    public int[] tour(int agent, Route route, int[] ownerOfEdge) {
        int[] arcs = route.steps().stream()
                .filter(step -> step.edge() < ownerOfEdge.length)
                .mapToInt(step -> RoadNetwork.arc(step.edge(), step.forward()))
                .toArray();
        return modes(agent, arcs, ownerOfEdge);
    }

    private int[] modes(int agent, int[] walk, int[] ownerOfEdge) {
        IntList modes = new IntList();
        BitSet done = new BitSet();
        int state = turns.startOf(agent);
        for (int arc : walk) {
            state = state == RoadNetwork.ANYWHERE ? arc : turns.after(state, arc);
            state = state == TurnGraph.ILLEGAL ? arc : state;
            int task = tasks.of(arc);
            if (task != Tasks.NONE && ownerOfEdge[edge(arc)] == agent && !done.get(task)) {
                done.set(task);
                int[] own = Arrays.copyOfRange(tasks.modes.items, tasks.modes.start[task], tasks.modes.start[task + 1]);
                modes.add(Ints.contains(own, state) ? state : own[0]);
            }
        }
        return modes.toArray();
    }

    /**
     * Returns the shares of these tours. Each is driven by the shortest legal ways, in the easiest order of turns found.
     *
     * @throws NotApplicableException if there is no way from one task to the next
     */
    public Allocation allocation(int[][] modes) {
        List<Share> shares = new ArrayList<>();
        for (int agent = 0; agent < modes.length; agent++) {
            int[] edges = Arrays.stream(modes[agent])
                    .map(state -> edge(turns.arc(state)))
                    .distinct()
                    .sorted()
                    .toArray();
            shares.add(Share.ofEdges(edges).withRoute(route(agent, modes[agent])));
        }
        return Allocation.of(shares);
    }

    private Route route(int agent, int[] modes) {
        boolean isRing = turns.startOf(agent) == RoadNetwork.ANYWHERE;
        int[] stops = isRing || modes.length == 0 ? modes : Ints.concat(new int[] {turns.startOf(agent)}, modes);
        IntList arcs = new IntList();
        BitSet toDo = new BitSet();
        for (int at = 0; at < stops.length; at++) {
            int next = stops[(at + 1) % stops.length];
            if (distances.between(stops[at], next) == Distances.FAR) {
                throw noWay(agent, edge(turns.arc(turns.isStart(next) ? stops[at] : next)));
            }
            if (!turns.isStart(stops[at])) {
                arcs.add(turns.arc(stops[at]));
                toDo.set(tasks.of(turns.arc(stops[at])));
            }
            distances.addWay(stops[at], next, arcs);
        }
        List<Route.Step> steps = new ArrayList<>();
        int[] walk = turnOrder.improve(agent, arcs.toArray());
        BitSet serving = ServingPasses.choose(tasks, walk, toDo);
        for (int at = 0; at < walk.length; at++) {
            steps.add(new Route.Step(edge(walk[at]), RoadNetwork.isForward(walk[at]), serving.get(at)));
        }
        return new Route(steps);
    }

    public NotApplicableException noWay(int agent, int edge) {
        return new NotApplicableException(Message.of(
                "no legal route was found on which agent '"
                        + tasks.network.instance.agents().get(agent).name(),
                "' serves edge '" + tasks.network.graph.edgeId(edge),
                "' and returns; check the one-way rules and forbidden turns between it and her start"));
    }
}
