package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The tables of time beside METIS. Each figure is of the whole process, in the run of median time. */
record Speed(CakeProcess cake, DataFolder data) {
    private static final int START_UP_REPEATS = 21;

    void million() throws IOException, InterruptedException {
        int agents = 64;
        Roads roads = Roads.grid(1_000_000, new Random(1));
        Path grid = roads.write(cake.folder().resolve("grid.csv"), List.of());
        Metis metis = Metis.onVertices(roads, cake.folder());
        List<String> options = List.of("--agents=" + agents);
        List<Result> results = Run.medians(
                Run.REPEATS,
                () -> metis.divide(agents),
                () -> cake.divide(grid, options),
                () -> cake.divide(grid, options, "-Xmx128m"),
                () -> cake.divide(grid, List.of("--agents=" + agents, "--algorithm=recursive-balance")));
        List<String> names =
                List.of("gpmetis on the vertices", "`auto`", "`auto` in a 128 MB heap", "`recursive-balance`");
        MarkdownTable.header("Program", "Time", "× gpmetis", "Peak memory", "Ratio", "Border");
        for (int at = 0; at < names.size(); at++) {
            Result result = results.get(at);
            MarkdownTable.row(
                    "%s | %.2f s | %.2f | %,.0f MB | %s | %,d",
                    names.get(at),
                    result.seconds(),
                    result.seconds() / results.get(0).seconds(),
                    result.usage().megabytes(),
                    result.ratioText(),
                    result.border());
        }
        Result baseline = Metis.onEdges(roads, cake.folder()).divide(agents);
        MarkdownTable.row("METIS on the edges | | | | %s | %,d", baseline.ratioText(), baseline.border());
    }

    /** Runs that are hard for their size: small shares of whole edges, a tight cap, a second measure, a hub. */
    void hardRuns() throws IOException, InterruptedException {
        Path cambridge = data.file("cambridge-streets.geojson");
        Path folder = cake.folder();
        MarkdownTable.header("Network", "Options", "Time", "Ratio", "Border");
        time("Cambridge", cambridge, "--agents=85 --whole-edges");
        time("Cambridge", cambridge, "--max-share=3km --whole-edges");
        time("beatty", data.file("beatty.csv"), "--agents=16 --whole-edges");
        for (int side : List.of(71, 224)) {
            Path town = GridTown.write(folder.resolve("town.geojson"), side);
            String name = String.format(Locale.ROOT, "A town of %,d streets", 2 * side * (side - 1));
            time(name, town, "--max-share=10km --whole-edges");
            time(name, town, "--agents=16 --balance=homes");
        }
    }

    void manyAgents() throws IOException, InterruptedException {
        Path folder = cake.folder();
        MarkdownTable.header("Network", "Options", "Time", "Ratio", "Border");
        time("porto", data.file("porto.csv"), "--agents=1000");
        time(
                "The full grid",
                Roads.fullGrid(150, new Random(1)).write(folder.resolve("full.csv"), List.of()),
                "--agents=10000");
        time("The star", Roads.star(100_000, new Random(1)).write(folder.resolve("star.csv"), List.of()), "--agents=8");
    }

    void map() throws IOException, InterruptedException {
        List<String> options =
                List.of("--agents=16", "--output=" + cake.folder().resolve("map.html"));
        Path porto = data.file("porto.osm.pbf");
        Result result =
                Run.medians(Run.REPEATS, () -> cake.divide(porto, options)).get(0);
        MarkdownTable.header("Run", "Time", "Ratio");
        MarkdownTable.row("porto's roads, 16 agents | %.2f s | %s", result.seconds(), result.ratioText());
    }

    private void time(String name, Path input, String options) throws IOException, InterruptedException {
        Result result = Run.medians(Run.REPEATS, () -> cake.divide(input, List.of(options.split(" ", -1))))
                .get(0);
        MarkdownTable.row(
                "%s | `%s` | %.1f s | %s | %,d", name, options, result.seconds(), result.ratioText(), result.border());
    }

    void startUp() throws IOException, InterruptedException {
        Path star = cake.launcher().resolveSibling("examples/star.json");
        List<String> version =
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
        List<Result> results = Run.medians(
                START_UP_REPEATS,
                () -> cake.divide(star, List.of()),
                () -> new Result(false, 0, 0, Usage.of(cake.folder(), "", version)));
        MarkdownTable.header("A three-edge star", "`java -version`");
        MarkdownTable.row(
                "%.0f ms | %.0f ms",
                1000 * results.get(0).seconds(), 1000 * results.get(1).seconds());
    }
}
