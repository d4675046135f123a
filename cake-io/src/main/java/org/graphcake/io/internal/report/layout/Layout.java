package org.graphcake.io.internal.report.layout;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.Locale;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Valuation;

/** A drawing of a graph from its structure alone. The same instance always gets the same one. */
public final class Layout {
    private static final int BOW_STEPS = 12;
    private static final int LOOP_STEPS = 36;
    private static final int MOST_RADIAL = 5_000;

    private final Graph graph;
    private final float[] lengths;
    private final double[] xy;

    /** For each edge, how many earlier edges join the same two vertices. */
    private final int[] twins;

    public Layout(Instance instance) {
        this(instance.graph(), lengths(instance));
    }

    /** The graph is connected, and the lengths are about 1. */
    Layout(Graph graph, float[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        boolean isTree = graph.edgeCount() == graph.vertexCount() - 1;
        xy = graph.vertexCount() <= 2 || (isTree && graph.vertexCount() <= MOST_RADIAL)
                ? RadialLayout.of(graph, lengths)
                : StressLayout.of(graph, lengths);
        twins = new int[graph.edgeCount()];
        Multiset<Long> joined = HashMultiset.create();
        for (int edge = 0; edge < twins.length; edge++) {
            long lower = Math.min(graph.from(edge), graph.to(edge));
            twins[edge] = joined.add(lower * graph.vertexCount() + Math.max(graph.from(edge), graph.to(edge)), 1);
        }
    }

    /** Edges are drawn to a valuation that is called a length, kept within what stays legible; otherwise alike. */
    private static float[] lengths(Instance instance) {
        float[] lengths = new float[instance.graph().edgeCount()];
        Arrays.fill(lengths, 1);
        for (Agent agent : instance.agents()) {
            Valuation valuation = agent.valuation();
            String name = valuation.name().toLowerCase(Locale.ROOT);
            if (!instance.dividesVertices() && (name.startsWith("len") || name.startsWith("dist"))) {
                float least = lengths.length < 100 ? 0.3f : 0.05f;
                for (int edge = 0; edge < lengths.length; edge++) {
                    double part =
                            valuation.value(edge).divide(valuation.total()).doubleValue();
                    lengths[edge] = Math.max(least, (float) (part * lengths.length));
                }
                break;
            }
        }
        return lengths;
    }

    /** Returns x and y of each point of the edge in turn. Loops are circles, and parallel edges bow apart. */
    public double[] line(int edge) {
        int from = graph.from(edge);
        int to = graph.to(edge);
        if (from == to) {
            return loop(edge, from);
        }
        double dx = xy[2 * to] - xy[2 * from];
        double dy = xy[2 * to + 1] - xy[2 * from + 1];
        int steps = twins[edge] == 0 ? 1 : BOW_STEPS;
        int rank = (twins[edge] + 1) / 2;
        double bow = ((twins[edge] % 2 == 0) == (from < to) ? 3.0 : -3.0) * rank / (rank + 3);
        double[] line = new double[2 * steps + 2];
        for (int step = 0; step <= steps; step++) {
            double along = (double) step / steps;
            double aside = bow * along * (1 - along);
            line[2 * step] = xy[2 * from] + along * dx - aside * dy;
            line[2 * step + 1] = xy[2 * from + 1] + along * dy + aside * dx;
        }
        return line;
    }

    /** A loop points away from the vertex's other edges; further loops nest around the first. */
    private double[] loop(int edge, int vertex) {
        double heading = Directions.freest(
                graph, vertex, other -> graph.from(other) == graph.to(other) ? new double[0] : line(other));
        double radius = lengths[edge] / (2 * Math.PI) * Math.sqrt(1 + twins[edge]);
        double[] line = new double[2 * LOOP_STEPS + 2];
        for (int step = 0; step <= LOOP_STEPS; step++) {
            double angle = heading + 2 * Math.PI * step / LOOP_STEPS;
            line[2 * step] = xy[2 * vertex] + radius * (StrictMath.cos(heading) - StrictMath.cos(angle));
            line[2 * step + 1] = xy[2 * vertex + 1] + radius * (StrictMath.sin(heading) - StrictMath.sin(angle));
        }
        return line;
    }
}
