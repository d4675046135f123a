package org.graphcake.io.internal.request.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Planning;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.StoredPlanning;
import org.graphcake.io.internal.format.draft.StoredPlanning.NamedShare;
import org.graphcake.io.internal.format.draft.StoredPlanning.Part;
import org.graphcake.io.internal.format.plan.AgentNames;
import org.graphcake.io.internal.format.plan.Holder;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.Holding;
import org.graphcake.io.internal.format.plan.NamedPlan;
import org.graphcake.io.internal.format.plan.NamedPlan.Origin;
import org.graphcake.io.internal.format.plan.PlanReader;
import org.graphcake.io.internal.format.plan.PlanTarget;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.replan.Enclaves.Enclave;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Roads;
import org.graphcake.model.Share;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** Ties an instance to the plan before it: who held what, in which colour, and what is locked. */
public final class Replanning {
    private final PlanTarget target;
    private final Reading reading;
    private final Planning planning;
    private final @Nullable NamedPlan previous;

    /** The locks that an instance file holds beside its previous plan. */
    private final NamedPlan storedLocks;

    private final Map<String, String> colours = new HashMap<>();

    /** Reads the previous plan, which replaces any that the instance stored, with its locks. */
    public Replanning(StoredPlanning stored, PlanTarget target, Reading reading) {
        this.target = target;
        this.reading = reading;
        this.planning = reading.options().planning();
        if (planning.previous().isPresent()) {
            previous = PlanReader.read(planning.previous().get().path(), target, false);
        } else {
            previous = stored.previous() == null ? null : restored(stored.previous(), false);
        }
        storedLocks = restored(planning.previous().isPresent() ? List.of() : stored.locks(), true);
    }

    /** The options may have removed an edge since the instance was stored. */
    private NamedPlan restored(List<NamedShare> shares, boolean locks) {
        List<Holding> holdings = new ArrayList<>();
        for (NamedShare named : shares) {
            Share.Builder builder = Share.builder();
            for (Part part : named.parts()) {
                target.graph().findEdge(part.edge()).ifPresent(edge -> builder.add(edge, part.from(), part.to()));
            }
            Share share = builder.build();
            Holder holder =
                    new Holder(named.agent(), null, locks && named.fixed() ? Lock.SHARE : Lock.NONE, named.colour());
            holdings.add(new Holding(holder, share, locks ? share : Share.EMPTY, "", 1));
        }
        return new NamedPlan(reading.file(), holdings, Origin.EXACT);
    }

    /** Returns the agents of the previous plan, if there is one. */
    public List<String> agents() {
        return previous == null ? List.of() : previous.agents();
    }

    /** Returns the agents who hold a lock, and so should not be the ones to leave. */
    public List<String> lockHolders() {
        List<String> holders = new ArrayList<>(planning.lockedAgents());
        holders.addAll(planning.locks().values());
        for (NamedPlan plan : sourcesOfLocks()) {
            for (Holding holding : plan.holdings()) {
                if (holding.isLocked()) {
                    holders.add(plan.plain(holding.holder().agent()));
                }
            }
        }
        return holders;
    }

    private List<NamedPlan> sourcesOfLocks() {
        return planning.unlocks()
                ? List.of()
                : previous == null ? List.of(storedLocks) : List.of(previous, storedLocks);
    }

    /** Returns the instance with the previous plan and the locks in its plan, ready to be divided. */
    public Instance applyTo(Instance instance) {
        Instance locked = collect(instance).applied();
        if (!locked.plan().options().contains(PlanOption.LOCKS)) {
            return locked;
        }
        Enclaves enclaves = new Enclaves(locked);
        if (enclaves.shortage() > 0) {
            throw nothingLeft(locked, enclaves.shortage());
        }
        return grown(locked, enclaves.find(true));
    }

    private Locks collect(Instance instance) {
        Instance following = previous == null ? instance : instance.with(withPrevious(instance, previous));
        Locks locks = new Locks(following, target.network().edges(), reading);
        locks.addOptions();
        for (NamedPlan source : sourcesOfLocks()) {
            locks.addFrom(source, agent -> true);
        }
        if (previous != null
                && !planning.unlocks()
                && previous.holdings().stream().anyMatch(Holding::isLocked)) {
            reading.note("the previous plan's locks are kept; ", InputOptions.UNLOCK, " drops them");
        }
        return locks;
    }

    private InputException nothingLeft(Instance instance, long shortage) {
        List<String> unlocked = IntStream.range(0, instance.agentCount())
                .filter(agent -> instance.plan().locked(agent).isEmpty())
                .mapToObj(agent -> instance.agents().get(agent).name())
                .toList();
        String left =
                shortage == unlocked.size() ? "nothing" : "only " + Wording.counted(unlocked.size() - shortage, "edge");
        return reading.error("the locks leave " + left + " for " + Wording.listed(unlocked)
                + "; lock less, or ask for fewer agents");
    }

