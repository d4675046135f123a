package org.graphcake.io.internal.report.crew;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphcake.io.internal.report.map.Markup.escaped;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.TileServer;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.io.internal.format.stretch.WorkOrder.Task;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.page.PageTemplate;

/**
 * One agent's page for her phone, which holds her share and nothing else. Its list is plain HTML, because a phone's preview
 * of an attachment runs no scripts; these add the map and keep the ticks.
 */
final class CrewPage {
    private static final List<String> MODULES = List.of(
            "crew/start.js",
            "crew/map.js",
            "crew/ticks.js",
            "dom.js",
            "data.js",
            "map/background.js",
            "map/label-space.js");

    /** More of a point's own columns than these would not fit a phone's row. */
    private static final int MOST_DETAILS = 4;

    /** Six decimals of a degree are about ten centimetres. */
    private static final double DEGREE_STEPS = 1e6;

    private final Outcome outcome;
    private final Network network;
    private final String name;
    private final String colour;
    private final List<Task> tasks;
    private final boolean isRoute;
    private final Multiset<String> counts = HashMultiset.create();
    private final String list;

    CrewPage(Outcome outcome, int agent, String colour, List<Task> tasks) {
        this.outcome = outcome;
        this.network = outcome.network();
        this.name = Markup.title(network.instance(), agent);
        this.colour = colour;
        this.tasks = tasks;
        isRoute = !Itinerary.of(outcome, agent).steps().isEmpty();
        StringBuilder rows = new StringBuilder();
        for (int at = 0; at < tasks.size(); at++) {
            Task task = tasks.get(at);
            rows.append("<li class=\"task")
                    .append(task.serves() ? "" : " travel")
                    .append("\">")
                    .append(row(isRoute ? at + 1 : 0, task.title(), task.ends()))
                    .append("<ol>");
            for (Item item : task.items()) {
                int order = counts.add(item.points().name(), 1) + 1;
                rows.append("\n<li class=\"item\">")
                        .append(row(order, item.label(), details(item)))
                        .append("</li>");
            }
            rows.append("</ol></li>\n");
        }
        list = rows.toString();
    }

    /** A row with the number 0 shows none. */
    private static String row(int number, String title, String details) {
        return "<div class=\"row\"><label><input type=\"checkbox\" autocomplete=\"off\" aria-label=\"" + escaped(title)
                + "\"></label><button type=\"button\">" + (number == 0 ? "" : "<i>" + number + "</i>") + "<b>"
                + escaped(title)
                + "</b><small>" + escaped(details) + "</small></button></div>";
    }

    /** Returns the side, and what else the point's own row says. */
    private String details(Item item) {
        List<String> details = new ArrayList<>();
        if (network.points().size() > 1) {
            details.add(item.points().name());
        }
        if (!item.side().isEmpty()) {
            details.add(item.side() + " side");
        }
        item.points().details(item.point()).entrySet().stream()
                .limit(MOST_DETAILS)
                .forEach(cell -> details.add(cell.getKey() + " " + cell.getValue()));
        return String.join(" \u00b7 ", details);
    }

    void write(OutputStream out) throws IOException {
        PageTemplate.write("crew/page.html", List.of("crew/screen.css"), MODULES, this::fill, out);
    }

    private void fill(String slot, Writer out) throws IOException {
        switch (slot) {
            case "name" -> out.write(escaped(name));
            case "title" -> out.write(escaped(outcome.title()));
            case "colour" -> out.write(colour);
            case "tiles" ->
                out.write(escaped(outcome.tiles().map(TileServer::origin).orElse("")));
            case "counts" -> out.write(escaped(summary()));
            case "warning" ->
                out.write(
                        outcome.report().isValid()
                                ? ""
                                : "This plan did not pass its checks. Ask for a corrected one.");
            case "list" -> out.write(list);
            case "credit" -> out.write(escaped(network.credit().orElse("")));
            default -> writeData(out);
        }
    }

    private String summary() {
        return Wording.counted(tasks.size(), isRoute ? "leg" : "run")
                + network.points().stream()
                        .map(PointSet::name)
                        .map(set -> ", " + Wording.amount(counts.count(set), "") + " " + set)
                        .collect(Collectors.joining());
    }

    /** The tasks and their items stand in the order of the list's rows. */
    private void writeData(Writer out) throws IOException {
        try (JsonGenerator json = PageTemplate.openData(out)) {
            json.writeStartObject();
            // Pages opened from files may share one storage, and a changed plan must start without ticks.
            json.writeStringField(
                    "key",
                    Hashing.farmHashFingerprint64()
                            .hashString(name + outcome.title() + list, UTF_8)
                            .toString());
            json.writeBooleanField("geographic", network.coordinates() == Coordinates.WGS84);
            json.writeBooleanField("isRoute", isRoute);
            json.writeStringField("colour", colour);
            if (network.coordinates() == Coordinates.WGS84) {
                PageTemplate.writeTiles(outcome, json);
            }
            json.writeArrayFieldStart("tasks");
            for (Task task : tasks) {
                json.writeStartObject();
                json.writeStringField("street", task.street());
                json.writeBooleanField("serves", task.serves());
                writePlaces("line", task.line(), json);
                writePlaces(
                        "items",
                        task.items().stream()
                                .flatMapToDouble(item -> DoubleStream.of(item.x(), item.y()))
                                .toArray(),
                        json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void writePlaces(String member, double[] places, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(member);
        for (double value : places) {
            json.writeNumber(
                    network.coordinates() == Coordinates.WGS84
                            ? Math.rint(value * DEGREE_STEPS) / DEGREE_STEPS
                            : value);
        }
        json.writeEndArray();
    }
}
