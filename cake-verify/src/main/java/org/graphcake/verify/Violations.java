package org.graphcake.verify;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.verify.Violation.Kind;
import org.jspecify.annotations.Nullable;

/** Counts every violation, and words the first few of each kind, so that a million gaps cannot hide a missed depot. */
final class Violations {
    static final int NOBODY = -1;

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

    /** In the words, {@code {agent}} and {@code {place}} stand for their names, and each {@code {}} for a detail. */
    void add(Kind kind, int agent, @Nullable Segment place, String words, Object... details) {
        count++;
        if (listedOfKind.getOrDefault(kind, 0) == Report.LISTED_PER_KIND) {
            return;
        }
        listedOfKind.merge(kind, 1, Integer::sum);
        Iterator<Object> rest = List.of(details).iterator();
        String message = Pattern.compile("\\{(\\w*)}")
                .matcher(words)
                .replaceAll(blank -> Matcher.quoteReplacement(
                        switch (blank.group(1)) {
                            case "agent" -> name(agent);
                            case "place" -> name(requireNonNull(place));
                            default -> rest.next().toString();
                        }));
        OptionalInt holder = agent == NOBODY ? OptionalInt.empty() : OptionalInt.of(agent);
        listed.add(
                new Violation(kind, holder, Optional.ofNullable(instance.dividesVertices() ? null : place), message));
    }

    void unknownItem(int agent, int item) {
        String words = instance.dividesVertices()
                ? "{agent} holds vertex number {}, but vertices are numbered from 0 to {}"
                : "{agent} holds edge number {}, but edges are numbered from 0 to {}";
        add(Kind.UNKNOWN_EDGE, agent, null, words, item, instance.itemCount() - 1);
    }

    String name(int agent) {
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

    static String rounded(Rational number) {
        BigDecimal near = number.toBigDecimal(MathContext.DECIMAL32).stripTrailingZeros();
        return near.scale() < 0 ? near.toPlainString() : near.toString();
    }
}
