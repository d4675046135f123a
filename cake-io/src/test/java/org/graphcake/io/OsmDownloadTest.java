package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphcake.io.ReadOptions.Ways;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What OpenStreetMap's tags and relations mean, and answers in which a server reports its failure. */
class OsmDownloadTest extends ReadingFixture {
    private static final String TIMED_OUT = "runtime error: Query timed out in print at line 3 after 26 seconds.";

    /** The wards of wards.json, whose ways stand apart from the relations, with a road and a house as an extract has. */
    private static final String WARDS = """
    <osm><node id='1' lat='47.299' lon='8.5046'/><node id='2' lat='47.309' lon='8.5046'/>
    <node id='3' lat='47.309' lon='8.499'/><node id='4' lat='47.299' lon='8.499'/>
    <node id='5' lat='47.309' lon='8.509'/><node id='6' lat='47.299' lon='8.509'/>
    <node id='7' lat='47.3' lon='8.5'><tag k='building' v='hut'/><tag k='name' v='Centre'/></node>
    <way id='1'><nd ref='1'/><nd ref='2'/><tag k='boundary' v='administrative'/><tag k='name' v='Brook'/></way>
    <way id='2'><nd ref='2'/><nd ref='3'/><nd ref='4'/></way><way id='3'><nd ref='1'/><nd ref='4'/></way>
    <way id='4'><nd ref='1'/><nd ref='6'/><nd ref='5'/><nd ref='2'/></way>
    <way id='5'><nd ref='3'/><nd ref='6'/><tag k='highway' v='road'/><tag k='name' v='Lane'/></way>
    <relation id='1'><member type='way' ref='3' role='outer'/><member type='node' ref='7' role='label'/>
      <member type='way' ref='2' role='outer'/><member type='way' ref='1' role=''/>
      <tag k='type' v='boundary'/><tag k='name' v='West'/></relation>
    <relation id='2'><member type='way' ref='1' role='outer'/><member type='way' ref='4' role='outer'/>
      <tag k='type' v='boundary'/><tag k='name' v='East'/></relation></osm>
    """;

    private static String street(int id, String tags) {
        return "<way id='%d'><nd lat='0' lon='0'/><nd lat='0.01' lon='0.0%d'/>".formatted(id, id)
                + tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>") + "</way>";
    }

    @Test
    void leavesOutAndCountsClosedStreets() {
        Network network = read(reading("access.osm"), options());
        assertThat(names(network)).containsExactly("Open", "Destination");
        assertNoted(network, "3 streets", "private or closed");
    }

    @ParameterizedTest
    @CsvSource({
        "access=no motor_vehicle=yes, 2",
        "access=private vehicle=destination, 2",
        "motor_vehicle=no motorcar=permissive, 2",
        "access=agricultural;destination, 2",
        "foot=no hgv=no, 2",
        "access=yes motorcar=no, 1",
        "access=no psv=yes, 1",
        "vehicle=agricultural;forestry, 1",
        "motor_vehicle=permit, 1",
        "access=private motorcar=unknown, 1",
        "proposed=yes, 1"
    })
    void goesByTheMostSpecificAccessTag(String tags, int edges) {
        Network network = read("<osm>" + street(1, "highway=road") + street(2, "highway=road " + tags) + "</osm>");
        assertThat(values(network)).hasSize(edges);
    }

    @Test
    void leavesOutWhatIsNotBuilt() {
        Network network = read(reading("unbuilt.osm"), options().ways(Ways.HIGHWAYS));
        assertThat(names(network)).containsExactly("Open", "Path");
        assertNoted(network, "2 ways", "planned");
        String rails = "<osm>" + street(1, "railway=rail") + street(2, "railway=rail abandoned=yes") + "</osm>";
        assertThat(values(read(rails, options().ways(Ways.RAIL)))).hasSize(1);
    }

