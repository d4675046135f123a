package org.graphcake.io;

import static org.graphcake.io.OutputOptions.ITEMS;
import static org.graphcake.io.OutputOptions.MEETING_POINTS;
import static org.graphcake.io.OutputOptions.OUTPUT;
import static org.graphcake.io.OutputOptions.PER_AGENT;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.write.AllocationJson;
import org.graphcake.io.internal.format.write.GpxTracks;
import org.graphcake.io.internal.format.write.PointList;
import org.graphcake.io.internal.format.write.ShareFeatures;
import org.graphcake.io.internal.format.write.WorkList;
import org.graphcake.io.internal.report.crew.CrewPacks;
import org.graphcake.io.internal.report.map.SvgMap;
import org.graphcake.io.internal.report.page.ReportPage;
import org.graphcake.io.internal.report.page.VertexPage;
import org.graphcake.model.Message;
import org.graphcake.model.Workers;

/**
 * The files that an {@link Outcome} will go to, each in the format its extension names: {@code .json} (the allocation),
 * {@code .csv} (work lists), {@code .geojson}, {@code .gpx}, {@code .html} (the report) or {@code .svg}. Make this before dividing, so
 * that a bad path costs no time.
 */
public final class OutcomeFiles {
    private static final List<String> RESULTS = List.of("json", "csv", "geojson", "gpx", "html", "svg");
    private static final List<String> LISTS = List.of("csv", "geojson");

    /** A file that an option names. Only a list of items has the name of some points. */
    private record Output(OutputFile file, Option<?> option, String extension, String points) {}

    private final List<Output> outputs = new ArrayList<>();
    private final Collection<Path> inputs;
    private final Optional<Path> agentsFolder;

    private OutcomeFiles(List<Path> results, List<Path> meetingPoints, Options more, Collection<Path> inputs) {
        this.inputs = List.copyOf(inputs);
        results.forEach(path -> add(path, OUTPUT, ""));
        meetingPoints.forEach(path -> add(path, MEETING_POINTS, ""));
        more.all(ITEMS).forEach(items -> add(items.getValue(), ITEMS, items.getKey()));
        agentsFolder = more.get(PER_AGENT);
        agentsFolder.ifPresent(OutcomeFiles::checkFolder);
    }

    /**
     * Checks the paths as {@link OutputFile#of} does, and changes nothing.
     *
     * @throws InputException if one has an unknown extension, stands twice, cannot be written, or is one of the inputs
     */
    public static OutcomeFiles of(List<Path> paths, Collection<Path> inputs) {
        return of(paths, List.of(), inputs);
    }

    /** Checks the files that the {@link OutputOptions} name, and that none of them is the file of an input option. */
    public static OutcomeFiles of(Options options, Collection<Path> inputs) {
        OutputOptions.tiles(options, Optional.empty());
        List<Path> kept = new ArrayList<>(inputs);
        kept.addAll(options.only(InputOptions.all()).files());
        return new OutcomeFiles(options.all(OUTPUT), options.all(MEETING_POINTS), options, kept);
    }

    /** Adds lists of the {@link MeetingPoint}s, each a {@code .csv} or a {@code .geojson}, and checks those likewise. */
    public static OutcomeFiles of(List<Path> results, List<Path> meetingPoints, Collection<Path> inputs) {
        return new OutcomeFiles(results, meetingPoints, Options.NONE, inputs);
    }

    private void add(Path path, Option<?> option, String points) {
        OutputFile file = checked(path);
        String extension = OutputFile.extension(path).replaceFirst("^htm$", "html");
        if (!(option.equals(OUTPUT) ? RESULTS : LISTS).contains(extension)) {
            throw new InputException(
                    path.toString(),
                    option.equals(OUTPUT)
                            ? "the extension names no output format; end the name in .json, .csv, .geojson, .gpx, .html or .svg"
                            : "a list of points cannot be written so; end the name in .csv or .geojson");
        }
        outputs.add(new Output(file, option, extension, points));
    }

    private OutputFile checked(Path path) {
        OutputFile file = OutputFile.of(path, inputs);
        for (Output other : outputs) {
            if (other.file.target().equals(file.target())) {
                throw new InputException(path.toString(), "this output is named twice; name each once");
            }
        }
        return file;
    }

