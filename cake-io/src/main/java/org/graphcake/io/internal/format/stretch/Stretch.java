package org.graphcake.io.internal.format.stretch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;

/**
 * An edge or part of one, with its owner: one line on a map, one row in a list.
 *
 * @param owner an agent's number, or one of the constants here
 */
public record Stretch(Network network, int owner, Segment segment) {
    /** On an island, which is no part of the instance. */
    public static final int LEFT_OUT = -1;

    /** Part of the instance that an invalid allocation gives to nobody. */
    public static final int UNOWNED = -2;

    /** Part of the instance that an invalid allocation gives away more than once. */
    public static final int CONTESTED = -3;
    /** A road that no route is to serve, or that none can. */
    public static final int UNSERVED = -4;

    public static final String DEAD_END = "dead end";
    private static final int MOST_CROSSINGS = 12;

    /** Stands as the street of an edge that was added to reach an island. */
    public static final String LINK = "(link to an island)";

    /** Returns the edges among which this one is numbered. */
    public EdgeDetails source() {
        return owner == LEFT_OUT ? network.leftOut() : network.edges();
    }

    public int edge() {
        return segment.edge();
    }

    public String edgeId() {
        return source().graph().edgeId(edge());
    }

    public Optional<String> street() {
        return source().isLink(edge()) ? Optional.of(LINK) : source().name(edge());
    }

    /** Names the other streets at one end of its edge, or says that it is a dead end. It is empty if they have no name. */
    public String crossingAt(int vertex) {
        Graph graph = source().graph();
        Set<String> names = new TreeSet<>();
        for (int index = 0; index < Math.min(MOST_CROSSINGS, graph.degree(vertex)); index++) {
            source().name(graph.incidentEdge(vertex, index)).ifPresent(names::add);
        }
        List<String> others = source().otherStreetsAt(vertex);
        names.addAll(others.subList(0, Math.min(MOST_CROSSINGS, others.size())));
        names.removeAll(List.of("", street().orElse("")));
        return graph.degree(vertex) == 1 && others.isEmpty() ? DEAD_END : String.join(" / ", names);
    }

    /** Returns the agent whose valuation measures this stretch: its owner, or else the first. */
    public int judge() {
        return Math.max(0, owner);
    }

    /** Returns what the stretch is worth to its {@link #judge}, in her units. */
    public Rational value() {
        return worth(
                owner == LEFT_OUT
                        ? network.leftOutValuation(judge())
                        : network.instance().valuation(judge()));
    }

    /** Returns what the stretch is worth by one of the network's measures. */
    public Rational measured(Valuation measure) {
        return worth(owner == LEFT_OUT ? network.leftOutValuation(measure) : measure);
    }

    /** Returns what the stretch is worth by a valuation of its {@link #source}. */
    public Rational worth(Valuation valuation) {
        if (segment.isWhole()) {
            return valuation.value(edge());
        }
        Rational sum = Rational.ZERO;
        for (Density.Piece piece : valuation.density(edge()).pieces()) {
            Rational from = piece.from().max(segment.from());
            Rational to = piece.to().min(segment.to());
            if (from.compareTo(to) < 0) {
                Rational slope =
                        piece.end().subtract(piece.start()).divide(piece.to().subtract(piece.from()));
                Rational middle = from.add(to).divide(Rational.of(2)).subtract(piece.from());
                sum = sum.add(piece.start().add(slope.multiply(middle)).multiply(to.subtract(from)));
            }
        }
        return sum;
    }

    /** Returns the stretch's course in the network's coordinates, or no points if its edge has none. */
    public double[] line() {
        return Polyline.cut(source().line(edge()), segment, network.coordinates() == Coordinates.WGS84);
    }
}
