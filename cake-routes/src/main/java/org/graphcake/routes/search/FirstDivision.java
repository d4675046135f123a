package org.graphcake.routes.search;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.query.Arithmetic;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Territories;
import org.graphcake.routes.network.WholeEdges;

/** Divides by the default algorithm, as if each served edge had a price of its own whoever serves it. */
record FirstDivision(
        Territories territories, Settings settings, int[] priceOfEdge, SeededRandom random, Progress progress) {
    /** The routes will move every border, so a hasty division is as good a start as a careful one. */
    private static final double EFFORT = 0.03;

    /** Under a previous plan, however, this division decides most of what moves. */
    private static final double REPLANNING_EFFORT = 0.3;

    /** Only the shares that stand out are to change, since the routes of the others are good already. */
    private static final Rational REDIVISION_TOLERANCE = Rational.of(8, 100);

    /** Evens out these shares with little change, and returns the new owner of each node. */
    int[] redivide(int[] owner) {
        Plan plan = territories.plan.withTolerance(REDIVISION_TOLERANCE).withPrevious(territories.allocation(owner));
        return divide(plan, EFFORT);
    }

    /** Returns the owner of each node. */
    int[] divide(Commutes commutes) {
        RoadNetwork network = territories.network;
        Plan given = network.instance.plan();
        // Scattered shares need not connect what is locked to them, so that is handed over afterwards.
        Plan plan = network.roads.scattered() ? territories.weightsOnly() : territories.plan;
        double effort = plan.previous().isPresent() ? Math.min(settings.effort(), REPLANNING_EFFORT) : EFFORT;
        int[] owner = divide(plan, effort);
        if (given.previous().isEmpty()) {
            moveToDepots(owner, commutes);
        }
        if (network.roads.scattered()) {
            int[] before = WholeEdges.owners(network.roads, given.previous().orElse(Allocation.of()));
            int[] edgeOf = territories.edgeOfNode;
            Arrays.setAll(owner, node -> before[edgeOf[node]] == NOBODY ? owner[node] : before[edgeOf[node]]);
            meetLocks(owner);
        }
        return owner;
    }

    private int[] divide(Plan plan, double effort) {
        Divider divider = Divider.auto()
                .finishingWhen(progress::shouldFinish)
                .with(Arithmetic.doubles())
                .with(settings.withThreads(1)
                        .withSeed(random.below(Integer.MAX_VALUE))
                        .withEffort(effort));
        int[] owner = new int[territories.edgeOfNode.length];
        Instance priced = territories.instance(edge -> priceOfEdge[edge], plan);
        for (Allocation.Entry entry : divider.divide(priced).allocation().entries()) {
            Arrays.stream(entry.share().edges()).forEach(node -> owner[node] = entry.agent());
        }
        return owner;
    }

    /** Gives each node to an agent who may have it, and an agent who is left with nothing one node of a larger share. */
    private void meetLocks(int[] owner) {
        int[] size = new int[territories.level.agents.size];
        for (int node = 0; node < owner.length; node++) {
            for (int tries = 0; tries < size.length && !territories.allows(node, owner[node]); tries++) {
                owner[node] = (owner[node] + 1) % size.length;
            }
            size[owner[node]]++;
        }
        for (int agent = 0; agent < size.length; agent++) {
            for (int node = 0; node < owner.length && size[agent] == 0; node++) {
                if (size[owner[node]] > 1 && territories.allows(node, agent)) {
                    size[owner[node]]--;
                    owner[node] = agent;
                    size[agent]++;
                }
            }
        }
    }

    /** Lets two agents of one weight swap shares while that brings them nearer to their starts. */
    private void moveToDepots(int[] owner, Commutes commutes) {
        RoadNetwork network = territories.network;
        Plan plan = network.instance.plan();
        int count = network.instance.agentCount();
        if (IntStream.range(0, count).map(network::start).distinct().count() == 1) {
            return;
        }
        double[][] squares = new double[count][count];
        for (int agent = 0; agent < count; agent++) {
            for (int node = 0; node < owner.length; node++) {
                double far = commutes.cost(agent, territories.edgeOfNode[node]);
                squares[agent][owner[node]] += far * far;
            }
        }
        int[] agentOf = IntStream.range(0, count).toArray();
        for (boolean swapped = true; swapped; ) {
            swapped = false;
            for (int pair = 0; pair < count * count; pair++) {
                int first = pair / count;
                int second = pair % count;
                int one = agentOf[first];
                int other = agentOf[second];
                if (squares[one][second] + squares[other][first] < squares[one][first] + squares[other][second]
                        && plan.weight(one).equals(plan.weight(other))
                        && plan.locked(one).isEmpty()
                        && plan.locked(other).isEmpty()) {
                    agentOf[first] = other;
                    agentOf[second] = one;
                    swapped = true;
                }
            }
        }
        Arrays.setAll(owner, node -> agentOf[owner[node]]);
    }
}
