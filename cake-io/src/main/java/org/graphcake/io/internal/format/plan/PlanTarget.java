package org.graphcake.io.internal.format.plan;

import java.util.Collection;
import java.util.List;
import org.graphcake.io.Coordinates;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Valuation;

/**
 * The network that a plan is laid on, and the options that it was read with.
 *
 * @param valuations those that a row's value may have come from
 * @param units those that the valuations are in
 * @param notes takes what the user should know
 */
public record PlanTarget(
        FlatNetwork network,
        Collection<Valuation> valuations,
        Collection<String> units,
        ReadOptions options,
        List<Message> notes) {
    public Graph graph() {
        return network.edges().graph();
    }

    /** Returns the vertex that a cell names, or -1, or {@link PlanRow#UNNAMED} for an empty cell. */
    int vertex(String cell) {
        int exact = cell.isEmpty() ? PlanRow.UNNAMED : graph().findVertex(cell).orElse(-1);
        return exact != -1
                ? exact
                : graph().findVertex(AgentNames.tidy(Cells.unguarded(cell))).orElse(-1);
    }

    boolean isPlaced() {
        return network.coordinates() != Coordinates.NONE;
    }
}
