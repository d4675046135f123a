package org.graphcake.io.internal.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphcake.model.Graph;

/** Draws the components of a graph in rows under another drawing. */
public final class IslandLayout {
    private static final double GAP = 0.6;

    private IslandLayout() {}

    /** Returns each edge's line. */
    public static double[][] under(Box other, Graph islands) {
        int[] components = islands.components();
        Map<Integer, List<Integer>> edgesByIsland = new TreeMap<>();
        for (int edge = 0; edge < islands.edgeCount(); edge++) {
            edgesByIsland
                    .computeIfAbsent(components[islands.from(edge)], island -> new ArrayList<>())
                    .add(edge);
        }
        double[][] lines = new double[islands.edgeCount()][];
        double rowWidth = Math.max(other.width(), 2 * Math.sqrt(lines.length));
        double left = 0;
        double rowTop = other.minY() - GAP;
        double rowHeight = 0;
        for (List<Integer> edges : edgesByIsland.values()) {
            Box box = draw(islands, edges, lines);
            if (left > 0 && left + box.width() > rowWidth) {
                left = 0;
                rowTop -= rowHeight + GAP;
                rowHeight = 0;
            }
            for (int edge : edges) {
                for (int at = 0; at < lines[edge].length; at += 2) {
                    lines[edge][at] += other.minX() + left - box.minX();
                    lines[edge][at + 1] += rowTop - box.maxY();
                }
            }
            left += box.width() + GAP;
            rowHeight = Math.max(rowHeight, box.height());
        }
        return lines;
    }

    private static Box draw(Graph islands, List<Integer> edges, double[][] lines) {
        Graph.Builder island = Graph.builder();
        for (int edge : edges) {
            island.edge(
                    island.vertex(islands.vertexId(islands.from(edge))),
                    island.vertex(islands.vertexId(islands.to(edge))));
        }
        float[] lengths = new float[edges.size()];
        Arrays.fill(lengths, 1);
        Layout layout = new Layout(island.build(), lengths);
        Box box = Box.EMPTY;
        for (int at = 0; at < edges.size(); at++) {
            lines[edges.get(at)] = layout.line(at);
            box = box.around(lines[edges.get(at)]);
        }
        return box;
    }
}
