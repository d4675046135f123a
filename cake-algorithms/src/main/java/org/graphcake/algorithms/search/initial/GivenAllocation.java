package org.graphcake.algorithms.search.initial;

import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomOwners;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.Pieces;
import org.graphcake.model.Allocation;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/** Reads another algorithm's allocation as a partition of the atoms, and trusts nothing about it. */
public final class GivenAllocation {

    private GivenAllocation() {}

    /** Returns whether every agent has one share, of edges that exist, in a form the plan allows. */
    public static boolean isWellFormed(Problem problem, Allocation allocation) {
        int edgeCount = problem.graph().edgeCount();
        boolean[] served = new boolean[problem.agentCount()];
        for (Allocation.Entry entry : allocation.entries()) {
            Share share = entry.share();
            if (entry.agent() < 0 || entry.agent() >= served.length || served[entry.agent()]) {
                return false;
            }
            served[entry.agent()] = true;
            if ((share.isEmpty() && !problem.plan().options().isEmpty())
                    || (share.edgeCount() > 0 && share.edge(share.edgeCount() - 1) >= edgeCount)) {
                return false;
            }
            for (Segment segment : share.segments()) {
                if (segment.edge() >= edgeCount || problem.plan().wholeEdges()) {
                    return false;
                }
            }
        }
        return allocation.entries().size() == served.length;
    }

    /** Returns null unless every atom has one owner, and every share is connected, at its depot and true to its locks. */
    public static @Nullable Partition partition(
            Allocation allocation, Atoms atoms, Level level, Constraints constraints) {
        AtomOwners given = new AtomOwners(atoms, level.nodeCount);
        for (Allocation.Entry entry : allocation.entries()) {
            given.add(entry.agent(), entry.share());
        }
        int[] owner = given.owners();
        System.arraycopy(level.agents.withDepot, 0, owner, level.freeCount, level.agents.withDepot.length);
        return !given.overlaps() && isValid(level, owner, constraints) ? new Partition(level, owner) : null;
    }

    private static boolean isValid(Level level, int[] owner, Constraints constraints) {
        for (int node = 0; node < level.freeCount; node++) {
            if (owner[node] == Level.NOBODY || !constraints.allows(level, node, owner[node])) {
                return false;
            }
        }
        boolean[] hasPiece = new boolean[level.agents.size];
        for (int node : Pieces.find(level, owner).firstNode()) {
            if (hasPiece[owner[node]] && !level.agents.isFixed[owner[node]]) {
                return false;
            }
            hasPiece[owner[node]] = true;
        }
        return true;
    }
}
