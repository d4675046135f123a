package org.graphcake.io.internal.format.stored;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** What a file says besides its edges, by names and ids, since options may yet change the network. Its reader fills it. */
public final class Stored {
    public String credit = "";

    /** The coordinate system that a file of points or zones names, if any. A network's lines are converted at once. */
    public String crs = "";

    /** By a valuation's name. */
    public final Map<String, String> units = new HashMap<>();

    /** How many edges, at the end, were left out as islands. */
    public int leftOutCount;

    /** By name, and then by vertex. */
    public final Map<String, Function<String, Rational>> vertexValuations = new LinkedHashMap<>();

    public final List<Member> agents = new ArrayList<>();
    public boolean wholeEdges;
    public boolean chores;
    public List<String> balances = List.of();
    public Rational tolerance = Rational.ZERO;
    public @Nullable Rational cap;
    public boolean fewestAgents;
    public @Nullable List<NamedShare> previous;
    public List<NamedShare> locks = List.of();
    public final Map<String, List<Place>> points = new LinkedHashMap<>();
    public StoredRoads roads = new StoredRoads();

    /** An agent by name, with the name of her valuation and the id of her depot. */
    public record Member(
            String name,
            String valuation,
            Rational weight,
            @Nullable String depot) {}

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
