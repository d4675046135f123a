package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The editor's gestures, by mouse, touch and keyboard. Each block of the town has one shop, and those of Birch St five. */
class EditorInputTest extends PageFixture {
    private static final String BY_SHOPS = "verify " + TOWN + "@plan.json --value shops";
    private static final List<String> PLANNED = List.of("12", "17");

    @Test
    void everyDragWorksWhateverIsSelected() throws Exception {
        edit(BY_SHOPS);
        browser.evaluate("getSelection().selectAllChildren(document.body)");
        for (int round = 0; round < 4; round++) {
            browser.click("#shares [data-agent=\"" + round % 2 + "\"]");
            browser.drag(0, place(1, 1.3), place(1, 1.5), place(1, 2), place(1, 2.7));
            assertThat(shops()).isEqualTo(round % 2 == 0 ? List.of("22", "7") : PLANNED);
        }
        browser.evaluate("getSelection().empty()");
        browser.drag(0, place(2.2, -0.1), place(1, 1), place(-0.2, 3.1));
        assertThat(browser.evaluate("getSelection().type").asText()).isNotEqualTo("Range");
    }

    @Test
    void aPinchOnlyZoomsAndOneFingerHandsOver() throws Exception {
        browser.resize(390, 780, true);
        open(BY_SHOPS, 0);
        browser.tap("#edit");
        double before = zoom();
        // The first finger has run along a street by the time the second one lands.
        browser.touch(List.of(
                List.of(place(1, 1.3)),
                List.of(place(1, 1.6)),
                List.of(place(1, 1.6), place(1, 2.1)),
                List.of(place(1, 1.5), place(1, 2.3)),
                List.of(place(1, 1.4), place(1, 2.4))));
        browser.waitFor("!graphcake.map._animatingZoom");
        assertThat(zoom()).isGreaterThan(before + 0.5);
        assertThat(shops()).isEqualTo(PLANNED);
        assertThat(browser.texts("#undo:disabled")).hasSize(1);
        browser.touch(List.of(List.of(place(1, 1.4)), List.of(place(1, 1.5)), List.of(place(1, 1.7))));
        assertThat(shops()).containsExactly("17", "12");
    }

    @Test
    void theKeyboardAloneHandsOverAndLocks() throws Exception {
        open(BY_SHOPS, 0);
        tabTo("#edit");
        browser.press(0, "Enter");
        tabTo("#map");
        browser.press(0, "ArrowRight");
        assertThat(browser.texts("#announcer")).containsExactly("Birch St, Agent 2, shops: 5");
        browser.press(0, "Enter");
        assertThat(shops()).containsExactly("17", "12");
        assertThat(browser.texts("#announcer")).containsExactly("Birch St, Agent 1, before: Agent 2, shops: 5");
        browser.press(0, "ArrowUp");
        browser.press(Browser.SHIFT, "Enter");
        assertThat(shops()).as("both blocks of Cedar St").containsExactly("19", "10");
        browser.press(Browser.CONTROL, "z");
        assertThat(shops()).containsExactly("17", "12");

        tabTo("[data-tool=lock]");
        browser.press(0, "Enter");
        tabTo("#map");
        browser.press(0, "Enter");
        assertThat(browser.texts("#announcer").get(0)).startsWith("Cedar St, Agent 2 (locked)");
    }

    @Test
    void theKeyboardDrawsALassoCornerByCorner() throws Exception {
        edit(BY_SHOPS);
        browser.click("#lasso");
        browser.evaluate("void graphcake.map.setView([" + position(1, 1.5) + "].reverse(), 16, {animate: false})");
        tabTo("#map");
        for (String key : "Up Up Left Enter Right Right Enter Down Down Left Enter".split(" ")) {
            browser.press(0, key.equals("Enter") ? key : "Arrow" + key);
        }
        assertThat(shops()).isEqualTo(PLANNED);
        browser.press(0, "Enter");
        assertThat(shops()).containsExactly("17", "12");
    }

    @Test
    void escapeCancelsALassoAndTakesADragBack() throws Exception {
        edit(BY_SHOPS);
        browser.hold(0, place(1, 1.3), place(1, 1.7));
        browser.press(0, "Escape");
        browser.release(0, place(1, 2.5));
        assertThat(shops()).isEqualTo(PLANNED);

        browser.click("#lasso");
        String[] ring = {place(1.2, 0.7), place(1.2, 3.1), place(0.8, 3.1), place(0.8, 0.7)};
        browser.hold(0, ring);
        browser.press(0, "Escape");
        browser.release(0, ring[3]);
        assertThat(shops()).isEqualTo(PLANNED);
        assertThat(browser.texts("#undo:disabled")).hasSize(1);
        browser.drag(0, ring);
        assertThat(shops()).containsExactly("22", "7");
    }

    @Test
    void pickingACrewLeavesTheLockToolOn() throws Exception {
        edit(BY_SHOPS);
        browser.click("[data-tool=lock]");
        browser.click("#shares [data-agent=\"1\"]");
        assertThat(browser.texts("[data-tool][aria-pressed=true]")).containsExactly("Lock streets");
        browser.clickAt(place(1, 0.5));
        assertThat(shops()).isEqualTo(PLANNED);
        browser.hover(place(1, 0.6));
        assertThat(browser.texts(".leaflet-tooltip").get(0)).startsWith("Birch StAgent 1 (locked)");
    }

    private static List<String> shops() throws Exception {
        return browser.texts("#shares button .figure:not(.quiet)");
    }

    private static void tabTo(String selector) throws Exception {
        String node = "document.querySelector('" + selector + "')";
        for (int presses = 0;
                !browser.evaluate("document.activeElement === " + node).asBoolean();
                presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(30);
            boolean isBehind = browser.evaluate("document.activeElement.compareDocumentPosition(" + node
                            + ") === Node.DOCUMENT_POSITION_PRECEDING")
                    .asBoolean();
            browser.press(isBehind ? Browser.SHIFT : 0, "Tab");
        }
    }
}
