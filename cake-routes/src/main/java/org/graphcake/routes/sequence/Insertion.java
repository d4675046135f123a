package org.graphcake.routes.sequence;

import static org.graphcake.routes.sequence.Tours.NONE;

import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.routes.network.Balance;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.Tasks;
import org.jspecify.annotations.Nullable;

/** Puts a task where it costs least: beside one of its neighbours, or beside the start of a tour that has changed. */
final class Insertion {
    /** One place in so many is overlooked, so that the same removal does not always end in the same tours. */
    private static final int BLINK_ODDS = 40;

    private final Tasks tasks;
    private final Distances distances;
    private final Tours tours;
    private final Balance balance;
    private final SeededRandom random;

    /** The agents with a place for the present task, and for each of them the best one. */
    private final IntList agents = new IntList();

    private final long[] detour;
    private final int[] place;
    private final int[] mode;
    private final int[] agentSeenIn;
    private final int[] placeSeenIn;
    private int call;

    Insertion(Tasks tasks, Distances distances, Tours tours, Balance balance, SeededRandom random) {
        this.tasks = tasks;
        this.distances = distances;
        this.tours = tours;
        this.balance = balance;
        this.random = random;
        detour = new long[tours.first.length];
        place = new int[detour.length];
        mode = new int[detour.length];
        agentSeenIn = new int[detour.length];
        placeSeenIn = new int[tours.next.length];
    }

    /**
     * Inserts a task that is in no tour.
     *
     * @param owner who had it, and can always take it back
     * @param others says who else may take it; null if nobody may
     */
    void insert(int task, int owner, @Nullable Ownership others) {
        call++;
        agents.clear();
        int edge = tasks.edgeOf[task];
        for (int at = tasks.neighbours.start[task]; at < tasks.neighbours.start[task + 1]; at++) {
            int near = tasks.neighbours.items[at];
            int agent = tours.agentOf[near];
            if (agent == owner
                    || (agent != NONE
                            && others != null
                            && (agentSeenIn[agent] == call
                                    || (others.adjoin(edge, tasks.edgeOf[near]) && others.allows(edge, agent))))) {
                tryBeside(task, near);
            }
        }
        for (int at = 0; at < tours.changed.size(); at++) {
            int agent = tours.changed.get(at);
            boolean isEmpty = tours.taskCount[agent] == 0;
            if (agent == owner
                    || agentSeenIn[agent] == call
                    || (others != null && (isEmpty || tasks.network.roads.scattered()) && others.allows(edge, agent))) {
                if (tours.first[agent] == NONE) {
                    tryAfter(task, agent, NONE);
                } else if (tours.isStart(tours.first[agent])) {
                    tryBeside(task, tours.first[agent]);
                }
            }
        }
        if (agents.size() == 0) {
            call++;
            int stop = tours.first[owner];
            do {
                tryAfter(task, owner, stop);
                stop = stop == NONE ? NONE : tours.next[stop];
            } while (stop != tours.first[owner]);
        }
        int best = cheapest(task);
        tours.insert(task, mode[best], best, place[best]);
    }

    private void tryBeside(int task, int stop) {
        tryUnlessSeen(task, stop);
        tryUnlessSeen(task, tours.previous[stop]);
    }

    private void tryUnlessSeen(int task, int stop) {
        if (placeSeenIn[stop] != call) {
            placeSeenIn[stop] = call;
            if (random.below(BLINK_ODDS) != 0) {
                tryAfter(task, tours.agentOf[stop], stop);
            }
        }
    }

    private void tryAfter(int task, int agent, int stop) {
        if (agentSeenIn[agent] != call) {
            agentSeenIn[agent] = call;
            agents.add(agent);
            detour[agent] = Long.MAX_VALUE / 2;
        }
        int spared = stop == NONE ? 0 : tours.link[stop];
        for (int at = tasks.modes.start[task]; at < tasks.modes.start[task + 1]; at++) {
            int state = tasks.modes.items[at];
            long limit = detour[agent] + spared;
            long way = distances.between(stop == NONE ? state : tours.mode[stop], state, limit);
            if (way < limit && stop != NONE) {
                way += distances.between(state, tours.mode[tours.next[stop]], limit - way);
            }
            if (way < limit) {
                detour[agent] = way - spared;
                place[agent] = stop;
                mode[agent] = state;
            }
        }
    }

    private int cheapest(int task) {
        int best = agents.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < agents.size() && agents.size() > 1; at++) {
            int agent = agents.get(at);
            long cost = tours.cost(agent);
            double price =
                    balance.price(agent, cost + tasks.service(task) + detour[agent]) - balance.price(agent, cost);
            if (price < least && random.below(BLINK_ODDS) != 0) {
                least = price;
                best = agent;
            }
        }
        return best;
    }
}
