package org.graphcake.io.internal.request.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Planning;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.plan.AgentNames;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.Holding;
import org.graphcake.io.internal.format.plan.MainPieces;
import org.graphcake.io.internal.format.plan.NamedPlan;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Collects what must not move. Where two locks ask for one stretch, the first has it, so options come before files. */
final class Locks {
    private final Instance instance;
    private final Graph graph;
    private final EdgeDetails edges;
    private final Reading reading;
    private final Allocation previous;
    private final Unclaimed unclaimed = new Unclaimed();
    private final List<Share> locked;
    private final BitSet fixed = new BitSet();

    Locks(Instance instance, EdgeDetails edges, Reading reading) {
        this.instance = instance;
        this.graph = instance.graph();
        this.edges = edges;
        this.reading = reading;
        this.previous = instance.plan().previous().orElse(Allocation.of());
        this.locked = new ArrayList<>(Collections.nCopies(instance.agentCount(), Share.EMPTY));
    }

    void addOptions() {
        Planning planning = reading.options().planning();
        for (Map.Entry<String, String> lock : planning.locks().entrySet()) {
            if (!lock.getValue().isEmpty()) {
                lock(
                        agent("Planning.withLock", lock.getValue()),
                        Share.ofEdges(street(lock.getKey()).stream().toArray()));
            }
        }
        for (Map.Entry<String, String> lock : planning.locks().entrySet()) {
            if (lock.getValue().isEmpty()) {
                keepWithHolders(lock.getKey());
            }
        }
        for (String name : planning.lockedAgents()) {
            int agent = agent("Planning.withLockAgent", name);
            if (previous.share(agent).isEmpty()) {
                throw reading.error("Planning.withLockAgent names " + Wording.quoted(name)
                        + ", who has no previous share to keep; give Planning.withPrevious with a plan that she is in");
            }
            lock(agent, previous.share(agent));
            fixed.set(agent);
        }
    }

    private void keepWithHolders(String name) {
        BitSet street = street(name);
        boolean held = false;
        for (Allocation.Entry entry : previous.entries()) {
            Share.Builder builder = Share.builder();
            Arrays.stream(entry.share().edges()).filter(street::get).forEach(builder::addEdge);
            entry.share().segments().stream()
                    .filter(part -> street.get(part.edge()))
                    .forEach(builder::add);
            Share own = builder.build();
            held |= !own.isEmpty();
            lock(entry.agent(), own);
        }
        if (!held) {
            throw reading.error("none of the agents held " + Wording.quoted(name)
                    + " before; give Planning.withPrevious, or say who gets it, as in Planning.withLock("
                    + Wording.literal(name) + ", "
                    + Wording.literal(instance.agents().get(0).name()) + ")");
        }
    }

    private BitSet street(String name) {
        BitSet found = new BitSet();
        List<String> alike = new ArrayList<>();
        String key = Wording.key(name);
        for (int edge = 0; edge < graph.edgeCount() && !key.isEmpty(); edge++) {
            String own = edges.name(edge).orElse("");
            found.set(edge, Wording.key(own).equals(key));
            if (Wording.key(own).regionMatches(0, key, 0, Math.min(key.length(), 4)) && !alike.contains(own)) {
                alike.add(own);
            }
        }
        if (found.isEmpty()) {
            found.set(graph.findEdge(name)
                    .orElseThrow(() -> reading.error("Planning.withLock names " + Wording.quoted(name)
                            + ", which is no street and no edge's id; "
                            + (alike.isEmpty()
                                    ? "spell it as the work list does"
                                    : "there are " + Wording.listed(alike)))));
        }
        return found;
    }

    private int agent(String option, String name) {
        return instance.findAgent(name)
                .orElseThrow(() -> reading.error(option + " names the agent " + Wording.quoted(name)
                        + ", who is not there; choose from "
                        + Wording.listed(
                                instance.agents().stream().map(Agent::name).toList())));
    }

