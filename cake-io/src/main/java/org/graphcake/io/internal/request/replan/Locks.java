package org.graphcake.io.internal.request.replan;

import static org.graphcake.io.InputOptions.LOCK;
import static org.graphcake.io.InputOptions.LOCK_AGENT;
import static org.graphcake.io.InputOptions.PREVIOUS;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Collections2;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.plan.AgentNames;
import org.graphcake.io.internal.format.plan.Holder;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.NamedPlan;
import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.roster.Roster;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Collects what must not move. Where two locks ask for one stretch, the first has it, so options come before files. */
final class Locks {
    private final Instance instance;
    private final FlatNetwork network;
    private final Reading reading;
    private final List<String> names;
    private final Allocation previous;
    private final Shares claims = new Shares();
    private final Share[] locked;
    private final BitSet fixed = new BitSet();

    /** The edges of each street, by the key of its name; filled when a street is first asked for. */
    private final ListMultimap<String, Integer> streets = ArrayListMultimap.create();

    Locks(Instance instance, FlatNetwork network, Reading reading) {
        this.instance = instance;
        this.network = network;
        this.reading = reading;
        names = AgentNames.of(instance);
        previous = instance.plan().previous().orElse(Allocation.of());
        locked = new Share[instance.agentCount()];
        for (int agent = 0; agent < locked.length; agent++) {
            locked[agent] = claims.claim(instance.plan().locked(agent));
            fixed.set(agent, instance.plan().isFixed(agent));
        }
    }

    void addOptions() {
        List<String> staying = new ArrayList<>();
        reading.options().values().byKey(LOCK).forEach((street, agent) -> {
            if (agent.isEmpty()) {
                staying.add(street);
            } else {
                lock(Roster.indexOf(agent, names, LOCK, reading), Share.ofEdges(Ints.toArray(street(street))));
            }
        });
        if (!staying.isEmpty()) {
            keepWithHolders(staying);
        }
        for (String name : reading.options().all(LOCK_AGENT)) {
            int agent = Roster.indexOf(name, names, LOCK_AGENT, reading);
            if (previous.share(agent).isEmpty()) {
                String problem = " names " + Wording.quoted(name) + ", who has no previous share to keep; give ";
                throw reading.error(LOCK_AGENT, problem, PREVIOUS, " with a plan that she is in");
            }
            lock(agent, previous.share(agent));
            fixed.set(agent);
        }
    }

    private void keepWithHolders(List<String> streetNames) {
        BitSet wanted = new BitSet();
        streetNames.forEach(name -> street(name).forEach(wanted::set));
        BitSet held = new BitSet();
        for (Allocation.Entry entry : previous.entries()) {
            Share own = Shares.on(entry.share(), wanted::get);
            Shares.stretches(own).forEach(part -> held.set(part.edge()));
            lock(entry.agent(), own);
        }
        for (String name : streetNames) {
            if (street(name).stream().noneMatch(held::get)) {
                String problem = "none of the agents held " + Wording.quoted(name) + " before; give ";
                throw reading.error(problem, PREVIOUS, ", or say who gets it, as in ", LOCK.as(name, names.get(0)));
            }
        }
    }

    /** Returns the edges of the street with this name, or else the edge with this id. */
    private List<Integer> street(String name) {
        EdgeDetails edges = network.edges();
        if (streets.isEmpty()) {
            IntStream.range(0, edges.graph().edgeCount())
                    .forEach(edge -> streets.put(Wording.key(edges.name(edge).orElse("")), edge));
        }
        String key = Wording.key(name);
        if (!key.isEmpty() && streets.containsKey(key)) {
            return streets.get(key);
        }
        return List.of(edges.graph().findEdge(name).orElseThrow(() -> {
            List<String> alike = streets.keySet().stream()
                    .filter(other -> !key.isEmpty() && other.regionMatches(0, key, 0, Math.min(key.length(), 4)))
                    .map(other -> edges.name(streets.get(other).get(0)).orElse(""))
                    .sorted()
                    .toList();
            String remedy = alike.isEmpty() ? "spell it as the work list does" : "there are " + Wording.listed(alike);
            return reading.error(
                    LOCK, " names " + Wording.quoted(name) + ", which is no street and no edge's id; " + remedy);
        }));
    }

