package org.graphcake.algorithms.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphcake.algorithms.tree.BreadthFirst;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;

/**
 * Arranges the shares of an allocation in a tree in which each touches its parent. From a share's point nearest to a
 * fixed source vertex, a shortest path leads on towards the source; the parent holds the first stretch of that path.
 */
final class ShareHierarchy {
    private static final int NO_VERTEX = -1;

    private final Graph graph;
    private final int source;
    private final BreadthFirst paths;
    private final List<Share> shares;
    private final int[] topVertex;

    /** Means something only for an edge that is not in {@link #cutEdges}. */
    private final int[] holderOfEdge;

    private final Map<Integer, TreeMap<Rational, Held>> cutEdges = new HashMap<>();

    ShareHierarchy(Graph graph, List<Share> shares) {
        this.graph = graph;
        this.source = graph.from(0);
        this.paths = new BreadthFirst(graph, source);
        this.shares = new ArrayList<>(Collections.nCopies(shares.size(), Share.EMPTY));
        this.topVertex = new int[shares.size()];
        this.holderOfEdge = new int[graph.edgeCount()];
        for (int holder = 0; holder < shares.size(); holder++) {
            replace(holder, shares.get(holder));
        }
    }

    void replace(int holder, Share share) {
        for (Segment old : shares.set(holder, share).segments()) {
            TreeMap<Rational, Held> parts = cutEdges.get(old.edge());
            Held held = parts == null ? null : parts.get(old.from());
            if (parts != null && held != null && held.holder() == holder) {
                parts.remove(old.from());
                if (parts.isEmpty()) {
                    cutEdges.remove(old.edge());
                }
            }
        }
        int top = NO_VERTEX;
        for (int index = 0; index < share.edgeCount(); index++) {
            int edge = share.edge(index);
            holderOfEdge[edge] = holder;
            top = nearer(top, nearer(graph.from(edge), graph.to(edge)));
        }
        for (Segment segment : share.segments()) {
            int edge = segment.edge();
            cutEdges.computeIfAbsent(edge, unused -> new TreeMap<>()).put(segment.from(), new Held(holder, segment));
            top = segment.from().signum() == 0 ? nearer(top, graph.from(edge)) : top;
            top = segment.to().equals(Rational.ONE) ? nearer(top, graph.to(edge)) : top;
        }
        topVertex[holder] = top;
    }

    /** Breaks ties by number: under a strict order of vertices, parents cannot form a cycle. */
    private int nearer(int best, int vertex) {
        if (best == NO_VERTEX) {
            return vertex;
        }
        int lead = paths.distance(best) - paths.distance(vertex);
        return lead > 0 || (lead == 0 && vertex < best) ? vertex : best;
    }

    List<MinMaxPath.Step> chain(int first, int last) {
        List<MinMaxPath.Step> up = ancestry(first);
        List<MinMaxPath.Step> down = ancestry(last);
        int rising = up.size() - 1;
        int falling = down.size() - 1;
        while (rising >= 0
                && falling >= 0
                && up.get(rising).holder() == down.get(falling).holder()) {
            rising--;
            falling--;
        }
        // Without a common ancestor, the two topmost shares meet at the source.
        boolean related = rising < up.size() - 1;
        List<MinMaxPath.Step> chain = new ArrayList<>(up.subList(0, rising + 1));
        for (int at = related ? falling + 1 : falling; at > 0; at--) {
            chain.add(
                    new MinMaxPath.Step(down.get(at).holder(), down.get(at - 1).exit()));
        }
        chain.add(new MinMaxPath.Step(last, shares.get(last).anyPoint()));
        return chain;
    }

    /** Lists a share and its ancestors, each with the point at which it meets its parent. */
    private List<MinMaxPath.Step> ancestry(int start) {
        List<MinMaxPath.Step> steps = new ArrayList<>();
        int holder = start;
        while (topVertex[holder] != source) {
            if (steps.size() == shares.size()) {
                throw new IllegalStateException("the shares must be connected, and cover the graph without overlap");
            }
            int top = topVertex[holder];
            Segment inner = top == NO_VERTEX ? shares.get(holder).segments().get(0) : null;
            int edge = inner != null ? inner.edge() : paths.via(top);
            End upper = nearer(graph.from(edge), graph.to(edge)) == graph.from(edge) ? End.FROM : End.TO;
            Rational position =
                    inner != null ? upper.of(inner) : upper.opposite().of(Segment.whole(edge));
            Held above = beyond(edge, position, upper);
            if (above.holder() == holder) {
                position = upper.of(above.segment());
                above = beyond(edge, position, upper);
            }
            steps.add(new MinMaxPath.Step(holder, new Point(edge, position)));
            holder = above.holder();
        }
        steps.add(new MinMaxPath.Step(holder, graph.pointAt(source)));
        return steps;
    }

    private Held beyond(int edge, Rational position, End towards) {
        TreeMap<Rational, Held> parts = cutEdges.get(edge);
        Map.Entry<Rational, Held> part = null;
        if (parts != null) {
            part = towards == End.FROM ? parts.lowerEntry(position) : parts.floorEntry(position);
        }
        return part == null ? new Held(holderOfEdge[edge], Segment.whole(edge)) : part.getValue();
    }

    private record Held(int holder, Segment segment) {}
}
