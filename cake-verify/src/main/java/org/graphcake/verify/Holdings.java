package org.graphcake.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.verify.Violation.Kind;

/**
 * Reduces whatever an allocation says to one tidy share for each agent: only edges of the graph, and no point twice. What
 * had to be mended is a violation, and the later checks and the measures can rely on the rest. Where the items are
 * vertices, a tidy share lists them in place of edges, so that the same code covers and values them.
 */
final class Holdings {
    private static final String HELD_TWICE = "{place} is held twice by {agent}";

    private Holdings() {}

    static List<Share> collect(Instance instance, Allocation allocation, Violations violations) {
        int agents = instance.agentCount();
        Map<Integer, List<Share>> given = new HashMap<>();
        for (Allocation.Entry entry : allocation.entries()) {
            int agent = entry.agent();
            if (agent < 0 || agent >= agents) {
                String words = "a share is for agent number {}, but agents are numbered from 0 to {}";
                violations.add(Kind.UNKNOWN_AGENT, Violations.NOBODY, null, words, agent, agents - 1);
                continue;
            }
            List<Share> hers = given.computeIfAbsent(agent, unused -> new ArrayList<>());
            hers.add(items(instance, entry, violations));
            if (hers.size() == 2) {
                violations.add(Kind.DUPLICATE_SHARE, agent, null, "{agent} has more than one share");
            }
        }
        boolean planned =
                !instance.dividesVertices() && !instance.plan().options().isEmpty();
        List<Share> shares = new ArrayList<>();
        for (int agent = 0; agent < agents; agent++) {
            Share share = tidy(agent, union(given.getOrDefault(agent, List.of())), instance.itemCount(), violations);
            shares.add(share);
            if (!given.containsKey(agent)) {
                violations.add(Kind.MISSING_SHARE, agent, null, "{agent} has no share");
            } else if (planned && share.isEmpty()) {
                String words = "the share of {agent} is empty, which a plan does not allow";
                violations.add(Kind.EMPTY_SHARE, agent, null, words);
            }
            if (instance.plan().wholeEdges() || instance.roads().isPresent()) {
                for (Segment segment : share.segments()) {
                    String words = "{agent} holds {place}, but the plan asks for whole edges";
                    violations.add(Kind.CUT_INSIDE_EDGE, agent, segment, words);
                }
            }
        }
        return shares;
    }

    private static Share items(Instance instance, Allocation.Entry entry, Violations violations) {
        Share share = entry.share();
        boolean vertices = instance.dividesVertices();
        if (vertices ? share.edgeCount() > 0 || !share.segments().isEmpty() : share.vertices().length > 0) {
            String words = vertices
                    ? "{agent} holds edges, but the items are the vertices"
                    : "{agent} holds vertices, but it is the edges that are divided";
            violations.add(Kind.UNKNOWN_EDGE, entry.agent(), null, words);
        }
        return vertices ? Share.ofEdges(share.vertices()) : share;
    }

    private static Share union(List<Share> shares) {
        if (shares.size() == 1) {
            return shares.get(0);
        }
        Share.Builder union = Share.builder();
        shares.forEach(union::addAll);
        return union.build();
    }

    private static Share tidy(int agent, Share share, int edgeCount, Violations violations) {
        long known = violations.count();
        int[] edges = share.edges();
        for (int at = 0; at < edges.length; at++) {
            if (edges[at] >= edgeCount) {
                violations.unknownItem(agent, edges[at]);
            } else if (at > 0 && edges[at] == edges[at - 1]) {
                violations.add(Kind.OVERLAP, agent, Segment.whole(edges[at]), HELD_TWICE);
            }
        }
        Deque<Segment> merged = new ArrayDeque<>();
        for (Segment next : share.segments()) {
            int edge = next.edge();
            Segment last = merged.peekLast();
            if (edge >= edgeCount) {
                violations.unknownItem(agent, edge);
            } else if (Arrays.binarySearch(edges, edge) >= 0) {
                violations.add(Kind.OVERLAP, agent, next, HELD_TWICE);
            } else if (last != null && last.edge() == edge && next.from().compareTo(last.to()) < 0) {
                Segment twice = new Segment(edge, next.from(), next.to().min(last.to()));
                violations.add(Kind.OVERLAP, agent, twice, HELD_TWICE);
                merged.removeLast();
                merged.add(new Segment(edge, last.from(), next.to().max(last.to())));
            } else {
                merged.add(next);
            }
        }
        if (violations.count() == known) {
            return share;
        }
        Share.Builder tidy = Share.builder();
        Arrays.stream(edges).filter(edge -> edge < edgeCount).distinct().forEach(tidy::addEdge);
        merged.forEach(tidy::add);
        return tidy.build();
    }
}
