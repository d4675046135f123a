package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphcake.model.Graph;

/**
 * The same job done by {@code gpmetis -contig} at its default ufactor. METIS divides vertices, so each vertex weighs half
 * of its edges, and an edge between two parts is cut at its middle. The border is then the edge cut.
 */
final class Metis {
    private static final double TOTAL_WEIGHT = 2e8;

    private final Graph graph;
    private final double[] weights;
    private final Path folder;
    private final Path file;

    Metis(Roads roads, Path folder) throws IOException {
        this.graph = roads.graph();
        this.folder = folder;
        this.file = Files.createTempFile(folder, "metis", "");
        weights = new double[graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            weights[graph.from(edge)] += roads.lengths()[edge] / 2;
            weights[graph.to(edge)] += roads.lengths()[edge] / 2;
        }
        write();
    }

    private void write() throws IOException {
        double total = Arrays.stream(weights).sum();
        StringBuilder lines = new StringBuilder();
        int links = 0;
        for (int vertex = 0; vertex < weights.length; vertex++) {
            // METIS takes no loops, and parallel edges as one of greater weight.
            Map<Integer, Integer> neighbours = new TreeMap<>();
            for (int index = 0; index < graph.degree(vertex); index++) {
                neighbours.merge(graph.opposite(graph.incidentEdge(vertex, index), vertex), 1, Integer::sum);
            }
            neighbours.remove(vertex);
            links += neighbours.size();
            lines.append((long) Math.rint(weights[vertex] / total * TOTAL_WEIGHT));
            neighbours.forEach((other, count) ->
                    lines.append(' ').append(other + 1).append(' ').append(count));
            lines.append('\n');
        }
        Files.writeString(file, weights.length + " " + links / 2 + " 011 1\n" + lines);
    }

    Result divide(int agents) throws IOException, InterruptedException {
        Usage usage = Usage.of(
                folder, "", List.of("gpmetis", "-contig", "-seed=1", file.toString(), Integer.toString(agents)));
        int[] part = Files.readAllLines(Path.of(file + ".part." + agents)).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
        double[] shares = new double[agents];
        for (int vertex = 0; vertex < part.length; vertex++) {
            shares[part[vertex]] += weights[vertex];
        }
        long border = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            border += part[graph.from(edge)] == part[graph.to(edge)] ? 0 : 1;
        }
        DoubleSummaryStatistics sizes = Arrays.stream(shares).summaryStatistics();
        return new Result(false, sizes.getMax() / sizes.getMin(), border, usage);
    }
}
