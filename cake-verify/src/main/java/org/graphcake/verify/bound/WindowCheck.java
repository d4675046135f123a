package org.graphcake.verify.bound;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.verify.bound.States.State;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether every share could be worth from {@code low} to {@code high}, passing states up the tree of bridges. A no
 * is a proof. A yes is one only on a tree of small degree.
 */
final class WindowCheck {
    /** What {@link #obstacle} returns if nothing rules the window out. */
    static final int NONE = -1;

    /** Up to so many branches at a vertex, every grouping is tried: 3 to this power of steps. */
    private static final int MOST_GROUPED = 6;

    /** A branch whose count of shares is this free rules nothing out above it, and would be slow to follow. */
    private static final int MOST_SPREAD = 20;

    /** A ring is opened in stretches of one over this of a share, by which it may seem larger or smaller than it is. */
    private static final int STRETCHES_PER_SHARE = 50;

    /** A ring whose own edges are worth more shares than this is treated like any block. */
    private static final int LARGEST_RING = 2;

    /** Looking at a branch takes far less time than adding a state. */
    private static final int LOOKS_PER_STEP = 16;

    private final BridgeTree tree;
    private final int agents;
    private final boolean wholeEdges;
    private final long low;
    private final long high;

    /** The states at the top of each bridge so far. A branch that is too free has none here. */
    private final Map<Integer, States> passed = new HashMap<>();

    private long steps;

    WindowCheck(BridgeTree tree, int agents, boolean wholeEdges, long low, long high) {
        this.tree = tree;
        this.agents = agents;
        this.wholeEdges = wholeEdges;
        this.low = low;
        this.high = high;
    }

    long steps() {
        return steps;
    }

    /** Returns the node whose branch cannot be divided so, which may be the root, or {@link #NONE}. */
    int obstacle() {
        int[] heavy = heavyNodes();
        for (int index = heavy.length - 1; index >= 0; index--) {
            int node = heavy[index];
            States states = gather(node);
            if (states != null && node == tree.root) {
                boolean allFinish =
                        states.all().stream().anyMatch(state -> state.finished() == agents && state.least() == 0);
                return allFinish ? NONE : node;
            }
            states = states == null ? null : cross(states, tree.bridge[node]);
            if (states != null && states.isEmpty()) {
                return node;
            }
            if (states != null && !wholeEdges) {
                index = topOfRun(heavy, index, states);
                states = heavy[index] == node ? states : cross(states, worth(heavy[index]) - worth(node));
            }
            if (states != null && states.spread() <= MOST_SPREAD) {
                // Every later test is whether a range meets a window, and a window cannot fall into a narrower gap.
                passed.put(heavy[index], states.withoutGapsUpTo(high - low));
            }
        }
        return NONE;
    }

    /** Returns the root and the nodes whose branch is worth a share, in preorder. */
    private int[] heavyNodes() {
        IntStream.Builder heavy = IntStream.builder();
        int[] stack = {tree.root};
        long looks = 0;
        for (int size = 1; size > 0; ) {
            int node = stack[--size];
            heavy.add(node);
            for (int child = tree.firstChild[node]; child >= 0; child = tree.nextSibling[child], looks++) {
                if (worth(child) >= low) {
                    stack = Ints.ensureCapacity(stack, size + 1, size);
                    stack[size++] = child;
                }
            }
        }
        steps += looks / LOOKS_PER_STEP;
        return heavy.build().toArray();
    }

    /**
     * Climbs over vertices whose side branches together are worth less than a share. Such a run may be taken for one bridge,
     * which only adds places where a share can end. It stops where those would matter: at the first or last place where an
     * open share can end, and at a side branch that is wider than the window.
     */
    private int topOfRun(int[] heavy, int start, States states) {
        long reach = low;
        boolean mayEnd = false;
        for (State state : states.all()) {
            mayEnd |= state.most() >= low;
            reach = Math.min(reach, state.most() < low ? low - state.most() : high - state.least());
        }
        int top = start;
        while (top > 1
                && tree.parent[heavy[top]] == heavy[top - 1]
                && !tree.isBlock.get(heavy[top - 1])
                && worth(heavy[top - 1]) - worth(heavy[start]) < reach
                && (!mayEnd || tree.below[heavy[top - 1]] - worth(heavy[top]) <= high - low)) {
            top--;
        }
        return top;
    }

