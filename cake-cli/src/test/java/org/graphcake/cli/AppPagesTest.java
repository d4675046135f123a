package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.graphcake.app.App;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.junit.jupiter.api.Test;

/** What the app's pages do beside the main job, which {@link ServeTest} follows. */
class AppPagesTest extends AppBrowserFixture {
    private static final String MARKUP = "<img src=x onerror=top.pwned=1>";

    private App app;

    private void start(Optional<URI> overpass) throws Exception {
        app = App.start(projects(), 0, Options.NONE.with(OutputOptions.TILES, "none"), overpass);
        page.openStart(app.address());
    }

    private void beginWith(Path streets) throws Exception {
        start(Optional.empty());
        page.leave(() -> page.drop("#from-file", streets));
    }

    @Override
    void stopServer() {
        if (app != null) {
            app.close();
        }
    }

    private JsonNode stored(String project) throws Exception {
        return json(projects().resolve(project).resolve("project.json"));
    }

    @Test
    void errorsStandBesideTheirFieldsAndNamesStayText() throws Exception {
        beginWith(Files.writeString(folder.resolve("bad.csv"), "from,to,length\na,b,1\nb,c," + MARKUP + "\n"));
        page.awaitText("#network-error", "bad.csv, line 3");
        String streets = "from,to,length,kind\na,b,1,@\nb,c,1,@\nc,d,1,side\n".replace("@", MARKUP);
        page.drop("#network", Files.writeString(folder.resolve("good.csv"), streets));
        page.await(AppPage.IS_PREVIEWED);
        assertThat(page.text("#network-error")).isEmpty();
        page.fill("#title", MARKUP);
        page.fill("#agents", "0");
        browser.click("#make");
        page.await("document.querySelector('#agents-error').textContent && document.activeElement.id === 'agents'");
        page.fill("#agents", MARKUP + ",B");
        page.choose("#filter", "By kind");
        page.awaitText("#filterValues", MARKUP);
        browser.click("#filterValues input");
        browser.click("#make");
        page.awaitPlan("Plan 1");
        assertThat(page.textInReport("h1")).isEqualTo(MARKUP);
        browser.click("#open-downloads");
        page.awaitText("#command", "--serve 'kind=" + MARKUP + "'");
        assertThat(browser.evaluate("'pwned' in window").asBoolean()).isFalse();
        page.openStart(app.address());
        page.awaitText("#projects", MARKUP);
    }

    @Test
    void aRunOutlivesAReloadAndCanBeCancelledOrStopped() throws Exception {
        beginWith(TOWN);
        page.await(AppPage.IS_PREVIEWED);
        browser.click("#more");
        page.fill("#effort", "1000");
        browser.click("#make");
        page.await("document.querySelector('#run').open");
        page.reload();
        page.await("document.querySelector('#run').open");
        browser.click("#cancel");
        page.await("!document.querySelector('#run').open");
        assertThat(stored("town").get("plans")).isEmpty();
        assertThat(page.value("#effort")).isEqualTo("1000");

        browser.click("#kind-territories");
        browser.click("#make");
        page.await("document.querySelector('#run').open");
        browser.click("#finish");
        page.awaitPlan("Plan 1");
        browser.click("#open-downloads");
        page.awaitText("#command-note", "You stopped this run early");
    }

    @Test
    void theExampleTownIsAuditedAndReplannedAndASecondTabSeesIt() throws Exception {
        start(Optional.empty());
        page.follow("#from-example");
        page.await(AppPage.IS_PREVIEWED);
        browser.click("#kind-territories");
        browser.click("#zones");
        browser.click("#audit");
        page.awaitPlan("Plan 1: zones audited");
        String audited = page.text("#verdict");
        browser.click("#to-setup");
        browser.click("#fromZones");
        page.fill("#addAgent", "Extra");
        browser.click("#make");
        page.awaitPlan("Plan 2");
        assertThat(page.textInReport("#shares")).contains("Extra");
        assertThat(page.textInReport("#moved")).contains("changes hands");

        browser.call(
                "Runtime.evaluate", Map.of("expression", "void (window.tab = open(location))", "userGesture", true));
        page.await("tab.document.querySelector('#open-history')?.textContent.startsWith('Plan 2')");
        browser.evaluate("(title => { title.value = 'Renamed'; title.dispatchEvent(new tab.Event('change')); })"
                + "(tab.document.querySelector('#title'))");
        page.await("document.querySelector('#title').value === 'Renamed'");
        browser.evaluate("tab.close()");
        browser.call("Page.bringToFront", Map.of());

        browser.click("#open-history");
        browser.click("#plans li:last-child a");
        page.awaitPlan("Plan 1");
        assertThat(page.text("#verdict")).isEqualTo(audited);
    }

