package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the editor saves, and what the commands that it shows make of that. */
class EditorSaveTest extends PageFixture {
    private static final String FIGURES = "#shares button .figure";

    @Test
    void aCrewWhoHandsAwayEverythingStays() throws Exception {
        edit("verify @town.geojson @plan.json --whole-edges");
        browser.click("#lasso");
        browser.drag(0, place(-0.1, 0.8), place(2.1, 0.8), place(2.1, 3.1), place(-0.1, 3.1));
        assertThat(browser.texts("#edited li").get(0)).startsWith("Agent 2 holds nothing. She stays in the plan");
        List<String> commands = save();
        assertThat(browser.texts("#saved .warning")).singleElement().asString().startsWith("Agent 2 holds nothing.");
        open(commands.get(0), 1);
        assertThat(browser.texts("#shares .remarks")).containsExactly("", "holds nothing");
        open(commands.get(1), 0);
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactlyInAnyOrder("2.01 km", "1.78 km");
    }

    @Test
    void theCommandsShownRepeatThePlansOptions() throws Exception {
        write(
                "homes.csv",
                "lon,lat\n"
                        + String.join(
                                "\n", position(0.1, 0.5), position(0.9, 0.5), position(1.1, 1.5), position(1.9, 0.5)));
        edit("divide " + TOWN + "--points homes=" + folder.resolve("homes.csv")
                + " --value homes --seed 4 --effort 0.5");
        browser.click("#lasso");
        browser.drag(0, place(-0.1, -0.05), place(2.1, -0.05), place(2.1, 3.1), place(-0.1, 3.1));
        List<String> commands = save();
        open(commands.get(0), 1);
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactly("4", "0");
        open(commands.get(1), 0);
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactly("2", "2");
    }

    /** The options that locked it are given again, as the manual says. */
    @Test
    void aStreetThatIsUnlockedAndHandedOverVerifies() throws Exception {
        String options = TOWN + "--lock " + edgeId("h11") + "=2 ";
        edit("verify " + options + "@plan.json");
        browser.click("[data-tool=lock]");
        browser.clickAt(place(1, 1.5));
        browser.click("[data-tool=hand]");
        browser.clickAt(place(1, 1.5));
        List<String> commands = save();
        cake(commands.get(0)).exits(0);
        open("verify " + options + "@town-edited.geojson", 0);
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactly("2.01 km", "1.78 km");
    }

    @Test
    void aLockOnPartOfABlockHoldsAmongWholeEdges() throws Exception {
        writeCutPlan("1/4");
        edit("verify @town.geojson @plan.json --agents 2");
        browser.click("[data-tool=lock]");
        browser.clickAt(place(1, 1.15));
        save();
        Run replanned = cake("divide " + TOWN + "--previous @town-edited.geojson");
        assertThat(replanned.err()).contains("Birch St", "is locked whole to '1'");
        open("divide " + TOWN + "--previous @town-edited.geojson", 0);
        browser.hover(place(1, 1.8));
        assertThat(browser.texts(".leaflet-tooltip").get(0)).startsWith("Birch StAgent 1 (locked)");
    }

    @Test
    void theMeasureThatIsOutsideTheToleranceIsNamed() throws Exception {
        edit("verify " + TOWN + "@plan.json --balance shops --tolerance 50%");
        browser.drag(0, place(1, 1.3), place(1, 2), place(1, 2.7));
        assertThat(browser.texts("#edited").get(0)).contains("The gap in shops is outside the tolerance of 50%.");
        browser.click("#undo");
        browser.drag(0, place(2, 1.3), place(2, 2), place(2, 2.7));
        assertThat(browser.texts("#edited").get(0)).contains("Every gap is within the tolerance of 50%.");
        browser.clickAt(place(1.5, 2));
        assertThat(browser.texts("#edited").get(0)).contains("The gap in length is outside the tolerance of 50%.");
    }
}
