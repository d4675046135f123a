package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What planners ask for, from the command line, on the small cases in the resources. */
class PlanningTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheCases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/planning"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private Run cake(String line) {
        return Run.cake(folder, line.replace("=@", "=" + folder + "/"));
    }

    /** Returns these columns of each row of a table that has no quoted cell among them, joined by spaces. */
    private List<String> columns(String file, String... names) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> String.join(
                        " ",
                        Stream.of(names)
                                .map(name -> cells[header.indexOf(name)])
                                .toList()))
                .toList();
    }

    @Test
    void withinTheToleranceABorderLiesAtAJunctionAndNotInTheMiddleOfLongStreet() throws IOException {
        cake("divide @mid-block.geojson --agents 2 --whole-edges --tolerance 160% --meeting-points @border.csv")
                .exits(0);
        assertThat(columns("border.csv", "streets")).singleElement().asString().contains(" / Long St");
    }

    @Test
    void zonesMadeElsewhereAreAuditedAndThenBalancedUnderTheirNames() {
        String town = "../examples/town.geojson ";
        assertThat(cake("verify " + town + "../examples/zones.geojson").exits(0).out())
                .contains("46.8% above the smallest");
        String balance = "divide " + town + "--previous ../examples/zones.geojson --effort 0.2 ";
        assertThat(cake(balance + "-o @even.json").exits(0).out())
                .contains("all shares are equal", "from West to North");
        cake("verify " + town + "@even.json --require ratio<=1").exits(0);
        assertThat(cake(balance + "--balance homes --weights 2,1,1 --depot North=-29.995,47.003 --tolerance 5%")
                        .exits(0)
                        .out())
                .contains("within the tolerance of 5%");
    }

    @Test
    void aCapOf450MetresMakesTwoShares() {
        assertThat(cake("divide @mid-block.geojson --max-share 450 -o @plan.json")
                        .exits(0)
                        .out())
                .contains("2 are the fewest found; the arithmetic minimum is 2");
        assertThat(cake("verify @mid-block.geojson @plan.json --max-share 0.3km")
                        .exits(1)
                        .out())
                .contains("above the cap of 300");
        cake("divide @mid-block.geojson --max-share 140 --whole-edges").isRefused("'Long St'", "--max-share");
    }

    @Test
    void aStoredCapStillFindsTheFewestAgents() {
        cake("convert @mid-block.geojson --max-share 170 --whole-edges -o @capped.json")
                .exits(0);
        String found = "are the fewest found; the arithmetic minimum is 4";
        assertThat(cake("divide @capped.json -o @plan.json").exits(0).out()).contains("6 " + found);
        cake("verify @capped.json @plan.json").exits(0);
    }

    @Test
    void addressesCountForTheStreetsThatTheyName() throws IOException {
        cake("divide @mid-block.geojson --points homes=@addresses.csv --value homes --agents 1 -o @plan.csv")
                .exits(0);
        assertThat(columns("plan.csv", "street", "value", "homes"))
                .filteredOn(row -> !row.endsWith(" 0 0"))
                .containsExactly("Ash St 2 2", "Birch St 1 1");
        cake("divide @mid-block.geojson --points homes=@addresses.csv --agents 1 -o @addresses.csv")
                .isRefused("addresses.csv");
    }

    @Test
    void eachBusOfAFeederCountsForOneAgent() {
        Run run = cake(
                "divide @feeder-lines.csv --nodes @feeder-buses.csv --value load --agents 2 --depot 1=T --depot 2=T");
        assertThat(run.exits(0).out()).containsPattern("(?m)^[12] +20.00 ").containsPattern("(?m)^[12] +40.00 ");
    }

    @Test
    void twoMeasuresAreEvenAtOnce() {
        assertThat(cake("divide @two-measures.geojson --agents 2 --whole-edges --balance homes")
                        .exits(0)
                        .out())
                .containsPattern("(?m)^1 +222.36 m +50.00% +31.00")
                .containsPattern("(?m)^2 +222.36 m +50.00% +31.00");
        assertThat(cake("divide @two-measures.geojson --agents 3 --whole-edges --balance homes --tolerance 2%")
                        .exits(0)
                        .out())
                .contains("the tolerance of 2% is NOT met", "lowest worst ratio");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson"})
    void oneNewStreetMovesAFewOthers(String form) throws IOException {
        cake("divide @before.csv --agents 5 -o @plan." + form).exits(0);
        assertThat(cake("divide @before.csv --previous @plan." + form).exits(0).out())
                .contains("nothing changes hands");
        Run run = cake("divide @after.csv --previous @plan." + form + " -o @next.csv")
                .exits(0);
        assertThat(run.err()).contains("matched 84 of the network's 85 edges");
        assertThat(run.out()).contains("all shares are equal", "is new");
        assertThat(columns("next.csv", "change")).filteredOn("moved"::equals).hasSizeBetween(1, 8);
    }

    @Test
    void theVerifierHoldsAPlanToItsLocks() {
        cake("divide @mid-block.geojson --agents 2 --lock 1=2 -o @plan.csv").exits(0);
        cake("verify @mid-block.geojson @plan.csv --lock 1=2").exits(0);
        assertThat(cake("verify @mid-block.geojson @plan.csv --lock 1=1")
                        .exits(1)
                        .out())
                .contains("Ash St (dead end to Birch St / Long St) is locked to agent '1'");
    }

    @Test
    void meetingPointsAreAsManyAsTheBorderSays() throws IOException {
        String out = cake("divide @before.csv --agents 5 --meeting-points @valves.csv")
                .exits(0)
                .out();
        int border = columns("valves.csv", "agents").stream()
                .mapToInt(agents -> agents.split(" & ").length - 1)
                .sum();
        assertThat(out).containsPattern("border " + border + "\\b");
        cake("divide @mid-block.geojson --agents 2 --lock 3=1 --lock 4=2 --meeting-points @valves.geojson")
                .exits(0);
        assertThat(folder.resolve("valves.geojson")).content().contains("\"streets\": \"Long St\"", "[10.003,50.0]");
    }

    @Test
    void crewsFromOneYardAreToldOfTheChoice() {
        assertThat(cake("divide @before.csv --agents 3 --depot 1=n33 --depot 2=n33 --depot 3=n33")
                        .exits(0)
                        .err())
                .contains("needs no --depot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson"})
    void aResortedInputKeepsTheOwners(String form) throws IOException {
        cake("divide @square.geojson --agents 2 -o @first.csv -o @plan." + form).exits(0);
        cake("verify @square-resorted.geojson @plan." + form + " --agents 2 -o @again.csv")
                .exits(0);
        assertThat(columns("again.csv", "agent", "street", "value"))
                .isEqualTo(columns("first.csv", "agent", "street", "value"));
    }

    @Test
    void nothingInAFileLoosensARequirement() throws IOException {
        cake("verify @path.json @path-loosened.json --require ratio<=1").exits(1);
        Files.writeString(folder.resolve("apart.json"), """
                {"format": "cake-allocation/1", "guarantees": ["pieces<=2"],
                 "shares": [{"agent": "A", "edges": ["a", "c"]}, {"agent": "B", "edges": ["b"], "edgs": []}]}""");
        assertThat(cake("verify @path.json @apart.json --require pieces<=1")
                        .exits(1)
                        .err())
                .contains("'shares/edgs'");
    }

    @Test
    void aMisspeltMemberGetsANote() {
        assertThat(cake("verify @path.json @path-misspelt.json").exits(0).err()).contains("unknown member 'guarantee'");
    }
}
