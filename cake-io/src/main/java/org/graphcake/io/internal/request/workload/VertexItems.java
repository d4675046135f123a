package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.NODES;
import static org.graphcake.io.InputOptions.VALUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** The values of vertices that are the items: an instance file's, or a node file's columns, or else 1 each. */
public final class VertexItems {
    private static final List<Option<?>> OF_EDGES = List.of(
            InputOptions.ROUTES,
            InputOptions.POINTS,
            InputOptions.PREVIOUS,
            InputOptions.LOCK,
            InputOptions.BALANCE,
            InputOptions.MAX_SHARE,
            InputOptions.TOLERANCE,
            InputOptions.WEIGHTS,
            InputOptions.DEPOT,
            InputOptions.WHOLE_EDGES);

    private final Source source;
    private final Reading reading;
    private final @Nullable VertexLoads nodes;

    VertexItems(Source source, Reading reading, @Nullable VertexLoads nodes) {
        this.source = source;
        this.reading = reading;
        OF_EDGES.forEach(option -> reading.refuse(reading.options().has(option), option, "the items are the vertices"));
        this.nodes = nodes;
    }

    /** Returns whether the options or the instance file make the vertices the items. */
    public static boolean areChosen(Source source, Reading reading) {
        return reading.options().has(InputOptions.INDIVISIBLE)
                || !source.stored().vertexValuations().isEmpty();
    }

    /** Numbers the kept values by vertex. That of a vertex which is left out goes to one of its edges, to be reported. */
    Load value(String request, Graph kept, Graph leftOut) {
        Map<String, Integer> places = new HashMap<>();
        for (int vertex = 0; vertex < kept.vertexCount(); vertex++) {
            places.put(kept.vertexId(vertex), vertex);
        }
        for (int vertex = 0; vertex < leftOut.vertexCount(); vertex++) {
            places.put(leftOut.vertexId(vertex), kept.vertexCount() + leftOut.incidentEdge(vertex, 0));
        }

        Map<String, Function<String, Rational>> stored = source.stored().vertexValuations();
        List<String> names = new ArrayList<>(stored.keySet());
        int at = request.isEmpty() ? (names.size() == 1 ? 0 : -1) : Columns.indexIn(names, request);
        if (nodes != null && !request.isEmpty() && nodes.has(request)) {
            return nodes.addUp(request, source.draft().graph(), places, kept.vertexCount(), leftOut.edgeCount());
        }
        if (at < 0 && !(request.isEmpty() && names.isEmpty())) {
            names.addAll(nodes == null ? List.of() : nodes.columns());
            String problem = "the vertices have no "
                    + (request.isEmpty() ? "one valuation" : "column " + Wording.quoted(request));
            throw names.isEmpty()
                    ? reading.error(problem + "; give their table with ", NODES)
                    : reading.error(
                            problem + "; choose from " + Wording.listed(names) + " with ", VALUE, " or ", AGENT);
        }
        Load load = new Load(at < 0 ? "count" : names.get(at), kept.vertexCount(), leftOut.edgeCount());
        Function<String, Rational> values = stored.getOrDefault(load.name, id -> Rational.ONE);
        places.forEach((id, place) -> load.add(place, values.apply(id)));
        if (at < 0) {
            reading.note("each vertex counts 1; ", VALUE, " can name a column of ", NODES);
        }
        return load;
    }
}
