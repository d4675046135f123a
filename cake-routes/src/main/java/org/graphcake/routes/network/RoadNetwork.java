package org.graphcake.routes.network;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;

/**
 * An instance's roads with their costs rounded to integers. An arc is an edge in one direction: {@code 2 * edge} leads
 * forward, and {@code 2 * edge + 1} back. The rounding only guides the search; the verifier adds up the exact costs.
 */
public final class RoadNetwork {
    /** The start of an agent who has neither depot nor yard. */
    public static final int ANYWHERE = -1;

    /** Every cost is a multiple of this, which leaves the low bits of a sum free to count U-turns. */
    static final int COST_STEP = 8;

    /** All edges together cost less than two to this power, so that the cost of any shortest way fits an int. */
    private static final int TOTAL_BITS = 27;

    /** More than the distance to any vertex that can be reached. */
    static final int OUT_OF_REACH = 1 << TOTAL_BITS;

    /** A detour of this part of a mean route is worth driving to avoid a U-turn... */
    private static final double U_TURN_PART_OF_ROUTE = 0.02;

    /** ...but at least so many mean edges, and no more than so many, which is the way round a large block. */
    private static final double LEAST_U_TURN_EDGES = 0.5;

    private static final double MOST_U_TURN_EDGES = 6;

    public final Instance instance;
    public final Graph graph;
    public final Roads roads;

    /** Each vertex's outgoing arcs, closed ones included. */
    public final Incidence leaving;

    /** The vertex that each arc reaches. */
    public final int[] head;

    /** For each arc, whether it may be driven. */
    public final boolean[] isOpen;

    public final int[] travel;
    public final int[] service;

    /** The mean cost of travelling a served edge, which sets the scale of temperatures. It is positive. */
    public final double meanTravel;

    /** What the search holds against a U-turn by choice; 0 if they are free. */
    public final int uTurnPrice;

    final Supplier<Landmarks> landmarks = Suppliers.memoize(() -> new Landmarks(this));

    private final byte[] services;
    private final Rational scale;
    private boolean isRounded;

    public RoadNetwork(Instance instance) {
        this.instance = instance;
        graph = instance.graph();
        roads = instance.roads().orElseThrow();
        head = new int[2 * graph.edgeCount()];
        isOpen = new boolean[head.length];
        for (int arc = 0; arc < head.length; arc++) {
            head[arc] = isForward(arc) ? graph.to(edge(arc)) : graph.from(edge(arc));
            isOpen[arc] = roads.allows(edge(arc), isForward(arc));
        }
        leaving = Rows.group(graph.vertexCount(), head.length, this::tail);
        Rational total = roads.travel().total().add(roads.service().total());
        scale = total.signum() == 0 ? Rational.ONE : powerOfTwoScale(total);
        travel = rounded(roads.travel());
        service = rounded(roads.service());
        services = new byte[graph.edgeCount()];
        double servedTravel = 0;
        int servedCount = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            services[edge] = (byte) (!roads.isServed(edge) ? 0 : roads.bothWays() && isTwoWay(edge) ? 2 : 1);
            servedTravel += roads.isServed(edge) ? travel[edge] : 0;
            servedCount += roads.isServed(edge) ? 1 : 0;
        }
        meanTravel = Math.max(COST_STEP, servedTravel / Math.max(1, servedCount));
        double edges = U_TURN_PART_OF_ROUTE * servedCount / instance.agentCount();
        double price = meanTravel * Math.max(LEAST_U_TURN_EDGES, Math.min(MOST_U_TURN_EDGES, edges));
        uTurnPrice = roads.uTurns() == Roads.UTurns.FREE ? 0 : COST_STEP * (int) Math.ceil(price / COST_STEP);
    }

    /** A power of two keeps whole lengths whole, so that routes of equal length tie. */
    private static Rational powerOfTwoScale(Rational total) {
        int bits = total.numerator().bitLength() - total.denominator().bitLength() + 1;
        Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(TOTAL_BITS - bits)), BigInteger.ONE);
        return bits <= TOTAL_BITS ? power : Rational.ONE.divide(power);
    }

    private int[] rounded(Valuation costs) {
        int[] units = new int[graph.edgeCount()];
        for (int edge = 0; edge < units.length; edge++) {
            double exact = units(costs.value(edge));
            units[edge] = COST_STEP * (int) Math.round(exact / COST_STEP);
            isRounded |= units[edge] != exact;
        }
        return units;
    }

    /** Returns an exact cost in the search's units. */
    public double units(Rational cost) {
        return cost.multiply(scale).doubleValue();
    }

    /** Returns the most by which rounding changes the cost of a route that drives each edge up to twice. */
    public double roundingError() {
        return isRounded ? (double) COST_STEP * graph.edgeCount() : 0;
    }

    public static int edge(int arc) {
        return arc >> 1;
    }

    public static int arc(int edge, boolean forward) {
        return 2 * edge + (forward ? 0 : 1);
    }

    public static boolean isForward(int arc) {
        return (arc & 1) == 0;
    }

    public static int reverse(int arc) {
        return arc ^ 1;
    }

    /** Returns the vertex that the arc leaves. */
    public int tail(int arc) {
        return head[reverse(arc)];
    }

    public boolean isTwoWay(int edge) {
        return isOpen[2 * edge] && isOpen[2 * edge + 1];
    }

    /** Returns how often the edge must be served: 0, 1, or 2 for once in each direction. */
    public int services(int edge) {
        return services[edge];
    }

    /** Returns what serving the edge adds to the cost of driving it. */
    public int serving(int edge) {
        return services[edge] * (service[edge] - travel[edge]);
    }

    /** Returns the vertex where the agent starts and ends, or {@link #ANYWHERE}. */
    public int start(int agent) {
        return instance.plan().depot(agent).orElse(roads.yard().orElse(ANYWHERE));
    }

    /** Returns each agent's start once, and that of any agent who may be added under a cap. */
    int[] starts() {
        int further = instance.plan().cap().isPresent() ? 1 : 0;
        return IntStream.range(0, instance.agentCount() + further)
                .map(this::start)
                .distinct()
                .toArray();
    }

    /** Returns each vertex's distance from a start, or else back to it. Forbidden turns are not looked at. */
    public int[] distances(int start, boolean outward) {
        int[] distance = new int[graph.vertexCount()];
        Dijkstra search = new Dijkstra(distance.length);
        Arrays.fill(distance, OUT_OF_REACH);
        search.clear();
        search.reach(start, 0, Dijkstra.NONE);
        for (int vertex = search.next(); vertex != Dijkstra.NONE; vertex = search.next()) {
            distance[vertex] = search.distance(vertex);
            relax(search, vertex, outward);
        }
        return distance;
    }

    /** Offers a search the vertices one legal arc on from a settled one, or else one arc back. */
    public void relax(Dijkstra search, int vertex, boolean outward) {
        for (int at = leaving.start[vertex]; at < leaving.start[vertex + 1]; at++) {
            int arc = leaving.items[at];
            if (isOpen[outward ? arc : reverse(arc)]) {
                search.reach(head[arc], search.distance(vertex) + travel[edge(arc)], arc);
            }
        }
    }
}
