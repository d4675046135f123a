package org.graphcake.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.model.Workers;

/** One allocation, tidied, checked and measured. A {@link Report} holds it to bounds. */
final class Inspection {
    /** Below so many edges, summed over the valuations, starting a thread costs more than it saves. */
    private static final long PARALLEL_EDGES = 200_000;

    final Instance instance;
    final Violations violations;
    final List<Share> shares;
    final int[] pieces;
    final long border;
    final Fairness fairness;
    final Optional<RouteReport> routes;
    final List<Balance> balances = new ArrayList<>();
    final Optional<Changes> changes;
    final Scores scores;

    Inspection(Instance instance, Allocation allocation, Rational allowedPieces, int threads) {
        this.instance = instance;
        violations = new Violations(instance);
        shares = Holdings.collect(instance, allocation, violations);
        long valued = (long) instance.itemCount() * (instance.hasIdenticalValuations() ? 1 : shares.size());
        int used = valued < PARALLEL_EDGES ? 1 : threads;
        // Tracing the shares takes about as long as all the rest does for one valuation.
        boolean beside = used > 1 && instance.hasIdenticalValuations();
        Violations apart = new Violations(instance);
        Cover cover;
        try (Workers<Topology> tracing = new Workers<>(beside ? 2 : 1)) {
            tracing.add(() -> new Topology(instance, shares, allowedPieces, apart));
            cover = new Cover(instance, shares, violations);
            fairness = new Fairness(instance, shares, beside ? used - 1 : used);
            Topology topology = tracing.next();
            pieces = topology.pieces();
            border = cover.meetings() + topology.border();
        }
        violations.addAll(apart);
        routes = instance.roads().map(roads -> new Replay(instance, roads, violations).check(allocation, shares));
        for (Valuation measure : instance.plan().balances()) {
            balances.add(Balance.of(measure, instance.plan(), shares));
        }
        changes = instance.plan().previous().map(previous -> new Changes(instance, previous, shares));
        scores = new Scores(this);
        Constraints.check(this, cover);
    }
}
