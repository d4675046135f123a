package org.graphcake.io.internal.format.plan;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Route;

/** The routes in a plan's file, by the names and ids that it gives. */
public final class StoredRoutes {
    private final ListMultimap<String, StepKey> byAgent = ArrayListMultimap.create();

    void add(String agent, List<StepKey> steps) {
        byAgent.putAll(agent, steps);
    }

    public boolean isEmpty() {
        return byAgent.isEmpty();
    }

    /** Reads a share's member {@code route}. A file from before routes may use the name for something else. */
    static List<StepKey> read(JsonInput json) {
        List<StepKey> steps = new ArrayList<>();
        json.forEach(step -> {
            String edge = null;
            Boolean forward = null;
            Boolean serves = null;
            for (String member : step.isObject() ? step.members() : List.<String>of()) {
                edge = member.equals("edge") ? step.text() : edge;
                forward = member.equals("forward") ? Boolean.valueOf(step.bool()) : forward;
                serves = member.equals("serves") ? Boolean.valueOf(step.bool()) : serves;
            }
            if (edge != null && forward != null && serves != null) {
                steps.add(new StepKey(steps.size() + 1, edge, forward, serves));
            } else if (forward != null || serves != null) {
                throw step.error("this step is incomplete; give it 'edge', 'forward' and 'serves'");
            }
        });
        return steps;
    }

    /**
     * Gives each share its route, unless it differs from the share as written: the route would then only give a violation
     * for each street that moved. An id that the graph lacks stays a fault, for the verifier to report.
     */
    public Allocation addTo(Allocation allocation, Allocation written, Instance instance, AgentNames names) {
        Graph graph = instance.graph();
        List<Allocation.Entry> entries = new ArrayList<>(allocation.entries());
        for (String name : instance.roads().isEmpty() ? Set.<String>of() : byAgent.keySet()) {
            int agent = names.find(name);
            Route route = new Route(byAgent.get(name).stream()
                    .sorted(Comparator.comparingInt(StepKey::number))
                    .map(key -> new Route.Step(
                            graph.findEdge(key.edge()).orElse(graph.edgeCount()), key.forward(), key.serves()))
                    .toList());
            if (allocation.share(agent).equals(written.share(agent))) {
                entries.replaceAll(entry -> entry.agent() == agent
                        ? new Allocation.Entry(agent, entry.share().withRoute(route))
                        : entry);
            }
        }
        return new Allocation(entries);
    }
}
