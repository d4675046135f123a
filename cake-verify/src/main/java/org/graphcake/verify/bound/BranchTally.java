package org.graphcake.verify.bound;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import org.graphcake.verify.bound.States.State;

/** Counts the open parts that meet at a node. None can be split, which limits how many shares they can make. */
final class BranchTally {
    /** Parts are counted as too large to go two to a share, or three, and so on up to one more than this. */
    private static final int MOST_TO_A_SHARE = 4;

    private final long low;
    private final long high;

    /** At index q, the least that the branches fill, counted in q-ths of a share. */
    private final long[] needed = new long[MOST_TO_A_SHARE + 1];

    private int count;
    private long mostOpen;

    /** The most shares that the branches make each by itself, and how many branches have something to spare then. */
    private long alone;

    private long spares;
    private long largestSpare;

    BranchTally(long low, long high) {
        this.low = low;
        this.high = high;
    }

    /** Adds a branch that is too small for a share. */
    void add(long worth) {
        count++;
        mostOpen += worth;
        for (int each = MOST_TO_A_SHARE; each > 0 && worth * (each + 1) > high; each--) {
            needed[each]++;
        }
        spares++;
        largestSpare = Math.max(largestSpare, worth);
    }

    void add(States branch) {
        count++;
        mostOpen += branch.mostOpen();
        for (int each = 1; each <= MOST_TO_A_SHARE; each++) {
            long least = Long.MAX_VALUE;
            for (State state : branch.all()) {
                least = Math.min(least, (long) each * state.finished() + (state.least() * (each + 1) > high ? 1 : 0));
            }
            needed[each] += least;
        }
        int most = 0;
        for (State state : branch.all()) {
            most = Math.max(most, state.finished() + (state.most() >= low ? 1 : 0));
            largestSpare = Math.max(largestSpare, state.most() < low ? state.most() : 0);
        }
        alone += most;
        State last = branch.all().get(branch.all().size() - 1);
        spares += last.finished() == most && last.most() > 0 ? 1 : 0;
    }

    int count() {
        return count;
    }

    long mostOpen() {
        return mostOpen;
    }

    /** Returns how many shares it takes at least to hold the branches, the open one included. */
    long fewestShares() {
        long fewest = 0;
        for (int each = 1; each <= MOST_TO_A_SHARE; each++) {
            fewest = Math.max(fewest, (needed[each] + each - 1) / each);
        }
        return fewest;
    }

    /** Returns how many shares at most can be made of the branches alone. */
    long mostShares() {
        return alone + (largestSpare == 0 ? 0 : spares / LongMath.divide(low, largestSpare, RoundingMode.CEILING));
    }
}
