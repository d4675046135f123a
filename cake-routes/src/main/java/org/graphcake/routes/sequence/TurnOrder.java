package org.graphcake.routes.sequence;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.graphcake.model.Interruption;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.TurnGraph;

/**
 * Reorders a closed walk so that its turns are legal and easy, without changing which arcs it drives.
 *
 * <p>Where the walk passes a junction twice, swapping the two exits splits off a loop. The loop is then put back at
 * whichever junction that costs least, by swapping two exits there.
 */
public final class TurnOrder {
    /** A long walk is reordered in stretches of so many steps, since one try takes time in proportion. */
    private static final int STRETCH = 1200;

    /** Few gains are left after so many passes. */
    private static final int MOST_PASSES = 5;

    private static final int NONE = -1;

    private final TurnGraph turns;
    private final RoadNetwork network;
    private final TurnPrices prices;
    private final int longestRestriction;

    /** The last place in a loop at which it enters each vertex; {@link #NONE} between tries. */
    private final int[] lastVisit;

    private final int[] earlierVisit = new int[STRETCH];

    public TurnOrder(TurnGraph turns) {
        this.turns = turns;
        network = turns.network;
        prices = new TurnPrices(turns);
        longestRestriction =
                network.roads.forbidden().stream().mapToInt(List::size).max().orElse(0);
        lastVisit = new int[network.graph.vertexCount()];
        Arrays.fill(lastVisit, NONE);
    }

    /** Returns the agent's walk in a better order. A legal walk stays legal, and gains no U-turn that is to be avoided. */
    public int[] improve(int agent, int[] closed) {
        int[] ends = network.start(agent) == RoadNetwork.ANYWHERE ? new int[0] : new int[] {TurnPrices.PARKED};
        int[] walk = Ints.concat(ends, closed, ends);
        boolean gained = true;
        for (int pass = 0; pass < MOST_PASSES && gained; pass++) {
            gained = false;
            for (int first = 1; first < walk.length; first++) {
                Interruption.check();
                int end = Math.min(walk.length, first + STRETCH);
                for (int second = first + 1; second < end; second++) {
                    if (junction(walk, first) == junction(walk, second)) {
                        gained |= swapExits(walk, first, second);
                    }
                }
            }
        }
        return Arrays.copyOfRange(walk, ends.length, walk.length - ends.length);
    }

    /** Returns the vertex between the step at this place and the one before it. */
    private int junction(int[] walk, int place) {
        return walk[place] == TurnPrices.PARKED ? network.head[walk[place - 1]] : network.tail(walk[place]);
    }

    private int priceOfSwap(int in, int out, int otherIn, int otherOut) {
        return prices.ofPair(in, otherOut, otherIn, out) - prices.ofPair(in, out, otherIn, otherOut);
    }

    /** Takes out the loop from one place up to the other, and puts it back elsewhere if that pays. */
    private boolean swapExits(int[] walk, int first, int second) {
        int gain = -priceOfSwap(walk[first - 1], walk[first], walk[second - 1], walk[second]);
        if (gain <= 0) {
            return false;
        }
        int from = Math.max(0, first - STRETCH);
        int[] loop = Arrays.copyOfRange(walk, first, second);
        int[] rest = Ints.concat(
                Arrays.copyOfRange(walk, from, first),
                Arrays.copyOfRange(walk, second, Math.min(walk.length, second + STRETCH)));
        int[] joined = joinBelow(gain, rest, loop);
        if (joined.length == 0) {
            return false;
        }
        int[] before = Arrays.copyOfRange(walk, from, from + joined.length);
        long faults = faults(walk, from, joined.length);
        System.arraycopy(joined, 0, walk, from, joined.length);
        if (faults(walk, from, joined.length) > faults) {
            System.arraycopy(before, 0, walk, from, before.length);
            return false;
        }
        return true;
    }

    /** Returns the rest with the loop put in where that costs least, or nothing unless that is below the limit. */
    private int[] joinBelow(int limit, int[] rest, int[] loop) {
        for (int place = 0; place < loop.length; place++) {
            earlierVisit[place] = lastVisit[network.tail(loop[place])];
            lastVisit[network.tail(loop[place])] = place;
        }
        int least = limit;
        int inRest = NONE;
        int inLoop = NONE;
        for (int place = 1; place < rest.length; place++) {
            int vertex = rest[place - 1] == rest[place] && rest[place] == TurnPrices.PARKED
                    ? network.tail(loop[0])
                    : junction(rest, place);
            for (int visit = lastVisit[vertex]; visit != NONE; visit = earlierVisit[visit]) {
                int arriving = loop[(visit + loop.length - 1) % loop.length];
                int price = priceOfSwap(rest[place - 1], rest[place], arriving, loop[visit]);
                if (price < least) {
                    least = price;
                    inRest = place;
                    inLoop = visit;
                }
            }
        }
        for (int arc : loop) {
            lastVisit[network.tail(arc)] = NONE;
        }
        if (inRest == NONE) {
            return new int[0];
        }
        Ints.rotate(loop, -inLoop);
        return Ints.concat(Arrays.copyOf(rest, inRest), loop, Arrays.copyOfRange(rest, inRest, rest.length));
    }

    /**
     * Replays a part of the walk with its surroundings, which shows the restrictions by way of other edges that no single
     * turn shows. It counts illegal turns, and far less the U-turns to be avoided.
     */
    private long faults(int[] walk, int from, int length) {
        long faults = 0;
        int state = TurnPrices.PARKED;
        int steps = longestRestriction > 2 ? length + 2 * longestRestriction : 0;
        for (int step = 0; step < steps; step++) {
            int arc = walk[Math.floorMod(from - longestRestriction + step, walk.length)];
            int next = state == TurnPrices.PARKED || arc == TurnPrices.PARKED ? arc : turns.after(state, arc);
            if (next == TurnGraph.ILLEGAL && arc != TurnPrices.PARKED) {
                faults += steps;
                next = arc;
            } else if (network.uTurnPrice > 0 && state >= 0 && next >= 0 && turns.isUTurnByChoice(state, next)) {
                faults++;
            }
            state = next;
        }
        return faults;
    }
}
