package org.graphcake.algorithms.search.trees;

import java.util.Arrays;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.DisjointSets;
import org.graphcake.algorithms.search.hypergraph.Incidence;

/** The tree of a network's bridges, in which each part without any is one fluid node. It divides at least as well. */
final class FluidTree {
    private FluidTree() {}

    /** Values are in mean shares. */
    static ValuedTree of(AtomFacts facts) {
        Incidence pins = facts.level.pinsOf;
        int nets = facts.level.netCount();
        int[] order = new int[nets];
        int[] place = new int[nets];
        int[] parent = new int[nets];
        int[] entry = new int[nets];
        Arrays.fill(place, 1, nets, ValuedTree.NONE);
        entry[0] = ValuedTree.NONE;
        int count = 1;
        // Nets go by their place in a breadth-first walk, so a block's root is its top.
        DisjointSets blocks = new DisjointSets(nets);
        for (int at = 0; at < count; at++) {
            int net = order[at];
            for (int pin = pins.start[net]; pin < pins.start[net + 1]; pin++) {
                int atom = pins.items[pin];
                int next = facts.lowerNet(atom) + facts.upperNet(atom) - net;
                if (place[next] == ValuedTree.NONE) {
                    parent[count] = at;
                    entry[count] = atom;
                    place[next] = count;
                    order[count++] = next;
                } else if (atom != entry[at]) {
                    joinCycle(blocks, parent, at, place[next]);
                }
            }
        }
        double scale = facts.level.agents.size;
        ValuedTree tree = new ValuedTree(count);
        int[] nodeOf = new int[count];
        for (int at = 1; at < count; at++) {
            nodeOf[at] = blocks.root(at) == at
                    ? tree.add(nodeOf[parent[at]], scale * facts.value(entry[at]))
                    : nodeOf[blocks.root(at)];
        }
        for (int atom = 0; atom < facts.atoms.count(); atom++) {
            int node = nodeOf[place[facts.lowerNet(atom)]];
            if (node == nodeOf[place[facts.upperNet(atom)]]) {
                tree.total[node] += scale * facts.value(atom);
                tree.isFluid[node] = true;
            }
        }
        for (int at = 0; at < count; at++) {
            tree.isFluid[nodeOf[at]] |= pins.size(order[at]) > TreeProgram.MOST_BRANCHES + (at == 0 ? 0 : 1);
        }
        tree.sum();
        return tree;
    }

    private static void joinCycle(DisjointSets blocks, int[] parent, int first, int second) {
        while (blocks.root(first) != blocks.root(second)) {
            int deeper = Math.max(blocks.root(first), blocks.root(second));
            blocks.join(deeper, parent[deeper]);
        }
    }
}
