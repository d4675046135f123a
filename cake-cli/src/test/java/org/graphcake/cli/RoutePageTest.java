package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Routes in the report and on paper. The west drives 1st Ave north and back, and so passes it twice. */
class RoutePageTest extends PageFixture {
    private static final String OPTIONS = "@town.geojson --agents 2 --routes --u-turns free ";
    private static final String VERIFY = "verify " + OPTIONS + "@plan.json ";

    @BeforeEach
    void writeRoutes() throws Exception {
        writeShares(
                "plan.json",
                List.of(
                        edges(WEST) + route("v00> v10> h20> v11< h10< ~v00< h00> h01> ~h01< v01> ~h10< ~v00<"),
                        edges(EAST) + route("h02> v03> v13> h22< h21< ~v11< h11> v12> ~v12< h12> ~h12< v02<")));
    }

    /** Each step is a block and its direction; one that only travels starts with a tilde. */
    private String route(String steps) {
        return Stream.of(steps.split(" "))
                .map(step -> "{\"edge\":\"%s\",\"forward\":%s,\"serves\":%s}"
                        .formatted(edgeId(step.replaceAll("[~<>]", "")), step.endsWith(">"), !step.startsWith("~")))
                .collect(Collectors.joining(",", ",\"route\":[", "]"));
    }

    @Test
    void aRouteIsSteppedThroughByButtonKeyAndMap() throws Exception {
        open(VERIFY, 0);
        assertThat(isShown("#stepper")).isFalse();
        browser.click("#shares [data-agent=\"0\"]");
        assertThat(browser.texts("#map .number")).hasSize(10);
        assertThat(browser.texts("#map .number.travel")).containsExactlyInAnyOrder("5", "7", "9", "10");
        browser.click("#next");
        browser.press(0, "ArrowRight");
        assertThat(rows("#stepper p")).containsExactly("2. Right into Cedar St, serve 223 m|669 m of 2.68 km");
        assertThat(browser.texts("#map .number.current, #crew [aria-pressed=true] b"))
                .containsExactly("2", "2");

        // 1st Ave between Ash St and Birch St is driven in three legs, and each click goes to the next of them.
        browser.press(0, "Escape");
        browser.click("#everyone");
        browser.click("#shares [data-agent=\"0\"]");
        for (String leg : List.of("1", "5", "10")) {
            browser.clickAt(place(0.5, 0));
            assertThat(browser.texts("#map .number.current")).containsExactly(leg);
        }
    }

    @Test
    void eachPassAlongAStreetHasALaneOfItsOwn() throws Exception {
        open(VERIFY, 0);
        browser.click("#shares [data-agent=\"0\"]");
        String lanes = """
                (([x, y]) => Array.from({length: 41}, (_, at) => [...document.querySelectorAll('#map .ahead :is(.served, .travelled)')]
                  .map(path => (path.style.strokeDasharray = 'none', path.isPointInStroke(new DOMPoint(x + at - 20, y)) ? path.classList[0][0] : '')).join('') || ' ')
                  .join('').replace(/(.)\\1+/g, '$1').trim())(Object.values(graphcake.map.latLngToContainerPoint([%s].reverse())))""";
        assertThat(browser.evaluate(lanes.formatted(position(0.5, 0))).asText())
                .as("from west to east")
                .isEqualTo("t t s");
    }

    @Test
    void theSheetHasTheLegsInOrderAndTheItemsByLeg() throws Exception {
        write(
                "homes.csv",
                "name,lon,lat\nInn," + position(0.1, 0.5) + "\nMill," + position(1.5, -0.1) + "\nForge,"
                        + position(0.5, 0.1));
        open(
                VERIFY + "--points homes=" + folder.resolve("homes.csv") + " --items homes="
                        + folder.resolve("list.csv"),
                0);
        browser.click("#shares [data-agent=\"0\"]");
        assertThat(printedPages()).isEqualTo(2);
        assertThat(printedRows(".legs tbody tr"))
                .startsWith("1|Start on 1st Ave at Ash St, heading north|Cedar St|serve 446 m|2|446 m")
                .endsWith("10|Left into 1st Ave|Ash St|travel 223 m|2.68 km", "Back at the start");
        assertThat(browser.texts(".items h3, .items p"))
                .containsExactly("Leg 1: 1st Ave", "1.Forgeright", "2.Millleft", "Leg 6: Ash St", "3.Innleft");
    }

    @Test
    void aLongRouteHasAMapOnEveryPageWithJustItsLegs() throws Exception {
        open("divide " + writeGrid() + " --agents 1 --routes --effort 0.01", 0);
        List<String> legs = printedRows(".legs tbody:not(.total) tr").stream()
                .map(row -> row.split("\\|")[0])
                .toList();
        assertThat(legs)
                .hasSizeGreaterThan(200)
                .isEqualTo(IntStream.rangeClosed(1, legs.size())
                        .mapToObj(Integer::toString)
                        .toList());
        assertThat(browser.evaluate("""
                [...document.querySelectorAll('.sheet:has(.legs)')].filter(sheet => new Set(['.number', '.legs td.figure:nth-child(2)']
                  .map(kind => [...sheet.querySelectorAll(kind)].map(({textContent}) => textContent).join())).size > 1).length""").asInt())
                .as("pages whose map and table differ")
                .isZero();
        int sheets = browser.texts(".sheet").size();
        assertThat(printedPages()).isEqualTo(sheets);
    }

    @Test
    void aStreetThatCannotBeServedIsDrawnAndListed() throws Exception {
        // Both streets at the north-east corner lead only into it.
        String town = Files.readString(folder.resolve("town.geojson"));
        write(
                "town.geojson",
                town.replaceAll(
                        "\\},(\\s+\"geometry\"[^}]*," + Pattern.quote("[" + position(2, 3) + "]]") + ")",
                        ",\"oneway\":\"yes\"},$1"));
        open("divide " + OPTIONS + "--effort 0.01", 0);
        assertThat(browser.texts("#key span")).contains("cannot be served");
        browser.click("#unservable summary");
        assertThat(rows("#unservable button")).containsExactlyInAnyOrder("Cedar St|223 m", "4th Ave|223 m");
        browser.hover(place(2, 2.5));
        assertThat(browser.texts(".leaflet-tooltip")).containsExactly("Cedar StCannot be served legally");
        browser.click("#unservable li button");
        assertThat(isPainted("#d3180c")).isTrue();
    }

    @Test
    void anEditOutdatesOnlyTheRoutesThatItTouches() throws Exception {
        writeShares(
                "plan.json",
                List.of(
                        edges(WEST) + route("v00> v10> h20> v11< h10< ~v00< h00> h01> ~h01< v01> ~h10< ~v00<"),
                        edges("h11 h21 v12 v02") + route("v02> v12> h21< ~v11< h11> ~v02<"),
                        edges("h02 h12 h22 v03 v13") + route("h02> v03> v13> h22< ~v12< h12> ~h12< ~v02<")));
        edit(VERIFY.replace("--agents 2", "--agents 3"));
        browser.click("#shares [data-agent=\"1\"]");
        browser.clickAt(place(2, 2.5));
        assertThat(browser.texts("#shares .remarks")).containsExactly("", "not yet routed", "not yet routed");
        open(save().get(0), 0);
        assertThat(browser.texts("#shares button .figure:nth-child(3)").get(0))
                .as("a route that is not the shortest")
                .isEqualTo("2.68 km");
    }
}
