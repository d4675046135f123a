package org.graphcake.algorithms.search.trees;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A range for every share to lie in, as parts of its due. */
record Window(double low, double high) {
    /** How near the narrowest window is found: well inside what levelling then makes exact. */
    private static final double PRECISION = 1e-6;

    /** A coarse pass first spares the fine one most of its steps. */
    private static final double[] PASSES = {1e-2, PRECISION};

    /** No tree needs a wider window than a ratio of 2. */
    private static final double WIDEST = 2.05;

    static final Window EQUAL = new Window(1 - PRECISION, 1 + PRECISION);

    static final Window ANY = new Window(0, Double.MAX_VALUE);

    double ratio() {
        return high / low;
    }

    /** Returns by what part a share lies outside; 0 or less if it does not. */
    double excess(double fullness) {
        return Math.max(fullness / high, low / fullness) - 1;
    }

    /**
     * Returns the window of least ratio that a tree of mean share 1 divides within, or the best found by the time the
     * program has done so much work. A lower high needs a lower low, so it walks down the lows from 1.
     */
    static Optional<Window> narrowest(TreeProgram program, long mostWork) {
        program.mostWork = mostWork;
        Window best = program.solve(EQUAL) == null ? null : EQUAL;
        for (int pass = 0; pass < PASSES.length && !EQUAL.equals(best); pass++) {
            best = walk(program, best, PASSES[pass]);
        }
        program.mostWork = Long.MAX_VALUE;
        return Optional.ofNullable(best);
    }

    private static @Nullable Window walk(TreeProgram program, @Nullable Window known, double precision) {
        Window best = known;
        double low = EQUAL.low;
        while (program.work < program.mostWork) {
            double ratio = (best == null ? WIDEST : best.ratio()) / (1 + 2 * precision);
            double top = low * ratio;
            if (top < 1) {
                break;
            }
            if (program.solve(new Window(low, top)) != null) {
                best = bisect(program, new Window(low, top), new Window(low, 1), precision);
            } else if (program.solve(new Window(1 / ratio, top)) != null) {
                low = bisect(program, new Window(1 / ratio, top), new Window(low, top), precision).low;
            } else {
                break;
            }
        }
        return best;
    }

    private static Window bisect(TreeProgram program, Window wide, Window narrow, double precision) {
        Window fits = wide;
        Window fails = narrow;
        while (fits.ratio() > fails.ratio() * (1 + precision)) {
            Window middle = new Window((fits.low + fails.low) / 2, (fits.high + fails.high) / 2);
            if (program.solve(middle) != null) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return fits;
    }
}
