package org.graphcake.io.internal.format.stretch;

import java.util.List;
import org.graphcake.io.Network;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** A stretch in one direction. */
public record Pass(Stretch stretch, boolean forward) {
    /** Returns the passes over whole edges that set out from a vertex. */
    public static List<Pass> leaving(Network network, int vertex) {
        Graph graph = network.instance().graph();
        Pass[] passes = new Pass[graph.degree(vertex)];
        for (int at = 0; at < passes.length; at++) {
            int edge = graph.incidentEdge(vertex, at);
            passes[at] =
                    new Pass(new Stretch(network, Stretch.UNOWNED, Segment.whole(edge)), graph.from(edge) == vertex);
        }
        return List.of(passes);
    }

    public Pass reversed() {
        return new Pass(stretch, !forward);
    }

    public Graph graph() {
        return stretch.source().graph();
    }

    int edge() {
        return stretch.edge();
    }

    public Rational endPosition() {
        return forward ? stretch.segment().to() : stretch.segment().from();
    }

    /** Returns the vertex that it reaches, or -1 for a cut. */
    public int end() {
        return graph().vertexAt(new Point(edge(), endPosition())).orElse(-1);
    }

    public String street() {
        return stretch.street().orElse("");
    }

    double[] line() {
        return forward ? stretch.line() : Lines.reversed(stretch.line());
    }

    /** Returns the x and y at which it sets out, or nothing if its edge has no line. */
    public double[] firstPoint() {
        double[] line = stretch.line();
        int at = forward ? 0 : line.length - 2;
        return line.length == 0 ? line : new double[] {line[at], line[at + 1]};
    }

    /** Returns whether the roads may be driven this way. */
    boolean isAllowed() {
        return stretch.network().instance().roads().orElseThrow().allows(edge(), forward);
    }

    /** Names its end for a sentence, as in "Elm St", "the dead end" or, without a map, "vertex 12". It may be empty. */
    String endName() {
        if (end() < 0) {
            return "the middle of a block";
        }
        String crossing = stretch.crossingAt(end());
        if (stretch.line().length == 0
                && (crossing.isEmpty() || stretch.street().isEmpty())) {
            return "vertex " + graph().vertexId(end());
        }
        return crossing.equals(Stretch.DEAD_END) || crossing.equals(Landmarks.MAP_EDGE) ? "the " + crossing : crossing;
    }
}
