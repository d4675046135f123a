package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.JsonParts;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.ServerErrors;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;

/** OpenStreetMap data in JSON, as Overpass and the main site give it: one answer, or several. */
public final class OsmJson extends OsmFile {
    private final TextFile text;

    public OsmJson(TextFile text, Reading reading) {
        super(reading);
        this.text = text;
    }

    @Override
    void forEach(Set<OsmElement.Type> types, Consumer<OsmElement> action) {
        JsonParts.readPages(text, json -> {
            for (String member = json.nextGiven(); member != null; member = json.nextGiven()) {
                if (member.equals("elements")) {
                    json.expectArray();
                    while (json.nextElement()) {
                        OsmElement element = new OsmElement(OsmElement.Type.NODE, 0);
                        if (fill(element, json) && types.contains(element.type)) {
                            action.accept(element);
                        }
                    }
                } else {
                    ServerErrors.checkOrSkip(member, json, reading);
                }
            }
        });
    }

    /** Returns whether the object is a node, a way or a relation. */
    private boolean fill(OsmElement element, JsonInput json) throws IOException {
        OsmElement.Type type = null;
        json.expectObject();
        for (String member = json.nextGiven(); member != null; member = json.nextGiven()) {
            switch (member) {
                case "type" -> type = OsmElement.Type.named(json.text());
                case "id", "ref" -> element.id = whole(json);
                case "role" -> element.role = json.text();
                case "version" -> element.version = Ints.saturatedCast(Math.max(0, whole(json)));
                case "visible" -> element.visible = json.bool();
                case "lon" -> element.longitude = json.real();
                case "lat" -> element.latitude = json.real();
                case "center" -> fill(element, json);
                case "tags" -> {
                    json.expectObject();
                    for (String key = json.nextGiven(); key != null; key = json.nextGiven()) {
                        element.addTag(key, json.text());
                    }
                }
                case "nodes" -> {
                    ImmutableLongArray.Builder nodes = ImmutableLongArray.builder();
                    json.expectArray();
                    while (json.nextElement()) {
                        nodes.add(whole(json));
                    }
                    element.nodes = nodes.build().toArray();
                }
                case "members" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        OsmElement part = new OsmElement(OsmElement.Type.NODE, 0);
                        if (fill(part, json)) {
                            element.addMember(part);
                        }
                    }
                }
                case "geometry" -> element.places = places(json);
                default -> ServerErrors.checkOrSkip(member, json, reading);
            }
        }
        element.type = type == null ? element.type : type;
        return type != null;
    }

    private double[] places(JsonInput json) throws IOException {
        ImmutableDoubleArray.Builder places = ImmutableDoubleArray.builder();
        json.expectArray();
        while (json.nextElement()) {
            OsmElement node = new OsmElement(OsmElement.Type.NODE, 0);
            if (!json.isNull()) {
                fill(node, json);
            }
            places.add(node.longitude).add(node.latitude);
        }
        return places.build().toArray();
    }

    private static long whole(JsonInput json) throws IOException {
        try {
            return new BigDecimal(json.text().strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw json.error(Wording.quoted(json.text()) + " is no whole number; correct it");
        }
    }
}
