package org.graphcake.verify;

import org.graphcake.model.Density;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/** Integrates a valuation over a tidy share, exactly and in the input's units. */
final class Worth {
    private static final Rational TWO = Rational.of(2);

    private Worth() {}

    static Rational of(Valuation valuation, Share share) {
        Interruption.check();
        RationalSum sum = new RationalSum();
        if (valuation.isScaled()) {
            long scaled = 0;
            for (int at = 0; at < share.edgeCount(); at++) {
                scaled = Math.addExact(scaled, valuation.scaledValue(share.edge(at)));
            }
            sum.add(Rational.of(scaled, valuation.scale()));
        } else {
            for (int edge : share.edges()) {
                sum.add(valuation.value(edge));
            }
        }
        for (Segment segment : share.segments()) {
            if (valuation.isEven(segment.edge())) {
                sum.add(valuation.value(segment.edge()).multiply(segment.to().subtract(segment.from())));
            } else {
                for (Density.Piece piece : valuation.density(segment.edge()).pieces()) {
                    sum.add(area(
                            piece, piece.from().max(segment.from()), piece.to().min(segment.to())));
                }
            }
        }
        return sum.total();
    }

    /** The area under a straight line is its height in the middle times the width. */
    private static Rational area(Density.Piece piece, Rational from, Rational to) {
        if (from.compareTo(to) >= 0) {
            return Rational.ZERO;
        }
        Rational height = piece.start();
        if (!height.equals(piece.end())) {
            Rational along = from.add(to)
                    .divide(TWO)
                    .subtract(piece.from())
                    .divide(piece.to().subtract(piece.from()));
            height = height.add(piece.end().subtract(height).multiply(along));
        }
        return height.multiply(to.subtract(from));
    }
}
