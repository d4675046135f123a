package org.graphcake.io.internal.format.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphcake.io.internal.format.stored.Stored.Part;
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

    /** Stands for an end that the file does not name. One that the network lacks is -1. */
    static final int UNNAMED = -2;

    final HoldingBuilder holding;
    final Supplier<String> place;

    /** The id of its edge is empty if the file gives none. */
    final Part part;

    /** The edge that has this id today, or -1. */
    final int named;

    boolean locked;

    /** Its edge's ends, the street's name and the stretch's value, where the file has them. */
    int start = UNNAMED;

    int end = UNNAMED;
    String street = "";
    double value = Double.NaN;

    /** On the network's plane. */
    final List<double[]> lines = new ArrayList<>(0);

    final List<double[]> rings = new ArrayList<>(0);
    Course course = Course.WHOLE;
    boolean found;

    PlanRow(HoldingBuilder holding, Supplier<String> place, Part part, Graph graph) {
        this.holding = holding;
        this.place = place;
        this.part = part;
        this.named = graph.findEdge(part.edge()).orElse(-1);
    }

    String agent() {
        return holding.holder.agent();
    }

    /** Returns the row's stretch of an edge, which may now run the other way. */
    Segment on(int edge, boolean reversed) {
        return reversed
                ? new Segment(edge, Rational.ONE.subtract(part.to()), Rational.ONE.subtract(part.from()))
                : new Segment(edge, part.from(), part.to());
    }

    /** Records what it was found to be. A row made elsewhere may cover many edges. */
    void take(Segment stretch) {
        found = true;
        holding.share.add(stretch);
        if (locked) {
            holding.locked.add(stretch);
        }
    }
}
