package org.graphcake.cli;

import java.nio.file.Path;
import java.util.List;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;

/** The result files of {@code -o}, checked before the long work starts. */
final class Outputs {
    static final Flag RESULT = Flag.option(
                    "--output",
                    "FILE",
                    "Write the allocation (.json), work lists (.csv), shares (.geojson), the report (.html) or the map (.svg).")
            .alias("-o")
            .repeating();

    private final List<Path> paths;
    private final OutcomeFiles files;
    private final Path input;

    Outputs(Arguments arguments, List<Path> inputs) {
        paths = arguments.paths(RESULT);
        files = OutcomeFiles.of(paths, inputs);
        input = arguments.path(InputOptions.INPUT);
    }

    void write(Outcome outcome, Console console) {
        for (String note : files.write(outcome.withTitle(String.valueOf(input.getFileName())))) {
            console.note(note);
        }
        for (Path path : paths) {
            console.log("wrote " + path);
        }
    }
}
