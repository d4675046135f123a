package org.graphcake.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Outcome;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.verify.Check;
import org.graphcake.verify.Report;
import org.graphcake.verify.Violation;

/** What the planner says about a division: why it may not be written, or how to get a better one. */
final class Advice {
    /** Depots this near to each other count as one yard, since a yard's agents start from the junctions around it. */
    private static final double YARD_METRES = 300;

    /** A ratio so many times the lower bound suggests that one share has shut another in. */
    private static final Rational SHUT_IN_RATIO = Rational.of(3, 2);

    private Advice() {}

    static Optional<Message> refusal(Outcome outcome) {
        Report report = outcome.report();
        if (report.passed()) {
            return Optional.empty();
        }
        if (!report.isValid()
                && report.violations().stream().allMatch(violation -> violation.kind() == Violation.Kind.OVER_CAP)) {
            return Optional.of(Message.of(
                    "no division within the cap was found, so nothing is written; raise ",
                    InputOptions.MAX_SHARE,
                    " or ",
                    outcome.isCutShort() ? RunOptions.TIME_LIMIT : RunOptions.EFFORT,
                    ", or leave the number of agents to the cap"));
        }
        boolean guaranteesHeld = report.checks().stream()
                .limit(outcome.claim().guarantees().size())
                .allMatch(Check::held);
        if (report.isValid() && guaranteesHeld && outcome.options().has(RunOptions.REQUIRE)) {
            return Optional.of(
                    Message.of("the plan misses a bound, so nothing is written; ask less of ", RunOptions.REQUIRE));
        }
        return Optional.of(Message.of("the verifier rejects the result of the algorithm '"
                + outcome.claim().algorithm()
                + "', so nothing is written; tell its author, or choose another algorithm"));
    }

    static String invalidity(Report report) {
        return "is invalid: " + report.violations().get(0).message();
    }

    static List<Message> on(Outcome outcome) {
        Instance instance = outcome.network().instance();
        if (instance.roads().isPresent() || !outcome.report().passed()) {
            return List.of();
        }
        List<Message> advice = new ArrayList<>();
        if (instance.plan().options().contains(PlanOption.DEPOTS) && isFarAboveTheBound(outcome.report())) {
            advice.add(Message.of(
                    "the shares are far from even; where depots lie close together or on one road, one share can"
                            + " shut another in, so try moving the depot of the smallest share"));
        }
        if (sharesAYard(instance)) {
            advice.add(Message.of(
                    "crews that share a depot get long wedges, since each share must reach it; a yard that all crews drive from needs no ",
                    InputOptions.DEPOT,
                    ", and the shares are then rounder"));
        }
        return advice;
    }

    /** Says how the faults of a plan under routes could be mended or accepted. */
    static List<Message> onAudit(Outcome outcome) {
        Roads roads = outcome.network().instance().roads().orElse(null);
        List<Message> advice = new ArrayList<>();
        if (roads != null && !outcome.report().isValid()) {
            if (outcome.allocation().entries().stream()
                    .map(Allocation.Entry::share)
                    .anyMatch(share -> !share.isEmpty() && share.route().isEmpty())) {
                advice.add(Message.of("a share has no route, or was edited since; 'cake route' finds one"));
            }
            if (!roads.scattered() && outcome.report().pieces() > 1) {
                advice.add(Message.of(InputOptions.SCATTERED, " accepts shares in pieces"));
            }
        }
        return advice;
    }

    /** Whether three or more agents start at one place, which forces wedge-shaped shares. */
    private static boolean sharesAYard(Instance instance) {
        Geography geography = instance.geography().orElse(null);
        int first = instance.plan().depot(0).orElse(-1);
        for (int agent = 1; agent < instance.agentCount() && first >= 0; agent++) {
            int depot = instance.plan().depot(agent).orElse(-1);
            boolean near = depot >= 0
                    && geography != null
                    && Math.hypot(geography.x(depot) - geography.x(first), geography.y(depot) - geography.y(first))
                            <= YARD_METRES;
            if (depot != first && !near) {
                return false;
            }
        }
        return first >= 0 && instance.agentCount() > 2;
    }

    /** Compares with the lower bound, so that depots are not blamed for envy that the network forces. */
    private static boolean isFarAboveTheBound(Report report) {
        Optional<Rational> forced =
                report.lowerBound().map(bound -> bound.ratio().exact()).orElse(Optional.of(Rational.ONE));
        return forced.isPresent() && !report.ratio().isAtMost(forced.get().multiply(SHUT_IN_RATIO));
    }
}
