package org.graphcake.io.internal.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.save;
import static org.graphcake.io.Outcomes.verified;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Outcomes;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class DrawingTest {
    @TempDir
    Path folder;

    @Test
    void theSvgIsWellFormedAndNamesStayText() throws Exception {
        ReadOptions.Builder options = ReadOptions.builder()
                .defaultAgents(List.of(Outcomes.HOSTILE, "bell\7", "3"))
                .depot("3", "10.02,60.01");
        Path file = folder.resolve("map.svg");
        verified(Outcomes.village(folder, options), cutAt(Rational.of(1, 2)))
                .withTitle("A & B")
                .write(file);
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        NodeList titles = svg.getElementsByTagName("title");
        assertThat(IntStream.range(0, titles.getLength())
                        .mapToObj(at -> titles.item(at).getTextContent()))
                .containsExactly("A & B", "Unassigned", Outcomes.HOSTILE, "bell\uFFFD", "Agent 3", "Depot");
        assertThat(svg.getElementsByTagName("img").getLength()).isZero();
    }

    @Test
    void noNameOverridesTheDirectionOfText() {
        assertThat(Markup.escaped("a\u202eb")).isEqualTo("a\ufffdb");
    }

    @Test
    void findsEveryOverlap() {
        Share half = Share.builder()
                .addEdge(2)
                .add(0, Rational.of(1, 2), Rational.ONE)
                .build();
        Stretches stretches =
                new Stretches(verified(Outcomes.star("1", "2"), Allocation.of(Share.ofEdges(0, 1, 2), half)));
        assertThat(stretches.of(Stretch.CONTESTED))
                .extracting(Stretch::segment)
                .containsExactly(Segment.whole(2), new Segment(0, Rational.of(1, 2), Rational.ONE));
        assertThat(stretches.of(Stretch.UNOWNED)).isEmpty();
    }

    @Test
    void aLineOverTheDateLineGoesTheShortWay() {
        double[] line = {179.9, -17, -179.7, -17};
        assertThat(Polyline.cut(line, new Segment(0, Rational.ZERO, Rational.of(1, 2)), true))
                .containsExactly(new double[] {179.9, -17, -179.9, -17}, within(1e-6));
        Path file = save(folder.resolve("fiji.csv"), "id,wkt\n1,\"LINESTRING (179.9 -17, -179.7 -17)\"\n");
        Network network = NetworkReader.read(
                file, ReadOptions.builder().agents(1).crs("EPSG:4326").build());
        assertThat(new Plane(network).view().getWidth()).isCloseTo((1 << 30) * 0.4 / 360, within(1.0));
    }

    @Test
    void islandsWithoutCoordinatesLieUnderTheRest() {
        Path file = save(folder.resolve("edges.csv"), "from,to\na,b\nb,c\nc,a\nx,y\n");
        Network network =
                NetworkReader.read(file, ReadOptions.builder().agents(1).build());
        Plane plane = new Plane(network);
        double[] island = plane.line(new Stretch(network, Stretch.LEFT_OUT, Segment.whole(0)));
        for (int vertex = 0; vertex < 3; vertex++) {
            assertThat(island[1])
                    .isGreaterThan(plane.vertex(vertex)[1])
                    .isLessThanOrEqualTo(plane.view().getMaxY());
        }
    }
}
