package org.graphcake.io.internal.format.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphcake.io.Claim;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Provenance;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/** A plan laid on today's graph, with its agents still known only by the names in its file. */
public final class NamedPlan {
    /** Where the names come from, which says how literally to take them. */
    public enum Origin {
        /** JSON, whose names are exact and whose shares each stand once. */
        EXACT,
        /** A work list, in which names are guarded from spreadsheets. */
        WORK_LIST,
        /** Any other rows or features. */
        ROWS
    }

    private final InputFile file;
    private final List<Holding> holdings;
    private final Origin origin;
    private final Claim claim;
    private final @Nullable Provenance provenance;
    private final boolean mayBeAlike;
    private final StoredRoutes routes;

    public NamedPlan(InputFile file, List<Holding> holdings, Origin origin) {
        this(file, holdings, origin, Claim.NONE, null, true, new StoredRoutes());
    }

    NamedPlan(
            InputFile file,
            List<Holding> holdings,
            Origin origin,
            Claim claim,
            @Nullable Provenance provenance,
            boolean mayBeAlike,
            StoredRoutes routes) {
        this.routes = routes;
        this.mayBeAlike = mayBeAlike;
        this.file = file;
        this.holdings = holdings;
        this.origin = origin;
        this.claim = claim;
        this.provenance = provenance;
    }

    public InputFile file() {
        return file;
    }

    public List<Holding> holdings() {
        return holdings;
    }

    /** Returns false for an allocation whose agents have names and may each have had a valuation of her own. */
    public boolean mayBeAlike() {
        return mayBeAlike;
    }

    /** Returns the plan's agents: in the file's order if it has one, and else with 2 before 10. */
    public List<String> agents() {
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> written = new HashSet<>();
        for (Holding holding : holdings) {
            if (holding.holder().planned() != null) {
                written.add(plain(holding.holder().planned()));
            }
        }
        for (Holding holding : holdings) {
            String name = plain(holding.holder().agent());
            if (origin == Origin.EXACT
                    || holding.holder().isAgentsOwn()
                    || (written.contains(name) && !AgentNames.meansNobody(name))) {
                names.put(name, name);
            }
        }
        Set<String> known = names.keySet().stream().map(AgentNames::loose).collect(Collectors.toSet());
        for (Holding holding : origin == Origin.EXACT ? List.<Holding>of() : holdings) {
            String name = AgentNames.tidy(plain(holding.holder().agent()));
            if (!AgentNames.meansNobody(name)
                    && !holding.share().isEmpty()
                    && !known.contains(AgentNames.loose(name))) {
                names.putIfAbsent(AgentNames.loose(name), name);
            }
        }
        List<String> agents = new ArrayList<>(names.values());
        if (origin != Origin.EXACT && (written.isEmpty() || agents.stream().allMatch(name -> name.matches("[0-9]+")))) {
            agents.sort(Comparator.comparing(AgentNames::sortKey));
        }
        return agents;
    }

    /** Returns the name that a cell stands for. */
    public String plain(String cell) {
        return origin == Origin.WORK_LIST ? AgentNames.unguarded(cell) : cell;
    }

    public AgentNames namesOf(Instance instance) {
        return new AgentNames(instance, origin == Origin.WORK_LIST);
    }

    /** Returns the agent whom a cell names, {@link Stretch#UNOWNED} if it names nobody, or else nothing. */
    public OptionalInt find(String cell, Instance instance, AgentNames names) {
        return origin == Origin.EXACT ? instance.findAgent(cell) : names.find(cell);
    }

    /** Returns the plan as it stands, for the verifier. Every agent that it names must be the instance's. */
    public StoredPlan forInstance(Instance instance) {
        AgentNames names = namesOf(instance);
        List<Allocation.Entry> entries = new ArrayList<>();
        for (Holding holding : holdings) {
            OptionalInt agent = find(holding.holder().agent(), instance, names);
            if (agent.isEmpty() && origin != Origin.EXACT && holding.share().isEmpty()) {
                agent = OptionalInt.of(Stretch.UNOWNED);
            }
            if (agent.isEmpty()) {
                throw file.error(
                        holding.place(),
                        "there is no agent " + Wording.quoted(holding.holder().agent()) + " (the agents are "
                                + Wording.listed(instance.agents().stream()
                                        .map(Agent::name)
                                        .toList()) + "); correct the name, or " + PieceKey.SAME_INPUT);
            }
            entries.add(new Allocation.Entry(agent.getAsInt(), holding.share()));
        }
        StoredPlan plan = origin == Origin.EXACT
                ? new StoredPlan(new Allocation(entries), claim, null, 0, provenance)
                : edited(instance, entries, names);
        if (instance.roads().isEmpty()) {
            return plan;
        }
        Function<String, OptionalInt> agents = name -> find(name, instance, names);
        Allocation before = plan.before();
        // The route of a share that has changed since would only give a violation for each street that moved.
        IntPredicate unchanged = agent -> plan.moved() == 0
                || (before != null
                        && before.share(agent).equals(plan.allocation().share(agent)));
        return new StoredPlan(
                routes.addTo(plan.allocation(), instance.graph(), agents, unchanged),
                claim,
                before == null ? null : routes.addTo(before, instance.graph(), agents, agent -> true),
                plan.moved(),
                plan.provenance());
    }

    /** Returns whether the file holds routes, which count only for an instance with roads. */
    public boolean hasRoutes() {
        return !routes.isEmpty();
    }

    private StoredPlan edited(Instance instance, List<Allocation.Entry> entries, AgentNames names) {
        Share.Builder[] now =
                Stream.generate(Share::builder).limit(instance.agentCount()).toArray(Share.Builder[]::new);
        Share.Builder[] before =
                Stream.generate(Share::builder).limit(now.length).toArray(Share.Builder[]::new);
        boolean beforeIsKnown = true;
        int moved = 0;
        for (int at = 0; at < entries.size(); at++) {
            Holding holding = holdings.get(at);
            int agent = entries.get(at).agent();
            String cell = holding.holder().planned();
            OptionalInt planned = cell == null ? OptionalInt.empty() : names.find(cell);
            beforeIsKnown &= planned.isPresent();
            moved += planned.orElse(agent) == agent ? 0 : holding.rows();
            if (agent >= 0) {
                now[agent].addAll(holding.share());
            }
            if (planned.orElse(Stretch.UNOWNED) >= 0) {
                before[planned.getAsInt()].addAll(holding.share());
            }
        }
        return new StoredPlan(
                allocation(now), claim, beforeIsKnown && moved > 0 ? allocation(before) : null, moved, null);
    }

    private static Allocation allocation(Share.Builder[] shares) {
        return Allocation.of(Arrays.stream(shares).map(Share.Builder::build).toList());
    }
}
