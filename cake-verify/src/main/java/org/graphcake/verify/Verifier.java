package org.graphcake.verify;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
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

    /** Below so many edges, summed over the valuations, starting a thread costs more than it saves. */
    private static final long PARALLEL_EDGES = 200_000;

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
        List<Guarantee> bounds = new ArrayList<>(guarantees);
        bounds.addAll(required);
        return verify(instance, allocation, bounds, guarantees.size(), tolerance, threads);
    }

    /** Uses at most so many threads, in place of one for each core. The report does not depend on it. */
    public static Report verify(
            Instance instance, Allocation allocation, List<Guarantee> guarantees, Rational tolerance, int threads) {
        return verify(instance, allocation, guarantees, guarantees.size(), tolerance, threads);
    }

    private static Report verify(
            Instance instance,
            Allocation allocation,
            List<Guarantee> guarantees,
            int tolerated,
            Rational tolerance,
            int threads) {
        checkArgument(tolerance.signum() >= 0, "the tolerance %s is negative; give 0 or more", tolerance);
        Violations violations = new Violations(instance);
        Share[] shares = Holdings.collect(instance, allocation, violations);
        Workers.checkThreads(threads);
        long valued = (long) instance.graph().edgeCount() * (instance.hasIdenticalValuations() ? 1 : shares.length);
        int used = valued < PARALLEL_EDGES ? 1 : threads;
        if (instance.dividesVertices()) {
            Cover.check(instance, shares, violations);
            int[] pieces = VertexPieces.count(instance.graph(), shares, allowedPieces(guarantees), violations);
            long border = VertexPieces.border(instance.graph(), shares);
            Fairness ofItems = new Fairness(instance, shares, used);
            return new Report(violations, ofItems, null, pieces, border, guarantees, tolerated, tolerance);
        }
        Violations apart = new Violations(instance);
        long cutBorder;
        Topology topology;
        Fairness fairness;
        // Tracing the shares takes about as long as all the rest does for one valuation.
        boolean beside = used > 1 && instance.hasIdenticalValuations();
        try (Workers<Topology> tracing = new Workers<>(beside ? 2 : 1)) {
            tracing.add(() -> new Topology(instance, shares, allowedPieces(guarantees), apart));
            cutBorder = Cover.check(instance, shares, violations);
            fairness = new Fairness(instance, shares, beside ? used - 1 : used);
            topology = tracing.next();
        }
        violations.addAll(apart);
        RouteReport routes =
                instance.roads().isPresent() ? Replay.check(instance, allocation, shares, violations) : null;
        Constraints.check(instance, shares, fairness, routes, violations);
        return new Report(
                violations,
                fairness,
                routes,
                topology.pieces(),
                cutBorder + topology.vertexBorder(),
                guarantees,
                tolerated,
                tolerance);
    }

    private static Rational allowedPieces(List<Guarantee> guarantees) {
        Rational allowed = Rational.ONE;
        for (Guarantee guarantee : guarantees) {
            if (guarantee.measure() == Measure.PIECES) {
                allowed = allowed.max(guarantee.bound());
            }
        }
        return allowed;
    }
}
