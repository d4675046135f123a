package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equal things may be spelled in several ways, and one part of a file is checked against another. */
class SpellingsTest extends ReadingFixture {
    private static final String GRAPH_ML = "<graphml><graph><node id='a'/><node id='%1$s'/><node id='%2$s'/>"
            + "<edge source='a' target='%1$s'/><edge source='a' target='%2$s'/></graph></graphml>";

    private static final String SQUARE = "from,to,%s,wkt\n"
            + "1,2,%s,\"LINESTRING (10 60, 10.004 60)\"\n2,3,%s,\"LINESTRING (10.004 60, 10.004 60.002)\"\n"
            + "3,4,%s,\"LINESTRING (10.004 60.002, 10 60.002)\"\n4,1,%s,\"LINESTRING (10 60.002, 10 60)\"\n";

    @Test
    void notesIdsThatDifferOnlyInCaseSpacesOrZeros() {
        assertNoted(read(reading("letter-case.csv"), options()), "'hub' and 'HUB'", "only in case");
        assertNoted(read(GRAPH_ML.formatted("Mill Lane", "MillLane")), "'Mill Lane' and 'MillLane'");
        assertNoted(read("from,to\n1,7\n1,007\n"), "'7' and '007'");
        assertNoted(read("from,to\na,hub\na,hub.\n"), "'hub' and 'hub.'");
        assertNoted(read("from,to\na,h\na,\uff48\n"), "were kept apart");
        assertNoted(read("a Hub {}\na HUB {}\n"), "'Hub' and 'HUB'");
    }

