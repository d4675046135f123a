package org.graphcake.verify.bound;

import java.util.ArrayList;
import java.util.List;

/**
 * The ways in which a branch might be divided: how many shares finish in it, and how much of it is left open for a share
 * that goes on above. The set may grow beyond the truth to stay small, but never loses a member.
 */
final class States {
    /** Beyond so many ranges for one count of shares, the two nearest are joined. */
    private static final int MOST_RANGES = 8;

    private final List<State> all = new ArrayList<>(4);

    static States of(long open) {
        States states = new States();
        states.add(0, open, open);
        return states;
    }

    /** Returns them in order of count and size; no two overlap. */
    List<State> all() {
        return all;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Returns how far the counts of finished shares lie apart. */
    int spread() {
        return isEmpty() ? 0 : all.get(all.size() - 1).finished() - all.get(0).finished();
    }

    /** Adds nothing if the range is empty. */
    void add(int finished, long least, long most) {
        if (least > most) {
            return;
        }
        int at = firstNotBefore(finished, least);
        long from = least;
        long to = most;
        while (has(at, finished) && all.get(at).least() <= to) {
            if (all.get(at).least() <= from && all.get(at).most() >= to) {
                return;
            }
            State joined = all.remove(at);
            from = Math.min(from, joined.least());
            to = Math.max(to, joined.most());
        }
        all.add(at, new State(finished, from, to));
        int first = firstNotBefore(finished, Long.MIN_VALUE);
        if (has(first + MOST_RANGES, finished)) {
            joinNearest(first);
        }
    }

    private boolean has(int index, int finished) {
        return index < all.size() && all.get(index).finished() == finished;
    }

    private int firstNotBefore(int finished, long open) {
        int from = 0;
        int to = all.size();
        while (from < to) {
            int middle = (from + to) >>> 1;
            State state = all.get(middle);
            if (state.finished() < finished || (state.finished() == finished && state.most() < open)) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    private void joinNearest(int first) {
        int nearest = first;
        for (int at = first + 1; at < first + MOST_RANGES; at++) {
            nearest = gapAfter(at) < gapAfter(nearest) ? at : nearest;
        }
        joinWithNext(nearest);
    }

    private void joinWithNext(int index) {
        State upper = all.remove(index + 1);
        all.set(index, new State(upper.finished(), all.get(index).least(), upper.most()));
    }

    private long gapAfter(int index) {
        return all.get(index + 1).least() - all.get(index).most();
    }

    /** Adds the sums of the two sets' states that leave at most so much open, and returns how many it tried. */
    int addSums(States first, States second, long limit) {
        for (State one : first.all) {
            for (State other : second.all) {
                add(
                        one.finished() + other.finished(),
                        one.least() + other.least(),
                        Math.min(limit, one.most() + other.most()));
            }
        }
        return first.all.size() * second.all.size();
    }

    /** Joins the ranges of one count that lie at most so far apart, and returns this set. */
    States withoutGapsUpTo(long width) {
        for (int at = all.size() - 2; at >= 0; at--) {
            if (has(at + 1, all.get(at).finished()) && gapAfter(at) <= width) {
                joinWithNext(at);
            }
        }
        return this;
    }

    /** Returns the states that both sets hold. */
    States commonTo(States others) {
        States common = new States();
        for (State one : all) {
            for (State other : others.all) {
                if (one.finished() == other.finished()) {
                    common.add(
                            one.finished(), Math.max(one.least(), other.least()), Math.min(one.most(), other.most()));
                }
            }
        }
        return common;
    }

    long mostOpen() {
        long most = 0;
        for (State state : all) {
            most = Math.max(most, state.most());
        }
        return most;
    }

    /** So many shares are finished, and the open one holds from {@code least} to {@code most}. */
    record State(int finished, long least, long most) {}
}
