package org.graphcake.algorithms.search;

import org.graphcake.model.Allocation;

/**
 * A settled, connected allocation.
 *
 * @param owner the owners of the atoms, as near to the allocation as whole atoms come
 */
record Outcome(Allocation allocation, Fairness fairness, int border, int[] owner) {
    /** Returns whether this is fairer, or as fair with a shorter border. */
    boolean isBetterThan(Outcome other) {
        return fairness.isFairerThan(other.fairness)
                || (!other.fairness.isFairerThan(fairness) && border < other.border);
    }
}
