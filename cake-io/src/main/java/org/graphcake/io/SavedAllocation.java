package org.graphcake.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.plan.PlanFile;
import org.graphcake.io.internal.format.plan.PlanReader;
import org.graphcake.io.internal.format.plan.PlanTarget;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Valuation;

/**
 * An allocation read back from a file. Nothing in it is verified yet.
 *
 * @param allocation who holds what, as the file now says
 * @param claim what an allocation's JSON declares; {@link Claim#NONE} for a GeoJSON or CSV file
 * @param edit what was changed by hand, if this is a GeoJSON or CSV file in which anything was
 */
public record SavedAllocation(Allocation allocation, Claim claim, Optional<Edit> edit) {
    /**
     * Reads {@code cake-allocation/1}, or the GeoJSON or CSV of an {@link Outcome}, whose {@code agent} column may have
     * been changed since. The content tells which it is. A share that is missing or stands twice, and a stretch with no
     * owner or two, are left for the verifier to find. An instance has no lines or street names to hold the rows to, so
     * prefer {@code NetworkReader.readWithPlan} if the input may have been exported again.
     *
     * @throws InputException if the file is malformed, or names an agent or an edge that the instance does not have
     */
    public static SavedAllocation read(Path file, Instance instance) {
        List<Valuation> valuations =
                instance.agents().stream().map(Agent::valuation).distinct().toList();
        PlanTarget target = bare(instance.graph(), valuations);
        return PlanFile.read(file, target.options(), true).layOn(target).forInstance(instance);
    }

    private static PlanTarget bare(Graph graph, List<Valuation> valuations) {
        FlatNetwork network = new FlatNetwork(ShapedNetwork.bare(graph, new Landmarks()), Coordinates.NONE);
        return new PlanTarget(network, valuations, List.of(), ReadOptions.NONE, new ArrayList<>());
    }

    /**
     * Returns the agents of a {@code cake-allocation/1} file if they are named 1 to N, as agents with one valuation are;
     * for any other file, none. They suit {@link ReadOptions.Builder#defaultAgents}.
     *
     * @throws InputException if the file cannot be opened
     */
    public static List<String> numberedAgents(Path file) {
        return PlanReader.numberedAgents(file, bare(Graph.builder().build(), List.of()));
    }

    /**
     * A change made by hand. Verify {@code before} too, to say what the change did.
     *
     * @param before the allocation as it was written
     * @param moved how many rows or features now have another agent, or none
     */
    public record Edit(Allocation before, int moved) {}
}
