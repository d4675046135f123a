package org.graphcake.verify.conformance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.model.Agent;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** A small instance taken apart, so that it can be changed. */
final class MutableInstance {
    static final int NO_DEPOT = -1;

    final List<Link> edges = new ArrayList<>();
    final List<Member> agents = new ArrayList<>();

    /** For each distinct valuation, the density of each edge, or of each vertex if those are the items. */
    final List<List<Density>> valuations = new ArrayList<>();

    boolean onVertices;
    int vertexCount;
    boolean wholeEdges;
    boolean chores;

    static MutableInstance of(Instance instance) {
        MutableInstance copy = new MutableInstance();
        Graph graph = instance.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            copy.edges.add(new Link(graph.from(edge), graph.to(edge)));
        }
        Plan plan = instance.plan();
        Map<Valuation, Integer> numbers = new HashMap<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int valuation = numbers.computeIfAbsent(instance.valuation(agent), copy::add);
            copy.agents.add(
                    new Member(valuation, plan.weight(agent), plan.depot(agent).orElse(NO_DEPOT)));
        }
        copy.wholeEdges = plan.wholeEdges();
        copy.onVertices = instance.dividesVertices();
        copy.vertexCount = graph.vertexCount();
        copy.chores = plan.chores();
        return copy;
    }

    private int add(Valuation valuation) {
        List<Density> densities = new ArrayList<>();
        for (int edge = 0; edge < valuation.edgeCount(); edge++) {
            densities.add(valuation.density(edge));
        }
        valuations.add(densities);
        return valuations.size() - 1;
    }

    void removeEdge(int edge) {
        edges.remove(edge);
        if (!onVertices) {
            valuations.forEach(densities -> densities.remove(edge));
        }
    }

    /** Adds an edge, whose second end may be the new vertex {@link #vertexCount}. A new item is valued like the model. */
    void addEdge(int from, int to, int modelItem) {
        edges.add(new Link(from, to));
        if (!onVertices || to == vertexCount) {
            valuations.forEach(densities -> densities.add(densities.get(modelItem)));
        }
        vertexCount = Math.max(vertexCount, to + 1);
    }

    /** Removes the edge and makes its ends one vertex. */
    void contractEdge(int edge) {
        int gone = edges.get(edge).from();
        int kept = edges.get(edge).to();
        removeEdge(edge);
        edges.replaceAll(
                link -> new Link(link.from() == gone ? kept : link.from(), link.to() == gone ? kept : link.to()));
        agents.replaceAll(agent -> agent.depot() == gone ? new Member(agent.valuation(), agent.weight(), kept) : agent);
    }

    /** Puts the instance together, unless the changes left none, or one whose plan perhaps cannot be met. */
    Optional<Instance> build() {
        try {
            return Optional.of(assemble());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Instance assemble() {
        Graph.Builder builder = Graph.builder();
        Map<Integer, Integer> vertices = new LinkedHashMap<>();
        for (Link link : edges) {
            for (int end : List.of(link.from(), link.to())) {
                vertices.computeIfAbsent(end, unused -> builder.vertex(Integer.toString(vertices.size() + 1)));
            }
            builder.edge(vertices.getOrDefault(link.from(), -1), vertices.getOrDefault(link.to(), -1));
        }
        List<Integer> items = onVertices
                ? List.copyOf(vertices.keySet())
                : IntStream.range(0, edges.size()).boxed().toList();
        Map<Integer, Valuation> built = new HashMap<>();
        List<Agent> members = new ArrayList<>();
        Plan plan = Plan.NONE.withWeights(agents.stream().map(Member::weight).toList());
        Set<Integer> setAside = new HashSet<>();
        for (Member agent : agents) {
            if (agent.depot() != NO_DEPOT) {
                setEdgeAside(agent.depot(), setAside);
                plan = plan.withDepot(members.size(), vertices.getOrDefault(agent.depot(), -1));
            }
            Valuation valuation = built.computeIfAbsent(agent.valuation(), number -> buildValuation(number, items));
            members.add(new Agent(Integer.toString(members.size() + 1), valuation));
        }
        plan = wholeEdges ? plan.withWholeEdges() : plan;
        Graph graph = builder.build();
        return (onVertices ? Instance.ofVertices(graph, members) : Instance.of(graph, members))
                .with(chores ? plan.withChores() : plan);
    }

    /** A plan can be met if each depot has an edge of its own. */
    private void setEdgeAside(int depot, Set<Integer> setAside) {
        for (int edge = 0; edge < edges.size(); edge++) {
            if ((edges.get(edge).from() == depot || edges.get(edge).to() == depot) && setAside.add(edge)) {
                return;
            }
        }
        throw new IllegalArgumentException("no edge is left for a depot");
    }

    private Valuation buildValuation(int number, List<Integer> items) {
        Valuation.Builder builder = Valuation.builder("v" + (number + 1));
        for (int at = 0; at < items.size(); at++) {
            builder.set(at, valuations.get(number).get(items.get(at)));
        }
        return builder.build(items.size());
    }

    record Link(int from, int to) {}

    record Member(int valuation, Rational weight, int depot) {}
}
