package org.graphcake.io.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.Outcome;
import org.graphcake.io.TileServer;
import org.graphcake.io.internal.format.write.JsonOutput;

/** Makes a page that is one file, with Leaflet and its own styles, scripts and data inside. */
public final class PageTemplate {
    private static final String LEAFLET = "META-INF/resources/webjars/leaflet/1.9.4/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z]+)}}");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*'(.+)';$");

    /** Writes what stands for a slot such as {{title}}. */
    @FunctionalInterface
    public interface Filler {
        void fill(String slot, Writer out) throws IOException;
    }

    private PageTemplate() {}

    /** Fills the slots {{styles}}, {{leaflet}} and {{modules}} itself. The names are those of this package's resources; what a module imports comes with it. */
    public static void write(
            String template, List<String> styles, List<String> modules, Filler filler, OutputStream stream)
            throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        String text = resource(template);
        int copied = 0;
        for (Matcher slot = SLOT.matcher(text); slot.find(); copied = slot.end()) {
            out.write(text, copied, slot.start() - copied);
            switch (slot.group(1)) {
                case "styles" -> {
                    out.write(leaflet("dist/leaflet.css"));
                    for (String style : styles) {
                        out.write(resource(style));
                    }
                }
                case "leaflet" ->
                    out.write("/* Leaflet\n" + leaflet("LICENSE") + "*/\n"
                            + leaflet("dist/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", ""));
                case "modules" -> out.write(importMap(modules));
                default -> filler.fill(slot.group(1), out);
            }
        }
        out.write(text.substring(copied));
        out.flush();
    }

    /** Opens JSON for a script element. There only '<' is special, and in JSON it stands in a string, where it has an escape. */
    public static JsonGenerator openData(Writer page) throws IOException {
        return JsonOutput.compact(new FilterWriter(page) {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                out.write(new String(text, offset, length).replace("<", "\\u003c"));
            }
        });
    }

    /** Writes the member that map/background.js reads, if the outcome has a background map. */
    public static void writeTiles(Outcome outcome, JsonGenerator json) throws IOException {
        if (outcome.tiles().isPresent()) {
            TileServer tiles = outcome.tiles().get();
            json.writeObjectFieldStart("tiles");
            json.writeStringField("template", tiles.template());
            json.writeStringField("host", tiles.host());
            json.writeStringField("credit", tiles.credit());
            if (tiles.credit().contains("OpenStreetMap")) {
                json.writeStringField("creditLink", "https://www.openstreetmap.org/copyright");
            }
            json.writeEndObject();
        }
    }

    /** Maps each script's name to its source as a data URL, so that the browser loads native modules from the one file. */
    private static String importMap(List<String> modules) throws IOException {
        StringJoiner imports = new StringJoiner(",\n", "{\"imports\": {\n", "\n}}");
        List<String> needed = new ArrayList<>(modules);
        for (int at = 0; at < needed.size(); at++) {
            String name = needed.get(at);
            String text = resource(name);
            IMPORT.matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .filter(other -> !needed.contains(other))
                    .forEach(needed::add);
            byte[] source = (text + "//# sourceURL=" + name).getBytes(UTF_8);
            imports.add("\"" + name + "\": \"data:text/javascript;base64,"
                    + Base64.getEncoder().encodeToString(source) + "\"");
        }
        return imports.toString();
    }

    static String resource(String name) throws IOException {
        try (InputStream in = PageTemplate.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Asks the class loader, since on the module path the webjar is a module apart. */
    private static String leaflet(String name) throws IOException {
        try (InputStream in = PageTemplate.class.getClassLoader().getResourceAsStream(LEAFLET + name)) {
            if (in == null) {
                throw new IllegalStateException("the report needs org.webjars.npm:leaflet:1.9.4 on the class path");
            }
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}
