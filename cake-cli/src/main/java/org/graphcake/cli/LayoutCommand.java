package org.graphcake.cli;

import java.util.ArrayList;
import java.util.List;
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
        PathLayout layout = options.get(ROOT).map(id -> rootedAt(graph, id)).orElseGet(() -> PathLayout.of(graph));
        if (options.has(LIST)) {
            List<List<String>> rows = new ArrayList<>(List.of(List.of("place", "edge", "from", "to")));
            for (int place = 0; place < layout.size(); place++) {
                String from = graph.vertexId(layout.tail(place));
                String to = graph.vertexId(layout.head(place));
                rows.add(List.of(Integer.toString(place + 1), graph.edgeId(layout.edge(place)), from, to));
            }
            TextTable.print(rows, "rlll", console);
            console.print("");
        }
        boolean isTrail = !options.has(ROOT) && PathLayout.hasEulerTrail(graph);
        console.print("Layout     " + (isTrail ? "an Euler trail" : "a breadth-first tree in preorder") + ", from '"
                + graph.vertexId(layout.tail(0)) + "'; " + Phrases.counted(layout.size(), "edge"));
        console.print(
                "Pieces     " + similarity(layout) + "; the path algorithms declare at most " + layout.pieceBound());
        return Status.DONE;
    }

    private static PathLayout rootedAt(Graph graph, String id) {
        String problem = " '" + id + "': no vertex has that id; --list shows the ids";
        return PathLayout.rootedAt(graph, graph.findVertex(id).orElseThrow(() -> InputException.of(ROOT, problem)));
    }

    private static String similarity(PathLayout layout) {
        if (layout.pieceBound() > 1 && layout.size() > PathLayout.SIMILARITY_LIMIT) {
            return "the path similarity number is computed for at most "
                    + Phrases.counted(PathLayout.SIMILARITY_LIMIT, "edge");
        }
        return "path similarity number " + (layout.pieceBound() == 1 ? 1 : layout.pathSimilarityNumber());
    }
}
