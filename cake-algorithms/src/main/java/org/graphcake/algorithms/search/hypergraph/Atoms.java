package org.graphcake.algorithms.search.hypergraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/**
 * The cake in the smallest parts that the search hands around. Most are whole edges, and keep the edge's number. An edge
 * that is a large part of a share is halved until it is not; its first atom keeps its number and the others follow the
 * edges.
 */
public final class Atoms {
    /** With so many atoms a share, annealing gets near enough to balance for cut points to do the rest. */
    private static final int LEAST_PER_SHARE = 8;

    /** Halving stops at so many parts for each atom that a share needs, beyond those that any problem may have. */
    private static final int MOST_PARTS_PER_ATOM = 32;

    private static final int PARTS_ALWAYS_ALLOWED = 1000;

    /** Halving by length keeps positions short; only value packed into a sliver has to be halved by value. */
    private static final int HALVINGS_BY_LENGTH = 24;

    private static final int MAX_HALVINGS = 64;
    private static final Rational HALF = Rational.of(1, 2);

    private final Graph graph;
    private final AgentTable agents;
    private final Evaluator<?> evaluator;
    private final double largest;
    private final BitSet isSplit = new BitSet();
    private final Map<Integer, Segment> parts = new HashMap<>();
    private final Map<Integer, int[]> endsOfPart = new HashMap<>();
    private final Map<Integer, NavigableMap<Rational, Integer>> partsByStart = new HashMap<>();
    private float[] values;
    private int count;
    private int netCount;

    /** Also cuts wherever a segment of these shares ends, or one of the previous plan or the locks. */
    public Atoms(Graph graph, AgentTable agents, Evaluator<?> evaluator, List<Share> given) {
        this.graph = graph;
        this.agents = agents;
        this.evaluator = evaluator;
        largest = agents.smallDue() / LEAST_PER_SHARE;
        count = graph.edgeCount();
        netCount = graph.vertexCount();
        values = new float[Math.multiplyExact(count + agents.withDepot.length, agents.valuationCount)];
        BitSet toSplit = new BitSet();
        for (int valuation = 0; valuation < agents.valuationCount; valuation++) {
            readEdges(valuation, toSplit);
        }
        if (agents.plan.wholeEdges()) {
            return;
        }
        Map<Integer, SortedSet<Rational>> cuts = cuts(given);
        BitSet toHalve = edgesWithTwoRoles();
        toSplit.or(toHalve);
        BitSet unlocked = new BitSet();
        unlocked.set(0, graph.edgeCount());
        for (int agent = 0; agent < agents.size; agent++) {
            Arrays.stream(agents.plan.locked(agent).edges()).forEach(unlocked::clear);
        }
        // Whatever the values, there must be an atom for every agent, and several in the little that locks may leave.
        int open = Math.max(
                1,
                unlocked.cardinality()
                        - IntStream.range(0, agents.size)
                                .map(agent ->
                                        agents.plan.locked(agent).segments().size())
                                .sum());
        int wanted = agents.size * (agents.plan.options().contains(PlanOption.LOCKS) ? LEAST_PER_SHARE : 1);
        int leastParts = Integer.highestOneBit(2 * ((wanted - 1) / open) + 1);
        if (leastParts > 1) {
            toSplit.or(unlocked);
        }
        for (int edge : cuts.keySet()) {
            toSplit.set(edge);
        }
        for (int edge = toSplit.nextSetBit(0); edge >= 0; edge = toSplit.nextSetBit(edge + 1)) {
            SortedSet<Rational> positions = new TreeSet<>(cuts.getOrDefault(edge, new TreeSet<>()));
            positions.add(Rational.ONE);
            if (toHalve.get(edge)) {
                positions.add(HALF);
            }
            split(edge, positions, unlocked.get(edge) ? leastParts : 1);
        }
    }

