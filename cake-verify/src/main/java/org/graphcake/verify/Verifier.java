package org.graphcake.verify;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.model.Workers;

/**
 * Judges an allocation in exact arithmetic, sharing no logic with the algorithms or the oracle. It checks that each agent
 * has one share, that the shares cover the cake without overlap, that each is connected, and that the plan is followed;
 * then it measures fairness. Where the instance has roads, it also replays each route.
 * Whatever an allocation holds, the answer is a {@link Report} and never an exception.
 *
 * <p>It takes time linear in the number of edges for each distinct valuation.
 */
public final class Verifier {
    /** What the fairness bounds of a run in doubles may be exceeded by: 1e-9. Cover and connectivity stay exact. */
    public static final Rational DOUBLE_TOLERANCE = Rational.of(1, 1_000_000_000);

    private Verifier() {}

    /** Checks validity, with connected shares, and measures fairness. */
    public static Report verify(Instance instance, Allocation allocation) {
        return verify(instance, allocation, List.of());
    }

    /** Also holds the allocation to these bounds, exactly. A bound on pieces allows shares that are not connected. */
    public static Report verify(Instance instance, Allocation allocation, List<Guarantee> guarantees) {
        return verify(instance, allocation, guarantees, Rational.ZERO);
    }

    /** Lets a measure of fairness exceed its bound by the tolerance, such as {@link #DOUBLE_TOLERANCE}. */
    public static Report verify(
            Instance instance, Allocation allocation, List<Guarantee> guarantees, Rational tolerance) {
        return verify(instance, allocation, guarantees, tolerance, Workers.allCores());
    }

    /** Also holds it to requirements, exactly, whatever the tolerance on its guarantees. Their checks come last. */
    public static Report verify(
            Instance instance,
            Allocation allocation,
            List<Guarantee> guarantees,
            Rational tolerance,
            List<Guarantee> required,
            int threads) {
        checkArgument(tolerance.signum() >= 0, "the tolerance %s is negative; give 0 or more", tolerance);
        Rational allowedPieces = Rational.ONE;
        for (Guarantee guarantee : Iterables.concat(guarantees, required)) {
            if (guarantee.measure() == Measure.PIECES) {
                allowedPieces = allowedPieces.max(guarantee.bound());
            }
        }
        Inspection found = new Inspection(instance, allocation, allowedPieces, Workers.checkThreads(threads));
        return new Report(found, guarantees, tolerance, required);
    }

    /** Uses at most so many threads, in place of one for each core. The report does not depend on it. */
    public static Report verify(
            Instance instance, Allocation allocation, List<Guarantee> guarantees, Rational tolerance, int threads) {
        return verify(instance, allocation, guarantees, tolerance, List.of(), threads);
    }
}
