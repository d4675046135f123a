package org.graphcake.algorithms.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/**
 * MinMaxPath (Section 4.2): chains a least valuable share of an allocation to a most valuable one, through distinct
 * shares of which each touches the next. It follows the allocation as it changes, so after one pass over the graph a
 * search costs only the size of the shares replaced since the last. It asks no queries, and is not thread-safe.
 *
 * @param <N> the type of values
 */
public final class MinMaxPath<N> {
    private final Graph graph;
    private final List<Share> shares;
    private final List<N> values;
    private final TreeSet<Integer> byValue;
    private @Nullable ShareHierarchy hierarchy;

    /** Starts from connected shares that cover the graph without overlap, and what each is worth. */
    public MinMaxPath(Graph graph, List<Share> shares, List<N> values, Comparator<N> order) {
        if (shares.isEmpty() || shares.size() != values.size()) {
            throw new IllegalArgumentException("there are " + shares.size() + " shares and " + values.size()
                    + " values; give at least one share, and one value for each");
        }
        this.graph = graph;
        this.shares = new ArrayList<>(shares);
        this.values = new ArrayList<>(values);
        this.byValue = new TreeSet<>(Comparator.comparing(this::value, order).thenComparing(Comparator.naturalOrder()));
        for (int holder = 0; holder < shares.size(); holder++) {
            byValue.add(holder);
        }
    }

    /** Replaces a share. The shares must cover the graph again before the next {@link #find}. */
    public void replace(int holder, Share share, N value) {
        byValue.remove(holder);
        shares.set(holder, share);
        values.set(holder, value);
        byValue.add(holder);
        if (hierarchy != null) {
            hierarchy.replace(holder, share);
        }
    }

    public Share share(int holder) {
        return shares.get(holder);
    }

    public N value(int holder) {
        return values.get(holder);
    }

    /** Returns the least value of any share. */
    public N min() {
        return value(byValue.first());
    }

    /** Returns the greatest value of any share. */
    public N max() {
        return value(byValue.last());
    }

    /** Returns the shares as they now stand. */
    public Allocation allocation() {
        return Allocation.of(shares);
    }

    /** Returns the path, from the minimum to the maximum. An empty share counts as touching every other. */
    public List<Step> find() {
        int poorest = byValue.first();
        int richest = byValue.last();
        Step last = new Step(richest, share(richest).anyPoint());
        if (share(poorest).isEmpty()) {
            return List.of(new Step(poorest, last.exit), last);
        }
        if (hierarchy == null) {
            hierarchy = new ShareHierarchy(graph, shares);
        }
        List<Step> path = hierarchy.chain(poorest, richest);
        path.add(last);
        return path;
    }

    /**
     * One share of the path.
     *
     * @param holder the share's place in the allocation
     * @param exit a point that it has in common with the next share; any of its points if it is the last
     */
    public record Step(int holder, Point exit) {}
}
