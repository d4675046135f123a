package org.graphcake.routes.sequence;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;

/**
 * Each agent's tasks in order, as a ring of linked stops. A stop is a task, or after all tasks an agent's start. Changes
 * since {@link #begin} can be undone.
 */
final class Tours {
    static final int NONE = -1;

    final int[] next;
    final int[] previous;

    /** The state in which each stop is done. */
    final int[] mode;

    /** The distance from each stop to the next. */
    final int[] link;

    /** The agent of each stop, or {@link #NONE} while it is taken out. */
    final int[] agentOf;

    /** One stop of each agent: her start if she has one, and {@link #NONE} if she has no stop. */
    final int[] first;

    final int[] taskCount;

    /** Each agent's services and links, with the prices of her U-turns. */
    final long[] priced;

    private final int[] uTurns;
    private final Tasks tasks;
    private final Distances distances;
    private final IntList unlinked = new IntList();

    /** What was written since {@link #begin}: for each array here, the log has the value before and its index. */
    private final List<int[]> written = new ArrayList<>();

    private final IntList log = new IntList();

    /** For each agent who has {@link #changed}, what she had at {@link #begin}: with the prices of U-turns, and without. */
    final long[] pricedBefore;

    final long[] costBefore;

    private final BitSet isChanged = new BitSet();

    /** The agents whose tours have changed since {@link #begin}. */
    final IntList changed = new IntList();

    /** The stops after which a task was taken out since {@link #begin}. Some may have been taken out too. */
    final IntList gaps = new IntList();

    /** Starts from the modes of each agent's tasks, in order. */
    Tours(Tasks tasks, Distances distances, int[][] modes) {
        this.tasks = tasks;
        this.distances = distances;
        int stops = tasks.count + modes.length;
        next = new int[stops];
        previous = new int[stops];
        mode = new int[stops];
        link = new int[stops];
        agentOf = new int[stops];

        first = new int[modes.length];
        taskCount = new int[modes.length];
        priced = new long[modes.length];
        uTurns = new int[modes.length];
        pricedBefore = new long[modes.length];
        costBefore = new long[modes.length];
        Arrays.fill(first, NONE);
        Arrays.fill(agentOf, NONE);
        for (int agent = 0; agent < modes.length; agent++) {
            int last = NONE;
            if (tasks.turns.startOf(agent) != RoadNetwork.ANYWHERE) {
                last = splice(tasks.count + agent, tasks.turns.startOf(agent), agent, NONE);
            }
            for (int state : modes[agent]) {
                last = splice(tasks.of(tasks.turns.arc(state)), state, agent, last);
            }
        }
        relink();
    }

    boolean isStart(int stop) {
        return stop >= tasks.count;
    }

    /** Returns what the agent's route really costs. */
    long cost(int agent) {
        return priced[agent] - (long) uTurns[agent] * (tasks.network.uTurnPrice + 1);
    }

    long[] costs() {
        long[] costs = new long[first.length];
        Arrays.setAll(costs, this::cost);
        return costs;
    }

    /** Returns the modes of each agent's tasks, in order. */
    int[][] modes() {
        int[][] modes = new int[first.length][];
        Arrays.setAll(
                modes,
                agent -> Arrays.stream(tasksOf(agent)).map(task -> mode[task]).toArray());
        return modes;
    }

    int[] tasksOf(int agent) {
        int[] inOrder = new int[taskCount[agent]];
        for (int place = 0, stop = first[agent]; place < inOrder.length; place++) {
            stop = next[stop];
            inOrder[place] = stop;
        }
        return inOrder;
    }

    /** Puts a task after a stop, or alone into an agent's empty tour. */
    void insert(int task, int state, int agent, int after) {
        splice(task, state, agent, after);
        relink();
    }

    private int splice(int stop, int state, int agent, int after) {
        count(stop, agent, 1);
        set(mode, stop, state);
        set(agentOf, stop, agent);
        if (after == NONE) {
            set(first, agent, stop);
        }
        connect(stop, after == NONE ? stop : next[after]);
        connect(after == NONE ? stop : after, stop);
        return stop;
    }

    /** Takes a task out. The costs are right again after {@link #relink}. */
    void remove(int task) {
        int agent = agentOf[task];
        count(task, agent, -1);
        setLink(task, 0);
        set(agentOf, task, NONE);
        if (first[agent] == task) {
            set(first, agent, next[task] == task ? NONE : next[task]);
        }
        gaps.add(previous[task]);
        connect(previous[task], next[task]);
    }

    private void count(int stop, int agent, int sign) {
        if (!isChanged.get(agent)) {
            isChanged.set(agent);
            changed.add(agent);
            pricedBefore[agent] = priced[agent];
            costBefore[agent] = cost(agent);
        }
        if (!isStart(stop)) {
            set(taskCount, agent, taskCount[agent] + sign);
            priced[agent] += (long) sign * tasks.service(stop);
        }
    }

    private void connect(int stop, int following) {
        set(next, stop, following);
        set(previous, following, stop);
        unlinked.add(stop);
    }

    /** Measures the links that have changed. */
    void relink() {
        while (unlinked.size() > 0) {
            int stop = unlinked.removeLast();
            if (agentOf[stop] != NONE) {
                setLink(stop, distances.between(mode[stop], mode[next[stop]]));
            }
        }
    }

    private void setLink(int stop, int distance) {
        int agent = agentOf[stop];
        priced[agent] += distance - link[stop];
        set(uTurns, agent, uTurns[agent] + Distances.uTurns(distance) - Distances.uTurns(link[stop]));
        set(link, stop, distance);
    }

    private void set(int[] array, int index, int value) {
        if (array[index] != value) {
            written.add(array);
            log.add(array[index]);
            log.add(index);
            array[index] = value;
        }
    }

    void begin() {
        written.clear();
        log.clear();
        changed.clear();
        isChanged.clear();
        gaps.clear();
    }

    void undo() {
        for (int[] array : Lists.reverse(written)) {
            int index = log.removeLast();
            array[index] = log.removeLast();
        }
        for (int at = 0; at < changed.size(); at++) {
            priced[changed.get(at)] = pricedBefore[changed.get(at)];
        }
    }
}
