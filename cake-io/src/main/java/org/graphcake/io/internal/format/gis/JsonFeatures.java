package org.graphcake.io.internal.format.gis;

import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Features;

/**
 * Streams the features of GeoJSON, Esri JSON and TopoJSON, which nest alike and name their members differently. A file
 * holds a collection, the pages of one, or features one after another or in a list. Members may come in any order.
 */
public final class JsonFeatures {
    /** The members of a format. To it, those of the others are foreign, and may mean anything. */
    enum Dialect {
        GEOJSON(
                "type crs attribution id properties geometry coordinates geometries features totalFeatures numberMatched"),
        ESRI("spatialReference transform attributes geometry features paths rings points x y curvePaths curveRings"),
        TOPOJSON("type id properties arcs coordinates geometries");

        private final ImmutableSet<String> members;

        Dialect(String members) {
            this.members = ImmutableSet.copyOf((members + " " + CUT_OFF).split(" "));
        }
    }

    /** By this member, an ArcGIS server says on every page but the last that more follows. */
    private static final String CUT_OFF = "exceededTransferLimit";

    final Features features;
    private final Reading reading;
    private final Dialect dialect;
    private final Consumer<JsonInput> arcReader;

    private String credit = "";
    private boolean cutOff;

    /** How many features a WFS or OGC API server says that it has. */
    private double matched;

    JsonFeatures(Reading reading, Dialect dialect, Consumer<JsonInput> arcReader) {
        this.features = new Features("feature", reading);
        this.reading = reading;
        this.dialect = dialect;
        this.arcReader = arcReader;
    }

    public static Source read(TextFile text, Reading reading, boolean esri) {
        JsonFeatures file = new JsonFeatures(reading, esri ? Dialect.ESRI : Dialect.GEOJSON, JsonInput::skip);
        JsonParts.readPages(text, json -> {
            file.cutOff = false;
            file.readObject(json, true, true);
        });
        if (file.cutOff || file.matched > file.features.table().rowCount()) {
            reading.note("the file is incomplete: its server sent only the first features ("
                    + (file.cutOff ? CUT_OFF : "of " + Wording.amount(file.matched, ""))
                    + "); download the whole layer, or let ogr2ogr fetch it page by page");
        }
        Source source = file.features.finish(file.features.declared(), !esri);
        source.stored().credit = file.credit;
        return source;
    }

    /** Reads a collection, a feature or a geometry. One that stands on its own gets a row, unless it is a collection. */
    void readObject(JsonInput json, boolean top, boolean ownRow) {
        AttributeTable table = features.table();
        Lines lines = features.lines();
        int firstLine = lines.count();
        int row = table.rowCount();
        double[] point = {Double.NaN, Double.NaN};
        String type = "";
        String id = "";
        boolean isFeature = ownRow;
        // A topology's layer is a collection of geometries, and those are its features.
        boolean isLayer = top && dialect == Dialect.TOPOJSON;
        for (String member : json.members()) {
            isFeature &= !type.equals(isLayer ? "GeometryCollection" : "FeatureCollection");
            switch (isLayer && member.equals("geometries")
                    ? "features"
                    : dialect.members.contains(member) ? member : "") {
                case "type" -> type = json.text();
                case "id" -> id = json.hasText() ? json.text() : json.raw();
                case "crs" -> features.declare(List.of(readCrs(json)));
                case "spatialReference" -> features.declare(readReference(json));
                case "attribution" -> credit = json.token() == JsonToken.VALUE_STRING ? json.text() : credit;
                case CUT_OFF -> cutOff |= json.raw().equals("true");
                case "totalFeatures", "numberMatched" -> matched = json.token().isNumeric() ? json.real() : matched;
                case "features" -> {
                    isFeature = false;
                    json.forEach(element -> JsonParts.readPages(element, feature -> readObject(feature, false, true)));
                }
                case "properties", "attributes" -> {
                    if (isFeature && json.isObject()) {
                        table.beginRow();
                        JsonParts.readAttributes(json, table);
                    } else {
                        cutOff |= json.raw().contains("\"" + CUT_OFF + "\":true");
                    }
                }
                case "geometry" -> readObject(json, false, false);
                case "geometries" -> json.forEach(part -> readObject(part, false, false));
                case "arcs" -> arcReader.accept(json);
                case "coordinates", "paths", "rings", "points" -> {
                    JsonParts.readCoordinates(json, lines);
                    type = member.equals("rings") ? "Polygon" : member.equals("points") ? "Point" : type;
                }
                // An empty point has "NaN" for its x.
                case "x", "y" ->
                    point[member.equals("x") ? 0 : 1] = json.text().equals("NaN") ? Double.NaN : json.real();
                case "transform" ->
                    throw json.error(
                            "the coordinates are rounded to a screen's pixels; query the layer without quantizationParameters");
                case "curvePaths", "curveRings" ->
                    throw json.error(
                            "this geometry has curves; query the layer with returnTrueCurves=false, or densify it before the export");
                default -> ServerErrors.check(top && !type.equals("Feature") ? member : "", json, reading);
            }
        }
        if (!Double.isNaN(point[0] + point[1])) {
            lines.addLine(point);
            type = "Point";
        }
        lines.markAs(type, firstLine);
        if (isFeature) {
            endFeature(table.rowCount() > row ? row : table.beginRow(), id);
        }
    }

    private void endFeature(int row, String id) {
        AttributeTable table = features.table();
        if (!id.isEmpty() && table.text(row, table.columns().add("feature_id")).isEmpty()) {
            table.addText(table.columns().add("feature_id"), id);
        }
        features.endFeature();
    }

    /** Reads the member that GeoJSON had before 2016, and that GIS programs still write for other systems. */
    static String readCrs(JsonInput json) {
        if (!json.isObject()) {
            return json.text();
        }
        String named = "";
        for (String member : json.members()) {
            named = List.of("properties", "name", "code", "href").contains(member) ? readCrs(json) : named;
        }
        return named;
    }

    /** Returns a system's names, the best first. The latest code is the EPSG's where there is one. */
    private static List<String> readReference(JsonInput json) {
        Map<String, String> given = new HashMap<>();
        for (String member : json.members()) {
            given.put(member, json.hasText() ? json.text() : "");
        }
        return Stream.of("latestWkid", "wkid", "wkt2", "wkt")
                .filter(given::containsKey)
                .map(given::get)
                .toList();
    }
}
