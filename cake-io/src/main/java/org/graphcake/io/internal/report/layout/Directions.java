package org.graphcake.io.internal.report.layout;

import java.util.TreeSet;
import java.util.function.IntFunction;
import org.graphcake.model.Graph;

/** The directions in which lines leave a vertex. */
public final class Directions {
    /** More lines than this leave no gap worth finding. */
    private static final int MOST_LINES = 64;

    private Directions() {}

    /** Returns the angle with most room: amid the widest gap between the lines of the edges, of which some may have none. */
    public static double freest(Graph graph, int vertex, IntFunction<double[]> lines) {
        TreeSet<Double> angles = new TreeSet<>();
        for (int index = 0; index < Math.min(graph.degree(vertex), MOST_LINES); index++) {
            int edge = graph.incidentEdge(vertex, index);
            double[] line = lines.apply(edge);
            int last = line.length - 2;
            if (last > 0 && graph.from(edge) == vertex) {
                angles.add(StrictMath.atan2(line[3] - line[1], line[2] - line[0]));
            }
            if (last > 0 && graph.to(edge) == vertex) {
                angles.add(StrictMath.atan2(line[last - 1] - line[last + 1], line[last - 2] - line[last]));
            }
        }
        double before = angles.isEmpty() ? 0 : angles.last() - 2 * Math.PI;
        double widest = 0;
        double freest = 0;
        for (double angle : angles) {
            if (angle - before > widest) {
                widest = angle - before;
                freest = before + widest / 2;
            }
            before = angle;
        }
        return freest;
    }
}
