package org.graphcake.routes.network;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The cost of the shortest legal way between two states: the arcs strictly between them, and the prices of the turns. A
 * full table would not fit for a city, so each state's row holds only its surroundings, and grows when it is asked for
 * more. An answer never depends on what is stored. One thread may use it at a time.
 */
public final class Distances {
    /** The distance to a state that cannot be reached, or that lies beyond the limit asked for. */
    public static final int FAR = 1 << 30;

    /** A new row holds at least so many states, which answers most questions about neighbours. */
    private static final int LEAST_ROW = 30;

    /** A row grows no further than so many states. Beyond that, searching for just the one way is cheaper. */
    private static final int MOST_SEEN = 200;

    /** The rows are dropped when they hold so many ints, which is 100 MB. */
    private static final long MOST_INTS = 25_000_000;

    /** With so few states a plain table is small, and faster. */
    private static final int ALWAYS_PLAIN = 1000;

    private final TurnGraph turns;
    private final Dijkstra search;
    private final IntList settled = new IntList();

    /**
     * For each source, a hash table in which each state is followed by its distance. Where that would be longer than a
     * plain table with a distance for every state, it is such a table.
     */
    private final int[] @Nullable [] rows;

    /** For each source, the distance below which its row is complete. */
    private final int[] radius;

    /** For each start, the distance to it from every state. */
    private final int[] @Nullable [] toStart;

    private final BitSet isFull = new BitSet();
    private final Supplier<LongWays> longWays;
    private long ints;

    public Distances(TurnGraph turns) {
        this.turns = turns;
        search = new Dijkstra(turns.stateCount);
        rows = new int[turns.stateCount][];
        radius = new int[turns.stateCount];
        longWays = Suppliers.memoize(() -> new LongWays(turns, search));
        toStart = new int[turns.stateCount][];
    }

    /** Returns how many states all searches so far have settled. */
    public long work() {
        return search.settledCount;
    }

    /** Returns how many U-turns by choice a way of this distance makes. */
    public static int uTurns(long distance) {
        return (int) (distance % RoadNetwork.COST_STEP);
    }

    /** Returns the distance to a start or to a state of a served edge. */
    public int between(int from, int to) {
        return between(from, to, FAR);
    }

    /** Returns the distance if it is below the limit, and otherwise {@link #FAR}. */
    public int between(int from, int to, long limit) {
        if (limit <= 0) {
            return FAR;
        }
        int distance = turns.isStart(to) ? column(to)[from] : stored(from, to);
        if (distance == FAR && radius[from] < limit && radius[from] < FAR && !turns.isStart(to)) {
            distance = beyondRow(from, to, (int) Math.min(FAR, limit));
        }
        return distance < limit ? distance : FAR;
    }

    /** Returns the ways of a route through one state from a start, or of a ring. Beyond the limit it is not exact. */
    public long roundTrip(int start, int state, long limit) {
        return start == RoadNetwork.ANYWHERE
                ? between(state, state, limit)
                : (long) between(start, state, limit) + between(state, start, limit);
    }

    private int beyondRow(int from, int to, int limit) {
        if (!isFull.get(from)) {
            grow(from, to, limit);
        }
        int distance = stored(from, to);
        return (distance == FAR && radius[from] < limit) ? longWays.get().between(from, to, limit) : distance;
    }

    private int stored(int from, int to) {
        int[] row = rows[from];
        return row == null ? FAR : row[place(to, row)];
    }

    /** Returns where the state's distance stands in a row, or would stand. */
    private int place(int state, int[] row) {
        if (row.length == radius.length) {
            return state;
        }
        // Fibonacci hashing: near states have near numbers, which would otherwise fill runs of slots.
        int slot = ((state * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(row.length) + 1)) & ~1;
        while (row[slot] != state && row[slot] != FAR) {
            slot = (slot + 2) & (row.length - 1);
        }
        return slot + 1;
    }

    private void grow(int from, int to, long limit) {
        int[] old = rows[from];
        int least = old == null ? LEAST_ROW : old.length == radius.length ? old.length : old.length / 4;
        ints -= old == null ? 0 : old.length;
        settled.clear();
        search.clear();
        relax(from, 0);
        boolean answered = false;
        int seen = 0;
        int state = search.next();
        for (; state != Dijkstra.NONE; state = search.next()) {
            isFull.set(from, ++seen > MOST_SEEN);
            if (seen > MOST_SEEN || (settled.size() >= least && (answered || search.distance(state) >= limit))) {
                break;
            }
            if (turns.network.services(RoadNetwork.edge(turns.arc(state))) > 0) {
                settled.add(state);
            }
            answered |= state == to;
            relax(state, search.distance(state) + turns.travel(state));
        }
        if (ints > MOST_INTS) {
            Arrays.fill(rows, null);
            Arrays.fill(radius, 0);
            isFull.clear();
            ints = 0;
        }
        radius[from] = state == Dijkstra.NONE ? FAR : search.distance(state);
        int hashed = 4 * Integer.highestOneBit(1 + 2 * settled.size());
        int[] row = new int[radius.length <= Math.max(hashed, ALWAYS_PLAIN) ? radius.length : hashed];
        Arrays.fill(row, FAR);
        for (int at = 0; at < settled.size(); at++) {
            int place = place(settled.get(at), row);
            if (row.length != radius.length) {
                row[place - 1] = settled.get(at);
            }
            row[place] = search.distance(settled.get(at));
        }
        rows[from] = row;
        ints += row.length;
    }

    private void relax(int state, int distance) {
        for (int at = turns.next.start[state]; at < turns.next.start[state + 1]; at++) {
            int following = turns.next.items[at];
            search.reach(following, distance + turns.price(state, following), state);
        }
    }

    /** Returns every state's distance to a start, which one search backwards finds. */
    private int[] column(int start) {
        int[] column = toStart[start];
        if (column == null) {
            column = new int[turns.stateCount];
            Arrays.fill(column, FAR);
            search.clear();
            for (int state = 0; state < turns.stateCount; state++) {
                if (turns.vertex(state) == turns.vertex(start)) {
                    search.reach(state, 0, Dijkstra.NONE);
                }
            }
            for (int state = search.next(); state != Dijkstra.NONE; state = search.next()) {
                column[state] = search.distance(state);
                for (int at = turns.previous.start[state]; at < turns.previous.start[state + 1]; at++) {
                    int before = turns.previous.items[at];
                    search.reach(before, column[state] + turns.travel(state) + turns.price(before, state), state);
                }
            }
            toStart[start] = column;
        }
        return column;
    }

    /** Adds the arcs of the shortest way strictly between two states, which must exist. */
    public void addWay(int from, int to, IntList arcs) {
        longWays.get().addWay(from, to, arcs);
    }
}
