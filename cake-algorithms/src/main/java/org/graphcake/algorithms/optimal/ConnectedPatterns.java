package org.graphcake.algorithms.optimal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.model.Interruption;
import org.graphcake.model.Plan;

/**
 * Lists who can hold each edge of a {@link Skeleton} so that every share is connected and holds its depot and locks,
 * shortest border first. An edge has
 * one holder, or one at each end and between them any agents who hold nothing else. Of patterns that differ by swapping
 * interchangeable agents, only one is listed. Sets of agents and of vertices are bit sets.
 */
final class ConnectedPatterns {
    /** What is done with the patterns. */
    interface Visitor {
        /** Returns whether to go on, given the agents who may still get part of each edge. */
        boolean admits(int[] candidates);

        void visit(int[][] holders);

        default boolean isDone() {
            return false;
        }
    }

    private final CellValues values;
    private final List<Skeleton.Chain> chains;
    private final Plan plan;
    private final int agentCount;
    private final int[] order;
    private final long[] ends;

    /** For each edge, the agents whom the locks let hold part of it. */
    private final int[] permitted;

    /** For each agent, the one before her who is interchangeable with her, as a set. */
    private final int[] twin;

    private final int[][] holders;

    /** For each edge, those who hold it; or if it is still open, those who can reach it. */
    private final int[] candidates;

    /** The vertices that each share touches, or must. */
    private final long[] touched;

    private int served;
    private int inside;
    private int cuts;
    private int border;
    private boolean hasLonger;

    ConnectedPatterns(CellValues values, Skeleton skeleton, IntToDoubleFunction importance) {
        this.values = values;
        chains = skeleton.chains;
        plan = values.problem.plan();
        agentCount = values.agentCount();
        ends = new long[values.lineCount()];
        Arrays.setAll(
                ends,
                edge -> 1L << chains.get(edge).from() | 1L << chains.get(edge).to());
        order = order(importance);
        holders = new int[ends.length][];

        candidates = new int[ends.length];

        touched = new long[agentCount];
        twin = new int[agentCount];
        int unfixed = 0;
        for (int agent = 0; agent < agentCount; agent++) {
            touched[agent] = plan.depot(agent).isPresent()
                    ? skeleton.junctionSet(plan.depot(agent).getAsInt())
                    : 0;
            unfixed |= plan.isFixed(agent) ? 0 : 1 << agent;
            for (int other = 0; other < agent; other++) {
                twin[agent] = areInterchangeable(agent, other) ? 1 << other : twin[agent];
            }
        }
        permitted = new int[ends.length];
        for (int edge = 0; edge < ends.length; edge++) {
            int holder = chains.get(edge).holder();
            permitted[edge] = holder == Skeleton.NONE ? unfixed : 1 << holder;
            if (holder != Skeleton.NONE) {
                touched[holder] |= ends[edge];
            }
        }
    }

    private boolean areInterchangeable(int agent, int other) {
        return values.valuationOf(other) == values.valuationOf(agent)
                && values.weight(other).equals(values.weight(agent))
                && values.cap(other).equals(values.cap(agent))
                && plan.depot(other).equals(plan.depot(agent))
                && plan.locked(other).equals(plan.locked(agent));
    }

