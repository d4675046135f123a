package org.graphcake.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.verify.Violation.Kind;
import org.jspecify.annotations.Nullable;

/** Counts every violation, and words the first few of each kind, so that a million gaps cannot hide a missed depot. */
final class Violations {
    private static final int NOBODY = -1;
    private static final int EXACT_POSITION_BITS = 100;

    private final Instance instance;
    private final List<Violation> listed = new ArrayList<>();
    private final Map<Kind, Integer> listedOfKind = new EnumMap<>(Kind.class);
    private long count;

    Violations(Instance instance) {
        this.instance = instance;
    }

    List<Violation> listed() {
        return List.copyOf(listed);
    }

    long count() {
        return count;
    }

    /** Adds what a check on another thread found, which must be of other kinds than these. */
    void addAll(Violations others) {
        listed.addAll(others.listed);
        listedOfKind.putAll(others.listedOfKind);
        count += others.count;
    }

    void unknownAgent(int agent) {
        if (admit(Kind.UNKNOWN_AGENT)) {
            String range = "agents are numbered from 0 to " + (instance.agentCount() - 1);
            add(Kind.UNKNOWN_AGENT, NOBODY, null, "a share is for agent number " + agent + ", but " + range);
        }
    }

    void missingShare(int agent) {
        if (admit(Kind.MISSING_SHARE)) {
            add(Kind.MISSING_SHARE, agent, null, name(agent) + " has no share");
        }
    }

    void duplicateShare(int agent) {
        if (admit(Kind.DUPLICATE_SHARE)) {
            add(Kind.DUPLICATE_SHARE, agent, null, name(agent) + " has more than one share");
        }
    }

    void unknownEdge(int agent, int edge) {
        if (admit(Kind.UNKNOWN_EDGE)) {
            boolean vertices = instance.dividesVertices();
            String range = (vertices ? "vertices" : "edges") + " are numbered from 0 to " + (instance.itemCount() - 1);
            String held = (vertices ? " holds vertex number " : " holds edge number ") + edge;
            add(Kind.UNKNOWN_EDGE, agent, null, name(agent) + held + ", but " + range);
        }
    }

    void otherItems(int agent) {
        if (admit(Kind.UNKNOWN_EDGE)) {
            String fault = instance.dividesVertices()
                    ? " holds edges, but the items are the vertices"
                    : " holds vertices, but it is the edges that are divided";
            add(Kind.UNKNOWN_EDGE, agent, null, name(agent) + fault);
        }
    }

    void gap(Segment place) {
        if (admit(Kind.GAP)) {
            add(Kind.GAP, NOBODY, place, name(place) + " has no owner");
        }
    }

    void overlap(int first, int second, Segment place) {
        if (admit(Kind.OVERLAP)) {
            String holders =
                    first == second ? "twice by " + name(first) : "by both " + name(first) + " and " + name(second);
            add(Kind.OVERLAP, second, place, name(place) + " is held " + holders);
        }
    }

    void disconnected(int agent, int pieces, Segment stray) {
        if (admit(Kind.DISCONNECTED)) {
            String message = "the share of " + name(agent) + " falls into " + pieces + " pieces; the smallest holds ";
            add(Kind.DISCONNECTED, agent, stray, message + name(stray));
        }
    }

    void emptyShare(int agent) {
        if (admit(Kind.EMPTY_SHARE)) {
            add(
                    Kind.EMPTY_SHARE,
                    agent,
                    null,
                    "the share of " + name(agent) + " is empty, which a plan does not allow");
        }
    }

    void missedDepot(int agent, int vertex) {
        if (admit(Kind.MISSED_DEPOT)) {
            String depot = "its depot, vertex '" + instance.graph().vertexId(vertex) + "'";
            add(Kind.MISSED_DEPOT, agent, null, "the share of " + name(agent) + " does not reach " + depot);
        }
    }

    void cutInsideEdge(int agent, Segment place) {
        if (admit(Kind.CUT_INSIDE_EDGE)) {
            String message = name(agent) + " holds " + name(place) + ", but the plan asks for whole edges";
            add(Kind.CUT_INSIDE_EDGE, agent, place, message);
        }
    }

    void overCap(int agent, Rational worth, Rational cap) {
        if (admit(Kind.OVER_CAP)) {
            String excess = rounded(worth.subtract(cap)) + " above the cap of " + rounded(cap);
            String subject = instance.roads().isPresent() ? "the route of " : "the share of ";
            add(Kind.OVER_CAP, agent, null, subject + name(agent) + " is " + excess);
        }
    }

    void lockLost(int agent, Segment place) {
        if (admit(Kind.BROKEN_LOCK)) {
            add(
                    Kind.BROKEN_LOCK,
                    agent,
                    place,
                    name(place) + " is locked to " + name(agent) + ", who does not hold it");
        }
    }

    void fixedShareGrew(int agent, Segment place) {
        if (admit(Kind.BROKEN_LOCK)) {
            add(
                    Kind.BROKEN_LOCK,
                    agent,
                    place,
                    name(agent) + " holds " + name(place) + ", which is not in her fixed share");
        }
    }

    /** Reports a fault of a route. Its words name the edge by {@code %s}; an edge of -1 is none. */
    void route(Kind kind, int agent, int edge, String fault) {
        if (admit(kind)) {
            Segment place = edge < 0 ? null : Segment.whole(edge);
            String words = place == null ? fault : fault.replace("%s", name(place));
            add(kind, agent, place, "the route of " + name(agent) + " " + words);
        }
    }

    void routeStartsElsewhere(int agent, int start, int base) {
        String from = "starts at vertex '" + instance.graph().vertexId(start) + "'";
        route(
                Kind.MISSED_DEPOT,
                agent,
                -1,
                from + ", and not at '" + instance.graph().vertexId(base) + "'");
    }

    private boolean admit(Kind kind) {
        count++;
        return listedOfKind.getOrDefault(kind, 0) < Report.LISTED_PER_KIND;
    }

    private void add(Kind kind, int agent, @Nullable Segment place, String message) {
        listedOfKind.put(kind, listedOfKind.getOrDefault(kind, 0) + 1);
        OptionalInt holder = agent == NOBODY ? OptionalInt.empty() : OptionalInt.of(agent);
        listed.add(
                new Violation(kind, holder, Optional.ofNullable(instance.dividesVertices() ? null : place), message));
    }

    private String name(int agent) {
        return "agent '" + instance.agents().get(agent).name() + "'";
    }

    private String name(Segment place) {
        if (instance.dividesVertices()) {
            return "vertex '" + instance.graph().vertexId(place.edge()) + "'";
        }
        String edge = "edge '" + instance.graph().edgeId(place.edge()) + "'";
        if (place.isWhole()) {
            return edge;
        }
        if (isShort(place.from()) && isShort(place.to())) {
            return edge + " from " + place.from() + " to " + place.to();
        }
        // Rounded ends could look equal; a rounded length cannot look like 0.
        return edge + " from about " + rounded(place.from()) + " for about "
                + rounded(place.to().subtract(place.from())) + " of its length";
    }

    private static boolean isShort(Rational position) {
        return position.denominator().bitLength() <= EXACT_POSITION_BITS;
    }

    private static String rounded(Rational number) {
        BigDecimal near = number.toBigDecimal(MathContext.DECIMAL32).stripTrailingZeros();
        return near.scale() < 0 ? near.toPlainString() : near.toString();
    }
}
