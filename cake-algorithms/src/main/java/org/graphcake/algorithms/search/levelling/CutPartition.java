package org.graphcake.algorithms.search.levelling;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.ConnectivityCheck;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.model.Allocation;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/**
 * A partition in which some atoms are cut in two. A cut atom is set aside, and each of its two holders keeps a whole atom
 * at her end of it, so the shares are connected wherever the cut points stand.
 */
public final class CutPartition {
    /** A part of the largest due that is put down to rounding. */
    private static final double ROUNDING = 1e-14;

    /** The most steps of one connectivity search, and of all in one listing; a dense graph can use them up. */
    private static final int STEPS_PER_CHECK = 20_000;

    private static final int STEPS_PER_LISTING = 10_000_000;

    /** At a crowded net, each atom is offered to no more shares than this. */
    private static final int MOST_TAKERS = 6;

    /** Of a larger net, about so many atoms for each share are offered. */
    private static final int MOST_ATOMS = 16;

    // What a path pays for a step: along a cut point, for a new one in place of a border vertex, or for one beside it.
    static final int PRICE_OF_CUT = 1;
    private static final int PRICE_OF_MOVED_BORDER = 2;
    private static final int PRICE_OF_NEW_BORDER = 12;

    // What it pays on top for cutting an edge too short for two stretches, and for taking from the previous owner.
    private static final int PRICE_OF_SHORT_EDGE = 4;
    private static final int PRICE_OF_CHANGE = 12;

    public final AtomFacts facts;
    public final Constraints constraints;
    public final Partition partition;
    public final int size;

    /** The shares that are not fixed. */
    public final int[] movable;

    /** Each agent's part of the whole, and how much more than that her share holds. */
    public final double[] due;

    final double[] surplus;

    /** An amount that counts as nothing. */
    double noise;

    /** About how many steps have been spent on this partition. */
    long work;

    private final Level level;
    private final ConnectivityCheck connectivity;
    private final List<List<Transfer>> transfers = new ArrayList<>();

    /** For each share, the other share of each of its transfers. Most are passed over by this alone, unread. */
    private final List<IntList> neighbours = new ArrayList<>();

    private final Map<Integer, Transfer> cuts = new LinkedHashMap<>();
    private int stepsLeft;

    /** Takes the partition over. */
    public CutPartition(AtomFacts facts, Constraints constraints, Partition partition) {
        this.constraints = constraints;
        this.facts = facts;
        this.partition = partition;
        level = partition.level;
        size = level.agents.size;
        movable = IntStream.range(0, size)
                .filter(share -> !level.agents.isFixed[share])
                .toArray();
        connectivity = new ConnectivityCheck(partition);
        due = new double[size];
        surplus = facts.shareValues(partition.owner);
        for (int share = 0; share < size; share++) {
            due[share] = 1 / level.agents.scale[share];
            surplus[share] -= due[share];
            noise = Math.max(noise, ROUNDING * due[share]);
            transfers.add(new ArrayList<>());
            neighbours.add(new IntList());
        }
    }

    public long work() {
        return work;
    }

    /** Returns the share's value over its due. */
    public double fullness(int share) {
        return 1 + surplus[share] / due[share];
    }

    /** Returns the surplus, as a part of its due, that each of these shares would have if they were level. */
    public double meanSurplus(int[] members) {
        double surpluses = 0;
        double dues = 0;
        for (int share : members) {
            surpluses += surplus[share];
            dues += due[share];
        }
        return surpluses / dues;
    }

    /** Returns the range of fullness among the shares that are not fixed. */
    public DoubleSummaryStatistics range() {
        return Arrays.stream(movable).mapToDouble(this::fullness).summaryStatistics();
    }

    /** Returns the fullest share over the emptiest. */
    public double ratio() {
        DoubleSummaryStatistics range = range();
        return range.getMin() > 0 ? Math.max(0, range.getMax()) / range.getMin() : Double.POSITIVE_INFINITY;
    }

    public List<Transfer> cuts() {
        return new ArrayList<>(cuts.values());
    }

    private @Nullable Transfer cutAt(int atom) {
        return partition.owner[atom] == size ? cuts.get(atom) : null;
    }

    public int netBeyond(int atom, int net) {
        return facts.lowerNet(atom) + facts.upperNet(atom) - net;
    }

    /** Returns who holds the atom's end at this net. */
    public int holderAt(int atom, int net) {
        Transfer cut = cutAt(atom);
        return cut == null ? partition.owner[atom] : cut.takersNet == net ? cut.taker : cut.giver;
    }

