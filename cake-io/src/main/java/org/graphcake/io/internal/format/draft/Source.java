package org.graphcake.io.internal.format.draft;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.graphcake.io.internal.format.stored.StoredRoads;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** What a format's reader found: the edges, what kind of file they came from, and whatever an instance file stored. */
public record Source(NetworkDraft draft, Set<Trait> traits, Stored stored, StoredRoads roads) {
    public Source(NetworkDraft draft, Set<Trait> traits) {
        this(draft, traits, Stored.creditAlone(""), new StoredRoads());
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
        /** Cells were separated by semicolons. */
        SEMICOLONS,
        /** An edge without a weight has the weight 1, as graph libraries have it. */
        WEIGHTS_DEFAULT_TO_ONE,
        /** The coordinates may be a mere layout, so that weights say more than distances do. */
        DRAWN,
        /** The file is an instance, with valuations of its own. */
        INSTANCE
    }

    /** The members of an instance file beyond its edges, of which the last {@code leftOutCount} were left out. Vertex valuations go by name, and then by vertex. */
    public record Stored(
            List<Member> agents,
            boolean wholeEdges,
            boolean chores,
            Map<String, String> units,
            String credit,
            int leftOutCount,
            StoredPlanning planning,
            Map<String, Function<String, Rational>> vertexValuations) {
        public static Stored creditAlone(String credit) {
            return new Stored(List.of(), false, false, Map.of(), credit, 0, StoredPlanning.NONE, Map.of());
        }
    }

    /** An agent by name, with the name of her valuation and the id of her depot. */
    public record Member(
            String name,
            String valuation,
            Rational weight,
            @Nullable String depot) {}

    public Source with(StoredRoads newRoads) {
        return new Source(draft, traits, stored, newRoads);
    }

    public Source with(Stored newStored) {
        return new Source(draft, traits, newStored, roads);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
