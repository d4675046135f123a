package org.graphcake.io.internal.request.replan;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Planning;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.plan.AgentNames;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.Holding;
import org.graphcake.io.internal.format.plan.NamedPlan;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Collects what must not move. Where two locks ask for one stretch, the first has it, so options come before files. */
final class Locks {
    private final Instance instance;
    private final Graph graph;
    private final EdgeDetails edges;
    private final Reading reading;
    private final Allocation previous;
    private final Shares unclaimed = new Shares();
    private final List<Share.Builder> locked;
    private final BitSet fixed = new BitSet();

    /** The edges of each street, by the key of its name; filled when a street is first asked for. */
    private final ListMultimap<String, Integer> streets = ArrayListMultimap.create();

    Locks(Instance instance, EdgeDetails edges, Reading reading) {
        this.instance = instance;
        this.graph = instance.graph();
        this.edges = edges;
        this.reading = reading;
        this.previous = instance.plan().previous().orElse(Allocation.of());
        this.locked = new ArrayList<>(
                Stream.generate(Share::builder).limit(instance.agentCount()).toList());
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            lock(agent, instance.plan().locked(agent));
            fixed.set(agent, instance.plan().isFixed(agent));
        }
    }

    void addOptions() {
        Planning planning = reading.options().planning();
        List<String> staying = new ArrayList<>();
        for (Map.Entry<String, String> lock : planning.locks().entrySet()) {
            if (lock.getValue().isEmpty()) {
                staying.add(lock.getKey());
            } else {
                lock(agent(InputOptions.LOCK, lock.getValue()), Share.ofEdges(Ints.toArray(street(lock.getKey()))));
            }
        }
        keepWithHolders(staying);
        for (String name : planning.lockedAgents()) {
            int agent = agent(InputOptions.LOCK_AGENT, name);
            if (previous.share(agent).isEmpty()) {
                throw reading.error(
                        InputOptions.LOCK_AGENT,
                        " names " + Wording.quoted(name) + ", who has no previous share to keep; give ",
                        InputOptions.PREVIOUS,
                        " with a plan that she is in");
            }
            lock(agent, previous.share(agent));
            fixed.set(agent);
        }
    }

    private void keepWithHolders(List<String> names) {
        BitSet wanted = new BitSet();
        names.forEach(name -> street(name).forEach(wanted::set));
        BitSet held = new BitSet();
        for (Allocation.Entry entry : names.isEmpty() ? List.<Allocation.Entry>of() : previous.entries()) {
            Share.Builder own = Share.builder();
            for (Segment part : Shares.stretches(entry.share())) {
                if (wanted.get(part.edge())) {
                    own.add(part);
                    held.set(part.edge());
                }
            }
            lock(entry.agent(), own.build());
        }
        for (String name : names) {
            if (street(name).stream().noneMatch(held::get)) {
                throw reading.error(
                        "none of the agents held " + Wording.quoted(name) + " before; give ",
                        InputOptions.PREVIOUS,
                        ", or say who gets it, as in ",
                        InputOptions.LOCK.as(name, name(0)));
            }
        }
    }

    /** Returns the edges of the street with this name, or else the edge with this id. */
    private List<Integer> street(String name) {
        if (streets.isEmpty()) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                streets.put(Wording.key(edges.name(edge).orElse("")), edge);
            }
        }
        String key = Wording.key(name);
        if (!key.isEmpty() && streets.containsKey(key)) {
            return streets.get(key);
        }
        return List.of(graph.findEdge(name).orElseThrow(() -> unknownStreet(name)));
    }

    private InputException unknownStreet(String name) {
        String key = Wording.key(name);
        List<String> alike = streets.keySet().stream()
                .filter(other -> !key.isEmpty() && other.regionMatches(0, key, 0, Math.min(key.length(), 4)))
                .map(other -> edges.name(streets.get(other).get(0)).orElse(""))
                .sorted()
                .toList();
        return reading.error(
                InputOptions.LOCK,
                " names " + Wording.quoted(name)
                        + ", which is no street and no edge's id; "
                        + (alike.isEmpty() ? "spell it as the work list does" : "there are " + Wording.listed(alike)));
    }

    private String name(int agent) {
        return instance.agents().get(agent).name();
    }

    private int agent(Option<?> option, String name) {
        return instance.findAgent(name)
                .orElseThrow(() -> reading.error(
                        option,
                        " names the agent " + Wording.quoted(name)
                                + ", who is not there; choose from "
                                + Wording.listed(instance.agents().stream()
                                        .map(Agent::name)
                                        .toList())));
    }

    /** Adds the locks in a plan's file, but none to a share that is fixed already. One that may not be fixed is only locked. */
    void addFrom(NamedPlan plan, IntPredicate mayBeFixed) {
        AgentNames names = plan.namesOf(instance);
        BitSet settled = (BitSet) fixed.clone();
        BitSet wholeShares = new BitSet();
        BitSet handedOver = new BitSet();
        BitSet unmarked = new BitSet();
        for (Holding holding : plan.holdings()) {
            OptionalInt agent = plan.find(holding.holder().agent(), instance, names);
            if (agent.isEmpty() && holding.isLocked()) {
                reading.note("the locks of " + Wording.quoted(holding.holder().agent())
                        + ", who is no longer an agent, are dropped");
            } else if (agent.orElse(-1) >= 0) {
                boolean marked = holding.holder().lock() == Lock.SHARE;
                (!marked ? unmarked : holding.holder().isAsPlanned() ? wholeShares : handedOver).set(agent.getAsInt());
            }
        }
        // A row that was handed over in a spreadsheet may still carry its old holder's mark.
        handedOver.andNot(unmarked);
        wholeShares.or(handedOver);
        for (Holding holding : plan.holdings()) {
            int agent = plan.find(holding.holder().agent(), instance, names).orElse(-1);
            if (agent >= 0 && !settled.get(agent)) {
                lock(agent, wholeShares.get(agent) ? holding.share() : holding.locked());
                fixed.set(agent, fixed.get(agent) || (wholeShares.get(agent) && mayBeFixed.test(agent)));
            }
        }
    }

    /** Under routes, an edge that is not served has no owner, and so no lock. */
    private void lock(int agent, Share share) {
        for (Segment part : Shares.stretches(unclaimed.claim(share))) {
            if (instance.roads().map(roads -> roads.isServed(part.edge())).orElse(true)) {
                locked.get(agent).add(part);
            }
        }
    }

    /** Takes these stretches out of the locks. A share that loses one is no longer fixed. */
    void release(Share released) {
        int count = 0;
        for (int agent = 0; agent < locked.size() && !released.isEmpty(); agent++) {
            Shares rest = new Shares();
            rest.claim(released);
            locked.set(
                    agent, Share.builder().addAll(rest.claim(locked.get(agent).build())));
            fixed.set(agent, fixed.get(agent) && rest.contested().isEmpty());
            count += (int) Shares.edgeCount(rest.contested());
        }
        if (count > 0) {
            reading.note(
                    "the plan unlocks " + Wording.counted(count, "edge") + ", whose locks are therefore not checked");
        }
    }

    /** Returns the instance with the locks in its plan. */
    Instance applied() {
        List<Share> shares = locked.stream().map(Share.Builder::build).toList();
        Plan plan = instance.plan();
        if (plan.wholeEdges() || instance.roads().isPresent()) {
            shares = madeWhole(shares);
        }
        for (int agent = 0; agent < shares.size(); agent++) {
            if (!shares.get(agent).isEmpty()) {
                plan = fixed.get(agent)
                        ? plan.withFixedShare(agent, shares.get(agent))
                        : plan.withLock(agent, shares.get(agent));
            }
        }
        return instance.with(plan);
    }

    /**
     * Gives each edge that is locked in part to whoever has most of it locked. A fixed share should stay about as large as
     * it was, so it takes only an edge that it has half of, unless it would be left with nothing.
     */
    private List<Share> madeWhole(List<Share> shares) {
        Map<Integer, Map<Integer, Double>> partsByEdge = new TreeMap<>();
        List<Share.Builder> whole = new ArrayList<>();
        BitSet provided = new BitSet();
        for (int agent = 0; agent < shares.size(); agent++) {
            whole.add(Share.builder().addAll(Share.ofEdges(shares.get(agent).edges())));
            provided.set(agent, shares.get(agent).edgeCount() > 0);
            for (Segment part : shares.get(agent).segments()) {
                partsByEdge
                        .computeIfAbsent(part.edge(), edge -> new TreeMap<>())
                        .merge(agent, part.to().subtract(part.from()).doubleValue(), Double::sum);
            }
        }
        partsByEdge.forEach((edge, parts) -> {
            parts.replaceAll((agent, part) ->
                    !fixed.get(agent) ? part : !provided.get(agent) ? part + 1 : part < 0.5 ? 0 : part);
            Map.Entry<Integer, Double> most = Collections.max(parts.entrySet(), Map.Entry.comparingByValue());
            String place = "edges stay whole, so edge " + Wording.quoted(graph.edgeId(edge))
                    + edges.name(edge)
                            .map(name -> " (" + Wording.quoted(name) + ")")
                            .orElse("");
            if (most.getValue() > 0) {
                int winner = most.getKey();
                whole.get(winner).addEdge(edge);
                provided.set(winner);
                parts.remove(winner);
                place += " is locked whole to " + Wording.quoted(name(winner)) + (parts.isEmpty() ? "" : ", and");
            }
            reading.note(place
                    + (parts.isEmpty()
                            ? ""
                            : " is not locked to "
                                    + Wording.listed(parts.keySet().stream()
                                            .map(this::name)
                                            .toList()) + ", who had a smaller part of it"));
        });
        return whole.stream().map(Share.Builder::build).toList();
    }
}
