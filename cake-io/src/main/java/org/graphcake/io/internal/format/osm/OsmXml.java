package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.gis.ServerErrors;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.XmlInput;

/** OpenStreetMap XML, as the main site, Overpass and JOSM save it. */
public final class OsmXml extends OsmFile {
    private final TextFile text;

    public OsmXml(TextFile text, Reading reading) {
        super(reading);
        this.text = text;
    }

    @Override
    void forEach(Set<OsmType> types, Consumer<OsmElement> action) {
        XmlInput.readWhole(text, xml -> {
            for (String name : xml.children()) {
                if (types.contains(OsmType.named(name))) {
                    action.accept(element(xml, name, xml.required("id")));
                } else if (name.equals("remark")) {
                    ServerErrors.checkRemark(xml.text(), reading);
                } else if (name.equals("error")) {
                    throw ServerErrors.failure(xml.text(), reading.file());
                } else if (name.equals("bounds")) {
                    addBounds(bound(xml, "minlon"), bound(xml, "minlat"), bound(xml, "maxlon"), bound(xml, "maxlat"));
                }
            }
        });
    }

    /** Reads an element, or the reference to one that a way or a relation holds. */
    private static OsmElement element(XmlInput xml, String type, String id) {
        OsmElement element =
                new OsmElement(OsmType.named(type), id.isEmpty() ? OsmElement.NO_ID : OsmElement.whole(id));
        element.setVersion(xml.attribute("version").isEmpty() ? 0 : OsmElement.whole(xml.attribute("version")));
        element.visible = !xml.attribute("action").equals("delete")
                && !xml.attribute("visible").equals("false");
        element.role = xml.attribute("role");
        place(element, xml);
        List<OsmElement> nodes = new ArrayList<>();
        element.members = new ArrayList<>();
        for (String name : xml.children()) {
            switch (name) {
                case "tag" -> element.addTag(xml.attribute("k"), xml.attribute("v"));
                case "center" -> place(element, xml);
                case "nd" -> nodes.add(element(xml, "node", xml.attribute("ref")));
                case "member" -> element.members.add(element(xml, xml.attribute("type"), xml.attribute("ref")));
                default -> {}
            }
        }
        if (!nodes.isEmpty()) {
            element.nodes = nodes.stream().mapToLong(node -> node.id).toArray();
            element.places =
                    nodes.stream().anyMatch(OsmElement::isPlaced) ? OsmElement.placesOf(nodes) : element.places;
        }
        return element;
    }

    private static void place(OsmElement element, XmlInput xml) {
        if (!xml.attribute("lat").isEmpty()) {
            element.longitude = XmlInput.real(xml.required("lon"));
            element.latitude = XmlInput.real(xml.attribute("lat"));
        }
    }

    /** The bounds only word a work list, so ones that cannot be read are as good as none. */
    private static double bound(XmlInput xml, String attribute) {
        return Objects.requireNonNullElse(Doubles.tryParse(xml.attribute(attribute)), Double.NaN);
    }
}
