package org.graphcake.io.internal.format.draft;

import java.util.List;
import java.util.Map;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** What {@code cake-instance/2} adds to an instance, by names and ids, since options may yet change the network. */
public record StoredPlanning(
        List<String> balances,
        Rational tolerance,
        @Nullable Rational cap,
        boolean fewestAgents,
        @Nullable List<NamedShare> previous,
        List<NamedShare> locks,
        Map<String, List<Place>> points) {
    public static final StoredPlanning NONE =
            new StoredPlanning(List.of(), Rational.ZERO, null, false, null, List.of(), Map.of());

    /** An agent's stretches. The colour may be empty; {@code fixed} says of a lock that it is her whole share. */
    public record NamedShare(String agent, String colour, boolean fixed, List<Part> parts) {}

    /** A stretch of the edge with this id. */
    public record Part(String edge, Rational from, Rational to) {
        public static Part whole(String edge) {
            return new Part(edge, Rational.ZERO, Rational.ONE);
        }

        public boolean isWhole() {
            return from.signum() == 0 && to.equals(Rational.ONE);
        }
    }

    /** A point, with its edge and the nearest position on that. */
    public record Place(double x, double y, String edge, double position) {}
}
