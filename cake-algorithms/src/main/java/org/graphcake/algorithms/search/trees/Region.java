package org.graphcake.algorithms.search.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.levelling.CutPartition;

/**
 * A few neighbouring shares, as a random tree that holds all of them: an atom that would close a cycle hangs from one end.
 * The tree grows by Prim's method. The first few shares that it meets are taken as one. Each later share is spanned before
 * the next is entered, so it stays connected in the tree, and can be kept if that suits.
 */
final class Region {
    /** A cut this near to the end of an atom, as a part of a share, is put at the end. */
    private static final double NEGLIGIBLE = 1e-12;

    final List<Integer> members = new ArrayList<>();

    /** How many ends of atoms it has looked at. */
    long ends;

    private final CutPartition shares;
    private final AtomFacts facts;
    private final SeededRandom random;
    private final int merged;
    private final IntPredicate admits;
    private final int most;

    private final BitSet isMember = new BitSet();

    /** The members that the tree is spanning at present, and their nets that it has reached. */
    private final BitSet spanning = new BitSet();

    private final BitSet reached = new BitSet();

    /** The atoms that need no further link. */
    private final BitSet offered = new BitSet();

    /** The ways on within the members that are being spanned, least key first, and those to other shares. */
    private final Queue<Link> within = new PriorityQueue<>((one, other) -> Double.compare(one.key, other.key));

    private final List<Link> between = new ArrayList<>();

    /** The edge above each node of the tree but the root. */
    private final List<Edge> edges = new ArrayList<>();

    /**
     * Starts with no members.
     *
     * @param most how many may join
     * @param merged how many are taken as one
     * @param admits is asked before a share joins. Once it refuses one, it must always do so.
     */
    Region(CutPartition shares, int most, int merged, IntPredicate admits, SeededRandom random) {
        this.shares = shares;
        this.most = most;
        this.merged = merged;
        this.admits = admits;
        this.random = random;
        facts = shares.facts;
    }

    /** Adds the share if it is no member yet and may join. Returns whether it did. */
    boolean join(int share) {
        if (isMember.get(share) || members.size() == most || !admits.test(share)) {
            return false;
        }
        if (members.size() >= merged) {
            spanning.clear();
            reached.clear();
        }
        members.add(share);
        isMember.set(share);
        spanning.set(share);
        return true;
    }

    /** Returns the tree that grows from a net of the first member. Values and sizes are in that member's due. */
    ValuedTree span(int root) {
        visit(0, root);
        while (!within.isEmpty() || !between.isEmpty()) {
            Link link = within.isEmpty() ? between.remove(random.below(between.size())) : within.remove();
            if (!link.isTouch) {
                follow(link);
            } else if (join(shares.holderAt(link.atom, link.net))) {
                visit(link.node, link.net);
            }
        }
        ValuedTree tree = new ValuedTree(edges.size() + 1);
        for (Edge edge : edges) {
            tree.add(edge.parent, (edge.isPart ? shares.heldAt(edge.atom, edge.net) : facts.value(edge.atom)) / unit());
        }
        tree.sum();
        return tree;
    }

    private void follow(Link link) {
        int beyond = shares.netBeyond(link.atom, link.net);
        int holder = shares.holderAt(link.atom, beyond);
        boolean isNew = join(holder) || (spanning.get(holder) && !reached.get(beyond));
        boolean isPart = !isNew && shares.partition.owner[link.atom] == shares.size;
        edges.add(new Edge(link.node, link.atom, link.net, beyond, isPart));
        if (isNew) {
            offered.set(link.atom);
            visit(edges.size(), beyond);
        }
    }

    /** Offers the atoms that are being spanned at a net, and the other shares that touch it. */
    private void visit(int node, int net) {
        reached.set(net);
        Incidence pins = facts.level.pinsOf;
        ends += pins.size(net);
        for (int pin = pins.start[net]; pin < pins.start[net + 1]; pin++) {
            int atom = pins.items[pin];
            int near = shares.holderAt(atom, net);
            if (!isSpanned(near)) {
                between.add(new Link(node, atom, net, true, 0));
            } else if (!offered.get(atom)) {
                int far = shares.holderAt(atom, shares.netBeyond(atom, net));
                offered.set(atom, near == far);
                (isSpanned(far) ? within : between).add(new Link(node, atom, net, false, random.fraction()));
            }
        }
    }

    private boolean isSpanned(int share) {
        return spanning.get(share) || (members.size() < merged && join(share));
    }

