package org.graphcake.io.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphcake.io.internal.report.map.Markup.escaped;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** A page of pictures and tables, without scripts. */
public final class PlainPage {
    private PlainPage() {}

    /** The body is markup, and the title is text. */
    public static void write(String title, String body, OutputStream out) throws IOException {
        String page = PageTemplate.resource("plain.html");
        int slot = page.indexOf("{{body}}");
        out.write((page.substring(0, slot).replace("{{title}}", escaped(title)) + body + "</body>\n</html>\n")
                .getBytes(UTF_8));
    }

    /** Returns a table of texts, whose first row holds the headings. */
    public static String table(List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<div class=\"wide\"><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String tag = row == 0 ? "th" : "td";
            table.append(rows.get(row).stream()
                    .map(cell -> "<" + tag + ">" + escaped(cell) + "</" + tag + ">")
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        return table + "</table></div>\n";
    }
}
