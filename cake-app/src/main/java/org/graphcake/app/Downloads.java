package org.graphcake.app;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;
import org.graphcake.io.OutputFile;
import org.graphcake.io.OutputOptions;

/** Writes a plan's report and other files when they are asked for, so that a project keeps only the plan itself. */
record Downloads(Options tiles) {
    enum Kind {
        REPORT(".html"),
        CREW_PACKS("-crews.zip"),
        WORK_LISTS(".csv"),
        ITEMS("-points.csv"),
        GIS(".geojson"),
        ROUTES(".gpx"),
        PICTURE(".svg"),
        PLAN(".json");

        private final String ending;

        Kind(String ending) {
            this.ending = ending;
        }

        private boolean suits(Network network) {
            return switch (this) {
                case ITEMS -> !network.points().isEmpty();
                case ROUTES -> network.instance().roads().isPresent() && network.coordinates() == Coordinates.WGS84;
                default -> true;
            };
        }
    }

    Downloads {
        // Refuses a credit without tiles at the start, and not at the first map.
        OutcomeFiles.of(tiles, List.of());
    }

    /** Returns the name of each file that the plan can be written as. */
    static Map<Kind, String> names(Outcome outcome) {
        Map<Kind, String> names = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            if (kind.suits(outcome.network())) {
                names.put(kind, Projects.stem(outcome.title()) + kind.ending);
            }
        }
        return names;
    }

    /** Nothing is sent until all is written, so that a failure can still be told. */
    OutputFile.Content of(Kind kind, Outcome outcome) {
        if (!kind.suits(outcome.network())) {
            throw Refusal.missing("such file of this plan");
        }
        return out -> {
            Path folder = Files.createTempDirectory("graphcake");
            try {
                write(kind, outcome.with(outcome.options().with(tiles)), folder.resolve("plan" + kind.ending), out);
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        };
    }

    private static void write(Kind kind, Outcome outcome, Path place, OutputStream out) throws IOException {
        Options output = switch (kind) {
            case CREW_PACKS -> Options.NONE.with(OutputOptions.PER_AGENT, place.toString());
            case ITEMS ->
                Options.NONE.with(
                        OutputOptions.ITEMS, outcome.network().points().get(0).name() + "=" + place);
            default -> Options.NONE.with(OutputOptions.OUTPUT, place.toString());
        };
        OutcomeFiles.of(output, List.of()).write(outcome);
        if (!Files.isDirectory(place)) {
            Files.copy(place, out);
            return;
        }
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Path file : MoreFiles.listFiles(place)) {
                zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
                Files.copy(file, zip);
            }
        }
    }
}
