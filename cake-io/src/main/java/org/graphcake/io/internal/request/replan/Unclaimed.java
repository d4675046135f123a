package org.graphcake.io.internal.request.replan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Hands out each stretch once, to whoever asks first. */
final class Unclaimed {
    private final BitSet whole = new BitSet();
    private final Map<Integer, List<Segment>> parts = new HashMap<>();
    private int refused;

    /** Returns the stretches of the share that overlap none handed out before. */
    Share claim(Share share) {
        Share.Builder granted = Share.builder();
        for (int edge : share.edges()) {
            if (whole.get(edge) || parts.containsKey(edge)) {
                refused++;
            } else {
                whole.set(edge);
                granted.addEdge(edge);
            }
        }
        for (Segment segment : share.segments()) {
            List<Segment> others = parts.computeIfAbsent(segment.edge(), edge -> new ArrayList<>());
            if (whole.get(segment.edge())
                    || others.stream()
                            .anyMatch(other -> other.from()
                                            .max(segment.from())
                                            .compareTo(other.to().min(segment.to()))
                                    < 0)) {
                refused++;
            } else {
                others.add(segment);
                granted.add(segment);
            }
        }
        return granted.build();
    }

    /** Returns how many stretches were asked for in vain. */
    int refused() {
        return refused;
    }
}
