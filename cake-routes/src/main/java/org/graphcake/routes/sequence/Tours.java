package org.graphcake.routes.sequence;

import java.util.Arrays;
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

    private final IntList stopLog = new IntList();
    private final int[] stopSavedIn;
    private final int[] agentSavedIn;
    private final int[] agentLog;
    private final long[] pricedLog;
    private int change = 1;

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
        stopSavedIn = new int[stops];
        first = new int[modes.length];
        taskCount = new int[modes.length];
        priced = new long[modes.length];
        uTurns = new int[modes.length];
        agentSavedIn = new int[modes.length];
        agentLog = new int[3 * modes.length];
        pricedLog = new long[modes.length];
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
        saveAgent(agent);
        saveStop(stop);
        mode[stop] = state;
        agentOf[stop] = agent;
        link[stop] = 0;
        count(stop, agent, 1);
        if (after == NONE) {
            first[agent] = stop;
            connect(stop, stop);
        } else {
            connect(stop, next[after]);
            connect(after, stop);
        }
        return stop;
    }

    /** Takes a task out. The costs are right again after {@link #relink}. */
    void remove(int task) {
        int agent = agentOf[task];
        saveAgent(agent);
        saveStop(task);
        setLink(task, 0);
        count(task, agent, -1);
        agentOf[task] = NONE;
        if (first[agent] == task) {
            first[agent] = next[task] == task ? NONE : next[task];
        }
        gaps.add(previous[task]);
        connect(previous[task], next[task]);
    }

    private void count(int stop, int agent, int sign) {
        if (!isStart(stop)) {
            taskCount[agent] += sign;
            priced[agent] += (long) sign * tasks.service(stop);
        }
    }

    private void connect(int stop, int following) {
        saveStop(stop);
        saveStop(following);
        next[stop] = following;
        previous[following] = stop;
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
        priced[agentOf[stop]] += distance - link[stop];
        uTurns[agentOf[stop]] += Distances.uTurns(distance) - Distances.uTurns(link[stop]);
        link[stop] = distance;
    }

    void begin() {
        change++;
        stopLog.clear();
        changed.clear();
        gaps.clear();
    }

    /** Returns what the agent's route really cost at {@link #begin}; she must be among those {@link #changed}. */
    long costBefore(int agent) {
        return pricedLog[agent] - (long) agentLog[3 * agent + 2] * (tasks.network.uTurnPrice + 1);
    }

    long pricedBefore(int agent) {
        return pricedLog[agent];
    }

    private void saveStop(int stop) {
        if (stopSavedIn[stop] != change) {
            stopSavedIn[stop] = change;
            stopLog.add(next[stop]);
            stopLog.add(previous[stop]);
            stopLog.add(mode[stop]);
            stopLog.add(link[stop]);
            stopLog.add(agentOf[stop]);
            stopLog.add(stop);
        }
    }

    private void saveAgent(int agent) {
        if (agentSavedIn[agent] != change) {
            agentSavedIn[agent] = change;
            changed.add(agent);
            agentLog[3 * agent] = first[agent];
            agentLog[3 * agent + 1] = taskCount[agent];
            agentLog[3 * agent + 2] = uTurns[agent];
            pricedLog[agent] = priced[agent];
        }
    }

    void undo() {
        while (stopLog.size() > 0) {
            int stop = stopLog.removeLast();
            agentOf[stop] = stopLog.removeLast();
            link[stop] = stopLog.removeLast();
            mode[stop] = stopLog.removeLast();
            previous[stop] = stopLog.removeLast();
            next[stop] = stopLog.removeLast();
        }
        while (changed.size() > 0) {
            int agent = changed.removeLast();
            first[agent] = agentLog[3 * agent];
            taskCount[agent] = agentLog[3 * agent + 1];
            uTurns[agent] = agentLog[3 * agent + 2];
            priced[agent] = pricedLog[agent];
        }
    }
}
