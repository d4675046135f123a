package org.graphcake.io.internal.format.draft;

import java.util.Set;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.model.Graph;

/**
 * What a format's reader found: the edges, what kind of file they came from, and what else it stored. Points or zones make
 * no graph: their draft has no edges, and a line for each of their parts, in the file's own coordinates.
 */
public record Source(NetworkDraft draft, Set<Trait> traits, Stored stored) {
    public Source(NetworkDraft draft, Set<Trait> traits) {
        this(draft, traits, new Stored());
    }

    public enum Trait {
        /** Edges meet where their lines do, and not by the ids of their ends. */
        JOINED_BY_SHAPE,
        /** Lines that only cross have been joined, as asked. */
        JOINED_AT_CROSSINGS,
        /** Lines of different parts of the network cross without a common point. */
        PARTS_CROSS,
        /** Some edges have no line. */
        PARTLY_PLACED,
        /** Every two-way street is known to stand twice. */
        TWINNED,
        /** Each edge leads only from its start to its end. */
        DIRECTED,
        /** The format has no one-way edges. */
        TWO_WAY,
        /** The points or zones are the rows of a CSV file or a sheet. */
        TABLE,
        /** Their format or their columns suggest longitude and latitude. */
        DEGREES,
        /** Cells were separated by semicolons. */
        SEMICOLONS,
        /** An edge without a weight has the weight 1, as graph libraries have it. */
        WEIGHTS_DEFAULT_TO_ONE,
        /** The coordinates may be a mere layout, so that weights say more than distances do. */
        DRAWN,
        /** The file is an instance, with valuations of its own. */
        INSTANCE
    }

    /** Returns points or zones. The lines of one row stand together. */
    public static Source ofShapes(AttributeTable table, Lines lines, int[] rowOfLine, Set<Trait> traits, String crs) {
        Source shapes =
                new Source(new NetworkDraft(Graph.builder().build(), table, rowOfLine, lines, Space.NONE), traits);
        shapes.stored.crs = crs;
        return shapes;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
