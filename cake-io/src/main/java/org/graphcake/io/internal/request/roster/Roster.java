package org.graphcake.io.internal.request.roster;

import static org.graphcake.io.InputOptions.ADD_AGENT;
import static org.graphcake.io.InputOptions.BALANCE;
import static org.graphcake.io.InputOptions.DEPOT;
import static org.graphcake.io.InputOptions.SHARE_SIZE;
import static org.graphcake.io.InputOptions.TOLERANCE;
import static org.graphcake.io.InputOptions.WHOLE_EDGES;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Member;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.io.internal.request.workload.VertexItems;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Gives the agents their valuations and their plan. Options come first, then what an instance file stored. */
public final class Roster {
    private final Source source;
    private final Source.Stored stored;
    private final Reading reading;
    private final ReadOptions options;
    private final AgentList agents;
    private final boolean verifying;
    private final List<String> balances;

    /** While verifying, the agents can be taken from the plan that is verified. */
    public Roster(Source source, Reading reading, boolean verifying) {
        this.source = source;
        this.stored = source.stored();
        this.reading = reading;
        this.options = reading.options();
        this.agents = new AgentList(stored, reading, verifying);
        this.verifying = verifying;
        this.balances = new ArrayList<>(stored.planning().balances());
        balances.addAll(options.all(BALANCE));
    }

    /** Returns the columns or valuations that the agents and their plan need. */
    public Set<String> requests() {
        Set<String> requests = new LinkedHashSet<>(agents.columns());
        if (options.has(ADD_AGENT)) {
            requests.add(agents.commonValue);
        }
        requests.addAll(balances);
        return requests;
    }

    /** Returns the column of the agents who have none of their own. */
    public String commonValue() {
        return agents.commonValue;
    }

    /** Returns whether the instance's agents are the fewest that its cap could allow, and more may be added. */
    public boolean seeksFewestAgents() {
        return agents.seeksFewest && !verifying;
    }

    /**
     * Returns the instance, as yet without a previous plan or locks.
     *
     * @param planned the agents of the plan that is verified, or else of the previous one
     * @param staying those of them who should not be the ones to leave
     * @param indivisible whether a value is made of points
     * @param roads the rules of the road, if it is divided by routes
     */
    public Instance instance(
            Islands network,
            RequestedValues values,
            List<String> planned,
            List<String> staying,
            boolean indivisible,
            @Nullable Roads roads,
            FlatNetwork flat) {
        Map<String, Valuation> reduced = new HashMap<>();
        Function<String, Valuation> valuations = request -> reduced.computeIfAbsent(
                values.nameOf(request),
                name -> NetworkDraft.reduced(
                        Objects.requireNonNull(network.kept().valuations().get(name))));
        ShareSizes sizes = new ShareSizes(source, values, roads, reading);
        List<Valuation> valued = agents.columns().stream().map(valuations).toList();
        Optional<Rational> cap = sizes.cap(valued);
        boolean whole = options.wholeEdges() || stored.wholeEdges() || roads != null;
        Optional<Integer> count = options.get(SHARE_SIZE)
                .map(size -> sizes.countFor(size, valued.get(0)))
                .or(() -> cap.filter(any -> seeksFewestAgents() && agents.named.isEmpty())
                        .map(most -> sizes.fewest(most, valued.get(0), whole || indivisible)))
                .or(options::agents);
        List<Member> members = agents.settle(count.orElse(options.weights().size()), planned, staying);
        if (roads != null && members.size() > sizes.work(roads.travel()).count()) {
            throw reading.error(
                    "the work is " + Wording.counted(sizes.work(roads.travel()).count(), "edge") + ", too few for "
                            + Wording.counted(members.size(), "agent")
                            + ", since a route serves whole edges; ask for fewer agents");
        }
        List<Agent> valuing = members.stream()
                .map(member -> new Agent(member.name(), valuations.apply(member.valuation())))
                .toList();
        Graph graph = network.kept().graph();
        Instance instance = VertexItems.areChosen(source, reading)
                ? Instance.ofVertices(graph, valuing)
                : Instance.of(graph, valuing);
        Plan plan = plan(members, new Depots(network, reading, roads));
        // A measure that is named twice, or that every agent values anyway, adds nothing.
        Set<String> measures = new HashSet<>(
                instance.hasIdenticalValuations() ? Set.of(instance.valuation(0).name()) : Set.of());
        for (Valuation measure : balances.stream().map(valuations).toList()) {
            plan = measures.add(measure.name()) ? plan.withBalance(measure) : plan;
        }
        if (indivisible && !whole) {
            reading.note("a point counts for exactly one agent, so edges stay whole, as with ", WHOLE_EDGES);
        }
        plan = whole || indivisible ? plan.withWholeEdges() : plan;
        instance = (roads == null ? instance : instance.with(roads))
                .with(cap.map(plan::withCap).orElse(plan));
        if (cap.isPresent() && !verifying) {
            sizes.check(cap.get(), instance, seeksFewestAgents(), flat);
        }
        return instance;
    }

    private Plan plan(List<Member> members, Depots depots) {
        List<String> names = Lists.transform(members, Member::name);
        options.depots().keySet().forEach(name -> indexOf(name, names, DEPOT, reading));
        Map<String, String> places = new LinkedHashMap<>();
        members.forEach(member ->
                places.compute(member.name(), (name, none) -> options.depots().getOrDefault(name, member.depot())));
        Plan plan = Plan.NONE;
        for (Map.Entry<String, Integer> depot :
                depots.find(places, names.size()).entrySet()) {
            plan = plan.withDepot(names.indexOf(depot.getKey()), depot.getValue());
        }
        plan = plan.withWeights(
                        options.weights().isEmpty() ? Lists.transform(members, Member::weight) : options.weights())
                .withTolerance(options.get(TOLERANCE).orElse(stored.planning().tolerance()));
        return options.chores() || stored.chores() ? plan.withChores() : plan;
    }

    /** Returns the number of the agent whom an option names. */
    public static int indexOf(String name, List<String> names, Option<?> option, Reading reading) {
        if (!names.contains(name)) {
            String problem = " names the agent " + Wording.quoted(name) + ", who is not there; choose from ";
            throw reading.error(option, problem + Wording.listed(names));
        }
        return names.indexOf(name);
    }
}
