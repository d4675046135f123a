package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where columns, sections, twins or zones compete, the format's own rule decides, or a note says what was passed over. */
class CompetingCandidatesTest extends ReadingFixture {
    @Test
    void notesRepeatedColumns() {
        assertNoted(read(reading("repeated-columns.csv"), options()), "repeated columns", "'to', 'length'");
        assertNoted(read("from,to,length,to.1,length.1\n1,2,100,3,150\n"), "repeated columns", "'to.1', 'length.1'");
    }

    @Test
    void notesASecondPairOfEnds() {
        assertNoted(read("from,to,u,v\na,b,1,2\nb,c,2,3\n"), "'from', 'to'", "ReadOptions.from(\"u\")");
    }

    @Test
    void notesASecondPairOfCoordinates() {
        Path points = file("points.csv", "lon,lat,longitude,latitude\n8.501,47.3001,8.507,47.307\n");
        assertNoted(
                read(reading("grid.geojson"), counting(points)), "'longitude', 'latitude'", "to go by 'lon', 'lat'");
    }

    @Test
    void refusesTheErrorOfAnArcGisServer() {
        assertRefused(json("{'status':'error','messages':['No machines'],'code':500}"), options(), "No machines");
    }

    @Test
    void prefersTheColumnThatIsCalledGeometry() {
        Network network = read("sketch,geometry\n\"LINESTRING (0 0, 1000 0)\",\"LINESTRING (0 0, 2000 0)\"\n");
        assertThat(total(network)).isEqualTo(2000);
        assertNoted(network, "'sketch', 'geometry'");
    }

    @Test
    void saysWhatIsLostWithTwinsAndDuplicates() {
        assertNoted(
                read(reading("twin-values.csv"), options().value("homes").mergeReverse(true)),
                "twins differ in 'homes'",
                "line 3",
                "16 of 30");
        String twice = "from,to,length,homes\na,b,100,1\na,b,100,%d\n";
        assertNoted(
                read(twice.formatted(4), options().value("homes").mergeDuplicates(true)),
                "duplicates differ",
                "1 of 5");
        assertThat(read(twice.formatted(1), options().value("homes").mergeDuplicates(true))
                        .notes())
                .noneMatch(note -> note.contains("differ"));
    }

    @Test
    void takesTheFullestStreetNames() {
        assertThat(names(read(reading("street-names.csv"), options())))
                .containsExactly("N 2ND ST", "S 2ND ST", "OAK AVE", "OAK PL");
        assertThat(names(read("from,to,name,label\n1,2,Oak,Oak 1\n2,3,Oak,Oak 2\n")))
                .containsExactly("Oak", "Oak");
        assertNoted(read("from,to,name,st_type\n1,2,OAK,AVE\n2,3,OAK,PL\n"), "lack what stands in 'st_type'");
    }

    @Test
    void letsTheStatusSectionCloseALink() {
        assertThat(values(read(reading("status.inp"), options().where("status", List.of("Open")))))
                .containsExactly(100.0, 200.0, 300.0);
        String model =
                "[PIPES]\n1 a b 10 1 1 0 Closed\n2 b c 20\n3 c d 30\n[PUMPS]\n4 b e HEAD 1\n[STATUS]\n1 Open\n2 3 CLOSED\n4 0\n[END]\n";
        assertThat(ends(read(model, options().where("status", List.of("Open"))).edges()))
                .containsExactly("a-b");
    }

    @Test
    void followsTheWayBetweenTheStopsOfAGarminRoute() {
        assertThat(total(read(reading("garmin.gpx"), options()))).isCloseTo(1040.66, within(0.01));
    }

    @Test
    void givesAnEdgeInTwoZonesToTheSmaller() {
        assertThat(zoneSizes(reading("zones-nested.geojson"), "zone")).isEqualTo(Map.of("Outer", 28, "Centre", 12));
        assertNoted(zones(reading("zones-overlap.geojson"), "zone").network(), "areas overlap", "'West'", "'East'");
        assertThat(zones(reading("wards.json"), "name").network().notes()).noneMatch(note -> note.contains("overlap"));
    }

    @Test
    void notesADownloadThatHasFewerFeaturesThanItsServerCounted() {
        String page = lines("[8,47],[8.1,47]").replaceFirst("\\{", "{\"numberMatched\":%d,");
        assertNoted(read(page.formatted(2500)), "incomplete", "2,500");
        assertThat(read(page.formatted(1)).notes()).noneMatch(note -> note.contains("incomplete"));
    }
}
