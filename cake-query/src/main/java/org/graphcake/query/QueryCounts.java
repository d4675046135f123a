package org.graphcake.query;

/** How many queries each agent has answered. */
public final class QueryCounts {
    private final long[] evals;
    private final long[] cuts;

    QueryCounts(long[] evals, long[] cuts) {
        this.evals = evals.clone();
        this.cuts = cuts.clone();
    }

    public long evals(int agent) {
        return evals[agent];
    }

    public long cuts(int agent) {
        return cuts[agent];
    }

    public long evals() {
        return sum(evals);
    }

    public long cuts() {
        return sum(cuts);
    }

    public long total() {
        return evals() + cuts();
    }

    private static long sum(long[] counts) {
        long sum = 0;
        for (long count : counts) {
            sum += count;
        }
        return sum;
    }

    @Override
    public String toString() {
        return evals() + " EVAL, " + cuts() + " CUT";
    }
}
