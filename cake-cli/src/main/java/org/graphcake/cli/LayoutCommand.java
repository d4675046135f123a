package org.graphcake.cli;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.io.Syntax;
import org.graphcake.model.Graph;
import org.graphcake.planner.Planner;

final class LayoutCommand implements Command {
    private static final Option<String> ROOT = Command.option(
            "root",
            Syntax.TEXT.called("VERTEX"),
            "Lay out a breadth-first tree from there. Default: an Euler trail, or else a centre.");
    private static final Option<Boolean> LIST = Command.option("list", Syntax.SWITCH, "List the edges in order.");

    @Override
    public Manual manual() {
        return new Manual(
                "Lay the edges end to end, and show the path similarity number.",
                "That is the most pieces that one stretch of the layout makes. The path algorithms divide this layout.",
                Command.options(InputOptions.all(), INPUT, ROOT, LIST),
                List.of("cake layout star.json --list", "cake layout streets.csv --root hub"));
    }

    @Override
    public Status run(Options options, Console console) {
        Graph graph =
                Planner.preview(Command.request(options, console)).instance().graph();
        Optional<Integer> root = options.get(ROOT)
                .map(id -> graph.findVertex(id)
                        .orElseThrow(() ->
                                InputException.of(ROOT, " '" + id + "': no vertex has that id; --list shows the ids")));
        PathLayout layout = root.isPresent() ? PathLayout.rootedAt(graph, root.get()) : PathLayout.of(graph);
        if (options.has(LIST)) {
            TextTable table = new TextTable("rlll");
            table.add("place", "edge", "from", "to");
            for (int place = 0; place < layout.size(); place++) {
                table.add(
                        Integer.toString(place + 1),
                        graph.edgeId(layout.edge(place)),
                        graph.vertexId(layout.tail(place)),
                        graph.vertexId(layout.head(place)));
            }
            table.print(console);
            console.print("");
        }
        String kind = root.isEmpty() && PathLayout.hasEulerTrail(graph)
                ? "an Euler trail"
                : "a breadth-first tree in preorder";
        console.print("Layout     " + kind + ", from '" + graph.vertexId(layout.tail(0)) + "'; "
                + Phrases.counted(layout.size(), "edge"));
        console.print(
                "Pieces     " + similarity(layout) + "; the path algorithms declare at most " + layout.pieceBound());
        return Status.DONE;
    }

    private static String similarity(PathLayout layout) {
        if (layout.pieceBound() == 1) {
            return "path similarity number 1";
        }
        return layout.size() <= PathLayout.SIMILARITY_LIMIT
                ? "path similarity number " + layout.pathSimilarityNumber()
                : "the path similarity number is computed for at most " + Phrases.grouped(PathLayout.SIMILARITY_LIMIT)
                        + " edges";
    }
}
