package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;

/** Reads OpenStreetMap data in JSON, as Overpass and the main site give it. */
public final class OsmJson {
    private final OsmWays ways;
    private final Reading reading;

    private OsmJson(Reading reading) {
        this.reading = reading;
        this.ways = new OsmWays(reading);
    }

    public static Source read(TextFile text, Reading reading) {
        if (reading.wantsShapes()) {
            return OsmShapes.read(reading, (types, action) -> JsonInput.read(text, json -> elements(json, action)));
        }
        OsmJson file = new OsmJson(reading);
        JsonInput.read(text, json -> file.pass(json, true)).endWays();
        return JsonInput.read(text, json -> file.pass(json, false)).finish();
    }

    private static JsonInput elements(JsonInput json, Consumer<OsmElement> action) throws IOException {
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            if (member.equals("elements")) {
                json.expectArray();
                while (json.nextElement()) {
                    action.accept(element(json));
                }
            } else {
                json.skip();
            }
        }
        return json;
    }

    private OsmWays pass(JsonInput json, boolean first) throws IOException {
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            if (member.equals("elements")) {
                json.expectArray();
                while (json.nextElement()) {
                    take(element(json), first);
                }
            } else if (member.equals("remark") && first) {
                // Overpass reports here that it gave up part of the way.
                reading.note("the file may be incomplete; it remarks " + Wording.quoted(json.text()));
            } else {
                json.skip();
            }
        }
        json.expectEnd();
        return ways;
    }

    private void take(OsmElement element, boolean first) {
        if (element.type.equals("node") && !first && !(element.visible && Double.isNaN(element.place[0]))) {
            ways.addNode(
                    element.id, element.version, element.visible ? element.place[0] : Double.NaN, element.place[1]);
        } else if (element.type.equals("way")) {
            long[] nodes = new long[element.nodes.isEmpty() ? element.places.size() : element.nodes.size()];
            for (int at = 0; at < nodes.length; at++) {
                double[] place =
                        at < element.places.size() ? element.places.get(at) : new double[] {Double.NaN, Double.NaN};
                boolean placed = !Double.isNaN(place[0] + place[1]);
                nodes[at] = !element.nodes.isEmpty()
                        ? element.nodes.get(at)
                        : placed ? ways.idOfPlace(place[0], place[1]) : OsmWays.GAP;
                if (placed && !first) {
                    ways.addNode(nodes[at], 0, place[0], place[1]);
                }
            }
            if (!first) {
                ways.seeWay(element.id, element.version);
            } else if (element.visible) {
                ways.addWay(element.id, element.version, element.tags, nodes);
            }
        }
    }

    private static OsmElement element(JsonInput json) throws IOException {
        OsmElement element = new OsmElement();
        json.expectObject();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (json.isNull() ? "" : member) {
                case "type" -> element.type = json.text();
                case "id", "ref" -> element.id = whole(json);
                case "version" -> element.version = Ints.saturatedCast(Math.max(0, whole(json)));
                case "visible" -> element.visible = json.bool();
                case "lon" -> element.place[0] = json.real();
                case "lat" -> element.place[1] = json.real();
                case "tags" -> {
                    json.expectObject();
                    for (String key = json.nextMember(); key != null; key = json.nextMember()) {
                        element.tags.put(key, json.isNull() ? "" : json.text());
                    }
                }
                case "nodes" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        element.nodes.add(whole(json));
                    }
                }
                case "center" -> System.arraycopy(element(json).place, 0, element.place, 0, 2);
                case "members" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        element.members.add(element(json));
                    }
                    element.members.removeIf(part -> !part.type.equals(OsmElement.WAY));
                }
                case "geometry" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        element.places.add(json.isNull() ? new OsmElement().place : element(json).place);
                    }
                }
                default -> json.skip();
            }
        }
        return element;
    }

    private static long whole(JsonInput json) throws IOException {
        try {
            return new BigDecimal(json.text().strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw json.error(Wording.quoted(json.text()) + " is no whole number; correct it");
        }
    }
}
