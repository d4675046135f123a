package org.graphcake.io.internal.format.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graphcake.io.Condition;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Features;

/**
 * Reads the things in OpenStreetMap data that are not the network. Those are the objects with the tag that a condition
 * names; or else the buildings of a general extract; or else, in the answer to a query, whatever has a tag.
 */
final class OsmShapes {
    /** Goes through the file once. It may pass over the elements of other types. */
    interface Pass {
        void over(Predicate<String> types, Consumer<OsmElement> action);
    }

    private final Reading reading;
    private final Map<String, OsmElement> chosen = new LinkedHashMap<>();
    private final Map<Long, OsmElement> memberWays = new HashMap<>();
    private final Map<Long, OsmElement> nodes = new HashMap<>();
    private long tagged;
    private long buildings;
    private boolean hasRoads;

    private OsmShapes(Reading reading) {
        this.reading = reading;
    }

    static Source read(Reading reading, Pass pass) {
        OsmShapes shapes = new OsmShapes(reading);
        Predicate<OsmElement> wanted = shapes.whatIsWanted(pass);
        pass.over(type -> true, element -> shapes.consider(element, wanted));
        shapes.chosen.values().removeIf(element -> !wanted.test(element));
        shapes.chosen
                .values()
                .forEach(element -> element.members.forEach(way -> shapes.memberWays.putIfAbsent(way.id, way)));
        if (!shapes.memberWays.isEmpty()) {
            pass.over(OsmElement.WAY::equals, way -> update(way, OsmElement.WAY, shapes.memberWays));
        }
        List<OsmElement> ways = new ArrayList<>(shapes.chosen.values());
        ways.addAll(shapes.memberWays.values());
        ways.forEach(way -> way.nodes.forEach(
                id -> shapes.nodes.computeIfAbsent(id, node -> OsmElement.of(OsmElement.NODE, node))));
        pass.over(OsmElement.NODE::equals, node -> update(node, OsmElement.NODE, shapes.nodes));
        return shapes.finish();
    }

    private Predicate<OsmElement> whatIsWanted(Pass pass) {
        List<Condition> conditions = reading.options().conditions();
        if (!conditions.isEmpty()) {
            String key = conditions.get(0).column();
            return element -> isThing(element) && element.tags.containsKey(key);
        }
        pass.over(type -> true, element -> {
            tagged += isThing(element) ? 1 : 0;
            buildings += isBuilding(element) ? 1 : 0;
            hasRoads |= element.type.equals(OsmElement.WAY) && element.tags.containsKey("highway");
        });
        if (hasRoads && buildings == 0) {
            throw reading.error(
                    "this extract has no buildings; choose other things by a tag, such as amenity=bench, with ReadOptions.where");
        }
        boolean onlyBuildings = hasRoads || 2 * buildings >= tagged;
        reading.note(
                onlyBuildings
                        ? "read the buildings; ReadOptions.where chooses some of them, or other things by a tag"
                        : "read everything that has a tag");
        return onlyBuildings ? OsmShapes::isBuilding : OsmShapes::isThing;
    }

    private static boolean isThing(OsmElement element) {
        return element.visible
                && !element.tags.isEmpty()
                && (!element.type.equals(OsmElement.RELATION)
                        || List.of("multipolygon", "boundary").contains(element.tags.getOrDefault("type", "")));
    }

    private static boolean isBuilding(OsmElement element) {
        return isThing(element) && !element.tags.getOrDefault("building", "no").equals("no");
    }

    /** The newest version counts, once, even if it is no longer wanted. */
    private void consider(OsmElement element, Predicate<OsmElement> wanted) {
        String key = element.type + element.id;
        OsmElement known = chosen.get(key);
        if (known == null ? wanted.test(element) : element.version > known.version) {
            chosen.put(key, element);
        }
    }

    private static void update(OsmElement element, String type, Map<Long, OsmElement> needed) {
        OsmElement known = needed.get(element.id);
        if (known != null && element.type.equals(type) && element.version >= known.version) {
            needed.put(element.id, element);
        }
    }

    private Source finish() {
        if (chosen.isEmpty()) {
            throw reading.error("nothing in it has "
                    + (reading.options().conditions().isEmpty()
                            ? "a tag; export the objects with their tags"
                            : "the tag "
                                    + Wording.quoted(reading.options()
                                            .conditions()
                                            .get(0)
                                            .column()) + "; correct ReadOptions.where"));
        }
        Features features = new Features(new AttributeTable("object"), reading);
        AttributeTable table = features.table();
        for (OsmElement element : chosen.values()) {
            table.beginRow(element.id);
            element.tags.forEach((key, value) -> table.addText(table.columns().add(key), value));
            if (!Double.isNaN(element.place[0] + element.place[1])) {
                features.lines().addLine(element.place);
            } else {
                addWay(element, features.lines());
                element.members.forEach(way -> addWay(memberWays.getOrDefault(way.id, way), features.lines()));
            }
            features.endFeature();
        }
        return features.finish(Georeference.WGS84, true);
    }

    /** A way that the extract has clipped, or that is part of a longer ring, is a line. */
    private void addWay(OsmElement way, Lines lines) {
        int count = Math.max(way.nodes.size(), way.places.size());
        for (int at = 0; at < count; at++) {
            OsmElement node = at < way.nodes.size() ? nodes.get(way.nodes.get(at)) : null;
            double[] place = at < way.places.size() && !Double.isNaN(way.places.get(at)[0])
                    ? way.places.get(at)
                    : node != null && node.visible ? node.place : new double[] {Double.NaN};
            if (!Double.isNaN(place[0])) {
                lines.addPoint(place[0], place[1]);
            }
        }
        int line = lines.count();
        lines.endLine();
        int first = lines.start(line);
        int last = lines.end(line) - 1;
        if (last - first > 2 && lines.x(first) == lines.x(last) && lines.y(first) == lines.y(last)) {
            lines.markRings(line);
        }
    }
}
