package org.graphcake.io.internal.format.stretch;

import java.util.List;
import org.graphcake.model.Rational;
import org.graphcake.model.Route.Step;

/**
 * One instruction of an {@link Itinerary}: steps along one street without a turn, all served or all only travelled.
 *
 * @param number from 1
 * @param firstStep the place of its first step in the route, from 0
 * @param direction how it begins, as in "left into Mill Lane"
 * @param end where it ends, as in "Elm St", "the dead end", "the second junction" or "vertex 12"; empty in the middle of a street
 * @param length in the {@code unit}, which is empty if it is not known
 * @param distance the length in the reader's units, as in "300 m"
 * @param total the route's cost up to the end of this leg, in the roads' unit, which is seconds if they are timed
 */
public record Leg(
        int number,
        int firstStep,
        List<Step> steps,
        String direction,
        String end,
        double length,
        String unit,
        String distance,
        Rational total) {
    public boolean serves() {
        return steps.get(0).serves();
    }

    /** Returns, say, "left into Mill Lane, serve 300 m to Elm St". */
    public String instruction() {
        return direction + (serves() ? ", serve " : ", travel ") + distance + (end.isEmpty() ? "" : " to " + end);
    }
}