    @Test
    void anEditIsKeptThoughAnotherTabHasReplacedThePlanThatItWasMadeOn() throws Exception {
        beginWith(TOWN);
        page.await(AppPage.IS_PREVIEWED);
        browser.click("#kind-territories");
        browser.click("#make");
        page.awaitPlan("Plan 1");
        page.clickInReport("#edit");
        page.clickInReport("#fix");
        page.awaitPlan("Plan 2: edited");
        page.reload();
        page.awaitPlan("Plan 2: edited");
        page.clickInReport("#edit");
        // The other tab's next edit arrives just before this tab's.
        browser.evaluate("(send => window.fetch = async (address, request) => {"
                + " if (address.includes('/2/edits')) await send(address.replace(/2.edits.*/, '1/edits?replaces=2'), request);"
                + " return send(address, request); })(fetch.bind(window))");
        page.clickInReport("#fix");
        page.awaitPlan("Plan 3: edited");
        assertThat(stored("town").get("plans").findValuesAsText("id")).containsExactly("1", "3", "4");
    }

    @Test
    void theKeyboardAloneGoesFromTheStartToADownload() throws Exception {
        start(Optional.empty());
        page.tabTo("from-example");
        page.follow("#from-example");
        page.await(AppPage.IS_PREVIEWED);
        page.pressOn("yard");
        browser.press(0, "Enter");
        page.await("!document.querySelector('#yard-remove').hidden && document.activeElement.id === 'yard'");
        page.tabTo("filter");
        browser.type("By class");
        browser.press(0, "Tab");
        browser.press(0, " ");
        page.pressOn("more");
        page.tabTo("effort");
        browser.type("0.01");
        page.pressOn("make");
        page.awaitPlan("Plan 1");
        page.pressOn("open-downloads");
        page.awaitText("#command", "--serve class=main");
        page.tabTo("download-PLAN");
        assertThat(stored("example-town").at("/plans/0/job/options/yard")).hasSize(1);
    }

    @Test
    void aRingedAreaIsFetchedOnlyOnHerClick() throws Exception {
        List<String> answers = List.of("""
                {"type": "node", "id": 1, "lon": 9.51, "lat": 47.1}, {"type": "node", "id": 2, "lon": 9.51, "lat": 47.101},
                {"type": "way", "id": 3, "nodes": [1, 2], "tags": {"highway": "residential"}}""", """
                {"type": "node", "id": 4, "lon": 9.5101, "lat": 47.1005, "tags": {"addr:housenumber": "7"}}""");
        AtomicInteger asked = new AtomicInteger();
        HttpServer service = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        service.createContext("/", exchange -> {
            int turn = asked.getAndIncrement();
            String elements = turn == 0 ? "" : answers.get(turn - 1);
            byte[] body = ("{\"version\": 0.6, \"osm3s\": {}, \"elements\": [" + elements + "]}").getBytes(UTF_8);
            exchange.sendResponseHeaders(turn == 0 ? 504 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        service.start();
        try {
            start(Optional.of(
                    URI.create("http://127.0.0.1:" + service.getAddress().getPort())));
            page.follow("#from-map");
            page.await(
                    "document.querySelector('#network-map').contentWindow?.graphcake && !document.querySelector('#no-map').textContent");
            page.fill("#go-to", "47.1, 9.51");
            browser.press(0, "Enter");
            browser.click("#with-addresses");
            browser.click("#ring");
            browser.drag(
                    0,
                    AppPage.onMap("#network-map", 0.45, 0.4),
                    AppPage.onMap("#network-map", 0.6, 0.4),
                    AppPage.onMap("#network-map", 0.5, 0.6));
            page.await("!document.querySelector('#fetch-now').disabled");
            assertThat(asked).hasValue(0);
            browser.click("#fetch-now");
            page.awaitText("#fetch-error", "too busy");
            browser.click("#fetch-now");
            page.awaitText("#network-notes", "attached 1 of 1");
            assertThat(asked).hasValue(3);
        } finally {
            service.stop(0);
        }
    }
}
