package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Uses the west crew's page on a phone. Her doors are 1 and 2 on Ash St, and 3 on Cedar St; door 4 is in the east. */
class CrewPageTest extends PageFixture {
    private Path page;

    @BeforeEach
    void openThePage() throws Exception {
        write(
                "doors.csv",
                "number,street,lon,lat\n1,Ash St,%s\n<img src=x onerror=pwned=1>2,Ash St,%s\n3,Cedar St,%s\n4,Cedar St,%s\n"
                        .formatted(
                                position(-0.05, 0.5), position(0.05, 1.5), position(2.05, 0.5), position(2.05, 2.5)));
        // The title keeps one test's ticks from the next.
        cake("verify @town.geojson @plan.json --per-agent @crews --title " + folder.getFileName() + " --points doors="
                        + folder.resolve("doors.csv"))
                .exits(0);
        page = folder.resolve("crews/1.html");
        browser.resize(390, 740, true);
        browser.open(page);
    }

    @Test
    void ticksOutliveAReloadUntilTheyAreCleared() throws Exception {
        assertThat(browser.texts("#progress")).containsExactly("0 of 3 done");
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isEqualTo(390);
        browser.tap(".item input");
        browser.waitFor("document.querySelector('.done')");
        List<String> done = browser.texts(".item .done b");
        browser.open(page);
        assertThat(browser.texts(".item .done b")).hasSize(1).isEqualTo(done);
        assertThat(browser.texts("#progress")).containsExactly("1 of 3 done");
        browser.open(folder.resolve("crews/2.html"));
        assertThat(browser.texts("#progress")).containsExactly("0 of 1 done");
        browser.open(page);
        browser.click("#clear");
        browser.open(page);
        assertThat(browser.texts(".done")).isEmpty();
    }

    @Test
    void aTapOnARowShowsItOnTheMapWhichStaysInView() throws Exception {
        assertThat(browser.texts(".task > .row b"))
                .containsExactlyInAnyOrder("Ash St", "Birch St", "Cedar St", "1st Ave", "2nd Ave");
        browser.tap(".task:last-child button");
        browser.waitFor("document.querySelector('.task:last-child .chosen') && document.querySelector('.arrow')");
        assertThat(browser.evaluate("document.getElementById('map').getBoundingClientRect().top")
                        .asInt())
                .isBetween(0, 100);
    }

    @Test
    void herPositionShowsWhereTheBrowserAllowsIt() throws Exception {
        browser.call("Browser.setPermission", Map.of("permission", Map.of("name", "geolocation"), "setting", "denied"));
        browser.tap("#locate");
        browser.waitFor("document.getElementById('position-trouble').textContent.includes('GPX')");
        browser.call(
                "Browser.setPermission", Map.of("permission", Map.of("name", "geolocation"), "setting", "granted"));
        browser.call(
                "Emulation.setGeolocationOverride", Map.of("longitude", 10.002, "latitude", 60.002, "accuracy", 10));
        browser.open(page);
        browser.tap("#locate");
        browser.waitFor("document.querySelector('.here')");
        assertThat(browser.texts("#position-trouble")).containsExactly("");
    }
}
