package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Finding things in the report: on the map, in its lists and on its sheets. */
class ReportPanelTest extends PageFixture {
    private static final String VERIFY = "verify " + TOWN + "@plan.json ";
    private static final String CASING = "#111418";
    private static final String WARNING = "#d3180c";

    @Test
    void aStreetIsFoundByNameWithItsCrews() throws Exception {
        writeTown("Rue de l'Église");
        open(VERIFY, 0);
        browser.click("#search");
        browser.type("eglise rue");
        assertThat(rows("#matches button"))
                .containsExactly("Rue de l'Église|Agent 2|446 m", "Rue de l'Église|Agent 1|223 m");
        assertThat(isPainted(CASING)).isFalse();
        browser.press(0, "Enter");
        assertThat(isPainted(CASING)).isTrue();
        assertThat(browser.texts("#map .street")).contains("Rue de l'Église");
        browser.type("x");
        assertThat(browser.texts("#matches")).containsExactly("Nothing has that name.");

        browser.click("#shares [data-agent=\"0\"]");
        assertThat(rows("#crew button")).hasSize(5).contains("3|Ash St1st Ave to 3rd Ave|446 m");
        assertThat(isInView("#crew li")).isTrue();
    }

    @Test
    void anAuditTotalsAndNamesWhatNobodyHoldsAlsoWhileEditing() throws Exception {
        writePlan("plan.json", "h00 h10 h20 v00 v10 v01 v11 v13", "h01 h02 h12 h22 v02 v12 v03");
        open(VERIFY, 1);
        assertThat(browser.texts("#problems .fault summary"))
                .containsExactly("Nobody holds 2 edges (446 m)", "1 stray piece (223 m)");
        for (String kind : List.of("#unowned", "#strays")) {
            browser.click(kind + " summary");
        }
        assertThat(rows("#problems button"))
                .containsExactly("Birch St|223 m", "Cedar St|223 m", "4th Ave|Agent 1|223 m");
        assertThat(isPainted(WARNING)).isFalse();
        browser.click("#unowned li:last-child button");
        assertThat(isPainted(WARNING)).isTrue();
        assertThat(browser.evaluate("graphcake.map.getCenter().lat").asDouble()).isCloseTo(60.004, within(0.0005));

        browser.click("#edit");
        browser.clickAt(place(2, 1.5));
        browser.waitFor("document.querySelectorAll('#unowned li').length === 1");
        assertThat(browser.texts("#edited li"))
                .containsExactly("Nobody holds 1 edge (223 m).", "1 stray piece (223 m).");
        assertThat(rows("#unowned button")).containsExactly("Birch St|223 m");
    }

    @Test
    void oneTransferStandsOutInBothCrewsColours() throws Exception {
        writePlan("old.json", "h00 h10 h20 v00 v10", "h01 v01 v11 h11 h21", "h02 h12 h22 v02 v12 v03 v13");
        open(VERIFY + "--previous @old.json", 0);
        String departed = browser.evaluate("graphcake.data.departed[0].colour").asText();
        browser.click(".transfers li:first-child button");
        assertThat(rows(".transfers [aria-pressed=true]").get(0)).startsWith("Agent 3|→|Agent 2|1.56 km");
        assertThat(paintedAgents()).isEqualTo("[1]");
        assertThat(isPainted(departed)).isTrue();
        browser.click(".transfers li:last-child button");
        assertThat(paintedAgents()).isEqualTo("[0,1]");
        assertThat(isPainted(departed)).isFalse();
    }

    @Test
    void onAPhoneTheMapStaysInView() throws Exception {
        browser.resize(390, 700, true);
        open("divide @town.geojson --agents 12", 0);
        browser.tap("#shares [data-agent=\"11\"]");
        browser.waitFor("document.body.matches('.isolating')");
        assertThat(paintedAgents()).isEqualTo("[11]");
        assertThat(isInView("#map")).isTrue();
        assertThat(isInView("#everyone")).isTrue();
        assertThat(isInView("#crew li")).isTrue();
        browser.tap("#crew li:last-child button");
        assertThat(isInView("#map")).isTrue();
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isEqualTo(390);
    }

