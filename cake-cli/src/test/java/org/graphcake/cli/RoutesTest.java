package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphcake.model.Rational;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans routes as a user does, and verifies each file that is written. */
class RoutesTest {
    /** The main roads of the example town, which are too many to be solved exactly. */
    private static final String TOWN = "@town.geojson --routes --serve class=main";

    private static final String QUICK = " --effort 0.02";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheCases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/routes"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.copy(Path.of("../examples/town.geojson"), folder.resolve("town.geojson"));
    }

    private Run cake(String line) {
        return Run.cake(folder, line);
    }

    /** Returns the verifier's report on a file, which it must accept. */
    private String verified(String request, String plan) {
        return cake("verify " + request.replaceFirst(" |$", " @" + plan + " ") + " --json")
                .exits(0)
                .out();
    }

    private String divided(String request) {
        cake("divide " + request + QUICK + " -o @plan.json").exits(0);
        return verified(request, "plan.json");
    }

    private static List<Double> figures(String report, String name) {
        return Pattern.compile('"' + name + "\": \"([0-9/]+)\"")
                .matcher(report)
                .results()
                .map(found -> Rational.parse(found.group(1)).doubleValue())
                .toList();
    }

    private static double longest(String report) {
        return figures(report, "longest").get(0);
    }

    /** The first cost in a report is that of all routes together. */
    private static List<Double> costs(String report) {
        return figures(report, "cost").stream().skip(1).toList();
    }

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    /** Returns the cells of a work list that hold an agent's steps. */
    private List<String> steps(String file, String agent) throws IOException {
        return text(file)
                .lines()
                .filter(row -> row.split(",")[1].equals(agent))
                .map(row -> row.substring(row.indexOf(",step ")))
                .toList();
    }

    /** The answers are by brute force. Those for OpenStreetMap's files are on a sphere, and good to half a per cent. */
    @ParameterizedTest
    @CsvSource({
        "one-way.csv --agents 2 --one-way ONEWAY, 400, 0",
        "ring-and-spur.csv --agents 2, 1000, 0",
        "optional-edges.csv --agents 1 --serve required=1 --u-turns free, 2400, 0",
        "optional-edges.csv --agents 2 --serve required=1 --u-turns free, 1000, 0",
        "both-ways.csv --agents 1 --both-ways --u-turns free, 1150, 0",
        "u-turn.csv --agents 1 --serve required=1 --yard a --u-turns free, 200, 0",
        "u-turn.csv --agents 1 --serve required=1 --yard a --u-turns never, 350, 0",
        "trap.csv --agents 1, 400, 0",
        "stops.csv --speed 4 --stop-time homes=60 --max-share 100min, 5400, 0",
        "roundabout.osm --agents 1 --yard 1 --u-turns free, 1749, 0.5",
        "no-turn.osm --agents 1 --yard 1 --u-turns free, 1400, 0.5",
        "no-turn.osm --agents 1 --yard 1 --on-foot, 900, 0.5",
        "no-u-turn.osm --agents 1 --yard 1 --u-turns free, 1440, 0.5"
    })
    void smallCasesReachTheShortestLongestRoute(String request, double expected, double perCent) {
        String report = divided("@" + request + " --routes");
        assertThat(longest(report)).isCloseTo(expected, withinPercentage(perCent));
        assertThat(figures(report, "lowerBound").get(0)).isPositive().isLessThanOrEqualTo(longest(report));
    }

    @Test
    void aShorterRouteIsNotLengthenedToLookEqual() {
        assertThat(costs(divided("@ring-and-spur.csv --routes --agents 2"))).containsExactlyInAnyOrder(1000.0, 800.0);
    }

    @Test
    void aCapInMinutesFindsTheFewestCrews() {
        assertThat(costs(divided("@stops.csv --routes --speed 4 --stop-time homes=60 --max-share 100min")))
                .containsExactlyInAnyOrder(5400.0, 3600.0);
    }

    @Test
    void aStreetWithNoWayBackIsListedAndNeverDriven() throws IOException {
        Run run = cake("divide @trap.csv --routes --agents 1 -o @plan.csv").exits(0);
        assertThat(run.err()).contains("no way back", "edge 5");
        assertThat(text("plan.csv").lines().filter(row -> row.contains("edge 5")))
                .singleElement()
                .asString()
                .contains("unassigned")
                .doesNotContain("step ");
    }

    @Test
    void everyPlanFileVerifiesWithTheSameRoutes() throws IOException {
        String request = TOWN + " --agents 3 --yard=-30,47 --both-ways --speed 30 --serve-speed 15";
        cake("divide " + request + QUICK + " -o @p.json -o @p.csv -o @p.geojson -o @p.gpx")
                .exits(0);
        cake("convert " + request + " -o @instance.json").exits(0);
        List<Double> costs = costs(verified(request, "p.json"));
        assertThat(costs).hasSize(3);
        for (String file : List.of("p.json", "p.csv", "p.geojson")) {
            assertThat(costs(verified(request, file))).as(file).isEqualTo(costs);
            assertThat(costs(verified("@instance.json", file))).as(file).isEqualTo(costs);
        }
        assertThat(text("p.gpx").split("<trk>")).hasSize(4);
        assertThat(text("p.gpx").split("<trkseg>")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "json | \"forward\": true | \"forward\": false | jumps to",
                "json | \"serves\": true | \"serves\": false | does not serve",
                "csv | (step 2 serves \\d) forward | $1 back | jumps to",
                "csv | step 3 [^,\\r]* | | jumps to"
            })
    void aDamagedRouteIsRejected(String format, String part, String damage, String fault) throws IOException {
        String request = " --routes --agents 1 --one-way ONEWAY";
        cake("divide @one-way.csv" + request + " -o @p." + format).exits(0);
        String damaged = text("p." + format).replaceFirst(part, damage == null ? "" : damage);
        Files.writeString(folder.resolve("p." + format), damaged);
        assertThat(cake("verify @one-way.csv @p." + format + request).exits(1).out())
                .contains(fault);
    }

    @Test
    void verifyingWithoutTheFlagSaysThatRoutesAreNotChecked() {
        divided("@ring-and-spur.csv --routes --agents 2");
        assertThat(cake("verify @ring-and-spur.csv @plan.json").exits(0).err()).contains("not checked", "--routes");
    }

    @Test
    void directionsFollowTheUnits() throws IOException {
        cake("divide @no-turn.osm --routes --agents 1 --yard 1 --units mi -o @p.csv")
                .exits(0);
        assertThat(text("p.csv")).contains(" ft to the next junction").doesNotContain(" m to");
    }

    @Test
    void weightsScaleTheRoutes() {
        List<Double> costs = costs(divided(TOWN + " --agents 2 --weights 2,1"));
        assertThat(costs.get(0) / costs.get(1)).isBetween(1.8, 2.2);
    }

    @Test
    void aDepotReplacesTheYardAndALockHolds() throws IOException {
        String request = "@ring-and-spur.csv --routes --agents 2 --yard c --depot 2=e";
        assertThat(costs(divided(request))).containsExactly(1000.0, 800.0);
        assertThat(longest(divided(request + " --lock 5=1"))).isEqualTo(1800);
    }

    @Test
    void aPreviousPlanIsKeptUnlessItIsBeaten() throws IOException {
        cake("divide " + TOWN + " --agents 3 -o @first.csv" + QUICK).exits(0);
        cake("divide " + TOWN + " --previous @first.csv --tolerance 50% --seed 2 -o @next.csv" + QUICK)
                .exits(0);
        for (String agent : List.of("1", "2", "3")) {
            assertThat(steps("next.csv", agent)).isEqualTo(steps("first.csv", agent));
        }
        assertThat(longest(divided(TOWN + " --previous @first.csv")))
                .isLessThanOrEqualTo(longest(verified(TOWN, "first.csv")));
    }

    @Test
    void aLockedCrewKeepsHerRouteWhenAnotherJoins() throws IOException {
        cake("divide " + TOWN + " --agents 3 -o @first.json -o @first.csv" + QUICK)
                .exits(0);
        String request = TOWN + " --previous @first.json --lock-agent 2 --add-agent 4";
        assertThat(cake("divide " + request + " --seed 2 -o @next.csv" + QUICK)
                        .exits(0)
                        .out())
                .contains("the longest route was ");
        assertThat(costs(verified(request, "next.csv"))).hasSize(4).allMatch(cost -> cost > 0);
        assertThat(steps("next.csv", "2")).isNotEmpty().isEqualTo(steps("first.csv", "2"));
    }

    @Test
    void aPreviousRouteThatIsNoLongerLegalIsReplaced() {
        cake("divide @one-way.csv --routes --agents 2 --yard w -o @first.json").exits(0);
        String moved = "@one-way.csv --routes --previous @first.json --yard e --tolerance 50% --lock-agent 1";
        assertThat(figures(divided(moved), "moved")).containsExactly(0.0);
    }

    @Test
    void routeShowsWhatEqualSharesCost() throws IOException {
        Files.writeString(folder.resolve("zones.json"), """
                {"format": "cake-allocation/1", "shares": [
                  {"agent": "1", "edges": ["1", "2", "3", "4"]}, {"agent": "2", "edges": ["5", "6", "7", "8"]}]}
                """);
        cake("route @one-way.csv @zones.json -o @p.json").exits(0);
        assertThat(costs(verified("@one-way.csv --routes", "p.json"))).containsExactly(800.0, 800.0);
    }

    @Test
    void routeTakesThePlanOfAgentsWithValuesOfTheirOwn() {
        cake("divide @stops.csv --agent Ann=homes --agent Bo=length --whole-edges -o @own.json")
                .exits(0);
        assertThat(cake("route @stops.csv @own.json").exits(0).out()).contains("Ann", "Bo");
    }

    @Test
    void theSummarySpeaksOfRoutesInTheirOwnUnit() {
        assertThat(cake("divide @stops.csv --routes --speed 4 --stop-time homes=60 --max-share 100min")
                        .exits(0)
                        .out())
                .contains(
                        "2 are the fewest found; the arithmetic minimum is 2",
                        "1 h 40 min; the longest route is 1 h 30 min",
                        "the longest route is 1 h 30 min, 50% above the shortest",
                        "2 h 30 min in all, of which 30 min (20%) is travel without service; 2 U-turns by choice",
                        "no plan has a shorter longest route");
        // Serving the street with the homes takes 25 minutes, and the way back 15.
        assertThat(cake("divide @stops.csv --routes --speed 4 --stop-time homes=10 --agents 2")
                        .exits(0)
                        .out())
                .contains("no plan has a longest route below 40 min");
        assertThat(cake("divide @trap.csv --routes --agents 1").exits(0).out())
                .contains("50 (11.1%) on 1 edge, which no route can", "no plan has a shorter longest route");
    }

    @Test
    void routeTakesAPlanThatCutsEdges() {
        cake("divide @town.geojson --agents 3 -o @cut.geojson" + QUICK).exits(0);
        assertThat(cake("route @town.geojson @cut.geojson --scattered -o @p.json" + QUICK)
                        .exits(0)
                        .err())
                .contains("holds its middle");
        assertThat(costs(verified("@town.geojson --routes --scattered", "p.json")))
                .hasSize(3);
    }

    @Test
    void routeWritesSharesInPiecesAndSaysSo() throws IOException {
        Files.writeString(folder.resolve("zones.json"), """
                {"format": "cake-allocation/1", "shares": [
                  {"agent": "1", "edges": ["1", "3"]}, {"agent": "2", "edges": ["2", "4"]}]}
                """);
        assertThat(cake("route @stops.csv @zones.json -o @p.json").exits(1).err())
                .contains("--scattered");
        assertThat(costs(verified("@stops.csv --routes --scattered", "p.json"))).containsExactly(4000.0, 4000.0);
    }

    @Test
    void anEditLeavesTheOtherRoutesAndTheLocksAlone() throws IOException {
        String request = TOWN + " --scattered";
        cake("divide " + request + " --agents 3 -o @first.json" + QUICK).exits(0);
        cake("divide " + request + " --previous @first.json --lock-agent 3 -o @p.csv" + QUICK)
                .exits(0);
        String edited = text("p.csv").replaceFirst("(\n\\d+),1,(.*,serve,)", "$1,2,$2");
        Files.writeString(folder.resolve("edited.csv"), edited);
        assertThat(cake("verify " + request.replaceFirst(" ", " @edited.csv "))
                        .exits(1)
                        .err())
                .contains("cake route");
        cake("route " + request.replaceFirst(" ", " @edited.csv ") + " -o @next.csv -o @next.json" + QUICK)
                .exits(0);
        assertThat(steps("next.csv", "3")).isNotEmpty().isEqualTo(steps("p.csv", "3"));
        assertThat(text("next.json")).contains("\"locked\": \"share\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--chores",
                "--balance homes",
                "--value homes",
                "--islands join",
                "--algorithm optimal",
                "--improve",
                "--epsilon 1/5",
                "--arithmetic double",
                "--serve-speed 5",
                "--stop-time homes=1",
                "--u-turns never --on-foot",
                "--speed 0",
                "--serve homes>60"
            })
    void whatMakesNoSenseIsRefusedByName(String flags) {
        cake("divide @stops.csv --routes --agents 2 " + flags).isRefused(flags.split(" ")[0]);
    }

    @Test
    void otherMisusesAreRefusedToo() {
        cake("divide @stops.csv --routes --agent A=homes --agent B=length").isRefused("--agent");
        cake("divide @stops.csv --routes --share-size 2000").isRefused("--share-size", "--max-share");
        cake("divide @stops.csv --routes --max-share 4h").isRefused("--speed");
        cake("divide @stops.csv --routes --speed 4 --max-share 4").isRefused("4h");
        cake("divide " + TOWN + " --max-share 300").isRefused(" Bridge)", "--max-share");
        cake("divide @stops.csv --routes --agents 5").isRefused("fewer agents");
        cake("divide @stops.csv --agents 2 --yard a").isRefused("--yard", "--routes");
        cake("divide @trap.csv --routes --agents 1 --yard x").isRefused("'x'");
    }
}
