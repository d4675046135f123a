package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Edits a plan in the report with the mouse, as a planner would. */
class EditorTest extends PageFixture {
    private static final String FIGURES = "#shares button .figure";

    @Test
    void whatIsSavedVerifiesAndKeepsItsLocks() throws Exception {
        String options = TOWN + "--balance shops --tolerance 20% ";
        edit("verify " + options + "@plan.json");
        List<String> planned = browser.texts(FIGURES);
        assertThat(planned).containsExactly("1.78 km", "12", "2.01 km", "17");

        // Along Cedar St, past the corner of 3rd Ave, which stays.
        browser.drag(0, place(2, 1.3), place(1.99, 2), place(2, 2.7));
        List<String> dragged = browser.texts(FIGURES);
        assertThat(dragged).containsExactly("2.23 km", "14", "1.56 km", "15");
        assertThat(browser.texts("#edited h2")).containsExactly("Edited: not yet verified");
        assertThat(isShown("#verdict")).isFalse();
        browser.click("#undo");
        assertThat(browser.texts(FIGURES)).isEqualTo(planned);
        assertThat(isShown("#verdict")).isTrue();
        browser.press(Browser.CONTROL, "y");
        assertThat(browser.texts(FIGURES)).isEqualTo(dragged);

        browser.click("[data-tool=lock]");
        browser.clickAt(place(2, 2.5));
        browser.click("#shares [data-agent=\"1\"]");
        browser.click("[data-tool=hand]");
        browser.clickAt(place(2, 2.5));
        assertThat(browser.texts("#hint")).containsExactly("Locked streets stay where they are.");
        assertThat(browser.texts(FIGURES)).isEqualTo(dragged);

        double ratio = browser.evaluate("document.querySelector('[data-ratio]').dataset.ratio")
                .asDouble();
        assertThat(browser.texts("#edited").get(0)).contains("Gap in shops: 7.14%.", "outside the tolerance of 20%");
        assertThat(browser.download("#save", folder)).hasFileName("town-edited.geojson");
        JsonNode report = new ObjectMapper()
                .readTree(cake("verify " + options + "@town-edited.geojson --json")
                        .exits(0)
                        .out());
        assertThat(report.at("/rounded/ratio").asDouble())
                .isCloseTo(ratio, within(1e-9))
                .isGreaterThan(1.4);
        open("verify " + options + "@town-edited.geojson", 0);
        assertThat(browser.events("Page.javascriptDialogOpening"))
                .as("a warning, though all was saved")
                .isEmpty();
        assertThat(browser.texts(FIGURES)).isEqualTo(dragged);

        // Agent 1 must give a block back, and it cannot be the locked one.
        open("divide " + TOWN + "--tolerance 15% --previous @town-edited.geojson", 0);
        assertThat(browser.texts("#verdict.good")).hasSize(1);
        assertThat(browser.texts("#moved").get(0)).startsWith("223 m changes hands");
        browser.hover(place(2, 2.5));
        assertThat(browser.texts(".leaflet-tooltip").get(0)).startsWith("Cedar StAgent 1 (locked)");
    }

    @Test
    void aStrayPieceAndALostDepotShowAtOnce() throws Exception {
        edit("verify " + TOWN + "@plan.json --depot 2=" + position(0, 3));
        browser.clickAt(place(0.5, 3));
        assertThat(browser.texts("#edited li")).containsExactly("1 stray piece (223 m).");
        assertThat(browser.texts("#shares .remarks")).containsExactly("in 2 pieces", "");
        assertThat(isPainted("#ff9d94")).isTrue();
        browser.clickAt(place(0, 2.5));
        assertThat(browser.texts("#edited li")).containsExactly("Agent 2 does not reach her depot.");
        assertThat(isPainted("#ff9d94")).isFalse();
        assertThat(printedRows("section")).allMatch(sheet -> sheet.contains("not yet verified"));

        open("verify " + TOWN + "@plan.json", 0);
        assertThat(browser.events("Page.javascriptDialogOpening"))
                .singleElement()
                .satisfies(dialog -> assertThat(dialog.get("type").asText()).isEqualTo("beforeunload"));
    }

    @Test
    void takesARunOrALassoAndSparesALockedShare() throws Exception {
        edit("verify " + TOWN + "@plan.json --value shops");
        browser.drag(Browser.SHIFT, place(1, 1.5));
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactly("22", "7");
        browser.drag(Browser.ALT, place(0, 2.5));
        browser.click("#lasso");
        browser.drag(0, place(1.2, 0.7), place(1.2, 3.1), place(0.2, 3.1), place(0.2, 0.7));
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactly("11", "18");

        browser.click("#fix");
        browser.clickAt(place(0, 0.5));
        browser.click("#shares [data-agent=\"0\"]");
        browser.clickAt(place(1, 1.5));
        assertThat(browser.texts(FIGURES + ":not(.quiet)")).containsExactly("11", "18");
        browser.download("#save", folder);
        open("divide " + TOWN + "--value shops --previous @town-edited.geojson", 0);
        assertThat(browser.texts("#moved")).containsExactly("Nothing changes hands.");
        assertThat(browser.texts("#shares .remarks")).containsExactly("", "locked");
    }

    /** It has no coordinates, cuts, an awkward id, weights, chores and two valuations. */
    @Test
    void thePagesRatioIsTheVerifiersUnderEveryOption() throws Exception {
        write("pipes.csv", "id,from,to,length,age\nä 1+%,a,b,3,1\n2,b,c,1,4\n3,c,a,2.5,2\n4,c,d,2,7\n");
        String options = "@pipes.csv --agent x=length --agent y=age --agent z=age --weights 2,1,3 --chores ";
        edit("divide " + options);
        browser.click("#lasso");
        browser.drag(0, "({x: 770, y: 140})", "({x: 900, y: 140})", "({x: 900, y: 700})", "({x: 770, y: 700})");
        double ratio = browser.evaluate("document.querySelector('[data-ratio]').dataset.ratio")
                .asDouble();
        browser.download("#save", folder);
        JsonNode report = new ObjectMapper()
                .readTree(cake("verify " + options + "@pipes-edited.geojson --json")
                        .out());
        assertThat(report.at("/rounded/ratio").asDouble())
                .isCloseTo(ratio, within(1e-9))
                .isGreaterThan(1);
        assertThat(report.get("violations"))
                .allMatch(violation -> violation.get("message").asText().contains("pieces"));
    }
}
