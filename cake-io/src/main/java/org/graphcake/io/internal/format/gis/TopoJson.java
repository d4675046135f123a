package org.graphcake.io.internal.format.gis;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    private final JsonFeatures layer;
    private final Lines lines;
    private final Lines arcs = new Lines();
    private final List<String> objects = new ArrayList<>();
    private final List<String> objectsWithLines = new ArrayList<>();
    private final Map<String, List<Double>> transform = new HashMap<>();
    private String crs = "";

    private TopoJson(Reading reading) {
        this.layer = new JsonFeatures(reading, JsonFeatures.Dialect.TOPOJSON, this::readArcs);
        this.lines = layer.features.lines();
    }

    public static Source read(TextFile text, Reading reading) {
        TopoJson topology = new TopoJson(reading);
        JsonInput.read(text, topology::survey);
        String chosen = Layers.choose(
                topology.objects, reading.wantsShapes() ? topology.objects : topology.objectsWithLines, reading);
        return JsonInput.read(text, json -> topology.readLayer(json, chosen)).finish(topology.crs, true);
    }

    private TopoJson survey(JsonInput json) {
        for (String member : json.members()) {
            switch (member) {
                case "crs" -> crs = JsonFeatures.readCrs(json);
                case "arcs" -> json.forEach(this::readArc);
                case "transform" -> {
                    json.members().forEach(name -> transform.put(name, json.list(JsonInput::real)));
                    if (Stream.of("scale", "translate")
                            .anyMatch(name ->
                                    transform.getOrDefault(name, List.of()).size() < 2)) {
                        throw json.error("the transform lacks its 'scale' or its 'translate'; export the file again");
                    }
                }
                case "objects" ->
                    json.members().forEach(name -> {
                        objects.add(name);
                        objectsWithLines.addAll(holdsLines(json) ? List.of(name) : List.of());
                    });
                default -> {}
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

    private void readArc(JsonInput json) {
        int count = arcs.count();
        JsonParts.readCoordinates(json, arcs);
        if (arcs.count() != count + 1) {
            throw json.error("an arc is no list of positions; correct it");
        }
    }

    private static boolean holdsLines(JsonInput json) {
        boolean found = false;
        for (String member : json.members()) {
            found |= member.equals("type") && json.text().endsWith("LineString");
            found |= member.equals("geometries")
                    && json.list(TopoJson::holdsLines).contains(true);
        }
        return found;
    }

    /** Reads the object, and moves its points from the grid of a quantized topology to their places. */
    private Features readLayer(JsonInput json, String name) {
        // Each search stops on the member's value.
        if (Iterables.contains(json.members(), "objects") && Iterables.contains(json.members(), name)) {
            layer.readObject(json, true, true);
        }
        List<Double> scale = transform.getOrDefault("scale", List.of(1.0, 1.0));
        List<Double> shift = transform.getOrDefault("translate", List.of(0.0, 0.0));
        for (int point = 0; point < lines.pointCount(); point++) {
            lines.move(
                    point, lines.x(point) * scale.get(0) + shift.get(0), lines.y(point) * scale.get(1) + shift.get(1));
        }
        return layer.features;
    }

    private void readArcs(JsonInput json) {
        int start = lines.pointCount();
        json.forEach(element -> {
            if (element.isArray()) {
                readArcs(element);
            } else {
                addArc(element, lines.pointCount() > start);
            }
        });
        if (lines.pointCount() > lines.start(lines.count())) {
            lines.endLine();
        }
    }

    /** The complement of an arc's number runs it backwards. An arc that continues a line starts where the last ended. */
    private void addArc(JsonInput json, boolean continues) {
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
