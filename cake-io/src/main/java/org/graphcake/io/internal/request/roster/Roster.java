package org.graphcake.io.internal.request.roster;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Quantity;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Member;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.io.internal.request.workload.VertexItems;
import org.graphcake.model.Agent;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.Message;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Gives the agents their valuations and their plan. Options come first, then what an instance file stored. */
public final class Roster {
    private final Source.Stored stored;
    private final Reading reading;
    private final ReadOptions options;
    private final AgentList agents;
    private final boolean verifying;
    private final boolean onVertices;
    private final boolean storedIsTimed;
    private final List<String> balances;
    private final Map<String, Valuation> valuations = new HashMap<>();

    /** While verifying, the agents can be taken from the plan that is verified. */
    public Roster(Source source, Reading reading, boolean verifying) {
        this.stored = source.stored();
        this.reading = reading;
        this.options = reading.options();
        this.agents = new AgentList(stored, reading, verifying);
        this.verifying = verifying;
        this.onVertices = VertexItems.areChosen(source, reading);
        this.storedIsTimed = source.roads().timed;
        this.balances = new ArrayList<>(stored.planning().balances());
        balances.addAll(options.planning().balances());
    }

    /** Returns the columns or valuations that the agents and their plan need. */
    public Set<String> requests() {
        Set<String> requests = new LinkedHashSet<>();
        for (Member member : agents.named()) {
            requests.add(member.valuation());
        }
        if (requests.isEmpty() || !options.planning().addedAgents().isEmpty()) {
            requests.add(agents.commonValue());
        }
        requests.addAll(balances);
        return requests;
    }

    /** Returns whether the instance's agents are the fewest that its cap could allow, and more may be added. */
    public boolean seeksFewestAgents() {
        return agents.seeksFewest() && !verifying;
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
            @Nullable Roads roads) {
        Map<String, Valuation> reduced = new HashMap<>();
        for (Valuation valuation : network.kept().valuations().values()) {
            reduced.put(valuation.name(), NetworkDraft.reduced(valuation));
        }
        for (String request : requests()) {
            valuations.put(request, Objects.requireNonNull(reduced.get(values.nameOf(request))));
        }
        Rational cap = roads == null ? cap(values) : routeCap(roads, values);
        OptionalInt count = roads != null
                        && cap != null
                        && seeksFewestAgents()
                        && agents.named().isEmpty()
                ? OptionalInt.of(fewestRoutes(roads, cap, values))
                : count(cap, values, indivisible);
        List<Member> members = agents.settle(count, planned, staying);
        if (roads != null && members.size() > served(roads).count()) {
            throw reading.error("the work is " + Wording.counted(served(roads).count(), "edge") + ", too few for "
                    + Wording.counted(members.size(), "agent")
                    + ", since a route serves whole edges; ask for fewer agents");
        }
        List<Agent> valuing = new ArrayList<>();
        for (Member member : members) {
            valuing.add(new Agent(member.name(), valuation(member.valuation())));
        }
        Instance instance = onVertices
                ? Instance.ofVertices(network.kept().graph(), valuing)
                : Instance.of(network.kept().graph(), valuing);
        Plan plan = withBalances(plan(members, new Depots(network, reading, roads)), instance);
        if (roads != null) {
            instance = instance.with(roads);
            plan = plan.withWholeEdges();
        }
        if (indivisible && !plan.wholeEdges()) {
            reading.note(
                    "a point counts for exactly one agent, so edges stay whole, as with ", InputOptions.WHOLE_EDGES);
            plan = plan.withWholeEdges();
        }
        plan = plan.withTolerance(
                options.planning().tolerance().orElse(stored.planning().tolerance()));
        return instance.with(cap == null ? plan : plan.withCap(cap));
    }

    /** Returns the number of the agent whom an option names. */
    public static int indexOf(String name, List<String> names, Option<?> option, Reading reading) {
        if (!names.contains(name)) {
            throw reading.error(
                    option,
                    " names the agent " + Wording.quoted(name) + ", who is not there; choose from "
                            + Wording.listed(names));
        }
        return names.indexOf(name);
    }

    /** Returns the column of the agents who have none of their own. */
    public String commonValue() {
        return agents.commonValue();
    }

    private static IntStream served(Roads roads) {
        return IntStream.range(0, roads.travel().edgeCount()).filter(roads::isServed);
    }

