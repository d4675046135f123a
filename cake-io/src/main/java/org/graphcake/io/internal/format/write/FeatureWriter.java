package org.graphcake.io.internal.format.write;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.model.Rational;

/** Writes GeoJSON, a feature a line. */
final class FeatureWriter {
    /** Each property is text, a number or a boolean. The points are x0, y0, x1, y1 and so on, or none if not known. */
    record Feature(Map<String, Object> properties, String type, double[] points) {}

    private FeatureWriter() {}

    /** Returns a source's name for a column, changed if it is one of ours, which are in lower case. A GIS ignores case. */
    static String freeName(String name, Collection<String> sourceNames, Collection<String> ours) {
        String free = name;
        while (ours.contains(free.toLowerCase(Locale.ROOT)) || (!free.equals(name) && sourceNames.contains(free))) {
            free = "source_" + free;
        }
        return free;
    }

    static void write(Network network, Iterable<Feature> features, OutputStream stream) throws IOException {
        AtomicLong count = new AtomicLong();
        Members.document(stream, out -> {
            out.put("type", "FeatureCollection");
            out.put("attribution", network.credit());
            out.objects("features", features, feature -> {
                out.put("type", "Feature");
                // Without this GDAL takes a source attribute "id" as the key, and the parts of a feature share it.
                out.put("id", count.incrementAndGet());
                out.object("properties", Optional.of(feature), own -> writeProperties(own, out));
                out.put("geometry", feature.points.length == 0 ? null : geometry(feature, network));
            });
        });
    }

    private static void writeProperties(Feature feature, Members out) throws IOException {
        for (Map.Entry<String, Object> property : feature.properties.entrySet()) {
            Object value = property.getValue().equals("") ? null : property.getValue();
            out.put(property.getKey(), value instanceof Rational number ? Members.number(Rounding.of(number)) : value);
        }
    }

    private static Map<String, Object> geometry(Feature feature, Network network) {
        double[] line = feature.points.clone();
        if (network.coordinates() == Coordinates.WGS84) {
            Arrays.setAll(line, at -> Rounding.degrees(line[at]));
        }
        Object coordinates = switch (feature.type) {
            case "Point" -> line;
            case "LineString" -> Members.points(line);
            default -> List.of(Members.points(line));
        };
        return ImmutableMap.of("type", feature.type, "coordinates", coordinates);
    }
}
