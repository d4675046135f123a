package org.graphcake.io.internal.format.osm;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.graphcake.io.Condition;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Features;

/**
 * Reads the things in OpenStreetMap data that are not the network. Those are the objects with the tag that a condition
 * names; or else the boundaries, if zones are wanted; or else the buildings of a general extract; or else, in the answer
 * to a query, whatever has a tag.
 */
final class OsmShapes {
    private static final Set<OsmType> ALL = EnumSet.range(OsmType.NODE, OsmType.RELATION);

    private record Key(OsmType type, long id) {}

    private final OsmFile file;
    private final Reading reading;
    private final Map<Key, OsmElement> chosen = new LinkedHashMap<>();
    private final Map<Long, OsmElement> memberWays = new HashMap<>();
    private final Map<Long, OsmElement> nodes = new HashMap<>();
    private long addressPoints;
    private boolean hasBuildings;
    private boolean hasBoundaries;
    private boolean hasRoads;

    /** The tag that the first condition names. One that asks for a tag to be missing only thins things out. */
    private final Optional<String> chosenTag;

    /** Whether all that has a tag is read, which brings with it the tagged corners of ways, such as entrances. */
    private boolean takesAll;

    OsmShapes(OsmFile file) {
        this.file = file;
        this.reading = file.reading;
        this.chosenTag = reading.options().conditions().stream()
                .filter(condition -> !RowFilter.asksForAbsence(condition))
                .map(Condition::column)
                .findFirst();
    }

    Source read() {
        choose(chosenTag.isEmpty() ? usualThings() : thing -> thing.tags.containsKey(chosenTag.get()));
        if (chosen.isEmpty()) {
            throw chosenTag.isEmpty()
                    ? reading.error("nothing in it has a tag; export the objects with their tags")
                    : reading.error(
                            "nothing in it has the tag " + Wording.quoted(chosenTag.get()) + "; correct ",
                            InputOptions.WHERE);
        }
        findParts();
        return finish();
    }

    private Predicate<OsmElement> usualThings() {
        file.forEach(ALL, element -> {
            boolean isBuilding = isThing(element) && isBuilding(element);
            boolean isAddress = element.type == OsmType.NODE && element.tags.containsKey("addr:housenumber");
            addressPoints += isAddress && !isBuilding ? 1 : 0;
            hasBuildings |= isBuilding;
            hasBoundaries |= isThing(element) && isBoundary(element);
            hasRoads |= element.type == OsmType.WAY && element.tags.containsKey("highway");
        });
        if (reading.purpose() == Reading.Purpose.ZONES) {
            if (hasRoads && hasBoundaries) {
                reading.note("read the boundaries, and passed over the roads and all else");
                return OsmShapes::isBoundary;
            }
            return thing -> thing.type != OsmType.NODE;
        }
        if (!hasRoads) {
            takesAll = true;
            reading.note(
                    "read everything that has a tag" + (hasBuildings ? ", buildings or not" : "") + "; ",
                    InputOptions.WHERE,
                    " chooses by a tag");
            return thing -> true;
        }
        if (!hasBuildings) {
            throw reading.error(
                    "this extract has no buildings; choose other things by a tag, such as "
                            + (addressPoints > 0 ? "addr:housenumber" : "amenity=bench") + ", with ",
                    InputOptions.WHERE);
        }
        String passedOver =
                ", and passed over " + Wording.counted(addressPoints, "address point") + " (addr:housenumber)";
        reading.note(
                "read the buildings" + (addressPoints == 0 ? "" : passedOver) + "; ",
                InputOptions.WHERE,
                " chooses some of them, or other things by a tag");
        return OsmShapes::isBuilding;
    }

    private static boolean isThing(OsmElement element) {
        return element.visible
                && !element.tags.isEmpty()
                && (element.type != OsmType.RELATION
                        || element.tag("type").equals("multipolygon")
                        || element.tag("type").equals("boundary"));
    }

    private static boolean isBuilding(OsmElement element) {
        return !element.tags.getOrDefault("building", "no").equals("no");
    }

    private static boolean isBoundary(OsmElement element) {
        return element.type != OsmType.NODE
                && (element.tags.containsKey("boundary") || element.tag("type").equals("boundary"));
    }

