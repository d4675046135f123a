package org.graphcake.io.internal.format.topology;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.model.Graph;
import org.locationtech.jts.geom.Envelope;

/** Looks at a sample of edges, to tell a drawing whose lines only cross from a map with a few bridges. */
final class CrossingSurvey {
    private static final int SAMPLED_EDGES = 100;

    /** Bounds the work on a large map, where each sampled edge is compared with every other. */
    private static final int COMPARISONS = 5_000_000;

    /** In street maps, about one edge in fifty passes over or under another. */
    private static final int BRIDGES_AT_MOST_ONE_IN = 8;

    private final Lines lines;
    private final Envelope[] boxes;

    private CrossingSurvey(Lines lines) {
        this.lines = lines;
        this.boxes = new Envelope[lines.count()];
        Arrays.setAll(boxes, lines::box);
    }

    /** Notes many crossings, and marks a network that they may hold together. */
    static void run(NetworkDraft draft, Set<Source.Trait> traits, Reading reading) {
        Graph graph = draft.graph();
        CrossingSurvey survey = new CrossingSurvey(draft.lines());
        int[] components = graph.components();
        int[] sizes = new int[graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            sizes[components[graph.from(edge)]]++;
        }
        int largest = Ints.indexOf(sizes, Ints.max(sizes));
        int samples = Math.max(1, Math.min(SAMPLED_EDGES, COMPARISONS / graph.edgeCount()));
        int step = (graph.edgeCount() - 1) / samples + 1;
        int islandStep = (graph.edgeCount() - sizes[largest] - 1) / samples + 1;
        int islandEdges = 0;
        int crossing = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int component = components[graph.from(edge)];
            boolean onIsland = component != largest && islandEdges++ % islandStep == 0;
            int other = onIsland || edge % step == 0 ? survey.nextCrossed(edge, 0) : -1;
            crossing += other >= 0 && edge % step == 0 ? 1 : 0;
            for (;
                    other >= 0 && !traits.contains(Source.Trait.PARTS_CROSS);
                    other = survey.nextCrossed(edge, other + 1)) {
                if (components[graph.from(other)] != component) {
                    traits.add(Source.Trait.PARTS_CROSS);
                }
            }
        }
        if ((long) crossing * step * BRIDGES_AT_MOST_ONE_IN > graph.edgeCount()) {
            reading.note(
                    "many lines cross without a common point, and were taken to pass as bridges do; if they meet there, give ",
                    InputOptions.JOIN_CROSSINGS);
        }
    }

    /** Returns the first edge from this one on that the given edge crosses, or -1. */
    private int nextCrossed(int edge, int first) {
        for (int other = first; other < lines.count(); other++) {
            if (boxes[edge].intersects(boxes[other]) && other != edge && cross(edge, other)) {
                return other;
            }
        }
        return -1;
    }

    private boolean cross(int edge, int other) {
        long steps = (long) (lines.end(edge) - lines.start(edge)) * (lines.end(other) - lines.start(other));
        for (int one = lines.start(edge); steps < COMPARISONS / SAMPLED_EDGES && one + 1 < lines.end(edge); one++) {
            for (int two = lines.start(other); two + 1 < lines.end(other); two++) {
                double across = side(one, two) * side(one, two + 1);
                double back = side(two, one) * side(two, one + 1);
                // Both are 0 where the steps share an end.
                if (across <= 0 && back <= 0 && across + back < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a number whose sign tells on which side of the step that starts at {@code from} the point lies. */
    private double side(int from, int point) {
        return (lines.x(from + 1) - lines.x(from)) * (lines.y(point) - lines.y(from))
                - (lines.y(from + 1) - lines.y(from)) * (lines.x(point) - lines.x(from));
    }
}
