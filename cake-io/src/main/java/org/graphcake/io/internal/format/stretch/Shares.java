package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Shares as sets of points. An instance hands out each stretch once, to whoever claims it first. */
public final class Shares {
    private final BitSet whole = new BitSet();
    private final ListMultimap<Integer, Segment> parts = ArrayListMultimap.create();
    private final Share.Builder contested = Share.builder();

    /** Returns a share's whole edges and its parts of edges as one list, in the order of the edges. */
    public static List<Segment> stretches(Share share) {
        List<Segment> stretches = new ArrayList<>(share.segments());
        Arrays.stream(share.edges()).forEach(edge -> stretches.add(Segment.whole(edge)));
        stretches.sort(Comparator.comparingInt(Segment::edge));
        return stretches;
    }

    /** Returns what the share holds of the edges that pass the test. */
    public static Share on(Share share, IntPredicate edges) {
        Share.Builder kept = Share.builder();
        Arrays.stream(share.edges()).filter(edges).forEach(kept::addEdge);
        share.segments().stream().filter(part -> edges.test(part.edge())).forEach(kept::add);
        return kept.build();
    }

    public static Share union(Share first, Share second) {
        return Share.builder().addAll(first).addAll(second).build();
    }

    public static Share minus(Share share, Share taken) {
        Shares rest = new Shares();
        rest.claim(taken);
        return rest.claim(share);
    }

    /** Returns how many edges the share holds, whole or in part. */
    public static long edgeCount(Share share) {
        return stretches(share).stream().mapToInt(Segment::edge).distinct().count();
    }

    /** Returns whether two stretches have more than a point in common. */
    public static boolean overlap(Segment one, Segment other) {
        return one.edge() == other.edge()
                && one.from().max(other.from()).compareTo(one.to().min(other.to())) < 0;
    }

    /** Returns whether a point of the stretch's edge counts for it. One exactly at a cut counts for the stretch that starts there. */
    public static boolean holds(Segment stretch, double position) {
        return position >= stretch.from().doubleValue()
                && (stretch.to().equals(Rational.ONE) || position < stretch.to().doubleValue());
    }

    /** Returns what of the share was not claimed before. */
    public Share claim(Share share) {
        Share.Builder granted = Share.builder();
        for (Segment wanted : stretches(share)) {
            int edge = wanted.edge();
            if (whole.get(edge)) {
                contested.add(wanted);
            } else if (wanted.isWhole() && !parts.containsKey(edge)) {
                granted.addEdge(edge);
            } else {
                claimPart(wanted, granted);
            }
            whole.set(edge, whole.get(edge) || wanted.isWhole());
        }
        return granted.build();
    }

    private void claimPart(Segment wanted, Share.Builder granted) {
        List<Segment> taken = parts.get(wanted.edge());
        Rational from = wanted.from();
        for (Segment other : taken) {
            Rational start = other.from().max(from);
            Rational end = other.to().min(wanted.to());
            if (start.compareTo(end) < 0) {
                granted.add(wanted.edge(), from, start);
                contested.add(wanted.edge(), start, end);
                from = end;
            }
        }
        granted.add(wanted.edge(), from, wanted.to());
        taken.add(wanted);
        taken.sort(Comparator.comparing(Segment::from));
    }

    /** Returns what was claimed more than once. */
    public Share contested() {
        return minus(contested.build(), Share.EMPTY);
    }
}
