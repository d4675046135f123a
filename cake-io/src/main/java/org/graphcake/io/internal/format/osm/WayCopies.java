package org.graphcake.io.internal.format.osm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rows that are an older version or a second copy of a way. Copies may be clipped, each to its own extract. */
final class WayCopies {
    private static final class Way {
        int newest;
        int copies;
    }

    private record Row(Way way, int version) {}

    private record Step(Way way, long lowNode, long highNode) {}

    private final Map<Long, Way> byId = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Step, Integer> rowOfStep = new HashMap<>();

    void add(long id, int version) {
        Way way = byId.computeIfAbsent(id, key -> new Way());
        way.copies++;
        rows.add(new Row(way, version));
    }

    /** Takes any version of any way, also one that is deleted or no longer of the kind wanted. */
    void see(long id, int version) {
        Way way = byId.get(id);
        if (way != null) {
            way.newest = Math.max(way.newest, version);
        }
    }

    boolean isOutdated(int row) {
        return rows.get(row).version < rows.get(row).way.newest;
    }

    /** Returns whether an earlier copy of the row's way has gone from the one node to the other. */
    boolean repeatsStep(int row, long from, long to) {
        Way way = rows.get(row).way;
        return way.copies > 1
                && rowOfStep.computeIfAbsent(new Step(way, Math.min(from, to), Math.max(from, to)), step -> row) != row;
    }

    /** Returns the rows that are outdated or a later copy. */
    BitSet surplus() {
        BitSet surplus = new BitSet();
        Set<Way> read = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            surplus.set(row, isOutdated(row) || (rows.get(row).way.copies > 1 && !read.add(rows.get(row).way)));
        }
        return surplus;
    }
}
