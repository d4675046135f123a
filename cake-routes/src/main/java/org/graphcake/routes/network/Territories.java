package org.graphcake.routes.network;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;

/**
 * The work as an ordinary problem of whole edges, so that the default algorithm can divide it and its terms can judge its
 * shapes. Its edges are called nodes here. They are the served edges, and a few worthless ones that keep those connected;
 * the other unserved edges are contracted.
 */
public final class Territories {
    /** A first division need only be this even, since the routes will move its borders anyway. */
    private static final Rational FIRST_TOLERANCE = Rational.of(3, 100);

    /** A point of border, the unit of the terms for shape, streets and change, is as bad as driving so many edges. */
    private static final double EDGES_PER_POINT = 0.25;

    public final double costPerPoint;
    public final RoadNetwork network;
    public final int[] edgeOfNode;
    public final int[] nodeOfEdge;
    public final Level level;
    public final Constraints constraints;
    public final Objective objective;
    public final Plan plan;
    public final boolean keepsLinks;

    private final Graph graph;
    private final int[] vertexOf;

    /**
     * Contracts the network.
     *
     * @param keepsLinks whether each unserved stretch between two served places stays, and so gets one owner. Shares are
     *     then rounder, but a plan that needs two shares to pass along one stretch is lost.
     */
    public Territories(RoadNetwork network, Settings settings, boolean keepsLinks) {
        this.network = network;
        this.keepsLinks = keepsLinks;
        costPerPoint = EDGES_PER_POINT * network.meanTravel;
        Graph roads = network.graph;
        int[] standIn = keepsLinks ? nearestServed() : new Junctions(network).ofVertex;
        Graph.Builder builder = Graph.builder();
        vertexOf = Arrays.stream(standIn)
                .map(vertex -> builder.vertex(roads.vertexId(vertex)))
                .toArray();
        nodeOfEdge = new int[roads.edgeCount()];
        IntList edges = new IntList();
        Set<List<Integer>> linked = new HashSet<>();
        for (int edge = 0; edge < nodeOfEdge.length; edge++) {
            int from = vertexOf[roads.from(edge)];
            int to = vertexOf[roads.to(edge)];
            boolean stays = network.roads.isServed(edge)
                    || (from != to && linked.add(List.of(Math.min(from, to), Math.max(from, to))));
            nodeOfEdge[edge] = stays ? edges.size() : NOBODY;
            if (stays) {
                edges.add(edge);
                builder.edge(roads.edgeId(edge), from, to);
            }
        }
        edgeOfNode = edges.toArray();
        graph = builder.build();
        plan = plan(network.instance.plan());
        Instance instance = instance(edge -> network.service[edge], plan);
        Problem problem = Problem.of(instance).with(settings);
        AtomFacts facts = AtomFacts.of(problem, Oracle.of(instance, Arithmetic.doubles()), List.of());
        level = facts.level;
        constraints = Constraints.of(problem);
        objective = new Objective(problem, facts.atoms, level, List.of());
    }

    /** Returns for each vertex one that lies on a served edge, and is the fewest edges away. */
    private int[] nearestServed() {
        int[] nearest = new int[network.graph.vertexCount()];
        Arrays.fill(nearest, NOBODY);
        IntList queue = new IntList();
        for (int arc = 0; arc < network.head.length; arc++) {
            if (network.roads.isServed(RoadNetwork.edge(arc)) && nearest[network.head[arc]] == NOBODY) {
                nearest[network.head[arc]] = network.head[arc];
                queue.add(network.head[arc]);
            }
        }
        for (int index = 0; index < queue.size(); index++) {
            int vertex = queue.get(index);
            for (int at = network.leaving.start[vertex]; at < network.leaving.start[vertex + 1]; at++) {
                int next = network.head[network.leaving.items[at]];
                if (nearest[next] == NOBODY) {
                    nearest[next] = nearest[vertex];
                    queue.add(next);
                }
            }
        }
        return nearest;
    }

    public boolean allows(int node, int agent) {
        return constraints.allows(level, node, agent);
    }