    /** Returns what that share holds of the atom. */
    public double heldAt(int atom, int net) {
        Transfer cut = cutAt(atom);
        return cut == null ? facts.value(atom) : cut.heldBy(holderAt(atom, net));
    }

    /** Returns the transfers to and from a share. Sending value may add to them. */
    List<Transfer> transfersOf(int share) {
        return transfers.get(share);
    }

    IntList neighboursOf(int share) {
        return neighbours.get(share);
    }

    /** Lists the transfers along the present border, and forgets which were refused. */
    void listTransfers() {
        transfers.forEach(List::clear);
        neighbours.forEach(IntList::clear);

        cuts.values().forEach(this::enter);
        stepsLeft = STEPS_PER_LISTING;
        for (int index = 0; index < partition.cutNetCount(); index++) {
            int net = partition.cutNet(index);
            int shares = partition.shareCount(net);
            for (int pin = level.pinsOf.start[net]; pin < level.pinsOf.start[net + 1]; pin += stride(net)) {
                for (int step = 0; step < Math.min(shares, MOST_TAKERS); step++) {
                    offer(level.pinsOf.items[pin], net, partition.shareAt(net, (pin + step) % shares));
                }
            }
        }
    }

    /** Lists the transfers anew, and returns at most so many from one share to another, those that add no border first. */
    public List<Transfer> offers(int mostPerPair) {
        listTransfers();
        List<Transfer> offers = new ArrayList<>();
        for (int giver = 0; giver < size; giver++) {
            Multiset<Integer> takers = HashMultiset.create();
            List<Transfer> own = new ArrayList<>(transfers.get(giver));
            own.sort(Comparator.comparing(this::addsBorder));
            for (Transfer transfer : own) {
                if (transfer.giver == giver && takers.add(transfer.taker, 1) < mostPerPair) {
                    offers.add(transfer);
                }
            }
        }
        return offers;
    }

    private int stride(int net) {
        return Math.max(1, level.pinsOf.size(net) / (MOST_ATOMS * partition.shareCount(net)));
    }

    private void offer(int atom, int net, int taker) {
        work++;
        int giver = partition.owner[atom];
        if (giver == taker || giver == size || taker == size || !constraints.allows(level, atom, taker)) {
            return;
        }
        Transfer transfer = new Transfer(facts, atom, giver, taker, net);
        if (partition.pinCount(transfer.giversNet, giver) > 1) {
            transfer.price = (addsBorder(transfer) ? PRICE_OF_NEW_BORDER : PRICE_OF_MOVED_BORDER)
                    + (facts.hasLengths()
                                    && facts.shortfall(facts.atoms.segment(atom).edge(), 0.5) > 0
                            ? PRICE_OF_SHORT_EDGE
                            : 0)
                    + (facts.wasHeldBy(atom, giver) ? PRICE_OF_CHANGE : 0);
            enter(transfer);
        }
    }

    private void enter(Transfer transfer) {
        transfers.get(transfer.giver).add(transfer);
        transfers.get(transfer.taker).add(transfer);
        neighbours.get(transfer.giver).add(transfer.taker);
        neighbours.get(transfer.taker).add(transfer.giver);
    }

    /** Returns whether the giver stays at the taker's end, so that the cut point is one more point of border. */
    public boolean addsBorder(Transfer transfer) {
        return partition.pinCount(transfer.takersNet, transfer.giver) > (transfer.isCut ? 0 : 1);
    }

    /** Returns whether a share might send value this way, as far as is known without a search. */
    boolean isOpen(Transfer transfer, int from) {
        return transfer.isCut
                || (from == transfer.giver && !transfer.isRefused && partition.owner[transfer.atom] == from);
    }

    /** Returns whether an open transfer leaves every share connected, and refuses it from now on if not. */
    boolean check(Transfer transfer) {
        if (!transfer.isCut) {
            transfer.isChecked = true;
            transfer.isRefused = !(partition.pinCount(transfer.takersNet, transfer.taker) > 0
                    && partition.pinCount(transfer.giversNet, transfer.giver) > 1
                    && (addsBorder(transfer) || !hasCutAt(transfer.takersNet, transfer.giver))
                    && cutsNothingOff(transfer.atom));
            transfer.capacity = transfer.isRefused ? 0 : facts.value(transfer.atom);
        }
        return !transfer.isRefused;
    }

    private boolean hasCutAt(int net, int share) {
        if (partition.pinCount(net, size) == 0) {
            return false;
        }
        Incidence pins = level.pinsOf;
        work += pins.size(net);
        for (int pin = pins.start[net]; pin < pins.start[net + 1]; pin++) {
            if (partition.owner[pins.items[pin]] == size && holderAt(pins.items[pin], net) == share) {
                return true;
            }
        }
        return false;
    }

