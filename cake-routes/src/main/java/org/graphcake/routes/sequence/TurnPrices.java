package org.graphcake.routes.sequence;

import static org.graphcake.routes.network.RoadNetwork.edge;
import static org.graphcake.routes.network.RoadNetwork.reverse;

import org.graphcake.model.Geography;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.TurnGraph;
import org.jspecify.annotations.Nullable;

/** How unwelcome a turn is to a driver. These prices choose among routes of one cost, and never change that cost. */
final class TurnPrices {
    /** The arc before the first and after the last of a route from a yard. No turn into or out of it has a price. */
    static final int PARKED = -1;

    private static final int ILLEGAL = 1_000_000;
    private static final int AVOIDED_U_TURN = 10_000;
    private static final int FREE_U_TURN = 40;
    private static final int LEAVING_STREET = 30;

    /** A right angle costs this, and a sharper turn up to twice as much. */
    private static final int RIGHT_ANGLE = 10;

    /** A left turn crosses the oncoming traffic in most countries. */
    private static final int LEFT = 4;

    private static final int CROSSING = 3;

    private final TurnGraph turns;
    private final RoadNetwork network;
    private final @Nullable Geography geography;

    TurnPrices(TurnGraph turns) {
        this.turns = turns;
        network = turns.network;
        geography = network.instance.geography().orElse(null);
    }

    int of(int in, int out) {
        if (in == PARKED || out == PARKED) {
            return 0;
        }
        int state = turns.after(in, out);
        if (state == TurnGraph.ILLEGAL) {
            return ILLEGAL;
        }
        if (turns.isUTurnByChoice(in, state)) {
            return network.uTurnPrice > 0 ? AVOIDED_U_TURN : FREE_U_TURN + LEAVING_STREET + 2 * RIGHT_ANGLE;
        }
        if (geography == null) {
            return 0;
        }
        double leftward = Math.IEEEremainder(bearing(geography, out) - bearing(geography, reverse(in)) + 2, 4);
        return (geography.street(edge(in)) == geography.street(edge(out)) ? 0 : LEAVING_STREET)
                + (int) (RIGHT_ANGLE * Math.abs(leftward))
                + (leftward > 0.5 ? LEFT : 0);
    }

    /** Returns the price of two passes through one junction, which is more if their paths cross. */
    int ofPair(int in, int out, int otherIn, int otherOut) {
        int price = of(in, out) + of(otherIn, otherOut);
        if (geography == null || in == PARKED || out == PARKED || otherIn == PARKED || otherOut == PARKED) {
            return price;
        }
        double entry = bearing(geography, reverse(in));
        double exit = bearing(geography, out);
        double otherEntry = bearing(geography, reverse(otherIn));
        double otherExit = bearing(geography, otherOut);
        boolean cross = (otherEntry - entry) * (otherEntry - exit) * (otherExit - entry) * (otherExit - exit) < 0;
        return price + (cross ? CROSSING : 0);
    }

    /** Returns where the arc heads, in right angles anticlockwise from east. It is rough, but needs no trigonometry. */
    private double bearing(Geography places, int arc) {
        double east = places.centreX(edge(arc)) - places.x(network.tail(arc));
        double north = places.centreY(edge(arc)) - places.y(network.tail(arc));
        double part = east == 0 && north == 0 ? 0 : north / (Math.abs(east) + Math.abs(north));
        return east < 0 ? 2 - part : north < 0 ? 4 + part : part;
    }
}
