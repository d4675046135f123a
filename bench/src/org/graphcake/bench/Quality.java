package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;

/** The tables of envy and border on real networks. */
record Quality(CakeProcess cake, DataFolder data) {
    private static final List<String> NETWORKS = List.of("ky4", "helsinki", "liechtenstein", "porto");

    private Path file(String network) throws IOException {
        return data.file(network + ".csv");
    }

    private static List<String> alike(int agents) {
        return List.of("--agents", Integer.toString(agents));
    }

    private Path withTastes(Roads roads, Taste taste, int agents) throws IOException {
        return roads.write(cake.folder().resolve("tastes.csv"), taste.draw(roads, agents, new Random(agents)));
    }

    void oneValuation() throws IOException, InterruptedException {
        MarkdownTable.header(
                "Network",
                "Agents",
                "Envy-free",
                "Worst ratio",
                "Border / METIS's: mean",
                "worst",
                "Slowest",
                "METIS's ratio");
        Series all = new Series();
        for (String network : NETWORKS) {
            Metis metis = Metis.onEdges(Roads.read(file(network)), cake.folder());
            List<Integer> counts = new ArrayList<>(List.of(2, 3, 4, 5, 6, 8, 10, 12, 16, 20));
            counts.addAll(network.equals("porto") ? List.of(32, 64) : List.of());
            Series series = new Series();
            DoubleSummaryStatistics theirs = new DoubleSummaryStatistics();
            for (int agents : counts) {
                Result rival = metis.divide(agents);
                theirs.accept(rival.ratio());
                series.add(cake.divide(file(network), alike(agents)), rival);
            }
            MarkdownTable.row(
                    "%s | 2–%d | %s | %.3f–%.2f",
                    network, counts.get(counts.size() - 1), series, theirs.getMin(), theirs.getMax());
            all.addAll(series);
        }
        MarkdownTable.row("All | | %s |", all);
    }

    void tastes() throws IOException, InterruptedException {
        MarkdownTable.header(
                "Network", "Tastes", "Envy-free", "Worst ratio", "Border / METIS's: mean", "worst", "Slowest");
        Series all = new Series();
        for (String network : NETWORKS) {
            Roads roads = Roads.read(file(network));
            Metis metis = Metis.onEdges(roads, cake.folder());
            for (Taste taste : Taste.values()) {
                Series series = new Series();
                for (int agents : List.of(3, 8, 16)) {
                    series.add(
                            cake.divide(withTastes(roads, taste, agents), Roads.agentForEachColumn(agents)),
                            metis.divide(agents));
                }
                MarkdownTable.row("%s | %s | %s", network, taste.name().toLowerCase(Locale.ROOT), series);
                all.addAll(series);
            }
        }
        MarkdownTable.row("All | | %s", all);
    }

    void nearTrees() throws IOException, InterruptedException {
        MarkdownTable.header("Network", "Agents", "Ratio", "METIS's", "Border", "METIS's");
        for (String network : List.of("trails", "beatty")) {
            Metis metis = Metis.onEdges(Roads.read(file(network)), cake.folder());
            for (int agents : List.of(4, 8)) {
                Result ours = cake.divide(file(network), alike(agents));
                Result theirs = metis.divide(agents);
                MarkdownTable.row(
                        "%s | %d | %s | %s | %d | %d",
                        network, agents, ours.ratioText(), theirs.ratioText(), ours.border(), theirs.border());
            }
        }
    }

    void plans() throws IOException, InterruptedException {
        MarkdownTable.header("Network", "Agents", "Weights", "Chores", "Whole edges", "Depots", "One yard", "Together");
        for (String network : List.of("liechtenstein", "porto")) {
            Roads roads = Roads.read(file(network));
            for (int agents : List.of(5, 16)) {
                List<String> weights = List.of(IntStream.range(0, agents)
                        .mapToObj(agent -> Integer.toString(1 + agent % 5))
                        .collect(Collectors.joining(",", "--weights=", "")));
                List<String> whole = List.of("--whole-edges");
                List<String> depots = depots(roads.graph(), agents, false);
                MarkdownTable.row(
                        "%s | %d | %s | %s | %s | %s | %s | %s",
                        network,
                        agents,
                        ratio(file(network), List.of(alike(agents), weights)),
                        ratio(
                                withTastes(roads, Taste.NOISY, agents),
                                List.of(Roads.agentForEachColumn(agents), List.of("--chores"))),
                        ratio(file(network), List.of(alike(agents), whole)),
                        ratio(file(network), List.of(alike(agents), depots)),
                        ratio(file(network), List.of(alike(agents), depots(roads.graph(), agents, true))),
                        ratio(file(network), List.of(alike(agents), weights, depots, whole)));
            }
        }
    }

    private String ratio(Path input, List<List<String>> options) throws IOException, InterruptedException {
        return cake.divide(input, options.stream().flatMap(List::stream).toList())
                .ratioText();
    }

    /** Puts every agent's depot at a random junction; the first two agents may have the same. */
    private static List<String> depots(Graph graph, int agents, boolean commonYard) {
        int[] junctions = new Random(agents)
                .ints(0, graph.vertexCount())
                .filter(vertex -> graph.degree(vertex) > 2)
                .distinct()
                .limit(agents)
                .toArray();
        return IntStream.range(0, agents)
                .mapToObj(agent -> "--depot=" + (agent + 1) + "="
                        + graph.vertexId(junctions[commonYard && agent == 1 ? 0 : agent]))
                .toList();
    }

    /** Several runs, summed up as table cells. */
    private static final class Series {
        private final List<Result> results = new ArrayList<>();
        private final DoubleSummaryStatistics borders = new DoubleSummaryStatistics();

        void add(Result ours, Result theirs) {
            results.add(ours);
            borders.accept((double) ours.border() / (double) theirs.border());
        }

        void addAll(Series other) {
            results.addAll(other.results);
            borders.combine(other.borders);
        }

        @Override
        public String toString() {
            Comparator<Result> byEnvy = Comparator.comparing((Result result) -> !result.envyFree());
            return String.format(
                    Locale.ROOT,
                    "%d of %d | %s | %.2f | %.2f | %.1f s",
                    results.stream().filter(Result::envyFree).count(),
                    results.size(),
                    results.stream()
                            .max(byEnvy.thenComparingDouble(Result::ratio))
                            .orElseThrow()
                            .ratioText(),
                    borders.getAverage(),
                    borders.getMax(),
                    results.stream().mapToDouble(Result::seconds).max().orElseThrow());
        }
    }
}
