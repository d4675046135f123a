package org.graphcake.io.internal.format.gis;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.Features;

/** Reads the placemarks of KML, in whatever folders they lie. The innermost folder's name is a column. */
public final class Kml {
    private final Features features;
    private final Lines lines;
    private int links;

    private Kml(Reading reading) {
        this.features = new Features("placemark", reading);
        this.lines = features.lines();
    }

    public static Source read(TextFile text, Reading reading) {
        Kml kml = new Kml(reading);
        XmlInput.readWhole(text, xml -> kml.readContainer(xml, ""));
        if (kml.links > 0 && kml.features.table().rowCount() == 0) {
            throw reading.error(
                    "it only links to other files, which are not fetched; save its content from the program that shows it");
        }
        if (kml.links > 0) {
            reading.note(
                    "passed over " + Wording.counted(kml.links, "link") + " to other files, which are not fetched");
        }
        return kml.features.finish(Georeference.WGS84, true);
    }

    private void readContainer(XmlInput xml, String outer) {
        String folder = outer;
        for (String name : xml.children()) {
            switch (name) {
                case "name" -> folder = xml.text();
                case "Document", "Folder" -> readContainer(xml, folder);
                case "Placemark" -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    readParts(xml, cells);
                    cells.putIfAbsent("folder", folder);
                    features.addFeature(cells);
                }
                default -> links += name.equals("NetworkLink") ? 1 : 0;
            }
        }
    }

    /** Reads what is inside a placemark, or inside one of its parts. Its data and geometries nest in many ways. */
    private void readParts(XmlInput xml, Map<String, String> cells) {
        String field = xml.attribute("name");
        for (String name : xml.children()) {
            int first = lines.count();
            switch (name) {
                case "name", "description" -> put(cells, name, xml.text());
                case "SimpleData" -> put(cells, xml.required("name"), xml.text());
                case "value" -> put(cells, field, xml.text());
                case "coord" -> addPoint(xml.text(), CharMatcher.whitespace());
                case "coordinates" -> {
                    // Spaces part the positions, but Google Earth also forgives them around commas.
                    String text =
                            String.join(",", Splitter.on(',').trimResults().split(xml.text()));
                    Splitter.on(CharMatcher.whitespace())
                            .split(text)
                            .forEach(position -> addPoint(position, CharMatcher.is(',')));
                    lines.endLine();
                }
                // An author has a name too.
                case "author" -> {}
                default -> readParts(xml, cells);
            }
            if (name.equals("Track")) {
                lines.endLine();
            }
            lines.markAs(name, first);
        }
    }

    private static void put(Map<String, String> cells, String name, String text) {
        if (!name.isEmpty() && !text.isEmpty()) {
            cells.putIfAbsent(name, text);
        }
    }

    /** A track may have a time without a position. */
    private void addPoint(String position, CharMatcher separator) {
        List<String> numbers = Splitter.on(separator).omitEmptyStrings().splitToList(position);
        if (numbers.size() == 2 || numbers.size() == 3) {
            lines.addPoint(XmlInput.real(numbers.get(0)), XmlInput.real(numbers.get(1)));
        } else if (!numbers.isEmpty()) {
            throw new ContentException(Wording.quoted(position)
                    + " is no position; write longitude,latitude with decimal points, and spaces between positions");
        }
    }
}
