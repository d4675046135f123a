package org.graphcake.verify.postman;

import java.math.BigInteger;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;

/**
 * What is left of each passage's travel cost after the bound has counted a part of it, in whole units, rounded down. The
 * bound is true because none ever falls below 0, which is checked at each change.
 */
final class Slack {
    /** Of a passage that may not be driven. Two of them can be added. */
    static final long CLOSED = Long.MAX_VALUE / 4;
    /** The costs of all edges add up to so many bits, which leaves room for a sum over millions of paths. */
    private static final int TOTAL_BITS = 38;
    /** Each part of the bound stops after looking at so many edges for each that there is, and stays true. */
    private static final int WORK_PER_EDGE = 100;

    private static final int LEAST_WORK = 2_000_000;

    final Graph graph;
    final Roads roads;
    private final Rational unitsPerCost;
    private final long[] left;

    Slack(Instance instance) {
        graph = instance.graph();
        roads = instance.roads().orElseThrow();
        // A power of two times the common denominator leaves ordinary costs unrounded.
        Rational scale = Rational.of(roads.travel().isScaled() ? roads.travel().scale() : 1);
        Rational total = roads.travel().total().multiply(scale);
        int shift =
                TOTAL_BITS - total.numerator().bitLength() + total.denominator().bitLength();
        Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(shift)), BigInteger.ONE);
        unitsPerCost = shift < 0 ? scale.divide(power) : scale.multiply(power);
        left = new long[2 * graph.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            long units = units(roads.travel().value(edge));
            left[2 * edge] = roads.allows(edge, true) ? units : CLOSED;
            left[2 * edge + 1] = roads.allows(edge, false) ? units : CLOSED;
        }
    }

    private long units(Rational cost) {
        Rational units = cost.multiply(unitsPerCost);
        return units.numerator().divide(units.denominator()).longValueExact();
    }

    Rational cost(long units) {
        return Rational.of(units).divide(unitsPerCost);
    }

    /** Returns the least that any step along the edge costs: serving it may be quicker than travelling. */
    long cheapestStep(int edge) {
        Rational travel = roads.travel().value(edge);
        return units(roads.isServed(edge) ? travel.min(roads.service().value(edge)) : travel);
    }

    long of(int edge, boolean forward) {
        return left[2 * edge + (forward ? 0 : 1)];
    }

    /** Takes an amount from a passage that is open. A negative one is given to it. */
    void take(int edge, boolean forward, long amount) {
        if (amount > of(edge, forward)) {
            throw new IllegalStateException("the bound has counted more than edge " + edge + " costs");
        }
        left[2 * edge + (forward ? 0 : 1)] -= of(edge, forward) == CLOSED ? 0 : amount;
    }

    boolean isTwoWay(int edge) {
        return roads.allows(edge, true) && roads.allows(edge, false);
    }

    /** Returns how many steps serve the edge in any valid plan. */
    int services(int edge) {
        return !roads.isServed(edge) ? 0 : roads.bothWays() && isTwoWay(edge) ? 2 : 1;
    }

    long workLimit() {
        return LEAST_WORK + (long) WORK_PER_EDGE * graph.edgeCount();
    }
}
