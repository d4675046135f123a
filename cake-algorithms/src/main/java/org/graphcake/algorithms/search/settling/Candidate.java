package org.graphcake.algorithms.search.settling;

import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.model.Allocation;

/**
 * A settled, connected allocation.
 *
 * @param owner the owners of the atoms, as near to the allocation as whole atoms come
 */
public record Candidate(Allocation allocation, int border, int[] owner) {
    static Candidate of(CutPartition shares, Allocation allocation) {
        return new Candidate(allocation, shares.border(), shares.owners());
    }
}
