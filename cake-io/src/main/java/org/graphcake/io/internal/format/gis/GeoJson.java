package org.graphcake.io.internal.format.gis;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.JsonParts;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.ServerErrors;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.topology.Features;

/** Streams GeoJSON: a collection, or features one after another or in a list. Members may come in any order. */
public final class GeoJson {
    private final Reading reading;
    private final Features features;
    private final AttributeTable table;
    private final Lines lines;
    private String crs = "";
    private String credit = "";

    /** Every page of a download but the last says that more follows. */
    private boolean cutOff;

    private GeoJson(Reading reading) {
        this.reading = reading;
        this.features = new Features(new AttributeTable("feature"), reading);
        this.table = features.table();
        this.lines = features.lines();
    }

    public static Source read(TextFile text, Reading reading) {
        GeoJson file = new GeoJson(reading);
        JsonParts.readPages(text, json -> {
            file.cutOff = false;
            file.readObject(json, true);
        });
        if (file.cutOff) {
            ServerErrors.noteCutOff(reading);
        }
        Source source = file.features.finish(file.crs, true);
        return new Source(source.draft(), source.traits(), Source.Stored.creditAlone(file.credit));
    }

    /** Reads a collection, a feature or a geometry. One that stands on its own gets a row, unless it is a collection. */
    private void readObject(JsonInput json, boolean ownRow) throws IOException {
        json.expectObject();
        int linesBefore = lines.count();
        int rowsBefore = table.rowCount();
        String type = "";
        String id = "";
        boolean collection = false;
        for (String member = json.nextGiven(); member != null; member = json.nextGiven()) {
            switch (member) {
                case "type" -> type = json.text();
                case "crs" -> declare(JsonParts.readCrs(json), json);
                case ServerErrors.CUT_OFF -> cutOff |= json.raw().equals("true");
                case "attribution" -> {
                    credit = json.token() == JsonToken.VALUE_STRING ? json.text() : credit;
                    json.skip();
                }
                case "geometry" -> readObject(json, false);
                case "coordinates" -> JsonParts.readCoordinates(json, lines);
                case "id" -> id = json.isArray() || json.isObject() ? json.raw() : json.text();
                case "geometries" -> {
                    json.expectArray();
                    while (json.nextElement()) {
                        readObject(json, false);
                    }
                }
                case "features" -> {
                    collection = true;
                    json.expectArray();
                    JsonParts.readPages(json, feature -> readObject(feature, true));
                }
                case "properties" -> {
                    if (ownRow && !collection && json.isObject() && !type.equals("FeatureCollection")) {
                        table.beginRow(table.rowCount() + 1L);
                        JsonParts.readAttributes(json, table);
                    } else {
                        cutOff |= json.raw().contains("\"" + ServerErrors.CUT_OFF + "\":true");
                    }
                }
                default ->
                    ServerErrors.checkOrSkip(
                            type.isEmpty() || type.equals("FeatureCollection") ? member : "", json, reading);
            }
        }
        JsonParts.markByType(type, lines, linesBefore);
        if (ownRow && !collection) {
            JsonParts.finishRow(table, table.rowCount() > rowsBefore, id);
            features.endFeature();
        }
    }

    private void declare(String named, JsonInput json) {
        if (!crs.isEmpty() && !code(crs).equals(code(named))) {
            throw json.error("this coordinate system differs from an earlier one; export all features in one");
        }
        crs = named;
    }

    /** Reduces the spellings of a system, such as EPSG:4326 and urn:ogc:def:crs:OGC:1.3:CRS84, to its number. */
    private static String code(String system) {
        return system.replace("CRS84", "4326").replaceFirst("^.*[:/]", "");
    }
}
