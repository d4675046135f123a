package org.graphcake.io.internal.format.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.JsonParts;
import org.graphcake.io.internal.format.draft.Layers;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.topology.Features;

/** Reads one object of a topology. Its geometries are made of numbered arcs, which a first pass collects. */
public final class TopoJson {
    /** An arc is shared by a few geometries. Far more points than that come from a file that would fill the memory. */
    private static final int MOST_USES = 50;

    private static final int FREE_POINTS = 1_000_000;

    private final Features features;
    private final Lines lines;
    private final Lines arcs = new Lines();
    private final List<String> objects = new ArrayList<>();
    private final List<String> objectsWithLines = new ArrayList<>();
    private final Map<String, double[]> transform = new HashMap<>();
    private String crs = "";

    private TopoJson(Reading reading) {
        this.features = new Features(new AttributeTable("feature"), reading);
        this.lines = features.lines();
    }

    public static Source read(TextFile text, Reading reading) {
        TopoJson topology = new TopoJson(reading);
        JsonInput.read(text, topology::survey);
        String chosen = topology.objects.get(Layers.choose(
                topology.objects, reading.wantsShapes() ? topology.objects : topology.objectsWithLines, reading));
        JsonInput.read(text, json -> {
            moveTo("objects", json);
            moveTo(chosen, json);
            topology.readGeometry(json, 0);
            return topology;
        });
        topology.place();
        return topology.features.finish(topology.crs, true);
    }

    private static void moveTo(String wanted, JsonInput json) throws IOException {
        while (!wanted.equals(json.nextMember())) {
            json.skip();
        }
    }

    private TopoJson survey(JsonInput json) throws IOException {
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (json.isNull() ? "" : member) {
                case "crs" -> crs = JsonParts.readCrs(json);
                case "arcs" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        int count = arcs.count();
                        JsonParts.readCoordinates(json, arcs);
                        if (arcs.count() != count + 1) {
                            throw json.error("an arc is no list of positions; correct it");
                        }
                    }
                }
                case "transform" -> readTransform(json);
                case "objects" -> {
                    json.expectObject();
                    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
                        objects.add(name);
                        objectsWithLines.addAll(holdsLines(json) ? List.of(name) : List.of());
                    }
                }
                default -> json.skip();
            }
        }
        json.expectEnd();
        // With a transform, each of an arc's positions but the first is the difference from the one before.
        for (int arc = 0; !transform.isEmpty() && arc < arcs.count(); arc++) {
            for (int point = arcs.start(arc) + 1; point < arcs.end(arc); point++) {
                arcs.move(point, arcs.x(point - 1) + arcs.x(point), arcs.y(point - 1) + arcs.y(point));
            }
        }
        return this;
    }

    private void readTransform(JsonInput json) throws IOException {
        json.expectObject();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            Lines pair = new Lines();
            JsonParts.readCoordinates(json, pair);
            transform.put(member, Arrays.copyOf(pair.copy(0), 2));
        }
        if (!transform.containsKey("scale") || !transform.containsKey("translate")) {
            throw json.error("the transform lacks its 'scale' or its 'translate'; export the file again");
        }
    }

    private static boolean holdsLines(JsonInput json) throws IOException {
        boolean found = false;
        json.expectObject();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            if (member.equals("type") && !json.isNull()) {
                found |= json.text().endsWith("LineString");
            } else if (member.equals("geometries") && json.isArray()) {
                while (json.nextElement()) {
                    found |= holdsLines(json);
                }
            } else {
                json.skip();
            }
        }
        return found;
    }

    /** At depth 0, a collection is a layer, whose geometries are the features. Collections within those are their parts. */
    private void readGeometry(JsonInput json, int depth) throws IOException {
        AttributeTable table = features.table();
        int rows = table.rowCount();
        int first = lines.count();
        boolean isFeature = depth <= 1;
        String type = "";
        String id = "";
        json.expectObject();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (json.isNull() ? "" : member) {
                case "type" -> type = json.text();
                case "id" -> id = json.isArray() || json.isObject() ? json.raw() : json.text();
                case "arcs" -> readArcs(json);
                case "coordinates" -> JsonParts.readCoordinates(json, lines);
                case "geometries" -> {
                    isFeature = depth == 1;
                    json.expectArray();
                    while (json.nextElement()) {
                        readGeometry(json, depth + 1);
                    }
                }
                case "properties" -> {
                    if (isFeature && !(depth == 0 && type.equals("GeometryCollection"))) {
                        table.beginRow(table.rowCount() + 1L);
                        JsonParts.readAttributes(json, table);
                    } else {
                        json.skip();
                    }
                }
                default -> json.skip();
            }
        }
        JsonParts.markByType(type, lines, first);
        if (isFeature) {
            JsonParts.finishRow(table, table.rowCount() > rows, id);
            features.endFeature();
        }
    }

    /** Moves the points from the grid of a quantized topology to their places. */
    private void place() {
        double[] scale = transform.getOrDefault("scale", new double[] {1, 1});
        double[] shift = transform.getOrDefault("translate", new double[2]);
        for (int point = 0; point < lines.pointCount(); point++) {
            lines.move(point, lines.x(point) * scale[0] + shift[0], lines.y(point) * scale[1] + shift[1]);
        }
    }

    private void readArcs(JsonInput json) throws IOException {
        int start = lines.pointCount();
        boolean indices = false;
        json.expectArray();
        while (json.nextElement()) {
            if (json.isArray()) {
                readArcs(json);
            } else {
                indices = true;
                addArc(json, lines.pointCount() > start);
            }
        }
        if (indices) {
            lines.endLine();
        }
    }

    /** The complement of an arc's number runs it backwards. An arc that continues a line starts where the last ended. */
    private void addArc(JsonInput json, boolean continues) throws IOException {
        double index = json.real();
        int arc = (int) (index < 0 ? -1 - index : index);
        if (index != Math.rint(index) || arc >= arcs.count()) {
            throw json.error(
                    "there is no arc " + json.text() + " among the " + arcs.count() + "; export the file again");
        }
        if (lines.pointCount() > FREE_POINTS + (long) MOST_USES * arcs.pointCount()) {
            throw json.error("the arcs are used more than " + MOST_USES + " times over; export the lines as GeoJSON");
        }
        for (int at = continues ? 1 : 0; at < arcs.end(arc) - arcs.start(arc); at++) {
            int point = index < 0 ? arcs.end(arc) - 1 - at : arcs.start(arc) + at;
            lines.addPoint(arcs.x(point), arcs.y(point));
        }
    }
}
