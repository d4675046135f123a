package org.graphcake.algorithms.search.initial;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.graphcake.algorithms.search.constraints.BipartiteMatching;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;

/** A first partition: every agent gets a seed, and whoever is furthest from her due takes the next node beside her own. */
public final class RegionGrowing {

    private final Level level;
    private final AgentTable agents;
    private final Constraints constraints;
    private final SeededRandom random;
    private final int[] owner;
    private final Grower[] growers;

    /** For each net, how many of its pins are known to be taken. */
    private final int[] taken;

    private RegionGrowing(Level level, Constraints constraints, int[] owner, SeededRandom random) {
        this.level = level;
        this.agents = level.agents;
        this.constraints = constraints;
        this.random = random;
        this.owner = owner;
        taken = new int[level.netCount()];
        growers = new Grower[agents.size];
        for (int agent = 0; agent < agents.size; agent++) {
            growers[agent] = new Grower(agent);
        }
        for (int node = 0; node < level.freeCount; node++) {
            if (owner[node] != Level.NOBODY && !agents.isFixed[owner[node]]) {
                growers[owner[node]].take(node);
            }
        }
    }

    /** Returns connected shares, none empty, for a level without locks. */
    public static int[] owners(Level level, Constraints constraints, SeededRandom random) {
        int[] owner = new int[level.nodeCount];
        Arrays.setAll(owner, level::fixedOwner);
        BipartiteMatching waysOut = waysOutOfDepots(level, constraints, owner, random);
        checkState(waysOut.rivals().isEmpty(), "a depot has more agents than edges");
        for (int index = 0; index < level.agents.withDepot.length; index++) {
            owner[waysOut.place(index)] = level.agents.withDepot[index];
        }
        RegionGrowing growth = new RegionGrowing(level, constraints, owner, random);
        growth.seed(Double.POSITIVE_INFINITY);
        growth.grow();
        return owner;
    }

    /**
     * Gives an owner to each node that has none. Agents without a share start there, as far as there is room for them.
     *
     * @throws UnmetConstraintException if fixed shares cut off more parts than there are agents free to take them
     */
    static int[] complete(Level level, Constraints constraints, int[] owner, SeededRandom random) {
        RegionGrowing growth = new RegionGrowing(level, constraints, owner, random);
        double room = 0;
        for (int node = 0; node < level.freeCount; node++) {
            room += owner[node] == Level.NOBODY ? level.mass[node] : 0;
        }
        growth.seed(room);
        growth.grow();
        boolean[] mustStay = new boolean[level.agents.size];
        for (int cutOff = Ints.indexOf(owner, Level.NOBODY); cutOff >= 0; cutOff = Ints.indexOf(owner, Level.NOBODY)) {
            int agent = growth.poorest(mustStay);
            mustStay[agent] = true;
            for (int node = 0; node < level.freeCount; node++) {
                owner[node] = owner[node] == agent ? Level.NOBODY : owner[node];
            }
            owner[cutOff] = agent;
            growth = new RegionGrowing(level, constraints, owner, random);
            growth.grow();
        }
        return owner;
    }

    private int poorest(boolean[] excluded) {
        int poorest = Level.NOBODY;
        for (int agent = 0; agent < agents.size; agent++) {
            if (!excluded[agent]
                    && !constraints.anchors(agent)
                    && (poorest == Level.NOBODY || growers[agent].filled < growers[poorest].filled)) {
                poorest = agent;
            }
        }
        if (poorest == Level.NOBODY) {
            throw new UnmetConstraintException(
                    Verdict.NOT_FOUND,
                    "the locked shares cut off a part of the network that no other agent is free to take; lock fewer agents or streets, or add that part to a locked share");
        }
        return poorest;
    }

