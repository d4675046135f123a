package org.graphcake.verify.items;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;

/** Looks for a partition of at most 64 items into connected parts that meet a threshold. Sets of items are bit masks. */
final class SubsetSearch {
    private final WholeValues values;
    private final long[] neighbours;

    /** For each number of parts, the sets that cannot be split so. They stay so, since thresholds only get harder. */
    private final Map<Integer, Set<Long>> hopeless = new HashMap<>();

    private BigInteger threshold = BigInteger.ZERO;
    private BigInteger worst = BigInteger.ZERO;
    private long stepsLeft;

    SubsetSearch(Graph graph, WholeValues values, long steps) {
        this.values = values;
        stepsLeft = steps;
        neighbours = new long[values.itemCount()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int index = 0; index < graph.degree(vertex); index++) {
                int edge = graph.incidentEdge(vertex, index);
                if (values.onVertices) {
                    neighbours[vertex] |= 1L << graph.opposite(edge, vertex);
                }
                for (int other = 0; !values.onVertices && other < graph.degree(vertex); other++) {
                    neighbours[edge] |= 1L << graph.incidentEdge(vertex, other);
                }
            }
        }
    }

    /** Returns the worst part of a partition that meets the threshold, if it finds one. */
    Optional<BigInteger> find(BigInteger harderThreshold) {
        threshold = harderThreshold;
        worst = values.chores ? BigInteger.ZERO : values.total;
        return split(-1L >>> (Long.SIZE - neighbours.length), values.total, values.partCount)
                ? Optional.of(worst)
                : Optional.empty();
    }

    /** Returns whether it ran out of steps, so that finding nothing proves nothing. */
    boolean gaveUp() {
        return stepsLeft < 0;
    }

    private boolean split(long free, BigInteger worth, int parts) {
        Interruption.check();
        if (free == 0) {
            return values.chores || parts == 0;
        }
        Set<Long> known = hopeless.computeIfAbsent(parts, unused -> new HashSet<>());
        if (known.contains(free) || componentCount(free) > parts) {
            return false;
        }
        if (parts == 1) {
            return keep(worth);
        }
        int first = Long.numberOfTrailingZeros(free);
        boolean found = grow(free ^ 1L << first, neighbours[first], 0, values.item(first), worth, parts - 1);
        if (!found) {
            known.add(free);
        }
        return found;
    }

    /** Tries the part that has been taken from the rest, and then each connected superset that avoids the barred items. */
    private boolean grow(long rest, long beside, long barred, BigInteger part, BigInteger worth, int partsLeft) {
        BigInteger left = worth.subtract(part);
        int partOrder = part.compareTo(threshold);
        int leftOrder = left.compareTo(threshold.multiply(BigInteger.valueOf(partsLeft)));
        if (--stepsLeft < 0 || (values.chores ? partOrder > 0 : leftOrder < 0)) {
            return false;
        }
        if ((values.chores ? leftOrder <= 0 : partOrder >= 0) && split(rest, left, partsLeft)) {
            return keep(part);
        }
        long tried = barred;
        for (long open = beside & rest & ~barred; open != 0; open &= open - 1) {
            int item = Long.numberOfTrailingZeros(open);
            if (grow(
                    rest ^ 1L << item,
                    beside | neighbours[item],
                    tried,
                    part.add(values.item(item)),
                    worth,
                    partsLeft)) {
                return true;
            }
            tried |= 1L << item;
        }
        return false;
    }

    private boolean keep(BigInteger part) {
        worst = values.chores ? worst.max(part) : worst.min(part);
        return true;
    }

    private int componentCount(long set) {
        int count = 0;
        for (long left = set; left != 0; count++) {
            for (long front = Long.lowestOneBit(left); front != 0; ) {
                int item = Long.numberOfTrailingZeros(front);
                left ^= 1L << item;
                front = (front | neighbours[item]) & left;
            }
        }
        return count;
    }
}
