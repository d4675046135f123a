package org.graphcake.io.internal.format.draft;

import java.io.IOException;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.jspecify.annotations.Nullable;

/** Reads the members {@code edges} and {@code segments}, which hold a share in allocations and in instances alike. */
public final class ShareJson {
    /** Takes each stretch by its edge's id. */
    public interface Sink {
        void add(String edge, Rational from, Rational to);
    }

    private ShareJson() {}

    /** Moves to the next member that is not null, which counts as left out. */
    public static @Nullable String nextGiven(JsonInput json) throws IOException {
        String member = json.nextMember();
        while (member != null && json.isNull()) {
            member = json.nextMember();
        }
        return member;
    }

    /** Reads the member that the input stands on, or returns false if it is neither of the two. */
    public static boolean read(String member, JsonInput json, Sink sink) throws IOException {
        boolean whole = member.equals("edges");
        if (!whole && !member.equals("segments")) {
            return false;
        }
        json.expectArray();
        while (json.nextElement()) {
            if (whole) {
                sink.add(json.text(), Rational.ZERO, Rational.ONE);
            } else {
                readSegment(json, sink);
            }
        }
        return true;
    }

    private static void readSegment(JsonInput json, Sink sink) throws IOException {
        String edge = null;
        Rational from = null;
        Rational to = null;
        json.expectObject();
        for (String member = nextGiven(json); member != null; member = nextGiven(json)) {
            switch (member) {
                case "edge" -> edge = json.text();
                case "from" -> from = json.rational();
                case "to" -> to = json.rational();
                default -> json.skip();
            }
        }
        if (edge == null || from == null || to == null) {
            throw json.error("this segment is incomplete; give it 'edge', 'from' and 'to'");
        }
        // A segment words the refusal of positions that are out of order.
        Segment checked = new Segment(0, from, to);
        sink.add(edge, checked.from(), checked.to());
    }
}
