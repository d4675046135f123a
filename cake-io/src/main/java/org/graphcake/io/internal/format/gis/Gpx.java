package org.graphcake.io.internal.format.gis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.Features;

/** Reads the tracks, routes and waypoints of GPX. The column {@code gpx} tells which a feature is. */
public final class Gpx {
    private final XmlInput xml;
    private final Lines lines;

    private Gpx(XmlInput xml, Lines lines) {
        this.xml = xml;
        this.lines = lines;
    }

    public static Source read(TextFile text, Reading reading) {
        Features features = new Features(new AttributeTable("feature"), reading);
        Set<String> kinds = XmlInput.read(text, xml -> new Gpx(xml, features.lines()).readFeatures(features));
        if (kinds.containsAll(List.of("track", "route"))
                && reading.options().conditions().isEmpty()
                && !reading.wantsShapes()) {
            reading.note(
                    "read both tracks and routes; if they show the same ways, keep one kind, as with ",
                    InputOptions.WHERE.as("gpx", "track"));
        }
        return features.finish(Georeference.WGS84, true);
    }

    private Set<String> readFeatures(Features features) throws XMLStreamException {
        Set<String> kinds = new HashSet<>();
        while (xml.nextChild()) {
            String kind =
                    Map.of("trk", "track", "rte", "route", "wpt", "waypoint").get(xml.name());
            if (kind == null) {
                xml.skip();
                continue;
            }
            Map<String, String> cells = new LinkedHashMap<>();
            int first = lines.count();
            if (kind.equals("waypoint")) {
                addPoint();
            }
            readParts(cells);
            if (!kind.equals("track")) {
                lines.endLine();
            }
            if (kind.equals("waypoint")) {
                lines.markPoints(first);
            }
            kinds.add(kind);
            cells.put("gpx", kind);
            features.addFeature(cells);
        }
        xml.expectEnd();
        return kinds;
    }

    /** A track is not drawn across the gap between two of its segments. GDAL writes attributes as extensions. */
    private void readParts(Map<String, String> cells) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "rtept" -> {
                    addPoint();
                    xml.skip();
                }
                case "trkpt" ->
                    throw new IllegalArgumentException("a <trkpt> stands outside a <trkseg>; put it into one");
                case "trkseg" -> {
                    while (xml.nextChild()) {
                        if (xml.name().equals("trkpt")) {
                            addPoint();
                        }
                        xml.skip();
                    }
                    lines.endLine();
                }
                case "extensions" -> readParts(cells);
                default -> cells.putIfAbsent(xml.name(), xml.text());
            }
        }
    }

    private void addPoint() {
        lines.addPoint(XmlInput.real(xml.required("lon")), XmlInput.real(xml.required("lat")));
    }
}
