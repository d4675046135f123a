package org.graphcake.verify.items;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Interruption;

/**
 * A connected graph with its cycles opened, on which one pass from the leaves counts the parts that a threshold allows.
 * The graph is given by the node at each edge end: 2e at position 0 of edge e, and 2e + 1 at position 1. Where a
 * depth-first search closes a cycle, that edge's far end becomes a leaf of its own.
 */
final class OpenedTree {
    /** Up to so many open parts at a vertex, every grouping of them is tried. */
    private static final int MOST_GROUPED = 14;

    private final WholeValues values;

    /** These are indexed by place in preorder. A leaf that opens a cycle has the node -1. */
    private final int[] node;

    private final int[] parent;

    /** The end, at the parent, of the edge that leads to a place. */
    private final int[] exit;

    /** The first place after the branch at a place, and what that branch is worth with the edge above it. */
    private final int[] after;

    private final BigInteger[] branch;
    private final List<int[]> cycle = new ArrayList<>();
    private long steps;
    private boolean exact = true;

    OpenedTree(int[] nodeAt, WholeValues values) {
        this.values = values;
        int size = nodeAt.length / 2 + 1;
        node = new int[size];
        parent = new int[size];
        exit = new int[size];
        steps = size;
        int[] firstEnd = new int[Arrays.stream(nodeAt).max().orElseThrow() + 1];
        int[] nextEnd = new int[nodeAt.length];
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < nodeAt.length; end++) {
            nextEnd[end] = firstEnd[nodeAt[end]];
            firstEnd[nodeAt[end]] = end;
        }
        BitSet walked = new BitSet();
        boolean[] reached = new boolean[firstEnd.length];
        reached[0] = true;
        for (int place = 0, count = 1; count < size; ) {
            int end = firstEnd[node[place]];
            if (end < 0) {
                place = parent[place];
                continue;
            }
            firstEnd[node[place]] = nextEnd[end];
            if (!walked.get(end / 2)) {
                walked.set(end / 2);
                int far = nodeAt[end ^ 1];
                parent[count] = place;
                exit[count] = end;
                node[count] = reached[far] ? -1 : far;
                if (reached[far] && cycle.isEmpty()) {
                    traceCycle(place, end, far);
                }
                place = reached[far] ? place : count;
                reached[far] = true;
                count++;
            }
        }
        after = IntStream.rangeClosed(1, size).toArray();
        branch = new BigInteger[size];
        Arrays.setAll(branch, this::ownWorth);
        for (int place = size - 1; place > 0; place--) {
            after[parent[place]] = Math.max(after[parent[place]], after[place]);
            branch[parent[place]] = branch[parent[place]].add(branch[place]);
        }
    }

    private BigInteger ownWorth(int place) {
        int item = values.onVertices ? node[place] : place == 0 ? -1 : exit[place] / 2;
        return item < 0 ? BigInteger.ZERO : values.item(item);
    }

    private void traceCycle(int bottom, int closingEnd, int top) {
        int onward = closingEnd;
        for (int place = bottom; node[place] != top; place = parent[place]) {
            cycle.add(new int[] {exit[place] ^ 1, onward});
            onward = exit[place];
        }
        cycle.add(new int[] {closingEnd ^ 1, onward});
    }

    /** Returns, for each node of one cycle that was opened, the cycle's two edge ends there. A tree has none. */
    List<int[]> cycle() {
        return cycle;
    }

    /** Returns whether every refusal of {@link #allows} so far is a proof. */
    boolean isExact() {
        return exact;
    }

    long steps() {
        return steps;
    }

    /** Returns whether the tree splits into n connected parts worth at least the threshold; with chores, at most. */
    boolean allows(BigInteger threshold) {
        Interruption.check();
        int[] heavy = IntStream.iterate(
                        0, place -> place < node.length, place -> isHeavy(place, threshold) ? place + 1 : after[place])
                .filter(place -> isHeavy(place, threshold))
                .toArray();
        steps += node.length;
        // A branch that is worth less than the threshold arrives whole.
        BigInteger[] arriving = branch.clone();
        long finished = 0;
        List<BigInteger> parts = new ArrayList<>();
        for (int at = heavy.length - 1; at >= 0; at--) {
            int place = heavy[at];
            parts.clear();
            for (int child = place + 1; child < after[place]; child = after[child]) {
                if (arriving[child].signum() > 0) {
                    parts.add(arriving[child]);
                }
            }
            State state = values.onVertices ? withVertex(place, parts, threshold) : grouped(parts, threshold);
            if (place > 0 && !values.onVertices) {
                BigInteger edge = ownWorth(place);
                state = values.isDivisible ? poured(state, edge, threshold) : added(state, edge, threshold);
            }
            finished += state.finished();
            arriving[place] = state.open();
        }
        return values.chores ? finished < values.partCount : finished >= values.partCount;
    }

    private boolean isHeavy(int place, BigInteger threshold) {
        return place == 0 || branch[place].compareTo(threshold) >= 0;
    }

    /** The parts that a subtree finishes, and the value that it passes up. One part outweighs any such value. */
    private record State(long finished, BigInteger open) {
        static final State NOTHING = new State(0, BigInteger.ZERO);
    }

    /** The vertex has one owner. For goods all the open parts join her; for chores the lightest do, while they fit. */
    private State withVertex(int place, List<BigInteger> parts, BigInteger threshold) {
        BigInteger open = ownWorth(place);
        if (!values.chores) {
            for (BigInteger part : parts) {
                open = open.add(part);
            }
            return added(State.NOTHING, open, threshold);
        }
        Collections.sort(parts);
        int joined = 0;
        while (joined < parts.size() && open.add(parts.get(joined)).compareTo(threshold) <= 0) {
            open = open.add(parts.get(joined++));
        }
        return new State(parts.size() - joined, open);
    }

    /** Several shares may pass through a vertex. The best grouping is that of the best order in which to add the parts. */
    private State grouped(List<BigInteger> parts, BigInteger threshold) {
        parts.sort(Comparator.reverseOrder());
        State inOrder = State.NOTHING;
        for (BigInteger part : parts) {
            inOrder = added(inOrder, part, threshold);
        }
        if (parts.size() <= 2 || inOrder.finished() == 0 || parts.get(0).equals(parts.get(parts.size() - 1))) {
            return inOrder;
        }
        if (parts.size() > MOST_GROUPED) {
            exact = false;
            return inOrder;
        }
        State[] best = new State[1 << parts.size()];
        best[0] = State.NOTHING;
        for (int set = 1; set < best.length; set++) {
            for (int rest = set; rest != 0; rest &= rest - 1) {
                int last = Integer.numberOfTrailingZeros(rest);
                State state = added(best[set ^ 1 << last], parts.get(last), threshold);
                best[set] = rest == set || isBetter(state, best[set]) ? state : best[set];
            }
        }
        steps += (long) best.length * parts.size() / 4;
        return best[best.length - 1];
    }

    private boolean isBetter(State state, State other) {
        int order = state.finished() != other.finished()
                ? Long.compare(state.finished(), other.finished())
                : state.open().compareTo(other.open());
        return values.chores ? order < 0 : order > 0;
    }

    private State added(State state, BigInteger whole, BigInteger threshold) {
        BigInteger sum = state.open().add(whole);
        if (values.chores ? sum.compareTo(threshold) <= 0 : sum.compareTo(threshold) < 0) {
            return new State(state.finished(), sum);
        }
        return new State(state.finished() + 1, values.chores ? whole : BigInteger.ZERO);
    }

    /** Adds an edge that may be cut. A full share of chores stays open, since it may be the last. */
    private State poured(State state, BigInteger edge, BigInteger threshold) {
        BigInteger sum = state.open().add(edge);
        BigInteger full = (values.chores && sum.signum() > 0 ? sum.subtract(BigInteger.ONE) : sum).divide(threshold);
        long counted = full.min(BigInteger.valueOf(values.partCount)).longValue();
        return new State(state.finished() + counted, sum.subtract(full.multiply(threshold)));
    }
}
