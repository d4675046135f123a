package org.graphcake.algorithms;

import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Promise;
import org.graphcake.model.Provenance;
import org.graphcake.query.QueryCounts;
import org.jspecify.annotations.Nullable;

/** The result of a run. Nothing in it is verified yet: hand the allocation and the guarantees to cake-verify. */
public final class Division {
    private final Parts parts;

    /** This is no public record, so that a release can add to it. */
    record Parts(
            String algorithm,
            String method,
            boolean exact,
            Allocation allocation,
            List<Guarantee> guarantees,
            List<Promise> promises,
            QueryCounts queries,
            Provenance provenance) {}

    Division(Parts parts) {
        this.parts = parts;
    }

    /** Returns the name of the algorithm that ran. */
    public String algorithm() {
        return parts.algorithm;
    }

    /** Returns the method it says gave the result, or else its name. */
    public String method() {
        return parts.method;
    }

    /** Returns whether the arithmetic was exact. If not, verify the guarantees with a tolerance. */
    public boolean isExact() {
        return parts.exact;
    }

    /** Returns who holds what. */
    public Allocation allocation() {
        return parts.allocation;
    }

    /** Returns what the algorithm declared before it ran; nothing where no bound is proved. */
    public List<Guarantee> guarantees() {
        return parts.guarantees;
    }

    /** Returns what it declared of maximin shares, EF1 and welfare. */
    public List<Promise> promises() {
        return parts.promises;
    }

    /** Returns how many queries the run asked, those of an improvement included. */
    public QueryCounts queries() {
        return parts.queries;
    }

    /** Returns what it takes to repeat the run, to be saved with the allocation. */
    public Provenance provenance() {
        return parts.provenance;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Division other && parts.equals(other.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Division[" + algorithm() + ", method=" + method() + ", "
                + allocation().entries().size() + " shares, guarantees=" + guarantees() + ", " + queries() + "]";
    }
}
