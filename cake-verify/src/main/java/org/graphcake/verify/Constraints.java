package org.graphcake.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/** Holds tidy shares to the plan's cap and locks. */
final class Constraints {
    private Constraints() {}

    static void check(
            Instance instance, Share[] shares, Fairness fairness, @Nullable RouteReport routes, Violations violations) {
        Plan plan = instance.plan();
        if (plan.cap().isPresent()) {
            for (int agent = 0; agent < shares.length; agent++) {
                Rational worth = routes == null
                        ? fairness.worth(agent, agent)
                        : routes.of(agent).cost();
                if (worth.compareTo(plan.cap().get()) > 0) {
                    violations.overCap(agent, worth, plan.cap().get());
                }
            }
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            checkLocks(instance, shares, violations);
        }
    }

    private static void checkLocks(Instance instance, Share[] shares, Violations violations) {
        List<Share> locks = new ArrayList<>();
        for (int agent = 0; agent < shares.length; agent++) {
            locks.add(instance.plan().locked(agent));
        }
        Overlay held = new Overlay(instance.graph().edgeCount(), Arrays.asList(shares));
        Overlay locked = new Overlay(instance.graph().edgeCount(), locks);
        for (int agent = 0; agent < shares.length; agent++) {
            for (Overlay.Owned lost : held.notHeldBy(agent, locks.get(agent))) {
                violations.lockLost(agent, lost.segment());
            }
            if (instance.plan().isFixed(agent)) {
                for (Overlay.Owned gained : locked.notHeldBy(agent, shares[agent])) {
                    violations.fixedShareGrew(agent, gained.segment());
                }
            }
        }
    }
}
