package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;

/** Reads OpenStreetMap XML, as the main site, Overpass and JOSM save it. */
public final class OsmXml {
    private OsmXml() {}

    public static Source read(TextFile text, Reading reading) {
        if (reading.wantsShapes()) {
            return OsmShapes.read(reading, (types, action) -> XmlInput.read(text, xml -> elements(xml, types, action)));
        }
        OsmWays ways = new OsmWays(reading);
        XmlInput.read(text, xml -> readWays(xml, ways, reading)).endWays();
        return XmlInput.read(text, xml -> readNodes(xml, ways)).finish();
    }

    private static XmlInput elements(XmlInput xml, Predicate<String> types, Consumer<OsmElement> action)
            throws XMLStreamException {
        while (xml.nextChild()) {
            if (List.of(OsmElement.NODE, OsmElement.WAY, OsmElement.RELATION).contains(xml.name())
                    && types.test(xml.name())) {
                action.accept(element(xml, OsmElement.of(xml.name(), id(xml, "id"))));
            } else {
                xml.skip();
            }
        }
        xml.expectEnd();
        return xml;
    }

    private static OsmElement element(XmlInput xml, OsmElement element) throws XMLStreamException {
        element.version = version(xml);
        element.visible = exists(xml);
        System.arraycopy(place(xml), 0, element.place, 0, 2);
        while (xml.nextChild()) {
            if (xml.name().equals("member") && xml.attribute("type").equals(OsmElement.WAY)) {
                element.members.add(element(xml, OsmElement.of(OsmElement.WAY, id(xml, "ref"))));
                continue;
            }
            switch (xml.name()) {
                case "tag" -> element.tags.put(xml.attribute("k"), xml.attribute("v"));
                case "center" -> System.arraycopy(place(xml), 0, element.place, 0, 2);
                case "nd" -> {
                    element.nodes.add(xml.attribute("ref").isEmpty() ? OsmWays.GAP : id(xml, "ref"));
                    element.places.add(place(xml));
                }
                default -> {}
            }
            xml.skip();
        }
        return element;
    }

    private static double[] place(XmlInput xml) {
        return xml.attribute("lat").isEmpty()
                ? new double[] {Double.NaN, Double.NaN}
                : new double[] {XmlInput.real(xml.required("lon")), XmlInput.real(xml.attribute("lat"))};
    }

    private static OsmWays readWays(XmlInput xml, OsmWays ways, Reading reading) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.name().equals("way") && exists(xml)) {
                readWay(xml, ways);
            } else if (xml.name().equals("remark")) {
                // Overpass reports here that it gave up part of the way.
                reading.note("the file may be incomplete; it remarks " + Wording.quoted(xml.text()));
            } else {
                xml.skip();
            }
        }
        xml.expectEnd();
        return ways;
    }

    private static void readWay(XmlInput xml, OsmWays ways) throws XMLStreamException {
        long id = id(xml, "id");
        int version = version(xml);
        Map<String, String> tags = new LinkedHashMap<>();
        ImmutableLongArray.Builder nodes = ImmutableLongArray.builder();
        while (xml.nextChild()) {
            if (xml.name().equals("nd")) {
                nodes.add(reference(xml, ways));
            } else if (xml.name().equals("tag")) {
                tags.put(xml.attribute("k"), xml.attribute("v"));
            }
            xml.skip();
        }
        ways.addWay(id, version, tags, nodes.build().toArray());
    }

    /** Overpass can write a node's place into the way that uses it, and then may leave out its id, or both. */
    private static long reference(XmlInput xml, OsmWays ways) {
        if (!xml.attribute("ref").isEmpty()) {
            return id(xml, "ref");
        }
        return xml.attribute("lat").isEmpty()
                ? OsmWays.GAP
                : ways.idOfPlace(XmlInput.real(xml.required("lon")), XmlInput.real(xml.attribute("lat")));
    }

    private static OsmWays readNodes(XmlInput xml, OsmWays ways) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.name().equals("way")) {
                ways.seeWay(id(xml, "id"), version(xml));
                readNodes(xml, ways);
                continue;
            }
            boolean inWay = xml.name().equals("nd");
            if (xml.name().equals("node") && !exists(xml)) {
                ways.addNode(id(xml, "id"), version(xml), Double.NaN, Double.NaN);
            } else if ((inWay || xml.name().equals("node"))
                    && !xml.attribute("lat").isEmpty()) {
                ways.addNode(
                        inWay ? reference(xml, ways) : id(xml, "id"),
                        version(xml),
                        XmlInput.real(xml.required("lon")),
                        XmlInput.real(xml.attribute("lat")));
            }
            xml.skip();
        }
        return ways;
    }

    private static int version(XmlInput xml) {
        return xml.attribute("version").isEmpty() ? 0 : Ints.saturatedCast(Math.max(0, id(xml, "version")));
    }

    private static boolean exists(XmlInput xml) {
        return !xml.attribute("action").equals("delete")
                && !xml.attribute("visible").equals("false");
    }

    private static long id(XmlInput xml, String attribute) {
        String text = xml.required(attribute);
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "the " + attribute + " " + Wording.quoted(text) + " is no whole number; correct it", e);
        }
    }
}
