package org.graphcake.io.internal.format.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.graphcake.io.internal.format.draft.ShareJson;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Route;

/** The routes in a plan's file, by the names and ids that it gives. */
final class StoredRoutes {
    private final Map<String, List<StepKey>> byAgent = new LinkedHashMap<>();

    void add(String agent, List<StepKey> steps) {
        if (!steps.isEmpty()) {
            byAgent.computeIfAbsent(agent, name -> new ArrayList<>()).addAll(steps);
        }
    }

    boolean isEmpty() {
        return byAgent.isEmpty();
    }

    /** Reads a share's member {@code route}. A file from before routes may use the name for something else. */
    static List<StepKey> read(JsonInput json) throws IOException {
        List<StepKey> steps = new ArrayList<>();
        while (json.nextElement()) {
            String edge = null;
            Boolean forward = null;
            Boolean serves = null;
            if (!json.isObject()) {
                json.skip();
                continue;
            }
            for (String member = ShareJson.nextGiven(json); member != null; member = ShareJson.nextGiven(json)) {
                switch (member) {
                    case "edge" -> edge = json.text();
                    case "forward" -> forward = json.bool();
                    case "serves" -> serves = json.bool();
                    default -> json.skip();
                }
            }
            if (edge != null && forward != null && serves != null) {
                steps.add(new StepKey(steps.size() + 1, edge, forward, serves));
            } else if (forward != null || serves != null) {
                throw json.error("this step is incomplete; give it 'edge', 'forward' and 'serves'");
            }
        }
        return steps;
    }

    /** Gives the chosen agents their routes. An id that the graph lacks stays a fault, for the verifier to report. */
    Allocation addTo(Allocation allocation, Graph graph, Function<String, OptionalInt> agents, IntPredicate chosen) {
        Map<Integer, Route> routes = new HashMap<>();
        byAgent.forEach((name, keys) -> routes.put(
                agents.apply(name).orElse(-1),
                new Route(keys.stream()
                        .sorted(Comparator.comparingInt(StepKey::number))
                        .map(key -> new Route.Step(
                                graph.findEdge(key.edge()).orElse(graph.edgeCount()), key.forward(), key.serves()))
                        .toList())));
        List<Allocation.Entry> entries = new ArrayList<>();
        for (Allocation.Entry entry : allocation.entries()) {
            Route route = routes.get(entry.agent());
            entries.add(
                    route == null || !chosen.test(entry.agent())
                            ? entry
                            : new Allocation.Entry(entry.agent(), entry.share().withRoute(route)));
        }
        return new Allocation(entries);
    }
}