    /** Returns what the shapes, broken streets and change of these shares cost, as driving. */
    public double preferenceCost(int[] ownerOfNode) {
        return costPerPoint * objective.preferenceCost(level, ownerOfNode);
    }

    public Plan weightsOnly() {
        Plan given = network.instance.plan();
        return Plan.NONE
                .withWholeEdges()
                .withWeights(IntStream.range(0, network.instance.agentCount())
                        .mapToObj(given::weight)
                        .toList())
                .withTolerance(given.tolerance().max(FIRST_TOLERANCE));
    }

    /** Keeps the weights, the locks and the previous plan. The cap and the depots are about routes, not shares. */
    private Plan plan(Plan given) {
        int count = network.instance.agentCount();
        Plan kept = weightsOnly();
        for (int agent = 0; agent < count; agent++) {
            Share locked = nodes(given.locked(agent));
            if (!locked.isEmpty()) {
                kept = given.isFixed(agent) ? kept.withFixedShare(agent, locked) : kept.withLock(agent, locked);
            }
        }
        if (given.previous().isEmpty()) {
            return kept;
        }
        Allocation previous = given.previous().get();
        return kept.withPrevious(Allocation.of(IntStream.range(0, count)
                .mapToObj(agent -> nodes(previous.share(agent)))
                .toList()));
    }

    private Share nodes(Share share) {
        return Share.ofEdges(WholeEdges.served(network.roads, share)
                .map(edge -> nodeOfEdge[edge])
                .toArray());
    }

    public Instance instance(IntUnaryOperator priceOfEdge, Plan of) {
        long[] prices = Arrays.stream(edgeOfNode)
                .mapToLong(edge -> network.roads.isServed(edge) ? Math.max(1, priceOfEdge.applyAsInt(edge)) : 0)
                .toArray();
        Valuation valuation = Valuation.of("route", prices);
        List<Agent> agents = new ArrayList<>();
        network.instance.agents().forEach(agent -> agents.add(new Agent(agent.name(), valuation)));
        Instance instance = Instance.of(graph, agents).with(of);
        return network.instance
                .geography()
                .map(this::geography)
                .map(instance::with)
                .orElse(instance);
    }

    private Geography geography(Geography whole) {
        Geography.Builder builder = Geography.builder(graph);
        int[] streetOf = new int[nodeOfEdge.length + 1];
        Arrays.fill(streetOf, Geography.NO_STREET);
        for (int node = 0; node < edgeOfNode.length; node++) {
            int edge = edgeOfNode[node];
            boolean isServed = network.roads.isServed(edge);
            builder.line(node, whole.centreX(edge), whole.centreY(edge), isServed ? whole.length(edge) : 0);
            if (isServed && whole.street(edge) != Geography.NO_STREET) {
                streetOf[whole.street(edge)] = streetOf[whole.street(edge)] < 0 ? node : streetOf[whole.street(edge)];
                builder.street(node, streetOf[whole.street(edge)]);
            }
            for (int vertex : new int[] {network.graph.from(edge), network.graph.to(edge)}) {
                builder.vertex(vertexOf[vertex], whole.x(vertex), whole.y(vertex));
            }
        }
        return builder.build();
    }

    public Allocation allocation(int[] ownerOfNode) {
        Incidence nodes = Rows.group(network.instance.agentCount(), ownerOfNode.length, node -> ownerOfNode[node]);
        return Allocation.of(IntStream.range(0, nodes.rowCount)
                .mapToObj(agent ->
                        Share.ofEdges(Arrays.copyOfRange(nodes.items, nodes.start[agent], nodes.start[agent + 1])))
                .toList());
    }

    public boolean employsEveryone(int[] ownerOfNode) {
        return Arrays.stream(edgeOwners(ownerOfNode))
                        .filter(agent -> agent != NOBODY)
                        .distinct()
                        .count()
                == network.instance.agentCount();
    }

    /** Returns the owner of each edge of the network, given those of the nodes. */
    public int[] edgeOwners(int[] owner) {
        return IntStream.range(0, nodeOfEdge.length)
                .map(edge -> network.roads.isServed(edge) ? owner[nodeOfEdge[edge]] : NOBODY)
                .toArray();
    }
}
