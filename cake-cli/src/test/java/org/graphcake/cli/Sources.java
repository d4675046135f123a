package org.graphcake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The project's own Java files, for the tests that hold it to its rules. */
final class Sources {
    static final List<String> LIBRARY = List.of(
            "cake-model/src/main",
            "cake-query/src/main",
            "cake-verify/src/main",
            "cake-algorithms/src/main",
            "cake-routes/src/main",
            "cake-io/src/main",
            "cake-planner/src/main");

    private Sources() {}

    /** Lists the Java files under these folders of the project. */
    static List<Path> under(List<String> folders) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(Path.of("..", folder))) {
                files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
            }
        }
        return sources;
    }
}
