package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One visit in the other browser engine: search, edit by mouse and keyboard, save and print. */
class FirefoxTest extends PageFixture {
    private static final String OPTIONS = TOWN + "--value shops ";
    private static final String SHOPS = "#shares button .figure:not(.quiet)";

    @Test
    void theReportAndItsEditorWork() throws Exception {
        open("verify " + OPTIONS + "@plan.json", 0);
        try (Firefox firefox = Firefox.start(folder)) {
            firefox.open(folder.resolve("report.html"));
            firefox.click("#edit");
            for (int round = 0; round < 3; round++) {
                firefox.click("#shares [data-agent=\"" + round % 2 + "\"]");
                firefox.drag(place(1, 1.3), place(1, 1.5), place(1, 2), place(1, 2.7));
                assertThat(firefox.texts(SHOPS)).isEqualTo(round % 2 == 0 ? List.of("22", "7") : List.of("12", "17"));
            }
            firefox.click("#undo");
            firefox.drag(place(1.5, 0.5));
            firefox.type(Firefox.RIGHT + Firefox.ENTER);
            assertThat(firefox.texts(SHOPS)).containsExactly("17", "12");
            firefox.click("#lasso");
            firefox.drag(place(1.8, 1.2), place(2.1, 1.2), place(2.1, 1.8), place(1.8, 1.8));
            assertThat(firefox.texts(SHOPS)).containsExactly("18", "11");

            firefox.click("#save");
            Path saved = folder.resolve("town-edited.geojson");
            while (!Files.exists(saved) || Files.size(saved) == 0) {
                Thread.sleep(20);
            }
            cake("verify " + OPTIONS + "@town-edited.geojson --require ratio<=18/11")
                    .exits(0);
            cake("verify " + OPTIONS + "@town-edited.geojson --require ratio<=1.6")
                    .exits(1);

            firefox.type(Firefox.ESCAPE);
            firefox.click("#search");
            firefox.type("cedar" + Firefox.ENTER);
            assertThat(firefox.texts("#matches [aria-pressed=true]")).containsExactly("Cedar StAgent 1446 m");
            firefox.evaluate(
                    "addEventListener('beforeprint', () => window.printed = document.querySelectorAll('.sheet').length)");
            assertThat(firefox.print()).startsWith("%PDF".getBytes(US_ASCII));
            assertThat(firefox.evaluate("printed").asInt())
                    .as("overview, changes and two shares")
                    .isEqualTo(4);
            assertThat(firefox.events("log.entryAdded")).isEmpty();
        }
    }
}