    @Test
    void aDoubleClickZoomsWhereItIs() throws Exception {
        open(VERIFY, 0);
        double before = zoom();
        JsonNode was = browser.evaluate(place(2, 2.5));
        browser.doubleClickAt(place(2, 2.5));
        browser.waitFor("graphcake.map.getZoom() > " + before + " && !graphcake.map._animatingZoom");
        assertThat(zoom()).isCloseTo(before + 1, within(1e-9));
        for (String axis : List.of("x", "y")) {
            assertThat(browser.evaluate(place(2, 2.5)).get(axis).asDouble())
                    .isCloseTo(was.get(axis).asDouble(), within(3.0));
        }
        assertThat(browser.texts("#shares [aria-pressed=true]")).isEmpty();
    }

    @Test
    void crewsWhoTieForLargestAreBothNamed() throws Exception {
        writePlan("plan.json", "h00 h10 h20 v00 v10 v01 v11", "h01 h11 h21 v02 v12 h02 h22", "h12 v03 v13");
        open("verify @town.geojson @plan.json --value shops", 0);
        assertThat(browser.texts("#verdict").get(0)).contains("Agent 1 and Agent 2 have the most, 11");
        for (int agent = 0; agent < 2; agent++) {
            browser.click("#shares [data-agent=\"" + agent + "\"]");
            assertThat(browser.texts("#shares [aria-pressed=true] .figure")).startsWith("11");
        }
    }

    @Test
    void longNamesThatStartAlikeCanBeTold() throws Exception {
        String start = "Northern_Winter_Maintenance_Depot_";
        open("divide @town.geojson --agent " + start + "East=length --agent " + start + "West=shops", 0);
        assertThat(browser.texts("#map .tag")).containsExactly("Northe…Depot_East", "Northe…Depot_West");
        browser.waitFor("document.querySelector('#matrix th')");
        assertThat(browser.texts("#matrix [scope=col]")).containsExactly("Nort…pot_East", "Nort…pot_West");
        assertThat(browser.evaluate("[...document.querySelectorAll('#shares .name')]"
                                + ".every(name => name.scrollWidth <= name.clientWidth)")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void whatIsNotDividedAndEveryPointLeftOutIsDrawn() throws Exception {
        open(VERIFY, 0);
        assertThat(isPainted("#dfe2e5")).isFalse();
        assertThat(browser.texts("#islands summary")).containsExactly("Not connected to the rest: 1 edge (223 m)");
        write(
                "homes.csv",
                "name,lon,lat\nInn," + position(0.1, 0.5) + "\nHut," + position(-0.45, 1.5) + "\nFarm,"
                        + position(9, 1));
        open("divide @town.geojson --agents 2 --where shops=1 --points homes=" + folder.resolve("homes.csv"), 0);
        assertThat(isPainted("#dfe2e5")).as("Birch St").isTrue();
        assertThat(browser.texts("#problems p")).containsExactly("Left out of homes: 2 of 3 pointsShow");
        browser.click("#problems .show");
        assertThat(isPainted(WARNING)).isTrue();
        browser.hover(place(9, 1));
        assertThat(browser.texts(".leaflet-tooltip")).containsExactly("FarmLeft out of homes");

        open(
                "divide @town.geojson --agents 2 --within=" + position(-0.2, -1) + "," + position(3, 1.2)
                        + " --points homes=" + folder.resolve("homes.csv"),
                0);
        browser.click("#problems .show");
        assertThat(browser.texts("#problems p")).containsExactly("Left out of homes: 2 of 3 pointsShow");
        assertThat(isPainted(WARNING))
                .as("an alarm at what lies outside the chosen area")
                .isFalse();
    }

    @Test
    void everyRunOfALargeShareIsNumberedOnTheDetailMapThatItsRowNames() throws Exception {
        open("divide " + writeGrid() + " --agents 1", 0);
        List<String> runs = printedRows(".runs tbody:not(.total) tr");
        assertThat(runs).hasSize(277);
        assertThat(browser.texts(".sheet:first-child .street")).contains("High St");
        assertThat(browser.texts(".sheet .frame")).containsExactly("1", "2", "3", "4");
        for (int map = 1; map <= 4; map++) {
            String prefix = map + " ";
            assertThat(browser.texts(".sheet:nth-child(" + (map + 2) + ") .number"))
                    .containsExactlyInAnyOrderElementsOf(runs.stream()
                            .map(row -> row.split("\\|"))
                            .filter(cells -> cells[4].startsWith(prefix))
                            .map(cells -> cells[0])
                            .toList())
                    .isNotEmpty();
        }
    }
}
