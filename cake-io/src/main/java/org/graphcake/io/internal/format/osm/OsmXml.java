package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Ints;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.ServerErrors;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;

/** OpenStreetMap XML, as the main site, Overpass and JOSM save it. */
public final class OsmXml extends OsmFile {
    private final TextFile text;

    public OsmXml(TextFile text, Reading reading) {
        super(reading);
        this.text = text;
    }

    @Override
    void forEach(Set<OsmElement.Type> types, Consumer<OsmElement> action) {
        XmlInput.read(text, xml -> {
            while (xml.nextChild()) {
                OsmElement.Type type = OsmElement.Type.named(xml.name());
                if (type != null && types.contains(type)) {
                    action.accept(element(xml, new OsmElement(type, whole(xml, "id"))));
                } else if (xml.name().equals("remark")) {
                    ServerErrors.checkRemark(xml.text(), reading);
                } else if (xml.name().equals("error")) {
                    throw ServerErrors.failure(xml.text(), reading.file());
                } else {
                    if (xml.name().equals("bounds")) {
                        edge.addBounds(
                                bound(xml, "minlon"), bound(xml, "minlat"), bound(xml, "maxlon"), bound(xml, "maxlat"));
                    }
                    xml.skip();
                }
            }
            xml.expectEnd();
            return xml;
        });
    }

    private static OsmElement element(XmlInput xml, OsmElement element) throws XMLStreamException {
        element.version =
                xml.attribute("version").isEmpty() ? 0 : Ints.saturatedCast(Math.max(0, whole(xml, "version")));
        element.visible = !xml.attribute("action").equals("delete")
                && !xml.attribute("visible").equals("false");
        element.role = xml.attribute("role");
        element.longitude = coordinate(xml, "lon");
        element.latitude = coordinate(xml, "lat");
        ImmutableLongArray.Builder nodes = ImmutableLongArray.builder(0);
        ImmutableDoubleArray.Builder places = ImmutableDoubleArray.builder(0);
        boolean carriesPlaces = false;
        while (xml.nextChild()) {
            OsmElement.Type memberType =
                    xml.name().equals("member") ? OsmElement.Type.named(xml.attribute("type")) : null;
            if (memberType != null) {
                element.addMember(element(xml, new OsmElement(memberType, whole(xml, "ref"))));
                continue;
            }
            switch (xml.name()) {
                case "tag" -> element.addTag(xml.attribute("k"), xml.attribute("v"));
                case "center" -> {
                    element.longitude = coordinate(xml, "lon");
                    element.latitude = coordinate(xml, "lat");
                }
                case "nd" -> {
                    nodes.add(xml.attribute("ref").isEmpty() ? OsmWays.NO_ID : whole(xml, "ref"));
                    places.add(coordinate(xml, "lon")).add(coordinate(xml, "lat"));
                    carriesPlaces |= !xml.attribute("lat").isEmpty();
                }
                default -> {}
            }
            xml.skip();
        }
        element.nodes = nodes.build().toArray();
        element.places = carriesPlaces ? places.build().toArray() : element.places;
        return element;
    }

    /** The bounds only word a work list, so ones that cannot be read are as good as none. */
    private static double bound(XmlInput xml, String attribute) {
        return Objects.requireNonNullElse(Doubles.tryParse(xml.attribute(attribute)), Double.NaN);
    }

    private static double coordinate(XmlInput xml, String attribute) {
        return xml.attribute("lat").isEmpty() ? Double.NaN : XmlInput.real(xml.required(attribute));
    }

    private static long whole(XmlInput xml, String attribute) {
        String text = xml.required(attribute);
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "the " + attribute + " " + Wording.quoted(text) + " is no whole number; correct it", e);
        }
    }
}
