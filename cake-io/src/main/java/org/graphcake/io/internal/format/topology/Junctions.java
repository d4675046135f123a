package org.graphcake.io.internal.format.topology;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.model.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines into edges at every point that they share, inner ones too. Lines that cross without a common point stay
 * apart, as a bridge does. Edges are numbered from 1 in the file's order.
 *
 * @param nodeOfPoint points with the same node are the same place
 * @param nodeIds without these, vertices are numbered from 1
 */
@SuppressWarnings("ArrayRecordComponent")
public record Junctions(
        Lines lines,
        int[] nodeOfPoint,
        int nodeCount,
        @Nullable IntFunction<String> nodeIds) {

    /** Makes each point's node the first point with its coordinates. */
    public static Junctions ofCoordinates(Lines lines) {
        int[] nodes = new int[lines.pointCount()];
        int[] slots = new int[Integer.highestOneBit(nodes.length + 1) * 4];
        Arrays.fill(slots, -1);
        int shift = Long.SIZE - Integer.numberOfTrailingZeros(slots.length);
        for (int point = 0; point < nodes.length; point++) {
            double x = lines.x(point);
            double y = lines.y(point);
            int slot = (int) (mix(mix(Double.doubleToLongBits(x)) + Double.doubleToLongBits(y)) >>> shift);
            while (slots[slot] >= 0 && (lines.x(slots[slot]) != x || lines.y(slots[slot]) != y)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = slots[slot] < 0 ? point : slots[slot];
            nodes[point] = slots[slot];
        }
        return new Junctions(lines, nodes, nodes.length, null);
    }

    private static long mix(long bits) {
        return (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    }

    NetworkDraft split(int[] rowOfLine, BitSet keptRows, AttributeTable table, Space space, Landmarks landmarks) {
        int[][] courses = new int[lines.count()][];
        Arrays.setAll(courses, line -> keptRows.get(rowOfLine[line]) ? course(line) : new int[0]);
        // A line's end counts twice, so that every node above 1 is a junction.
        int[] visits = new int[nodeCount];
        for (int[] course : courses) {
            for (int at = 0; at < course.length; at++) {
                visits[nodeOfPoint[course[at]]] += at == 0 || at == course.length - 1 ? 2 : 1;
            }
        }
        Graph.Builder graph = Graph.builder();
        int[] vertexOfNode = new int[nodeCount];
        Arrays.fill(vertexOfNode, -1);
        int vertexCount = 0;
        Lines edges = new Lines();
        ImmutableIntArray.Builder rows = ImmutableIntArray.builder();
        for (int line = 0; line < courses.length; line++) {
            int[] course = courses[line];
            for (int at = 0, start = 0; at < course.length; at++) {
                int node = nodeOfPoint[course[at]];
                if (visits[node] > 1 && vertexOfNode[node] < 0) {
                    vertexOfNode[node] =
                            graph.vertex(nodeIds == null ? Integer.toString(++vertexCount) : nodeIds.apply(node));
                }
                if (visits[node] > 1 && at > 0) {
                    rows.add(rowOfLine[line]);
                    graph.edge(vertexOfNode[nodeOfPoint[course[start]]], vertexOfNode[node]);
                    for (int step = start; step <= at; step++) {
                        edges.addPoint(lines.x(course[step]), lines.y(course[step]));
                    }
                    edges.endLine();
                    start = at;
                }
            }
        }
        Graph built = graph.build();
        for (int line = 0; line < courses.length; line++) {
            if (!keptRows.get(rowOfLine[line])) {
                landmarks.addRemovedLine(lines.copy(line));
                for (int point = lines.start(line); point < lines.end(line); point++) {
                    if (vertexOfNode[nodeOfPoint[point]] >= 0) {
                        landmarks.removedRows.put(built.vertexId(vertexOfNode[nodeOfPoint[point]]), rowOfLine[line]);
                    }
                }
            }
        }
        return new NetworkDraft(built, table, rows.build().toArray(), edges, space);
    }

    /** Returns a line's points without those that repeat the one before; none if it never leaves its first. */
    private int[] course(int line) {
        int[] points = new int[lines.end(line) - lines.start(line)];
        int count = 0;
        for (int point = lines.start(line); point < lines.end(line); point++) {
            if (count == 0 || nodeOfPoint[point] != nodeOfPoint[point - 1]) {
                points[count++] = point;
            }
        }
        return Arrays.copyOf(points, count > 1 ? count : 0);
    }
}
