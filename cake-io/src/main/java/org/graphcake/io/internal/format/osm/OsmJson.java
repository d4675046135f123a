package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.Longs;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.gis.JsonParts;
import org.graphcake.io.internal.format.gis.ServerErrors;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;

/** OpenStreetMap data in JSON, as Overpass and the main site give it: one answer, or several. */
public final class OsmJson extends OsmFile {
    private final TextFile text;

    public OsmJson(TextFile text, Reading reading) {
        super(reading);
        this.text = text;
    }

    @Override
    void forEach(Set<OsmType> types, Consumer<OsmElement> action) {
        JsonParts.readPages(text, json -> {
            for (String member : json.members()) {
                if (member.equals("elements")) {
                    json.forEach(item -> Optional.of(element(item))
                            .filter(element -> types.contains(element.type))
                            .ifPresent(action));
                } else {
                    ServerErrors.check(member, json, reading);
                }
            }
        });
    }

    private OsmElement element(JsonInput json) {
        OsmElement element = new OsmElement(OsmType.OTHER, 0);
        return json.isNull() ? element : fill(element, json);
    }

    private OsmElement fill(OsmElement element, JsonInput json) {
        for (String member : json.members()) {
            switch (member) {
                case "type" -> element.type = OsmType.named(json.text());
                case "id", "ref" -> element.id = OsmElement.whole(json.text());
                case "role" -> element.role = json.text();
                case "version" -> element.setVersion(OsmElement.whole(json.text()));
                case "visible" -> element.visible = json.bool();
                case "lon" -> element.longitude = json.real();
                case "lat" -> element.latitude = json.real();
                case "center" -> fill(element, json);
                case "tags" -> json.members().forEach(key -> element.addTag(key, json.text()));
                case "nodes" -> element.nodes = Longs.toArray(json.list(node -> OsmElement.whole(node.text())));
                case "members" -> element.members = json.list(this::element);
                case "geometry" -> element.places = OsmElement.placesOf(json.list(this::element));
                default -> ServerErrors.check(member, json, reading);
            }
        }
        return element;
    }
}
