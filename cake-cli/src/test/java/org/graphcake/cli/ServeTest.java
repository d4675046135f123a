package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A planner's whole job, against {@code cake serve} in its own process. With CAKE_DATA the town is Cambridge. */
class ServeTest extends AppBrowserFixture {
    private static final int CREWS = 12;

    private Process server;

    private URI serve() throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("serve", projects().toString(), "--no-open", "--tiles", "none", "--overpass", "none"));
        server = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String address = server.inputReader().readLine();
        assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w+");
        return URI.create(address);
    }

    @Override
    void stopServer() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void streetsAndPointsBecomeRoutedCrewsThatAreEditedEvenedOutAndDownloaded() throws Exception {
        String data = System.getenv("CAKE_DATA");
        boolean isCambridge = data != null && !data.isEmpty();
        page.openStart(serve());
        makePlan(
                isCambridge ? Path.of(data, "geojson/cambridge-streets.geojson") : TOWN,
                isCambridge ? Path.of(data, "csv/cambridge-hydrants.csv") : TOWN.resolveSibling("addresses.csv"));
        Path project = projects().resolve(isCambridge ? "cambridge-streets" : "town");
        JsonNode planned = latestShares(project);

        page.clickInReport("#edit");
        browser.drag(0, AppPage.onMap("#report", 0.42, 0.6), AppPage.onMap("#report", 0.55, 0.62));
        page.awaitPlan("Plan 2: edited");
        JsonNode edited = latestShares(project);
        assertThat(edited.at("/0/edges").size())
                .isGreaterThan(planned.at("/0/edges").size());
        assertThat(edited.at("/0/route")).isNotEmpty().isNotEqualTo(planned.at("/0/route"));
        int locked = IntStream.range(0, CREWS)
                .filter(crew ->
                        edited.get(crew).get("edges").equals(planned.get(crew).get("edges")))
                .findFirst()
                .orElseThrow();
        page.clickInReport("#shares [data-agent=\"" + locked + "\"]");
        page.clickInReport("#fix");
        page.awaitPlan("Plan 2: edited");
        assertThat(latestShares(project).get(locked).path("locked").asText()).isEqualTo("share");

        stopServer();
        page.awaitText("#trouble", "GraphCake has stopped");
        page.openStart(serve());
        page.follow("#projects a");
        page.awaitPlan("Plan 2: edited");

        browser.click("#even-out");
        page.awaitPlan("Plan 3: evened out");
        assertThat(page.textInReport("#moved")).contains("changes hands");
        browser.click("#open-downloads");
        Path plan = page.download("PLAN", folder);
        JsonNode evened = json(plan).get("shares");
        assertThat(evened)
                .hasSize(CREWS)
                .allSatisfy(share -> assertThat(share.get("route")).isNotEmpty());
        assertThat(evened.get(locked).get("edges"))
                .isEqualTo(planned.get(locked).get("edges"));
        assertThat(evened.at("/0/edges")).isNotEqualTo(edited.at("/0/edges"));

        checkTheOtherDownloads();
        checkByCommand(project, plan);
    }

    private void makePlan(Path streets, Path points) throws Exception {
        page.leave(() -> page.drop("#from-file", streets));
        page.await(AppPage.IS_PREVIEWED);
        page.drop("#points", points);
        page.awaitText("#network-notes", "attached");
        page.await(AppPage.IS_PREVIEWED);
        page.fill("#agents", String.valueOf(CREWS));
        browser.click("#yard");
        browser.clickAt(AppPage.onMap("#network-map", 0.5, 0.55));
        page.await("!document.querySelector('#yard-remove').hidden");
        browser.click("#more");
        page.fill("#effort", "0.01");
        browser.click("#make");
        page.awaitPlan("Plan 1");
        assertThat(page.text("#verdict")).startsWith("The longest route is");
    }

    private static JsonNode latestShares(Path project) throws IOException {
        JsonNode plans = json(project.resolve("project.json")).get("plans");
        return json(project.resolve("plans/" + plans.get(plans.size() - 1).get("id") + "/plan.json"))
                .get("shares");
    }

    private void checkTheOtherDownloads() throws Exception {
        assertThat(page.download("REPORT", folder)).content().contains("The longest route is");
        assertThat(Files.readAllLines(page.download("ITEMS", folder))).hasSizeGreaterThan(900);
        try (ZipFile packs = new ZipFile(page.download("CREW_PACKS", folder).toFile())) {
            assertThat(packs.stream().filter(entry -> entry.getName().endsWith(".gpx")))
                    .hasSize(CREWS);
        }
    }

    /** The command on the page gives the same plan, and with the same options the verifier accepts the downloads. */
    private void checkByCommand(Path project, Path plan) throws Exception {
        assertThat(page.text("#command"))
                .startsWith("cake divide files/")
                .contains("--routes", "--yard", "--stop-time");
        List<String> words = Stream.of(page.text("#command").split(" "))
                .map(word -> word.replaceFirst("files/|plans/|^plan\\.", project + "/$0"))
                .toList();
        Run.cake(words.subList(1, words.size())).exits(0);
        assertThat(json(project.resolve("plan.json")).get("shares"))
                .isEqualTo(json(plan).get("shares"));
        for (Path download : List.of(plan, page.download("GIS", folder))) {
            List<String> verify = new ArrayList<>(List.of("verify"));
            verify.addAll(words.subList(2, words.indexOf("--effort")));
            verify.add(download.toString());
            Run.cake(verify).exits(0);
        }
    }
}
