package org.graphcake.io.internal.format.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.io.internal.format.stretch.WorkOrder.Task;
import org.graphcake.io.internal.report.map.Markup;

/** Writes one agent's work as KML 2.2: a line for each run or leg, in her colour, and her points. Coordinates must be WGS 84. */
public final class ShareKml {
    private ShareKml() {}

    /** The colour is given as #rrggbb. */
    public static void write(Outcome outcome, int agent, String colour, List<Task> tasks, OutputStream stream)
            throws IOException {
        String title = Markup.title(outcome.network().instance(), agent) + ": " + outcome.title();
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        String blueGreenRed = colour.substring(5, 7) + colour.substring(3, 5) + colour.substring(1, 3);
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n"
                        + name(title) + description(outcome.network().credit().orElse("")) + "\n"
                        + style("serve", "ff" + blueGreenRed, 5) + style("travel", "ff808080", 2));
        for (Task task : tasks) {
            if (task.line().length > 0) {
                out.write("<Placemark>" + name(task.title()) + description(task.ends())
                        + "<styleUrl>#" + (task.serves() ? "serve" : "travel")
                        + "</styleUrl><LineString><tessellate>1</tessellate>"
                        + coordinates(task.line()) + "</LineString></Placemark>\n");
            }
        }
        for (Item item : WorkOrder.items(tasks)) {
            out.write("<Placemark>" + name(item.label()) + "<Point>" + coordinates(item.x(), item.y())
                    + "</Point></Placemark>\n");
        }
        out.write("</Document></kml>\n");
        out.flush();
    }

    private static String name(String text) {
        return "<name>" + Markup.escaped(text) + "</name>";
    }

    /** Viewers show a description as HTML, so text is escaped once for that and once for XML. */
    private static String description(String text) {
        return text.isEmpty() ? "" : "<description>" + Markup.escaped(Markup.escaped(text)) + "</description>";
    }

    private static String style(String id, String colour, int width) {
        return "<Style id=\"" + id + "\"><LineStyle><color>" + colour + "</color><width>" + width
                + "</width></LineStyle></Style>\n";
    }

    private static String coordinates(double... line) {
        StringJoiner points = new StringJoiner(" ", "<coordinates>", "</coordinates>");
        for (int at = 0; at < line.length; at += 2) {
            points.add(Rounding.of(Rounding.degrees(line[at])) + "," + Rounding.of(Rounding.degrees(line[at + 1])));
        }
        return points.toString();
    }
}
