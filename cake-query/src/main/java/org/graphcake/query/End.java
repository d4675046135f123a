package org.graphcake.query;

import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** The end of a segment at which the knife starts. */
public enum End {
    /** The lower position; the knife moves towards 1. */
    FROM,
    /** The higher position; the knife moves towards 0. */
    TO;

    public End opposite() {
        return this == FROM ? TO : FROM;
    }

    /** Returns the position of this end of a segment. */
    public Rational of(Segment segment) {
        return this == FROM ? segment.from() : segment.to();
    }

    /** Returns whether a knife that starts at this end reaches one position strictly before another. */
    public boolean reachesFirst(Rational position, Rational other) {
        return this == FROM ? position.compareTo(other) < 0 : position.compareTo(other) > 0;
    }
}
