package org.graphcake.query;

/** The end of a segment at which the knife starts. */
public enum End {
    /** The lower position; the knife moves towards 1. */
    FROM,
    /** The higher position; the knife moves towards 0. */
    TO;

    public End opposite() {
        return this == FROM ? TO : FROM;
    }
}
