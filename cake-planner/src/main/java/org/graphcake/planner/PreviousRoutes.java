package org.graphcake.planner;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.routes.Routing;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Verifier;

/** Leaves crews the routes that they know, where the verifier still accepts them and the search has nothing better. */
final class PreviousRoutes {
    private PreviousRoutes() {}

    /** Returns the previous plan if it is still valid and within the tolerance or unbeaten, and else what is found. */
    static Routing orElse(Instance instance, Supplier<Routing> search) {
        Allocation previous = instance.plan().previous().orElse(null);
        if (previous == null) {
            return search.get();
        }
        Routing standing = new Routing(instance, previous, "the previous routes, unchanged");
        Report old = Verifier.verify(instance, previous);
        if (old.isValid() && old.isFairEnough() && instance.plan().tolerance().signum() > 0) {
            return standing;
        }
        Routing found = search.get();
        Report fresh = Verifier.verify(found.instance(), found.allocation());
        boolean isUnbeaten = old.isValid() && longest(instance, old).compareTo(longest(found.instance(), fresh)) <= 0;
        return isUnbeaten ? standing : withKnownRoutes(found, fresh.routes().orElseThrow(), previous);
    }

    /** No plan can shorten a locked crew's route, so it must not hide what the others gain. */
    private static Rational longest(Instance instance, Report report) {
        return IntStream.range(0, instance.agentCount())
                .filter(agent -> !instance.plan().isFixed(agent))
                .mapToObj(report.routes().orElseThrow()::load)
                .reduce(Rational.ZERO, Rational::max);
    }

    /** A share that did not change keeps its route if it is locked, or if the new one is no shorter. */
    private static Routing withKnownRoutes(Routing found, RouteReport fresh, Allocation previous) {
        Instance instance = found.instance();
        Allocation shares = found.allocation();
        IntPredicate unchanged = agent -> previous.share(agent).route().isPresent()
                && Arrays.equals(
                        previous.share(agent).edges(), shares.share(agent).edges());
        Report mixed = Verifier.verify(instance, mix(instance, unchanged, previous, shares));
        RouteReport old = mixed.routes().orElseThrow();
        IntPredicate kept = unchanged
                .and(faultless(mixed))
                .and(agent -> instance.plan().isFixed(agent) || old.load(agent).compareTo(fresh.load(agent)) <= 0);
        return new Routing(instance, mix(instance, kept, previous, shares), found.method());
    }

    /** Returns the agents with whom the verifier finds no fault; none, if it found more faults than it lists. */
    static IntPredicate faultless(Report report) {
        return agent -> report.violationCount() == report.violations().size()
                && report.violations().stream().noneMatch(fault -> fault.agent().orElse(-1) == agent);
    }

    /** Returns the old shares of the agents who keep theirs, and the new shares of the others. */
    static Allocation mix(Instance instance, IntPredicate keeps, Allocation old, Allocation fresh) {
        return Allocation.of(IntStream.range(0, instance.agentCount())
                .mapToObj(agent -> (keeps.test(agent) ? old : fresh).share(agent))
                .toArray(Share[]::new));
    }
}
