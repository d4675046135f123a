package org.graphcake.io.internal.report.crew;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphcake.io.internal.report.map.Markup.filled;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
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

    private static final String ROW = """
            <div class="row"><label><input type="checkbox" autocomplete="off" aria-label="%2$s"></label>\
            <button type="button"><i>%s</i><b>%s</b><small>%s</small></button></div>""";

    /** More of a point's own columns than these would not fit a phone's row. */
    private static final int MOST_DETAILS = 4;

    /** Six decimals of a degree are about ten centimetres. */
    private static final double DEGREE_STEPS = 1e6;

    private final Outcome outcome;
    private final Network network;
    private final boolean geographic;
    private final Multiset<String> counts = HashMultiset.create();

    CrewPage(Outcome outcome) {
        this.outcome = outcome;
        network = outcome.network();
        geographic = network.coordinates() == Coordinates.WGS84;
    }

    void write(int agent, String colour, List<Task> tasks, OutputStream stream) throws IOException {
        String name = Markup.title(network.instance(), agent);
        boolean isRoute = !Itinerary.of(outcome, agent).steps().isEmpty();
        StringBuilder list = new StringBuilder();
        for (int at = 0; at < tasks.size(); at++) {
            list.append(listItem(tasks.get(at), isRoute ? "leg " + (at + 1) : ""));
        }
        String summary = Wording.counted(tasks.size(), isRoute ? "leg" : "run");
        for (PointSet set : network.points()) {
            summary += ", " + Wording.grouped(counts.count(set.name())) + " " + set.name();
        }
        PageTemplate page = new PageTemplate();
        page.text("name", name);
        page.text("colour", colour);
        page.text("counts", summary);
        page.text(
                "warning",
                outcome.report().isValid() ? "" : "This plan did not pass its checks. Ask for a corrected one.");
        page.text("credit", network.credit().orElse(""));
        page.markup("list", list.toString());
        Members.Body<Members> data = out -> {
            // Pages opened from files may share one storage, and a changed list must start without ticks.
            out.put("key", Hashing.farmHashFingerprint64().hashString(name + outcome.title() + list, UTF_8));
            out.put("colour", colour);
            // The tasks and their items stand in the order of the list's rows.
            out.objects("tasks", tasks, task -> writeTask(task, out));
        };
        page.write("crew/page.html", outcome, geographic, data, stream);
    }

    private String listItem(Task task, String number) {
        StringBuilder items = new StringBuilder();
        for (Item item : task.items()) {
            int order = counts.add(item.points().name(), 1) + 1;
            items.append("\n<li class=\"item\">" + filled(ROW, order, item.label(), details(item)) + "</li>");
        }
        return "<li class=\"task" + (task.serves() ? "" : " travel") + "\">"
                + filled(ROW, number, task.title(), task.ends()) + "<ol>" + items + "</ol></li>\n";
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

    private void writeTask(Task task, Members out) throws IOException {
        out.put("street", task.street());
        out.put("serves", task.serves());
        out.put("line", rounded(Arrays.stream(task.line())));
        out.put("items", rounded(task.items().stream().flatMapToDouble(item -> DoubleStream.of(item.x(), item.y()))));
    }

    private double[] rounded(DoubleStream places) {
        return (geographic ? places.map(value -> Math.rint(value * DEGREE_STEPS) / DEGREE_STEPS) : places).toArray();
    }
}
