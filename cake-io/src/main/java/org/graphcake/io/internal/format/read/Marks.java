package org.graphcake.io.internal.format.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.JsonInput;
import org.jspecify.annotations.Nullable;

/**
 * What a file is known by: {@code bytes:} and its start; {@code xml:} and its root element; or, for each member of JSON,
 * {@code json:name=text}, {@code json:name/member} for the first object in a list, or {@code json:name}. A name or a
 * text ends in a semicolon.
 */
final class Marks {
    private static final int LONGEST_TEXT = 40;

    private Marks() {}

    /** Reads on until a member settles the format, since any may have foreign members with another's names. */
    static Format ofJson(JsonInput json, Reading reading) throws IOException {
        List<String> marks = new ArrayList<>();
        if (json.isArray()) {
            addList("features", json, marks);
            return Objects.requireNonNullElse(marked(marks), Format.GEOJSON);
        }
        Set<String> members = new HashSet<>();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            marks.clear();
            marks.add("json:" + member + ";");
            if (json.token() == JsonToken.VALUE_STRING && json.text().length() < LONGEST_TEXT) {
                marks.add("json:" + member + "=" + json.text() + ";");
            }
            boolean more = json.isArray() && addList(member, json, marks);
            Format format = marked(marks);
            if (format != null) {
                return format;
            }
            while (more && json.nextElement()) {
                json.skip();
            }
            json.skip();
            members.add(member);
        }
        return byMembers(members, reading);
    }

    /** Returns whether the list goes on after its first element. */
    private static boolean addList(String name, JsonInput json, List<String> marks) throws IOException {
        if (!json.nextElement()) {
            return false;
        }
        if (json.isObject()) {
            addMembers(name, json, marks);
        } else {
            json.skip();
        }
        return true;
    }

    private static void addMembers(String name, JsonInput json, List<String> marks) throws IOException {
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            marks.add("json:" + name + "/" + member + ";");
            if (member.equals("geometry") && json.isObject()) {
                addMembers(name, json, marks);
            } else {
                json.skip();
            }
        }
    }

    /** The earliest format in the table wins. */
    private static @Nullable Format marked(List<String> marks) {
        Format best = null;
        for (String mark : marks) {
            Format format = Format.marked(mark);
            best = format != null && (best == null || format.compareTo(best) < 0) ? format : best;
        }
        return best;
    }

    /** With no sure mark, the likeliest reader will say what the file lacks. */
    private static Format byMembers(Set<String> members, Reading reading) {
        if (members.contains("nodes")
                && (members.contains("links") || members.contains("directed") || members.contains("adjacency"))) {
            throw ForeignFormat.NODE_LINK.refusal(reading);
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
