package org.graphcake.io;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.graphcake.io.internal.format.instance.InstanceInput;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/**
 * Writes an instance file, from which {@link NetworkReader} gets the same network back. Its format is the
 * earliest version of {@code cake-instance} that can hold the network.
 */
public final class InstanceWriter {
    private final Network network;
    private final Instance instance;
    private final Graph graph;
    private final Plan plan;
    private final Members out;
    private final IdentityHashMap<Valuation, String> names = new IdentityHashMap<>();

    /** The agents' valuations, the further measures and the counts of points, by the names that they get in the file. */
    private final Map<String, Valuation> written = new LinkedHashMap<>();

    private InstanceWriter(Network network, Members out) {
        this.network = network;
        this.instance = network.instance();
        this.graph = instance.graph();
        this.plan = instance.plan();
        this.out = out;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            name(instance.valuation(agent), agent + 1);
        }
        List<Valuation> measures = new ArrayList<>(plan.balances());
        instance.roads().ifPresent(roads -> measures.addAll(List.of(roads.travel(), roads.service())));
        for (Valuation measure : measures) {
            if (measure.equals(written.get(measure.name()))) {
                names.put(measure, measure.name());
            }
            name(measure, 2);
        }
        for (PointSet points : network.points()) {
            written.putIfAbsent(points.name(), points.counts());
        }
    }

    /** In the model, two valuations may have one name. */
    private void name(Valuation valuation, int firstNumber) {
        if (!names.containsKey(valuation)) {
            String name = valuation.name();
            for (int number = firstNumber; written.putIfAbsent(name, valuation) != null; number++) {
                name = valuation.name() + " " + number;
            }
            names.put(valuation, name);
        }
    }

    /** Writes the network as UTF-8, and leaves the stream open. */
    public static void write(Network network, OutputStream out) throws IOException {
        Members.document(out, members -> new InstanceWriter(network, members).document());
    }

    private void document() throws IOException {
        out.put("format", InstanceInput.FORMAT + version());
        out.putIf(network.coordinates() != Coordinates.NONE, "coordinates", network.coordinates());
        out.put("credit", network.credit());
        Map<String, Optional<String>> units = Maps.transformValues(written, network::unit);
        out.putIf(units.values().stream().anyMatch(Optional::isPresent), "units", units);
        if (!network.notes().isEmpty()) {
            out.rows("notes", network.notes());
        }
        if (!edgesGiveVertexOrder()) {
            out.rows("vertices", Members.list(graph.vertexCount(), graph::vertexId));
        }
        edges(network.edges());
        otherStreets();
        if (instance.dividesVertices()) {
            valuations("vertexValuations", written, graph::vertexId);
        } else {
            valuations("valuations", written, graph::edgeId);
        }
        agents();
        limits();
        previousAndLocks();
        points();
        out.object("roads", instance.roads(), this::roads);
        if (network.leftOut().graph().edgeCount() > 0 && !instance.dividesVertices()) {
            out.object("leftOut", Optional.of(network.leftOut()), islands -> {
                edges(islands);
                valuations(
                        "valuations",
                        Maps.transformValues(written, network::leftOutValuation),
                        islands.graph()::edgeId);
            });
        }
    }

    private int version() {
        if (instance.roads().isPresent() || instance.dividesVertices()) {
            return 3;
        }
        boolean planned = !plan.balances().isEmpty()
                || plan.tolerance().signum() > 0
                || plan.cap().isPresent()
                || plan.previous().isPresent()
                || plan.options().contains(PlanOption.LOCKS)
                || !network.points().isEmpty();
        return planned ? 2 : 1;
    }

    /** Whether the edges alone number the vertices as they are. Another order could change an allocation. */
    private boolean edgesGiveVertexOrder() {
        int next = 0;
        for (int end = 0; end < 2 * graph.edgeCount(); end++) {
            int vertex = end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2);
            if (vertex > next) {
                return false;
            }
            next = Math.max(next, vertex + 1);
        }
        return true;
    }

    private void edges(EdgeDetails edges) throws IOException {
        Graph part = edges.graph();
        out.objects("edges", Members.upTo(part.edgeCount()), edge -> {
            Map<String, Object> attributes = edges.attributes(edge);
            double[] line = edges.line(edge);
            out.put("id", part.edgeId(edge));
            out.put("from", part.vertexId(part.from(edge)));
            out.put("to", part.vertexId(part.to(edge)));
            out.put("name", edges.name(edge));
            out.putIf(edges.isLink(edge), "link", true);
            out.putIf(!attributes.isEmpty(), "attributes", attributes);
            out.putIf(line.length > 0, "line", Members.points(line));
        });
    }

    private void otherStreets() throws IOException {
        ListMultimap<String, String> streets = LinkedListMultimap.create();
        for (EdgeDetails part : List.of(network.edges(), network.leftOut())) {
            for (int vertex = 0; vertex < part.graph().vertexCount(); vertex++) {
                for (String street : part.otherStreetsAt(vertex)) {
                    streets.put(part.graph().vertexId(vertex), street);
                }
            }
        }
        out.putIf(!streets.isEmpty(), "otherStreets", streets.asMap());
    }

    private void valuations(String member, Map<String, Valuation> named, IntFunction<String> ids) throws IOException {
        out.put(member, Maps.transformValues(named, values -> ValuationJson.of(values, ids)));
    }

    private void agents() throws IOException {
        out.objects("agents", Members.upTo(instance.agentCount()), agent -> {
            out.put("name", agentName(agent));
            out.put("valuation", names.get(instance.valuation(agent)));
            out.putIf(!plan.weight(agent).equals(Rational.ONE), "weight", ValuationJson.number(plan.weight(agent)));
            out.put("depot", vertexId(plan.depot(agent)));
        });
    }

    private void limits() throws IOException {
        out.putIf(plan.wholeEdges(), "wholeEdges", true);
        out.putIf(plan.chores(), "chores", true);
        out.putIf(
                !plan.balances().isEmpty(),
                "balance",
                plan.balances().stream().map(names::get).toList());
        out.putIf(plan.tolerance().signum() > 0, "tolerance", ValuationJson.number(plan.tolerance()));
        out.put("cap", plan.cap().map(ValuationJson::number));
        out.putIf(network.seeksFewestAgents(), "fewestAgents", true);
    }

    private void previousAndLocks() throws IOException {
        List<Integer> agents = Members.upTo(instance.agentCount());
        if (plan.previous().isPresent()) {
            Map<String, Share> shares = new LinkedHashMap<>();
            agents.forEach(
                    agent -> shares.put(agentName(agent), plan.previous().get().share(agent)));
            shares.putAll(plan.departed());
            out.objects("previous", shares.entrySet(), share -> {
                out.put("agent", share.getKey());
                out.put("colour", network.colour(share.getKey()));
                out.share(share.getValue(), graph);
            });
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            Iterable<Integer> holders =
                    Iterables.filter(agents, agent -> !plan.locked(agent).isEmpty());
            out.objects("locks", holders, agent -> {
                out.put("agent", agentName(agent));
                out.put("fixed", plan.isFixed(agent));
                out.share(plan.locked(agent), graph);
            });
        }
    }

    private void points() throws IOException {
        out.object("points", Optional.of(network.points()).filter(sets -> !sets.isEmpty()), sets -> {
            for (PointSet set : sets) {
                IntFunction<List<?>> row =
                        at -> List.of(set.x(at), set.y(at), graph.edgeId(set.edge(at)), set.position(at));
                out.rows(set.name(), Members.list(set.size(), row));
            }
        });
    }

    private void roads(Roads roads) throws IOException {
        out.put("travel", names.get(roads.travel()));
        out.put("service", names.get(roads.service()));
        out.put("timed", roads.timed());
        out.put("bothWays", roads.bothWays());
        out.put("scattered", roads.scattered());
        out.put("uTurns", roads.uTurns());
        out.put("yard", vertexId(roads.yard()));
        out.put("unserved", edgeIds(edge -> !roads.isServed(edge) && !roads.isStranded(edge)));
        out.put("closedForward", edgeIds(edge -> !roads.allows(edge, true)));
        out.put("closedBackward", edgeIds(edge -> !roads.allows(edge, false)));
        out.put("forbidden", Lists.transform(roads.forbidden(), turn -> Lists.transform(turn, this::step)));
    }

    private Map<String, Object> step(Roads.Passage step) {
        return ImmutableMap.of("edge", graph.edgeId(step.edge()), "forward", step.forward());
    }

    private Iterable<String> edgeIds(IntPredicate chosen) {
        return Iterables.transform(Iterables.filter(Members.upTo(graph.edgeCount()), chosen::test), graph::edgeId);
    }

    private Optional<String> vertexId(OptionalInt vertex) {
        return vertex.stream().mapToObj(graph::vertexId).findFirst();
    }

    private String agentName(int agent) {
        return instance.agents().get(agent).name();
    }
}
