package org.graphcake.io.internal.format.gis;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.JsonParts;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.topology.Features;

/** Streams GeoJSON: a collection, or features one after another or in a list. Members may come in any order. */
public final class GeoJson {
    private final JsonInput json;
    private final Features features;
    private final AttributeTable table;
    private final Lines lines;
    private String crs = "";
    private String credit = "";
    private boolean cutOff;

    private GeoJson(JsonInput json, Features features) {
        this.json = json;
        this.features = features;
        this.table = features.table();
        this.lines = features.lines();
    }

    public static Source read(TextFile text, Reading reading) {
        Features features = new Features(new AttributeTable("feature"), reading);
        GeoJson read = JsonInput.read(text, json -> {
            GeoJson reader = new GeoJson(json, features);
            do {
                reader.readFeatures();
            } while (json.nextDocument());
            return reader;
        });
        JsonParts.noteCutOff(read.cutOff, reading);
        Source source = features.finish(read.crs, true);
        return new Source(source.draft(), source.traits(), Source.Stored.creditAlone(read.credit));
    }

    private void readFeatures() throws IOException {
        if (json.isArray()) {
            while (json.nextElement()) {
                readFeatures();
            }
        } else if (!json.isNull()) {
            readObject(true);
        }
    }

    /** Reads a collection, a feature or a geometry. One that stands on its own gets a row, unless it is a collection. */
    private void readObject(boolean ownRow) throws IOException {
        json.expectObject();
        int linesBefore = lines.count();
        int rowsBefore = table.rowCount();
        String type = "";
        String id = "";
        boolean collection = false;
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (json.isNull() ? "" : member) {
                case "type" -> type = json.text();
                case "crs" -> crs = JsonParts.readCrs(json);
                case JsonParts.CUT_OFF -> cutOff |= json.raw().equals("true");
                case "attribution" -> {
                    credit = json.token() == JsonToken.VALUE_STRING ? json.text() : credit;
                    json.skip();
                }
                case "geometry" -> readObject(false);
                case "coordinates" -> JsonParts.readCoordinates(json, lines);
                case "id" -> id = json.isArray() || json.isObject() ? json.raw() : json.text();
                case "geometries" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        readObject(false);
                    }
                }
                case "features" -> {
                    collection = true;
                    json.expectArray();
                    readFeatures();
                }
                case "properties" -> {
                    if (ownRow && !collection && json.isObject() && !type.equals("FeatureCollection")) {
                        table.beginRow(table.rowCount() + 1L);
                        JsonParts.readAttributes(json, table);
                    } else {
                        cutOff |= json.raw().contains("\"" + JsonParts.CUT_OFF + "\":true");
                    }
                }
                default -> json.skip();
            }
        }
        JsonParts.markByType(type, lines, linesBefore);
        if (ownRow && !collection) {
            JsonParts.finishRow(table, table.rowCount() > rowsBefore, id);
            features.endFeature();
        }
    }
}
