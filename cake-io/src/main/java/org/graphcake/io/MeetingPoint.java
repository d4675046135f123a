package org.graphcake.io;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimap;
import com.google.common.collect.TreeMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Point;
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
        Comparator<Arm> armOrder = Comparator.comparingInt(Arm::agent).thenComparingInt(Arm::edge);
        Multimap<Integer, Arm> junctions = TreeMultimap.create(Comparator.<Integer>naturalOrder(), armOrder);
        Multimap<Point, Arm> cuts =
                TreeMultimap.create(Comparator.comparingInt(Point::edge).thenComparing(Point::position), armOrder);
        // Few vertices are shared, so they are found before any arms are kept.
        forEachEnd(graph, entries, cuts, (arm, vertex) -> {
            if (last[vertex] >= 0 && last[vertex] != arm.agent) {
                isShared.set(vertex);
            }
            last[vertex] = arm.agent;
        });
        forEachEnd(graph, entries, cuts, (arm, vertex) -> {
            if (isShared.get(vertex)) {
                junctions.put(vertex, arm);
            }
        });
        List<MeetingPoint> points = new ArrayList<>();
        junctions.asMap().forEach((at, arms) -> points.add(new MeetingPoint(graph.pointAt(at), List.copyOf(arms))));
        cuts.asMap().forEach((at, arms) -> points.add(new MeetingPoint(at, List.copyOf(arms))));
        return points.stream().filter(point -> point.agents().size() > 1).toList();
    }

    /** Reports the ends of stretches that lie at a vertex, and adds the others to the cuts. */
    private static void forEachEnd(
            Graph graph, List<Allocation.Entry> entries, Multimap<Point, Arm> cuts, ObjIntConsumer<Arm> atVertex) {
        for (Allocation.Entry entry : entries) {
            for (int edge : entry.share().edges()) {
                if (edge < graph.edgeCount()) {
                    Arm arm = new Arm(entry.agent(), edge);
                    atVertex.accept(arm, graph.from(edge));
                    atVertex.accept(arm, graph.to(edge));
                }
            }
            for (Segment part : Iterables.filter(entry.share().segments(), each -> each.edge() < graph.edgeCount())) {
                Arm arm = new Arm(entry.agent(), part.edge());
                for (Point end : List.of(new Point(arm.edge, part.from()), new Point(arm.edge, part.to()))) {
                    graph.vertexAt(end).ifPresentOrElse(at -> atVertex.accept(arm, at), () -> cuts.put(end, arm));
                }
            }
        }
    }

    /** Returns the agents who meet here, in their order. */
    public List<Integer> agents() {
        return arms.stream().map(Arm::agent).distinct().toList();
    }
}
