package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Chooses an area and its points, and writes what each crew gets. Door 4 lies nearer to Elm St, and door 77 far away.
 *
 * <pre>
 *       North Rd   +---------+---------+
 *                  |         | Elm St  | Oak St
 *       West Rd    |  1   3  |4      5 |
 *       High St    +---------+---------+---------+
 *                     2                      6
 *   longitude   -10.003   -10.002   -10.001     -10
 * </pre>
 */
class StreetWorkTest {
    private static final String TOWN = """
            name,WKT
            High St,"LINESTRING(-10.003 0,-10.002 0)"
            High St,"LINESTRING(-10.002 0,-10.001 0)"
            High St,"LINESTRING(-10.001 0,-10 0)"
            West Rd,"LINESTRING(-10.003 0,-10.003 0.001)"
            Elm St,"LINESTRING(-10.002 0,-10.002 0.001)"
            Oak St,"LINESTRING(-10.001 0,-10.001 0.001)"
            North Rd,"LINESTRING(-10.003 0.001,-10.002 0.001)"
            North Rd,"LINESTRING(-10.002 0.001,-10.001 0.001)"
            """;
    private static final String DOORS = """
            number,addr:street,lon,lat,flats,shop
            1,High Street,-10.0028,0.0001,1,
            2,High Street,-10.0027,-0.0001,2,bakery
            3,High Street,-10.0023,0.0001,3,
            4,High Street,-10.0019,0.0002,4,
            5,High Street,-10.0013,0.0001,5,books
            6,High Street,-10.0005,-0.0001,6,
            77,Far Road,-10.1,0,7,
            """;
    private static final String WEST_OF_HIGH_ST = " --within=-10.0029,-0.0002,-10.0011,0.0002";

    @TempDir
    Path folder;

    private String doors = "";

    @BeforeEach
    void writeTheTown() throws IOException {
        write("town.csv", TOWN);
        doors = " --points doors=" + write("doors.csv", DOORS) + " --items doors=" + folder.resolve("items.csv");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run divide(String options) {
        return Run.cake(folder, "divide @town.csv " + options);
    }

    /** Returns these columns of each row, with a colon between them. */
    private List<String> rows(String file, String... columns) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve(file)).stream()
                .map(line -> List.of(line.replace("\uFEFF", "")
                        .replaceAll("\"[^\"]*\"", "quoted")
                        .split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(cells -> Stream.of(columns)
                        .map(name -> cells.get(rows.get(0).indexOf(name)))
                        .collect(Collectors.joining(":")))
                .toList();
    }

    private List<String> listedDoors() throws IOException {
        return rows("items.csv", "number", "agent").stream()
                .filter(row -> !row.endsWith("unassigned"))
                .toList();
    }

    @Test
    void streetsOutsideABoxStillNameTheCrossingsAndTheirPointsAreLeftOut() throws IOException {
        Run run = divide("--agents 1 -o @plan.csv" + WEST_OF_HIGH_ST + doors).exits(0);
        assertThat(rows("plan.csv", "edge", "from_street", "to_street"))
                .containsExactly("1:West Rd:Elm St", "2:Elm St:Oak St");
        assertThat(run.err())
                .contains(
                        "keeps 2 of 8 edges", "attached 5 of 7", "1 point outside the area", "1 point more than 250 m");
        assertThat(rows("items.csv", "number", "agent", "street", "order", "side", "lon"))
                .containsExactly(
                        "2:1:High St:1:south:-10.0027",
                        "5:1:High St:2:north:-10.0013",
                        "4:1:High St:3:north:-10.0019",
                        "3:1:High St:4:north:-10.0023",
                        "1:1:High St:5:north:-10.0028",
                        "6:unassigned::::-10.0005",
                        "77:unassigned::::-10.1");
        Run.cake(folder, "verify @town.csv @plan.csv" + WEST_OF_HIGH_ST).exits(0);
    }

    @Test
    void anInstanceKeepsTheAreaItsCrossStreetsAndItsPoints() throws IOException {
        String points = doors.substring(0, doors.indexOf(" --items"));
        Run.cake(folder, "convert @town.csv --agents 1 -o @area.json" + WEST_OF_HIGH_ST + points)
                .exits(0);
        Run run = Run.cake(folder, "divide @area.json -o @plan.csv" + doors.substring(points.length()))
                .exits(0);
        assertThat(rows("plan.csv", "from_street", "to_street")).containsExactly("West Rd:Elm St", "Elm St:Oak St");
        assertThat(rows("items.csv", "agent")).containsExactly("1", "1", "1", "1", "1");
        assertThat(run.err()).contains("--points doors=FILE again");
    }

    @Test
    void polygonsMayHaveHolesAndBeChosenByAColumn() throws IOException {
        write("zones.csv", """
                zone,WKT
                A,"POLYGON((-10.004 -1,-10.0018 -1,-10.0018 1,-10.004 1,-10.004 -1),(-10.0021 0.0004,-10.0019 0.0004,-10.002 0.0006,-10.0021 0.0004))"
                B,"POLYGON((-10.0018 -1,-9 -1,-9 1,-10.0018 1,-10.0018 -1))"
                """);
        divide("--agents 1 -o @plan.csv --within @zones.csv --within-where zone=A")
                .exits(0);
        assertThat(rows("plan.csv", "edge")).containsExactlyInAnyOrder("1", "4", "7");
        divide("--agents 1 -o @plan.csv --within @zones.csv").exits(0);
        assertThat(rows("plan.csv", "edge")).hasSize(7);
    }

    @Test
    void aBadAreaIsRefusedWithItsRemedy() {
        divide("--agents 1 --within=-1,-10.1,1,-9.9").isRefused("longitude before its latitude");
        divide("--agents 1 --within=-9,-1,-11,1").isRefused("WEST,SOUTH,EAST,NORTH");
        divide("--agents 1 --within=1,2,3").isRefused("WEST,SOUTH,EAST,NORTH");
        divide("--agents 1 --within @town.csv").isRefused("no polygons", "--within W,S,E,N");
        divide("--agents 1 --within-where zone=A").isRefused("no file of areas");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "doors.shop=* | 2 5",
                "doors.shop!=* | 1 3 4 6",
                "doors.number!=1,2,3 | 4 5 6",
                "doors.flats>2 --points-where doors.flats<=4.5 | 3 4"
            })
    void pointsTakeEveryTestThatEdgesDo(String tests, String numbers) throws IOException {
        divide("--agents 1 --points-where " + tests + doors).exits(0);
        assertThat(listedDoors())
                .containsExactlyInAnyOrder((numbers + " ").replace(" ", ":1 ").split(" "));
    }

