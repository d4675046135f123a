package org.graphcake.routes.network;

import static org.graphcake.routes.network.RoadNetwork.edge;

import java.util.Arrays;
import java.util.BitSet;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/**
 * The work: a task is one service of one edge. An edge that is served in both directions is two tasks, which are twins.
 * A task's modes are the states in which it can be done, usually its one or two directions.
 */
public final class Tasks {
    public static final int NONE = -1;

    /** A task is moved next to one of so many nearest others. More gain little in a town, and cost time. */
    private static final int NEIGHBOURS = 8;

    /** With few tasks the way between two of them passes many others, so that far ones are worth a look too. */
    private static final int FEW_TASKS = 400;

    private static final int NEIGHBOURS_IF_FEW = 14;

    public final TurnGraph turns;
    public final RoadNetwork network;
    public final int count;
    public final int[] edgeOf;
    public final Incidence modes;

    /** Each task's nearest others, nearest first. */
    public final Incidence neighbours;

    private final int[] taskOfArc;

    /**
     * Finds the tasks of a network.
     *
     * @throws NotApplicableException if no closed route can serve one of them
     */
    public Tasks(RoadNetwork network) {
        this.network = network;
        turns = new TurnGraph(network);
        taskOfArc = new int[network.head.length];
        Arrays.fill(taskOfArc, NONE);
        IntList edges = new IntList();
        for (int arc = 0; arc < taskOfArc.length; arc++) {
            int services = network.services(edge(arc));
            if (services == 2 || (services == 1 && RoadNetwork.isForward(arc))) {
                edges.add(edge(arc));
            }
            taskOfArc[arc] = services == 0 ? NONE : edges.size() - 1;
        }
        edgeOf = edges.toArray();
        count = edgeOf.length;
        modes = findModes();
        neighbours = findNeighbours();
    }

    /** Returns the task that driving this arc can do, or {@link #NONE}. */
    public int of(int arc) {
        return taskOfArc[arc];
    }

    /** Returns the other task of the same edge, or the task itself. */
    public int twin(int task) {
        return taskOfArc[2 * edgeOf[task]] ^ taskOfArc[2 * edgeOf[task] + 1] ^ task;
    }

    public int service(int task) {
        return network.service[edgeOf[task]];
    }

    /** Leaves out the states that no closed route can use, since a search for a way to one would cover the whole map. */
    private Incidence findModes() {
        Incidence all = modesAmong(null);
        BitSet usable = new BitSet();
        for (int start : turns.starts()) {
            usable.or(start == RoadNetwork.ANYWHERE ? onRings(all) : turns.onRoutesThrough(start));
        }
        Incidence found = modesAmong(usable);
        for (int task = 0; task < count; task++) {
            if (found.size(task) == 0) {
                throw new NotApplicableException(Message.of(
                        "no closed route can serve edge '" + network.graph.edgeId(edgeOf[task]),
                        "' legally; leave it unserved, or check the one-way rules and forbidden turns around it"));
            }
        }
        return found;
    }

    /** Returns the states of the strongly connected components that hold the first task not yet covered, and so on. */
    private BitSet onRings(Incidence all) {
        BitSet usable = new BitSet();
        for (int task = 0; task < count; task++) {
            boolean isCovered = Arrays.stream(all.items, all.start[task], all.start[task + 1])
                    .anyMatch(usable::get);
            for (int at = all.start[task]; at < all.start[task + 1] && !isCovered; at++) {
                if (!usable.get(all.items[at])) {
                    usable.or(turns.onRoutesThrough(all.items[at]));
                }
            }
        }
        return usable;
    }

    private Incidence modesAmong(@Nullable BitSet usable) {
        Rows tasksOfState = new Rows();
        for (int state = 0; state < turns.stateCount; state++) {
            int arc = turns.arc(state);
            if (arc >= 0 && taskOfArc[arc] != NONE && network.isOpen[arc] && (usable == null || usable.get(state))) {
                tasksOfState.add(taskOfArc[arc]);
            }
            tasksOfState.endRow();
        }
        return tasksOfState.build().transpose(count);
    }

    private Incidence findNeighbours() {
        int wanted = count <= FEW_TASKS ? NEIGHBOURS_IF_FEW : NEIGHBOURS;
        Dijkstra search = new Dijkstra(network.graph.vertexCount());
        int[] listedFor = new int[count];
        Arrays.fill(listedFor, NONE);
        Rows rows = new Rows();
        for (int task = 0; task < count; task++) {
            listedFor[task] = task;
            search.clear();
            search.reach(network.graph.from(edgeOf[task]), 0, Dijkstra.NONE);
            search.reach(network.graph.to(edgeOf[task]), 0, Dijkstra.NONE);
            int found = 0;
            for (int vertex = search.next(); vertex != Dijkstra.NONE && found < wanted; vertex = search.next()) {
                int end = network.leaving.start[vertex + 1];
                for (int at = network.leaving.start[vertex]; at < end && found < 2 * wanted; at++) {
                    int arc = network.leaving.items[at];
                    search.reach(network.head[arc], search.distance(vertex) + network.travel[edge(arc)], arc);
                    for (int other : new int[] {taskOfArc[arc], taskOfArc[RoadNetwork.reverse(arc)]}) {
                        if (other != NONE && listedFor[other] != task) {
                            listedFor[other] = task;
                            rows.add(other);
                            found++;
                        }
                    }
                }
            }
            rows.endRow();
        }
        return rows.build();
    }
}
