package org.graphcake.algorithms.agents;

import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/** Values shares in a plan's further measures, which are spread evenly along each edge and need no oracle. */
public final class FurtherMeasures {
    private FurtherMeasures() {}

    /** Returns what part of the measure's total the share holds. */
    public static Rational part(Valuation measure, Share share) {
        Rational sum = Rational.ZERO;
        for (int index = 0; index < share.edgeCount(); index++) {
            sum = sum.add(measure.value(share.edge(index)));
        }
        for (Segment segment : share.segments()) {
            sum = sum.add(measure.value(segment.edge()).multiply(segment.to().subtract(segment.from())));
        }
        return sum.divide(measure.total());
    }
}
