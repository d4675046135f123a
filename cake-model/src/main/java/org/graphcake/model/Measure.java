package org.graphcake.model;

import java.util.Locale;

/** A way to judge an allocation; smaller is better. Below, v(i,j) is agent i's normalised value of j's share. */
public enum Measure {
    /** The largest v(i,j) / v(i,i). 1 is envy-free. */
    RATIO,
    /** The largest v(i,j) − v(i,i). 0 is envy-free. */
    ADDITIVE,
    /** The largest 1 / (n·v(i,i)). At most 1 is proportional. */
    PROPORTIONALITY,
    /** The most connected pieces in any share. */
    PIECES;

    /** Returns the measure's name in files and on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
