package org.graphcake.io.internal.request.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Planning;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.plan.AgentNames;
import org.graphcake.io.internal.format.plan.Holder;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.NamedPlan;
import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.io.internal.format.plan.PlanFile;
import org.graphcake.io.internal.format.plan.PlanTarget;
import org.graphcake.io.internal.format.plan.StoredRoutes;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stored.Stored.NamedShare;
import org.graphcake.io.internal.format.stored.Stored.Part;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.replan.Enclaves.Enclave;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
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

    /** The plan whose locks hold: the previous one, or else those that an instance file has. It may be empty. */
    private final NamedPlan locking;

    private final Map<String, String> colours = new HashMap<>();

    /** Reads the previous plan, which replaces any that the instance stored, with its locks. */
    public Replanning(Stored stored, PlanTarget target, Reading reading) {
        this.target = target;
        this.reading = reading;
        this.planning = reading.options().planning();
        Optional<NamedPlan> given = planning.previous()
                .map(file -> PlanFile.read(file.path(), target.options(), false).layOn(target));
        previous = given.or(() -> Optional.ofNullable(stored.previous).map(shares -> restored(shares, false)))
                .orElse(null);
        locking = planning.unlocks() ? restored(List.of(), true) : given.orElseGet(() -> restored(stored.locks, true));
    }

    /** The options may have removed an edge since the instance was stored. */
    private NamedPlan restored(List<NamedShare> shares, boolean locks) {
        List<Holding> holdings = new ArrayList<>();
        for (NamedShare named : shares) {
            Share.Builder share = Share.builder();
            for (Part part : named.parts()) {
                target.graph().findEdge(part.edge()).ifPresent(edge -> share.add(edge, part.from(), part.to()));
            }
            Holder holder =
                    new Holder(named.agent(), null, locks && named.fixed() ? Lock.SHARE : Lock.NONE, named.colour());
            holdings.add(new Holding(holder, share.build(), locks ? share.build() : Share.EMPTY, "", 1));
        }
        return new NamedPlan(reading.file(), holdings, NamedPlan.Origin.EXACT, new StoredRoutes());
    }

    /** Returns the agents of the previous plan, if there is one. */
    public List<String> agents() {
        return previous == null ? List.of() : previous.agents();
    }

    /** Returns the agents who hold a lock, and so should not be the ones to leave. */
    public List<String> lockHolders() {
        List<String> holders = new ArrayList<>(planning.lockedAgents());
        holders.addAll(planning.locks().values());
        locking.holdings().stream().filter(Holding::isLocked).map(locking::name).forEach(holders::add);
        return holders;
    }

    /** Returns the instance with the previous plan and the locks in its plan, ready to be divided. */
    public Instance applyTo(Instance instance) {
        Instance locked = collect(instance).applied();
        if (!locked.plan().options().contains(PlanOption.LOCKS)) {
            return locked;
        }
        Enclaves enclaves = new Enclaves(locked);
        if (enclaves.shortage() > 0) {
            List<String> unlocked = IntStream.range(0, locked.agentCount())
                    .filter(agent -> locked.plan().locked(agent).isEmpty())
                    .mapToObj(AgentNames.of(locked)::get)
                    .toList();
            long left = unlocked.size() - enclaves.shortage();
            throw reading.error("the locks leave " + (left == 0 ? "nothing" : "only " + Wording.counted(left, "edge"))
                    + " for " + Wording.listed(unlocked) + "; lock less, or ask for fewer agents");
        }
        return grown(locked, enclaves.find(true));
    }

    private Locks collect(Instance instance) {
        Instance following = previous == null ? instance : instance.with(withPrevious(instance, previous));
        Locks locks = new Locks(following, target.network(), reading);
        locks.addOptions();
        locks.addFrom(locking, agent -> true);
        if (previous != null && previous.hasLocks() && !planning.unlocks()) {
            reading.note("the previous plan's locks are kept; ", InputOptions.UNLOCK, " drops them");
        }
        return locks;
    }

    private Instance grown(Instance instance, List<Enclave> enclaves) {
        Map<Integer, Share> gains = new TreeMap<>();
        enclaves.forEach(enclave -> gains.merge(enclave.taker(), enclave.share(), Shares::union));
        Plan plan = instance.plan();
        for (Map.Entry<Integer, Share> gain : gains.entrySet()) {
            int agent = gain.getKey();
            plan = plan.withFixedShare(agent, Shares.union(plan.locked(agent), gain.getValue()));
            reading.note("the locked share of "
                    + Wording.quoted(AgentNames.of(instance).get(agent)) + " gains "
                    + Wording.counted(Shares.edgeCount(gain.getValue()), "edge") + " that no other agent can reach");
        }
        return instance.with(plan);
    }

    /**
     * Returns the instance that a plan is verified against. It has the locks of the options and the earlier files, less those
     * that the plan unlocks, and the plan's own. A share in pieces is not fixed by its own file, which would excuse the pieces.
     */
    public Instance applyTo(Instance instance, NamedPlan audited, Allocation allocation) {
        Locks locks = collect(instance);
        keepColours(audited, instance);
        audited.holdings().stream()
                .filter(holding -> holding.holder().lock() == Lock.RELEASED)
                .map(Holding::share)
                .reduce(Shares::union)
                .ifPresent(locks::release);
        Instance given = withGainsOf(allocation, locks.applied());
        if (planning.unlocks() || !audited.hasLocks()) {
            return given;
        }
        Locks all = new Locks(given, target.network(), reading);
        Report report = Verifier.verify(given, allocation);
        // A plan that still lacks some routes is not valid, but keeps its locks.
        all.addFrom(
                audited,
                agent -> report.isValid()
                        || given.roads()
                                .filter(roads -> roads.scattered() || report.pieces(agent) <= 1)
                                .isPresent());
        return all.applied();
    }

    /** A fixed share may have gained an enclave, but need not have. Under a cap, agents may have been added afterwards. */
    private Instance withGainsOf(Allocation allocation, Instance instance) {
        int[] fixed = IntStream.range(0, instance.agentCount())
                .filter(instance.plan()::isFixed)
                .toArray();
        if (fixed.length == 0) {
            return instance;
        }
        List<Enclave> gained = new ArrayList<>();
        for (Enclave enclave : new Enclaves(instance).find(instance.plan().cap().isEmpty())) {
            Arrays.stream(fixed)
                    .filter(agent -> Shares.minus(enclave.share(), allocation.share(agent))
                            .isEmpty())
                    .findFirst()
                    .ifPresent(agent -> gained.add(new Enclave(enclave.share(), agent)));
        }
        return grown(instance, gained);
    }

    private Plan withPrevious(Instance instance, NamedPlan plan) {
        AgentNames names = new AgentNames(instance, plan.origin());
        Shares claims = new Shares();
        List<Share> shares = new ArrayList<>(Collections.nCopies(instance.agentCount(), Share.EMPTY));
        Map<String, Share> departed = new LinkedHashMap<>();
        for (Holding holding : plan.holdings()) {
            int agent = names.find(holding.holder().agent());
            Share share = agent == AgentNames.NOBODY ? Share.EMPTY : claims.claim(holding.share());
            if (agent >= 0) {
                shares.set(agent, Shares.union(shares.get(agent), share));
            } else if (!share.isEmpty()) {
                departed.merge(plan.name(holding), share, Shares::union);
            }
        }
        keepColours(plan, instance);
        if (shares.stream().allMatch(Share::isEmpty) && planning.removedAgents().isEmpty()) {
            String problem = "none of the agents (" + Wording.listed(AgentNames.of(instance))
                    + ") is among the plan's (" + Wording.listed(plan.agents());
            throw plan.file().error(problem + "); use the plan's names, or leave the agents to the plan");
        }
        long twice = Shares.edgeCount(claims.contested());
        if (twice > 0) {
            reading.note("the previous plan gives away " + Wording.counted(twice, "edge")
                    + " twice; the first holder counts");
        }
        Allocation held = Allocation.of(shares);
        return instance.plan().withPrevious(plan.routes().addTo(held, held, instance, names), departed);
    }

    /** A row that was handed over in a spreadsheet still has the colour of the agent who was planned for it. */
    private void keepColours(NamedPlan plan, Instance instance) {
        AgentNames names = new AgentNames(instance, plan.origin());
        for (Holding holding : plan.holdings()) {
            Holder holder = holding.holder();
            if (holder.isAsPlanned() && holder.colour().matches("#\\p{XDigit}{6}")) {
                int agent = names.find(holder.agent());
                colours.put(
                        agent >= 0 ? AgentNames.of(instance).get(agent) : plan.name(holding),
                        holder.colour().toLowerCase(Locale.ROOT));
            }
        }
    }

    /** Returns the colours that the plans gave, by the agents' names. */
    public Map<String, String> colours() {
        return Map.copyOf(colours);
    }
}
