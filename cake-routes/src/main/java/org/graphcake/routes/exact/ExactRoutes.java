package org.graphcake.routes.exact;

import static org.graphcake.routes.exact.SubsetTours.NO_TOUR;
import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Allocation;
import org.graphcake.model.Plan;
import org.graphcake.model.Roads;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.Junctions;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.graphcake.routes.network.WholeEdges;
import org.graphcake.routes.sequence.Walks;

/**
 * The best division of a few served edges. Every set of them gets its best route, and the sets are dealt out for the least
 * excess over the cap, then the shortest longest route among shares that are not fixed, then the least change, and then the least total.
 */
public final class ExactRoutes {
    /** The tours take time and memory in proportion to 2 to the power of the tasks, and dealing to 3 to that of the edges. */
    private static final int MOST_TASKS = 16;

    private static final int MOST_EDGES = 12;

    /** One unit of work that changes hands outweighs any driving that it could save. */
    private static final double CHANGE = 1e6;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Tasks tasks;
    private final RoadNetwork network;
    private final Plan plan;
    private final int[] edges;
    private final Map<Integer, SubsetTours> toursFrom = new HashMap<>();

    private ExactRoutes(Tasks tasks) {
        this.tasks = tasks;
        network = tasks.network;
        plan = network.instance.plan();
        edges = Arrays.stream(tasks.edgeOf).distinct().toArray();
    }

    public static boolean canSolve(RoadNetwork network) {
        int[] services = IntStream.range(0, network.travel.length)
                .map(network::services)
                .filter(count -> count > 0)
                .toArray();
        return services.length <= MOST_EDGES && Arrays.stream(services).sum() <= MOST_TASKS;
    }

    /** Returns the best route through each owner's edges. */
    public static Allocation route(Tasks tasks, int[] ownerOfEdge) {
        ExactRoutes exact = new ExactRoutes(tasks);
        return exact.allocation(exact.setsOf(ownerOfEdge));
    }

    /** Returns the best division, which exceeds the cap only if all do; or nothing, if the other rules allow none. */
    public static Optional<Allocation> divide(Tasks tasks) {
        return new ExactRoutes(tasks).divide();
    }

    private Optional<Allocation> divide() {
        double[][] cost = costs();
        double cap = plan.cap().map(network::units).orElse(NEVER) + network.roundingError();
        double longest = deal(cost, (agent, set) -> cost[agent][set], Math::max).value;
        if (longest == NEVER) {
            return Optional.empty();
        }
        if (longest > cap && network.roads.uTurns() == Roads.UTurns.AVOID) {
            // The cap comes before the wish to avoid U-turns.
            Roads free = network.roads.toBuilder().uTurns(Roads.UTurns.FREE).build();
            return divide(new Tasks(new RoadNetwork(network.instance.with(free))));
        }
        Price load = (agent, set) -> cost[agent][set] > Math.max(cap, longest)
                ? NEVER
                : plan.isFixed(agent)
                        ? 0
                        : cost[agent][set] / plan.weight(agent).doubleValue();
        int[] before = setsOf(WholeEdges.owners(network.roads, plan.previous().orElse(Allocation.of())));
        double slack = plan.previous().isEmpty() ? 0 : plan.tolerance().doubleValue();
        double allowed = deal(cost, load, Math::max).value * (1 + slack);
        Price total = (agent, set) -> load.of(agent, set) > allowed
                ? NEVER
                : cost[agent][set] + CHANGE * service(taskSet(before[agent] & ~set));
        return Optional.of(allocation(deal(cost, total, Double::sum).sets));
    }

    /** Returns what each set of edges costs each agent; {@link #NEVER} if it cannot be her share. */
    private double[][] costs() {
        Junctions junctions = new Junctions(network);
        int[] locked = setsOf(WholeEdges.locked(network.instance));
        double[][] cost = new double[locked.length][1 << edges.length];
        for (int set = 0; set < 1 << edges.length; set++) {
            IntList members = new IntList();
            IntStream.of(members(set)).forEach(members::add);
            for (int agent = 0; agent < locked.length; agent++) {
                boolean isAllowed = plan.isFixed(agent)
                        ? set == locked[agent]
                        : ((set & locked[agent]) == locked[agent] && junctions.isShare(agent, members));
                long ways = set == 0 ? 0 : tours(agent).ways[taskSet(set)];
                cost[agent][set] = !isAllowed || ways == NO_TOUR
                        ? NEVER
                        : service(taskSet(set)) + (double) (ways - Distances.uTurns(ways) * (network.uTurnPrice + 1L));
            }
        }
        return cost;
    }

    /** Gives each agent in turn a set of what is left, for the least combination of their prices. */
    private Deal deal(double[][] cost, Price price, DoubleBinaryOperator combine) {
        int[][] taken = new int[cost.length][1 << edges.length];
        double[] best = new double[1 << edges.length];
        Arrays.fill(best, 1, best.length, NEVER);
        for (int agent = 0; agent < cost.length; agent++) {
            double[] next = new double[best.length];
            Arrays.fill(next, NEVER);
            for (int set = 0; set < best.length; set++) {
                double own = cost[agent][set] == NEVER ? NEVER : price.of(agent, set);
                int rest = (best.length - 1) ^ set;
                for (int dealt = rest; own < NEVER && dealt >= 0; dealt = dealt == 0 ? -1 : (dealt - 1) & rest) {
                    if (combine.applyAsDouble(best[dealt], own) < next[dealt | set]) {
                        next[dealt | set] = combine.applyAsDouble(best[dealt], own);
                        taken[agent][dealt | set] = set;
                    }
                }
            }
            best = next;
        }
        int[] sets = new int[cost.length];
        int left = best.length - 1;
        for (int agent = cost.length - 1; agent >= 0; agent--) {
            sets[agent] = taken[agent][left];
            left ^= sets[agent];
        }
        return new Deal(best[best.length - 1], sets);
    }

    private Allocation allocation(int[] sets) {
        Walks walks = new Walks(tasks);
        int[][] modes = new int[sets.length][0];
        for (int agent = 0; agent < sets.length; agent++) {
            int subset = taskSet(sets[agent]);
            if (subset != 0 && tours(agent).ways[subset] == NO_TOUR) {
                throw walks.noWay(agent, members(sets[agent])[0]);
            }
            modes[agent] = subset == 0 ? modes[agent] : tours(agent).tour(subset);
        }
        return walks.allocation(modes);
    }

    private SubsetTours tours(int agent) {
        return toursFrom.computeIfAbsent(tasks.turns.startOf(agent), start -> new SubsetTours(tasks, start));
    }

    private int[] setsOf(int[] ownerOfEdge) {
        int[] sets = new int[network.instance.agentCount()];
        for (int bit = 0; bit < edges.length; bit++) {
            if (ownerOfEdge[edges[bit]] != NOBODY) {
                sets[ownerOfEdge[edges[bit]]] |= 1 << bit;
            }
        }
        return sets;
    }

    private int[] members(int set) {
        return IntStream.range(0, edges.length)
                .filter(bit -> (set >> bit & 1) != 0)
                .map(bit -> edges[bit])
                .toArray();
    }

    private int taskSet(int set) {
        int subset = 0;
        for (int edge : members(set)) {
            subset |= 1 << tasks.of(2 * edge) | 1 << tasks.of(2 * edge + 1);
        }
        return subset;
    }

    private double service(int subset) {
        return IntStream.range(0, tasks.count)
                .mapToDouble(task -> (subset >> task & 1) * (double) tasks.service(task))
                .sum();
    }

    private interface Price {
        double of(int agent, int set);
    }

    private record Deal(double value, int[] sets) {}
}