    private long worth(int node) {
        return tree.below[node] + tree.bridge[node];
    }

    /** Returns the states at a node, or null if they are too free to follow. */
    private @Nullable States gather(int node) {
        List<States> branches = new ArrayList<>();
        BranchTally tally = new BranchTally(low, high);
        long fluid = tree.below[node];
        for (int child = tree.firstChild[node]; child >= 0; child = tree.nextSibling[child]) {
            if (worth(child) >= low) {
                States states = passed.get(child);
                if (states == null) {
                    return null;
                }
                branches.add(states);
                tally.add(states);
                fluid -= worth(child);
            } else if (worth(child) > 0) {
                tally.add(worth(child));
            }
        }
        if (tree.isBlock.get(node) || tally.count() > MOST_GROUPED || tally.mostOpen() < low) {
            States pooled = pool(node, branches, fluid, tally);
            Optional<Ring> ring = tree.isBlock.get(node) ? tree.ring(node) : Optional.empty();
            if (pooled == null || pooled.isEmpty() || ring.isEmpty() || !isWorthOpening(ring.get())) {
                return pooled;
            }
            States opened = open(ring.get());
            return opened == null ? pooled : pooled.commonTo(opened);
        }
        for (int child = tree.firstChild[node]; child >= 0; child = tree.nextSibling[child]) {
            if (worth(child) > 0 && worth(child) < low) {
                branches.add(States.of(worth(child)));
            }
        }
        return group(branches);
    }

    private boolean isWorthOpening(Ring ring) {
        return low >= STRETCHES_PER_SHARE
                && ring.branches().get(0).size() <= MOST_GROUPED - 2
                && ring.branches().stream().anyMatch(hanging -> !hanging.isEmpty())
                && ring.edges().stream().mapToLong(Long::longValue).sum() <= LARGEST_RING * low;
    }

    /** A ring can be opened at some point without parting any share, and is then a tree. This tries every stretch. */
    private @Nullable States open(Ring ring) {
        List<List<States>> hanging = new ArrayList<>();
        for (List<Integer> children : ring.branches()) {
            hanging.add(new ArrayList<>());
            for (int child : children) {
                States states = worth(child) < low ? States.of(worth(child)) : passed.get(child);
                if (states == null) {
                    return null;
                }
                hanging.get(hanging.size() - 1).add(states);
            }
        }
        States all = new States();
        long stretch = low / STRETCHES_PER_SHARE;
        for (int edge = 0; edge < hanging.size(); edge++) {
            long value = ring.edges().get(edge);
            for (long from = 0; from == 0 || from < value; from += stretch) {
                long to = Math.min(value, from + stretch);
                States before = arm(ring, hanging, edge, -1, to - from, from);
                States after = arm(ring, hanging, edge + 1, 1, to - from, value - to);
                if (before == null || after == null) {
                    return null;
                }
                List<States> branches = new ArrayList<>(hanging.get(0));
                branches.add(before);
                branches.add(after);
                steps += all.addSums(group(branches), States.of(0), high);
            }
        }
        return all;
    }

    /** Follows an opened ring one way to its first vertex, from the last stretch and the rest of the opened edge. */
    private @Nullable States arm(Ring ring, List<List<States>> hanging, int first, int step, long stretch, long rest) {
        States tip = new States();
        tip.add(0, 0, stretch);
        States states = cross(tip, rest);
        for (int vertex = first; states != null && vertex % hanging.size() != 0; vertex += step) {
            List<States> branches = new ArrayList<>(hanging.get(vertex));
            branches.add(states);
            states = cross(group(branches), ring.edges().get(step < 0 ? vertex - 1 : vertex));
        }
        return states;
    }

