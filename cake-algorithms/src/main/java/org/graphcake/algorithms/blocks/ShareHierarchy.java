package org.graphcake.algorithms.blocks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.algorithms.blocks.MinMaxPath.Step;
import org.graphcake.algorithms.tree.BreadthFirst;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/**
 * Arranges the shares of an allocation in a tree in which each touches its parent. From a share's point nearest to a
 * fixed source vertex, a shortest path leads on towards the source; the parent holds the first stretch of that path.
 */
final class ShareHierarchy {
    private static final int NO_VERTEX = -1;

    private final Graph graph;
    private final int source;
    private final BreadthFirst paths;

    /** Where each share meets its parent, on the parent's edge; null for a share that holds the source. */
    private final @Nullable Point[] exits;

    /** Who holds each edge at its end that is farther from the source. */
    private final int[] holderOfEdge;

    /** For a cut point, who holds the stretch from there towards the source. */
    private final Map<Point, Integer> holderBeyond = new HashMap<>();

    ShareHierarchy(Graph graph, List<Share> shares) {
        this.graph = graph;
        this.source = graph.from(0);
        this.paths = new BreadthFirst(graph, source);
        this.exits = new Point[shares.size()];
        this.holderOfEdge = new int[graph.edgeCount()];
        for (int holder = 0; holder < shares.size(); holder++) {
            replace(holder, shares.get(holder));
        }
    }

    void replace(int holder, Share share) {
        int top = NO_VERTEX;
        for (int edge : share.edges()) {
            holderOfEdge[edge] = holder;
            top = nearer(top, nearer(graph.from(edge), graph.to(edge)));
        }
        for (Segment segment : share.segments()) {
            Point lower = end(segment, false);
            holderBeyond.put(lower, holder);
            holderOfEdge[lower.edge()] = graph.vertexAt(lower).isPresent() ? holder : holderOfEdge[lower.edge()];
            top = nearer(top, graph.vertexAt(lower).orElse(top));
            top = nearer(top, graph.vertexAt(end(segment, true)).orElse(top));
        }
        Point exit = top == NO_VERTEX || top == source ? null : end(Segment.whole(paths.via(top)), false);
        // The path may start along one of the share's own segments.
        for (Segment segment : share.segments()) {
            exit = top == NO_VERTEX || end(segment, false).equals(exit) ? end(segment, true) : exit;
        }
        exits[holder] = exit;
    }

    private Point end(Segment segment, boolean towardsSource) {
        int from = graph.from(segment.edge());
        boolean isFromNearer = nearer(from, graph.to(segment.edge())) == from;
        return new Point(segment.edge(), isFromNearer == towardsSource ? segment.from() : segment.to());
    }

    /** Breaks ties by number: under a strict order of vertices, parents cannot form a cycle. */
    private int nearer(int best, int vertex) {
        if (best == NO_VERTEX) {
            return vertex;
        }
        int lead = paths.distance(best) - paths.distance(vertex);
        return lead > 0 || (lead == 0 && vertex < best) ? vertex : best;
    }

    /** Returns the steps from one share up to another, without that one. */
    List<Step> chain(int first, int last) {
        List<Step> up = ancestry(first);
        List<Step> down = ancestry(last);
        int common = 0;
        while (common < Math.min(up.size(), down.size()) && up.get(common).equals(down.get(common))) {
            common++;
        }
        // Without a common ancestor, the two topmost shares meet at the source.
        List<Step> chain = new ArrayList<>(Lists.reverse(up.subList(common, up.size())));
        for (int at = Math.max(1, common); at < down.size(); at++) {
            chain.add(new Step(down.get(at - 1).holder(), down.get(at).exit()));
        }
        return chain;
    }

    /** Lists a share's ancestors from the top and then the share, each with the point at which it meets its parent. */
    private List<Step> ancestry(int start) {
        List<Step> steps = new ArrayList<>();
        int holder = start;
        for (Point exit = exits[holder]; exit != null; exit = exits[holder]) {
            checkState(
                    steps.size() < exits.length, "the shares must be connected, and cover the graph without overlap");
            steps.add(new Step(holder, exit));
            holder = graph.vertexAt(exit).isPresent()
                    ? holderOfEdge[exit.edge()]
                    : holderBeyond.getOrDefault(exit, holder);
        }
        steps.add(new Step(holder, graph.pointAt(source)));
        return Lists.reverse(steps);
    }
}
