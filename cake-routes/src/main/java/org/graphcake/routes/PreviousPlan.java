package org.graphcake.routes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.routes.network.Junctions;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.WholeEdges;

/** Whether a previous plan can stay as it is. A search would move some streets, for gains that nobody has asked for. */
final class PreviousPlan {
    private PreviousPlan() {}

    /** Returns whether there is a previous plan that serves every edge, in shares that meet today's rules. */
    static boolean isStillValid(RoadNetwork network) {
        Plan plan = network.instance.plan();
        int[] owner = WholeEdges.owners(network.roads, plan.previous().orElse(Allocation.of()));
        int[] locked = WholeEdges.locked(network.instance);
        IntList[] shares = new IntList[network.instance.agentCount()];
        Arrays.setAll(shares, agent -> new IntList());
        for (int edge :
                IntStream.range(0, owner.length).filter(network.roads::isServed).toArray()) {
            if (owner[edge] == WholeEdges.NOBODY
                    || (locked[edge] != owner[edge]
                            && (locked[edge] != WholeEdges.NOBODY || plan.isFixed(owner[edge])))) {
                return false;
            }
            shares[owner[edge]].add(edge);
        }
        Junctions junctions = new Junctions(network);
        return IntStream.range(0, shares.length).allMatch(agent -> junctions.isShare(agent, shares[agent]));
    }

    /** Returns whether the routes are within the tolerance and the cap, by their exact costs. */
    static boolean isGoodEnough(Routing routing) {
        Instance instance = routing.instance();
        Roads roads = instance.roads().orElseThrow();
        List<Rational> loads = routing.allocation().entries().stream()
                .map(entry -> Refusals.cost(roads, entry.share())
                        .divide(instance.plan().weight(entry.agent())))
                .toList();
        Rational allowed =
                Collections.min(loads).multiply(Rational.ONE.add(instance.plan().tolerance()));
        return Collections.max(loads).compareTo(allowed) <= 0
                && Refusals.overCap(routing).isEmpty();
    }
}