    @Test
    void theWorkListIsInMilesIfAskedAndStillVerifies() throws IOException {
        divide("--agents 1 --units mi -o @plan.csv" + WEST_OF_HIGH_ST).exits(0);
        assertThat(rows("plan.csv", "value", "unit")).allMatch(row -> row.matches("0.06917\\d+:mi"));
        Run.cake(folder, "verify @town.csv @plan.csv" + WEST_OF_HIGH_ST).exits(0);
    }

    @Test
    void routesDriveOnStreetsOutsideTheAreaAndListTheDoorsAsTheyPass() throws IOException {
        divide("--agents 1 --routes --u-turns never --yard=-10.003,0 -o @plan.csv" + WEST_OF_HIGH_ST + doors)
                .exits(0);
        List<String> steps = rows("plan.csv", "agent", "action", "edge");
        assertThat(steps)
                .filteredOn(step -> step.startsWith("1:serve"))
                .containsExactlyInAnyOrder("1:serve:1", "1:serve:2");
        assertThat(steps).contains("1:travel:8", "unassigned:no work:3");
        List<String> eastwards = List.of("1:1", "2:1", "3:1", "4:1", "5:1");
        assertThat(listedDoors()).isIn(eastwards, Lists.reverse(eastwards));
    }

    @Test
    void aHintOnPointsWorksWhenPasted() throws IOException {
        write("doors.csv", "number,x,y\n1,-1113480,11\n");
        assertThat(divide("--agents 1" + doors).exits(2).err()).contains("--points-crs doors=EPSG:");
        divide("--agents 1 --points-crs doors=EPSG:3857" + doors).exits(0);
        assertThat(listedDoors()).containsExactly("1:1");
    }

    @Test
    void linesGivenAsPointsAreNoted() {
        assertThat(divide("--agents 1 --points lines=" + folder.resolve("town.csv"))
                        .exits(0)
                        .err())
                .contains("8 lines", "counts as one point");
    }

    @Test
    void itemsNeedTheirPoints() {
        divide("--agents 1 --items homes=" + folder.resolve("a.csv")).isRefused("--points homes=FILE");
        divide("--agents 1 --items homes=" + folder.resolve("a.csv") + doors).isRefused("choose from 'doors'");
        divide("--agents 1 --items doors=" + folder.resolve("doors.csv") + doors)
                .isRefused("overwrite the input");
    }

    @Test
    void noNameSteersAFileOutOfTheFolder() throws IOException {
        divide("--agents ../up,/etc/x,North,north --per-agent @crews").exits(0);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("town.csv", "doors.csv", "crews");
        assertThat(folder.resolve("crews").toFile().list())
                .hasSize(12)
                .contains("up.html", "etc-x.gpx", "North.kml", "north-2.html");
        assertThat(divide("--agents up,North --per-agent @crews").exits(0).err())
                .contains("still holds the files of 'etc-x', 'north-2'");
        Files.createSymbolicLink(folder.resolve("crews/South.html"), write("elsewhere.html", "kept"));
        divide("--agents North,South --per-agent @crews").exits(2);
        assertThat(folder.resolve("elsewhere.html")).hasContent("kept");
        divide("--agents 2 --per-agent @town.csv").isRefused("this is a file");
    }

    @Test
    void eachPackHoldsOnlyHerOwnWork() throws IOException {
        divide("--agents A,B --whole-edges --lock 3=A --lock 4=B --per-agent @crews" + doors)
                .exits(0);
        for (String kind : List.of("html", "gpx", "kml")) {
            for (String door : listedDoors()) {
                String label = door.charAt(0) + " High Street";
                assertThat(folder.resolve("crews/" + door.substring(2) + "." + kind))
                        .content()
                        .contains(label);
                assertThat(folder.resolve("crews/" + (door.endsWith("A") ? "B." : "A.") + kind))
                        .content()
                        .doesNotContain(label);
            }
        }
        assertThat(listedDoors()).hasSize(6);
    }
}
