package org.graphcake.io.internal.report.crew;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutputFile;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.io.internal.format.stretch.WorkOrder.Task;
import org.graphcake.io.internal.format.write.GpxTracks;
import org.graphcake.io.internal.format.write.GpxTracks.Waypoint;
import org.graphcake.io.internal.format.write.ShareKml;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Agent;

/** Each agent's own files: a page for her phone and, where the network lies on the Earth, GPX and KML. */
public final class CrewPacks {
    private CrewPacks() {}

    /** Returns what goes into each file, by its name. */
    public static Map<String, OutputFile.Content> of(Outcome outcome) {
        Network network = outcome.network();
        WorkOrder order = new WorkOrder(outcome);
        List<String> colours = Palette.of(outcome);
        List<String> stems = FileNames.of(
                network.instance().agents().stream().map(Agent::name).toList());
        Map<String, OutputFile.Content> files = new LinkedHashMap<>();
        for (int number = 0; number < stems.size(); number++) {
            int agent = number;
            List<Task> tasks = order.tasks(agent);
            files.put(
                    stems.get(agent) + ".html",
                    out -> new CrewPage(outcome, agent, colours.get(agent), tasks).write(out));
            if (network.coordinates() == Coordinates.WGS84) {
                String title = Markup.title(network.instance(), agent) + ": " + outcome.title();
                files.put(
                        stems.get(agent) + ".gpx",
                        out -> GpxTracks.write(outcome, List.of(agent), waypoints(tasks), out));
                files.put(
                        stems.get(agent) + ".kml",
                        out -> ShareKml.write(
                                title, network.credit().orElse(""), colours.get(agent), tasks, waypoints(tasks), out));
            }
        }
        return files;
    }

    private static List<Waypoint> waypoints(List<Task> tasks) {
        List<Waypoint> waypoints = new ArrayList<>();
        for (Task task : tasks) {
            for (Item item : task.items()) {
                waypoints.add(new Waypoint(
                        item.points().x(item.point()), item.points().y(item.point()), item.label()));
            }
        }
        return waypoints;
    }
}
