package org.graphcake.io.internal.format.stretch;

import java.util.List;
import org.graphcake.io.Coordinates;

/** How a route gets from one step to the next, as a driver sees it. */
public enum Turn {
    START("start on"),
    STRAIGHT("straight into"),
    BEAR_LEFT("bear left into"),
    BEAR_RIGHT("bear right into"),
    LEFT("left into"),
    RIGHT("right into"),
    SHARP_LEFT("sharp left into"),
    SHARP_RIGHT("sharp right into"),
    BACK("turn back along"),
    /** There is no other street, or no map to tell the side by. */
    ONWARD("on into");

    /** A street's heading is taken over so many metres, since its last few often curve into the junction. */
    private static final double HEADING_METRES = 20;

    private static final double METRES_PER_DEGREE = 111_320;
    private static final double STRAIGHT_DEGREES = 30;
    private static final double BEAR_DEGREES = 55;
    private static final double SHARP_DEGREES = 135;
    /** A street that lies within so many degrees of being as straight as the one taken makes the junction a fork. */
    private static final double FORK_DEGREES = 15;

    private final String words;

    Turn(String words) {
        this.words = words;
    }

    /** Returns the words that lead into a street, which may be the one that the route is on already. */
    String words(boolean sameStreet) {
        if (!sameStreet) {
            return words;
        }
        return switch (this) {
            case STRAIGHT -> "straight on along";
            case ONWARD -> "on along";
            default -> words.replace("into", "to stay on");
        };
    }

    /** The ways are all those that set out from the junction. */
    static Turn between(Pass from, Pass to, List<Pass> ways) {
        if (from.edge() == to.edge() && from.forward() != to.forward()) {
            return BACK;
        }
        double left = degreesLeft(from, to);
        if (Double.isNaN(left) || (ways.size() == 2 && Math.abs(left) < BEAR_DEGREES)) {
            return ONWARD;
        }
        boolean isTurn = Math.abs(left) >= BEAR_DEGREES;
        for (Pass rival : ways) {
            if (rival.edge() == to.edge() || !rival.isAllowed()) {
                continue;
            }
            double rivalLeft = degreesLeft(from, rival);
            if (!isTurn && Math.abs(rivalLeft) < Math.abs(left) + FORK_DEGREES) {
                return left > rivalLeft ? BEAR_LEFT : BEAR_RIGHT;
            }
            // Of two branches of one street on the same side, the name does not tell which.
            if (isTurn
                    && byAngle(left) == byAngle(rivalLeft)
                    && Math.abs(left) < SHARP_DEGREES
                    && rival.street().equals(to.street())) {
                return byAngle(
                        Math.copySign(Math.abs(left) < Math.abs(rivalLeft) ? STRAIGHT_DEGREES : SHARP_DEGREES, left));
            }
        }
        return byAngle(left);
    }

    private static Turn byAngle(double left) {
        if (Math.abs(left) >= BEAR_DEGREES) {
            return Math.abs(left) < SHARP_DEGREES ? (left > 0 ? LEFT : RIGHT) : (left > 0 ? SHARP_LEFT : SHARP_RIGHT);
        }
        return Math.abs(left) < STRAIGHT_DEGREES ? STRAIGHT : left > 0 ? BEAR_LEFT : BEAR_RIGHT;
    }

    /** Returns the change of heading, from -180 to 180, or NaN where an edge has no line. */
    private static double degreesLeft(Pass from, Pass to) {
        return Math.IEEEremainder(heading(to) - heading(from.reversed()) + 180, 360);
    }

    /** Returns the direction in which the pass sets out, in degrees anticlockwise from east, or NaN. */
    static double heading(Pass pass) {
        double[] line = pass.line();
        boolean degrees = pass.stretch().network().coordinates() == Coordinates.WGS84;
        double east = Double.NaN;
        double north = Double.NaN;
        for (int at = 2; at < line.length && !(StrictMath.hypot(east, north) >= HEADING_METRES); at += 2) {
            east = line[at] - line[0];
            north = line[at + 1] - line[1];
            if (degrees) {
                east = Math.IEEEremainder(east, 360) * METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(line[1]));
                north *= METRES_PER_DEGREE;
            }
        }
        return east == 0 && north == 0 ? Double.NaN : Math.toDegrees(StrictMath.atan2(north, east));
    }
}
