package org.graphcake.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/**
 * Reduces whatever an allocation says to one tidy share for each agent: only edges of the graph, and no point twice. What
 * had to be mended is a violation, and the later checks and the measures can rely on the rest. Where the items are
 * vertices, a tidy share lists them in place of edges, so that the same code covers and values them.
 */
final class Holdings {
    private Holdings() {}

    static Share[] collect(Instance instance, Allocation allocation, Violations violations) {
        Share[] shares = new Share[instance.agentCount()];
        Share.Builder[] unions = new Share.Builder[shares.length];
        for (Allocation.Entry entry : allocation.entries()) {
            int agent = entry.agent();
            if (agent < 0 || agent >= shares.length) {
                violations.unknownAgent(agent);
                continue;
            }
            Share share = items(instance, entry, violations);
            if (shares[agent] == null) {
                shares[agent] = share;
            } else {
                if (unions[agent] == null) {
                    violations.duplicateShare(agent);
                    unions[agent] = Share.builder().addAll(shares[agent]);
                }
                unions[agent].addAll(share);
            }
        }
        boolean planned =
                !instance.dividesVertices() && !instance.plan().options().isEmpty();
        int edgeCount = instance.itemCount();
        for (int agent = 0; agent < shares.length; agent++) {
            if (shares[agent] == null) {
                violations.missingShare(agent);
                shares[agent] = Share.EMPTY;
                continue;
            }
            Share given = unions[agent] == null ? shares[agent] : unions[agent].build();
            shares[agent] = isTidy(given, edgeCount) ? given : tidy(agent, given, edgeCount, violations);
            if (planned && shares[agent].isEmpty()) {
                violations.emptyShare(agent);
            }
            if (instance.plan().wholeEdges() || instance.roads().isPresent()) {
                for (Segment segment : shares[agent].segments()) {
                    violations.cutInsideEdge(agent, segment);
                }
            }
        }
        return shares;
    }

    private static Share items(Instance instance, Allocation.Entry entry, Violations violations) {
        Share share = entry.share();
        boolean vertices = instance.dividesVertices();
        if (vertices ? share.edgeCount() > 0 || !share.segments().isEmpty() : share.vertices().length > 0) {
            violations.otherItems(entry.agent());
        }
        return vertices ? Share.ofEdges(share.vertices()) : share;
    }

    private static boolean isTidy(Share share, int edgeCount) {
        int previous = -1;
        for (int at = 0; at < share.edgeCount(); at++) {
            if (share.edge(at) == previous) {
                return false;
            }
            previous = share.edge(at);
        }
        int whole = 0;
        Segment last = null;
        for (Segment segment : share.segments()) {
            while (whole < share.edgeCount() && share.edge(whole) < segment.edge()) {
                whole++;
            }
            boolean alsoWhole = whole < share.edgeCount() && share.edge(whole) == segment.edge();
            if (segment.edge() >= edgeCount || alsoWhole || (last != null && overlap(last, segment))) {
                return false;
            }
            last = segment;
        }
        return previous < edgeCount;
    }

    private static Share tidy(int agent, Share share, int edgeCount, Violations violations) {
        Share.Builder tidy = Share.builder();
        int[] edges = share.edges();
        for (int at = 0; at < edges.length; at++) {
            if (edges[at] >= edgeCount) {
                violations.unknownEdge(agent, edges[at]);
            } else if (at > 0 && edges[at] == edges[at - 1]) {
                violations.overlap(agent, agent, Segment.whole(edges[at]));
            } else {
                tidy.addEdge(edges[at]);
            }
        }
        List<Segment> merged = new ArrayList<>();
        for (Segment next : share.segments()) {
            Segment last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (next.edge() >= edgeCount) {
                violations.unknownEdge(agent, next.edge());
            } else if (Arrays.binarySearch(edges, next.edge()) >= 0) {
                violations.overlap(agent, agent, next);
            } else if (last != null && overlap(last, next)) {
                violations.overlap(
                        agent,
                        agent,
                        new Segment(next.edge(), next.from(), next.to().min(last.to())));
                merged.set(
                        merged.size() - 1,
                        new Segment(next.edge(), last.from(), next.to().max(last.to())));
            } else {
                merged.add(next);
            }
        }
        for (Segment segment : merged) {
            tidy.add(segment);
        }
        return tidy.build();
    }

    private static boolean overlap(Segment earlier, Segment later) {
        return earlier.edge() == later.edge() && later.from().compareTo(earlier.to()) < 0;
    }
}
