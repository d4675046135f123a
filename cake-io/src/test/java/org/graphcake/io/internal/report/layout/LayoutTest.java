package org.graphcake.io.internal.report.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphcake.model.Graph;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class LayoutTest {
    @Property(seed = "1", tries = 200)
    void everyEdgeOfAMultigraphGetsALineOfItsOwn(
            @ForAll @IntRange(min = 1, max = 12) int vertices,
            @ForAll @IntRange(max = 8) int extra,
            @ForAll long seed) {
        Random random = new Random(seed);
        Graph.Builder builder = Graph.builder();
        builder.vertex("0");
        for (int vertex = 1; vertex < vertices; vertex++) {
            builder.edge(random.nextInt(vertex), builder.vertex("" + vertex));
        }
        for (int edge = 0; edge < extra || builder.edgeCount() == 0; edge++) {
            builder.edge(random.nextInt(vertices), random.nextInt(vertices));
        }
        Graph graph = builder.build();
        Layout layout = unitLayout(graph);
        Set<String> middles = new HashSet<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double[] line = layout.line(edge);
            assertThat(Boxes.around(1, only -> line).maxExtent()).isBetween(0.1, 20.0);
            double x = (line[(line.length - 2) / 4 * 2] + line[line.length / 4 * 2]) / 2;
            double y = (line[(line.length - 2) / 4 * 2 + 1] + line[line.length / 4 * 2 + 1]) / 2;
            middles.add(Math.round(x * 1e9) + " " + Math.round(y * 1e9));
            assertThat(x + y).isFinite();
        }
        // Two diagonals of a symmetric figure may cross at their middles.
        assertThat(middles.size()).isGreaterThanOrEqualTo(graph.edgeCount() - 1);
    }

    @Test
    void aGridUnfolds() {
        int side = 25;
        Graph.Builder grid = Graph.builder();
        for (int cell = 0; cell < side * side; cell++) {
            grid.vertex("" + cell);
        }
        for (int line = 0; line < side; line++) {
            for (int step = 1; step < side; step++) {
                grid.edge(line * side + step - 1, line * side + step)
                        .edge((step - 1) * side + line, step * side + line);
            }
        }
        Graph graph = grid.build();
        Layout layout = unitLayout(graph);
        Envelope all = Boxes.around(graph.edgeCount(), layout::line);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double[] line = layout.line(edge);
            assertThat(Math.hypot(line[2] - line[0], line[3] - line[1])).isBetween(0.5, 2.0);
        }
        assertThat(Math.min(all.getWidth(), all.getHeight())).isGreaterThan(side - 1);
    }

    @Test
    void theArmsOfAStarSpreadEvenlyWhicheverWayTheyPoint() {
        Layout layout = unitLayout(Graph.builder()
                .edge("a", "n", "hub")
                .edge("b", "hub", "e")
                .edge("c", "s", "hub")
                .edge("d", "hub", "w")
                .build());
        assertThat(layout.line(0)).containsExactly(new double[] {0, 1, 0, 0}, within(1e-9));
        assertThat(layout.line(1)).containsExactly(new double[] {0, 0, 1, 0}, within(1e-9));
    }

    private static Layout unitLayout(Graph graph) {
        float[] lengths = new float[graph.edgeCount()];
        Arrays.fill(lengths, 1);
        return new Layout(graph, lengths);
    }
}
