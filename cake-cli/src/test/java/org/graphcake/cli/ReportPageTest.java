package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Uses the report as a reader would. */
class ReportPageTest extends PageFixture {
    /** Would run as a script. */
    private static final String HOSTILE = "</script><img src=x onerror=\"window.pwned=1\"><!--";

    private static final String VERIFY = "verify " + TOWN + "@plan.json ";

    @Test
    void hoveringNamesTheStreetAndItsOwnerAsText() throws Exception {
        writeTown(HOSTILE);
        String agent = "</script><i>Ann&amp;";
        write("plan.json", Files.readString(folder.resolve("plan.json")).replaceFirst("\"1\"", '"' + agent + '"'));
        String page = open("verify @town.geojson @plan.json --agent 2=length --agent " + agent + "=length", 0);
        assertThat(page).contains("Volodymyr Agafonkin", "Redistribution and use");
        assertThat(browser.texts(".leaflet-control-attribution").get(0)).contains("© <b>Us</b>");
        browser.hover(place(1, 0.5));
        assertThat(browser.texts(".leaflet-tooltip")).containsExactly(HOSTILE + agent + "length: 223 m");
        browser.hover(place(-0.5, 1.5));
        assertThat(browser.texts(".leaflet-tooltip").get(0)).startsWith("IsletUnassigned");
        assertThat(printedRows(".runs tbody tr")).anyMatch(row -> row.contains("|" + HOSTILE));
    }

    @Test
    void clickingIsolatesAShare() throws Exception {
        open(VERIFY + "--depot 2=" + position(2, 3), 0);
        assertThat(paintedAgents()).isEqualTo("[0,1]");
        browser.click("#shares [data-agent=\"1\"]");
        assertThat(paintedAgents()).isEqualTo("[1]");
        assertThat(browser.texts("#map .depot")).hasSize(1);
        browser.click("#everyone");
        assertThat(paintedAgents()).isEqualTo("[0,1]");
        browser.clickAt(place(1, 0.5));
        assertThat(paintedAgents()).isEqualTo("[0]");
        assertThat(browser.texts("#shares [aria-pressed=true] .name")).containsExactly("Agent 1");

        double before = browser.evaluate("graphcake.map.getZoom()").asDouble();
        browser.evaluate("void (window.moved = new Promise(done => graphcake.map.once('moveend', () => done())))");
        browser.click(".leaflet-control-zoom-in");
        assertThat(browser.evaluate("moved.then(() => graphcake.map.getZoom())").asDouble())
                .isEqualTo(before + 1);
    }

    @Test
    void theBackgroundWaitsToBeAskedFor() throws Exception {
        String page = open(VERIFY + "--tiles https://{s}.tiles.invalid:8443/{z}/{x}/{y}.png --tiles-credit <b>City", 0);
        assertThat(page)
                .contains(
                        "img-src data: https://*.tiles.invalid:8443\"",
                        "https://{s}.tiles.invalid:8443/{z}/{x}/{y}.png")
                .doesNotContain("openstreetmap.org");
        assertThat(browser.texts("img")).isEmpty();
        browser.evaluate(
                "void (window.failed = new Promise(done => addEventListener('error', () => setTimeout(done), true)))");
        browser.click("#background input");
        assertThat(browser.texts(".background img")).isNotEmpty();
        assertThat(browser.texts(".leaflet-control-attribution").get(0)).contains("Background: <b>City");
        browser.evaluate("failed");
        assertThat(browser.texts("#background-trouble:not([hidden])"))
                .singleElement()
                .asString()
                .contains("could not be fetched from tiles.invalid.", "sends no Referer", "--tiles");
    }

    /** That server's refusal is itself a picture, so that no tile fails. */
    @Test
    void aFileThatAsksOpenStreetMapSaysWhyItMayBeRefused() throws Exception {
        open(VERIFY, 0);
        String picture = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E#";
        write(
                "report.html",
                Files.readString(folder.resolve("report.html")).replace("data:image/png,{z}", picture + "{z}"));
        browser.open(folder.resolve("report.html"));
        browser.click("#background input");
        browser.waitFor("document.querySelector('.background .leaflet-tile-loaded')");
        assertThat(browser.texts("#background-trouble:not([hidden])").get(0))
                .contains("may say \"Access blocked\"", "sends no Referer");
        browser.click("#background input");
        assertThat(isShown("#background-trouble")).isFalse();
    }

