package org.graphcake.io.internal.format.read;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.gis.ServerErrors;
import org.graphcake.io.internal.format.text.JsonInput;
import org.jspecify.annotations.Nullable;

/**
 * Tells the formats that are written in JSON apart. Each member has the signatures {@code json:name;} and, for a short
 * text, {@code json:name=text;}. One that holds a list also has {@code json:name/member;} for each member of its first object.
 */
final class JsonSignatures {
    private static final int LONGEST_TEXT = 40;

    private JsonSignatures() {}

    /** Reads on until a member settles the format, since any may have foreign members with another's names. */
    static Format format(JsonInput json, Reading reading) {
        // A list holds either the pages of a download or features, and its first object shows which.
        boolean listed = json.isArray();
        if (listed && !(json.nextElement() && json.isObject())) {
            return Format.GEOJSON;
        }
        List<String> asFeature = new ArrayList<>();
        Set<String> members = new HashSet<>();
        boolean failed = false;
        for (String member : json.keys()) {
            List<String> signatures = new ArrayList<>(List.of("json:" + member + ";"));
            if (json.token() == JsonToken.VALUE_STRING && json.text().length() < LONGEST_TEXT) {
                signatures.add("json:" + member + "=" + json.text() + ";");
            }
            // ArcGIS Server's own errors are the messages that follow this status.
            failed |= signatures.contains("json:status=error;");
            if (ServerErrors.isError(member) || (failed && member.startsWith("message"))) {
                ServerErrors.check("error", json, reading);
                continue;
            }
            boolean more = json.isArray() && json.nextElement();
            addMembers(
                    more ? member : "features", json, more ? signatures : member.equals("geometry") ? asFeature : null);
            asFeature.add("json:features/" + member + ";");
            Format format = Format.signed(signatures);
            if (format != null) {
                return format;
            }
            while (more && json.nextElement()) {
                json.skip();
            }
            members.add(member);
        }
        return listed && !members.contains("features")
                ? Objects.requireNonNullElse(Format.signed(asFeature), Format.GEOJSON)
                : byMembers(members, reading);
    }

    /** Reads to the end of a value. If it is an object, its members and those of its geometry give signatures. */
    private static void addMembers(String list, JsonInput json, @Nullable List<String> signatures) {
        if (signatures == null || !json.isObject()) {
            json.skip();
            return;
        }
        for (String member : json.keys()) {
            signatures.add("json:" + list + "/" + member + ";");
            addMembers(list, json, member.equals("geometry") ? signatures : null);
        }
    }

    /** With no sure signature, the likeliest reader will say what the file lacks. */
    private static Format byMembers(Set<String> members, Reading reading) {
        if (members.contains("nodes")
                && (members.contains("links") || members.contains("directed") || members.contains("adjacency"))) {
            throw ForeignFormat.NODE_LINK.refusal(reading);
        }
        if (members.contains("elements") && members.contains("remark")) {
            return Format.OSM_JSON;
        }
        if (members.contains("elements")) {
            throw ForeignFormat.CYTOSCAPE.refusal(reading);
        }
        if (!Collections.disjoint(members, List.of("edges", "valuations", "agents"))) {
            return Format.INSTANCE;
        }
        if (!Collections.disjoint(members, List.of("features", "geometry", "geometries", "coordinates"))) {
            return Format.GEOJSON;
        }
        if (members.contains("format")) {
            return Format.INSTANCE;
        }
        throw reading.error("this JSON has neither 'edges' nor 'features'; " + Formats.KNOWN);
    }
}
