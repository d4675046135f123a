package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.graphcake.model.Geography;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadsTest extends ReadingFixture {
    /** Two blocks of one street on the equator, each 111 m long, and an island to the north of the first. */
    private static final String STREETS = collection(
            feature("LineString", "[10,0],[10.001,0]", "'name':'High St'"),
            feature("LineString", "[10.001,0],[10.002,0]", "'name':'High St'"),
            feature("LineString", "[10,0.001],[10.0005,0.001]", ""));

    private Planning points(String text) {
        return Planning.NONE.withPoints("homes", file("points", text));
    }

    private Network valuing(String column, Planning planning) {
        return read(STREETS, options().value(column).planning(planning));
    }

    @Test
    void everyPointIsAttachedOrAccountedFor() {
        Network network = valuing(
                "homes",
                points("lon,lat\n10.0002,0.0001\n10.0008,-0.0002\n10.0015,0\n10.0002,0.0009\n10.02,0\n,\n10,\n"));
        assertThat(values(network)).containsExactly(2.0, 1.0);
        assertThat(network.leftOutValuation(0).total()).isEqualTo(Rational.ONE);
        assertThat(network.instance().plan().wholeEdges()).isTrue();
        assertNoted(
                network,
                "attached 3 of 5 points",
                "1 point on islands",
                "1 point more than 250 m from every edge, such as line 6");
        assertNoted(network, "skipped 1 row with no position, such as line 8");
        assertThat(network.points().get(0).leftOut()).containsExactly(10.0002, 0.0009, 10.02, 0);
    }

    @Test
    void pointsThatNobodyValuesAllowCutsAndCountOnceOnEitherSide() {
        Network network = valuing("length", points("lon,lat\n10.0002,0.0001\n10.0005,0.0001\n10.001,0\n"));
        assertThat(network.instance().plan().wholeEdges()).isFalse();
        PointSet homes = network.points().get(0);
        assertThat(homes.count(new Segment(0, Rational.ZERO, Rational.of(1, 2))))
                .isEqualTo(1);
        assertThat(homes.count(new Segment(0, Rational.of(1, 2), Rational.ONE))).isEqualTo(2);
    }

    @Test
    void aColumnIsSummedAndAFilterChoosesPoints() {
        Planning planning =
                points("X;Y;flats;use\n10,0002;0;1,5;home\n10,0003;0;;home\n10,0015;0;4;home\n10,0016;0;9;shop\n");
        Network network = valuing("homes.Flats", planning.withPointsWhere("homes", "use", List.of("home")));
        assertThat(values(network)).containsExactly(1.5, 4.0);
        assertNoted(network, "'homes.flats' has no value in 1 of 3 points");
        assertThatThrownBy(() -> valuing("homes.floors", planning)).hasMessageContainingAll("'floors'", "'flats'");
    }

    @Test
    void anAreaCountsOnceAtItsCentreOfMassAndEachOfSeveralPointsCounts() {
        // The hole moves the centre of the outline, which lies over the first block, to the second.
        String outline = "[[10,0.0001],[10.0019,0.0001],[10.0019,0.0004],[10,0.0004],[10,0.0001]]";
        String hole = "[[10.0001,0.00011],[10.0009,0.00011],[10.0009,0.00039],[10.0001,0.00039],[10.0001,0.00011]]";
        assertThat(values(valuing("homes", points(collection(feature("Polygon", outline, ""))))))
                .containsExactly(1.0, 0.0);
        assertThat(values(valuing("homes", points(collection(feature("Polygon", outline + "," + hole, ""))))))
                .containsExactly(0.0, 1.0);
        Planning several = points(collection(feature("MultiPoint", "[10.0001,0],[10.0019,0]", "'n':5")));
        assertThat(values(valuing("homes", several))).containsExactly(1.0, 1.0);
        assertThat(total(valuing("homes.n", several))).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,shape\n1,POINT (10.0015 0.0001)\n",
                "wkt\n\"POLYGON ((10.001 0, 10.002 0, 10.002 0.0002, 10.001 0))\"\n",
                "geom,id\nSRID=3857;POINT(1113362 10),1\n",
                "id,geom\n1,0101000000BA490C022B0124402D431CEBE2361A3F\n"
            })
    void tablesMayHoldGeometries(String table) {
        Network network = valuing("homes", points(table));
        assertThat(network.points().get(0).x(0)).isBetween(10.001, 10.0025);
        assertThat(values(network)).containsExactly(0.0, 1.0);
    }

    @Test
    void anExtractGivesItsBuildingsOrWhatATagChooses() {
        Planning planning =
                points(json("<osm><node id='1' lon='10.0001' lat='0.0001'/><node id='2' lon='10.0003' lat='0.0001'/>"
                        + "<node id='3' lon='10.0003' lat='0.0003'/><node id='4' lon='10.0015' lat='0'><tag k='amenity' v='bench'/></node>"
                        + "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/><tag k='building' v='house'/></way>"
                        + "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/><tag k='building' v='house'/></way>"
                        + "<way id='2'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/></way>"
                        + "<way id='3'><nd ref='1'/><nd ref='4'/><tag k='highway' v='path'/></way>"
                        + "<relation id='1'><member type='way' ref='2' role='outer'/><tag k='type' v='multipolygon'/>"
                        + "<tag k='building' v='yes'/></relation></osm>"));
        assertThat(values(valuing("homes", planning))).containsExactly(2.0, 0.0);
        assertThat(values(valuing("homes", planning.withPointsWhere("homes", "amenity", List.of("bench")))))
                .containsExactly(0.0, 1.0);
    }

    @Test
    void theAnswerToAQueryGivesAllThatItHolds() {
        Planning planning = points(
                json(
                        "{'version':0.6,'elements':[{'type':'node','id':1,'lon':10.0001,'lat':0,'tags':{'shop':'x'}},"
                                + "{'type':'way','id':1,'center':{'lon':10.0019,'lat':0},'nodes':[7,8],'tags':{'shop':'y'}}]}"));
        assertThat(values(valuing("homes", planning))).containsExactly(1.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lon,lat~0.0001,10.0005 | seem to be swapped
            x,y~1113362,10         | name it with Planning.withPointsCrs
            name,street~1,High St  | it has no points
            lon,lat~10.0001,north  | line 2, column 'lat'
            """)
    void refusesPointsThatCannotBePlaced(String table, String message) {
        assertRefused(STREETS, options().planning(points(table.replace('~', '\n'))), message);
    }

    @Test
    void theIndexFindsTheSameEdgeAsLookingAtEveryOne() {
        Random random = new Random(1);
        String[] lines = new String[60];
        for (int at = 0; at < lines.length; at++) {
            lines[at] = "[0,0],[" + random.nextInt(2000) + "," + random.nextInt(2000) + "],[" + random.nextInt(2000)
                    + ".5," + at + "]";
        }
        StringBuilder table = new StringBuilder("x,y\n");
        random.ints(400, 0, 2000).forEach(x -> table.append(x + "," + random.nextInt(2000) + "\n"));
        Network network = read(
                lines(lines),
                options().crs("planar").planning(points(table.toString()).withPointsWithin(5000)));
        PointSet points = network.points().get(0);
        assertThat(points.size()).isEqualTo(400);
        for (int point = 0; point < points.size(); point++) {
            double least = Double.MAX_VALUE;
            for (int edge = 0; edge < lines.length; edge++) {
                least = Math.min(least, distance(network.edges().line(edge), points.x(point), points.y(point)));
            }
            assertThat(distance(network.edges().line(points.edge(point)), points.x(point), points.y(point)))
                    .isCloseTo(least, within(1e-6));
        }
    }

    private static double distance(double[] line, double x, double y) {
        double least = Double.MAX_VALUE;
        for (int at = 0; at + 2 < line.length; at += 2) {
            least = Math.min(least, Line2D.ptSegDist(line[at], line[at + 1], line[at + 2], line[at + 3], x, y));
        }
        return least;
    }

    @Test
    void aLoadGoesToTheEdgeThatFeedsItFromTheDepot() {
        Path loads = file("loads.csv", "bus,kw\na,1\nb,10\nc,100\nelsewhere,5\n");
        String path = "from,to\na,b\nb,c\n";
        Network network = read(path, options().nodes(loads).value("kw"));
        assertThat(values(network)).containsExactly(11.0, 100.0);
        assertNoted(network, "1 load at no vertex of the network, such as line 5");
        assertThat(values(read(path, options().nodes(loads).value("kw").depot("1", "c"))))
                .containsExactly(1.0, 110.0);
    }

    @Test
    void aMissingLoadCountsNothingAndIsNoted() {
        Path loads = file("loads.csv", "bus,kw\na,\nb,n/a\nc,100\n");
        Network network = read("from,to\na,b\nb,c\n", options().nodes(loads).value("kw"));
        assertThat(values(network)).containsExactly(0.0, 100.0);
        assertNoted(network, "'kw' has no value in 2 of 3 rows; a missing value counts as 0");
    }

    @Test
    void loadsAreReadInTheEncodingThatIsGiven() {
        Charset dos = Charset.forName("IBM850");
        Path loads = file("loads.csv", "bus,kw\na,1\nb,10\nK\u00f6ln,100\n".getBytes(dos));
        Path edges = file("edges.csv", "from,to\na,b\nb,K\u00f6ln\n".getBytes(dos));
        assertThat(values(read(edges, options().nodes(loads).value("kw").encoding(dos))))
                .containsExactly(11.0, 100.0);
    }

    @Test
    void aSizeMayHaveAUnit() {
        String miles = "from,to,length_mi\na,b,4\nb,c,6\n";
        Network capped =
                read(miles, ReadOptions.builder().planning(Planning.NONE.withMaxShare(Quantity.parse("8.04672 km"))));
        assertThat(capped.instance().plan().cap()).contains(Rational.of(5));
        assertThat(capped.instance().agentCount()).isEqualTo(2);
        assertThat(capped.seeksFewestAgents()).isTrue();
        assertThat(read(miles, ReadOptions.builder().shareSize(Quantity.parse("5280ft")))
                        .instance()
                        .agentCount())
                .isEqualTo(10);
    }

    @Test
    void aCapThatCannotHoldNamesWhatIsToBlame() {
        Planning cap = Planning.NONE.withMaxShare(Quantity.parse("100m"));
        assertRefused(
                STREETS,
                ReadOptions.builder().wholeEdges(true).planning(cap),
                "('High St') alone is worth 111.3 m",
                "cap of 100 m");
        assertRefused(STREETS, ReadOptions.builder().agents(2).planning(cap), "2 agents cannot hold 222.6 m");
    }

    @Test
    void geographyIsInMetresAlsoAcrossTheDateLine() {
        Geography geography = read(collection(
                        feature("LineString", "[179.999,0],[-179.999,0]", "'name':'A'"),
                        feature("LineString", "[-179.999,0],[-179.999,0.001]", "")))
                .instance()
                .geography()
                .orElseThrow();
        assertThat(geography.x(1) - geography.x(0)).isCloseTo(222.6f, within(0.1f));
        assertThat(geography.length(1)).isCloseTo(110.6f, within(0.1f));
        assertThat(List.of(geography.street(0), geography.street(1))).containsExactly(0, Geography.NO_STREET);
        assertThat(read("from,to\na,b\n").instance().geography()).isEmpty();
    }

    /** The house at the corner is nearer to the side street. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            street      | Alder St                  | North Alder Street | 0
            street      | N. Alder St               | North Alder Street | 1
            addr:street | LINDENSTR.                | Lindenstra\u00dfe  | 1
            street      | Rua de Sao Joao           | Rua de S\u00e3o Jo\u00e3o | 1
            address     | "3a Alder St, Springfield" | Alder Street      | 1
            address     | 5th Ave                   | 5th Avenue         | 1
            note        | Alder St                  | Alder St           | 0
            """)
    void aPointGoesToTheStreetThatItNames(String column, String cell, String street, double onIt) {
        String corner = collection(
                feature("LineString", "[20,40],[20.002,40]", "'name':'" + street + "'"),
                feature("LineString", "[20.002,40],[20.002,40.002]", "'name':'Brook Rd'"));
        Planning house = points(column + ",lon,lat\n" + cell + ",20.0019,40.0002\n");
        assertThat(values(read(corner, options().value("homes").planning(house))))
                .containsExactly(onIt, 1 - onIt);
    }

    @Test
    void aNamedStreetThatIsFarOffDoesNotDrawThePoint() {
        String corner = collection(
                feature("LineString", "[20,40],[20.002,40]", "'name':'Alder St'"),
                feature("LineString", "[20.002,40],[20.002,40.002]", "'name':'Brook Rd'"));
        Network network =
                read(corner, options().value("homes").planning(points("street,lon,lat\nAlder St,20.0021,40.0015\n")));
        assertThat(values(network)).containsExactly(0.0, 1.0);
        assertNoted(network, "1 point went to the nearest street", "'Alder St' at line 2");
    }

    @Test
    void linesThatAreGivenAsPointsGetANote() {
        assertNoted(valuing("homes", points(STREETS)), "it has 3 lines", "counts as one point");
    }
}
