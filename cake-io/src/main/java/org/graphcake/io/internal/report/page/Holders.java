package org.graphcake.io.internal.report.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Tells which of some shares holds a place. They do not overlap. */
final class Holders {
    static final int NOBODY = -1;

    private final int[] ofWholeEdge;

    /** For an edge that is cut: who holds it from each position on. */
    private final Map<Integer, NavigableMap<Rational, Integer>> along = new HashMap<>();

    Holders(int edgeCount, List<Share> shares) {
        ofWholeEdge = new int[edgeCount];
        Arrays.fill(ofWholeEdge, NOBODY);
        for (int holder = 0; holder < shares.size(); holder++) {
            for (int edge : shares.get(holder).edges()) {
                ofWholeEdge[edge] = holder;
            }
            for (Segment segment : shares.get(holder).segments()) {
                NavigableMap<Rational, Integer> changes =
                        along.computeIfAbsent(segment.edge(), edge -> new TreeMap<>());
                changes.put(segment.from(), holder);
                changes.putIfAbsent(segment.to(), NOBODY);
            }
        }
    }

    /** Returns the positions strictly inside the segment at which the holder changes. */
    Set<Rational> changesIn(Segment segment) {
        NavigableMap<Rational, Integer> changes = along.isEmpty() ? null : along.get(segment.edge());
        return changes == null
                ? Set.of()
                : changes.subMap(segment.from(), false, segment.to(), false).keySet();
    }

    /** Returns who holds the segment's beginning. */
    int of(Segment segment) {
        NavigableMap<Rational, Integer> changes = along.isEmpty() ? null : along.get(segment.edge());
        if (changes == null) {
            return ofWholeEdge[segment.edge()];
        }
        Map.Entry<Rational, Integer> last = changes.floorEntry(segment.from());
        return last == null ? NOBODY : last.getValue();
    }
}
