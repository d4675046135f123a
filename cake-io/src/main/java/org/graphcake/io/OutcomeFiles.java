package org.graphcake.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.internal.format.write.AllocationJson;
import org.graphcake.io.internal.format.write.GpxTracks;
import org.graphcake.io.internal.format.write.MeetingList;
import org.graphcake.io.internal.format.write.ShareFeatures;
import org.graphcake.io.internal.format.write.WorkList;
import org.graphcake.io.internal.report.map.SvgMap;
import org.graphcake.io.internal.report.page.ReportPage;
import org.graphcake.model.Workers;

/**
 * The files that an {@link Outcome} will go to, each in the format its extension names: {@code .json} (the allocation),
 * {@code .csv} (work lists), {@code .geojson}, {@code .gpx}, {@code .html} (the report) or {@code .svg}. Make this before dividing, so
 * that a bad path costs no time.
 */
public final class OutcomeFiles {
    private final List<OutputFile> files = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();

    private enum Format {
        JSON,
        CSV,
        GEOJSON,
        GPX,
        HTML,
        SVG,
        MEETING_CSV,
        MEETING_GEOJSON
    }

    private OutcomeFiles() {}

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
        return of(options.all(OutputOptions.OUTPUT), options.all(OutputOptions.MEETING_POINTS), kept);
    }

    /** Adds lists of the {@link MeetingPoint}s, each a {@code .csv} or a {@code .geojson}, and checks those likewise. */
    public static OutcomeFiles of(List<Path> results, List<Path> meetingPoints, Collection<Path> inputs) {
        List<Path> paths = new ArrayList<>(results);
        paths.addAll(meetingPoints);
        OutcomeFiles checked = new OutcomeFiles();
        Set<Path> targets = new HashSet<>();
        for (Path path : paths) {
            OutputFile file = OutputFile.of(path, inputs);
            if (!targets.add(file.target())) {
                throw new InputException(path.toString(), "this output is named twice; name each once");
            }
            checked.files.add(file);
            checked.formats.add(checked.formats.size() < results.size() ? formatOf(path) : meetingFormatOf(path));
        }
        return checked;
    }

    private static Format meetingFormatOf(Path path) {
        return switch (OutputFile.extension(path)) {
            case "csv" -> Format.MEETING_CSV;
            case "geojson" -> Format.MEETING_GEOJSON;
            default ->
                throw new InputException(
                        path.toString(), "meeting points cannot be written so; end the name in .csv or .geojson");
        };
    }

    private static Format formatOf(Path path) {
        return switch (OutputFile.extension(path)) {
            case "json" -> Format.JSON;
            case "csv" -> Format.CSV;
            case "geojson" -> Format.GEOJSON;
            case "gpx" -> Format.GPX;
            case "html", "htm" -> Format.HTML;
            case "svg" -> Format.SVG;
            default ->
                throw new InputException(
                        path.toString(),
                        "the extension names no output format; end the name in .json, .csv, .geojson, .gpx, .html or .svg");
        };
    }

    /**
     * Checks that the files can show this network, which is worth knowing before it is divided.
     *
     * @throws InputException if one cannot
     */
    public void checkSuit(Network network) {
        int track = formats.indexOf(Format.GPX);
        if (track >= 0 && network.coordinates() != Coordinates.WGS84) {
            throw InputException.in(
                    String.valueOf(files.get(track).target().getFileName()),
                    "",
                    "GPX needs longitudes and latitudes, which the network lacks; give ",
                    network.coordinates() == Coordinates.NONE ? InputOptions.NODES : InputOptions.CRS);
        }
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
        checkSuit(outcome.network());
        List<Writing> writings = new ArrayList<>();
        for (Format format : formats) {
            writings.add(new Writing(format, outcome));
        }
        OutputFile.writeAll(files, writings, threads);
        return formats.contains(Format.GEOJSON) ? ShareFeatures.notes(outcome.network()) : List.of();
    }

    /** A class, because the first lambda costs a short run more than the writing does. */
    private record Writing(Format format, Outcome outcome) implements OutputFile.Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            switch (format) {
                case JSON -> AllocationJson.write(outcome, out);
                case CSV -> WorkList.write(outcome, out);
                case GEOJSON -> ShareFeatures.write(outcome, out);
                case GPX -> GpxTracks.write(outcome, out);
                case HTML -> ReportPage.write(outcome, out);
                case MEETING_CSV -> new MeetingList(outcome).writeCsv(out);
                case MEETING_GEOJSON -> new MeetingList(outcome).writeGeoJson(out);
                case SVG -> SvgMap.write(outcome, out);
            }
        }
    }
}
