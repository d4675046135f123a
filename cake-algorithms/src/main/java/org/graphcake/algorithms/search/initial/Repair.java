package org.graphcake.algorithms.search.initial;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.graphcake.algorithms.search.constraints.BipartiteMatching;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Pieces;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes a connected partition out of the previous plan, the locks and the depots. Shortest paths join an agent's locks and
 * depot, and then those of her pieces that are worth the way. Her other pieces, and what had no owner, go to neighbours.
 */
public final class Repair {
    /** Paths are laid greedily, so one agent's can block another's. So many orders of the agents are tried, the later half without regard to the previous plan. */
    private static final int ORDERS = 20;

    /** A stray piece is joined if the path takes at most this part of the piece's value from others. */
    private static final double WORTH_JOINING = 0.5;

    /** What a path pays for a node of nobody's, against one that it takes from another agent. */
    private static final double PRICE_OF_UNOWNED = 0.1;

    private final Level level;
    private final AgentTable agents;
    private final Constraints constraints;
    private final int[] owner;

    /** The nodes that hold a share together, and that no other path may take. */
    private final BitSet reserved = new BitSet();

    /** For each agent, the reserved node that her paths start from. */
    private final int[] root;

    private Repair(Level level, Constraints constraints, boolean keepsPrevious) {
        this.constraints = constraints;
        this.level = level;
        this.agents = level.agents;
        owner = new int[level.nodeCount];
        root = new int[agents.size];
        Arrays.fill(root, Level.NOBODY);
        for (int node = 0; node < owner.length; node++) {
            int previous = keepsPrevious && level.previous.length > 0 ? level.previous[node] : Level.NOBODY;
            owner[node] =
                    previous == Level.NOBODY || !constraints.allows(level, node, previous) ? Level.NOBODY : previous;
            if (level.isFixed(node)) {
                reserve(node, level.fixedOwner(node));
            }
        }
    }

    /**
     * Returns connected shares, of which some may be empty.
     *
     * @param keepsPrevious whether to start from the previous plan, or only from the locks and depots
     * @throws UnmetConstraintException if it finds no way to honour the locks
     */
    public static int[] owners(Level level, Constraints constraints, boolean keepsPrevious, SeededRandom random) {
        int blocked = Level.NOBODY;
        for (int attempt = 0; attempt < ORDERS; attempt++) {
            IntList order = new IntList();
            for (int agent = 0; agent < level.agents.size; agent++) {
                if (agent != blocked && !level.agents.isFixed[agent]) {
                    order.insertAtRandom(agent, random);
                }
            }
            if (blocked != Level.NOBODY) {
                order.add(blocked);
            }
            Repair repair = new Repair(level, constraints, keepsPrevious && attempt < ORDERS / 2);
            blocked = repair.joinAnchors(order, random);
            if (blocked == Level.NOBODY) {
                repair.joinPieces(order);
                return RegionGrowing.complete(level, constraints, repair.mainPieces(), random);
            }
        }
        throw new UnmetConstraintException(
                Verdict.NOT_FOUND,
                "no way was found to join what agent '" + level.agents.name(blocked)
                        + "' must hold into one share, past what is locked to others; lock fewer streets");
    }

    private void reserve(int node, int agent) {
        owner[node] = agent;
        reserved.set(node);
        root[agent] = root[agent] == Level.NOBODY ? node : root[agent];
    }

    /** Returns an agent whose locks and depot could not be joined, or nobody. */
    private int joinAnchors(IntList order, SeededRandom random) {
        BipartiteMatching waysOut = RegionGrowing.waysOutOfDepots(level, constraints, owner, random);
        if (!waysOut.rivals().isEmpty()) {
            return agents.withDepot[waysOut.rivals().get(0)];
        }
        for (int index = 0; index < agents.withDepot.length; index++) {
            reserve(waysOut.place(index), agents.withDepot[index]);
        }
        int[] anchors = new int[agents.size];
        for (int node = reserved.nextSetBit(0); node >= 0; node = reserved.nextSetBit(node + 1)) {
            anchors[owner[node]]++;
        }
        for (int at = order.size() - 1; at >= 0; at--) {
            int agent = order.get(at);
            if (anchors[agent] > 1 && !joinAnchors(agent, anchors[agent])) {
                return agent;
            }
        }
        return Level.NOBODY;
    }

    private boolean joinAnchors(int agent, int count) {
        ShortestPaths paths = new ShortestPaths(agent);
        for (int joined = 1; joined < count; ) {
            int node = paths.next(Double.POSITIVE_INFINITY);
            if (node == Level.NOBODY) {
                return false;
            }
            if (reserved.get(node)) {
                joined += paths.lay(node);
            }
        }
        return true;
    }

