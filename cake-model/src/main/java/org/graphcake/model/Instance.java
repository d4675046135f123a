package org.graphcake.model;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A connected graph, the agents who divide it, and the plan they follow. Anything that makes these inconsistent is an
 * {@link IllegalArgumentException} that gives the cause and the remedy.
 */
public final class Instance {
    private final Graph graph;
    private final boolean dividesVertices;
    private final List<Agent> agents;
    private final Plan plan;
    private final Map<String, Integer> agentByName;
    private final int[] firstAlike;
    private final @Nullable Geography geography;
    private final @Nullable Roads roads;

    private Instance(Graph graph, boolean dividesVertices, List<Agent> agents) {
        checkAgentCount(agents.size());
        checkIsCake(graph);
        this.graph = graph;
        this.dividesVertices = dividesVertices;
        this.agents = List.copyOf(agents);
        plan = Plan.NONE;
        geography = null;
        roads = null;
        agentByName = new HashMap<>();
        int items = dividesVertices ? graph.vertexCount() : graph.edgeCount();
        for (Agent agent : agents) {
            if (agentByName.putIfAbsent(agent.name(), agentByName.size()) != null) {
                throw new IllegalArgumentException(
                        "the agent name '" + agent.name() + "' stands twice; give each agent her own");
            }
            agent.valuation().checkValues(items, dividesVertices ? "vertices" : "edges");
        }
        firstAlike = findAlike(agents);
    }

    private Instance(Instance base, Plan plan, @Nullable Geography geography, @Nullable Roads roads) {
        graph = base.graph;
        dividesVertices = base.dividesVertices;
        agents = base.agents;
        agentByName = base.agentByName;
        firstAlike = base.firstAlike;
        this.plan = plan;
        this.geography = geography;
        this.roads = roads;
    }

    /** Returns an instance with no planning option. Its agents are numbered from 0 in this order. */
    public static Instance of(Graph graph, List<Agent> agents) {
        return new Instance(graph, false, agents);
    }

    /**
     * Returns an instance whose items are the vertices: each goes whole to one agent, and edges only say which of them
     * hang together. Valuations are numbered by vertex in place of edge, and a share is a {@link Share#ofVertices}, which
     * may be empty. The only planning option for it is chores.
     */
    public static Instance ofVertices(Graph graph, List<Agent> agents) {
        return new Instance(graph, true, agents);
    }

    /** Returns an instance whose agents, named 1 to {@code agentCount}, have one valuation. */
    public static Instance identical(Graph graph, Valuation valuation, int agentCount) {
        checkAgentCount(agentCount);
        List<Agent> agents = new ArrayList<>();
        for (int agent = 1; agent <= agentCount; agent++) {
            agents.add(new Agent(Integer.toString(agent), valuation));
        }
        return of(graph, agents);
    }

    /** Returns this instance under another plan. */
    public Instance with(Plan newPlan) {
        newPlan.checkFits(graph, agents.size());
        for (PlanOption option : newPlan.options()) {
            checkDividesEdges(option == PlanOption.CHORES, option.label());
        }
        for (String name : newPlan.departed().keySet()) {
            if (agentByName.containsKey(name)) {
                throw new IllegalArgumentException("agent '" + name + "' is present, and is also said to have left");
            }
        }
        return new Instance(this, newPlan, geography, roads);
    }

    /** Returns this instance with the positions and streets of its graph. */
    public Instance with(Geography newGeography) {
        newGeography.checkFits(graph);
        return new Instance(this, plan, newGeography, roads);
    }

    /** Returns this instance to be divided by routes. Valuations then only describe the shares. */
    public Instance with(Roads newRoads) {
        newRoads.checkFits(graph);
        checkDividesEdges(false, "routes");
        return new Instance(this, plan, geography, newRoads);
    }

    private void checkDividesEdges(boolean suitsVertices, String option) {
        if (dividesVertices && !suitsVertices) {
            throw new IllegalArgumentException(
                    "items on vertices cannot be divided with " + option + "; leave that out, or divide the edges");
        }
    }

    private static void checkAgentCount(int count) {
        if (count < 1 || count > Limits.AGENTS) {
            throw new IllegalArgumentException("there are " + count + " agents; give 1 to " + Limits.AGENTS);
        }
    }

    private static void checkIsCake(Graph graph) {
        if (graph.edgeCount() == 0) {
            throw new IllegalArgumentException("the network has no edges; give at least one");
        }
        int unreached = graph.firstUnreached();
        if (unreached >= 0) {
            throw new IllegalArgumentException("the network is not connected: no path leads from '"
                    + graph.vertexId(0) + "' to '" + graph.vertexId(unreached)
                    + "'; link its parts, or divide them one at a time");
        }
    }

    private static int[] findAlike(List<Agent> agents) {
        int[] firstAlike = new int[agents.size()];
        IdentityHashMap<Valuation, Integer> seen = new IdentityHashMap<>();
        List<Integer> distinct = new ArrayList<>();
        for (int agent = 0; agent < firstAlike.length; agent++) {
            Valuation valuation = agents.get(agent).valuation();
            int first = seen.getOrDefault(valuation, agent);
            for (int at = 0; first == agent && at < distinct.size(); at++) {
                if (valuation.isProportionalTo(agents.get(distinct.get(at)).valuation())) {
                    first = distinct.get(at);
                }
            }
            if (first == agent) {
                distinct.add(agent);
            }
            seen.put(valuation, first);
            firstAlike[agent] = first;
        }
        return firstAlike;
    }

    public Graph graph() {
        return graph;
    }

    /** Returns whether the items are the vertices: see {@link #ofVertices}. */
    public boolean dividesVertices() {
        return dividesVertices;
    }

    /** Returns how many things a valuation values: the edges, or the vertices if those are the items. */
    public int itemCount() {
        return valuation(0).edgeCount();
    }

    public List<Agent> agents() {
        return agents;
    }

    public int agentCount() {
        return agents.size();
    }

    public Valuation valuation(int agent) {
        return agents.get(agent).valuation();
    }

    public Plan plan() {
        return plan;
    }

    /** Returns where the graph lies, if that is known. */
    public Optional<Geography> geography() {
        return Optional.ofNullable(geography);
    }

    /** Returns the rules of the road, if the instance is to be divided by routes. */
    public Optional<Roads> roads() {
        return Optional.ofNullable(roads);
    }

    /** Returns the number of the agent with this name, if there is one. */
    public OptionalInt findAgent(String name) {
        Integer agent = agentByName.get(name);
        return agent == null ? OptionalInt.empty() : OptionalInt.of(agent);
    }

    /** Returns the first agent whose valuation equals this agent's after normalising; perhaps herself. */
    public int firstAlike(int agent) {
        return firstAlike[agent];
    }

    /** Returns whether all valuations are equal after normalising. */
    public boolean hasIdenticalValuations() {
        return Ints.max(firstAlike) == 0;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Instance other
                && graph.equals(other.graph)
                && dividesVertices == other.dividesVertices
                && agents.equals(other.agents)
                && plan.equals(other.plan)
                && Objects.equals(geography, other.geography)
                && Objects.equals(roads, other.roads);
    }

    @Override
    public int hashCode() {
        return Objects.hash(graph, agents, plan, geography, roads);
    }

    @Override
    public String toString() {
        return "Instance[" + (dividesVertices ? "the vertices of " : "") + graph + ", " + agents.size() + " agents, "
                + plan + (roads == null ? "" : ", " + roads) + "]";
    }
}
