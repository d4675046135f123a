package org.graphcake.io.internal.report.crew;

import static org.graphcake.io.InputOptions.CRS;
import static org.graphcake.io.InputOptions.NODES;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphcake.io.Coordinates;
import org.graphcake.io.InputException;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutputFile;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Task;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.write.GpxTracks;
import org.graphcake.io.internal.format.write.ShareKml;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Agent;
import org.graphcake.model.Message;

/** Each agent's own files in one folder: a page for her phone and, where the network lies on the Earth, GPX and KML. */
public record CrewPacks(Outcome outcome, Path folder) {
    /** Makes the folder, and returns what goes into each file. */
    public Map<Path, OutputFile.Content> prepare() {
        if (!folder.toFile().mkdir() && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "the folder cannot be made; choose another place");
        }
        WorkOrder order = new WorkOrder(outcome);
        List<String> colours = Palette.of(outcome);
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        List<String> stems = stems();
        for (int number = 0; number < stems.size(); number++) {
            int agent = number;
            String colour = colours.get(agent);
            List<Task> tasks = order.tasks(agent);
            files.put(file(stems.get(agent) + ".html"), out -> new CrewPage(outcome).write(agent, colour, tasks, out));
            if (outcome.network().coordinates() == Coordinates.WGS84) {
                files.put(file(stems.get(agent) + ".gpx"), out -> GpxTracks.write(outcome, List.of(agent), tasks, out));
                files.put(file(stems.get(agent) + ".kml"), out -> ShareKml.write(outcome, agent, colour, tasks, out));
            }
        }
        return files;
    }

    private List<String> stems() {
        return FileNames.of(Lists.transform(outcome.network().instance().agents(), Agent::name));
    }

    /** An output is written through a link, which would let a name from a plan choose a file elsewhere. */
    private Path file(String name) {
        Path file = folder.resolve(name);
        if (Files.isSymbolicLink(file)) {
            throw new InputException(file.toString(), "this is a link; remove it, or choose another folder");
        }
        return file;
    }

    /** Says which files are missing, and which an earlier plan may have left.  */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        Coordinates coordinates = outcome.network().coordinates();
        if (coordinates != Coordinates.WGS84) {
            notes.add(Message.of(
                    "the agents get no GPX or KML, for lack of longitudes and latitudes; give ",
                    coordinates == Coordinates.NONE ? NODES : CRS));
        }
        String[] pages = folder.toFile().list((parent, name) -> name.endsWith(".kml"));
        Set<String> stale = new TreeSet<>(pages == null ? List.of() : List.of(pages));
        stems().forEach(stem -> stale.remove(stem + ".kml"));
        if (!stale.isEmpty()) {
            List<String> names =
                    stale.stream().map(name -> name.replaceFirst(".kml$", "")).toList();
            notes.add(Message.of(Wording.printable(folder + " still holds the files of " + Wording.listed(names)
                    + ", who are not in this plan; delete those")));
        }
        return notes;
    }
}