    private boolean cutsNothingOff(int atom) {
        boolean canLeave = connectivity.canLeave(atom, Math.min(STEPS_PER_CHECK, stepsLeft));
        stepsLeft = Math.max(0, stepsLeft - connectivity.steps());
        work += connectivity.steps() / 2;
        return canLeave && connectivity.cutOff().size() == 0;
    }

    /** Sends as much of the amount as the atom holds, by an open transfer. A cut point that reaches an end is no more. */
    void send(Transfer transfer, int from, double amount) {
        if (!transfer.isCut) {
            if (!check(transfer)) {
                return;
            }
            open(transfer);
        }
        double held = transfer.heldBy(from);
        boolean empties = held - amount <= noise;
        double sent = empties ? held : amount;
        transfer.flow += from == transfer.giver ? sent : -sent;
        surplus[from] -= sent;
        surplus[transfer.other(from)] += sent;
        if (empties) {
            close(transfer, transfer.other(from));
        }
    }

    void sendRound(List<Step> cycle, double amount) {
        work += cycle.size();
        cycle.forEach(step -> send(step.transfer(), step.sender(), amount));
    }

    /** Returns whether the transfer is a cut point, or could become one beside those that are. */
    public boolean isAvailable(Transfer transfer) {
        transfer.isRefused = !(isOpen(transfer, transfer.giver) && check(transfer));
        return !transfer.isRefused;
    }

    /** Makes the transfer a cut point if it is available, for a caller who places it herself. Returns whether it is one. */
    public boolean claim(Transfer transfer) {
        if (!transfer.isCut && isAvailable(transfer)) {
            open(transfer);
        }
        return transfer.isCut;
    }

    private void open(Transfer transfer) {
        transfer.isCut = true;
        partition.move(transfer.atom, size);
        cuts.put(transfer.atom, transfer);
    }

    /** Ends a cut point, and gives the whole atom to one of its two shares. */
    public void close(Transfer cut, int owner) {
        cut.isCut = false;
        cut.flow = 0;
        cuts.remove(cut.atom);
        partition.move(cut.atom, owner);
        if (owner == cut.giver) {
            return;
        }
        cut.isRefused = true;
        int net = cut.giversNet;
        if (partition.pinCount(net, owner) == 1) {
            for (int pin = level.pinsOf.start[net]; pin < level.pinsOf.start[net + 1]; pin += stride(net)) {
                offer(level.pinsOf.items[pin], net, owner);
            }
        }
        offer(cut.atom, net, cut.giver);
    }

    /**
     * Gives an atom to one share, or cuts it between two. The caller keeps the shares connected, and a whole atom at each
     * end of a cut, once she has made all her changes.
     *
     * @param held what the holder at the net gets of it
     */
    public void assign(int atom, int net, int holder, int holderBeyond, double held) {
        double value = facts.value(atom);
        double old = heldAt(atom, net);
        surplus[holderAt(atom, net)] -= old;
        surplus[holderAt(atom, netBeyond(atom, net))] -= value - old;
        surplus[holder] += held;
        surplus[holderBeyond] += value - held;
        cuts.remove(atom);
        if (holder == holderBeyond) {
            partition.move(atom, holder);
        } else {
            Transfer cut = new Transfer(facts, atom, holderBeyond, holder, net);
            cut.capacity = value;
            cut.flow = held;
            cut.price = PRICE_OF_MOVED_BORDER;
            open(cut);
        }
    }

    /** Returns the shares, with each cut point where it has been placed. */
    public Allocation allocation() {
        List<Share.Builder> shares = facts.atoms.collect(partition.owner);
        cuts.values().forEach(cut -> cut.addTo(shares));
        return Atoms.allocation(shares);
    }

    /** Returns the owners of the atoms, with each cut one given to the share that holds more of it. */
    public int[] owners() {
        int[] owner = partition.owner.clone();
        for (Transfer cut : cuts.values()) {
            owner[cut.atom] = 2 * cut.flow > cut.capacity ? cut.taker : cut.giver;
        }
        return owner;
    }

    /** Returns the border, with each cut point counted once. */
    public int border() {
        int border = cuts.size();
        for (int index = 0; index < partition.cutNetCount(); index++) {
            int net = partition.cutNet(index);
            border += partition.shareCount(net) - (partition.pinCount(net, size) > 0 ? 2 : 1);
        }
        return border;
    }
}
