package org.graphcake.algorithms.identical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.graphcake.algorithms.tree.RootedTree;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * The cake as a binary tree of O(n) nodes, children before parents. A leaf is a connected lump worth about 1/(3n) at most.
 * Every node has a top point. An inner node joins two nodes at their common top, or lays a lump from one node's top up to
 * its own. So what is left under a node, after whole nodes are taken away, is connected and holds its top.
 */
final class LumpTree<N> {
    static final int NONE = -1;

    private final Oracle<N> oracle;
    private final Arithmetic<N> math;
    private final EdgeValues<N> edgeValues;
    private final N limit;
    private final double roughLimit;

    /** Links the edges of each lump in the making. */
    private final int[] nextEdge;

    private final List<Node> nodes = new ArrayList<>();

    LumpTree(Graph graph, int agentCount, Oracle<N> oracle) {
        this.oracle = oracle;
        math = oracle.arithmetic();
        edgeValues = oracle.evalEdges(0, graph.edgeCount());
        // The proof needs 1/(2n). The difference lets doubles decide what goes into a lump.
        limit = math.of(1, 3L * agentCount);
        roughLimit = math.toDouble(limit);
        nextEdge = new int[graph.edgeCount()];
        RootedTree tree = RootedTree.of(graph, graph.from(0));
        Deque<Branch> finished = new ArrayDeque<>();
        for (int arc = tree.size() - 1; arc >= 0; arc--) {
            Interruption.check();
            Branch branch = gather(finished, tree.end(arc));
            branch.arc = arc;
            extend(branch, tree.wholeEdge(arc), tree.top(arc));
            finished.push(branch);
        }
        close(gather(finished, tree.size()));
    }

    /** Returns the nodes. The last is the root. */
    List<Node> nodes() {
        return nodes;
    }

    /** Joins the finished branches that start before an arc. */
    private Branch gather(Deque<Branch> finished, int end) {
        Branch all = new Branch();
        while (!finished.isEmpty() && finished.element().arc < end) {
            join(all, finished.pop());
        }
        return all;
    }

    private void join(Branch branch, Branch other) {
        if (branch.node != NONE && other.node != NONE) {
            close(branch);
            close(other);
        } else if (branch.worth + other.worth > roughLimit) {
            // A lump that leads down to a node must join it before anything else can.
            boolean own = branch.node != NONE || (other.node == NONE && branch.worth > other.worth);
            close(own ? branch : other);
        }
        branch.node = unite(branch.node, other.node);
        if (other.edgeCount > 0) {
            append(branch, other.firstEdge, other.lastEdge, other.edgeCount, other.worth);
        }
    }

    private void extend(Branch branch, int edge, End top) {
        double worth = edgeValues.approximate(edge);
        if (branch.worth + worth > roughLimit) {
            close(branch);
        }
        if (worth <= roughLimit) {
            append(branch, edge, edge, 1, worth);
            return;
        }
        Segment whole = Segment.whole(edge);
        Rational reached = top.opposite().of(whole);
        N passed = limit;
        while (!reached.equals(top.of(whole))) {
            Rational next = oracle.cut(0, whole, top.opposite(), passed).orElse(top.of(whole));
            if (top.opposite().reachesFirst(reached, next)) {
                Segment part = Segment.between(edge, reached, next);
                addLump(branch, Share.builder().add(part).build(), oracle.eval(0, part));
                reached = next;
            }
            passed = math.add(passed, limit);
        }
    }

    private void append(Branch branch, int first, int last, int count, double worth) {
        if (branch.edgeCount == 0) {
            branch.firstEdge = first;
        } else {
            nextEdge[branch.lastEdge] = first;
        }
        branch.lastEdge = last;
        branch.edgeCount += count;
        branch.worth += worth;
    }

    /** Turns a branch's loose edges into a lump. */
    private void close(Branch branch) {
        if (branch.edgeCount > 0) {
            int[] edges = new int[branch.edgeCount];
            Arrays.setAll(edges, at -> at == 0 ? branch.firstEdge : nextEdge[edges[at - 1]]);
            addLump(branch, Share.ofEdges(edges), edgeValues.sum(edges, 0, edges.length));
            branch.edgeCount = 0;
            branch.worth = 0;
        }
    }

    private void addLump(Branch branch, Share lump, N value) {
        nodes.add(new Node(NONE, NONE, lump, math.toRational(value)));
        branch.node = unite(branch.node, nodes.size() - 1);
    }

    private int unite(int first, int second) {
        if (first == NONE || second == NONE) {
            return Math.max(first, second);
        }
        nodes.add(new Node(first, second, null, Rational.ZERO));
        return nodes.size() - 1;
    }

    /** A lump with its value, or two children. */
    record Node(int first, int second, @Nullable Share lump, Rational value) {}

    /** All below a point: perhaps a node, and loose edges that connect the node's top to that point. */
    private static final class Branch {
        private int arc;
        private int node = NONE;
        private int firstEdge;
        private int lastEdge;
        private int edgeCount;
        private double worth;
    }
}
