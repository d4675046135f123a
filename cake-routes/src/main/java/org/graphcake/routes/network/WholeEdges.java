package org.graphcake.routes.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Reads shares as sets of whole served edges. A route cannot serve part of an edge, so its middle decides. */
public final class WholeEdges {
    /** The owner of an edge that nobody serves or holds. */
    public static final int NOBODY = -1;

    private static final Rational MIDDLE = Rational.of(1, 2);

    private WholeEdges() {}

    public static IntStream served(Roads roads, Share share) {
        IntStream byMiddle = share.segments().stream()
                .filter(part -> part.from().compareTo(MIDDLE) <= 0 && part.to().compareTo(MIDDLE) > 0)
                .mapToInt(Segment::edge);
        return IntStream.concat(Arrays.stream(share.edges()), byMiddle).filter(roads::isServed);
    }

    /** Returns the owner of each edge, which is the last of several. */
    public static int[] owners(Roads roads, Allocation allocation) {
        int[] owner = new int[roads.travel().edgeCount()];
        Arrays.fill(owner, NOBODY);
        for (Allocation.Entry entry : allocation.entries()) {
            served(roads, entry.share()).forEach(edge -> owner[edge] = entry.agent());
        }
        return owner;
    }

    /** Returns the agent to whom each edge is locked. */
    public static int[] locked(Instance instance) {
        List<Share> locks = IntStream.range(0, instance.agentCount())
                .mapToObj(instance.plan()::locked)
                .toList();
        return owners(instance.roads().orElseThrow(), Allocation.of(locks));
    }
}
