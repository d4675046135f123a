package org.graphcake.algorithms.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a rooted tree, and what its runs are worth. The tree itself never changes: a few patches say which
 * runs are gone and which arcs are only segments. Every run asked about must consist of whole branches or be one arc.
 */
final class Remainder<N> {
    private final RootedTree tree;
    private final Oracle<N> oracle;
    private final Arithmetic<N> math;
    private final Map<Integer, EdgeValues.Runs<N>> runsByAgent = new HashMap<>();
    private final TreeMap<Integer, Patch<N>> patches = new TreeMap<>();

    Remainder(RootedTree tree, Oracle<N> oracle) {
        this.tree = tree;
        this.oracle = oracle;
        this.math = oracle.arithmetic();
        for (int arc = 0; arc < tree.size(); arc++) {
            if (tree.wholeEdge(arc) < 0) {
                patches.put(arc, new Patch<>(arc, arc + 1, tree.segment(arc)));
            }
        }
    }

    /** Returns the first arc, from this one on, of which anything is left. */
    int skipGone(int start) {
        int arc = start;
        for (Patch<N> patch = patches.get(arc); patch != null && patch.segment == null; patch = patches.get(arc)) {
            arc = patch.end;
        }
        return arc;
    }

    /** Returns what is left of an arc that is not gone. */
    Segment segment(int arc) {
        Patch<N> patch = patches.get(arc);
        return patch == null ? tree.segment(arc) : requireNonNull(patch.segment);
    }

    N value(int agent, int start, int end) {
        EdgeValues.Runs<N> runs = runs(agent);
        N sum = math.zero();
        int at = start;
        for (Patch<N> patch = next(at, end); patch != null; patch = next(at, end)) {
            sum = math.add(math.add(sum, runs.value(at, patch.start)), value(agent, patch));
            at = patch.end;
        }
        return math.add(sum, runs.value(at, end));
    }

    double approximate(int agent, int start, int end) {
        EdgeValues.Runs<N> runs = runs(agent);
        double sum = 0;
        int at = start;
        for (Patch<N> patch = next(at, end); patch != null; patch = next(at, end)) {
            sum += runs.approximate(at, patch.start) + math.toDouble(value(agent, patch));
            at = patch.end;
        }
        return sum + runs.approximate(at, end);
    }

    /** Moves what is left of a run into a share. */
    void remove(int start, int end, Share.Builder share) {
        int at = start;
        for (Patch<N> patch = next(at, end); patch != null; patch = next(at, end)) {
            addEdges(at, patch.start, share);
            if (patch.segment != null) {
                share.add(patch.segment);
            }
            patches.remove(patch.start);
            at = patch.end;
        }
        addEdges(at, end, share);
        if (start < end) {
            patches.put(start, new Patch<>(start, end, null));
        }
    }

    /** Moves the part of an arc's branch that lies below a position on the arc into a share. */
    void removeBelow(int arc, Rational position, Share.Builder share) {
        Segment segment = segment(arc);
        End top = tree.top(arc);
        if (position.equals(top.of(segment))) {
            remove(arc, tree.end(arc), share);
            return;
        }
        remove(arc + 1, tree.end(arc), share);
        share.add(segment.edge(), position, top.opposite().of(segment));
        patches.put(arc, new Patch<>(arc, arc + 1, Segment.between(segment.edge(), position, top.of(segment))));
    }

    private void addEdges(int start, int end, Share.Builder share) {
        for (int arc = start; arc < end; arc++) {
            share.addEdge(tree.wholeEdge(arc));
        }
    }

    private @Nullable Patch<N> next(int start, int end) {
        Map.Entry<Integer, Patch<N>> entry = start < end ? patches.ceilingEntry(start) : null;
        return entry == null || entry.getKey() >= end ? null : entry.getValue();
    }

    private EdgeValues.Runs<N> runs(int agent) {
        return runsByAgent.computeIfAbsent(
                agent,
                asked -> oracle.evalEdges(asked, tree.graph().edgeCount()).runs(tree.edges()));
    }

    private N value(int agent, Patch<N> patch) {
        Segment segment = patch.segment;
        return segment == null
                ? math.zero()
                : patch.values.computeIfAbsent(agent, asked -> oracle.eval(asked, segment));
    }

    /** A run of which only a segment, or nothing, is left; and what that is worth to those who were asked. */
    private record Patch<N>(int start, int end, @Nullable Segment segment, Map<Integer, N> values) {
        Patch(int start, int end, @Nullable Segment segment) {
            this(start, end, segment, new HashMap<>());
        }
    }
}
