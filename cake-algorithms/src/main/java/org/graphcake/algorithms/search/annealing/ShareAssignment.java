package org.graphcake.algorithms.search.annealing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.model.PlanOption;

/**
 * Hands the shares round so that the product of the agents' values is greatest. No cycle of envy is left then, and what
 * envy remains can be removed by resizing shares, as prices remove it in rent division.
 */
public final class ShareAssignment {
    /** The Hungarian method is cubic, and is skipped among more agents than this. */
    private static final int MOST_AGENTS = 300;

    private static final double NEXT_TO_NOTHING = 1e-9;

    /** Keeps an agent with her share unless a change is a real gain. */
    private static final double LOYALTY = 1e-7;

    /** A share past an agent's cap by this part of it is as bad for her as one worth next to nothing. */
    private static final double STEP_PAST_CAP = 1e-3;

    private ShareAssignment() {}

    /** Relabels the owners for less envy, among agents whom the constraints do not tie to a place. */
    public static void reassign(Level level, Constraints constraints, int[] owner) {
        AgentTable agents = level.agents;
        if (agents.valuationCount == 1) {
            if (agents.plan.options().contains(PlanOption.WEIGHTS)) {
                relabel(level, owner, byWeight(level, constraints, owner));
            }
            return;
        }
        double[] values = level.shareValues(owner);
        relabel(level, owner, heirs(agents, constraints, agent -> List.of(agents.scale[agent]), (agent, share) -> {
            double value = values[share * agents.valuationCount + agents.valuationOf[agent]];
            double pastCap = Math.max(0, value / constraints.mostValue(agent) - 1);
            return -agents.sign() * StrictMath.log(value + NEXT_TO_NOTHING)
                    - StrictMath.log(NEXT_TO_NOTHING) * pastCap / STEP_PAST_CAP;
        }));
    }

    /** Returns who should get each share so that least changes hands. Only agents who are alike in all else swap. */
    public static int[] closestToPrevious(Level level, Constraints constraints, int[] owner) {
        AgentTable agents = level.agents;
        Map<Long, Double> kept = new HashMap<>();
        for (int node = 0; node < level.previous.length && agents.size <= MOST_AGENTS; node++) {
            kept.merge((long) level.previous[node] * agents.size + owner[node], (double) level.mass[node], Double::sum);
        }
        return heirs(
                agents,
                constraints,
                agent -> List.of(agents.scale[agent], agents.valuationOf[agent], constraints.mostValue(agent)),
                (agent, share) -> -kept.getOrDefault((long) agent * agents.size + share, 0.0));
    }

    /** Gives each share to its heir. */
    public static void relabel(Level level, int[] owner, int[] heir) {
        for (int node = 0; node < level.freeCount; node++) {
            owner[node] = heir[owner[node]];
        }
    }

    /** Returns who gets each share in an assignment of least cost, in which only free agents of one kind swap. */
    private static int[] heirs(AgentTable agents, Constraints constraints, IntFunction<List<Number>> kind, Cost cost) {
        int[] heir = IntStream.range(0, agents.size).toArray();
        for (List<Integer> peers : free(agents, constraints).stream()
                .collect(Collectors.groupingBy(kind::apply))
                .values()) {
            if (peers.size() > MOST_AGENTS) {
                continue;
            }
            double[][] costs = new double[peers.size()][peers.size()];
            for (int row = 0; row < costs.length; row++) {
                for (int column = 0; column < costs.length; column++) {
                    costs[row][column] = cost.of(peers.get(row), peers.get(column)) - (row == column ? LOYALTY : 0);
                }
            }
            int[] taker = cheapest(costs);
            for (int at = 0; at < taker.length; at++) {
                heir[peers.get(at)] = peers.get(taker[at]);
            }
        }
        return heir;
    }

    private static List<Integer> free(AgentTable agents, Constraints constraints) {
        return IntStream.range(0, agents.size)
                .filter(agent -> !constraints.anchors(agent))
                .boxed()
                .toList();
    }

    /** With one valuation, the larger share belongs with the larger weight. That never raises the ratio. */
    private static int[] byWeight(Level level, Constraints constraints, int[] owner) {
        AgentTable agents = level.agents;
        double[] values = level.shareValues(owner);
        Comparator<Integer> byValue = Comparator.comparingDouble(agent -> values[agent]);
        Comparator<Integer> byWeight = Comparator.comparingDouble(agent -> -agents.scale[agent]);
        List<Integer> free = free(agents, constraints);
        List<Integer> shares =
                free.stream().sorted(byValue.thenComparing(byWeight)).toList();
        List<Integer> takers =
                free.stream().sorted(byWeight.thenComparing(byValue)).toList();
        int[] heir = IntStream.range(0, agents.size).toArray();
        for (int at = 0; at < shares.size(); at++) {
            heir[shares.get(at)] = takers.get(at);
        }
        return heir;
    }

    /** Returns each column's row in an assignment of least cost, by shortest augmenting paths. */
    static int[] cheapest(double[][] cost) {
        int size = cost.length;
        double[] rowPrice = new double[size];
        double[] columnPrice = new double[size + 1];
        int[] rowOf = new int[size + 1];
        int[] cameFrom = new int[size];
        Arrays.fill(rowOf, -1);
        for (int newRow = 0; newRow < size; newRow++) {
            double[] distance = new double[size];
            boolean[] done = new boolean[size + 1];
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            int column = size;
            rowOf[column] = newRow;
            while (rowOf[column] >= 0) {
                done[column] = true;
                int row = rowOf[column];
                int nearest = -1;
                for (int next = 0; next < size; next++) {
                    double through = cost[row][next] - rowPrice[row] - columnPrice[next];
                    if (!done[next] && through < distance[next]) {
                        distance[next] = through;
                        cameFrom[next] = column;
                    }
                    if (!done[next] && (nearest < 0 || distance[next] < distance[nearest])) {
                        nearest = next;
                    }
                }
                double step = distance[nearest];
                for (int each = 0; each <= size; each++) {
                    if (done[each]) {
                        rowPrice[rowOf[each]] += step;
                        columnPrice[each] -= step;
                    } else {
                        distance[each] -= step;
                    }
                }
                column = nearest;
            }
            for (; column != size; column = cameFrom[column]) {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }
        return Arrays.copyOf(rowOf, size);
    }

    private interface Cost {
        double of(int agent, int share);
    }
}
