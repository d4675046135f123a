package org.graphcake.algorithms.search.balancing;

import java.util.Arrays;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.ConnectivityCheck;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Term;
import org.jspecify.annotations.Nullable;

/**
 * Makes the best single move or pair of moves at one share's border. A pair in which the share takes one node and gives
 * another away changes it by their difference, where any one node is too coarse.
 */
final class Exchanges {
    /** At a longer border, a random selection of so many moves that take, and as many that give, is looked at. */
    private static final int OFFERS_EACH_WAY = 24;

    /** Steps enough to find the way round a few city blocks. */
    private static final int LONGEST_SEARCH = 300;

    /** The second move of a pair can turn out to clash with the first; then the next best is tried, so many in all. */
    private static final int TRIES = 3;

    /** Up to so many points of border are added to each move's cost at random, so that like moves take turns. */
    private static final double NOISE = 0.3;

    /** The part of its price that a share pays for lying outside at all, so that getting inside beats getting near. */
    private static final double FLAT_PART = 0.5;

    /** A forced move is the cheapest of so many drawn, and cannot be taken back for so many visits. */
    private static final int DRAWS = 3;

    private static final int FROZEN_VISITS = 10;

    /** What it costs each share to lie outside its range, in points of border. */
    final double[] price;

    /** A share pays its price for each such load that it lies outside. */
    double unit = 1;

    private final Partition partition;
    private final Level level;
    private final Constraints constraints;
    private final Term cost;
    private final Loads loads;
    private final SeededRandom random;
    private final ConnectivityCheck connectivity;
    private final Offer[] offers = new Offer[2 * OFFERS_EACH_WAY];
    private int offerCount;

    /** How many of the offers give a node away. */
    private int giving;

    /** Each share's nets at the border, among others that have left it since and are dropped when met. */
    private final IntList[] netsOf;

    private final int[] lastVisit;
    private int visit;

    /** For each node, the last visit in which it may not move. */
    private final int[] frozenUntil;

    /** Each node that has moved, followed by its owner before. */
    private final IntList history = new IntList();

    /** The share's own nodes at the net in hand. */
    private final IntList own = new IntList();

    private final Move back = new Move();

    Exchanges(Partition partition, Constraints constraints, Term cost, Loads loads, SeededRandom random) {
        this.partition = partition;
        this.level = partition.level;
        this.constraints = constraints;
        this.cost = cost;
        this.loads = loads;
        this.random = random;
        connectivity = new ConnectivityCheck(partition);
        price = new double[level.agents.size];
        frozenUntil = new int[level.nodeCount];
        lastVisit = new int[level.netCount()];
        netsOf = new IntList[level.agents.size];
        Arrays.setAll(netsOf, share -> new IntList());
        Arrays.setAll(offers, at -> new Offer());
        for (int index = 0; index < partition.cutNetCount(); index++) {
            int net = partition.cutNet(index);
            for (int at = 0; at < partition.shareCount(net); at++) {
                netsOf[partition.shareAt(net, at)].add(net);
            }
        }
    }

    /** Returns whether it lowered the cost plus the prices of the shares that lie outside their range. */
    boolean improve(int share) {
        listOffers(share);
        for (int tried = 0; tried < TRIES; tried++) {
            Choice choice = choose(share);
            if (choice == null) {
                return false;
            }
            int mark = history.size();
            make(choice.first().move);
            Offer second = choice.second();
            if (second == null) {
                return true;
            }
            if (isUnchanged(second, choice.change())) {
                make(second.move);
                return true;
            }
            undoTo(mark);
            second.cost = Double.POSITIVE_INFINITY;
        }
        return false;
    }

    private @Nullable Choice choose(int share) {
        double before = penalty(share, null, null, false);
        Choice best = null;
        double least = 0;
        for (int at = 0; at < offerCount; at++) {
            Offer one = offers[at];
            double alone = one.cost + one.ofNeighbour + penalty(share, one, null, false) - before;
            if (alone < least) {
                least = alone;
                best = new Choice(one, null, alone);
            }
            for (int next = 0; next < at; next++) {
                Offer other = offers[next];
                boolean oneNeighbour = one.neighbour == other.neighbour;
                // Penalties are never below 0, so most pairs are ruled out before those are worked out.
                double change = one.cost
                        + other.cost
                        - before
                        + (oneNeighbour ? -one.neighbourBefore : one.ofNeighbour + other.ofNeighbour);
                if (change < least && one.move.node(0) != other.move.node(0)) {
                    change += penalty(share, one, other, false);
                    change += oneNeighbour && change < least ? penalty(one.neighbour, one, other, true) : 0;
                    if (change < least) {
                        least = change;
                        best = new Choice(one, other, change);
                    }
                }
            }
        }
        return best;
    }

    /**
     * Makes one of the moves of the last call of {@link #improve}, which must have found none that gains. A share may have
     * to take a whole branch, and then give many small things away.
     */
    void force() {
        Offer chosen = null;
        for (int draw = 0; draw < DRAWS && offerCount > 0; draw++) {
            Offer offer = offers[random.below(offerCount)];
            if (offer.cost < Double.POSITIVE_INFINITY && (chosen == null || offer.cost < chosen.cost)) {
                chosen = offer;
            }
        }
        if (chosen != null) {
            make(chosen.move);
            frozenUntil[chosen.move.node(0)] = visit + FROZEN_VISITS;
        }
    }

    /** Returns whether a move is still possible, cuts as much off, and has not grown dearer by more than the pair was to gain. */
    private boolean isUnchanged(Offer offer, double change) {
        Move move = offer.move;
        int size = move.size();
        double value = loads.value(move, 0);
        return partition.owner[move.node(0)] == move.giver()
                && partition.pinCount(offer.net, move.taker()) > 0
                && start(move, move.node(0), move.taker())
                && move.size() == size
                && loads.value(move, 0) == value
                && cost.change(move) < offer.cost - change;
    }

