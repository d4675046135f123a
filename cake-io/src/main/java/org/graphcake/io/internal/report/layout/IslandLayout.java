package org.graphcake.io.internal.report.layout;

import com.google.common.collect.Multimaps;
import com.google.common.primitives.Floats;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.locationtech.jts.geom.Envelope;

/** Draws the components of a graph in rows under another drawing. */
public final class IslandLayout {
    private static final double GAP = 0.6;

    private IslandLayout() {}

    /** Returns each edge's line. */
    public static double[][] under(Envelope other, Graph islands) {
        int[] components = islands.components();
        var edgesByIsland = Multimaps.index(
                IntStream.range(0, islands.edgeCount()).iterator(), edge -> components[islands.from(edge)]);
        double[][] lines = new double[islands.edgeCount()][];
        double rowWidth = Math.max(other.getWidth(), 2 * Math.sqrt(lines.length));
        double left = 0;
        double rowTop = other.getMinY() - GAP;
        double rowHeight = 0;
        for (List<Integer> edges : Multimaps.asMap(edgesByIsland).values()) {
            Envelope box = draw(islands, edges, lines);
            if (left > 0 && left + box.getWidth() > rowWidth) {
                left = 0;
                rowTop -= rowHeight + GAP;
                rowHeight = 0;
            }
            for (int edge : edges) {
                for (int at = 0; at < lines[edge].length; at += 2) {
                    lines[edge][at] += other.getMinX() + left - box.getMinX();
                    lines[edge][at + 1] += rowTop - box.getMaxY();
                }
            }
            left += box.getWidth() + GAP;
            rowHeight = Math.max(rowHeight, box.getHeight());
        }
        return lines;
    }

    private static Envelope draw(Graph islands, List<Integer> edges, double[][] lines) {
        Graph.Builder island = Graph.builder();
        for (int edge : edges) {
            island.edge(
                    island.vertex(islands.vertexId(islands.from(edge))),
                    island.vertex(islands.vertexId(islands.to(edge))));
        }
        Layout layout = new Layout(island.build(), Floats.toArray(Collections.nCopies(edges.size(), 1)));
        for (int at = 0; at < edges.size(); at++) {
            lines[edges.get(at)] = layout.line(at);
        }
        return Boxes.around(edges.size(), at -> lines[edges.get(at)]);
    }
}
