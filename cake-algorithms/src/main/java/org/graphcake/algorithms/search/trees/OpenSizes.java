package org.graphcake.algorithms.search.trees;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.IntList;

/**
 * The ways to divide a part of a tree, as ranges of what stays open for a share that goes on above, for each count of
 * shares that are complete. It records how it was made, so that a way can be traced back. It keeps only so many ways.
 */
final class OpenSizes {
    private static final int MOST_PER_COUNT = 24;
    private static final int MOST_COUNTS = 24;

    final Origin origin;

    /** What the part is worth. */
    final double total;

    /** In order of count and size; no two overlap. */
    final List<Range> ranges = new ArrayList<>(4);

    OpenSizes(Origin origin, double total) {
        this.origin = origin;
        this.total = total;
    }

    void add(int count, double least, double most) {
        if (least > most) {
            return;
        }
        int end = 0;
        for (int above = ranges.size(); end < above; ) {
            int middle = (end + above) >>> 1;
            if (ranges.get(middle).liesAbove(count, most)) {
                above = middle;
            } else {
                end = middle + 1;
            }
        }
        double from = least;
        double to = most;
        while (end > 0 && ranges.get(end - 1).count == count && ranges.get(end - 1).most >= from) {
            Range last = ranges.get(end - 1);
            if (last.least <= from && last.most >= to) {
                return;
            }
            from = Math.min(from, last.least);
            to = Math.max(to, last.most);
            ranges.remove(--end);
        }
        ranges.add(end, new Range(count, from, to));
        if (ranges.size() > MOST_PER_COUNT) {
            thinOut(end);
        }
    }

    /** If the count at this index has too many ranges, drops the one whose neighbours lie closest together. */
    private void thinOut(int index) {
        int count = ranges.get(index).count;
        int first = index;
        int last = index;
        while (first > 0 && ranges.get(first - 1).count == count) {
            first--;
        }
        while (last + 1 < ranges.size() && ranges.get(last + 1).count == count) {
            last++;
        }
        if (last - first >= MOST_PER_COUNT) {
            int spare = first + 1;
            for (int at = spare + 1; at < last; at++) {
                spare = gapWithout(at) < gapWithout(spare) ? at : spare;
            }
            ranges.remove(spare);
        }
    }

    private double gapWithout(int index) {
        return ranges.get(index + 1).least - ranges.get(index - 1).most;
    }

    /** Drops the counts that lie furthest from what shares of this mean size would make. */
    void narrow(double mean) {
        while (!ranges.isEmpty() && ranges.get(ranges.size() - 1).count - ranges.get(0).count >= MOST_COUNTS) {
            boolean tooFew = ranges.get(0).count + ranges.get(ranges.size() - 1).count < 2 * total / mean;
            ranges.remove(tooFew ? 0 : ranges.size() - 1);
        }
    }

    /**
     * Returns how much may join the open share before an end of it must be tried again. Only its first and last possible end
     * matter, and enough between them that no window fits into a gap. Ranges with such gaps count as one.
     */
    double slack(double low, double high) {
        double slack = low;
        for (int first = 0, last = 0; first < ranges.size(); first = ++last) {
            while (last + 1 < ranges.size()
                    && ranges.get(last + 1).count == ranges.get(first).count
                    && ranges.get(last + 1).least - ranges.get(last).most <= high - low) {
                last++;
            }
            double lacking = low - ranges.get(last).most;
            slack = Math.min(slack, lacking > 0 ? lacking : Math.min((high - low) / 2, high - ranges.get(first).least));
        }
        return slack;
    }

    double mostOpen() {
        double most = 0;
        for (int at = 0; at < ranges.size(); at++) {
            most = Math.max(most, ranges.get(at).most);
        }
        return most;
    }

    record Range(int count, double least, double most) {
        boolean liesAbove(int otherCount, double open) {
            return count > otherCount || (count == otherCount && least > open);
        }
    }

    /** How a part was made. */
    sealed interface Origin {}

    /** Whole branches that go to one share. */
    record Branches(IntList nodes) implements Origin {}

    /** Two parts that meet at a vertex; in any one of several ways, listed two by two. */
    record Unions(List<OpenSizes> pairs) implements Origin {}

    /** A part and the edge above a node, in which the open share may end. */
    record Extension(OpenSizes part, int node) implements Origin {}

    /** A part whose open share ends here. */
    record Completion(OpenSizes part) implements Origin {}
}
