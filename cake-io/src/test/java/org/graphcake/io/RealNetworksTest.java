package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.graphcake.io.ReadOptions.Islands;
import org.graphcake.io.ReadOptions.Ways;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the public networks in the folder that CAKE_DATA names. Their totals were measured on a sphere. */
class RealNetworksTest extends ReadingFixture {
    private static Path data(String name) {
        String folder = System.getenv("CAKE_DATA");
        assumeTrue(folder != null && !folder.isEmpty(), "CAKE_DATA is not set, so there are no real networks to read");
        return Path.of(folder, name);
    }

    @ParameterizedTest
    @CsvSource({
        "osm/beatty.osm, 248.4, 245.8",
        // The published 97.0 and 95.6 include platforms and road works.
        "osm/helsinki.osm.pbf, 93.7, 92.5",
        "osm/liechtenstein.osm.pbf, 1140.3, 1096.5",
        "osm/porto.osm.pbf, 10732.1, 10671.7",
        "geojson/cambridge-streets.geojson, 251.4, 251.3",
        "geojson/chicago-bike-routes.geojson, 1025.1, 1016.0",
        "geojson/ky4-pipes.geojson, 260.1, 260.1",
        "graphml/vienna-favoriten.graphml, 230.2, 230.2",
        "shp/geodanet-streets.shp, 31.8, 31.8",
        "gpkg/bubenec.gpkg, 3.81, 3.81"
    })
    void hasThePublishedLength(String name, double all, double largest) {
        Network network = read(data(name), name.startsWith("osm") ? options().ways(Ways.HIGHWAYS) : options());
        double leftOut = network.leftOutValuation(0).total().doubleValue();
        assertThat(total(network) / 1000).isCloseTo(largest, withinPercentage(0.6));
        assertThat((total(network) + leftOut) / 1000).isCloseTo(all, withinPercentage(0.6));
        assertThat(network.coordinates()).isEqualTo(Coordinates.WGS84);
    }

    @Test
    void anExtractIsTheSameOnAnyNumberOfThreads() {
        Path extract = data("osm/liechtenstein.osm.pbf");
        assertThat(written(read(extract, options().threads(5))))
                .isEqualTo(written(read(extract, options().threads(1))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "osm/west-oakland.osm.bz2",
                "osm/helsinki.osm.pbf",
                "geojson/cambridge-streets.geojson",
                "graphml/vienna-favoriten.graphml",
                "graphml/zoo-kdl.graphml",
                "shp/geodanet-streets.shp",
                "gpkg/bubenec.gpkg",
                "csv/scigrid-de-lines.csv",
                "csv/sleeping-giant-edges.csv"
            })
    void survivesConversion(String name) {
        String converted = written(read(data(name), options()));
        assertThat(written(read(converted))).isEqualTo(converted);
    }

    @Test
    void fragmentedRailNeedsAFlag() {
        Path rail = data("geojson/cambridge-rail.geojson");
        assertRefused(rail, options(), "43 parts", "ReadOptions.snap", "ReadOptions.islands(JOIN)");
        assertThat(total(read(rail, options().snap(5).islands(Islands.JOIN))) / 1000)
                .isCloseTo(34.6, withinPercentage(0.6));
    }

    @Test
    void twinsMergeAndTrueParallelsStay() {
        Network lima = read(
                data("csv/lima-link.csv"),
                options().nodes(data("csv/lima-node.csv")).mergeReverse(true));
        assertThat(lima.instance().graph().edgeCount()).isEqualTo(6095 - 2871);
        Network grid = read(
                data("csv/scigrid-de-lines.csv"),
                options().nodes(data("csv/scigrid-de-buses.csv")).islands(Islands.JOIN));
        assertThat(grid.instance().graph().edgeCount()).isEqualTo(852 + 17);
    }
}
