package org.graphcake.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How many queries each agent has answered. */
public final class QueryCounts {
    private final long[] evals;
    private final long[] cuts;

    QueryCounts(long[] evals, long[] cuts) {
        this.evals = evals.clone();
        this.cuts = cuts.clone();
    }

    /** Returns how many EVALs the agent has answered. */
    public long evals(int agent) {
        return evals[agent];
    }

    /** Returns how many CUTs the agent has answered. */
    public long cuts(int agent) {
        return cuts[agent];
    }

    /** Returns the EVALs of all agents. */
    public long evals() {
        return Arrays.stream(evals).sum();
    }

    /** Returns the CUTs of all agents. */
    public long cuts() {
        return Arrays.stream(cuts).sum();
    }

    /** Returns the queries of both kinds. */
    public long total() {
        return evals() + cuts();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof QueryCounts other
                && Arrays.equals(evals, other.evals)
                && Arrays.equals(cuts, other.cuts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(evals) + Arrays.hashCode(cuts);
    }

    @Override
    public String toString() {
        return evals() + " EVAL, " + cuts() + " CUT";
    }
}
