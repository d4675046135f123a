package org.graphcake.io.internal.format.gis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.Features;

/** Reads the tracks, routes and waypoints of GPX. The column {@code gpx} tells which a feature is. */
public final class Gpx {
    private static final Map<String, String> KINDS = Map.of("trk", "track", "rte", "route", "wpt", "waypoint");

    private Gpx() {}

    public static Source read(TextFile text, Reading reading) {
        Features features = new Features("feature", reading);
        Set<String> found = new HashSet<>();
        XmlInput.readWhole(text, xml -> {
            for (String name : xml.children()) {
                if (KINDS.containsKey(name)) {
                    found.add(name);
                    readFeature(xml, name, features);
                }
            }
        });
        if (found.contains("trk")
                && found.contains("rte")
                && reading.options().conditions().isEmpty()) {
            reading.note(
                    "read both tracks and routes; if they show the same ways, keep one kind, as with ",
                    InputOptions.WHERE.as("gpx", "track"));
        }
        return features.finish(Georeference.WGS84, true);
    }

    private static void readFeature(XmlInput xml, String name, Features features) {
        Lines lines = features.lines();
        Map<String, String> cells = new LinkedHashMap<>();
        if (name.equals("wpt")) {
            addPoint(xml, lines);
            lines.endLine();
            lines.markPoints(lines.count() - 1);
        }
        readParts(xml, cells, lines);
        if (name.equals("rte")) {
            lines.endLine();
        }
        cells.put("gpx", KINDS.get(name));
        features.addFeature(cells);
    }

    /** A track is not drawn across the gap between two of its segments. GDAL writes attributes as extensions. */
    private static void readParts(XmlInput xml, Map<String, String> cells, Lines lines) {
        for (String name : xml.children()) {
            switch (name) {
                case "rtept" -> addPoints(xml, lines);
                case "trkpt" -> throw new ContentException("a <trkpt> stands outside a <trkseg>; put it into one");
                case "trkseg" -> {
                    addPoints(xml, lines);
                    lines.endLine();
                }
                case "extensions" -> readParts(xml, cells, lines);
                default -> cells.putIfAbsent(name, xml.text());
            }
        }
    }

    /** Adds the points at and within an element. Garmin puts the way to a route's next stop inside the stop, as rpt. */
    private static void addPoints(XmlInput xml, Lines lines) {
        if (List.of("trkpt", "rtept", "rpt").contains(xml.name())) {
            addPoint(xml, lines);
        }
        xml.children().forEach(name -> addPoints(xml, lines));
    }

    private static void addPoint(XmlInput xml, Lines lines) {
        lines.addPoint(XmlInput.real(xml.required("lon")), XmlInput.real(xml.required("lat")));
    }
}
