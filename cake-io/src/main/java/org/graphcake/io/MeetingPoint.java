package org.graphcake.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/**
 * A junction or a cut where two or more shares meet. In a water network, this is where the valves go.
 *
 * @param point where it is; {@link Graph#vertexAt} tells a junction from a cut
 * @param arms the edges that leave it, each with its holder, by agent and then by edge
 */
public record MeetingPoint(Point point, List<Arm> arms) {
    public MeetingPoint {
        arms = List.copyOf(arms);
    }

    /** An edge at the point, and who holds it there. */
    public record Arm(int agent, int edge) {}

    /** Returns the junctions in the order of the vertices, and then the cuts by edge and position. */
    public static List<MeetingPoint> of(Instance instance, Allocation allocation) {
        return of(
                instance.graph(),
                allocation.entries().stream()
                        .filter(entry -> entry.agent() >= 0 && entry.agent() < instance.agentCount())
                        .toList());
    }

    /** Does the same for the shares of any holders. */
    public static List<MeetingPoint> of(Graph graph, List<Allocation.Entry> entries) {
        int[] last = new int[graph.vertexCount()];
        Arrays.fill(last, -1);
        BitSet isShared = new BitSet();
        Map<Integer, List<Arm>> junctions = new TreeMap<>();
        Map<Point, List<Arm>> cuts =
                new TreeMap<>(Comparator.comparingInt(Point::edge).thenComparing(Point::position));
        forEachEnd(
                graph,
                entries,
                (arm, vertex) -> {
                    if (last[vertex] >= 0 && last[vertex] != arm.agent) {
                        isShared.set(vertex);
                    }
                    last[vertex] = arm.agent;
                },
                (arm, point) ->
                        cuts.computeIfAbsent(point, cut -> new ArrayList<>()).add(arm));
        forEachEnd(
                graph,
                entries,
                (arm, vertex) -> {
                    if (isShared.get(vertex)) {
                        junctions
                                .computeIfAbsent(vertex, junction -> new ArrayList<>())
                                .add(arm);
                    }
                },
                (arm, point) -> {});
        List<MeetingPoint> points = new ArrayList<>();
        junctions.forEach((vertex, arms) -> add(graph.pointAt(vertex), arms, points));
        cuts.forEach((point, arms) -> add(point, arms, points));
        return List.copyOf(points);
    }

    private static void forEachEnd(
            Graph graph, List<Allocation.Entry> entries, ObjIntConsumer<Arm> atVertex, BiConsumer<Arm, Point> atCut) {
        for (Allocation.Entry entry : entries) {
            for (int edge : entry.share().edges()) {
                if (edge < graph.edgeCount()) {
                    Arm arm = new Arm(entry.agent(), edge);
                    atVertex.accept(arm, graph.from(edge));
                    atVertex.accept(arm, graph.to(edge));
                }
            }
            for (Segment part : entry.share().segments()) {
                Arm arm = new Arm(entry.agent(), part.edge());
                for (Rational position :
                        part.edge() < graph.edgeCount() ? List.of(part.from(), part.to()) : List.<Rational>of()) {
                    Point end = new Point(part.edge(), position);
                    graph.vertexAt(end)
                            .ifPresentOrElse(vertex -> atVertex.accept(arm, vertex), () -> atCut.accept(arm, end));
                }
            }
        }
    }

    private static void add(Point point, List<Arm> arms, List<MeetingPoint> points) {
        MeetingPoint meeting = new MeetingPoint(
                point,
                arms.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(Arm::agent).thenComparingInt(Arm::edge))
                        .toList());
        if (meeting.agents().size() > 1) {
            points.add(meeting);
        }
    }

    /** Returns the agents who meet here, in their order. */
    public List<Integer> agents() {
        return arms.stream().map(Arm::agent).distinct().toList();
    }
}
