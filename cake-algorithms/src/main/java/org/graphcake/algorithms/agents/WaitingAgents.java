package org.graphcake.algorithms.agents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.TreeMap;
import org.graphcake.algorithms.Problem;

/** The agents who have no share yet, in groups that are alike. One representative answers for each group. */
public final class WaitingAgents {
    private final TreeMap<Integer, Deque<Integer>> groups = new TreeMap<>();
    private int count;

    public WaitingAgents(Problem problem) {
        count = problem.agentCount();
        for (int agent = 0; agent < count; agent++) {
            if (problem.firstAlike(agent) == agent) {
                groups.put(agent, new ArrayDeque<>());
            }
            requireNonNull(groups.get(problem.firstAlike(agent))).add(agent);
        }
    }

    /** Returns how many different valuations the problem has. */
    public static int kinds(Problem problem) {
        return new WaitingAgents(problem).groups.size();
    }

    public int count() {
        return count;
    }

    /** Returns the representatives of the groups in which somebody waits. They may have been served themselves. */
    public int[] representatives() {
        int[] representatives = new int[groups.size()];
        int at = 0;
        for (int representative : groups.keySet()) {
            representatives[at++] = representative;
        }
        return representatives;
    }

    /** Removes and returns the first waiting agent of a representative's group. */
    public int serve(int representative) {
        Deque<Integer> group = requireNonNull(groups.get(representative));
        int agent = group.remove();
        if (group.isEmpty()) {
            groups.remove(representative);
        }
        count--;
        return agent;
    }

    /** Removes and returns some waiting agent. */
    public int serveAny() {
        return serve(groups.firstKey());
    }
}
