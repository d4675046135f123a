package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.graphcake.model.Allocation;
import org.graphcake.model.Share;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

class MapEdgeTest extends ReadingFixture {
    @Test
    void onlyAStreetThatEndsInsideAnExtractIsADeadEnd() throws IOException {
        String way = "<way id='%d'><nd ref='1'/>%s<tag k='highway' v='residential'/><tag k='name' v='%s'/></way>";
        Network network = read(
                "<osm><bounds minlon='9.99' minlat='0.99' maxlon='10.01' maxlat='1.01'/>"
                        + "<node id='1' lon='10' lat='1'/><node id='2' lon='10.001' lat='1'/>"
                        + "<node id='3' lon='10' lat='1.001'/><node id='4' lon='10' lat='0.98'/>"
                        + way.formatted(1, "<nd ref='2'/>", "Close")
                        + way.formatted(2, "<nd ref='3'/><nd ref='99'/>", "Clipped")
                        + way.formatted(3, "<nd ref='4'/>", "Leaving") + "</osm>",
                ReadOptions.builder().agents(1));
        Allocation all = Allocation.of(Share.all(network.instance().graph()));
        Outcome.of(network, all, Verifier.verify(network.instance(), all)).write(folder.resolve("list.csv"));
        assertThat(Files.readAllLines(folder.resolve("list.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",")))
                .extracting(cells -> cells[2] + ": " + cells[4])
                .containsExactly("Clipped: edge of the map", "Close: dead end", "Leaving: edge of the map");
    }
}
