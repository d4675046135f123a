package org.graphcake.algorithms.search.constraints;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Pieces;

/** Each share contains what is locked to its agent, and a fixed share contains nothing else. */
record Locks(Problem problem) implements Constraint {
    @Override
    public boolean allows(Level level, int node, int agent) {
        return level.isFixed(node) ? level.fixedOwner(node) == agent : !level.agents.isFixed[agent];
    }

    @Override
    public boolean anchors(int agent) {
        return !problem.plan().locked(agent).isEmpty();
    }

    @Override
    public void checkPossible(AtomFacts facts) {
        checkDepots(facts.level);
        checkEnoughIsLeft(facts.level);
        checkRegions(facts);
    }

    private void checkDepots(Level level) {
        for (int index = 0; index < level.agents.withDepot.length; index++) {
            int agent = level.agents.withDepot[index];
            int net = level.depotNet(index);
            if (Arrays.stream(level.pinsOf.items, level.pinsOf.start[net], level.pinsOf.start[net + 1])
                    .noneMatch(node -> !level.isDepot(node) && allows(level, node, agent))) {
                throw new UnmetConstraintException(
                        Verdict.IMPOSSIBLE,
                        "the locks keep agent '" + problem.agentName(agent) + "' from every edge at her depot '"
                                + problem.graph()
                                        .vertexId(problem.plan().depot(agent).orElseThrow())
                                + "'; move the depot, or lock less");
            }
        }
    }

    private void checkEnoughIsLeft(Level level) {
        long unlocked = IntStream.range(0, level.freeCount)
                .filter(atom -> !level.isFixed(atom))
                .count();
        int[] waiting = IntStream.range(0, problem.agentCount())
                .filter(agent -> !anchors(agent))
                .toArray();
        if (unlocked < waiting.length && (unlocked == 0 || problem.plan().wholeEdges())) {
            throw new UnmetConstraintException(
                    Verdict.IMPOSSIBLE,
                    "the locks leave nothing for agent '" + problem.agentName(waiting[(int) unlocked])
                            + "'; lock fewer agents or streets, or ask for fewer agents");
        }
    }

    /** Fixed shares split the rest of the network into regions, and each region needs an agent of its own. */
    private void checkRegions(AtomFacts facts) {
        Level level = facts.level;
        int[] open = new int[level.nodeCount];
        Arrays.setAll(
                open, node -> level.isFixed(node) && level.agents.isFixed[level.fixedOwner(node)] ? Level.NOBODY : 0);
        Pieces regions = Pieces.find(level, open);
        int[] regionOf = new int[problem.agentCount()];
        Arrays.fill(regionOf, Level.NOBODY);
        BitSet served = new BitSet();
        for (int node = 0; node < level.nodeCount; node++) {
            if (open[node] != Level.NOBODY && level.isFixed(node)) {
                int agent = level.fixedOwner(node);
                if (regionOf[agent] != Level.NOBODY && regionOf[agent] != regions.of()[node]) {
                    throw new UnmetConstraintException(
                            Verdict.IMPOSSIBLE,
                            "locked shares cut " + (level.isDepot(node) ? "her depot" : "edge " + facts.edgeName(node))
                                    + " off from the rest of what agent '" + problem.agentName(agent)
                                    + "' must hold; lock fewer agents or streets");
                }
                regionOf[agent] = regions.of()[node];
                served.set(regionOf[agent]);
            }
        }
        long free = IntStream.range(0, regionOf.length)
                .filter(agent -> regionOf[agent] == Level.NOBODY && !level.agents.isFixed[agent])
                .count();
        if (regions.count() - served.cardinality() > free) {
            int smallest = IntStream.range(0, regions.count())
                    .filter(region -> !served.get(region))
                    .boxed()
                    .min(Comparator.comparingDouble(region -> regions.mass()[region]))
                    .orElseThrow();
            throw new UnmetConstraintException(
                    Verdict.TOO_FEW_AGENTS,
                    "the locked shares cut off a part of the network that no other agent is free to take, at edge "
                            + facts.edgeName(regions.firstNode()[smallest])
                            + "; lock fewer agents or streets, or add that part to a locked share");
        }
    }
}
