package org.graphcake.algorithms.agents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;

/** Adds agents to an instance whose agents have one valuation. */
public final class MoreAgents {
    private MoreAgents() {}

    /** Returns the instance with so many agents. Those who had left a previous plan return first; others get the next free number. */
    public static Instance upTo(Instance start, int count) {
        Plan plan = start.plan();
        List<Agent> agents = new ArrayList<>(start.agents());
        Map<String, Share> departed = new LinkedHashMap<>(plan.departed());
        List<Allocation.Entry> previous =
                new ArrayList<>(plan.previous().map(Allocation::entries).orElse(List.of()));
        for (int number = agents.size() + departed.size() + 1; agents.size() < count; ) {
            String name = departed.isEmpty()
                    ? Integer.toString(number++)
                    : departed.keySet().iterator().next();
            Share held = departed.remove(name);
            if (held != null
                    || (start.findAgent(name).isEmpty() && !plan.departed().containsKey(name))) {
                previous.add(new Allocation.Entry(agents.size(), held == null ? Share.EMPTY : held));
                agents.add(new Agent(name, start.valuation(0)));
            }
        }
        Plan longer = plan.withWeights(IntStream.range(0, count)
                .mapToObj(agent -> agent < start.agentCount() ? plan.weight(agent) : Rational.ONE)
                .toList());
        Instance grown = Instance.of(start.graph(), agents)
                .with(plan.previous().isEmpty() ? longer : longer.withPrevious(new Allocation(previous), departed));
        Instance mapped = start.geography().map(grown::with).orElse(grown);
        return start.roads().map(mapped::with).orElse(mapped);
    }
}
