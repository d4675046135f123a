package org.graphcake.algorithms.search.trees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.trees.OpenSizes.Range;
import org.graphcake.model.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether a tree divides into so many shares within a window, from the leaves up. Only one share passes through an
 * edge, so all that matters of a branch is how many shares are complete in it and how much that one holds.
 */
final class TreeProgram {
    /** At a vertex with more branches than this, the smallest are grouped first. Groupings number 3 to this power. */
    static final int MOST_BRANCHES = 5;

    /** What one set of ranges costs to make, in steps. */
    private static final int STEPS_PER_PART = 8;

    /** Adding to a set of so many ranges costs a step more. */
    private static final int RANGES_PER_STEP = 32;

    /** With more nodes than this for each share on the paths where shares can end, most of them are passed over. */
    private static final int DEEP = 32;

    /** A node that is passed over takes far less than a step. */
    private static final int LOOKS_PER_STEP = 16;

    final ValuedTree tree;
    final ShareSizes shares;

    /** Whether a share may end inside an edge. */
    final boolean cutsEdges;

    long work;

    /** Once it has done so much work, it finds no more ways. */
    long mostWork = Long.MAX_VALUE;

    private Window window = Window.EQUAL;

    /** The least that the smallest share may be, and the most that the largest may. */
    private double low;

    private double high;

    TreeProgram(ValuedTree tree, ShareSizes shares, boolean cutsEdges) {
        this.cutsEdges = cutsEdges;
        this.tree = tree;
        this.shares = shares;
    }

    /** Returns the ways to divide the whole tree, if there is one with the right count. */
    @Nullable
    OpenSizes solve(Window newWindow) {
        Interruption.check();
        window = newWindow;
        low = window.low() * shares.sizes[0];
        high = window.high() * shares.sizes[shares.sizes.length - 1];
        IntList heavy = new IntList();
        IntList firstHeavyChild = new IntList();
        heavy.add(0);
        for (int head = 0; head < heavy.size(); head++) {
            firstHeavyChild.add(heavy.size());
            for (int child = tree.firstChild[heavy.get(head)]; child >= 0; child = tree.nextSibling[child]) {
                work += head < DEEP * shares.shares || child % LOOKS_PER_STEP == 0 ? 1 : 0;
                if (tree.total[child] >= low) {
                    heavy.add(child);
                }
            }
        }
        firstHeavyChild.add(heavy.size());
        OpenSizes[] solved = new OpenSizes[heavy.size()];
        // For each node, the total up to which the nodes above it may be passed over, and whether it was passed over
        // itself.
        double[] reach = new double[solved.length];
        boolean[] passedOver = new boolean[solved.length];
        boolean isDeep = solved.length > DEEP * shares.shares && cutsEdges && shares.sizes.length == 1;
        for (int index = solved.length - 1; index >= 0; index--) {
            int node = heavy.get(index);
            int first = firstHeavyChild.get(index);
            int end = firstHeavyChild.get(index + 1);
            if (node != 0 && end == first + 1 && !tree.isFluid[node] && tree.total[node] < reach[first]) {
                solved[index] = solved[first];
                reach[index] = reach[first];
                passedOver[index] = true;
                continue;
            }
            List<OpenSizes> branches = new ArrayList<>(4);
            for (int child = first; child < end; child++) {
                branches.add(passedOver[child] ? upTo(heavy.get(child), solved[child]) : solved[child]);
            }
            if (!tree.isFluid[node] && isHub(node)) {
                return null;
            }
            OpenSizes met = tree.isFluid[node] ? pour(node, branches) : meet(node, branches);
            solved[index] = node == 0 ? met : extend(met, node);
            if (solved[index].ranges.isEmpty() || work >= mostWork) {
                return null;
            }
            reach[index] = isDeep ? tree.total[node] + solved[index].slack(low, high) : 0;
        }
        return solved[0].ranges.stream().anyMatch(range -> range.count() == shares.all && range.least() == 0)
                ? solved[0]
                : null;
    }

