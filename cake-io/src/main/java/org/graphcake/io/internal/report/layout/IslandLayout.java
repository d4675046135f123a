package org.graphcake.io.internal.report.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
        Map<Integer, List<Integer>> edgesByIsland = IntStream.range(0, islands.edgeCount())
                .boxed()
                .collect(groupingBy(edge -> components[islands.from(edge)], TreeMap::new, toList()));
        double[][] lines = new double[islands.edgeCount()][];
        double rowWidth = Math.max(other.getWidth(), 2 * Math.sqrt(lines.length));
        double left = 0;
        double rowTop = other.getMinY() - GAP;
        double rowHeight = 0;
        for (List<Integer> edges : edgesByIsland.values()) {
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
        float[] lengths = new float[edges.size()];
        Arrays.fill(lengths, 1);
        Layout layout = new Layout(island.build(), lengths);
        for (int at = 0; at < edges.size(); at++) {
            lines[edges.get(at)] = layout.line(at);
        }
        return Boxes.around(edges.size(), at -> lines[edges.get(at)]);
    }
}
