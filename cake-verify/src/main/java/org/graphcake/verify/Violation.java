package org.graphcake.verify;

import java.util.Optional;
import java.util.OptionalInt;
import org.graphcake.model.Segment;

/**
 * One way in which an allocation is invalid.
 *
 * @param kind what is wrong
 * @param agent whose share it concerns, if an agent's of this instance
 * @param place the stretch of the cake where it is, if it has one
 * @param message a sentence with the names and ids: "'b' from 1/2 to 1 has no owner"
 */
public record Violation(Kind kind, OptionalInt agent, Optional<Segment> place, String message) {
    /** What is wrong. */
    public enum Kind {
        /** A share belongs to an agent that the instance does not have. */
        UNKNOWN_AGENT,
        /** An agent has no entry, not even an empty share; or her share lacks its route. */
        MISSING_SHARE,
        /** An agent has more than one entry. */
        DUPLICATE_SHARE,
        /** A share holds an edge that the graph does not have, or that no route is to serve. */
        UNKNOWN_EDGE,
        /** A stretch has no owner, or its owner's route does not serve it. */
        GAP,
        /** A stretch is held twice, by two agents or by one; or a route serves it once too often. */
        OVERLAP,
        /**
         * A share has more pieces than allowed, and the place lies in its piece of fewest edges. Or a route cannot be
         * driven at that place: it jumps, stays open, or breaks a rule of the road.
         */
        DISCONNECTED,
        /** A share is empty although the instance uses a planning option. */
        EMPTY_SHARE,
        /** A share does not contain its agent's depot, or a route does not start at the depot or yard. */
        MISSED_DEPOT,
        /** A share ends inside an edge although the plan asks for whole edges. */
        CUT_INSIDE_EDGE,
        /** A share is worth more to its holder than the plan's cap, or its route costs more. */
        OVER_CAP,
        /** A share lacks a stretch that is locked to its agent, or holds one beyond her fixed share. */
        BROKEN_LOCK
    }
}
