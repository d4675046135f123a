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

    /** Long detours take long to measure, so those beyond so many mean edges are looked at only if there is no other. */
    private static final int FIRST_REACH = 8;

    private static final int REACH_GROWTH = 4;

    private static final long ANY_WAY = Long.MAX_VALUE / 2;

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

    /** The longest detour that is looked at. */
    private long reach;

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
        int best = NONE;
        reach = (long) (FIRST_REACH * tasks.network.meanTravel) + 2L * tasks.network.travel[tasks.edgeOf[task]];
        for (; best == NONE && reach < Distances.FAR; reach *= REACH_GROWTH) {
            tryNearby(task, owner, others);
            best = agents.size() == 0 ? NONE : cheapest(task);
            reach = agents.size() == 0 ? Distances.FAR : reach;
        }
        if (best == NONE) {
            tryFarOff(task, owner);
            best = owner;
        }
        tours.insert(task, mode[best], best, place[best]);
    }

    /** Tries the gaps that removal left in the owner's tour, or failing those all of it. */
    private void tryFarOff(int task, int owner) {
        call++;
        reach = ANY_WAY;
        for (int at = 0; at < tours.gaps.size(); at++) {
            if (tours.agentOf[tours.gaps.get(at)] == owner) {
                tryAfter(task, owner, tours.gaps.get(at));
            }
        }
        if (agentSeenIn[owner] != call) {
            tryAfter(task, owner, tours.first[owner]);
            for (int stop : tours.tasksOf(owner)) {
                tryAfter(task, owner, stop);
            }
        }
    }

    private void tryNearby(int task, int owner, @Nullable Ownership others) {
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
                                    || (others.junctions.meet(edge, tasks.edgeOf[near])
                                            && others.allows(edge, agent))))) {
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
    }

    /** The way between the task and its neighbour must be within reach, which spares measuring the other, longer one. */
    private void tryBeside(int task, int stop) {
        long near = tours.isStart(stop) ? ANY_WAY : reach;
        if (isNew(stop)) {
            tryAfter(task, tours.agentOf[stop], stop, near, ANY_WAY);
        }
        if (isNew(tours.previous[stop])) {
            tryAfter(task, tours.agentOf[stop], tours.previous[stop], ANY_WAY, near);
        }
    }

    private boolean isNew(int stop) {
        boolean isNew = placeSeenIn[stop] != call;
        placeSeenIn[stop] = call;
        return isNew && random.below(BLINK_ODDS) != 0;
    }

    private void tryAfter(int task, int agent, int stop) {
        tryAfter(task, agent, stop, ANY_WAY, ANY_WAY);
    }

    private void tryAfter(int task, int agent, int stop, long longestIn, long longestOut) {
        if (agentSeenIn[agent] != call) {
            agentSeenIn[agent] = call;
            agents.add(agent);
            detour[agent] = reach;
        }
        if (detour[agent] <= -tasks.network.travel[tasks.edgeOf[task]]) {
            // The task lies on a way that is driven anyway, and no place is better than that.
            return;
        }
        int spared = stop == NONE ? 0 : tours.link[stop];
        for (int at = tasks.modes.start[task]; at < tasks.modes.start[task + 1]; at++) {
            int state = tasks.modes.items[at];
            long limit = detour[agent] + spared;
            long way;
            if (stop == NONE) {
                way = distances.between(state, state, limit);
            } else if (longestIn <= longestOut) {
                way = distances.between(tours.mode[stop], state, Math.min(limit, longestIn));
                way += distances.between(state, tours.mode[tours.next[stop]], limit - way);
            } else {
                way = distances.between(state, tours.mode[tours.next[stop]], Math.min(limit, longestOut));
                way += distances.between(tours.mode[stop], state, limit - way);
            }
            if (way < limit) {
                detour[agent] = way - spared;
                place[agent] = stop;
                mode[agent] = state;
            }
        }
    }

    /** Returns the agent to whom the task costs least, among those with a place within reach. */
    private int cheapest(int task) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < agents.size(); at++) {
            int agent = agents.get(at);
            if (detour[agent] < reach) {
                long cost = tours.cost(agent);
                double price = agents.size() == 1
                        ? 0
                        : balance.price(agent, cost + tasks.service(task) + detour[agent]) - balance.price(agent, cost);
                if (best == NONE || (price < least && random.below(BLINK_ODDS) != 0)) {
                    least = price;
                    best = agent;
                }
            }
        }
        return best;
    }
}
