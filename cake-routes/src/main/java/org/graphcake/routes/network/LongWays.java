package org.graphcake.routes.network;

import static org.graphcake.routes.network.Distances.FAR;

import org.graphcake.algorithms.search.hypergraph.IntList;

/** Shortest ways between two states, by A*. It remembers its recent answers. One thread may use it at a time. */
final class LongWays {
    /** Two to this power answers are kept, which covers the few shares that a search works on at a time. */
    private static final int MEMORY_BITS = 18;

    private final TurnGraph turns;
    private final Landmarks landmarks;
    private final Dijkstra search;
    private final long[] asked = new long[1 << MEMORY_BITS];

    /** A distance, or the complement of a limit that it is not below. */
    private final int[] answers = new int[asked.length];

    LongWays(TurnGraph turns, Dijkstra search) {
        this.turns = turns;
        landmarks = turns.network.landmarks.get();
        this.search = search;
    }

    /** Returns the distance to a state that is no start, or {@link Distances#FAR} if that is not below the limit. */
    int between(int from, int to, int limit) {
        long key = (from + 1L) << 32 | to;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEMORY_BITS));
        if (asked[slot] != key || (answers[slot] < 0 && ~answers[slot] < limit)) {
            asked[slot] = key;
            int last = find(from, to, limit);
            answers[slot] = last == Dijkstra.NONE ? ~limit : search.distance(last);
        }
        return answers[slot] < 0 ? FAR : answers[slot];
    }

    /** Adds the arcs of the shortest way strictly between two states, which must exist. */
    void addWay(int from, int to, IntList arcs) {
        if (turns.isStart(to) && turns.vertex(from) == turns.vertex(to)) {
            return;
        }
        int last = find(from, to, FAR);
        IntList backwards = new IntList();
        for (int state = turns.isStart(to) ? last : search.parent(last); state != from; state = search.parent(state)) {
            backwards.add(turns.arc(state));
        }
        while (backwards.size() > 0) {
            arcs.add(backwards.removeLast());
        }
    }

    /** Returns the state that ends the way: the one asked for, or for a start one that arrives there. */
    private int find(int from, int to, int limit) {
        int goal = turns.isStart(to) ? turns.vertex(to) : turns.network.tail(turns.arc(to));
        search.clear();
        for (int state = from, driven = 0; ; ) {
            for (int at = turns.next.start[state]; at < turns.next.start[state + 1]; at++) {
                int following = turns.next.items[at];
                int least = driven + turns.price(state, following) + (following == to ? 0 : rest(following, goal));
                search.reach(following, least, state);
            }
            state = search.next();
            if (state == Dijkstra.NONE || search.distance(state) >= limit) {
                return Dijkstra.NONE;
            }
            if (turns.isStart(to) ? turns.vertex(state) == goal : state == to) {
                return state;
            }
            driven = search.distance(state) - landmarks.leastDistance(turns.vertex(state), goal);
        }
    }

    private int rest(int state, int goal) {
        return turns.travel(state) + landmarks.leastDistance(turns.vertex(state), goal);
    }
}