    private long key(int net, int share) {
        return (long) net * shares.size + share;
    }

    private double unit() {
        return shares.due[members.get(0)];
    }

    /** Returns the size that each member's share should have. */
    double[] sizes() {
        return members.stream().mapToDouble(share -> shares.due[share] / unit()).toArray();
    }

    /**
     * Hands a division of the tree to the members, and adds to their lists of atoms. It changes nothing and returns false if
     * a share would meet a cut point without a whole atom there.
     */
    boolean redivide(ValuedTree tree, TreeShares found, IntList[] atomsOf) {
        int[] heir = heirs(tree, found);
        Map<Integer, Holders> wanted = new LinkedHashMap<>();
        for (int node = 1; node < tree.size; node++) {
            Edge edge = edges.get(node - 1);
            int upper = heir[found.upper[node]];
            int lower = heir[found.lower[node]];
            double above = tree.edge[node] - found.heldBelow[node];
            if (edge.isPart && upper != lower) {
                return false;
            } else if (edge.isPart) {
                Holders otherPart = wanted.get(edge.atom);
                lower = otherPart == null ? shares.holderAt(edge.atom, edge.beyond) : otherPart.upper;
            } else if (found.heldBelow[node] <= NEGLIGIBLE) {
                lower = upper;
            } else if (above <= NEGLIGIBLE) {
                upper = lower;
            }
            wanted.put(edge.atom, new Holders(edge, upper, lower, above));
        }
        if (!everyCutIsAnchored(wanted.values())) {
            return false;
        }
        for (Holders each : wanted.values()) {
            if (each.upper == each.lower && shares.partition.owner[each.edge.atom] != each.upper) {
                atomsOf[each.upper].add(each.edge.atom);
            }
            shares.assign(each.edge.atom, each.edge.net, each.upper, each.lower, each.heldAbove * unit());
        }
        return true;
    }

    private boolean everyCutIsAnchored(Collection<Holders> wanted) {
        Set<Long> atCuts = new HashSet<>();
        Set<Long> atWholeAtoms = new HashSet<>();
        for (Holders each : wanted) {
            Set<Long> places = each.upper == each.lower ? atWholeAtoms : atCuts;
            places.add(key(each.edge.net, each.upper));
            if (isMember.get(each.lower)) {
                places.add(key(each.edge.beyond, each.lower));
            }
        }
        return atWholeAtoms.containsAll(atCuts);
    }

    /** Pairs new shares with members of their size, greedily, by the value that they have in common. */
    private int[] heirs(ValuedTree tree, TreeShares found) {
        Map<List<Integer>, Double> common = new LinkedHashMap<>();
        for (int node = 1; node < tree.size; node++) {
            Edge edge = edges.get(node - 1);
            common.merge(
                    List.of(found.upper[node], shares.holderAt(edge.atom, edge.net)), tree.edge[node], Double::sum);
        }
        List<List<Integer>> pairs = new ArrayList<>(common.keySet());
        pairs.sort(Comparator.comparingDouble(pair -> -common.getOrDefault(pair, 0.0)));
        int[] heir = new int[members.size()];
        Arrays.fill(heir, ValuedTree.NONE);
        Set<Integer> waiting = new LinkedHashSet<>(members);
        for (List<Integer> pair : pairs) {
            int share = pair.get(0);
            if (heir[share] == ValuedTree.NONE
                    && shares.due[pair.get(1)] / unit() == found.sizes[share]
                    && waiting.remove(pair.get(1))) {
                heir[share] = pair.get(1);
            }
        }
        for (int share = 0; share < heir.length; share++) {
            double size = found.sizes[share];
            if (heir[share] == ValuedTree.NONE) {
                heir[share] = waiting.stream()
                        .filter(member -> shares.due[member] / unit() == size)
                        .findFirst()
                        .orElseThrow();
                waiting.remove(heir[share]);
            }
        }
        return heir;
    }

    /**
     * A way on from a node of the tree, at one of its nets.
     *
     * @param isTouch whether it leads to the atom's holder at that net, and not along the atom
     */
    private record Link(int node, int atom, int net, boolean isTouch, double key) {}

    /** An atom from one net to the other, or only the part of a cut atom that lies at the first. */
    private record Edge(int parent, int atom, int net, int beyond, boolean isPart) {}

    /** Who is to hold the two ends of an atom, and how much of it the one at the upper end. */
    private record Holders(Edge edge, int upper, int lower, double heldAbove) {}
}
