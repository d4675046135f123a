package org.graphcake.algorithms.optimal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graphcake.algorithms.exact.CellValues;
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

        boolean isDone();
    }

    private final CellValues values;
    private final Skeleton skeleton;
    private final Plan plan;
    private final int agentCount;
    private final int[] order;
    private final long[] ends;

    /** For each edge, the agents whom the locks let hold part of it. */
    private final int[] permitted;

    /** For each agent, the one before her who is interchangeable with her, as a set. */
    private final int[] twin;

    private final int[][] holders;
    private final int[] holdersOf;
    private final int[] candidates;

    /** The vertices that each share touches, or must. */
    private final long[] touched;

    private final int[] sequence;
    private int served;
    private int inside;
    private int cuts;
    private int border;
    private boolean hasLonger;

    ConnectedPatterns(CellValues values, Skeleton skeleton, IntToDoubleFunction importance) {

        this.values = values;
        this.skeleton = skeleton;
        plan = values.problem().plan();
        agentCount = values.agentCount();
        ends = new long[values.lineCount()];
        Arrays.setAll(ends, edge -> 1L << skeleton.from(edge) | 1L << skeleton.to(edge));
        order = order(importance);
        holders = new int[ends.length][];
        holdersOf = new int[ends.length];
        candidates = new int[ends.length];
        sequence = new int[(agentCount + 1) * ends.length];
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
            int holder = skeleton.holder(edge);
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
        int[] edges = new int[ends.length];
        boolean[] listed = new boolean[ends.length];
        long reached = 0;
        for (int at = 0; at < edges.length; at++) {
            int best = -1;
            for (int edge = 0; edge < ends.length; edge++) {
                if (!listed[edge]
                        && (at == 0 || (ends[edge] & reached) != 0)
                        && (best < 0 || importance.applyAsDouble(edge) > importance.applyAsDouble(best))) {
                    best = edge;
                }
            }
            edges[at] = best;
            listed[best] = true;
            reached |= ends[best];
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
            int edge = order[depth];
            int allowed = candidates[edge];
            for (int agent = 0; agent < agentCount; agent++) {
                if (mayJoin(agent, allowed)) {
                    int before = served;
                    served |= 1 << agent;
                    sequence[depth * (agentCount + 1)] = agent;
                    continueEdge(depth, 1, allowed, visitor);
                    served = before;
                }
            }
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

    private boolean mayJoin(int agent, int allowed) {
        return ((allowed & ~inside) >> agent & 1) != 0 && (twin[agent] & ~served) == 0;
    }

    /** Has the edge's first holders in the sequence, and tries each last holder, and each further one inside. */
    private void continueEdge(int depth, int length, int allowed, Visitor visitor) {
        int start = depth * (agentCount + 1);
        if (length == 1) {
            hold(depth, 1, visitor);
        }
        // Within one cell, or with one valuation, the order of those inside makes no difference.
        int firstInside = length > 1
                        && (values.valuationCount() == 1
                                || values.line(order[depth]).cellCount() == 1)
                ? sequence[start + length - 1]
                : 0;
        for (int agent = 0; agent < agentCount && !plan.wholeEdges(); agent++) {
            if (agent == sequence[start + length - 1] || !mayJoin(agent, allowed)) {
                continue;
            }
            int before = served;
            served |= 1 << agent;
            sequence[start + length] = agent;
            hold(depth, length + 1, visitor);
            if (served != before && touched[agent] == 0 && agent >= firstInside) {
                inside |= 1 << agent;
                continueEdge(depth, length + 1, allowed, visitor);
                inside ^= 1 << agent;
            }
            served = before;
        }
    }

    private void hold(int depth, int length, Visitor visitor) {
        int edge = order[depth];
        int start = depth * (agentCount + 1);
        holders[edge] = Arrays.copyOfRange(sequence, start, start + length);
        holdersOf[edge] = 0;
        for (int agent : holders[edge]) {
            holdersOf[edge] |= 1 << agent;
        }
        int first = sequence[start];
        int last = sequence[start + length - 1];
        long firstTouched = touched[first];
        long lastTouched = touched[last];
        touched[first] |= 1L << skeleton.from(edge);
        touched[last] |= 1L << skeleton.to(edge);
        cuts += length - 1;
        extend(depth + 1, visitor);
        cuts -= length - 1;
        touched[last] = lastTouched;
        touched[first] = firstTouched;
    }

    /** Finds who can reach each edge that is still open, and returns whether every share can still be connected. */
    private boolean findCandidates(int depth) {
        for (int at = 0; at < order.length; at++) {
            candidates[order[at]] = at < depth ? holdersOf[order[at]] : 0;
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
                        && (at >= depth ? (permitted[edge] >> agent & 1) != 0 : holdersOf[edge] == 1 << agent)) {
                    reach |= ends[edge];
                }
            }
        }
        return reach;
    }
}
