package org.graphcake.algorithms.agents;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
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
            groups.computeIfAbsent(problem.firstAlike(agent), first -> new ArrayDeque<>())
                    .add(agent);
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
        return Ints.toArray(groups.keySet());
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
