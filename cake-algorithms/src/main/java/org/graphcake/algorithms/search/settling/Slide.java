package org.graphcake.algorithms.search.settling;

import java.util.Arrays;
import org.graphcake.algorithms.search.levelling.Transfer;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** A transfer whose cut point may move through a range of its atom. Places are fractions of the atom, from the taker's end. */
final class Slide {
    /** Cut points are rounded to a multiple of one over this, within their atom. */
    private static final long GRID = 1_000_000_000_000L;

    /** A range keeps this much further from the ends of the edge than it must, so that rounding cannot undo it. */
    private static final double MARGIN = 1.01;

    final Transfer transfer;

    /** Where the cut point stands. */
    double fraction;

    /** What is handed over up to the start of the range, and from there to its end, by measure. */
    final double[] beforeRange;

    final double[] inRange;

    private final Measures measures;
    private double low;
    private double high;

    Slide(Measures measures, Transfer transfer) {
        this.measures = measures;
        this.transfer = transfer;
        beforeRange = new double[measures.count];
        inRange = new double[measures.count];
        setRange(0, 1);
    }

    /** Takes value to be spread evenly along the atom. */
    void setRange(double from, double to) {
        low = from;
        high = to;
        for (int measure = 0; measure < measures.count; measure++) {
            double value = measures.ofAtom(measure, transfer.atom);
            beforeRange[measure] = low * value;
            inRange[measure] = (high - low) * value;
        }
    }

    void moveTo(double partOfRange) {
        fraction = low + partOfRange * (high - low);
    }

    Rational position(double at) {
        return transfer.at(Rational.of(Math.round(at * GRID), GRID));
    }

    /** Returns whether the cut point leaves a sliver, and keeps it from doing so again. A refused one stays at the start. */
    boolean avoidSliver() {
        double start = transfer.start().doubleValue();
        double span = transfer.finish().doubleValue() - start;
        int edge = transfer.segment().edge();
        if (transfer.isRefused()) {
            setRange(0, 0);
            return false;
        }
        if (fraction <= 0 || fraction >= 1 || measures.facts.shortfall(edge, start + fraction * span) == 0) {
            return false;
        }
        double sliver = MARGIN * measures.facts.sliverOf(edge);
        double least = Math.max(0, ((span > 0 ? sliver : 1 - sliver) - start) / span);
        double most = Math.min(1, ((span > 0 ? 1 - sliver : sliver) - start) / span);
        setRange(least <= most ? least : Math.rint(fraction), least <= most ? most : Math.rint(fraction));
        return true;
    }

    /** Returns whether the cut point hands over what the program took it to. */
    boolean isLinear() {
        for (int measure = 0; measure < measures.count; measure++) {
            double assumed = beforeRange[measure] + inRange[measure] * (fraction - low) / (high - low);
            if (Math.abs(handedOver(measure, fraction) - assumed) * measures.facts.level.agents.size > 1e-8) {
                return false;
            }
        }
        return true;
    }

    /** Draws the range in around the cut point, and asks the oracle what its ends hand over. */
    void narrow() {
        double reach = (high - low) * (isLinear() ? 0.5 : 0.2);
        low = Math.max(0, fraction - reach);
        high = Math.min(1, fraction + reach);
        Arrays.setAll(beforeRange, measure -> handedOver(measure, low));
        Arrays.setAll(inRange, measure -> handedOver(measure, high) - beforeRange[measure]);
    }

    private double handedOver(int measure, double upTo) {
        Rational end = position(upTo);
        return end.equals(transfer.start())
                ? 0
                : measures.of(measure, Segment.between(transfer.segment().edge(), transfer.start(), end));
    }
}
