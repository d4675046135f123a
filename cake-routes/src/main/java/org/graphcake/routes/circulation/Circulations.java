package org.graphcake.routes.circulation;

import static org.graphcake.routes.network.RoadNetwork.edge;
import static org.graphcake.routes.network.RoadNetwork.isForward;
import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Interruption;
import org.graphcake.routes.network.RoadNetwork;

/**
 * For each share, a circulation that obeys the one-way rules and covers the share's edges. Only the net flow along an
 * edge is kept: an own two-way edge without any is driven there and back. A connected share's circulation is one closed
 * walk, so its cost is that of a route, but for forbidden turns and the way from the yard.
 *
 * <p>Changes since {@link #begin} can be undone.
 */
public final class Circulations {
    /** The cost of a flow against a one-way rule, or of an own one-way edge that is not driven. */
    private static final long ILLEGAL = 1L << 40;

    /** So often in this many pushes two units go round, which is what reverses a ring of own two-way edges. */
    private static final int DOUBLE_PUSH_ODDS = 4;

    /** A cycle of more arcs, such as the way round a motorway, is proposed less often, so that it takes no more time. */
    private static final int LONG_CYCLE = 16;

    final RoadNetwork network;

    /** The owner of each edge. */
    public final int[] owner;

    /** The cost of each share's circulation. */
    public final long[] cost;

    final Flows flows;
    private final ShortCycles cycles;

    /** For each vertex, how many shares have to make a U-turn there because it is the tip of one of their edges. */
    private final int[] tips;

    // The changes since begin(): a share, an edge and an amount; an edge and its owner; a vertex and its tips.
    private final IntList flowLog = new IntList();
    private final IntList ownerLog = new IntList();
    private final IntList tipLog = new IntList();

    /** Starts with a poor circulation for each share. It takes the array of owners over. */
    public Circulations(RoadNetwork network, ShortCycles cycles, int[] owner) {
        this.network = network;
        this.cycles = cycles;
        this.owner = owner;
        flows = new Flows(owner.length);
        cost = new long[network.instance.agentCount()];

        int[] servedEdges = IntStream.range(0, owner.length)
                .filter(edge -> owner[edge] != NOBODY)
                .toArray();
        for (int edge : servedEdges) {
            cost[owner[edge]] += costOfOwning(owner[edge], edge);
        }

        for (int edge : servedEdges) {
            begin();
            mend(owner[edge], edge);
        }
        tips = IntStream.range(0, network.graph.vertexCount())
                .map(this::countTips)
                .toArray();
    }

    /** Returns whether the edge's owner drives it there and back, besides its net flow. */
    private boolean isDoubled(int edge, int flow) {
        return flow == 0 || network.services(edge) == 2;
    }

    /** Returns the cost of the driving, without what serving adds to it. */
    private long cost(int edge, int flow, boolean isOwn) {
        if (flow == 0 ? isOwn && !network.isTwoWay(edge) : !network.isOpen[RoadNetwork.arc(edge, flow > 0)]) {
            return ILLEGAL;
        }
        return (long) (Math.abs(flow) + (isOwn && isDoubled(edge, flow) ? 2 : 0)) * network.travel[edge];
    }

    private long costOfOwning(int share, int edge) {
        int flow = flows.get(share, edge);
        return cost(edge, flow, true) - cost(edge, flow, false) + network.serving(edge);
    }

    /** Returns what more units along the arc would add to a share's cost, which is {@link #ILLEGAL} if they are. */
    long costOfMore(int share, int arc, int units) {
        int edge = edge(arc);
        int flow = flows.get(share, edge);
        boolean isOwn = owner[edge] == share;
        long after = cost(edge, flow + (isForward(arc) ? units : -units), isOwn);
        return after == ILLEGAL ? ILLEGAL : after - cost(edge, flow, isOwn);
    }

    /** Returns what it would cost to push so many units of a share round a cycle. */
    private long change(int share, int cycle, int units) {
        long change = 0;
        for (int at = cycles.arcs.start[cycle]; at < cycles.arcs.start[cycle + 1]; at++) {
            long more = costOfMore(share, cycles.arcs.items[at], units);
            if (more == ILLEGAL) {
                return ILLEGAL;
            }
            change += more;
        }
        return change;
    }

