package org.graphcake.algorithms.search;

/** Places the cut points of a partition's border so that as little envy as possible is left. */
interface Settler {
    /** Claims the slides it uses and sets their positions. None is claimed at the start. */
    void settle(Slides slides);
}
