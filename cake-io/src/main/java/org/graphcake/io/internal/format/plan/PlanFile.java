package org.graphcake.io.internal.format.plan;

import java.nio.file.Path;
import java.util.Optional;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.request.workload.FeatureLayer;
import org.graphcake.io.internal.request.workload.FileOptions;
import org.jspecify.annotations.Nullable;

/**
 * A plan's file, read as far as is possible without its network.
 *
 * @param layer its rows and shapes; null for an allocation, whose ids are looked up as they are read
 * @param ownerColumn the column that the user named for the owners
 */
public record PlanFile(TextFile text, @Nullable FeatureLayer layer, Optional<String> ownerColumn, boolean verifying) {
    /** Reads a plan to verify, or else one to start from. */
    public static PlanFile read(Path file, ReadOptions options, boolean verifying) {
        InputFile input = InputFile.of(file);
        TextFile text = TextFile.of(input, null);
        // Beside a previous plan, the one that is verified has no options.
        boolean described = !(verifying && options.has(InputOptions.PREVIOUS));
        FeatureLayer layer = AllocationReader.recognises(text)
                ? null
                : new FeatureLayer(
                        input, described ? FileOptions.PLAN : FileOptions.NONE, options, Reading.Purpose.ZONES);
        return new PlanFile(text, layer, options.planning().previousColumn().filter(name -> described), verifying);
    }

    /** Returns the plan, matched to the network's edges. */
    public NamedPlan layOn(PlanTarget target) {
        PlanReader reader = new PlanReader(text.file(), target, verifying);
        return layer == null ? reader.readAllocation(text) : reader.readFeatures(layer, ownerColumn);
    }
}