    /** Adds the locks in a plan's file, but none to a share that is fixed already. One that may not be fixed is only locked. */
    void addFrom(NamedPlan plan, IntPredicate mayBeFixed) {
        if (plan.holdings().isEmpty()) {
            return;
        }
        AgentNames agents = new AgentNames(instance, plan.origin());
        ListMultimap<Integer, Holding> byAgent = Multimaps.index(
                plan.holdings(), holding -> agents.find(holding.holder().agent()));
        byAgent.get(AgentNames.UNKNOWN).stream()
                .filter(Holding::isLocked)
                .map(plan::name)
                .distinct()
                .forEach(name -> reading.note(
                        "the locks of " + Wording.quoted(name) + ", who is no longer an agent, are dropped"));
        byAgent.asMap().forEach((agent, holdings) -> {
            if (agent >= 0 && !fixed.get(agent)) {
                // A row that was handed over in a spreadsheet may still carry its old holder's mark.
                List<Holder> marked = holdings.stream()
                        .map(Holding::holder)
                        .filter(holder -> holder.lock() == Lock.SHARE)
                        .toList();
                boolean whole =
                        marked.size() == holdings.size() || marked.stream().anyMatch(Holder::isAsPlanned);
                holdings.forEach(holding -> lock(agent, whole ? holding.share() : holding.locked()));
                fixed.set(agent, whole && mayBeFixed.test(agent));
            }
        });
    }

    /** Under routes, an edge that is not served has no owner, and so no lock. */
    private void lock(int agent, Share share) {
        IntPredicate served =
                edge -> instance.roads().map(roads -> roads.isServed(edge)).orElse(true);
        locked[agent] = Shares.union(locked[agent], Shares.on(claims.claim(share), served));
    }

    /** Takes these stretches out of the locks. A share that loses one is no longer fixed. */
    void release(Share released) {
        long count = 0;
        for (int agent = 0; agent < locked.length; agent++) {
            Share rest = Shares.minus(locked[agent], released);
            count += Shares.edgeCount(Shares.minus(locked[agent], rest));
            fixed.set(agent, fixed.get(agent) && rest.equals(locked[agent]));
            locked[agent] = rest;
        }
        if (count > 0) {
            reading.note(
                    "the plan unlocks " + Wording.counted(count, "edge") + ", whose locks are therefore not checked");
        }
    }

    /** Returns the instance with the locks in its plan. */
    Instance applied() {
        Plan plan = instance.plan();
        if (plan.wholeEdges() || instance.roads().isPresent()) {
            makeWhole();
        }
        for (int agent = 0; agent < locked.length; agent++) {
            if (!locked[agent].isEmpty()) {
                plan = fixed.get(agent)
                        ? plan.withFixedShare(agent, locked[agent])
                        : plan.withLock(agent, locked[agent]);
            }
        }
        return instance.with(plan);
    }

    /**
     * Gives each edge that is locked in part to whoever has most of it locked. A fixed share should stay about as large as
     * it was, so it takes only an edge that it has half of, unless it would be left with nothing.
     */
    private void makeWhole() {
        Map<Integer, Map<Integer, Double>> partsByEdge = new TreeMap<>();
        for (int agent = 0; agent < locked.length; agent++) {
            for (Segment part : locked[agent].segments()) {
                double size = part.to().subtract(part.from()).doubleValue();
                partsByEdge
                        .computeIfAbsent(part.edge(), edge -> new TreeMap<>())
                        .merge(agent, size, Double::sum);
            }
            locked[agent] = Share.ofEdges(locked[agent].edges());
        }
        partsByEdge.forEach((edge, parts) -> {
            parts.replaceAll((agent, part) ->
                    !fixed.get(agent) ? part : locked[agent].isEmpty() ? part + 1 : part < 0.5 ? 0 : part);
            int winner = Collections.max(parts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            List<String> outcome = new ArrayList<>();
            if (parts.getOrDefault(winner, 0.0) > 0) {
                locked[winner] = Shares.union(locked[winner], Share.ofEdges(edge));
                parts.remove(winner);
                outcome.add(" is locked whole to " + Wording.quoted(names.get(winner)));
            }
            if (!parts.isEmpty()) {
                outcome.add(" is not locked to " + Wording.listed(Collections2.transform(parts.keySet(), names::get))
                        + ", who had a smaller part of it");
            }
            reading.note("edges stay whole, so " + network.describe(edge) + String.join(", and", outcome));
        });
    }
}