    /** Adds all that lies between a part and a node above it to the open share. */
    private OpenSizes upTo(int node, OpenSizes below) {
        IntList top = new IntList();
        top.add(node);
        return union(below, whole(top, tree.total[node] - below.total), high);
    }

    /** Bundling a hub's branches into a few would leave no division worth having. */
    private boolean isHub(int node) {
        int children = 0;
        for (int child = tree.firstChild[node]; child >= 0 && children <= Level.HUB; ) {
            children++;
            child = tree.nextSibling[child];
        }
        return children > Level.HUB;
    }

    private OpenSizes part(OpenSizes.Origin origin, double total) {
        work += STEPS_PER_PART;
        return new OpenSizes(origin, total);
    }

    private OpenSizes whole(IntList nodes, double total) {
        OpenSizes whole = part(new OpenSizes.Branches(nodes), total);
        whole.add(0, total, total);
        return whole;
    }

    /** Lets a fluid node and all that is open there form shares anywhere in the window. They must be of one size. */
    private OpenSizes pour(int node, List<OpenSizes> branches) {
        double rest = tree.total[node] - tree.edge[node];
        for (OpenSizes branch : branches) {
            rest -= branch.total;
        }
        OpenSizes all = whole(new IntList(), Math.max(0, rest));
        for (OpenSizes branch : branches) {
            all = union(all, branch, Double.POSITIVE_INFINITY);
        }
        OpenSizes poured = part(all.origin, all.total);
        for (Range range : all.ranges) {
            int most = (int) Math.min(shares.all - range.count(), range.most() / low);
            int fewest = node == 0 ? Math.max(0, most) : (int) (range.least() / high);
            complete(poured, range, fewest, most);
        }
        narrow(poured);
        return poured;
    }

    private void complete(OpenSizes into, Range supply, int fewest, int most) {
        for (int more = fewest; more <= most; more++, work++) {
            into.add(
                    supply.count() + more,
                    Math.max(0, supply.least() - more * high),
                    Math.min(high, supply.most() - more * low));
        }
    }

    /** Groups the branches at a vertex in every way. All groups but one are shares; at the root, all are. */
    private OpenSizes meet(int node, List<OpenSizes> heavy) {
        IntList light = new IntList();
        double lightTotal = 0;
        for (int child = tree.firstChild[node]; child >= 0; child = tree.nextSibling[child]) {
            if (tree.total[child] < low) {
                light.add(child);
                lightTotal += tree.total[child];
            }
        }
        double mostOpen = lightTotal;
        for (OpenSizes branch : heavy) {
            mostOpen += branch.mostOpen();
        }
        if (mostOpen < low && node != 0) {
            OpenSizes all = light.size() > 0 || heavy.isEmpty() ? whole(light, lightTotal) : heavy.remove(0);
            for (OpenSizes branch : heavy) {
                all = union(all, branch, high);
            }
            return all;
        }
        List<OpenSizes> branches = new ArrayList<>(heavy);
        for (int at = 0; at < light.size(); at++) {
            IntList one = new IntList();
            one.add(light.get(at));
            branches.add(whole(one, tree.total[light.get(at)]));
        }
        return branches.size() == 1 && node != 0 && cutsEdges ? branches.get(0) : group(fewer(branches), node == 0);
    }

    private List<OpenSizes> fewer(List<OpenSizes> branches) {
        if (branches.size() <= MOST_BRANCHES) {
            return branches;
        }
        PriorityQueue<OpenSizes> queue = new PriorityQueue<>(Comparator.comparingDouble(branch -> branch.total));
        queue.addAll(branches);
        while (queue.size() > MOST_BRANCHES) {
            List<OpenSizes> smallest = new ArrayList<>();
            while (smallest.size() < MOST_BRANCHES && queue.size() >= MOST_BRANCHES) {
                smallest.add(queue.remove());
            }
            queue.add(group(smallest, false));
        }
        return new ArrayList<>(queue);
    }

