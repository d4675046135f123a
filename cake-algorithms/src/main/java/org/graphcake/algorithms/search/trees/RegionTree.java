package org.graphcake.algorithms.search.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.DisjointSets;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.trees.Region.Holders;
import org.graphcake.algorithms.search.trees.Region.Stretch;

/**
 * A random tree that holds all of a region: an atom that would close a cycle hangs from one end. The first few members
 * are taken as one. Each other member stays connected in the tree, so that it can keep its share if that suits.
 */
final class RegionTree {
    private static final int NONE = ValuedTree.NONE;

    final ValuedTree tree;
    private final Region region;

    /** Ports that are one vertex of the tree, and ports that are connected in it. */
    private final DisjointSets vertices;

    private final DisjointSets connected;
    private final boolean[] isInTree;

    /** For each stretch, the node whose edge has its lower end, and the one that has its upper end. */
    private final int[] lowerNode;

    private final int[] upperNode;
    private final boolean[] hangsFromLowerEnd;

    RegionTree(Region region, int merged, SeededRandom random) {
        this.region = region;
        int count = region.stretches.size();
        int ports = region.memberAt.size();
        vertices = new DisjointSets(ports);
        connected = new DisjointSets(ports);
        isInTree = new boolean[count];
        lowerNode = new int[count];
        upperNode = new int[count];
        hangsFromLowerEnd = new boolean[count];
        tree = new ValuedTree(2 * count + 1);
        span(merged, random);
        int[] nodeOf = walk();
        for (int at = 0; at < count; at++) {
            if (!isInTree[at]) {
                hang(at, nodeOf, random);
            }
        }
        tree.sum();
    }

    /** Kruskal's method, first within shares and then between them. A link below 0 is a port and the one before it. */
    private void span(int merged, SeededRandom random) {
        IntList within = new IntList();
        IntList between = new IntList();
        for (int port = 0; port < region.memberAt.size(); port++) {
            if (region.earlierPort.get(port) != Region.OUTSIDE) {
                if (region.memberAt.get(port) < merged) {
                    link(~port);
                } else {
                    between.insertAtRandom(~port, random);
                }
            }
        }
        for (int at = 0; at < isInTree.length; at++) {
            Stretch stretch = region.stretches.get(at);
            if (stretch.lowerPort != Region.OUTSIDE && stretch.upperPort != Region.OUTSIDE) {
                int last = Math.max(region.memberAt.get(stretch.lowerPort), region.memberAt.get(stretch.upperPort));
                (stretch.isCut && last >= merged ? between : within).insertAtRandom(at, random);
            }
        }
        for (IntList links : List.of(within, between)) {
            for (int at = 0; at < links.size(); at++) {
                link(links.get(at));
            }
        }
    }

    private void link(int link) {
        if (link >= 0) {
            Stretch stretch = region.stretches.get(link);
            isInTree[link] = connected.join(stretch.lowerPort, stretch.upperPort);
        } else if (connected.join(~link, region.earlierPort.get(~link))) {
            vertices.join(~link, region.earlierPort.get(~link));
        }
    }

    /** Adds the tree's own edges from the first port outwards, and returns the node of each vertex. */
    private int[] walk() {
        int[] firstEnd = new int[region.memberAt.size()];
        int[] nextEnd = new int[2 * isInTree.length];
        Arrays.fill(firstEnd, NONE);
        for (int end = 0; end < nextEnd.length; end++) {
            if (isInTree[end / 2]) {
                nextEnd[end] = firstEnd[vertexAt(end)];
                firstEnd[vertexAt(end)] = end;
            }
        }
        int[] nodeOf = new int[firstEnd.length];
        int[] queue = new int[firstEnd.length];
        Arrays.fill(nodeOf, NONE);
        queue[0] = vertices.root(0);
        nodeOf[queue[0]] = 0;
        for (int node = 0; node < tree.size; node++) {
            for (int end = firstEnd[queue[node]]; end != NONE; end = nextEnd[end]) {
                int next = vertexAt(end ^ 1);
                if (nodeOf[next] == NONE) {
                    nodeOf[next] = tree.add(node, region.stretches.get(end / 2).value);
                    queue[nodeOf[next]] = next;
                    lowerNode[end / 2] = nodeOf[next];
                    hangsFromLowerEnd[end / 2] = end % 2 == 0;
                }
            }
        }
        return nodeOf;
    }

    private int vertexAt(int end) {
        Stretch stretch = region.stretches.get(end / 2);
        return vertices.root(end % 2 == 0 ? stretch.lowerPort : stretch.upperPort);
    }

    private void hang(int at, int[] nodeOf, SeededRandom random) {
        Stretch stretch = region.stretches.get(at);
        if (stretch.isCut) {
            lowerNode[at] =
                    stretch.lowerPort == Region.OUTSIDE ? NONE : tree.add(nodeOf[vertexAt(2 * at)], stretch.heldLower);
            upperNode[at] = stretch.upperPort == Region.OUTSIDE
                    ? NONE
                    : tree.add(nodeOf[vertexAt(2 * at + 1)], stretch.value - stretch.heldLower);
        } else {
            lowerNode[at] = tree.add(nodeOf[vertexAt(2 * at + random.below(2))], stretch.value);
            upperNode[at] = lowerNode[at];
        }
    }

    /** Reads a division of the tree as one of the region's stretches. */
    List<Holders> holders(TreeShares shares) {
        List<Holders> holders = new ArrayList<>();
        for (int at = 0; at < isInTree.length; at++) {
            int node = lowerNode[at];
            if (!isInTree[at]) {
                holders.add(new Holders(
                        node == NONE ? Region.OUTSIDE : shares.upper[node],
                        upperNode[at] == NONE ? Region.OUTSIDE : shares.upper[upperNode[at]],
                        region.stretches.get(at).heldLower));
            } else if (hangsFromLowerEnd[at]) {
                holders.add(
                        new Holders(shares.upper[node], shares.lower[node], tree.edge[node] - shares.heldBelow[node]));
            } else {
                holders.add(new Holders(shares.lower[node], shares.upper[node], shares.heldBelow[node]));
            }
        }
        return holders;
    }

    /** Returns whether the division cuts only edges of the tree's own, which are the only ones it can hand back. */
    boolean cutsNoHangingEdge(TreeShares shares) {
        for (int at = 0; at < isInTree.length; at++) {
            for (int node : new int[] {lowerNode[at], upperNode[at]}) {
                if (!isInTree[at] && node != NONE && shares.lower[node] != shares.upper[node]) {
                    return false;
                }
            }
        }
        return true;
    }
}
