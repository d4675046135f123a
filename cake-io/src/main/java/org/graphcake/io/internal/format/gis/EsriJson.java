package org.graphcake.io.internal.format.gis;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.JsonParts;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.ServerErrors;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.topology.Features;

/** Reads a feature set, as an ArcGIS server or the tool Features To JSON gives it, or the pages of one. */
public final class EsriJson {
    private final Reading reading;
    private final Features features;
    private String crs = "";

    /** Every page but the last says that more follows. */
    private boolean cutOff;

    private EsriJson(Reading reading) {
        this.reading = reading;
        this.features = new Features(new AttributeTable("feature"), reading);
    }

    public static Source read(TextFile text, Reading reading) {
        EsriJson file = new EsriJson(reading);
        JsonParts.readPages(text, json -> file.readObject(json, true));
        if (file.cutOff) {
            ServerErrors.noteCutOff(reading);
        }
        return file.features.finish(file.crs, false);
    }

    /** Reads a feature, or at the top perhaps a set of them. */
    private void readObject(JsonInput json, boolean top) throws IOException {
        AttributeTable table = features.table();
        int rowsBefore = table.rowCount();
        boolean isSet = false;
        cutOff &= !top;
        for (String member = json.nextGiven(); member != null; member = json.nextGiven()) {
            switch (member) {
                case "features" -> {
                    isSet = true;
                    JsonParts.readPages(json, feature -> readObject(feature, false));
                }
                case "attributes" -> {
                    table.beginRow(table.rowCount() + 1L);
                    JsonParts.readAttributes(json, table);
                }
                case "geometry" -> readGeometry(json, features.lines());
                case "spatialReference" -> readReference(json);
                case ServerErrors.CUT_OFF -> cutOff = json.bool();
                case "transform" ->
                    throw json.error(
                            "the coordinates are rounded to a screen's pixels; query the layer without quantizationParameters");
                default -> ServerErrors.checkOrSkip(top ? member : "", json, reading);
            }
        }
        if (!isSet) {
            JsonParts.finishRow(table, table.rowCount() > rowsBefore, "");
            features.endFeature();
        }
    }

    private void readGeometry(JsonInput json, Lines lines) throws IOException {
        double[] point = {Double.NaN, Double.NaN};
        int first = lines.count();
        json.expectObject();
        for (String member = json.nextGiven(); member != null; member = json.nextGiven()) {
            switch (member) {
                case "paths", "rings", "points" -> {
                    JsonParts.readCoordinates(json, lines);
                    JsonParts.markByType(
                            member.equals("rings") ? "Polygon" : member.equals("points") ? "Point" : "", lines, first);
                }
                // An empty point has "NaN" for its x.
                case "x", "y" ->
                    point[member.equals("x") ? 0 : 1] = json.text().equals("NaN") ? Double.NaN : json.real();
                case "spatialReference" -> readReference(json);
                case "curvePaths", "curveRings" ->
                    throw json.error(
                            "this geometry has curves; query the layer with returnTrueCurves=false, or densify it before the export");
                default -> json.skip();
            }
        }
        if (!Double.isNaN(point[0] + point[1])) {
            lines.addLine(point);
            lines.markPoints(first);
        }
    }

    /** The latest code is the EPSG's where there is one, and the other may be Esri's own. */
    private void readReference(JsonInput json) throws IOException {
        Map<String, String> given = new HashMap<>();
        json.expectObject();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            if (json.isNull()
                    || json.isObject()
                    || json.isArray()
                    || json.token().isBoolean()) {
                json.skip();
            } else {
                given.put(member, json.text());
            }
        }
        String named = Stream.of("latestWkid", "wkid", "wkt2", "wkt")
                .filter(given::containsKey)
                .findFirst()
                .map(given::get)
                .orElse(crs);
        if (!crs.isEmpty() && !crs.equals(named) && !given.containsValue(crs)) {
            throw json.error("this coordinate system differs from an earlier one; export all features in one");
        }
        crs = crs.isEmpty() ? named : crs;
    }
}