    @Test
    void takesAComposedAndADecomposedAccentForOneLetter() {
        assertThat(read(reading("nfd.csv"), options()).instance().graph().vertexCount())
                .isEqualTo(5);
        assertThat(ends(read(GRAPH_ML.formatted("\u00e9", "e\u0301")).edges())).containsExactly("a-\u00e9", "a-\u00e9");
        Path nodes = file("nodes.csv", "id,x,y\na,0,0\ne\u0301,300,400\n");
        assertThat(total(read("from,to\na,\u00e9\n", options().nodes(nodes)))).isEqualTo(500);
        Network named = read(
                "from,to,name\n1,2,Caf\u00e9\n2,3,Cafe\u0301\n3,4,Inn\n",
                options().where("name", List.of("Caf\u00e9")));
        assertThat(names(named)).containsExactly("Caf\u00e9", "Caf\u00e9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"['x', 'y']", "[\"\"x\"\",\"\"y\"\"]", "{x,y}", "('x', 'y')", "(2:x,y)", "x; y"})
    void findsAValueInAList(String cell) {
        String table = "from,to,length,kind\n1,2,1,y\n2,3,2,\"" + cell + "\"\n3,4,4,xy\n";
        assertThat(total(read(table, options().where("kind", List.of("y"))))).isEqualTo(3);
    }

    @Test
    void takesTrueYesAndOneAlike() {
        String table = "from,to,length,lit\n1,2,1,True\n2,3,2,yes\n3,4,4,1\n4,5,8,no\n";
        assertThat(total(read(table, options().where("lit", List.of("yes"))))).isEqualTo(7);
    }

    @Test
    void findsAValueInAListOfOsmnx() {
        assertThat(total(read(reading("list-cells.csv"), options().where("highway", List.of("residential")))))
                .isEqualTo(500);
    }

    @Test
    void knowsEpanetsKeywordsByTheirStart() {
        assertThat(written(read(reading("unit.inp"), options()))).containsPattern("\"length\": ?\"m\"");
        assertThat(written(read("[PIPE]\n1 a b 10\n[OPTION]\nunits cmh\n[END]\n")))
                .containsPattern("\"length\": ?\"m\"");
    }

    @Test
    void takesTheReverseCostOfAOneWayStreet() {
        for (String column : List.of("cost", "reverse_cost")) {
            Network network = read(reading("minus-one-cost.csv"), options().value(column));
            assertThat(total(network)).isEqualTo(450);
            assertNoted(network, "pgRouting");
        }
    }

    @Test
    void readsLinesFromTheCoordinatesOfTheirEnds() {
        Network network = read(reading("end-coordinates.csv"), options());
        assertThat(total(network)).isCloseTo(509.24, within(0.01));
        assertThat(names(network)).containsExactly("A", "B", "C", "D");
        assertThat(values(read("Streets\nx1;y1;x2;y2\n0;0;300;400\n300;400;300;500,5\n")))
                .containsExactly(500.0, 100.5);
        assertThat(ends(read("from,to,from_x,from_y,to_x,to_y\na,b,0,0,300,400\n")
                        .edges()))
                .containsExactly("a-b");
    }

    @Test
    void joinsAListOfBlocksByItsStreetsThoughItHasCoordinates() {
        String blocks =
                "street,from,to,miles,x1,y1,x2,y2\nOak St,Elm St,Ash St,1,0,0,9,0\nAsh St,Oak St,Dead End,2,10,0,10,9\n";
        assertThat(values(read(blocks))).containsExactly(1.0, 2.0);
    }

    @Test
    void checksLengthsAgainstTheGeometry() {
        assertNoted(read(reading("mercator-length.csv"), options()), "disagrees with the geometry", "about 2 ");
        assertNoted(read(SQUARE.formatted("length (km)", 223, 223, 223, 223)), "disagrees with the geometry");
        assertNoted(read(SQUARE.formatted("length", 223, 22.3, 223, 223)), "of 1 edge", "line 3");
        for (Object length : List.of(223, 0.223, 732)) {
            assertThat(read(SQUARE.formatted("length", length, length, length, length))
                            .notes())
                    .noneMatch(note -> note.contains("disagrees"));
        }
    }

    @Test
    void takesTheUnitInWhichLengthsAgreeWithTheGeometry() {
        assertThat(written(read(SQUARE.formatted("length", 223, 223, 223, 223))))
                .containsPattern("\"length\": ?\"m\"");
        assertNoted(read(SQUARE.formatted("length", 732, 732, 732, 732)), "taken to be in ft");
    }

    @Test
    void sendsACornerHouseToItsOwnStreet() {
        assertThat(values(read(reading("door-streets.geojson"), counting(reading("doors.csv")))))
                .containsExactly(2.0, 2.0);
    }

    @Test
    void namesTheRowOfAMistypedCoordinate() {
        Path stray = reading("pts-stray.csv");
        assertRefused(reading("grid.geojson"), counting(stray), "pts-stray.csv, line 4", "473001");
        assertRefused("from,to\n1,2\n2,3\n3,4\n", options().nodes(stray), "pts-stray.csv, line 4");
        String bent = lines("[8.501,47.3],[8.502,47.3]", "[8.502,47.3],[8.503,47.301]", "[8.503,47.301],[%s]");
        assertRefused(bent.formatted("8504,47.3"), options(), "feature 3");
        assertNoted(read(bent.formatted("0,0")), "(0, 0)", "feature 3");
        assertThat(total(read(lines("[0,0],[1,0]", "[1,0],[1,1]", "[1,1],[1,501]"))))
                .isEqualTo(502);
    }

    @Test
    void readsANodeFileInAnyFormatOfPoints() {
        Path nodes = file(
                "nodes.geojson",
                collection(feature("Point", "8,50", "'id':'a'"), feature("Point", "8,50.001", "'id':'b'")));
        assertThat(total(read("from,to\na,b\n", options().nodes(nodes)))).isCloseTo(111.23, within(0.01));
    }

    @Test
    void passesOverALineOfOnePoint() {
        assertNoted(
                read("wkt\n\"LINESTRING (0 0, 1000 0)\"\n\"LINESTRING (1000 0)\"\n"), "skipped 1 feature", "line 3");
    }
}
