package org.graphcake.io.internal.format.gis;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.topology.Features;

/** Reads the placemarks of KML, in whatever folders they lie. The innermost folder's name is a column. */
public final class Kml {
    private final XmlInput xml;
    private final Features features;
    private final Lines lines;
    private int links;

    private Kml(XmlInput xml, Features features) {
        this.xml = xml;
        this.features = features;
        this.lines = features.lines();
    }

    public static Source read(TextFile text, Reading reading) {
        Features features = new Features(new AttributeTable("placemark"), reading);
        int links = XmlInput.read(text, xml -> {
            Kml kml = new Kml(xml, features);
            kml.readContainer("");
            xml.expectEnd();
            return kml.links;
        });
        if (links > 0 && features.table().rowCount() == 0) {
            throw reading.error(
                    "it only links to other files, which are not fetched; save its content from the program that shows it");
        }
        if (links > 0) {
            reading.note("passed over " + Wording.counted(links, "link") + " to other files, which are not fetched");
        }
        return features.finish(Georeference.WGS84, true);
    }

    private void readContainer(String outer) throws XMLStreamException {
        String folder = outer;
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "name" -> folder = xml.text();
                case "Document", "Folder" -> readContainer(folder);
                case "Placemark" -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    readParts(cells);
                    cells.putIfAbsent("folder", folder);
                    features.addFeature(cells);
                }
                case "NetworkLink" -> {
                    links++;
                    xml.skip();
                }
                default -> xml.skip();
            }
        }
    }

    /** Reads what is inside a placemark, or inside one of its parts. */
    private void readParts(Map<String, String> cells) throws XMLStreamException {
        while (xml.nextChild()) {
            int first = lines.count();
            switch (xml.name()) {
                case "name", "description" -> put(cells, xml.name(), xml.text());
                case "SimpleData" -> put(cells, xml.required("name"), xml.text());
                case "Data" -> {
                    String name = xml.required("name");
                    while (xml.nextChild()) {
                        put(cells, xml.name().equals("value") ? name : "", xml.text());
                    }
                }
                case "ExtendedData",
                        "SchemaData",
                        "MultiGeometry",
                        "MultiTrack",
                        "LineString",
                        "LinearRing",
                        "outerBoundaryIs",
                        "innerBoundaryIs" -> readParts(cells);
                case "Point" -> {
                    readParts(cells);
                    lines.markPoints(first);
                }
                case "Polygon" -> {
                    readParts(cells);
                    lines.markRings(first);
                }
                case "Track" -> {
                    readParts(cells);
                    lines.endLine();
                }
                case "coord" ->
                    addPoint(String.join(
                            ",",
                            Splitter.on(CharMatcher.whitespace())
                                    .omitEmptyStrings()
                                    .split(xml.text())));
                case "coordinates" -> {
                    // Spaces part the positions, but Google Earth also forgives them around commas.
                    String text =
                            String.join(",", Splitter.on(',').trimResults().split(xml.text()));
                    Splitter.on(CharMatcher.whitespace()).split(text).forEach(this::addPoint);
                    lines.endLine();
                }
                default -> xml.skip();
            }
        }
    }

    private static void put(Map<String, String> cells, String name, String text) {
        if (!name.isEmpty() && !text.isEmpty()) {
            cells.putIfAbsent(name, text);
        }
    }

    /** A track may have a time without a position. */
    private void addPoint(String position) {
        List<String> numbers = Splitter.on(',').omitEmptyStrings().splitToList(position);
        if (numbers.size() == 2 || numbers.size() == 3) {
            lines.addPoint(XmlInput.real(numbers.get(0)), XmlInput.real(numbers.get(1)));
        } else if (!numbers.isEmpty()) {
            throw new IllegalArgumentException(Wording.quoted(position)
                    + " is no position; write longitude,latitude with decimal points, and spaces between positions");
        }
    }
}