    /** Valuable edges come first, so that bounds bite early, and each touches an earlier one, so that connectivity does. */
    private int[] order(IntToDoubleFunction importance) {
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, ends.length).boxed().toList());
        open.sort(Comparator.comparingDouble(edge -> -importance.applyAsDouble(edge)));
        int[] edges = new int[ends.length];
        long reached = ends[open.get(0)];
        for (int at = 0; at < edges.length; at++) {
            long near = reached;
            edges[at] = open.remove(Iterables.indexOf(open, edge -> (ends[edge] & near) != 0));
            reached |= ends[edges[at]];
        }
        return edges;
    }

    void list(Visitor visitor) {
        hasLonger = true;
        for (border = agentCount - 1; hasLonger && !visitor.isDone(); border++) {
            hasLonger = false;
            extend(0, visitor);
        }
    }

    private void extend(int depth, Visitor visitor) {
        Interruption.check();
        int least = leastBorder();
        if ((least > border && hasLonger) || visitor.isDone() || !findCandidates(depth)) {
            return;
        }
        if ((depth == order.length && least < border) || !visitor.admits(candidates)) {
            return;
        }
        if (least > border) {
            hasLonger = true;
        } else if (depth == order.length) {
            visitor.visit(holders);
        } else {
            continueEdge(depth, new int[0], candidates[order[depth]], visitor);
        }
    }

    /** Each agent who has nothing yet will add a point to the border, except the very first. */
    private int leastBorder() {
        long any = 0;
        int least = cuts;
        for (int agent = 0; agent < agentCount; agent++) {
            any |= touched[agent];
            least += Long.bitCount(touched[agent]) + (touched[agent] == 0 && (served >> agent & 1) == 0 ? 1 : 0);
        }
        return least - Math.max(1, Long.bitCount(any));
    }

    /** Has the edge's first holders, and tries each agent as the last, and then as one more before the last. */
    private void continueEdge(int depth, int[] first, int allowed, Visitor visitor) {
        int previous = first.length == 0 ? -1 : first[first.length - 1];
        // Within one cell, or with one valuation, the order of those inside makes no difference.
        boolean isOrdered = first.length > 1
                && (values.valuationCount() == 1 || values.line(order[depth]).cellCount() == 1);
        for (int agent = 0; agent < agentCount; agent++) {
            if (agent == previous || ((allowed & ~inside) >> agent & 1) == 0 || (twin[agent] & ~served) != 0) {
                continue;
            }
            int before = served;
            served |= 1 << agent;
            int[] longer = Arrays.copyOf(first, first.length + 1);
            longer[first.length] = agent;
            hold(depth, longer, visitor);
            if (first.length == 0 && !plan.wholeEdges()) {
                continueEdge(depth, longer, allowed, visitor);
            } else if (first.length > 0
                    && served != before
                    && touched[agent] == 0
                    && (!isOrdered || agent > previous)) {
                inside |= 1 << agent;
                continueEdge(depth, longer, allowed, visitor);
                inside ^= 1 << agent;
            }
            served = before;
        }
    }

    private void hold(int depth, int[] agents, Visitor visitor) {
        int edge = order[depth];
        holders[edge] = agents;
        candidates[edge] = 0;
        for (int agent : agents) {
            candidates[edge] |= 1 << agent;
        }
        long[] before = touched.clone();
        touched[agents[0]] |= 1L << chains.get(edge).from();
        touched[agents[agents.length - 1]] |= 1L << chains.get(edge).to();
        cuts += agents.length - 1;
        extend(depth + 1, visitor);
        cuts -= agents.length - 1;
        System.arraycopy(before, 0, touched, 0, agentCount);
    }

    /** Finds who can reach each edge that is still open, and returns whether every share can still be connected. */
    private boolean findCandidates(int depth) {
        for (int at = depth; at < order.length; at++) {
            candidates[order[at]] = 0;
        }
        int able = served;
        for (int agent = 0; agent < agentCount; agent++) {
            long reach = (inside >> agent & 1) != 0
                    ? 0
                    : touched[agent] == 0 || plan.isFixed(agent) ? -1 : reach(agent, depth);
            if ((touched[agent] & ~reach) != 0) {
                return false;
            }

            for (int at = depth; at < order.length; at++) {
                if ((ends[order[at]] & reach) != 0 && (permitted[order[at]] >> agent & 1) != 0) {
                    candidates[order[at]] |= 1 << agent;
                    able |= 1 << agent;
                }
            }
        }
        return Integer.bitCount(able) == agentCount;
    }

    private long reach(int agent, int depth) {
        long reach = Long.lowestOneBit(touched[agent]);
        long before = 0;
        while (reach != before) {
            before = reach;
            for (int at = 0; at < order.length; at++) {
                int edge = order[at];
                if ((ends[edge] & reach) != 0
                        && (at >= depth ? (permitted[edge] >> agent & 1) != 0 : candidates[edge] == 1 << agent)) {
                    reach |= ends[edge];
                }
            }
        }
        return reach;
    }
}