    /** Returns what a share would pay after up to two offers, in which it is the neighbour or else the share in hand. */
    private double penalty(int share, @Nullable Offer one, @Nullable Offer other, boolean isNeighbour) {
        double excess = 0;
        for (int measure = 0; measure < loads.measures; measure++) {
            double gain = (one == null ? 0 : one.gain[measure]) + (other == null ? 0 : other.gain[measure]);
            excess += loads.excess(share, measure, isNeighbour ? -gain : gain);
        }
        return excess > 0 ? price[share] * (FLAT_PART + excess / unit) : 0;
    }

    private void listOffers(int share) {
        IntList nets = netsOf[share];
        offerCount = 0;
        giving = 0;
        visit++;
        for (int at = 0; at < nets.size() && offerCount < offers.length; ) {
            int drawn = at + random.below(nets.size() - at);
            int net = nets.get(drawn);
            if (lastVisit[net] == visit || partition.shareCount(net) == 1 || partition.pinCount(net, share) == 0) {
                nets.set(drawn, nets.get(nets.size() - 1));
                nets.removeLast();
            } else {
                lastVisit[net] = visit;
                nets.set(drawn, nets.get(at));
                nets.set(at++, net);
                offerAt(net, share);
            }
        }
    }

    /** Offers to take the others' nodes at a net, and to give each of those neighbours one in return. */
    private void offerAt(int net, int share) {
        int pins = level.pinsOf.size(net);
        int firstPin = random.below(pins);
        int firstOffer = offerCount;
        int wanted = Math.min(partition.pinCount(net, share), OFFERS_EACH_WAY - giving);
        own.clear();
        for (int at = 0; at < pins && (own.size() < wanted || offerCount - giving < OFFERS_EACH_WAY); at++) {
            int node = level.pinsOf.items[level.pinsOf.start[net] + (firstPin + at) % pins];
            if (partition.owner[node] != share && offerCount - giving < OFFERS_EACH_WAY) {
                offer(node, net, partition.owner[node], share);
            } else if (partition.owner[node] == share && own.size() < wanted) {
                own.add(node);
            }
        }
        int taking = offerCount - firstOffer;
        int gifts = Math.max(own.size(), Math.min(taking, partition.shareCount(net) - 1));
        for (int at = 0; at < gifts && giving < OFFERS_EACH_WAY; at++) {
            // Among the many shares at a hub, a taker drawn at random would hardly ever make a swap.
            int neighbour = at < taking ? offers[firstOffer + at].neighbour : share;
            while (neighbour == share) {
                neighbour = partition.shareAt(net, random.below(partition.shareCount(net)));
            }
            offer(own.get(at % own.size()), net, neighbour, share);
        }
    }

    private void offer(int node, int net, int neighbour, int share) {
        boolean gives = partition.owner[node] == share;
        Offer offer = offers[offerCount];
        if (frozenUntil[node] < visit && start(offer.move, node, gives ? neighbour : share)) {
            offerCount++;
            giving += gives ? 1 : 0;
            offer.net = net;
            offer.neighbour = neighbour;
            offer.cost = cost.change(offer.move) + NOISE * random.fraction();
            for (int measure = 0; measure < loads.measures; measure++) {
                offer.gain[measure] = (gives ? -1 : 1) * loads.value(offer.move, measure);
            }
            offer.neighbourBefore = penalty(neighbour, null, null, true);
            offer.ofNeighbour = penalty(neighbour, offer, null, true) - offer.neighbourBefore;
        }
    }

    /** Sets a move up with the node and what it cuts off. Returns whether that is allowed. */
    private boolean start(Move move, int node, int taker) {
        if (!constraints.allows(level, node, taker)
                || !connectivity.canLeave(node, LONGEST_SEARCH)
                || !constraints.allows(level, connectivity.cutOff(), taker)) {
            return false;
        }
        move.start(node, partition.owner[node], taker);
        move.addAll(connectivity.cutOff());
        return true;
    }

    private void make(Move move) {
        for (int at = 0; at < move.size(); at++) {
            history.add(move.node(at));
            history.add(move.giver());
        }
        apply(move);
    }

    private void apply(Move move) {
        cost.take(move);
        loads.take(move);
        for (int index = 0; index < move.size(); index++) {
            int node = move.node(index);
            partition.move(node, move.taker());
            for (int at = level.netsOf.start[node]; at < level.netsOf.start[node + 1]; at++) {
                netsOf[move.giver()].add(level.netsOf.items[at]);
                netsOf[move.taker()].add(level.netsOf.items[at]);
            }
        }
    }

    /** Makes the moves so far final. */
    void keep() {
        history.clear();
    }

    /** Takes back all moves since the last call of {@link #keep}. */
    void undo() {
        undoTo(0);
    }

    private void undoTo(int mark) {
        while (history.size() > mark) {
            int former = history.removeLast();
            int node = history.removeLast();
            back.start(node, partition.owner[node], former);
            apply(back);
        }
    }

    private record Choice(Offer first, @Nullable Offer second, double change) {}

    /** A move between the share in hand and a neighbour. */
    private final class Offer {
        final Move move = new Move();

        /** What the share in hand gains in each measure; less than 0 if it gives. */
        final double[] gain = new double[loads.measures];

        int net;
        int neighbour;
        double cost;

        /** What the neighbour pays for lying outside her range, and how much this move adds to that. */
        double neighbourBefore;

        double ofNeighbour;
    }
}
