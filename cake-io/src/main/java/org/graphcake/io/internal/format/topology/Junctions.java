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

    public NetworkDraft split(
            int[] rowOfLine, BitSet keptRows, AttributeTable table, Space space, Landmarks landmarks) {
        BitSet junctions = junctions(rowOfLine, keptRows);
        Graph.Builder graph = Graph.builder();
        int[] vertexOfNode = new int[nodeCount];
        Arrays.fill(vertexOfNode, -1);
        int vertexCount = 0;
        Lines edges = new Lines();
        ImmutableIntArray.Builder rows = ImmutableIntArray.builder();
        for (int line = 0; line < lines.count(); line++) {
            if (!isKept(line, rowOfLine, keptRows)) {
                continue;
            }
            int from = -1;
            int start = lines.start(line);
            for (int point = start; point < lines.end(line); point++) {
                int node = nodeOfPoint[point];
                if (repeats(line, point) || !junctions.get(node)) {
                    continue;
                }
                if (vertexOfNode[node] < 0) {
                    vertexOfNode[node] =
                            graph.vertex(nodeIds == null ? Integer.toString(++vertexCount) : nodeIds.apply(node));
                }
                if (from >= 0) {
                    rows.add(rowOfLine[line]);
                    graph.edge(from, vertexOfNode[node]);
                    copy(line, start, point, edges);
                }
                from = vertexOfNode[node];
                start = point;
            }
        }
        Graph built = graph.build();
        for (int line = 0; line < lines.count(); line++) {
            if (!keptRows.get(rowOfLine[line])) {
                landmarks.addRemovedLine(lines.copy(line));
            }
            for (int point = lines.start(line); !keptRows.get(rowOfLine[line]) && point < lines.end(line); point++) {
                if (vertexOfNode[nodeOfPoint[point]] >= 0) {
                    landmarks.removedRows.put(built.vertexId(vertexOfNode[nodeOfPoint[point]]), rowOfLine[line]);
                }
            }
        }
        return new NetworkDraft(built, table, rows.build().toArray(), edges, space);
    }

    private void copy(int line, int first, int last, Lines edges) {
        for (int point = first; point <= last; point++) {
            if (!repeats(line, point)) {
                edges.addPoint(lines.x(point), lines.y(point));
            }
        }
        edges.endLine();
    }

    private BitSet junctions(int[] rowOfLine, BitSet keptRows) {
        BitSet seen = new BitSet(nodeCount);
        BitSet junctions = new BitSet(nodeCount);
        for (int line = 0; line < lines.count(); line++) {
            if (!isKept(line, rowOfLine, keptRows)) {
                continue;
            }
            junctions.set(nodeOfPoint[lines.start(line)]);
            junctions.set(nodeOfPoint[lines.end(line) - 1]);
            for (int point = lines.start(line); point < lines.end(line); point++) {
                if (!repeats(line, point)) {
                    (seen.get(nodeOfPoint[point]) ? junctions : seen).set(nodeOfPoint[point]);
                }
            }
        }
        return junctions;
    }

    /** Returns whether the line's row is kept, and the line leaves its first point. */
    private boolean isKept(int line, int[] rowOfLine, BitSet keptRows) {
        int point = lines.start(line) + 1;
        while (point < lines.end(line) && repeats(line, point)) {
            point++;
        }
        return point < lines.end(line) && keptRows.get(rowOfLine[line]);
    }

    private boolean repeats(int line, int point) {
        return point > lines.start(line) && nodeOfPoint[point] == nodeOfPoint[point - 1];
    }
}
