package org.graphcake.io.internal.format.draft;

import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** Reads the members {@code edges} and {@code segments}, which hold a share in allocations and in instances alike. */
public final class ShareJson {
    /** Takes each stretch by its edge's id. */
    public interface Sink {
        void add(String edge, Rational from, Rational to);
    }

    private ShareJson() {}

    /** Reads the member that the input stands on, which is one of the two. */
    public static void read(String member, JsonInput json, Sink sink) {
        json.forEach(
                member.equals("edges")
                        ? edge -> sink.add(edge.text(), Rational.ZERO, Rational.ONE)
                        : segment -> readSegment(segment, sink));
    }

    private static void readSegment(JsonInput json, Sink sink) {
        String edge = null;
        Rational from = null;
        Rational to = null;
        for (String member : json.members()) {
            edge = member.equals("edge") ? json.text() : edge;
            from = member.equals("from") ? json.rational() : from;
            to = member.equals("to") ? json.rational() : to;
        }
        if (edge == null || from == null || to == null) {
            throw json.error("this segment is incomplete; give it 'edge', 'from' and 'to'");
        }
        // A segment words the refusal of positions that are out of order.
        Segment checked = new Segment(0, from, to);
        sink.add(edge, checked.from(), checked.to());
    }
}