    private void joinPieces(IntList order) {
        Pieces pieces = Pieces.find(level, owner);
        int[] main = mainPiece(pieces);
        double[] largestStray = new double[agents.size];
        for (int piece = 0; piece < pieces.count(); piece++) {
            int agent = owner[pieces.firstNode()[piece]];
            if (piece != main[agent]) {
                largestStray[agent] = Math.max(largestStray[agent], pieces.mass()[piece]);
            }
        }
        for (int agent = 0; agent < agents.size; agent++) {
            if (root[agent] == Level.NOBODY && largestStray[agent] > 0) {
                reserve(pieces.firstNode()[main[agent]], agent);
            }
        }
        BitSet joined = new BitSet();
        for (int at = 0; at < order.size(); at++) {
            int agent = order.get(at);
            if (largestStray[agent] == 0) {
                continue;
            }
            joined.set(main[agent]);
            ShortestPaths paths = new ShortestPaths(agent);
            double limit = WORTH_JOINING * largestStray[agent];
            for (int node = paths.next(limit); node != Level.NOBODY; node = paths.next(limit)) {
                int piece = pieces.of()[node];
                if (owner[node] == agent
                        && piece != Level.NOBODY
                        && !joined.get(piece)
                        && paths.distance(node) <= WORTH_JOINING * pieces.mass()[piece]) {
                    joined.set(piece);
                    paths.lay(node);
                }
            }
        }
    }

    /** Returns each agent's piece with her root, or else her largest. */
    private int[] mainPiece(Pieces pieces) {
        int[] main = new int[agents.size];
        Arrays.fill(main, Level.NOBODY);
        for (int piece = 0; piece < pieces.count(); piece++) {
            int agent = owner[pieces.firstNode()[piece]];
            if (root[agent] != Level.NOBODY) {
                main[agent] = pieces.of()[root[agent]];
            } else if (main[agent] == Level.NOBODY || pieces.mass()[piece] > pieces.mass()[main[agent]]) {
                main[agent] = piece;
            }
        }
        return main;
    }

    private int[] mainPieces() {
        Pieces pieces = Pieces.find(level, owner);
        int[] main = mainPiece(pieces);
        for (int node = 0; node < owner.length; node++) {
            if (owner[node] != Level.NOBODY && !agents.isFixed[owner[node]] && pieces.of()[node] != main[owner[node]]) {
                owner[node] = Level.NOBODY;
            }
        }
        return owner;
    }

    /** Dijkstra's search from a tree that starts as an agent's root, and grows by each path that is laid. */
    private final class ShortestPaths {
        private final int agent;
        private final Map<Integer, Step> atNode = new HashMap<>();
        private final Map<Integer, Double> atNet = new HashMap<>();
        private final BitSet inTree = new BitSet();
        private final PriorityQueue<Step> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Step::distance).thenComparingInt(Step::node));

        ShortestPaths(int agent) {
            this.agent = agent;
            addToTree(root[agent]);
        }

        private void addToTree(int node) {
            inTree.set(node);
            queue.add(new Step(node, 0, null));
        }

        /** Returns the nearest node outside the tree that is no further than the limit, or nobody. */
        int next(double limit) {
            while (!queue.isEmpty() && queue.element().distance() <= limit) {
                Step step = queue.remove();
                Step known = atNode.get(step.node());
                if (step.from() == null
                        || (!inTree.get(step.node()) && (known == null || step.distance() < known.distance()))) {
                    atNode.put(step.node(), step);
                    expand(step);
                    if (step.from() != null) {
                        return step.node();
                    }
                }
            }
            return Level.NOBODY;
        }

        private void expand(Step step) {
            for (int at = level.netsOf.start[step.node()]; at < level.netsOf.start[step.node() + 1]; at++) {
                int net = level.netsOf.items[at];
                if (step.distance() >= atNet.getOrDefault(net, Double.POSITIVE_INFINITY)) {
                    continue;
                }
                atNet.put(net, step.distance());
                for (int pin = level.pinsOf.start[net]; pin < level.pinsOf.start[net + 1]; pin++) {
                    int next = level.pinsOf.items[pin];
                    if (owner[next] == agent || (!reserved.get(next) && constraints.allows(level, next, agent))) {
                        queue.add(new Step(next, step.distance() + price(next), step));
                    }
                }
            }
        }

        /** A worthless node is not free, or paths would wander. */
        private double price(int node) {
            double value = level.mass[node] + PRICE_OF_UNOWNED / level.freeCount;
            return owner[node] == agent ? 0 : owner[node] == Level.NOBODY ? PRICE_OF_UNOWNED * value : value;
        }

        double distance(int node) {
            return requireNonNull(atNode.get(node)).distance();
        }

        /** Reserves the path to the node. Returns how many of its nodes were reserved already. */
        int lay(int node) {
            int anchors = 0;
            for (Step step = atNode.get(node); step != null && !inTree.get(step.node()); step = step.from()) {
                anchors += reserved.get(step.node()) ? 1 : 0;
                reserve(step.node(), agent);
                addToTree(step.node());
            }
            return anchors;
        }
    }

    private record Step(int node, double distance, @Nullable Step from) {}
}
