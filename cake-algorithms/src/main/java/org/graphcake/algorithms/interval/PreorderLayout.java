package org.graphcake.algorithms.interval;

import java.util.BitSet;
import org.graphcake.algorithms.tree.RootedTree;
import org.graphcake.model.Graph;
import org.graphcake.query.End;

/**
 * Lays out a rooted tree in preorder. A stretch that starts in some arc is one piece until that arc's branch ends, and
 * gains at most one piece for each arc on the way up that has a later sibling. So the branch in which a stretch can
 * jump most often goes last among its siblings.
 */
final class PreorderLayout {
    private static final int ROOT = -1;

    private final Graph graph;
    private final RootedTree tree;

    /** For each arc, the most jumps that a stretch can make among the branches below it. At most log₂ m. */
    private final byte[] jumps;

    PreorderLayout(Graph graph, int root) {
        this.graph = graph;
        this.tree = RootedTree.of(graph, root);
        this.jumps = new byte[tree.size()];
    }

    PathLayout layout() {
        for (int arc = tree.size() - 1; arc >= 0; arc--) {
            jumps[arc] = (byte) jumpsBelow(arc);
        }
        int[] places = new int[tree.size()];
        int[] edges = new int[tree.size()];
        BitSet reversed = new BitSet(tree.size());
        placeChildren(ROOT, 0, places);
        for (int arc = 0; arc < tree.size(); arc++) {
            edges[places[arc]] = tree.wholeEdge(arc);
            if (tree.top(arc) == End.TO) {
                reversed.set(places[arc]);
            }
            placeChildren(arc, places[arc] + 1, places);
        }
        return new PathLayout(graph, edges, reversed, jumpsBelow(ROOT) + 1);
    }

    private int jumpsBelow(int arc) {
        int last = lastChild(arc);
        int most = 0;
        for (int child = arc + 1; child < end(arc); child = tree.end(child)) {
            most = Math.max(most, child == last ? jumps[child] : jumps[child] + 1);
        }
        return most;
    }

    private void placeChildren(int arc, int firstPlace, int[] places) {
        int last = lastChild(arc);
        int place = firstPlace;
        for (int child = arc + 1; child < end(arc); child = tree.end(child)) {
            if (child != last) {
                places[child] = place;
                place += tree.end(child) - child;
            }
        }
        if (last < end(arc)) {
            places[last] = place;
        }
    }

    private int lastChild(int arc) {
        int last = arc + 1;
        for (int child = last; child < end(arc); child = tree.end(child)) {
            last = jumps[child] >= jumps[last] ? child : last;
        }
        return last;
    }

    private int end(int arc) {
        return arc == ROOT ? tree.size() : tree.end(arc);
    }
}
