package org.graphcake.io.internal.request.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.request.shaping.Groups;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/**
 * Fixed shares cut the rest of a network into regions, and a connected share lies in one of them. This finds the regions
 * that will have no agent, which a fixed share beside them must then take.
 *
 * <p>An agent stays in the region of her locks, her depot, or else most of her previous share. The other regions go,
 * largest first, to the agents who have none of these.
 */
final class Enclaves {
    /** A new street behind a fixed share is no job for a new agent, unless it is this part of an average share. */
    private static final Rational WORTH_AN_AGENT = Rational.of(1, 2);

    private static final class Region {
        final Share.Builder stretches = Share.builder();
        final Set<Integer> fixedNeighbours = new TreeSet<>();
        Rational value = Rational.ZERO;

        /** How many agents could each hold something here. */
        long capacity;

        int residents;

        /** Whether an agent who has left had most of her share here. */
        boolean vacated;
    }

    private final Instance instance;
    private final Plan plan;
    private final List<Integer> fixed = new ArrayList<>();
    private final List<Integer> movable = new ArrayList<>();
    private final Map<Point, Integer> cuts = new HashMap<>();
    private final List<Segment> free;
    private final Groups points;
    private final Map<Integer, Region> regions = new LinkedHashMap<>();

    Enclaves(Instance instance) {
        this.instance = instance;
        plan = instance.plan();
        IntStream.range(0, instance.agentCount()).forEach(agent -> (plan.isFixed(agent) ? fixed : movable).add(agent));
        Share taken = fixed.stream().map(plan::locked).reduce(Share.EMPTY, Shares::union);
        free = Shares.stretches(Shares.minus(Share.all(instance.graph()), taken));
        int parts = fixed.stream()
                .mapToInt(agent -> plan.locked(agent).segments().size())
                .sum();
        points = new Groups(instance.graph().vertexCount() + 2 * parts);
        free.forEach(part -> points.unite(point(part, part.from()), point(part, part.to())));
        for (Segment part : free) {
            Region region = regions.computeIfAbsent(points.find(point(part, part.from())), root -> new Region());
            if (isServed(part)) {
                region.stretches.add(part);
                region.value = region.value.add(value(part, movable.isEmpty() ? 0 : movable.get(0)));
            }
        }
        for (int agent : fixed) {
            for (Segment part : Shares.stretches(plan.locked(agent))) {
                regionAt(point(part, part.from())).fixedNeighbours.add(agent);
                regionAt(point(part, part.to())).fixedNeighbours.add(agent);
            }
        }
        countCapacities();
        movable.forEach(this::settle);
        plan.departed().values().forEach(share -> regionOfMost(share).vacated = true);
    }

    /** Numbers the vertices first, and then the points where a fixed share ends inside an edge. */
    private int point(Segment part, Rational position) {
        Point point = new Point(part.edge(), position);
        return instance.graph()
                .vertexAt(point)
                .orElseGet(() ->
                        cuts.computeIfAbsent(point, cut -> instance.graph().vertexCount() + cuts.size()));
    }

    /** Inside a fixed share there is no region, and a dummy takes what is recorded. */
    private Region regionAt(int point) {
        return regions.getOrDefault(points.find(point), new Region());
    }

    private Region regionOfMost(Share share) {
        Map<Region, Rational> values = new LinkedHashMap<>();
        for (Segment part : Shares.stretches(share)) {
            // The last free stretch that starts before the part ends is the one that overlaps it, if any does.
            int at = -2 - Collections.binarySearch(free, part, (one, other) -> startsBeforeEnd(one, other) ? -1 : 1);
            Segment found = at < 0 ? null : free.get(at);
            if (found != null && Shares.overlap(part, found) && isServed(part)) {
                values.merge(regionAt(point(found, found.from())), value(part, 0), Rational::add);
            }
        }
        return values.keySet().stream().max(Comparator.comparing(values::get)).orElseGet(Region::new);
    }

    private static boolean startsBeforeEnd(Segment one, Segment other) {
        return one.edge() != other.edge()
                ? one.edge() < other.edge()
                : one.from().compareTo(other.to()) < 0;
    }

