package org.graphcake.algorithms.tree;

import java.util.function.IntPredicate;

/** Binary search over a range of numbers. */
public final class Bisection {
    private Bisection() {}

    /** Returns the first number below the end that passes a test which all later ones pass too; or else the end. */
    public static int first(int start, int end, IntPredicate test) {
        int low = start;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }
}
