package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.model.Rational;

/** Writes GeoJSON, a feature a line. Closing it ends the collection and leaves the stream open. */
final class FeatureWriter implements Closeable {
    /** The kinds of geometry, each at the depth of the lists around its points. */
    private static final List<String> TYPES = List.of("Point", "LineString", "MultiLineString");

    private final JsonGenerator json;
    private final boolean degrees;
    private long count;

    FeatureWriter(Network network, OutputStream out) throws IOException {
        json = JsonOutput.open(out);
        degrees = network.coordinates() == Coordinates.WGS84;
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        if (network.credit().isPresent()) {
            json.writeStringField("attribution", network.credit().get());
        }
        JsonOutput.startRows(json, "features");
    }

    /** Returns a source's name for a column, changed if it is one of ours, which are in lower case. A GIS ignores case. */
    static String freeName(String name, Collection<String> sourceNames, Collection<String> ours) {
        String free = name;
        while (ours.contains(free.toLowerCase(Locale.ROOT)) || (!free.equals(name) && sourceNames.contains(free))) {
            free = "source_" + free;
        }
        return free;
    }

    /** Each property is text, a number or a boolean. The points are x0, y0, x1, y1 and so on, or none if not known. */
    void write(Map<String, Object> properties, String type, double[] points) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        // Without this GDAL takes a source attribute "id" as the key, and the parts of a feature share it.
        json.writeNumberField("id", ++count);
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            json.writeFieldName(property.getKey());
            if (property.getValue() instanceof Rational number) {
                json.writeNumber(Rounding.of(number));
            } else {
                json.writeObject(property.getValue().equals("") ? null : property.getValue());
            }
        }
        json.writeEndObject();
        if (points.length == 0) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", type);
            json.writeFieldName("coordinates");
            writePoints(points, 0, TYPES.indexOf(type));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writePoints(double[] points, int first, int depth) throws IOException {
        json.writeStartArray();
        for (int at = first; depth == 0 && at < first + 2; at++) {
            json.writeNumber(degrees ? Rounding.degrees(points[at]) : points[at]);
        }
        for (int at = 0; depth > 0 && at < (depth == 1 ? points.length : 1); at += 2) {
            writePoints(points, at, depth - 1);
        }
        json.writeEndArray();
    }

    @Override
    public void close() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
        json.close();
    }
}
