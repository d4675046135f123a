package org.graphcake.io.internal.request.roster;

import static org.graphcake.io.InputOptions.DEPOT;
import static org.graphcake.io.InputOptions.SHARE_SIZE;
import static org.graphcake.io.InputOptions.TOLERANCE;
import static org.graphcake.io.InputOptions.WHOLE_EDGES;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stored.Stored.Member;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.io.internal.request.workload.VertexLoads;
import org.graphcake.model.Agent;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * Gives the agents their valuations and their plan. Options come first, then what an instance file stored.
 *
 * @param roads the rules of the road, if the network is divided by routes
 */
public record Roster(
        ShapedNetwork network, AgentList agents, @Nullable Roads roads) {
    /**
     * Returns the instance, as yet without a previous plan or locks.
     *
     * @param planned the agents of the plan that is verified, or else of the previous one
     * @param staying those of them who should not be the ones to leave
     * @param indivisible whether a value is made of points
     */
    public Instance instance(List<String> planned, List<String> staying, boolean indivisible) {
        ReadOptions options = network.reading.options();
        ShareSizes sizes = new ShareSizes(network, roads, network.reading);
        List<Valuation> valued =
                agents.columns().stream().map(network::valuation).toList();
        Optional<Rational> cap = sizes.cap(valued);
        boolean whole = options.wholeEdges() || network.source.stored().wholeEdges || roads != null;
        int count = options.agents().orElse(options.weights().size());
        if (options.has(SHARE_SIZE)) {
            count = sizes.countFor(options.shareQuantity().orElseThrow(), valued.get(0));
        } else if (cap.isPresent() && agents.mayGrow() && agents.named.isEmpty()) {
            count = sizes.fewest(cap.get(), valued.get(0), whole || indivisible);
        }
        List<Member> members = agents.settle(count, planned, staying);
        if (roads != null && members.size() > sizes.work().count()) {
            throw network.reading.error(
                    "the work is " + Wording.counted(sizes.work().count(), "edge") + ", too few for "
                            + Wording.counted(members.size(), "agent")
                            + ", since a route serves whole edges; ask for fewer agents");
        }
        List<Agent> valuing =
                Lists.transform(members, member -> new Agent(member.name(), network.valuation(member.valuation())));
        Instance instance = VertexLoads.areItems(network.source, options)
                ? Instance.ofVertices(network.graph, valuing)
                : Instance.of(network.graph, valuing);
        Plan plan = plan(members, options, network.source.stored());
        // A measure that is named twice, or that every agent values anyway, adds nothing.
        Set<String> measures = new HashSet<>(
                instance.hasIdenticalValuations() ? Set.of(instance.valuation(0).name()) : Set.of());
        for (Valuation measure : Lists.transform(agents.balances, network::valuation)) {
            plan = measures.add(measure.name()) ? plan.withBalance(measure) : plan;
        }
        if (indivisible && !whole) {
            network.reading.note("a point counts for exactly one agent, so edges stay whole, as with ", WHOLE_EDGES);
        }
        plan = whole || indivisible ? plan.withWholeEdges() : plan;
        instance = (roads == null ? instance : instance.with(roads))
                .with(cap.map(plan::withCap).orElse(plan));
        if (cap.isPresent() && !agents.verifying && roads == null) {
            sizes.check(cap.get(), instance, agents.mayGrow());
        }
        return instance;
    }

    private Plan plan(List<Member> members, ReadOptions options, Stored stored) {
        List<String> names = Lists.transform(members, Member::name);
        options.depots().keySet().forEach(name -> indexOf(name, names, DEPOT, network.reading));
        Map<String, String> places = new LinkedHashMap<>();
        members.forEach(member ->
                places.compute(member.name(), (name, none) -> options.depots().getOrDefault(name, member.depot())));
        Map<String, Integer> depots = new Depots(network, roads).find(places, names.size());
        Plan plan = Plan.NONE;
        for (Map.Entry<String, Integer> depot : depots.entrySet()) {
            plan = plan.withDepot(names.indexOf(depot.getKey()), depot.getValue());
        }
        plan = plan.withWeights(
                        options.weights().isEmpty() ? Lists.transform(members, Member::weight) : options.weights())
                .withTolerance(options.get(TOLERANCE).orElse(stored.tolerance));
        return options.chores() || stored.chores ? plan.withChores() : plan;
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
