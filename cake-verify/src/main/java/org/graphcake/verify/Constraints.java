package org.graphcake.verify;

import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.verify.Violation.Kind;

/** Holds tidy shares to the plan's cap and locks. */
final class Constraints {
    private Constraints() {}

    static void check(Inspection found, Cover cover) {
        Plan plan = found.instance.plan();
        if (plan.cap().isPresent()) {
            checkCap(found, plan.cap().get());
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            checkLocks(found, cover, plan);
        }
    }

    private static void checkCap(Inspection found, Rational cap) {
        for (int agent = 0; agent < found.shares.size(); agent++) {
            boolean routes = found.routes.isPresent();
            Rational worth = routes ? found.routes.get().of(agent).cost() : found.fairness.worth(agent, agent);
            if (worth.compareTo(cap) > 0) {
                String words = (routes ? "the route" : "the share") + " of {agent} is {} above the cap of {}";
                String excess = Violations.rounded(worth.subtract(cap));
                found.violations.add(Kind.OVER_CAP, agent, null, words, excess, Violations.rounded(cap));
            }
        }
    }

    private static void checkLocks(Inspection found, Cover held, Plan plan) {
        List<Share> locks =
                IntStream.range(0, found.shares.size()).mapToObj(plan::locked).toList();
        Cover locked = new Cover(found.instance, locks, new Violations(found.instance));
        for (int agent = 0; agent < locks.size(); agent++) {
            for (Cover.Owned lost : held.notHeldBy(agent, locks.get(agent))) {
                String words = "{place} is locked to {agent}, who does not hold it";
                found.violations.add(Kind.BROKEN_LOCK, agent, lost.segment(), words);
            }
            if (plan.isFixed(agent)) {
                for (Cover.Owned gained : locked.notHeldBy(agent, found.shares.get(agent))) {
                    String words = "{agent} holds {place}, which is not in her fixed share";
                    found.violations.add(Kind.BROKEN_LOCK, agent, gained.segment(), words);
                }
            }
        }
    }
}