    /** Returns the fewest routes among which the service alone fits under the cap. */
    private int fewestRoutes(Roads roads, Rational cap, RequestedValues values) {
        Rational work = served(roads).mapToObj(roads.service()::value).reduce(Rational.ZERO, Rational::add);
        checkCount(InputOptions.MAX_SHARE, cap, work, values.unitOf(roads.travel()));
        return (int) Math.max(1, Math.min(served(roads).count(), sharesOf(work, cap)));
    }

    private static int sharesOf(Rational total, Rational cap) {
        Rational shares = total.divide(cap);
        return shares.numerator()
                        .subtract(BigInteger.ONE)
                        .divide(shares.denominator())
                        .intValueExact()
                + 1;
    }

    private @Nullable Rational routeCap(Roads roads, RequestedValues values) {
        Quantity most = options.get(InputOptions.MAX_SHARE).orElse(null);
        if (most == null) {
            reading.refuse(
                    stored.planning().cap() != null && roads.timed() != storedIsTimed,
                    "a cost of another kind",
                    "the instance has a cap in the unit of its own");
            return cap(values);
        }
        if (roads.timed() && !most.isTime()) {
            throw reading.error(
                    InputOptions.MAX_SHARE,
                    " needs a time, since that is what the routes cost; write it as 4h or 100min");
        }
        return size(InputOptions.MAX_SHARE, most, roads.travel(), values);
    }

    private Valuation valuation(String request) {
        return Objects.requireNonNull(valuations.get(request));
    }

    private OptionalInt count(@Nullable Rational cap, RequestedValues values, boolean indivisible) {
        if (options.shareQuantity().isPresent()) {
            Valuation valuation = valuation(agents.commonValue());
            Rational size =
                    size(InputOptions.SHARE_SIZE, options.shareQuantity().get(), valuation, values);
            return OptionalInt.of(countFor(size, valuation.total(), values.unitOf(valuation)));
        }
        if (cap != null && seeksFewestAgents() && agents.named().isEmpty()) {
            Valuation valuation = valuation(agents.commonValue());
            checkCount(InputOptions.MAX_SHARE, cap, valuation.total(), values.unitOf(valuation));
            int fewest = sharesOf(valuation.total(), cap);
            // More agents than whole edges means an edge above the cap, which is the better thing to be told.
            boolean whole = indivisible || options.wholeEdges() || stored.wholeEdges();
            return OptionalInt.of(whole ? Math.min(fewest, valuation.edgeCount()) : fewest);
        }
        return options.agents().isPresent() ? OptionalInt.of(options.agents().get()) : OptionalInt.empty();
    }

    private @Nullable Rational cap(RequestedValues values) {
        if (options.planning().maxShare().isEmpty()) {
            reading.refuse(
                    stored.planning().cap() != null
                            && (options.value().isPresent()
                                    || !options.agentColumns().isEmpty()),
                    "another value",
                    Message.of(
                            "the instance has a cap in the unit of its own (",
                            InputOptions.MAX_SHARE,
                            " would replace it)"));
            return stored.planning().cap();
        }
        Rational cap = null;
        List<Member> named = agents.named();
        for (String request : named.isEmpty()
                ? List.of(agents.commonValue())
                : named.stream().map(Member::valuation).toList()) {
            Rational own =
                    size(InputOptions.MAX_SHARE, options.planning().maxShare().get(), valuation(request), values);
            if (cap != null && !cap.equals(own)) {
                throw reading.error(
                        InputOptions.MAX_SHARE,
                        " cannot hold for agents whose columns have different units; convert them to one");
            }
            cap = own;
        }
        return cap;
    }

    private Rational size(Option<?> option, Quantity size, Valuation valuation, RequestedValues values) {
        if (size.isTime() && size.in(values.unitOf(valuation)).isEmpty()) {
            throw reading.error(
                    option,
                    " is a time, which needs ",
                    InputOptions.ROUTES,
                    " and ",
                    InputOptions.SPEED,
                    "; or give the number alone, in the unit of the values");
        }
        return size.in(values.unitOf(valuation))
                .orElseThrow(
                        () -> reading.error(
                                option,
                                " is in " + size.unit() + ", but " + Wording.quoted(valuation.name())
                                        + " is not known to be a length in any unit; give the number alone, in the unit of the values"));
    }

    private void checkCount(Option<?> option, Rational size, Rational total, String unit) {
        if (total.divide(size).doubleValue() > Limits.AGENTS) {
            throw reading.error(
                    option,
                    " " + reading.amount(size.doubleValue(), unit) + " would part "
                            + reading.amount(total.doubleValue(), unit) + " among more than " + Limits.AGENTS
                            + " agents; give a larger size"
                            + (unit.isEmpty() ? "" : ", in " + unit + " or with its unit"));
        }
    }

