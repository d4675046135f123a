package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;

/** Writes GeoJSON of points, a feature a line. Closing it ends the collection and leaves the stream open. */
final class PointFeatures implements Closeable {
    private final JsonGenerator json;
    private final boolean degrees;

    PointFeatures(Network network, OutputStream out) throws IOException {
        json = JsonOutput.open(out);
        degrees = network.coordinates() == Coordinates.WGS84;
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        if (network.credit().isPresent()) {
            json.writeStringField("attribution", network.credit().get());
        }
        JsonOutput.startRows(json, "features");
    }

    /** Each property is text, a number or a boolean. The place is x and y, or empty if it is not known. */
    void write(Map<String, Object> properties, double[] place) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            json.writeObjectField(property.getKey(), property.getValue());
        }
        json.writeEndObject();
        if (place.length == 0) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", "Point");
            json.writeArrayFieldStart("coordinates");
            for (double value : place) {
                json.writeNumber(degrees ? Rounding.degrees(value) : value);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
        json.close();
    }
}
