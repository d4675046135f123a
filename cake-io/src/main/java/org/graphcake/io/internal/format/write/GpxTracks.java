package org.graphcake.io.internal.format.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.io.internal.format.stretch.WorkOrder.Task;
import org.graphcake.io.internal.report.map.Markup;

/**
 * Writes GPX 1.1, with a track for each agent. A route is one segment, since devices show only a track's first or join
 * the others by straight lines. A share without a route has a segment for each stretch. Coordinates must be WGS 84.
 */
public final class GpxTracks {
    private GpxTracks() {}

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        write(outcome, Members.upTo(outcome.network().instance().agentCount()), List.of(), out);
    }

    /** The items of the tasks become waypoints. */
    public static void write(Outcome outcome, List<Integer> agents, List<Task> tasks, OutputStream stream)
            throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<gpx version=\"1.1\" creator=\"GraphCake\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n<metadata>"
                + element("name", outcome.title())
                + outcome.network()
                        .credit()
                        .map(credit -> element("desc", credit))
                        .orElse("") + "</metadata>\n");
        for (Item item : WorkOrder.items(tasks)) {
            out.write("<wpt" + place(item.x(), item.y()) + ">" + element("name", item.label()) + "</wpt>\n");
        }
        Stretches stretches = new Stretches(outcome);
        for (int agent : agents) {
            out.write("<trk>" + element("name", Markup.title(outcome.network().instance(), agent)) + "\n");
            double[] route = Itinerary.of(outcome, agent).line();
            segment(route, out);
            for (Stretch stretch : route.length > 0 ? List.<Stretch>of() : stretches.of(agent)) {
                segment(stretch.line(), out);
            }
            out.write("</trk>\n");
        }
        out.write("</gpx>\n");
        out.flush();
    }

    private static void segment(double[] line, Writer out) throws IOException {
        if (line.length > 0) {
            out.write("<trkseg>\n");
            for (int at = 0; at < line.length; at += 2) {
                out.write("<trkpt" + place(line[at], line[at + 1]) + "/>\n");
            }
            out.write("</trkseg>\n");
        }
    }

    private static String place(double longitude, double latitude) {
        return " lat=\"" + Rounding.of(Rounding.degrees(latitude)) + "\" lon=\""
                + Rounding.of(Rounding.degrees(Math.IEEEremainder(longitude, 360))) + "\"";
    }

    private static String element(String name, String text) {
        return "<" + name + ">" + Markup.escaped(text) + "</" + name + ">";
    }
}
