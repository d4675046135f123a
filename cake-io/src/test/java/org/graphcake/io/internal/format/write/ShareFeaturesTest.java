package org.graphcake.io.internal.format.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.verified;
import static org.graphcake.io.Outcomes.written;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;
import org.graphcake.io.Outcomes;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShareFeaturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"1e-30", "1/4", "1/2", "9/10"})
    void eachLineIsAsLongAsItsValueAndThePartsMeet(String cut) throws IOException {
        JsonNode features = features(Rational.parse(cut));
        for (JsonNode feature : features) {
            assertThat(metres(feature.at("/geometry/coordinates")))
                    .isCloseTo(feature.at("/properties/value").asDouble(), within(0.002));
        }
        JsonNode near = features.at("/1/geometry/coordinates");
        assertThat(near.get(near.size() - 1)).isEqualTo(features.at("/3/geometry/coordinates/0"));
    }

    @Test
    void keepsTheSourcesAttributesBesideTheAgent() throws IOException {
        JsonNode features = features(Rational.of(1, 2));
        assertThat(features.findValuesAsText("agent")).containsExactly("1", "1", "2", "3", "unassigned");
        assertThat(features.findValuesAsText("source_Agent")).hasSize(5).containsOnly("old");
        assertThat(features.at("/3/properties/id").intValue()).isEqualTo(8);
        assertThat(features.at("/2/properties/name").asText()).isEqualTo(Outcomes.HOSTILE);
    }

    @Test
    void theSourcesOwnStreetColumnIsNotDoubled() {
        Path edges = Outcomes.save(folder.resolve("in.csv"), "from,to,name,Street\nh,a,A,\nh,b,B,B St\nh,c,C,\n");
        Network network =
                NetworkReader.read(edges, ReadOptions.builder().agents(3).build());
        assertThat(written(verified(network, cutAt(Rational.of(1, 2))), folder.resolve("out.geojson")))
                .contains("\"Street\": \"B St\"")
                .doesNotContain("\"street\"");
    }

    @Test
    void saysWhenThereIsNoGeometry() {
        Path file = folder.resolve("out.geojson");
        Outcome outcome = verified(Outcomes.star("1", "2", "3"), cutAt(Rational.of(1, 2)));
        assertThat(OutcomeFiles.of(List.of(file), List.of()).write(outcome))
                .singleElement()
                .asString()
                .contains("no coordinates");
        assertThat(file).content().contains("\"geometry\": null");
    }

    private JsonNode features(Rational cut) throws IOException {
        Network village = Outcomes.village(folder, ReadOptions.builder().agents(3));
        return new ObjectMapper()
                .readTree(written(verified(village, cutAt(cut)), folder.resolve("out.geojson")))
                .get("features");
    }

    private static double metres(JsonNode points) {
        double sum = 0;
        for (int at = 1; at < points.size(); at++) {
            JsonNode from = points.get(at - 1);
            JsonNode to = points.get(at);
            sum += Geodesic.WGS84.Inverse(
                            from.get(1).asDouble(),
                            from.get(0).asDouble(),
                            to.get(1).asDouble(),
                            to.get(0).asDouble())
                    .s12;
        }
        return sum;
    }
}
