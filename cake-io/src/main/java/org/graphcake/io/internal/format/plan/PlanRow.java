package org.graphcake.io.internal.format.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** One row or feature of a plan: whose it is, and whatever the file offers for finding it in the network. */
final class PlanRow {
    /** What a row's lines show. */
    enum Course {
        /** The stretch as it runs. */
        WHOLE,
        /** Only the stretch's two ends. */
        ENDS,
        /** The ends and a middle point of the stretch's edge. */
        EDGE
    }

    final Holder holder;
    final Supplier<String> place;

    /** The id that its edge had, if the file says, and the edge that has this id today, or -1. */
    String id = "";

    int named = -1;

    Rational from = Rational.ZERO;
    Rational to = Rational.ONE;

    /** The ids of its edge's ends, the street's name and the stretch's value, where the file has them. */
    String start = "";

    String end = "";
    String street = "";
    double value = Double.NaN;

    /** On the network's plane. */
    final List<double[]> lines = new ArrayList<>(1);

    final List<double[]> rings = new ArrayList<>(0);
    Course course = Course.WHOLE;

    /** What it was found to be. A row made elsewhere may cover many edges. */
    final List<Segment> found = new ArrayList<>(1);

    PlanRow(Holder holder, Supplier<String> place) {
        this.holder = holder;
        this.place = place;
    }

    void name(String edgeId, Graph graph) {
        id = edgeId;
        named = graph.findEdge(edgeId).orElse(-1);
    }

    boolean isWhole() {
        return from.signum() == 0 && to.equals(Rational.ONE);
    }

    /** Returns the row's stretch of an edge, which may now run the other way. */
    Segment on(int edge, boolean reversed) {
        return reversed
                ? new Segment(edge, Rational.ONE.subtract(to), Rational.ONE.subtract(from))
                : new Segment(edge, from, to);
    }
}
