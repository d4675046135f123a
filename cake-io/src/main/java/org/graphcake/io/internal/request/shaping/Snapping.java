package org.graphcake.io.internal.request.shaping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Closes small gaps, the smallest first. A dead end joins the nearest line in reach, and any end joins a part of the
 * network that it is not yet connected to. No line is moved, so no length is invented or lost.
 */
public final class Snapping {
    private record Gap(int vertex, Space.Foot foot) {
        double position() {
            return foot.from() + foot.along();
        }
    }

    private static final Comparator<Gap> SMALLEST_FIRST = Comparator.<Gap>comparingDouble(
                    gap -> gap.foot().distance())
            .thenComparingInt(Gap::vertex)
            .thenComparingInt(gap -> gap.foot().line());

    private final NetworkDraft draft;
    private final Graph graph;
    private final Lines lines;
    private final double reach;
    private final int[] components;
    private final Groups vertices;
    private final BitSet joined = new BitSet();
    private final Map<Integer, List<Gap>> cutsByEdge = new HashMap<>();

    private Snapping(NetworkDraft draft, double reach) {
        this.draft = draft;
        this.graph = draft.graph();
        this.lines = draft.lines();
        this.reach = reach;
        this.components = graph.components();
        this.vertices = new Groups(graph.vertexCount());
    }

    public static NetworkDraft apply(NetworkDraft draft, Reading reading) {
        Double reach = reading.options().snap().orElse(null);
        if (reach == null) {
            return draft;
        }
        reading.refuse(draft.lines().pointCount() == 0, InputOptions.SNAP, "the edges have no coordinates");
        Snapping snapping = new Snapping(draft, reach);
        String unit = draft.space().unit();
        reading.note(
                InputOptions.SNAP,
                " closed " + Wording.counted(snapping.closeGaps(), "gap") + " of up to "
                        + Wording.amount(reach, unit.isEmpty() ? "in the coordinates' own unit" : unit));
        return snapping.rebuild();
    }

    private int closeGaps() {
        STRtree index = new STRtree();
        for (int edge = 0; edge < lines.count(); edge++) {
            index.insert(lines.box(edge), edge);
        }
        List<Gap> gaps = new ArrayList<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (draft.pointOf(vertex) >= 0) {
                gaps.addAll(gapsAt(vertex, index));
            }
        }
        gaps.sort(SMALLEST_FIRST);
        Groups parts = new Groups(graph.vertexCount());
        int closed = 0;
        for (Gap gap : gaps) {
            boolean apart = parts.unite(
                    components[gap.vertex()], components[graph.from(gap.foot().line())]);
            if (apart || (isDeadEnd(gap.vertex()) && !joined.get(gap.vertex()))) {
                close(gap);
                closed++;
            }
        }
        return closed;
    }

    /** A stub hardly longer than the reach would only find the junction that it starts from. */
    private boolean isDeadEnd(int vertex) {
        return graph.degree(vertex) == 1 && draft.space().length(lines, graph.incidentEdge(vertex, 0)) > 2 * reach;
    }

    /** Returns the smallest gap from the vertex to each component in reach. */
    private List<Gap> gapsAt(int vertex, STRtree index) {
        Interruption.check();
        double x = lines.x(draft.pointOf(vertex));
        double y = lines.y(draft.pointOf(vertex));
        Envelope around = new Envelope(x, x, y, y);
        around.expandBy(reach / draft.space().scaleX(y), reach / draft.space().scaleY(y));
        boolean deadEnd = isDeadEnd(vertex);
        List<Gap> near = new ArrayList<>();
        index.query(around, item -> {
            int edge = (Integer) item;
            boolean own = graph.from(edge) == vertex || graph.to(edge) == vertex;
            if (!own && (deadEnd || components[graph.from(edge)] != components[vertex])) {
                near.add(new Gap(vertex, draft.space().foot(lines, edge, x, y)));
            }
        });
        near.sort(SMALLEST_FIRST);
        Set<Integer> reached = new HashSet<>();
        near.removeIf(gap -> gap.foot().distance() > reach
                || !reached.add(components[graph.from(gap.foot().line())]));
        return near;
    }

    /** Joins the vertex to an end of the line if one is in reach, and else cuts the line. */
    private void close(Gap gap) {
        int edge = gap.foot().line();
        double toStart = distance(gap.vertex(), lines.start(edge));
        double toEnd = distance(gap.vertex(), lines.end(edge) - 1);
        boolean inside = gap.position() > lines.start(edge) && gap.position() < lines.end(edge) - 1;
        joined.set(gap.vertex());
        if (inside && Math.min(toStart, toEnd) > reach) {
            cutsByEdge.computeIfAbsent(edge, key -> new ArrayList<>()).add(gap);
        } else {
            int end = toStart <= toEnd ? graph.from(edge) : graph.to(edge);
            vertices.unite(gap.vertex(), end);
            joined.set(end);
        }
    }

    private double distance(int vertex, int point) {
        int own = draft.pointOf(vertex);
        return draft.space().distance(lines.x(own), lines.y(own), lines.x(point), lines.y(point));
    }

    private NetworkDraft rebuild() {
        for (List<Gap> cuts : cutsByEdge.values()) {
            cuts.sort(Comparator.comparingDouble(Gap::position));
            for (int at = cuts.size() - 1; at > 0; at--) {
                if (cuts.get(at).position() - cuts.get(at - 1).position() < 1e-6) {
                    vertices.unite(cuts.get(at - 1).vertex(), cuts.remove(at).vertex());
                }
            }
        }
        NetworkDraft.Copy copy = new NetworkDraft.Copy(draft);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            List<Gap> cuts = cutsByEdge.getOrDefault(edge, List.of());
            int from = graph.from(edge);
            double start = lines.start(edge);
            for (int part = 0; part <= cuts.size(); part++) {
                int to = part < cuts.size() ? cuts.get(part).vertex() : graph.to(edge);
                double end = part < cuts.size() ? cuts.get(part).position() : lines.end(edge) - 1;
                String id = part == 0 ? graph.edgeId(edge) : copy.freshId(graph.edgeId(edge) + "_" + (part + 1));
                double[] line = cuts.isEmpty() ? lines.copy(edge) : stretch(start, end);
                copy.add(id, vertices.find(from), vertices.find(to), draft.row(edge), line);
                from = to;
                start = end;
            }
        }
        return copy.build();
    }

    /** Returns the line between two positions, each a point's number plus the way to the next. */
    private double[] stretch(double start, double end) {
        DoubleStream.Builder line = DoubleStream.builder();
        for (double position = start; ; position = Math.min(end, Math.floor(position) + 1)) {
            int point = (int) position;
            int next = (int) Math.ceil(position);
            line.add(lines.x(point) + (position - point) * (lines.x(next) - lines.x(point)));
            line.add(lines.y(point) + (position - point) * (lines.y(next) - lines.y(point)));
            if (position >= end) {
                return line.build().toArray();
            }
        }
    }
}