    @Test
    void theTileServerIsOpenStreetMapsOrNoneOrWellFormed() throws Exception {
        assertThat(open(VERIFY, 0))
                .contains("img-src data: https://tile.openstreetmap.org\"", "© OpenStreetMap contributors");
        assertThat(open(VERIFY + "--tiles none", 0)).contains("img-src data: \"");
        assertThat(browser.texts("#background:not([hidden])")).isEmpty();
        for (String address : List.of(
                "https://a.invalid/{z}/{x}.png",
                "https://a.invalid;b/{z}/{x}/{y}",
                "https://a.invalid/{z}/{x}/{y}?k={key}")) {
            cake(VERIFY + "--tiles " + address).isRefused("--tiles", "no address of tiles");
        }
        cake(VERIFY + "--tiles-credit City").isRefused("give their address with --tiles");
    }

    @Test
    void aSheetListsEveryRunAndMeetingPoint() throws Exception {
        open(VERIFY + "--balance shops", 0);
        assertThat(printedPages()).isEqualTo(3);
        browser.click("#shares [data-agent=\"0\"]");
        assertThat(printedPages()).isEqualTo(1);
        assertThat(printedRows(".runs tbody tr").stream().map(row -> row.replaceFirst("\\|[A-J][0-9]\\|", "|")))
                .containsExactly(
                        "1|1st Ave|Cedar St|Ash St|0.45|2",
                        "2|2nd Ave|Cedar St ◆3|Ash St|0.45|2",
                        "3|Ash St|1st Ave|3rd Ave ◆1|0.45|2",
                        "4|Birch St|1st Ave|2nd Ave ◆2|0.22|5",
                        "5|Cedar St|1st Ave|2nd Ave ◆3|0.22|1",
                        "In all|1.78|12");
        assertThat(browser.texts(".runs .tick")).hasSize(5);
        assertThat(printedRows(".meetings li"))
                .containsExactly(
                        "1|3rd Ave & Ash St|with Agent 2",
                        "2|2nd Ave & Birch St|with Agent 2",
                        "3|2nd Ave & Cedar St|with Agent 2");
        assertThat(browser.texts(".sheet .number")).containsExactly("1", "2", "3", "4", "5");
        assertThat(browser.texts(".sheet .meeting")).containsExactly("1", "2", "3");
    }

    @Test
    void aCutIsPlacedByItsDistanceFromACrossStreet() throws Exception {
        writeCutPlan("3/4");
        open("verify @town.geojson @plan.json --agents 2 --value shops --units mi", 0);
        assertThat(printedRows(".runs tbody tr"))
                .anyMatch(row -> row.matches(".\\|Birch St\\|1st Ave\\|183 ft from 3rd Ave ◆3\\|..\\|0.24\\|8.75"));
    }

    @Test
    void pointsAreDrawnAndCountedRunByRun() throws Exception {
        write("homes.csv", "lon,lat\n" + String.join("\n", position(0.1, 0.5), position(0.1, 1.5), position(1.9, 2.5)));
        open(VERIFY + "--points homes=" + folder.resolve("homes.csv") + " -o @map.svg", 0);
        assertThat(browser.texts("#shares button .figure")).containsExactly("1.78 km", "2", "2.01 km", "1");
        assertThat(printedRows(".runs tbody tr"))
                .filteredOn(row -> !row.endsWith("|0"))
                .extracting(row -> row.replaceFirst("^[0-9]\\|", "").replaceFirst("\\|.*\\|", " "))
                .containsExactly("Ash St 2", "In all 2", "Cedar St 1", "In all 1");
        String darkerBlue = "#113d72";
        assertThat(isPainted(darkerBlue)).isTrue();
        browser.click("#points input");
        assertThat(isPainted(darkerBlue)).isFalse();
        assertThat(Files.readString(folder.resolve("map.svg")).split("h\\.01", -1))
                .hasSize(4);
    }