    /** An agent with a lock has her place. Each stretch that is not locked has one more, or any number if it can be cut. */
    private void countCapacities() {
        Shares unclaimed = new Shares();
        for (int agent : movable) {
            regionOfMost(unclaimed.claim(plan.locked(agent))).capacity++;
        }
        for (Region region : regions.values()) {
            long open =
                    Shares.stretches(unclaimed.claim(region.stretches.build())).size();
            region.capacity += plan.wholeEdges() || instance.roads().isPresent() ? open : open * movable.size();
        }
    }

    private void settle(int agent) {
        boolean startsAtDepot =
                plan.depot(agent).isPresent() && instance.roads().isEmpty();
        if (!plan.locked(agent).isEmpty()) {
            regionOfMost(plan.locked(agent)).residents++;
        } else if (startsAtDepot) {
            regionAt(plan.depot(agent).getAsInt()).residents++;
        } else {
            regionOfMost(plan.previous().orElse(Allocation.of()).share(agent)).residents++;
        }
    }

    /** Returns how many agents the locks leave nothing for. */
    long shortage() {
        return movable.size()
                - regions.values().stream().mapToLong(region -> region.capacity).sum();
    }

    /**
     * A region without an agent.
     *
     * @param taker the agent who has the smallest of the fixed shares beside it
     */
    record Enclave(Share share, int taker) {}

    /** Returns the regions without an agent. If newcomers do not count, those are all where nobody is at home. */
    List<Enclave> find(boolean newcomersCount) {
        List<Region> empty = new ArrayList<>();
        long spare = movable.size();
        long capacity = 0;
        for (Region region : regions.values()) {
            if (region.residents > 0) {
                spare -= Math.max(Math.min(region.residents, region.capacity), neededUnderCap(region));
                capacity += region.capacity;
            } else if (!region.stretches.build().isEmpty() && !isOpenToAll()) {
                empty.add(region);
            }
        }
        empty.sort(Comparator.comparing((Region region) -> region.value).reversed());
        Map<Integer, Rational> held = new HashMap<>();
        fixed.forEach(agent -> held.put(agent, value(plan.locked(agent), agent)));
        List<Enclave> enclaves = new ArrayList<>();
        for (Region region : empty) {
            Share share = region.stretches.build();
            int taker = Collections.min(
                    region.fixedNeighbours, Comparator.comparing(agent -> held.getOrDefault(agent, Rational.ZERO)));
            Rational grown = held.getOrDefault(taker, Rational.ZERO).add(value(share, taker));
            boolean needed = capacity < movable.size() || grown.compareTo(cap().orElse(grown)) > 0;
            if (newcomersCount && (needed || (spare >= neededUnderCap(region) && isWorthAnAgent(region)))) {
                spare -= neededUnderCap(region);
                capacity += region.capacity;
            } else {
                held.put(taker, grown);
                enclaves.add(new Enclave(share, taker));
            }
        }
        return enclaves;
    }

    /** Whether shares may be in pieces, so that anybody can take any region. */
    private boolean isOpenToAll() {
        return !movable.isEmpty() && instance.roads().filter(Roads::scattered).isPresent();
    }

    private boolean isWorthAnAgent(Region region) {
        Rational average = instance.valuation(movable.get(0)).total().divide(Rational.of(instance.agentCount()));
        return plan.previous().isEmpty()
                || region.vacated
                || region.value.compareTo(average.multiply(WORTH_AN_AGENT)) >= 0;
    }

    /** With routes the cap is on a route's cost, which is not known yet. */
    private Optional<Rational> cap() {
        return plan.cap().filter(any -> instance.roads().isEmpty());
    }

    private long neededUnderCap(Region region) {
        return Math.max(1, (long)
                Math.ceil(cap().map(region.value::divide).orElse(Rational.ONE).doubleValue()));
    }

    private boolean isServed(Segment part) {
        return instance.roads().map(roads -> roads.isServed(part.edge())).orElse(true);
    }

    private Rational value(Share share, int agent) {
        return Shares.stretches(share).stream().map(part -> value(part, agent)).reduce(Rational.ZERO, Rational::add);
    }

    private Rational value(Segment part, int agent) {
        return instance.valuation(agent).value(part.edge()).multiply(part.to().subtract(part.from()));
    }
}
