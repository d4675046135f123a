package org.graphcake.io.internal.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.graphcake.model.Point;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Tells which of some shares holds a place. They do not overlap. */
final class Holders {
    static final int NOBODY = -1;

    private final int[] ofWholeEdge;

    /** On the edges that are cut: who holds them from each point on. */
    private final NavigableMap<Point, Integer> changes = new TreeMap<>(LineTable.ALONG);

    Holders(int edgeCount, List<Share> shares) {
        ofWholeEdge = new int[edgeCount];
        Arrays.fill(ofWholeEdge, NOBODY);
        for (int holder = 0; holder < shares.size(); holder++) {
            for (int edge : shares.get(holder).edges()) {
                ofWholeEdge[edge] = holder;
            }
            for (Segment segment : shares.get(holder).segments()) {
                changes.put(new Point(segment.edge(), segment.from()), holder);
                changes.putIfAbsent(new Point(segment.edge(), segment.to()), NOBODY);
            }
        }
    }

    boolean hasCuts() {
        return !changes.isEmpty();
    }

    /** Returns the points strictly between these at which the holder changes. */
    Set<Point> changesBetween(Point from, Point to) {
        return changes.subMap(from, false, to, false).keySet();
    }

    /** Returns who holds the segment's beginning. */
    int of(Segment segment) {
        Map.Entry<Point, Integer> last = changes.floorEntry(new Point(segment.edge(), segment.from()));
        return last != null && last.getKey().edge() == segment.edge() ? last.getValue() : ofWholeEdge[segment.edge()];
    }
}
