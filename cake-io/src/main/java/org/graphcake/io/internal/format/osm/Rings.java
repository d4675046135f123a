package org.graphcake.io.internal.format.osm;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.BitSet;
import java.util.List;
import org.graphcake.io.internal.format.geo.Lines;

/** Puts the ways of an area's outline end to end. They may come in any order, and run either way. */
final class Rings {
    private record End(double x, double y) {
        static End of(double[] line, boolean first) {
            int at = first ? 0 : line.length - 2;
            return new End(line[at], line[at + 1]);
        }
    }

    private Rings() {}

    /** Adds the rings, and as lines whatever does not close. Returns whether all of it closed. */
    static boolean add(List<double[]> ways, Lines lines) {
        ListMultimap<End, Integer> waysAt = ArrayListMultimap.create();
        for (int way = 0; ways.size() > 1 && way < ways.size(); way++) {
            if (!isClosed(ways.get(way))) {
                waysAt.put(End.of(ways.get(way), true), way);
                waysAt.put(End.of(ways.get(way), false), way);
            }
        }
        boolean allClosed = true;
        BitSet used = new BitSet();
        for (int first = 0; first < ways.size(); first = used.nextClearBit(first)) {
            int line = lines.count();
            End start = End.of(ways.get(first), true);
            End reached = start;
            for (int next = first; next >= 0; next = reached.equals(start) ? -1 : unused(waysAt.get(reached), used)) {
                used.set(next);
                double[] way =
                        End.of(ways.get(next), true).equals(reached) ? ways.get(next) : Lines.reversed(ways.get(next));
                for (int at = next == first ? 0 : 2; at < way.length; at += 2) {
                    lines.addPoint(way[at], way[at + 1]);
                }
                reached = End.of(way, false);
            }
            lines.endLine();
            if (reached.equals(start) && lines.end(line) - lines.start(line) > 3) {
                lines.markRings(line);
            } else {
                allClosed = false;
            }
        }
        return allClosed;
    }

    private static boolean isClosed(double[] way) {
        return End.of(way, true).equals(End.of(way, false));
    }

    private static int unused(List<Integer> ways, BitSet used) {
        return ways.stream().filter(way -> !used.get(way)).findFirst().orElse(-1);
    }
}
