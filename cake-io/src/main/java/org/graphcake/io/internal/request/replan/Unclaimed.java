package org.graphcake.io.internal.request.replan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Hands out each stretch once, to whoever asks first. */
final class Unclaimed {
    private final BitSet whole = new BitSet();
    private final Map<Integer, List<Segment>> parts = new HashMap<>();
    private final BitSet contested = new BitSet();

    /** Returns a share's whole edges and its parts of edges as one list, in the order of the edges. */
    static List<Segment> stretchesOf(Share share) {
        List<Segment> stretches = new ArrayList<>(share.segments());
        for (int edge : share.edges()) {
            stretches.add(Segment.whole(edge));
        }
        stretches.sort(Comparator.comparingInt(Segment::edge));
        return stretches;
    }

    /** Returns what of the share was not handed out before. */
    Share claim(Share share) {
        Share.Builder granted = Share.builder();
        for (Segment wanted : stretchesOf(share)) {
            int edge = wanted.edge();
            if (whole.get(edge)) {
                contested.set(edge);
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
        List<Segment> taken = parts.computeIfAbsent(wanted.edge(), edge -> new ArrayList<>());
        Rational from = wanted.from();
        for (Segment other : taken) {
            if (other.to().compareTo(from) > 0 && other.from().compareTo(wanted.to()) < 0) {
                granted.add(wanted.edge(), from, other.from().max(from));
                from = other.to().min(wanted.to());
                contested.set(wanted.edge());
            }
        }
        granted.add(wanted.edge(), from, wanted.to());
        taken.add(wanted);
        taken.sort(Comparator.comparing(Segment::from));
    }

    /** Returns on how many edges something was asked for twice. */
    int contested() {
        return contested.cardinality();
    }
}