    private Map<Integer, SortedSet<Rational>> cuts(List<Share> given) {
        List<Share> shares = new ArrayList<>(given);
        for (int agent = 0; agent < agents.size; agent++) {
            shares.add(agents.plan.locked(agent));
            shares.add(previousShare(agent));
        }
        Map<Integer, SortedSet<Rational>> cuts = new HashMap<>();
        for (Share share : shares) {
            for (Segment segment : share.segments()) {
                SortedSet<Rational> positions = cuts.computeIfAbsent(segment.edge(), edge -> new TreeSet<>());
                positions.add(segment.from());
                positions.add(segment.to());
                positions.remove(Rational.ZERO);
            }
        }
        return cuts;
    }

    private Share previousShare(int agent) {
        Optional<Allocation> previous = agents.plan.previous();
        return previous.isPresent() ? previous.get().share(agent) : Share.EMPTY;
    }

    private void readEdges(int valuation, BitSet tooLarge) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double value = evaluator.edges(valuation).approximate(edge);
            values[edge * agents.valuationCount + valuation] = (float) value;
            if (value > largest) {
                tooLarge.set(edge);
            }
        }
    }

    /** Finds loops and edges at depots, whose two ends may have to go to different agents. */
    private BitSet edgesWithTwoRoles() {
        BitSet edges = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.from(edge) == graph.to(edge)) {
                edges.set(edge);
            }
        }
        for (int agent : agents.withDepot) {
            int depot = agents.plan.depot(agent).orElseThrow();
            for (int index = 0; index < graph.degree(depot); index++) {
                edges.set(graph.incidentEdge(depot, index));
            }
        }
        return edges;
    }

    private void split(int edge, SortedSet<Rational> ends, int leastParts) {
        List<Part> found = new ArrayList<>();
        Rational from = Rational.ZERO;
        for (Rational to : ends) {
            Rational length = to.subtract(from).divide(Rational.of(leastParts));
            for (int part = 0; part < leastParts; part++) {
                halve(new Segment(edge, from, from.add(length)), 0, found);
                from = from.add(length);
            }
        }
        isSplit.set(edge);
        int net = graph.from(edge);
        for (int at = 0; at < found.size(); at++) {
            int atom = at == 0 ? edge : count++;
            int nextNet = at == found.size() - 1 ? graph.to(edge) : netCount++;
            int needed = Math.multiplyExact(count + agents.withDepot.length, agents.valuationCount);
            if (needed > values.length) {
                values = Arrays.copyOf(values, needed + needed / 8);
            }
            System.arraycopy(found.get(at).values(), 0, values, atom * agents.valuationCount, agents.valuationCount);
            parts.put(atom, found.get(at).segment());
            partsByStart
                    .computeIfAbsent(edge, key -> new TreeMap<>())
                    .put(found.get(at).segment().from(), atom);
            endsOfPart.put(atom, new int[] {net, nextNet});
            net = nextNet;
        }
    }

    private void halve(Segment segment, int depth, List<Part> found) {
        float[] worth = new float[agents.valuationCount];
        for (int valuation = 0; valuation < worth.length; valuation++) {
            worth[valuation] = (float) evaluator.approximate(valuation, segment);
            if (worth[valuation] > largest && depth < MAX_HALVINGS && !isCrowded(found)) {
                Rational middle = depth < HALVINGS_BY_LENGTH
                        ? segment.from().add(segment.to()).multiply(HALF)
                        : evaluator.halfway(valuation, segment);
                if (!middle.equals(segment.from()) && !middle.equals(segment.to())) {
                    halve(new Segment(segment.edge(), segment.from(), middle), depth + 1, found);
                    halve(new Segment(segment.edge(), middle, segment.to()), depth + 1, found);
                    return;
                }
            }
        }
        found.add(new Part(segment, worth));
    }

    /** Where valuations are many and disjoint, halving for each of them would multiply the atoms by their number. */
    private boolean isCrowded(List<Part> found) {
        return parts.size() + found.size() > PARTS_ALWAYS_ALLOWED + MOST_PARTS_PER_ATOM / largest;
    }

    public int count() {
        return count;
    }

    public boolean isPart(int atom) {
        return atom >= graph.edgeCount() || isSplit.get(atom);
    }

    public Segment segment(int atom) {
        Segment part = isPart(atom) ? parts.get(atom) : null;
        return part != null ? part : Segment.whole(atom);
    }

    /** Returns the parts of a split edge that start within the segment. */
    Iterable<Integer> startingIn(Segment segment) {
        return partsByStart
                .getOrDefault(segment.edge(), new TreeMap<>())
                .subMap(segment.from(), segment.to())
                .values();
    }

    /** Returns the edge that the atom is, or is part of. */
    public int edge(int atom) {
        return atom < graph.edgeCount() ? atom : segment(atom).edge();
    }

    /** Returns the fraction of its edge's length that the atom takes up. */
    public double fraction(int atom) {
        return isPart(atom) ? segment(atom).to().subtract(segment(atom).from()).doubleValue() : 1;
    }

    /** Returns what part of an evenly spread measure each of so many nodes holds. */
    public float[] partsOfTotal(Valuation measure, int nodeCount) {
        float[] table = new float[nodeCount];
        double total = measure.isScaled() ? measure.total().doubleValue() * (double) measure.scale() : 0;
        for (int atom = 0; atom < count; atom++) {
            double ofEdge = measure.isScaled()
                    ? (double) measure.scaledValue(edge(atom)) / total
                    : measure.value(edge(atom)).divide(measure.total()).doubleValue();
            table[atom] = (float) (ofEdge * fraction(atom));
        }
        return table;
    }

    /** Returns the hypergraph of the atoms. An atom's first net is at its lower position. */
    public Level level() {
        int nodeCount = count + agents.withDepot.length;
        int[] start = new int[nodeCount + 1];
        int[] nets = new int[2 * nodeCount];
        int filled = 0;
        for (int atom = 0; atom < count; atom++) {
            int[] ends = isPart(atom) ? endsOfPart.get(atom) : null;
            int from = ends != null ? ends[0] : graph.from(atom);
            int to = ends != null ? ends[1] : graph.to(atom);
            nets[filled++] = from;
            if (to != from) {
                nets[filled++] = to;
            }
            start[atom + 1] = filled;
        }
        for (int index = 0; index < agents.withDepot.length; index++) {
            nets[filled++] = agents.plan.depot(agents.withDepot[index]).orElseThrow();
            start[count + index + 1] = filled;
        }
        Incidence netsOf = new Incidence(nodeCount, start, nets);
        int[] weights = new int[netCount];
        Arrays.fill(weights, 1);
        Set<PlanOption> options = agents.plan.options();
        return new Level(
                agents,
                new Nets(netsOf, netsOf.transpose(netCount), weights),
                values,
                options.contains(PlanOption.PREVIOUS) ? owners(this::previousShare, nodeCount) : new int[0],
                options.contains(PlanOption.LOCKS) ? owners(agents.plan::locked, nodeCount) : new int[0]);
    }

    private int[] owners(IntFunction<Share> shareOf, int nodeCount) {
        AtomOwners owners = new AtomOwners(this, nodeCount);
        for (int agent = 0; agent < agents.size; agent++) {
            owners.add(agent, shareOf.apply(agent));
        }
        return owners.owners();
    }

    /** Starts each agent's share with her atoms. Those whose owner is no agent are left out. */
    public List<Share.Builder> collect(int[] owner) {
        List<Share.Builder> shares = new ArrayList<>();
        for (int agent = 0; agent < agents.size; agent++) {
            shares.add(Share.builder());
        }
        for (int atom = 0; atom < count; atom++) {
            if (owner[atom] >= agents.size) {
                continue;
            }
            if (isPart(atom)) {
                shares.get(owner[atom]).add(segment(atom));
            } else {
                shares.get(owner[atom]).addEdge(atom);
            }
        }
        return shares;
    }

    public static Allocation allocation(List<Share.Builder> builders) {
        List<Share> shares = new ArrayList<>();
        for (Share.Builder builder : builders) {
            shares.add(builder.build());
        }
        return Allocation.of(shares);
    }

    private record Part(Segment segment, float[] values) {}
}