    /** The newest version counts, once, even if it is no longer wanted. */
    private void choose(Predicate<OsmElement> things) {
        Predicate<OsmElement> wanted = element -> isThing(element) && things.test(element);
        file.forEach(ALL, element -> {
            Key key = new Key(element.type, element.id);
            OsmElement known = chosen.get(key);
            if (known == null ? wanted.test(element) : element.version > known.version) {
                chosen.put(key, element);
            }
        });
        chosen.values().removeIf(wanted.negate());
    }

    /** Finds the ways and nodes that the chosen things are made of. Such a part is not a thing of its own as well. */
    private void findParts() {
        for (OsmElement relation : List.copyOf(chosen.values())) {
            for (OsmElement member : outline(relation)) {
                memberWays.putIfAbsent(member.id, member);
                // What fills a hole, such as a house in a courtyard, has tags of its own.
                Key key = new Key(member.type, member.id);
                Map<String, String> tags = chosen.getOrDefault(key, relation).tags;
                if (!member.role.equals("inner") || relation.tags.entrySet().containsAll(tags.entrySet())) {
                    chosen.remove(key);
                }
            }
        }
        update(OsmType.WAY, memberWays);
        for (OsmElement way : Iterables.concat(chosen.values(), memberWays.values())) {
            for (long id : way.nodes) {
                nodes.computeIfAbsent(id, node -> new OsmElement(OsmType.NODE, node));
            }
        }
        update(OsmType.NODE, nodes);
        if (takesAll) {
            chosen.keySet().removeIf(key -> key.type == OsmType.NODE && nodes.containsKey(key.id));
        }
    }

    /** Returns the ways that bound an area, each once. Its other members are labels, centres and subareas. */
    private static List<OsmElement> outline(OsmElement relation) {
        Set<Long> seen = new HashSet<>();
        List<OsmElement> ways = new ArrayList<>();
        for (OsmElement member : relation.members) {
            if (member.type == OsmType.WAY && !member.role.equals("subarea") && seen.add(member.id)) {
                ways.add(member);
            }
        }
        return ways;
    }

    private void update(OsmType type, Map<Long, OsmElement> needed) {
        if (!needed.isEmpty()) {
            file.forEach(
                    Set.of(type),
                    element -> needed.computeIfPresent(
                            element.id, (id, known) -> element.version >= known.version ? element : known));
        }
    }

    private Source finish() {
        Features features = new Features("object", reading);
        AttributeTable table = features.table();
        List<Long> unclosed = new ArrayList<>();
        for (OsmElement element : chosen.values()) {
            table.beginRow(element.id);
            element.tags.forEach(table::addText);
            List<double[]> parts = new ArrayList<>(List.of(course(element)));
            for (OsmElement way : outline(element)) {
                parts.add(course(way.places.length > 0 ? way : memberWays.getOrDefault(way.id, way)));
            }
            parts.removeIf(part -> part.length == 0);
            if (parts.isEmpty() && element.isPlaced()) {
                features.lines().addLine(new double[] {element.longitude, element.latitude});
            } else if (!Rings.add(parts, features.lines()) && element.type == OsmType.RELATION) {
                unclosed.add(element.id);
            }
            features.endFeature();
        }
        if (!unclosed.isEmpty()) {
            reading.note("the file lacks a part of the outline of " + Wording.counted(unclosed.size(), "area")
                    + ", such as relation " + unclosed.get(0)
                    + "; what does not close was read as lines, so export those relations whole");
        }
        return features.finish(Georeference.WGS84, true);
    }

    /** Returns the places of those of a way's nodes that the file has. */
    private double[] course(OsmElement way) {
        ImmutableDoubleArray.Builder course = ImmutableDoubleArray.builder(2 * way.nodeCount());
        for (int at = 0; at < way.nodeCount(); at++) {
            OsmElement node = at < way.nodes.length ? nodes.get(way.nodes[at]) : null;
            if (way.carriesPlace(at)) {
                course.add(way.places[2 * at]).add(way.places[2 * at + 1]);
            } else if (node != null && node.visible && node.isPlaced()) {
                course.add(node.longitude).add(node.latitude);
            }
        }
        return course.build().toArray();
    }
}
