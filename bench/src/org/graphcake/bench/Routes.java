package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The tables of routes: towns against the verifier's bound, and gritting networks. */
record Routes(CakeProcess cake, DataFolder data) {
    private static final String FREE = "--u-turns=free";

    void print() throws IOException, InterruptedException {
        MarkdownTable.header(
                "Town",
                "Crews",
                "Options",
                "Longest",
                "Over the bound",
                "Over the shortest",
                "U-turns",
                "Spread",
                "Time");
        town("cambridge", 12, FREE);
        town("cambridge", 12, FREE, "--both-ways");
        town("cambridge", 12, FREE, "--yard=181");
        town("vienna", 8, FREE);
        town("vienna", 8);
        town("liechtenstein", 10, FREE);
        MarkdownTable.header("Network", "Crews", "Longest", "Time");
        gritting("egl-e4", 4);
        gritting("egl-e4", 6);
        gritting("egl-s2", 4);
        gritting("egl-s4", 4);
        gritting("egl-s4", 8);
    }

    private void town(String name, int crews, String... rules) throws IOException, InterruptedException {
        Path nodes = data.file(name + "-nodes.csv");
        Path map = cake.folder().resolve("routes.geojson");
        List<String> options =
                new ArrayList<>(List.of("--routes", "--agents=" + crews, "--nodes=" + nodes, "--output=" + map));
        options.addAll(List.of(rules));
        Result result = cake.divide(nodes.resolveSibling(name + ".csv"), options);
        MarkdownTable.row(
                "%s | %d | %s | %,.0f m | %.3f | %s | %s | %.2f | %.1f s",
                name,
                crews,
                String.join(" ", rules),
                cake.reported("longest").doubleValue(),
                cake.reported("longest").divide(cake.reported("lowerBound")).doubleValue(),
                result.ratioText(),
                cake.reported("uTurns"),
                Spread.overIdeal(DrawnPlan.read(map)),
                result.seconds());
    }

    private void gritting(String name, int crews) throws IOException, InterruptedException {
        List<String> options =
                List.of("--routes", "--agents=" + crews, "--serve=grit=yes", "--scattered", "--yard=1", FREE);
        Result result = cake.divide(data.file(name + ".csv"), options);
        MarkdownTable.row(
                "%s | %d | %,.0f | %.1f s",
                name, crews, cake.reported("longest").doubleValue(), result.seconds());
    }
}
