package org.graphcake.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Checks that every stretch of the cake has exactly one owner. */
final class Cover {
    private Cover() {}

    /** Reports gaps and overlaps between tidy shares, and returns how often two shares meet inside an edge. */
    static long check(Instance instance, Share[] shares, Violations violations) {
        // The owner plus one; the limit on agents keeps it within a char.
        char[] wholeOwner = new char[instance.itemCount()];
        List<Held> parts = new ArrayList<>();
        for (int agent = 0; agent < shares.length; agent++) {
            claimEdges(agent, shares[agent], wholeOwner, violations);
            for (Segment segment : shares[agent].segments()) {
                parts.add(new Held(agent, segment));
            }
        }
        Collections.sort(parts);
        long meetings = 0;
        int edge = 0;
        for (int start = 0, end = 0; start < parts.size(); start = end) {
            int cutEdge = parts.get(start).segment().edge();
            while (end < parts.size() && parts.get(end).segment().edge() == cutEdge) {
                end++;
            }
            reportUnowned(instance, wholeOwner, edge, cutEdge, violations);
            meetings += sweep(cutEdge, wholeOwner[cutEdge] - 1, parts.subList(start, end), violations);
            edge = cutEdge + 1;
        }
        reportUnowned(instance, wholeOwner, edge, wholeOwner.length, violations);
        return meetings;
    }

    private static void claimEdges(int agent, Share share, char[] wholeOwner, Violations violations) {
        Interruption.check();
        for (int at = 0; at < share.edgeCount(); at++) {
            int edge = share.edge(at);
            if (wholeOwner[edge] == 0) {
                wholeOwner[edge] = (char) (agent + 1);
            } else {
                violations.overlap(wholeOwner[edge] - 1, agent, Segment.whole(edge));
            }
        }
    }

    private static void reportUnowned(Instance instance, char[] wholeOwner, int start, int end, Violations violations) {
        for (int edge = start; edge < end; edge++) {
            if (wholeOwner[edge] == 0
                    && (instance.roads().isEmpty() || instance.roads().get().isServed(edge))) {
                violations.gap(Segment.whole(edge));
            }
        }
    }

    /** Walks along one edge, which also has an owner as a whole unless that is -1. */
    private static int sweep(int edge, int wholeOwner, List<Held> parts, Violations violations) {
        Interruption.check();
        int meetings = 0;
        int reacher = wholeOwner;
        Rational reached = wholeOwner < 0 ? Rational.ZERO : Rational.ONE;
        for (Held part : parts) {
            Segment segment = part.segment();
            if (segment.from().equals(reached)) {
                meetings += reacher < 0 ? 0 : 1;
            } else if (segment.from().compareTo(reached) > 0) {
                violations.gap(new Segment(edge, reached, segment.from()));
            } else {
                violations.overlap(reacher, part.agent(), new Segment(edge, segment.from(), reached.min(segment.to())));
            }
            if (segment.to().compareTo(reached) > 0) {
                reached = segment.to();
                reacher = part.agent();
            }
        }
        if (!reached.equals(Rational.ONE)) {
            violations.gap(new Segment(edge, reached, Rational.ONE));
        }
        return meetings;
    }

    private record Held(int agent, Segment segment) implements Comparable<Held> {
        @Override
        public int compareTo(Held other) {
            return segment.edge() != other.segment.edge()
                    ? Integer.compare(segment.edge(), other.segment.edge())
                    : segment.from().compareTo(other.segment.from());
        }
    }
}
