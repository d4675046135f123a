package org.graphcake.io.internal.request.workload;

import java.nio.file.Path;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.text.InputFile;

/** Reads the rows of a file of points or zones, apart from any network. */
public final class LayerRows {
    private LayerRows() {}

    public static AttributeTable of(Path file) {
        return new FeatureLayer(InputFile.of(file), FileOptions.NONE, ReadOptions.NONE, new Shapes()).table();
    }
}
