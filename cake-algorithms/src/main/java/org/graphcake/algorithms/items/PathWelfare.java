package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;

/**
 * Finds the best allocation of a path of items, for an objective that is not about envy. For each set of agents and each
 * prefix it chooses the last agent and her first item, so it is exponential in the agents alone.
 */
final class PathWelfare {
    /** Some seconds of work. */
    private static final double MOST_STEPS = 2e7;

    private static final int MOST_AGENTS = 16;

    private PathWelfare() {}

    /** Returns whether the items form a path, and it takes at most this part of some seconds. */
    static boolean suits(Problem problem, ItemGraph graph, double allowance) {
        int agents = problem.agentCount();
        double choices = problem.hasIdenticalValuations() ? agents : Math.scalb(agents / 2.0, agents);
        return !Goal.isAboutEnvy(problem.settings().objective())
                && agents <= MOST_AGENTS
                && choices * graph.size() * graph.size() / 2 <= allowance * MOST_STEPS
                && graph.cycles() == 0
                && graph.pathOrder().isPresent();
    }

    /** The best way to give a prefix to a set of agents: its last agent has the items from the start on. */
    private record Choice(Score score, int agent, int start) {}

    /** Returns each agent's items in the best allocation. */
    static List<int[]> best(Goal goal) {
        Items items = goal.items;
        int[] order = items.graph.pathOrder().orElseThrow();
        int fewest = items.problem.dividesVertices() ? 0 : 1;
        Choice[][] best = new Choice[1 << goal.agentCount()][];
        best[0] = new Choice[order.length + 1];
        best[0][0] = new Choice(Score.of(goal.objective), -1, 0);
        for (int set = 0; set < best.length; set++) {
            for (int agent = 0; best[set] != null && agent < goal.agentCount(); agent++) {
                if (goal.isNext(agent, set)) {
                    int next = set | 1 << agent;
                    best[next] = best[next] == null ? new Choice[order.length + 1] : best[next];
                    extend(goal, items.before(goal.valuationOf[agent], order), agent, fewest, best[set], best[next]);
                }
            }
        }
        int[][] held = new int[goal.agentCount()][];
        for (int set = best.length - 1, end = order.length; set != 0; ) {
            Choice choice = best[set][end];
            held[choice.agent()] = Arrays.copyOfRange(order, choice.start(), end);
            set ^= 1 << choice.agent();
            end = choice.start();
        }
        return List.of(held);
    }

    private static void extend(Goal goal, BigInteger[] before, int agent, int fewest, Choice[] from, Choice[] to) {
        Rational[] worthBefore = new Rational[before.length];
        Arrays.setAll(worthBefore, at -> Rational.of(before[at], before[before.length - 1]));
        for (int start = 0; start < from.length; start++) {
            Interruption.check();
            for (int end = start + fewest; from[start] != null && end < to.length; end++) {
                Rational gain = goal.gain(goal.valuationOf[agent], worthBefore[end].subtract(worthBefore[start]));
                Score score = from[start].score().with(gain);
                if (to[end] == null || score.compareTo(to[end].score()) > 0) {
                    to[end] = new Choice(score, agent, start);
                }
            }
        }
    }
}