    /** Matches each agent who has a depot with a node there, one that is hers already if it can. */
    static BipartiteMatching waysOutOfDepots(Level level, Constraints constraints, int[] owner, SeededRandom random) {
        List<int[]> choices = new ArrayList<>();
        for (int index = 0; index < level.agents.withDepot.length; index++) {
            int agent = level.agents.withDepot[index];
            int net = level.depotNet(index);
            IntList own = new IntList();
            IntList others = new IntList();
            for (int pin = level.pinsOf.start[net]; pin < level.pinsOf.start[net + 1]; pin++) {
                int node = level.pinsOf.items[pin];
                if (owner[node] == agent && !level.isDepot(node)) {
                    own.add(node);
                } else if (!level.isDepot(node) && constraints.allows(level, node, agent)) {
                    others.insertAtRandom(node, random);
                }
            }
            choices.add(Ints.concat(own.toArray(), others.toArray()));
        }
        return new BipartiteMatching(choices);
    }

    /**
     * Spaces the seeds by value along a depth-first walk, so that no region gets far more than its due.
     *
     * @param room an agent gets a seed only if half her due still fits into this
     */
    private void seed(double room) {
        IntList seedless = new IntList();
        double wanted = 0;
        for (int agent = 0; agent < agents.size; agent++) {
            double due = 1 / agents.scale[agent];
            if (!agents.isFixed[agent] && growers[agent].isEmpty && wanted + due / 2 <= room) {
                seedless.insertAtRandom(agent, random);
                wanted += due;
            }
        }
        if (seedless.size() == 0) {
            return;
        }
        IntList walk = freeNodesDepthFirst();
        double passed = 0;
        double promised = 0;
        for (int at = 0; at < walk.size() && seedless.size() > 0; at++) {
            int agent = seedless.get(seedless.size() - 1);
            double due = Math.min(1, room) / agents.scale[agent] / wanted;
            passed += level.mass[walk.get(at)];
            if (passed >= promised + due / 2 || walk.size() - at == seedless.size()) {
                growers[seedless.removeLast()].take(walk.get(at));
                promised += due;
            }
        }
    }

    private IntList freeNodesDepthFirst() {
        IntList walk = new IntList();
        IntList stack = new IntList();
        boolean[] nodeSeen = new boolean[level.nodeCount];
        boolean[] netSeen = new boolean[level.netCount()];
        stack.add(random.below(level.freeCount));
        while (stack.size() > 0) {
            int node = stack.removeLast();
            if (nodeSeen[node]) {
                continue;
            }
            nodeSeen[node] = true;
            if (owner[node] == Level.NOBODY) {
                walk.add(node);
            }
            int degree = level.netsOf.size(node);
            int offset = random.below(degree);
            for (int step = 0; step < degree; step++) {
                int net = level.netsOf.items[level.netsOf.start[node] + (offset + step) % degree];
                for (int pin = level.pinsOf.start[net]; !netSeen[net] && pin < level.pinsOf.start[net + 1]; pin++) {
                    stack.add(level.pinsOf.items[pin]);
                }
                netSeen[net] = true;
            }
        }
        return walk;
    }

    private void grow() {
        PriorityQueue<Grower> poorestFirst = new PriorityQueue<>(Arrays.asList(growers));
        while (!poorestFirst.isEmpty()) {
            Grower grower = poorestFirst.remove();
            if (grower.takeNext()) {
                poorestFirst.add(grower);
            }
        }
    }

    private final class Grower implements Comparable<Grower> {
        private final int agent;
        private final IntList nets = new IntList();
        private int head;
        private double filled;
        private boolean isEmpty = true;

        Grower(int agent) {
            this.agent = agent;
        }

        void take(int node) {
            owner[node] = agent;
            isEmpty = false;
            filled += level.mass[node] * agents.scale[agent];
            for (int at = level.netsOf.start[node]; at < level.netsOf.start[node + 1]; at++) {
                nets.add(level.netsOf.items[at]);
            }
        }

        boolean takeNext() {
            for (; head < nets.size(); head++) {
                int net = nets.get(head);
                while (taken[net] < level.pinsOf.size(net)) {
                    int node = level.pinsOf.items[level.pinsOf.start[net] + taken[net]++];
                    if (owner[node] == Level.NOBODY) {
                        take(node);
                        return true;
                    }
                }
            }
            return false;
        }

        @Override
        public int compareTo(Grower other) {
            return filled != other.filled ? Double.compare(filled, other.filled) : Integer.compare(agent, other.agent);
        }
    }
}
