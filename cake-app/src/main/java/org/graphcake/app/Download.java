package org.graphcake.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutputOptions;

/** The files that a plan can be downloaded as. */
enum Download {
    REPORT(".html"),
    WORK_LISTS(".csv"),
    GIS(".geojson"),
    PICTURE(".svg"),
    PLAN(".json");

    private final String ending;

    Download(String ending) {
        this.ending = ending;
    }

    static Download named(String name) {
        return Stream.of(values())
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.missing("such download"));
    }

    String fileName(Project project) {
        return Projects.stem(project.title()) + ending;
    }

    boolean suits(Outcome outcome) {
        return true;
    }

    /** Returns the options that write it into a folder. */
    Options writingTo(Path folder, Outcome outcome) {
        return Options.NONE.with(
                OutputOptions.OUTPUT, folder.resolve("plan" + ending).toString());
    }
}