    private OpenSizes group(List<OpenSizes> branches, boolean isRoot) {
        int all = (1 << branches.size()) - 1;
        OpenSizes[] together = new OpenSizes[all + 1];
        OpenSizes[] oneShare = new OpenSizes[all + 1];
        OpenSizes[] onlyShares = new OpenSizes[all + 1];
        together[0] = whole(new IntList(), 0);
        onlyShares[0] = together[0];
        for (int set = 1; set <= all; set++) {
            int last = Integer.highestOneBit(set);
            OpenSizes branch = branches.get(Integer.numberOfTrailingZeros(last));
            together[set] = set == last ? branch : union(together[set - last], branch, high);
            oneShare[set] = part(new OpenSizes.Completion(together[set]), together[set].total);
            for (Range range : together[set].ranges) {
                endShare(oneShare[set], range, 0);
            }
            List<OpenSizes> pairs = new ArrayList<>();
            for (int share = set; share >= last; share = (share - 1) & set) {
                addPair(pairs, oneShare[share], onlyShares[set - share]);
            }
            onlyShares[set] = unions(pairs, together[set].total, 0);
        }
        List<OpenSizes> pairs = new ArrayList<>();
        for (int open = 0; open <= (isRoot ? 0 : all); open++) {
            addPair(pairs, together[open], onlyShares[all - open]);
        }
        return unions(pairs, together[all].total, high);
    }

    private static void addPair(List<OpenSizes> pairs, OpenSizes first, OpenSizes second) {
        if (!first.ranges.isEmpty() && !second.ranges.isEmpty()) {
            pairs.add(first);
            pairs.add(second);
        }
    }

    private OpenSizes union(OpenSizes first, OpenSizes second, double limit) {
        return unions(List.of(first, second), first.total + second.total, limit);
    }

    private OpenSizes unions(List<OpenSizes> pairs, double total, double limit) {
        OpenSizes unions = part(new OpenSizes.Unions(pairs), total);
        for (int at = 0; at < pairs.size() && work < mostWork; at += 2) {
            for (Range first : pairs.get(at).ranges) {
                for (Range second : pairs.get(at + 1).ranges) {
                    work += 2;
                    int count = first.count() + second.count();
                    if (shares.allows(count)) {
                        work += unions.ranges.size() / RANGES_PER_STEP;
                        unions.add(
                                count, first.least() + second.least(), Math.min(limit, first.most() + second.most()));
                    }
                }
            }
        }
        narrow(unions);
        return unions;
    }

    private void narrow(OpenSizes part) {
        if (shares.sizes.length == 1) {
            part.narrow(tree.total[0] / shares.all);
        }
    }

    /** Ends the open share, as one of each size that is left, somewhere in an edge of this value. */
    private void endShare(OpenSizes into, Range range, double edge) {
        for (int kind = 0; kind < shares.sizes.length; kind++) {
            int count = range.count() + shares.one(kind);
            if (shares.allows(count)) {
                into.add(
                        count,
                        Math.max(0, range.least() + edge - window.high() * shares.sizes[kind]),
                        edge - Math.max(0, window.low() * shares.sizes[kind] - range.most()));
            }
        }
    }

    /** An edge is an atom, and so too small for more than one share to end in it. */
    private OpenSizes extend(OpenSizes below, int node) {
        double edge = tree.edge[node];
        OpenSizes above = part(new OpenSizes.Extension(below, node), below.total + edge);
        for (Range range : below.ranges) {
            above.add(range.count(), range.least() + edge, Math.min(high, range.most() + edge));
            if (cutsEdges) {
                endShare(above, range, edge);
            }
        }
        work += 2L * below.ranges.size();
        return above;
    }
}