    @Test
    void refusesAnAnswerThatTimedOut() {
        Path xml = file("cut.osm", "<osm>" + street(1, "highway=road") + "<remark> " + TIMED_OUT + " </remark></osm>");
        Path page = file(
                "busy.osm",
                "<?xml version='1.0'?><html><body><p><strong>Error</strong>: " + TIMED_OUT + "</p></body></html>");
        for (Path answer : List.of(reading("overpass-empty.json"), reading("overpass-timeout.json"), xml, page)) {
            assertRefused(answer, options(), "Query timed out", "after 26 seconds");
            assertRefused(reading("grid.geojson"), counting(answer), "Query timed out");
            assertThatThrownBy(() -> zoneSizes(answer, "name")).hasMessageContaining("Query timed out");
            assertThatThrownBy(() -> OverpassAnswer.check(answer)).hasMessageContaining("Query timed out");
        }
        OverpassAnswer.check(reading("wards.json"));
        assertThatThrownBy(() -> OverpassAnswer.check(file("text", "rate limited")))
                .hasMessageContaining("rate limited");
    }

    @Test
    void quotesAServersError() throws IOException {
        assertRefused(reading("esri-error.json"), options(), "499", "Token Required");
        String error = Files.readString(reading("esri-error.json"));
        String pages = Files.readString(reading("esri-pages.json")).strip();
        for (String answer : List.of(
                "[" + error + "]",
                pages.substring(0, pages.length() - 1) + "," + error + "]",
                lines("[0,0],[1,1]") + error,
                "<osm>" + street(1, "highway=road") + "<error>Token Required</error></osm>",
                json("{'elements':[{'type':'node','id':1},{'error':'Token Required'}]}"),
                "<ServiceExceptionReport><ServiceException><![CDATA[Token Required]]></ServiceException></ServiceExceptionReport>")) {
            assertRefused(answer, options(), "its server says", "Token Required");
        }
    }

    @Test
    void readsThePagesOfADownload() throws IOException {
        String pages = Files.readString(reading("esri-pages.json")).strip();
        String following = pages.substring(1, pages.length() - 1).replace("}, {\"objectId", "}\n{\"objectId");
        String first = lines("[8.502,47.3],[8.504,47.3]").replaceFirst("\\{", "{\"exceededTransferLimit\":true,");
        for (String whole : List.of(pages, following, "[" + first + "," + lines("[8.504,47.3],[8.506,47.3]") + "]")) {
            assertThat(total(read(whole))).isEqualTo(302.516);
            assertThat(read(whole).notes()).noneMatch(note -> note.contains("incomplete"));
        }
        assertNoted(read(pages.replace("false", "true")), "incomplete");
    }

    @Test
    void joinsTheWaysOfAnOutline() {
        PointSet house = read(reading("grid.geojson"), counting(reading("courtyard.json")))
                .points()
                .get(0);
        assertThat(house.x(0)).isCloseTo(8.501, within(1e-6));
        assertThat(house.y(0)).isCloseTo(47.30079, within(1e-5));
        for (Path wards : List.of(reading("wards.json"), reading("wards-mixed.json"))) {
            assertThat(zoneSizes(wards, "name")).isEqualTo(Map.of("West", 22, "East", 18));
        }
    }

    @Test
    void countsAddressPointsOrSaysThatItDoesNot() {
        assertThat(total(read(reading("grid.geojson"), counting(reading("addresses.json")))))
                .isEqualTo(9);
        String door = "<node id='8' lat='47.3' lon='8.502'><tag k='addr:housenumber' v='1'/></node></osm>";
        Network extract = read(reading("grid.geojson"), counting(file("extract.osm", WARDS.replace("</osm>", door))));
        assertThat(total(extract)).isEqualTo(1);
        assertNoted(extract, "passed over 1 address point");
        String house = "<osm><node id='1' lat='47.3' lon='8.5'><tag k='entrance' v='main'/></node>"
                + "<way id='1'><nd ref='1'/><tag k='building' v='yes'/></way>" + door;
        assertThat(total(read(reading("grid.geojson"), counting(file("house.osm", house)))))
                .isEqualTo(2);
    }
}