    /** Lets all that is open at a node flow together, and shares finish from it in any sizes. */
    private @Nullable States pool(int node, List<States> branches, long fluid, BranchTally tally) {
        boolean isRoot = node == tree.root;
        States pooled = States.of(fluid);
        for (States branch : branches) {
            pooled = sums(pooled, isRoot ? withLargePartsFinished(branch) : branch, Long.MAX_VALUE);
            if (pooled.spread() > MOST_SPREAD) {
                return null;
            }
        }
        long fewest = isRoot ? Math.max(agents, tally.fewestShares()) : tally.fewestShares() - 1;
        long most = tree.isBlock.get(node) ? agents : Math.min(agents, tally.mostShares());
        States states = new States();
        for (State state : pooled.all()) {
            if (!finish(states, state, Math.max(0, fewest - state.finished()), most - state.finished())) {
                return null;
            }
        }
        return states;
    }

    /**
     * At the root every open part finishes, and what it holds above low is of no use to any other share. A part above low
     * that is too large to go in twos thus counts as a share, and the room that it has left as an amount below zero.
     */
    private States withLargePartsFinished(States branch) {
        States states = new States();
        for (State state : branch.all()) {
            if (state.least() > low && 2 * state.least() > high) {
                states.add(state.finished() + 1, state.least() - high, 0);
            } else {
                states.add(state.finished(), Math.min(low, state.least()), Math.min(low, state.most()));
            }
        }
        return states;
    }

    /** At a vertex each branch's open part goes wholly into one group, and every group but one finishes there. */
    private States group(List<States> branches) {
        int everything = (1 << branches.size()) - 1;
        States[] joined = new States[everything + 1];
        States[] asOneShare = new States[everything + 1];
        States[] asShares = new States[everything + 1];
        joined[0] = States.of(0);
        asShares[0] = joined[0];
        for (int set = 1; set <= everything; set++) {
            int first = Integer.lowestOneBit(set);
            joined[set] = sums(joined[set - first], branches.get(Integer.numberOfTrailingZeros(set)), high);
            asOneShare[set] = new States();
            for (State state : joined[set].all()) {
                if (state.most() >= low) {
                    asOneShare[set].add(state.finished() + 1, 0, 0);
                }
            }
            asShares[set] = new States();
            for (int part = set; part > 0; part = (part - 1) & set) {
                if ((part & first) != 0) {
                    steps += asShares[set].addSums(asOneShare[part], asShares[set - part], 0);
                }
            }
        }
        States states = new States();
        for (int open = 0; open <= everything; open++) {
            steps += states.addSums(joined[open], asShares[everything - open], high);
        }
        return states;
    }

    private States sums(States first, States second, long limit) {
        States sums = new States();
        steps += sums.addSums(first, second, limit);
        return sums;
    }

    /** Along a bridge the open share goes on; or it finishes there, and perhaps further shares after it. */
    private @Nullable States cross(States below, long bridge) {
        States above = new States();
        for (State state : below.all()) {
            long least = state.least() + bridge;
            above.add(state.finished(), least, Math.min(high, state.most() + bridge));
            // The first share to finish takes all that is open, so what lies above low cannot be passed on.
            State supply = new State(state.finished(), least, Math.min(state.most(), low) + bridge);
            if (!wholeEdges && !finish(above, supply, 1, agents - state.finished())) {
                return null;
            }
        }
        return above;
    }

    /** Adds what can stay open once so many more shares have finished. Returns false if their count is too free. */
    private boolean finish(States into, State supply, long fewest, long most) {
        long from = Math.max(fewest, (supply.least() - 1) / high);
        long to = Math.min(most, supply.most() / low);
        if (to - from > MOST_SPREAD) {
            return false;
        }
        for (long shares = from; shares <= to; shares++, steps++) {
            into.add(
                    supply.finished() + (int) shares,
                    Math.max(0, supply.least() - shares * high),
                    Math.min(high, supply.most() - shares * low));
        }
        return true;
    }
}
