package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.graphcake.io.Network;
import org.graphcake.io.PointSet;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Share;

/** Writes the shares and points that {@code cake-instance/2} adds to an instance. */
public final class PlanningJson {
    private PlanningJson() {}

    /** Returns whether the network has anything that {@code cake-instance/1} cannot hold. */
    public static boolean isNeeded(Network network) {
        Plan plan = network.instance().plan();
        return !plan.balances().isEmpty()
                || plan.tolerance().signum() > 0
                || plan.cap().isPresent()
                || plan.previous().isPresent()
                || plan.options().contains(PlanOption.LOCKS)
                || !network.points().isEmpty();
    }

    public static void write(Network network, JsonGenerator json) throws IOException {
        Instance instance = network.instance();
        Plan plan = instance.plan();
        Members out = new Members(json);
        List<Integer> agents = Members.upTo(instance.agentCount());
        if (plan.previous().isPresent()) {
            Map<String, Share> shares = new LinkedHashMap<>();
            agents.forEach(agent -> shares.put(
                    instance.agents().get(agent).name(), plan.previous().get().share(agent)));
            shares.putAll(plan.departed());
            out.objects("previous", shares.entrySet(), share -> {
                out.put("agent", share.getKey());
                out.put("colour", network.colour(share.getKey()));
                out.share(share.getValue(), instance.graph());
            });
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            out.objects(
                    "locks",
                    Iterables.filter(agents, agent -> !plan.locked(agent).isEmpty()),
                    agent -> {
                        out.put("agent", instance.agents().get(agent).name());
                        out.put("fixed", plan.isFixed(agent));
                        out.share(plan.locked(agent), instance.graph());
                    });
        }
        out.object("points", Optional.of(network.points()).filter(sets -> !sets.isEmpty()), sets -> {
            for (PointSet set : sets) {
                IntFunction<List<?>> row = point -> List.of(
                        set.x(point), set.y(point), instance.graph().edgeId(set.edge(point)), set.position(point));
                out.rows(set.name(), Lists.transform(Members.upTo(set.size()), row::apply));
            }
        });
    }
}
