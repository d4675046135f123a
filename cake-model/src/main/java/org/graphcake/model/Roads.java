package org.graphcake.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The rules for dividing a graph by routes: which edges must be served, how they may be driven, and at what cost.
 *
 * <p>Each agent then holds whole served edges, and drives one closed {@link Route} that serves exactly those. An edge
 * that is not served has no owner, and anybody may drive any edge. A share must be connected through its own edges and
 * those that nobody serves, unless it may be {@link #scattered}.
 *
 * <p>A route starts and ends at the agent's {@link Plan#depot depot}, or else at the {@link #yard}; her share need not
 * touch that vertex. Ending there and setting out again is no turn. A route without such a vertex is a ring, in which the
 * first step follows the last under the same rules as any other.
 *
 * <p>A plan's cap limits the cost of each route, and a route's cost is divided by the agent's weight before comparing.
 */
public final class Roads {
    /** A copy that nobody else holds, and so never changes. */
    private final Builder rules;

    private Roads(Builder builder) {
        rules = builder.copy();
    }

    /** Starts with every edge served and open both ways, at these costs whether it is served or only travelled. */
    public static Builder builder(Valuation travel) {
        return new Builder(travel);
    }

    /** Returns a builder that starts from these roads. */
    public Builder toBuilder() {
        return rules.copy();
    }

    /** Returns whether some agent must serve the edge. */
    public boolean isServed(int edge) {
        return !rules.unserved.get(edge) && isOpen(edge);
    }

    /** Returns whether the edge is work that cannot be done: nobody serves it, because it is closed both ways. */
    public boolean isStranded(int edge) {
        return !rules.unserved.get(edge) && !isOpen(edge);
    }

    private boolean isOpen(int edge) {
        return allows(edge, true) || allows(edge, false);
    }

    /** Returns whether the edge may be driven from its {@code from} to its {@code to}, or else the other way. */
    public boolean allows(int edge, boolean forward) {
        return !rules.closed.get(bit(edge, forward));
    }

    private static int bit(int edge, boolean forward) {
        return 2 * edge + (forward ? 0 : 1);
    }

    /** Returns what a step costs that does not serve its edge. */
    public Valuation travel() {
        return rules.travel;
    }

    /** Returns what a step costs that serves its edge, the driving included. */
    public Valuation service() {
        return rules.service;
    }

    /** Returns the sequences of two or more passages that no route may drive one after the other. */
    public List<List<Passage>> forbidden() {
        return Collections.unmodifiableList(rules.forbidden);
    }

    public UTurns uTurns() {
        return rules.uTurns;
    }

    /** Returns whether an edge's owner serves it once in each direction that it {@link #allows}, rather than once. */
    public boolean bothWays() {
        return rules.bothWays;
    }

    /** Returns whether a share may be in pieces. */
    public boolean scattered() {
        return rules.scattered;
    }

    /** Returns whether costs are seconds. Otherwise they are lengths, in metres where the network has a unit. */
    public boolean timed() {
        return rules.timed;
    }

    /** Returns the vertex where every agent without a depot starts and ends. */
    public OptionalInt yard() {
        return rules.yard;
    }

    void checkFits(Graph graph) {
        checkArgument(
                travel().edgeCount() == graph.edgeCount(),
                "the roads have %s edges, but the graph has %s",
                travel().edgeCount(),
                graph.edgeCount());
        checkArgument(yard().orElse(0) < graph.vertexCount(), "the yard is no vertex of the graph");
        for (List<Passage> turn : rules.forbidden) {
            for (int at = 1; at < turn.size(); at++) {
                checkArgument(
                        turn.get(at - 1).end(graph) == turn.get(at).start(graph),
                        "in a forbidden turn, edge '%s' does not start where edge '%s' ends; check their directions",
                        graph.edgeId(turn.get(at).edge()),
                        graph.edgeId(turn.get(at - 1).edge()));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Roads other && rules.parts().equals(other.rules.parts());
    }

    @Override
    public int hashCode() {
        return rules.parts().hashCode();
    }

    @Override
    public String toString() {
        return "Roads[" + (travel().edgeCount() - rules.unserved.cardinality()) + " of " + travel().edgeCount()
                + " edges served, " + forbidden().size() + " forbidden turns, U-turns " + uTurns() + "]";
    }

    /**
     * Whether a route may turn back along the edge that it came by, where it could legally go on by another passage. At a
     * dead end it always may, unless that turn is {@link #forbidden}.
     */
    public enum UTurns {
        FREE,
        /** Legal and at no cost, but a search does so only to save a long way round. */
        AVOID,
        NEVER
    }

    /**
     * An edge in one direction.
     *
     * @param edge the edge's number in the graph
     * @param forward whether it leads from the edge's {@code from} to its {@code to}
     */
    public record Passage(int edge, boolean forward) {
        /** Returns the vertex that it leaves. */
        public int start(Graph graph) {
            return forward ? graph.from(edge) : graph.to(edge);
        }

        /** Returns the vertex that it reaches. */
        public int end(Graph graph) {
            return forward ? graph.to(edge) : graph.from(edge);
        }
    }

    /** Collects the rules. An edge number that the costs do not have is an {@link IndexOutOfBoundsException}. */
    public static final class Builder {
        private final BitSet unserved = new BitSet();
        private final BitSet closed = new BitSet();
        private final List<List<Passage>> forbidden = new ArrayList<>();
        private final Valuation travel;
        private Valuation service;
        private UTurns uTurns = UTurns.AVOID;
        private boolean bothWays;
        private boolean scattered;
        private boolean timed;
        private OptionalInt yard = OptionalInt.empty();

        private Builder(Valuation travel) {
            this.travel = travel;
            this.service = travel;
        }

        private Builder copy() {
            Builder copy = new Builder(travel)
                    .service(service)
                    .uTurns(uTurns)
                    .bothWays(bothWays)
                    .scattered(scattered)
                    .timed(timed);
            copy.unserved.or(unserved);
            copy.closed.or(closed);
            copy.forbidden.addAll(forbidden);
            copy.yard = yard;
            return copy;
        }

        private List<Object> parts() {
            return List.of(unserved, closed, travel, service, forbidden, uTurns, bothWays, scattered, timed, yard);
        }

        /** Says whether the edge must be served. Either way it may be driven. */
        public Builder serve(int edge, boolean served) {
            unserved.set(checkIndex(edge, travel.edgeCount()), !served);
            return this;
        }

        /** Forbids driving the edge in one direction. Close both for an edge that cannot be driven at all. */
        public Builder close(int edge, boolean forward) {
            closed.set(bit(checkIndex(edge, travel.edgeCount()), forward));
            return this;
        }

        /** Forbids driving these passages one after the other: two for a turn at a vertex, more for one by way of edges. */
        public Builder forbid(List<Passage> turn) {
            checkArgument(turn.size() >= 2, "a forbidden turn needs two passages or more; close a single one instead");
            turn.forEach(passage -> checkIndex(passage.edge(), travel.edgeCount()));
            forbidden.add(List.copyOf(turn));
            return this;
        }

        /** Sets what a step costs that serves its edge, the driving included. */
        public Builder service(Valuation costs) {
            checkArgument(
                    costs.edgeCount() == travel.edgeCount(),
                    "service has costs for %s edges, but travel for %s",
                    costs.edgeCount(),
                    travel.edgeCount());
            service = costs;
            return this;
        }

        /** Sets the rule for U-turns; {@link UTurns#AVOID} by default. */
        public Builder uTurns(UTurns rule) {
            uTurns = rule;
            return this;
        }

        /** Has each two-way edge served once in each direction, by one agent. */
        public Builder bothWays(boolean twice) {
            bothWays = twice;
            return this;
        }

        /** Lets a share be in pieces. */
        public Builder scattered(boolean inPieces) {
            scattered = inPieces;
            return this;
        }

        /** Says that the costs are seconds. */
        public Builder timed(boolean seconds) {
            timed = seconds;
            return this;
        }

        /** Sets the vertex where every agent without a depot starts and ends. */
        public Builder yard(int vertex) {
            checkArgument(vertex >= 0, "vertex numbers start at 0, not %s", vertex);
            yard = OptionalInt.of(vertex);
            return this;
        }

        public Roads build() {
            return new Roads(this);
        }
    }
}
