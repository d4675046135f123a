package org.graphcake.routes.search;

import java.util.function.DoublePredicate;
import org.graphcake.routes.network.RoadNetwork;

/**
 * How one run of annealing cools. Temperatures are in mean costs of travelling an edge.
 *
 * @param listener hears the part that is done before each stage, and says whether to go on
 */
record Schedule(double hottest, double coldest, DoublePredicate listener) {
    /** A point of border, the unit of the terms for shape, streets and change, is as bad as driving so many edges. */
    private static final double EDGES_PER_POINT = 0.25;

    /** With owners fixed, a circulation starts hot enough to drive an edge more. */
    static Schedule ofCirculations(DoublePredicate listener) {
        return new Schedule(1, 0.05, listener);
    }

    /** Any hotter, and the shares would lose the round shapes of the first division. */
    static Schedule ofBorders(DoublePredicate listener) {
        return new Schedule(0.5, 0.05, listener);
    }

    /** Tours that get few steps stay cool, so as to keep what the circulations have found. */
    static Schedule ofTours(boolean isHot, DoublePredicate listener) {
        return new Schedule(isHot ? 0.5 : 0.1, 0.02, listener);
    }

    static double costPerPoint(RoadNetwork network) {
        return EDGES_PER_POINT * network.meanTravel;
    }

    boolean goesOn(int stage, int stages) {
        return listener.test((double) stage / stages);
    }

    double temperature(int stage, int stages) {
        return hottest * StrictMath.pow(coldest / hottest, stage / (stages - 1.0));
    }
}
