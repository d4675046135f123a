package org.graphcake.io.internal.format.osm;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphcake.io.internal.format.stored.StoredRoads.Restriction;

/** Collects the turn restrictions that hold for a car. One that holds only at times is taken to hold always. */
final class RestrictionRelations {
    /** The classes that a car belongs to, from the most specific. */
    private static final List<String> CAR = List.of("motorcar", "motor_vehicle", "vehicle");

    private final Map<Long, OsmElement> newest = new TreeMap<>();

    void add(OsmElement relation) {
        if (relation.tag("type").startsWith("restriction") || newest.containsKey(relation.id)) {
            newest.merge(relation.id, relation, (old, next) -> next.version >= old.version ? next : old);
        }
    }

    List<Restriction> all() {
        return newest.values().stream()
                .filter(relation -> relation.visible && !kind(relation).isEmpty())
                .map(relation -> new Restriction(
                        relation.id,
                        kind(relation),
                        members(relation, "from", OsmType.WAY),
                        members(relation, "via", OsmType.NODE),
                        members(relation, "via", OsmType.WAY),
                        members(relation, "to", OsmType.WAY)))
                .toList();
    }

    /** Returns what is restricted, or an empty text if a car that may wait at a red light is free of it. */
    private static String kind(OsmElement relation) {
        String type = relation.tag("type");
        List<String> except = Splitter.on(';').trimResults().splitToList(relation.tag("except"));
        if (!Collections.disjoint(CAR, except)
                || !(type.equals("restriction") || CAR.contains(type.replace("restriction:", "")))) {
            return "";
        }
        for (String when : List.of("", ":conditional")) {
            for (int at = 0; at <= CAR.size(); at++) {
                String value = relation.tag("restriction" + (at < CAR.size() ? ":" + CAR.get(at) : "") + when);
                String kind = value.replaceFirst("(?s)@.*", "").strip();
                if (!kind.isEmpty()) {
                    return kind.equals("none") || kind.endsWith("_on_red") ? "" : kind;
                }
            }
        }
        return "";
    }

    private static List<String> members(OsmElement relation, String role, OsmType type) {
        return relation.members.stream()
                .filter(member -> member.type == type && member.role.equals(role))
                .map(member -> Long.toString(member.id))
                .toList();
    }
}
