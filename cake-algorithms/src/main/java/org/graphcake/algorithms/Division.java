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
    private final String algorithm;
    private final String method;
    private final boolean exact;
    private final Allocation allocation;
    private final List<Guarantee> guarantees;
    private final List<Promise> promises;
    private final QueryCounts queries;
    private final Provenance provenance;

    Division(
            String algorithm,
            String method,
            boolean exact,
            Allocation allocation,
            List<Guarantee> guarantees,
            List<Promise> promises,
            QueryCounts queries,
            Provenance provenance) {
        this.algorithm = algorithm;
        this.method = method;
        this.exact = exact;
        this.allocation = allocation;
        this.guarantees = guarantees;
        this.promises = promises;
        this.queries = queries;
        this.provenance = provenance;
    }

    /** Returns the name of the algorithm that ran. */
    public String algorithm() {
        return algorithm;
    }

    /** Returns the method it says gave the result, or else its name. */
    public String method() {
        return method;
    }

    /** Returns whether the arithmetic was exact. If not, verify the guarantees with a tolerance. */
    public boolean isExact() {
        return exact;
    }

    /** Returns who holds what. */
    public Allocation allocation() {
        return allocation;
    }

    /** Returns what the algorithm declared before it ran; nothing where no bound is proved. */
    public List<Guarantee> guarantees() {
        return guarantees;
    }

    /** Returns what it declared of maximin shares, EF1 and welfare. */
    public List<Promise> promises() {
        return promises;
    }

    /** Returns how many queries the run asked, those of an improvement included. */
    public QueryCounts queries() {
        return queries;
    }

    /** Returns what it takes to repeat the run, to be saved with the allocation. */
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Division other && parts().equals(other.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(algorithm, method, exact, allocation, guarantees, promises, queries, provenance);
    }

    @Override
    public String toString() {
        return "Division[" + algorithm + ", method=" + method + ", "
                + allocation.entries().size() + " shares, guarantees=" + guarantees + ", " + queries + "]";
    }
}