    private void push(int share, int cycle, int units) {
        for (int at = cycles.arcs.start[cycle]; at < cycles.arcs.start[cycle + 1]; at++) {
            drive(share, cycles.arcs.items[at], units);
        }
    }

    /** Adds to a share's flow along one arc. Other such steps must close the circulation again. */
    void drive(int share, int arc, int units) {
        int amount = isForward(arc) ? units : -units;
        addFlow(share, edge(arc), amount);
        flowLog.add(share);
        flowLog.add(edge(arc));
        flowLog.add(amount);
    }

    /** Shortens each share's travel along cycles of any length. */
    public void reroute() {
        forEachShare(new Rerouting(this)::run);
        forEachShare(new CycleCancelling(this)::run);
    }

    private void forEachShare(BiConsumer<Integer, int[]> withArcs) {
        List<IntList> arcs = arcs();
        for (int share = 0; share < cost.length; share++) {
            Interruption.check();
            withArcs.accept(share, arcs.get(share).toArray());
        }
    }

    private void addFlow(int share, int edge, int amount) {
        int flow = flows.get(share, edge);
        cost[share] += cost(edge, flow + amount, owner[edge] == share) - cost(edge, flow, owner[edge] == share);
        flows.add(share, edge, amount);
    }

    private void setOwner(int edge, int taker) {
        cost[owner[edge]] -= costOfOwning(owner[edge], edge);
        cost[taker] += costOfOwning(taker, edge);
        owner[edge] = taker;
    }

    /** Gives the edge to another share, and fits both circulations to that by one push each. */
    void handOver(int edge, int taker) {
        int giver = owner[edge];
        ownerLog.add(edge);
        ownerLog.add(giver);
        setOwner(edge, taker);
        mend(giver, edge);
        mend(taker, edge);
    }

    /** Makes the best push that stops driving an edge of another, or that starts driving an own one, if any pays. */
    private void mend(int share, int edge) {
        int flow = flows.get(share, edge);
        if ((owner[edge] == share) != (flow == 0)) {
            return;
        }
        long best = isNewTip(share, edge) ? network.uTurnPrice : 0;
        int bestCycle = -1;
        int bestUnits = 0;
        for (int arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
            for (int at = cycles.through.start[arc]; at < cycles.through.start[arc + 1]; at++) {
                int cycle = cycles.through.items[at];
                for (int units = -1; units <= 1; units += 2) {
                    long change = (isForward(arc) ? units : -units) * flow > 0 ? ILLEGAL : change(share, cycle, units);
                    if (change < best) {
                        best = change;
                        bestCycle = cycle;
                        bestUnits = units;
                    }
                }
            }
        }
        if (bestCycle >= 0) {
            push(share, bestCycle, bestUnits);
        }
    }

    private boolean isNewTip(int share, int edge) {
        return network.uTurnPrice > 0 && owner[edge] == share && (isTip(2 * edge) || isTip(2 * edge + 1));
    }

    /** Returns whether the arc's owner drives it only to turn back, where the road goes on. */
    private boolean isTip(int arc) {
        int share = owner[edge(arc)];
        if (share == NOBODY || !network.isTwoWay(edge(arc)) || flows.get(share, edge(arc)) != 0) {
            return false;
        }
        Incidence leaving = network.leaving;
        boolean goesOn = false;
        for (int at = leaving.start[network.head[arc]]; at < leaving.start[network.head[arc] + 1]; at++) {
            int other = leaving.items[at];
            if (other != RoadNetwork.reverse(arc)) {
                if (owner[edge(other)] == share || flows.get(share, edge(other)) != 0) {
                    return false;
                }
                goesOn |= network.isOpen[other];
            }
        }
        return goesOn;
    }

    private int countTips(int vertex) {
        int count = 0;
        for (int at = network.leaving.start[vertex]; at < network.leaving.start[vertex + 1]; at++) {
            count += network.uTurnPrice > 0 && isTip(RoadNetwork.reverse(network.leaving.items[at])) ? 1 : 0;
        }
        return count;
    }

