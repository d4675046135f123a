package org.graphcake.io.internal.format.plan;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphcake.io.Claim;
import org.graphcake.io.SavedAllocation;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Provenance;
import org.graphcake.model.Share;

/**
 * A plan laid on today's graph, with its agents still known only by the names in its file.
 *
 * @param mayBeAlike false for an allocation whose agents have names, and may each have had a valuation of her own
 */
public record NamedPlan(
        InputFile file,
        List<Holding> holdings,
        Origin origin,
        Claim claim,
        Optional<Provenance> provenance,
        boolean mayBeAlike,
        StoredRoutes routes) {
    /** Where the names come from, which says how literally to take them. */
    public enum Origin {
        /** JSON, whose names are exact and whose shares each stand once. */
        EXACT,
        /** A work list, in which names are guarded from spreadsheets. */
        WORK_LIST,
        /** Any other rows or features. */
        ROWS
    }

    /**
     * The stretches of a plan that have one {@link Holder}.
     *
     * @param locked those of them that are locked
     * @param place where the first stands in its file
     * @param rows how many rows they came from
     */
    public record Holding(Holder holder, Share share, Share locked, String place, int rows) {
        public boolean isLocked() {
            return !locked.isEmpty() || holder.lock() == Holder.Lock.SHARE;
        }
    }

    public NamedPlan(InputFile file, List<Holding> holdings, Origin origin, StoredRoutes routes) {
        this(file, holdings, origin, Claim.NONE, Optional.empty(), true, routes);
    }

    /** Returns the plan's agents: in the file's order if it has one, and else with 2 before 10. */
    public List<String> agents() {
        if (origin == Origin.EXACT) {
            return holdings.stream().map(this::name).distinct().toList();
        }
        Set<String> written = holdings.stream()
                .flatMap(holding -> Stream.ofNullable(holding.holder.planned()))
                .map(this::plain)
                .collect(Collectors.toSet());
        Set<String> agents = new LinkedHashSet<>();
        for (Holding holding : holdings) {
            String name = name(holding);
            if (holding.holder.isAgentsOwn() || (written.contains(name) && !AgentNames.meansNobody(name))) {
                agents.add(name);
            }
        }
        // A name that was typed in is new only if it is unlike all that were written.
        Set<String> known = new HashSet<>(Collections2.transform(agents, AgentNames::loose));
        for (Holding holding : holdings) {
            String name = AgentNames.tidy(name(holding));
            if (!AgentNames.meansNobody(name) && !holding.share.isEmpty() && known.add(AgentNames.loose(name))) {
                agents.add(name);
            }
        }
        boolean sorted = written.isEmpty() || agents.stream().allMatch(name -> name.matches("[0-9]+"));
        return (sorted ? agents.stream().sorted(Comparator.comparing(AgentNames::sortKey)) : agents.stream()).toList();
    }

    /** Returns the name that a holding's cell stands for. */
    public String name(Holding holding) {
        return plain(holding.holder.agent());
    }

    /** A work list guards a name such as 1.0, so a bare one is a spreadsheet's 1. But beside a 1, its 1.000 is a thousand. */
    private String plain(String cell) {
        if (origin != Origin.WORK_LIST) {
            return cell;
        }
        String tidy = AgentNames.tidy(cell);
        boolean isThousands = cell.matches("[0-9]+[.,]000")
                && holdings.stream().anyMatch(holding -> tidy.equals(holding.holder.planned()));
        return Cells.unguarded(isThousands ? cell : tidy);
    }

    public boolean hasLocks() {
        return holdings.stream().anyMatch(Holding::isLocked);
    }

    /** Returns the plan as it stands, for the verifier. Every agent that it names must be the instance's. */
    public SavedAllocation forInstance(Instance instance) {
        AgentNames names = new AgentNames(instance, origin);
        List<Allocation.Entry> now = new ArrayList<>();
        List<Allocation.Entry> before = new ArrayList<>();
        int moved = 0;
        for (Holding holding : holdings) {
            int agent = names.find(holding.holder.agent());
            if (agent == AgentNames.UNKNOWN && (origin == Origin.EXACT || !holding.share.isEmpty())) {
                throw file.error(
                        holding.place,
                        "there is no agent " + Wording.quoted(holding.holder.agent()) + " (the agents are "
                                + Wording.listed(AgentNames.of(instance)) + "); correct the name, or "
                                + PieceKey.SAME_INPUT);
            }
            String cell = holding.holder.planned();
            int planned = cell == null ? AgentNames.UNKNOWN : names.find(cell);
            now.add(new Allocation.Entry(agent, holding.share));
            before.add(new Allocation.Entry(planned, holding.share));
            moved += planned == AgentNames.UNKNOWN || planned == Math.max(agent, AgentNames.NOBODY) ? 0 : holding.rows;
        }
        Allocation current = origin == Origin.EXACT ? new Allocation(now) : merged(now, instance);
        if (moved == 0 || before.stream().anyMatch(entry -> entry.agent() == AgentNames.UNKNOWN)) {
            return new SavedAllocation(
                    moved == 0 ? routes.addTo(current, current, instance, names) : current, claim, Optional.empty());
        }
        Allocation written = merged(before, instance);
        return new SavedAllocation(
                routes.addTo(current, written, instance, names),
                claim,
                Optional.of(new SavedAllocation.Edit(routes.addTo(written, written, instance, names), moved)));
    }

    private static Allocation merged(List<Allocation.Entry> entries, Instance instance) {
        List<Share> shares = new ArrayList<>(Collections.nCopies(instance.agentCount(), Share.EMPTY));
        entries.stream()
                .filter(entry -> entry.agent() >= 0)
                .forEach(entry -> shares.set(entry.agent(), Shares.union(shares.get(entry.agent()), entry.share())));
        return Allocation.of(shares);
    }
}
