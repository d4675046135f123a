package org.graphcake.io;

import java.nio.file.Path;
import org.graphcake.io.text.CsvFile;
import org.graphcake.io.text.InputFile;
import org.graphcake.io.text.TextFile;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Turns a user's file into an instance. */
public final class NetworkReader {
    private NetworkReader() {}

    /**
     * Reads a network. The format is told by the content, not by the name.
     *
     * @throws InputException if the file cannot be read, or the options do not fit it
     */
    public static Network read(Path file, ReadOptions options) {
        TextFile text = TextFile.of(InputFile.of(file), options.encoding().orElse(null));
        Graph.Builder edges = Graph.builder();
        Valuation.Builder lengths = Valuation.builder("length");
        CsvFile.open(text, header -> header.contains("from")).forEachRow(row -> {
            lengths.set(edges.edgeCount(), Rational.parse(row.text(2)));
            edges.edge(edges.vertex(row.cell(0)), edges.vertex(row.cell(1)));
        });
        Graph graph = edges.build();
        return Network.of(Instance.identical(
                graph, lengths.build(graph.edgeCount()), options.agents().orElse(1)));
    }
}
