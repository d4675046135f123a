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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.TileServer;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.io.internal.format.stretch.WorkOrder.Task;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.page.PageTemplate;

/**
 * One agent's page for her phone, which holds her share and nothing else. Its list is plain HTML, because a phone's preview
 * of an attachment runs no scripts; these add the map and keep the ticks.
 */
final class CrewPage {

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
        list = IntStream.range(0, tasks.size())
                .mapToObj(at -> listItem(tasks.get(at), isRoute ? "leg " + (at + 1) : ""))
                .collect(Collectors.joining());
    }

    private String listItem(Task task, String number) {
        StringBuilder items = new StringBuilder();
        for (Item item : task.items()) {
            String order = Integer.toString(counts.add(item.points().name(), 1) + 1);
            items.append("\n<li class=\"item\">" + row(order, item.label(), details(item)) + "</li>");
        }
        return "<li class=\"task" + (task.serves() ? "" : " travel") + "\">" + row(number, task.title(), task.ends())
                + "<ol>" + items + "</ol></li>\n";
    }

    private static String row(String number, String title, String details) {
        return "<div class=\"row\"><label><input type=\"checkbox\" autocomplete=\"off\" aria-label=\"" + escaped(title)
                + "\"></label><button type=\"button\">" + "<i>" + number + "</i><b>"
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
        PageTemplate.write("crew/page.html", List.of("crew/screen.css"), List.of("crew/start.js"), this::fill, out);
    }

    private void fill(String slot, Writer out) throws IOException {
        String text = switch (slot) {
            case "name" -> name;
            case "title" -> outcome.title();
            case "colour" -> colour;
            case "tiles" -> outcome.tiles().map(TileServer::origin).orElse("");
            case "counts" -> summary();
            case "warning" ->
                outcome.report().isValid() ? "" : "This plan did not pass its checks. Ask for a corrected one.";
            case "credit" -> network.credit().orElse("");
            default -> "";
        };
        out.write(slot.equals("list") ? list : escaped(text));
        if (slot.equals("data")) {
            writeData(out);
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
    private void writeData(Writer page) throws IOException {
        try (JsonGenerator json = PageTemplate.openData(page)) {
            Members out = new Members(json);
            json.writeStartObject();
            // Pages opened from files may share one storage, and a changed list must start without ticks.
            out.put("key", Hashing.farmHashFingerprint64().hashString(name + outcome.title() + list, UTF_8));
            out.put("geographic", network.coordinates() == Coordinates.WGS84);
            out.put("colour", colour);
            if (network.coordinates() == Coordinates.WGS84) {
                PageTemplate.writeTiles(outcome, json);
            }
            out.objects("tasks", tasks, task -> {
                out.put("street", task.street());
                out.put("serves", task.serves());
                out.put("line", rounded(Arrays.stream(task.line())));
                out.put(
                        "items",
                        rounded(task.items().stream().flatMapToDouble(item -> DoubleStream.of(item.x(), item.y()))));
            });
            json.writeEndObject();
        }
    }

    private double[] rounded(DoubleStream places) {
        boolean degrees = network.coordinates() == Coordinates.WGS84;
        return places.map(value -> degrees ? Math.rint(value * DEGREE_STEPS) / DEGREE_STEPS : value)
                .toArray();
    }
}
