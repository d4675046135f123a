package org.graphcake.model;

/**
 * Sizes past which input is refused rather than left to exhaust time or memory. All are far above real use, and a later
 * release may raise them.
 */
public final class Limits {
    /** The most agents in an instance. */
    public static final int AGENTS = 10_000;

    /** The most edges in a graph. */
    public static final int EDGES = 100_000_000;

    /** The most characters in the id of an edge or vertex, or the name of an agent or valuation. */
    public static final int NAME_LENGTH = 10_000;

    /** The most characters in a written number. Exact cut points run to thousands of digits. */
    public static final int NUMBER_LENGTH = 100_000;

    /** The largest decimal exponent, of either sign, in a written number. */
    public static final int EXPONENT = 400;

    /** The most digits in the common denominator of a valuation's numbers, and in any of their numerators. */
    static final int VALUE_DIGITS = 1_000;

    /** The largest weight; its inverse is the smallest. */
    static final long WEIGHT = 1_000_000_000;

    private Limits() {}
}