    /** Counts the U-turns anew where anything has changed, and returns the price of the difference. */
    long priceNewUTurns() {
        int change = 0;
        for (int at = 0; at < flowLog.size() && network.uTurnPrice > 0; at += 3) {
            // The changes form cycles, so each vertex that they touch is the head of one.
            change += recountTips(network.head[RoadNetwork.arc(flowLog.get(at + 1), flowLog.get(at + 2) > 0)]);
        }
        for (int at = 0; at < ownerLog.size() && network.uTurnPrice > 0; at += 2) {
            change +=
                    recountTips(network.graph.from(ownerLog.get(at))) + recountTips(network.graph.to(ownerLog.get(at)));
        }
        return (long) change * network.uTurnPrice;
    }

    private int recountTips(int vertex) {
        int before = tips[vertex];
        tipLog.add(vertex);
        tipLog.add(before);
        tips[vertex] = countTips(vertex);
        return tips[vertex] - before;
    }

    void begin() {
        flowLog.clear();
        ownerLog.clear();
        tipLog.clear();
    }

    void undo() {
        while (flowLog.size() > 0) {
            int amount = flowLog.removeLast();
            int edge = flowLog.removeLast();
            addFlow(flowLog.removeLast(), edge, -amount);
        }
        while (ownerLog.size() > 0) {
            int giver = ownerLog.removeLast();
            setOwner(ownerLog.removeLast(), giver);
        }
        while (tipLog.size() > 0) {
            int before = tipLog.removeLast();
            tips[tipLog.removeLast()] = before;
        }
    }

    /** Proposes so many pushes round a cycle, each for the owner of one of its edges, as steps of simulated annealing. */
    public void anneal(long proposals, double temperature, SeededRandom random) {
        Interruption.check();
        for (long proposal = 0; proposal < proposals && cycles.arcs.rowCount > 0; proposal++) {
            int cycle = random.below(cycles.arcs.rowCount);
            if (cycles.arcs.size(cycle) > LONG_CYCLE && random.below(cycles.arcs.size(cycle)) >= LONG_CYCLE) {
                continue;
            }
            int share =
                    owner[edge(cycles.arcs.items[cycles.arcs.start[cycle] + random.below(cycles.arcs.size(cycle))])];
            int draw = random.below(2 * DOUBLE_PUSH_ODDS);
            int units = (draw % 2 == 0 ? 1 : -1) * (draw < 2 ? 2 : 1);
            long change = share == NOBODY ? ILLEGAL : change(share, cycle, units);
            double allowance = temperature * random.exponential() - (double) change;
            if (change != ILLEGAL && allowance + (double) priceOfTips(cycle) >= 0) {
                begin();
                push(share, cycle, units);
                if ((double) priceNewUTurns() > allowance) {
                    undo();
                }
            }
        }
    }

    /** Returns the most that a push round the cycle could save in U-turns. */
    private long priceOfTips(int cycle) {
        long count = 0;
        for (int at = cycles.arcs.start[cycle]; at < cycles.arcs.start[cycle + 1] && network.uTurnPrice > 0; at++) {
            count += tips[network.head[cycles.arcs.items[at]]];
        }
        return count * network.uTurnPrice;
    }

    /** Returns the price of all U-turns that the circulations force. */
    public long priceOfUTurns() {
        return Arrays.stream(tips).asLongStream().sum() * network.uTurnPrice;
    }

    /** Returns each share's arcs, each as often as it is driven. */
    public List<IntList> arcs() {
        List<IntList> arcs = Stream.generate(IntList::new).limit(cost.length).toList();
        for (int edge = 0; edge < owner.length; edge++) {
            flows.addArcs(edge, arcs);
            if (owner[edge] != NOBODY && network.isTwoWay(edge) && isDoubled(edge, flows.get(owner[edge], edge))) {
                arcs.get(owner[edge]).add(2 * edge);
                arcs.get(owner[edge]).add(2 * edge + 1);
            }
        }
        return arcs;
    }
}
