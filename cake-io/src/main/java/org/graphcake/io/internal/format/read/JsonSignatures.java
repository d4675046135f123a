package org.graphcake.io.internal.format.read;

import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.gis.ServerErrors;
import org.graphcake.io.internal.format.text.JsonInput;
import org.jspecify.annotations.Nullable;

/** Tells the formats that are written in JSON apart. */
final class JsonSignatures {
    private static final Map<String, Format> TYPES =
            Map.of("Feature", Format.GEOJSON, "FeatureCollection", Format.GEOJSON, "Topology", Format.TOPOJSON);

    private JsonSignatures() {}

    /** Reads on until a member settles the format, since any may have foreign members with another's names. */
    static Format format(JsonInput json, Reading reading) {
        // A list holds either the pages of a download or features, and its first object shows which.
        boolean listed = json.isArray();
        if (listed && !(json.nextElement() && json.isObject())) {
            return Format.GEOJSON;
        }
        Set<String> members = new HashSet<>();
        Set<String> asFeature = new HashSet<>();
        boolean failed = false;
        for (String member : json.keys()) {
            String text = json.token() == JsonToken.VALUE_STRING ? json.text() : "";
            // ArcGIS Server's own errors are the messages that follow this status.
            failed |= member.equals("status") && text.equals("error");
            if (ServerErrors.isError(member) || (failed && member.startsWith("message"))) {
                ServerErrors.check("error", json, reading);
                continue;
            }
            boolean more = json.isArray() && json.nextElement();
            Set<String> inner = more || member.equals("geometry") ? membersOf(json) : Set.of();
            Format format = switch (member) {
                case "format" -> text.startsWith("cake-") ? Format.INSTANCE : null;
                case "type" -> TYPES.get(text);
                case "features" -> ofFeature(inner);
                case "elements" -> holds(inner, "type", "error") ? Format.OSM_JSON : null;
                default -> member.equals("osm3s") ? Format.OSM_JSON : null;
            };
            if (format != null) {
                return format;
            }
            while (more && json.nextElement()) {
                json.skip();
            }
            members.add(member);
            asFeature.addAll(more ? Set.of() : inner);
        }
        return listed && !members.contains("features")
                ? Objects.requireNonNullElse(ofFeature(Sets.union(members, asFeature)), Format.GEOJSON)
                : byMembers(members, reading);
    }

    /** Reads to the end of a value. If it is an object, returns its members and those of its geometry. */
    private static Set<String> membersOf(JsonInput json) {
        Set<String> members = new HashSet<>();
        for (String member : json.isObject() ? json.keys() : List.<String>of()) {
            members.add(member);
            members.addAll(member.equals("geometry") ? membersOf(json) : Set.of());
        }
        json.skip();
        return members;
    }

    private static @Nullable Format ofFeature(Set<String> members) {
        if (holds(members, "type", "properties")) {
            return Format.GEOJSON;
        }
        return holds(members, "attributes", "paths", "rings", "x") ? Format.ESRI_JSON : null;
    }

    private static boolean holds(Set<String> members, String... anyOf) {
        return !Collections.disjoint(members, List.of(anyOf));
    }

    /** With no sure signature, the likeliest reader will say what the file lacks. */
    private static Format byMembers(Set<String> members, Reading reading) {
        if (members.contains("nodes") && holds(members, "links", "directed", "adjacency")) {
            throw ForeignFormat.NODE_LINK.refusal(reading);
        }
        if (members.contains("elements") && members.contains("remark")) {
            return Format.OSM_JSON;
        }
        if (members.contains("elements")) {
            throw ForeignFormat.CYTOSCAPE.refusal(reading);
        }
        if (holds(members, "edges", "valuations", "agents")) {
            return Format.INSTANCE;
        }
        if (holds(members, "features", "geometry", "geometries", "coordinates")) {
            return Format.GEOJSON;
        }
        if (members.contains("format")) {
            return Format.INSTANCE;
        }
        throw reading.error("this JSON has neither 'edges' nor 'features'; " + Formats.KNOWN);
    }
}
