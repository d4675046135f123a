package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The table that guards against growing slower: each run beside the release that was fastest at it. */
record Releases(CakeProcess cake, CakeProcess first, CakeProcess second, DataFolder data) {
    void print() throws IOException, InterruptedException {
        Path cambridge = data.file("cambridge-streets.geojson");
        Path beatty = data.file("beatty.csv");
        Path porto = data.file("porto.osm.pbf");
        MarkdownTable.header("Run", "Time", "The release's", "× the release", "Ratio", "The release's");
        divide("Cambridge, a cap of 3 km, beside 1.1", second, cambridge, "--max-share=3km", "--whole-edges");
        divide("Cambridge, 85 agents, beside 1.1", second, cambridge, "--agents=85", "--whole-edges");
        divide("beatty, 16 agents, beside 1.0", first, beatty, "--agents=16", "--whole-edges");
        for (String format : List.of("csv", "geojson")) {
            compare(
                    "Verifying porto's " + format + ", beside 1.0",
                    verifying(cake, porto, "ours." + format),
                    verifying(first, porto, "theirs." + format));
        }
    }

    private void divide(String name, CakeProcess release, Path input, String... options)
            throws IOException, InterruptedException {
        compare(name, () -> cake.divide(input, List.of(options)), () -> release.divide(input, List.of(options)));
    }

    /** Lets the program write a plan, and returns the run that verifies it. */
    private static Run verifying(CakeProcess program, Path network, String name)
            throws IOException, InterruptedException {
        Path plan = program.folder().resolve(name);
        Result made = program.divide(network, List.of("--agents=16", "--effort=0.1", "--output=" + plan));
        List<String> command =
                List.of(program.launcher().toString(), "verify", network.toString(), plan.toString(), "--agents=16");
        return () -> new Result(made.envyFree(), made.ratio(), made.border(), Usage.of(program.folder(), "", command));
    }

    private static void compare(String name, Run ours, Run theirs) throws IOException, InterruptedException {
        List<Result> results = Run.medians(Run.REPEATS, ours, theirs);
        Result now = results.get(0);
        Result old = results.get(1);
        MarkdownTable.row(
                "%s | %.2f s | %.2f s | %.2f | %s | %s",
                name, now.seconds(), old.seconds(), now.seconds() / old.seconds(), now.ratioText(), old.ratioText());
    }
}