    private Instance grown(Instance instance, List<Enclave> enclaves) {
        Map<Integer, Share> gains = new TreeMap<>();
        enclaves.forEach(enclave -> gains.merge(enclave.taker(), enclave.share(), Shares::union));
        Plan plan = instance.plan();
        for (Map.Entry<Integer, Share> gain : gains.entrySet()) {
            int agent = gain.getKey();
            plan = plan.withFixedShare(agent, Shares.union(plan.locked(agent), gain.getValue()));
            reading.note("the locked share of "
                    + Wording.quoted(instance.agents().get(agent).name()) + " gains "
                    + Wording.counted(Shares.stretches(gain.getValue()).size(), "edge")
                    + " that no other agent can reach");
        }
        return instance.with(plan);
    }

    /**
     * Returns the instance that a plan is verified against. It has the locks of the options and the earlier files, less those
     * that the plan unlocks, and the plan's own. A share in pieces is not fixed by its own file, which would excuse the pieces.
     */
    public Instance applyTo(Instance instance, NamedPlan audited, Allocation allocation) {
        Locks locks = collect(instance);
        AgentNames names = audited.namesOf(instance);
        Share.Builder unlocked = Share.builder();
        for (Holding holding : audited.holdings()) {
            keepColour(holding, audited, instance, names);
            if (holding.holder().lock() == Lock.RELEASED) {
                unlocked.addAll(holding.share());
            }
        }
        locks.release(unlocked.build());
        Instance given = withGainsOf(allocation, locks.applied());
        if (planning.unlocks() || audited.holdings().stream().noneMatch(Holding::isLocked)) {
            return given;
        }
        Report report = Verifier.verify(given, allocation);
        Optional<Roads> roads = given.roads();
        Locks all = new Locks(given, target.network().edges(), reading);
        // A plan that still lacks some routes is not valid, but keeps its locks.
        all.addFrom(
                audited,
                agent -> report.isValid()
                        || (roads.isPresent() && (roads.get().scattered() || report.pieces(agent) <= 1)));
        return all.applied();
    }

    /** A fixed share may have gained an enclave, but need not have. Under a cap, agents may have been added afterwards. */
    private Instance withGainsOf(Allocation allocation, Instance instance) {
        Plan plan = instance.plan();
        List<Integer> fixed = IntStream.range(0, instance.agentCount())
                .filter(plan::isFixed)
                .boxed()
                .toList();
        List<Enclave> gained = new ArrayList<>();
        for (Enclave enclave : fixed.isEmpty()
                ? List.<Enclave>of()
                : new Enclaves(instance).find(plan.cap().isEmpty())) {
            for (int agent : fixed) {
                Shares rest = new Shares();
                rest.claim(allocation.share(agent));
                if (rest.claim(enclave.share()).isEmpty()) {
                    gained.add(new Enclave(enclave.share(), agent));
                    break;
                }
            }
        }
        return grown(instance, gained);
    }

    private Plan withPrevious(Instance instance, NamedPlan plan) {
        AgentNames names = plan.namesOf(instance);
        Shares unclaimed = new Shares();
        List<Share> shares = new ArrayList<>(Collections.nCopies(instance.agentCount(), Share.EMPTY));
        Map<String, Share> departed = new LinkedHashMap<>();
        for (Holding holding : plan.holdings()) {
            OptionalInt agent = plan.find(holding.holder().agent(), instance, names);
            Share share = agent.orElse(0) < 0 ? Share.EMPTY : unclaimed.claim(holding.share());
            if (agent.orElse(-1) >= 0) {
                shares.set(agent.getAsInt(), Shares.union(shares.get(agent.getAsInt()), share));
            } else if (!share.isEmpty()) {
                departed.merge(plan.plain(holding.holder().agent()), share, Shares::union);
            }
            keepColour(holding, plan, instance, names);
        }
        if (shares.stream().allMatch(Share::isEmpty) && planning.removedAgents().isEmpty()) {
            throw plan.file()
                    .error("none of the agents ("
                            + Wording.listed(
                                    instance.agents().stream().map(Agent::name).toList()) + ") is among the plan's ("
                            + Wording.listed(plan.agents())
                            + "); use the plan's names, or leave the agents to the plan");
        }
        if (!unclaimed.contested().isEmpty()) {
            reading.note(
                    "the previous plan gives away " + Wording.counted(Shares.edgeCount(unclaimed.contested()), "edge")
                            + " twice; the first holder counts");
        }
        return instance.plan().withPrevious(Allocation.of(shares), departed);
    }

    /** A row that was handed over in a spreadsheet still has the colour of the agent who was planned for it. */
    private void keepColour(Holding holding, NamedPlan plan, Instance instance, AgentNames names) {
        Holder holder = holding.holder();
        if (holder.colour().isEmpty() || !holder.colour().matches("#\\p{XDigit}{6}")) {
            return;
        }
        int agent = plan.find(holder.agent(), instance, names).orElse(-1);
        String name = agent >= 0 ? instance.agents().get(agent).name() : plan.plain(holder.agent());
        if (holder.isAsPlanned()) {
            colours.put(name, holder.colour().toLowerCase(Locale.ROOT));
        }
    }

    /** Returns the colours that the plans gave, by the agents' names. */
    public Map<String, String> colours() {
        return Map.copyOf(colours);
    }
}