    /** A folder that is missing is made when the files are written. */
    private static void checkFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw InputException.in(folder.toString(), "", "this is a file; give ", PER_AGENT, " a folder");
        }
        OutputFile.of(Files.exists(folder) ? folder.resolve("agent.html") : folder, List.of());
    }

    /**
     * Checks that the files can show this network, which is worth knowing before it is divided.
     *
     * @throws InputException if one cannot
     */
    public void checkSuit(Network network) {
        if (network.instance().dividesVertices()
                && (agentsFolder.isPresent()
                        || outputs.stream()
                                .anyMatch(output -> !output.option.equals(OUTPUT) || output.extension.equals("gpx")))) {
            throw InputException.of(
                    "shares of vertices have no streets to list or to walk; give only ",
                    OUTPUT,
                    ", with .json, .csv, .geojson, .html or .svg");
        }
        for (Output output : outputs) {
            if (output.option.equals(ITEMS)) {
                points(output.points, network);
            } else if (output.extension.equals("gpx") && network.coordinates() != Coordinates.WGS84) {
                throw InputException.in(
                        String.valueOf(output.file.target().getFileName()),
                        "",
                        "GPX needs longitudes and latitudes, which the network lacks; give ",
                        network.coordinates() == Coordinates.NONE ? InputOptions.NODES : InputOptions.CRS);
            }
        }
    }

    private static PointSet points(String name, Network network) {
        List<String> names = network.points().stream().map(PointSet::name).toList();
        if (!names.contains(name)) {
            throw InputException.of(
                    ITEMS,
                    " finds no points called " + Wording.quoted(name) + "; ",
                    names.isEmpty()
                            ? Message.of("give ", InputOptions.POINTS.as(name, "FILE"))
                            : "choose from " + Wording.listed(names));
        }
        return network.points().get(names.indexOf(name));
    }

    /**
     * Writes every file. None is put in place until all are written.
     *
     * @return what the user should know about the files, one line each
     * @throws InputException if one cannot be written
     */
    public List<String> write(Outcome outcome) {
        return write(outcome, Workers.allCores());
    }

    /** Does the same on at most so many threads, in place of one a core. Each file takes one. */
    public List<String> write(Outcome outcome, int threads) {
        return writeAndNote(outcome, threads).stream().map(Message::toString).toList();
    }

    /** Does the same, and returns the notes with the options in them as data. */
    public List<Message> writeAndNote(Outcome outcome, int threads) {
        Network network = outcome.network();
        checkSuit(network);
        Set<Message> notes = new LinkedHashSet<>();
        Map<OutputFile, OutputFile.Content> contents = new LinkedHashMap<>();
        for (Output output : outputs) {
            contents.put(output.file, out -> write(output, outcome, out));
            notes.addAll(output.extension.equals("geojson") ? ShareFeatures.notes(network) : List.of());
            if (output.option.equals(ITEMS)
                    && points(output.points, network).columns().isEmpty()) {
                notes.add(Message.of(
                        "the points have no columns to list; an instance file keeps none, so give ",
                        InputOptions.POINTS.as(output.points, "FILE"),
                        " again if they had"));
            }
        }
        if (agentsFolder.isPresent()) {
            CrewPacks packs = new CrewPacks(outcome, agentsFolder.get());
            packs.prepare().forEach((path, content) -> contents.put(checked(path), content));
            notes.addAll(packs.notes());
        }
        OutputFile.writeAll(List.copyOf(contents.keySet()), List.copyOf(contents.values()), threads);
        return List.copyOf(notes);
    }

    private static void write(Output output, Outcome outcome, OutputStream out) throws IOException {
        boolean onVertices = outcome.network().instance().dividesVertices();
        if (!output.option.equals(OUTPUT) || (onVertices && LISTS.contains(output.extension))) {
            PointList list = onVertices
                    ? PointList.ofVertices(outcome)
                    : output.option.equals(ITEMS)
                            ? PointList.ofItems(outcome, points(output.points, outcome.network()))
                            : PointList.ofMeetings(outcome);
            OutputFile.Content content = output.extension.equals("csv") ? list::writeCsv : list::writeGeoJson;
            content.writeTo(out);
            return;
        }
        if (onVertices && !output.extension.equals("json")) {
            VertexPage page = new VertexPage(outcome);
            OutputFile.Content content = output.extension.equals("svg") ? page::writeSvg : page::writeHtml;
            content.writeTo(out);
            return;
        }
        switch (output.extension) {
            case "json" -> AllocationJson.write(outcome, out);
            case "csv" -> WorkList.write(outcome, out);
            case "geojson" -> ShareFeatures.write(outcome, out);
            case "gpx" -> GpxTracks.write(outcome, out);
            case "html" -> ReportPage.write(outcome, out);
            default -> SvgMap.write(outcome, out);
        }
    }
}