    /** Adds the locks in a plan's file. An agent whose share may not be fixed only keeps what she has. */
    void addFrom(NamedPlan plan, IntPredicate mayBeFixed) {
        AgentNames names = plan.namesOf(instance);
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
            if (agent >= 0) {
                lock(agent, wholeShares.get(agent) ? holding.share() : holding.locked());
                fixed.set(agent, fixed.get(agent) || (wholeShares.get(agent) && mayBeFixed.test(agent)));
            }
        }
    }

    private void lock(int agent, Share share) {
        locked.set(
                agent,
                Replanning.union(
                        locked.get(agent), unclaimed.claim(instance.plan().wholeEdges() ? rounded(share) : share)));
    }

    /** A cut edge goes whole to whoever holds its middle. */
    private static Share rounded(Share share) {
        Rational middle = Rational.of(1, 2);
        Share.Builder whole = Share.builder().addAll(Share.ofEdges(share.edges()));
        for (Segment segment : share.segments()) {
            if (segment.from().compareTo(middle) < 0 && segment.to().compareTo(middle) >= 0) {
                whole.addEdge(segment.edge());
            }
        }
        return whole.build();
    }

    /** Returns the instance's plan with the locks. If asked, a fixed share takes what it shuts off from everybody else. */
    Plan plan(boolean withEnclaves) {
        if (withEnclaves && !fixed.isEmpty()) {
            addEnclaves();
        }
        Plan plan = instance.plan();
        for (int agent = 0; agent < locked.size(); agent++) {
            if (!locked.get(agent).isEmpty()) {
                plan = fixed.get(agent)
                        ? plan.withFixedShare(agent, locked.get(agent))
                        : plan.withLock(agent, locked.get(agent));
            }
        }
        return plan;
    }

    private void addEnclaves() {
        int[] fixedOwner = owners(locked, fixed::get);
        int[] regions = MainPieces.number(
                graph,
                Arrays.stream(fixedOwner).map(owner -> owner < 0 ? 0 : -1).toArray());
        BitSet inhabited = inhabited(regions);
        int[] taker = new int[regions.length];
        Arrays.fill(taker, -1);
        for (int edge = 0; edge < regions.length; edge++) {
            for (int vertex : fixedOwner[edge] < 0 ? new int[0] : new int[] {graph.from(edge), graph.to(edge)}) {
                for (int at = 0; at < graph.degree(vertex); at++) {
                    int region = regions[graph.incidentEdge(vertex, at)];
                    if (region >= 0 && !inhabited.get(region)) {
                        taker[region] = fixedOwner[edge];
                    }
                }
            }
        }
        for (int agent : fixed.stream().toArray()) {
            Share gained = Share.ofEdges(IntStream.range(0, regions.length)
                    .filter(edge -> regions[edge] >= 0 && taker[regions[edge]] == agent)
                    .toArray());
            if (!gained.isEmpty()) {
                locked.set(agent, Replanning.union(locked.get(agent), gained));
                reading.note("the locked share of "
                        + Wording.quoted(instance.agents().get(agent).name()) + " gains "
                        + Wording.counted(gained.edgeCount(), "edge") + " that no other agent can reach");
            }
        }
    }

    /** Returns the regions between fixed shares in which some other agent can, or must, have her share. */
    private BitSet inhabited(int[] regions) {
        List<Share> before = new ArrayList<>();
        BitSet needed = new BitSet();
        for (int agent = 0; agent < locked.size(); agent++) {
            before.add(previous.share(agent));
            Arrays.stream(locked.get(agent).edges()).forEach(needed::set);
            locked.get(agent).segments().forEach(part -> needed.set(part.edge()));
            int depot = fixed.get(agent) ? -1 : instance.plan().depot(agent).orElse(-1);
            for (int at = 0; depot >= 0 && at < graph.degree(depot); at++) {
                needed.set(graph.incidentEdge(depot, at));
            }
        }
        needed.or(MainPieces.of(graph, owners(before, agent -> !fixed.get(agent))));
        if (fixed.cardinality() < locked.size()) {
            needed.or(MainPieces.of(
                    graph,
                    Arrays.stream(regions).map(region -> Math.min(region, 0)).toArray()));
        }
        BitSet inhabited = new BitSet();
        needed.stream().filter(edge -> regions[edge] >= 0).forEach(edge -> inhabited.set(regions[edge]));
        return inhabited;
    }

    private int[] owners(List<Share> shares, IntPredicate counts) {
        int[] owners = new int[graph.edgeCount()];
        Arrays.fill(owners, -1);
        for (int agent = 0; agent < shares.size(); agent++) {
            for (int edge : counts.test(agent) ? shares.get(agent).edges() : new int[0]) {
                owners[edge] = agent;
            }
        }
        return owners;
    }
}