    @Test
    void theMeetingPointsAreThoseExported() throws Exception {
        open("divide @town.geojson --agents 5 --meeting-points @valves.csv", 0);
        List<String> exported = Files.readAllLines(folder.resolve("valves.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[1].replace(" & ", ", "))
                .toList();
        browser.click("#meeting-points summary");
        browser.click("#meetings input");
        assertThat(browser.texts("#meeting-list .quiet")).hasSizeGreaterThan(4).isEqualTo(exported);
        assertThat(browser.texts("#map .meeting")).hasSameSizeAs(exported);
    }

    @Test
    void showsWhatMovesAndFromWhom() throws Exception {
        writePlan("old.json", "h00 h10 h20 v00 v10", "h01 v01 v11 h11 h21", "h02 h12 h22 v02 v12 v03 v13");
        cake("verify @town.geojson @old.json -o @old.geojson").exits(0);
        String old = Files.readString(folder.resolve("old.geojson"));
        write("old.geojson", old.replaceAll("(\"agent\": \"2\".*?\"colour\": \")#......", "$1#123456"));
        open(VERIFY + "--previous @old.geojson", 0);
        assertThat(browser.texts("#moved, #fairness-change"))
                .containsExactly(
                        "2.23 km changes hands, which is 58.8% of the whole.",
                        "The gap in length was 40%, and is now 12.5%. The number of agents was 3, and is now 2.");
        assertThat(printedRows(".sheet:nth-child(2) .list:not(.compared) tbody tr"))
                .hasSize(2)
                .last()
                .isEqualTo("Agent 2|Agent 1|669 m|2nd Ave (446\u00a0m), Ash St (223\u00a0m)");
        assertThat(printedRows(".runs tbody tr")).anyMatch(row -> row.contains("|Ash St partly from Agent 2|"));
        assertThat(isPainted("#123456")).as("the colour that agent 2 had").isTrue();
        String departed = browser.evaluate("graphcake.data.departed[0].colour").asText();
        assertThat(isPainted(departed)).isFalse();
        browser.click("#periods [value=before]");
        assertThat(isPainted(departed)).isTrue();
    }

    @Test
    void theReaderChoosesKilometresOrMiles() throws Exception {
        open(VERIFY, 0);
        String lengths = "#title p, #shares .figure:not(.quiet)";
        assertThat(browser.texts(lengths))
                .containsExactly("17 edges, length 3.79 km; 2 agents, whole edges", "1.78 km", "2.01 km");
        browser.click("#units [value=mi]");
        assertThat(browser.texts(lengths))
                .containsExactly("17 edges, length 2.36 mi; 2 agents, whole edges", "1.11 mi", "1.25 mi");
        assertThat(browser.texts("#verdict").get(0))
                .contains("the most, 1.25 mi")
                .doesNotContain("km");
    }

    @Test
    void theMatrixShowsEnvyThatRoundingWouldHide() throws Exception {
        write("star.csv", Run.STAR);
        writeShares(
                "plan.json",
                List.of(
                        "\"edges\":[\"1\"],\"segments\":[{\"edge\":\"2\",\"from\":0,\"to\":\"1e-25\"}]",
                        "\"edges\":[\"3\"]",
                        "\"segments\":[{\"edge\":\"2\",\"from\":\"1e-25\",\"to\":1}]"));
        open("verify @star.csv @plan.json", 0);
        browser.click("#envy summary");
        assertThat(browser.texts("#matrix td[title]")).hasSize(9).containsOnly("33.3");
        assertThat(browser.texts("#matrix tr:has(.envy) th")).containsExactly("2", "3");
        assertThat(browser.texts("#map .vertex text")).containsExactlyInAnyOrder("hub", "north", "east", "west");
        open("verify @star.csv @plan.json --chores", 0);
        browser.click("#envy summary");
        assertThat(browser.texts("#matrix tr:has(.envy) th")).containsExactly("1", "2");
    }

    @Test
    void anInvalidAllocationIsShownAsSuch() throws Exception {
        write("star.csv", Run.STAR);
        writePlan("plan.json", "1 2", "2");
        open("verify @star.csv @plan.json --agents 3", 1);
        assertThat(browser.texts("#verdict.bad h2")).containsExactly("This allocation is not valid");
        assertThat(browser.texts("#key span")).containsExactly("held by nobody", "held twice", "fault");
        assertThat(browser.texts("#map .fault")).hasSize(2);
        assertThat(browser.texts("#edit:disabled")).hasSize(1);
        assertThat(printedPages()).isEqualTo(5);
        assertThat(printedRows(".sheet:nth-child(2)"))
                .containsExactly(
                        "What no share covers|Nobody holds 1 edge (1)|Edge 3 (1)|Held twice: 1 edge (1)|Edge 2 (1)");
    }

    @Test
    void theBranchThatForcesAGapIsMarked() throws Exception {
        write("tree.csv", "from,to,length\na,b,1\nb,c,1\nc,a,1\nc,d,9\nd,e,4\nd,f,4\n");
        open("divide @tree.csv --agents 4 -o @map.svg", 0);
        assertThat(browser.texts("#verdict").get(0))
                .contains("no division can do better than this one.", "It is forced by");
        assertThat(browser.texts("#key span")).containsExactly("forces the gapShow");
        assertThat(isPainted("#ffe14d")).isTrue();
        assertThat(folder.resolve("map.svg")).content().contains("<title>Forces the gap</title>");
    }

    @Test
    void manyAgentsGetABarEachAndAPictureOfTheMatrix() throws Exception {
        write("line.csv", "from,to\na,b\n");
        open("divide @line.csv --agents 500", 0);
        assertThat(browser.texts("#shares .fill")).hasSize(500);
        browser.click("#envy summary");
        assertThat(browser.texts("#matrix canvas")).hasSize(1);
    }
}
