package org.graphcake.io.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import com.google.common.io.Resources;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URL;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.Outcome;
import org.graphcake.io.TileServer;
import org.graphcake.io.internal.format.write.JsonOutput;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.io.internal.report.map.Markup;
import org.jspecify.annotations.Nullable;

/**
 * Makes a page that is one file, with its styles, scripts and data inside. A template has slots such as {{title}}. One that
 * names a resource of this package stands for that style sheet, or for the import map of that script.
 */
public final class PageTemplate {
    private static final String LEAFLET = "META-INF/resources/webjars/leaflet/1.9.4/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z./]+)}}");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*'(.+)';$");

    private final Map<String, String> slots = new HashMap<>();

    public void text(String slot, String text) {
        markup(slot, Markup.escaped(text));
    }

    public void markup(String slot, String html) {
        slots.put(slot, html);
    }

    /** Writes a page with a map. Its {{data}} say where the map lies, and have these members too. */
    public void write(
            String template, Outcome outcome, boolean geographic, Members.Body<Members> data, OutputStream stream)
            throws IOException {
        text("title", outcome.title());
        text("tiles", outcome.tiles().map(TileServer::origin).orElse(""));
        markup("leaflet.css", leaflet("dist/leaflet.css"));
        String script = leaflet("dist/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", "");
        markup("leaflet.js", "/* Leaflet\n" + leaflet("LICENSE") + "*/\n" + script);
        List<String> halves = Splitter.on("{{data}}").splitToList(resource(template));
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write(filled(halves.get(0)));
        try (JsonGenerator json = openData(out)) {
            Members.object(members -> {
                        members.put("geographic", geographic);
                        members.object(
                                "tiles",
                                outcome.tiles().filter(any -> geographic),
                                tiles -> writeTiles(tiles, members));
                        data.write(members);
                    })
                    .write(json);
        }
        out.write(filled(halves.get(1)));
        out.flush();
    }

    /** Writes a page without scripts, which has a table of texts under its headings, and markup above and below that. */
    static void writePlain(String title, String above, List<List<String>> rows, String below, OutputStream out)
            throws IOException {
        StringBuilder table = new StringBuilder("<div class=\"wide\"><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String cell = row == 0 ? "<th>%s</th>" : "<td>%s</td>";
            table.append("<tr>" + String.join("", Lists.transform(rows.get(row), text -> Markup.filled(cell, text)))
                    + "</tr>\n");
        }
        PageTemplate page = new PageTemplate();
        page.text("title", title);
        page.markup("body", above + table + "</table></div>\n" + below);
        out.write(page.filled(resource("plain.html")).getBytes(UTF_8));
    }

    private String filled(String template) {
        return SLOT.matcher(template).replaceAll(slot -> {
            String content = slots.computeIfAbsent(
                    slot.group(1), name -> name.endsWith(".js") ? importMap(name) : resource(name));
            return Matcher.quoteReplacement(content);
        });
    }

    /** Opens JSON for a script element. There only '<' is special, and in JSON it stands in a string, where it has an escape. */
    private static JsonGenerator openData(Writer page) throws IOException {
        return JsonOutput.compact(new FilterWriter(page) {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                out.write(new String(text, offset, length).replace("<", "\\u003c"));
            }
        });
    }

    /** Writes what map/background.js reads. */
    private static void writeTiles(TileServer tiles, Members out) throws IOException {
        out.put("template", tiles.template());
        out.put("host", tiles.host());
        out.put("credit", tiles.credit());
        out.putIf(tiles.credit().contains("OpenStreetMap"), "creditLink", "https://www.openstreetmap.org/copyright");
    }

    /** Maps the name of a script, and of all that it imports, to a data URL, so that the browser loads native modules from the one file. */
    private static String importMap(String script) {
        StringJoiner imports = new StringJoiner(",\n", "{\"imports\": {\n", "\n}}");
        for (String name : Traverser.forGraph(PageTemplate::importsOf).breadthFirst(script)) {
            String source =
                    Base64.getEncoder().encodeToString((resource(name) + "//# sourceURL=" + name).getBytes(UTF_8));
            imports.add("\"" + name + "\": \"data:text/javascript;base64," + source + "\"");
        }
        return imports.toString();
    }

    private static List<String> importsOf(String script) {
        return IMPORT.matcher(resource(script))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String resource(String name) {
        return read(PageTemplate.class.getResource(name), name);
    }

    /** Asks the class loader, since on the module path the webjar is a module apart. */
    private static String leaflet(String name) {
        return read(PageTemplate.class.getClassLoader().getResource(LEAFLET + name), "org.webjars.npm:leaflet:1.9.4");
    }

    private static String read(@Nullable URL resource, String name) {
        if (resource == null) {
            throw new IllegalStateException("the report needs " + name + " on the class path");
        }
        try {
            return Resources.toString(resource, UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