    private int countFor(Rational size, Rational total, String unit) {
        checkCount(InputOptions.SHARE_SIZE, size, total, unit);
        int count = (int) Math.max(1, Math.round(total.divide(size).doubleValue()));
        reading.note(
                InputOptions.SHARE_SIZE,
                " " + reading.amount(size.doubleValue(), unit) + " makes "
                        + Wording.counted(count, "agent") + ": " + reading.amount(total.doubleValue(), unit)
                        + " in shares of about " + reading.amount(total.doubleValue() / count, unit));
        return count;
    }

    /** A measure that is named twice, or that every agent values anyway, adds nothing. */
    private Plan withBalances(Plan plan, Instance instance) {
        Plan result = plan;
        for (String request : balances) {
            Valuation measure = valuation(request);
            boolean valued = instance.hasIdenticalValuations()
                    && instance.valuation(0).name().equals(measure.name());
            if (!valued
                    && result.balances().stream()
                            .noneMatch(other -> other.name().equals(measure.name()))) {
                result = result.withBalance(measure);
            }
        }
        return result;
    }

    /** Refuses a cap that no division can keep, naming the edge or the number of agents that is to blame. */
    public void checkCap(Instance instance, EdgeDetails edges, RequestedValues values) {
        if (verifying
                || instance.roads().isPresent()
                || instance.plan().cap().isEmpty()
                || instance.agents().stream()
                        .anyMatch(agent -> !agent.valuation().equals(instance.valuation(0)))) {
            return;
        }
        Rational cap = instance.plan().cap().get();
        Valuation valuation = instance.valuation(0);
        String unit = values.unitOf(valuation);
        String capped = "the cap of " + reading.amount(cap.doubleValue(), unit);
        int largest = 0;
        for (int edge = 1; edge < valuation.edgeCount(); edge++) {
            largest = valuation.value(edge).compareTo(valuation.value(largest)) > 0 ? edge : largest;
        }
        if (instance.plan().wholeEdges() && valuation.value(largest).compareTo(cap) > 0) {
            throw reading.error(
                    "edge " + Wording.quoted(instance.graph().edgeId(largest))
                            + edges.name(largest)
                                    .map(name -> " (" + Wording.quoted(name) + ")")
                                    .orElse("") + " alone is worth "
                            + reading.amount(valuation.value(largest).doubleValue(), unit) + ", which exceeds " + capped
                            + ", and edges stay whole; raise ",
                    InputOptions.MAX_SHARE,
                    ", or split that edge");
        }
        if (!seeksFewestAgents()
                && cap.multiply(Rational.of(instance.agentCount())).compareTo(valuation.total()) < 0) {
            throw reading.error(
                    Wording.counted(instance.agentCount(), "agent") + " cannot hold "
                            + reading.amount(valuation.total().doubleValue(), unit) + " under " + capped
                            + "; raise ",
                    InputOptions.MAX_SHARE,
                    ", or leave the number of agents to it");
        }
    }

    private Plan plan(List<Member> all, Depots depots) {
        List<String> names = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        Map<String, String> places = new LinkedHashMap<>();
        for (Member member : all) {
            String place = options.depots().getOrDefault(member.name(), member.depot());
            if (place != null) {
                places.put(member.name(), place);
            }
            names.add(member.name());
            weights.add(member.weight());
        }
        for (String agent : options.depots().keySet()) {
            if (!names.contains(agent)) {
                throw reading.error(
                        InputOptions.DEPOT,
                        " names the agent " + Wording.quoted(agent) + ", who is not there; choose from "
                                + Wording.listed(names));
            }
        }
        for (Member dropped : agents.replacesStored() ? stored.agents() : List.<Member>of()) {
            if (dropped.depot() != null || !dropped.weight().equals(Rational.ONE)) {
                reading.note("the options replace the file's agents, and with them their weights and depots");
                break;
            }
        }
        Plan plan = Plan.NONE;
        for (Map.Entry<String, Integer> depot : depots.find(places, all.size()).entrySet()) {
            plan = plan.withDepot(names.indexOf(depot.getKey()), depot.getValue());
        }
        plan = plan.withWeights(options.weights().isEmpty() ? weights : options.weights());
        plan = options.wholeEdges() || stored.wholeEdges() ? plan.withWholeEdges() : plan;
        return options.chores() || stored.chores() ? plan.withChores() : plan;
    }
}
