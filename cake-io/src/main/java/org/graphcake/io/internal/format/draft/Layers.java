package org.graphcake.io.internal.format.draft;

import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.text.Wording;

/** Chooses among a file's layers, objects or sheets. */
public final class Layers {
    private Layers() {}

    /** Returns the one that the options name, or else of the only likely one. */
    public static String choose(List<String> names, List<String> likely, Reading reading) {
        String wanted = reading.options().layer().orElse(null);
        if (wanted != null && Columns.indexIn(names, wanted) < 0) {
            throw reading.error(
                    InputOptions.LAYER,
                    " names " + Wording.quoted(wanted) + ", which is not there; choose from " + Wording.listed(names));
        }
        if (wanted != null) {
            return names.get(Columns.indexIn(names, wanted));
        }
        if (likely.isEmpty()) {
            throw reading.error("no layer holds lines (there are " + Wording.listed(names)
                    + "); export the layer of streets, pipes or tracks");
        }
        if (likely.size() > 1) {
            throw reading.error(
                    "several layers " + (reading.wantsShapes() ? "are there" : "could be the network")
                            + "; choose one of " + Wording.listed(likely) + " with ",
                    InputOptions.LAYER);
        }
        if (names.size() > 1) {
            reading.note("read the layer " + Wording.quoted(likely.get(0)) + " of " + Wording.listed(names));
        }
        return likely.get(0);
    }
}
