package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens what the command line writes in a browser. In the town,
 * block {@code h12} runs east from row 1 and column 2, and {@code v12} north; each is about 223 m long.
 * The west holds the blocks drawn double:
 *
 * <pre>
 *   Cedar St  +===+---+---+
 *             ‖   ‖   |   |
 *   Birch St  +===+---+---+
 *             ‖   ‖   |   |
 *   Ash St    +===+===+---+
 *            1st 2nd 3rd 4th Ave
 * </pre>
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class PageFixture {
    static final String WEST = "h00 h10 h20 h01 v00 v10 v01 v11";
    static final String EAST = "h11 h21 h02 h12 h22 v02 v12 v03 v13";
    static final String TOWN = "@town.geojson --agents 2 --whole-edges ";

    /** A function that says whether any opaque pixel of the map has a colour such as #1f6fd0. */
    private static final String IS_PAINTED = """
            colour => [...document.querySelectorAll('#map canvas')].some(canvas => {
              const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
              copy.drawImage(canvas, 0, 0);
              return new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer)
                .includes(parseInt('ff' + colour.slice(1).match(/../g).reverse().join(''), 16));
            })""";

    private final Map<String, String> edgeIds = new HashMap<>();

    static Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws Exception {
        browser = Browser.shared();
        browser.resize(1300, 800, false);
        writeTown("Birch St");
        writePlan("plan.json", WEST, EAST);
    }

    @AfterEach
    void nothingWentWrongAndNothingWasFetched() throws Exception {
        if (browser != null) {
            assertThat(browser.evaluate("'pwned' in window").asBoolean()).isFalse();
            assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
            assertThat(browser.events("Log.entryAdded")).isEmpty();
            assertThat(browser.events("Network.requestWillBeSent"))
                    .extracting(event -> event.at("/request/url").asText())
                    .filteredOn(url -> !url.startsWith("data:"))
                    .hasSize(1);
        }
    }

    /** The town also has an island, to its south. */
    void writeTown(String middleStreet) throws IOException {
        List<String> streets = List.of("Ash St", middleStreet, "Cedar St");
        List<String> avenues = List.of("1st Ave", "2nd Ave", "3rd Ave", "4th Ave");
        List<String> blocks = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 4; column++) {
                if (column < 3) {
                    blocks.add(block(
                            "h" + row + column, streets.get(row), position(row, column), position(row, column + 1)));
                }
                if (row < 2) {
                    blocks.add(block(
                            "v" + row + column, avenues.get(column), position(row, column), position(row + 1, column)));
                }
            }
        }
        blocks.add(block("islet", "Islet", position(-0.5, 1), position(-0.5, 2)));
        write(
                "town.geojson",
                "{\"type\":\"FeatureCollection\",\"attribution\":\"© <b>Us</b>\",\"features\":["
                        + String.join(",", blocks) + "]}");
    }

    private String block(String id, String street, String from, String to) {
        edgeIds.putIfAbsent(id, Integer.toString(edgeIds.size() + 1));
        return """
                {"type":"Feature","properties":{"name":"%s","shops":%d},
                 "geometry":{"type":"LineString","coordinates":[[%s],[%s]]}}""".formatted(street.replace("\"", "\\\""), id.startsWith("h1") ? 5 : 1, from, to);
    }

    /** Returns longitude and latitude. */
    static String position(double row, double column) {
        return String.format(Locale.ROOT, "%.5f,%.5f", 10 + 0.004 * column, 60 + 0.002 * row);
    }

    /** Writes an allocation of whole edges to agents 1, 2 and so on. */
    void writePlan(String name, String... shares) throws IOException {
        writeShares(name, Stream.of(shares).map(this::edges).toList());
    }

    /** Writes the plan in which the west reaches this far into h11. */
    void writeCutPlan(String cut) throws IOException {
        String part = "%s,\"segments\":[{\"edge\":\"" + edgeId("h11") + "\",\"from\":\"%s\",\"to\":\"%s\"}]";
        writeShares(
                "plan.json",
                List.of(
                        part.formatted(edges(WEST), "0", cut),
                        part.formatted(edges(EAST.replace("h11 ", "")), cut, "1")));
    }

    /** Returns the member of a share that lists these blocks of the town, or these edges of another network. */
    String edges(String names) {
        return Stream.of(names.split(" "))
                .map(this::edgeId)
                .collect(Collectors.joining("\",\"", "\"edges\":[\"", "\"]"));
    }

    String edgeId(String name) {
        return edgeIds.getOrDefault(name, name);
    }

    void writeShares(String name, List<String> members) throws IOException {
        write(
                name,
                IntStream.range(0, members.size())
                        .mapToObj(agent -> "{\"agent\":\"" + (agent + 1) + "\"," + members.get(agent) + "}")
                        .collect(Collectors.joining(",", "{\"format\":\"cake-allocation/1\",\"shares\":[", "]}")));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    Run cake(String line) {
        return Run.cake(folder, line);
    }

    /** The tiles' address is swapped for a broken image, so that not even a fault in the page asks a server for one. */
    String open(String command, int status) throws Exception {
        cake(command + " -o @report.html").exits(status);
        String page = Files.readString(folder.resolve("report.html"));
        write(
                "report.html",
                page.replaceFirst("\"template\":\"[^\"]*\"", "\"template\":\"data:image/png,{z}/{x}/{y}\""));
        browser.open(folder.resolve("report.html"));
        return page;
    }

    void edit(String command) throws Exception {
        open(command, 0);
        browser.click("#edit");
    }

    /** Saves, and returns the commands shown, as they would run in the test's folder and without their outputs. */
    List<String> save() throws Exception {
        String name = browser.download("#save", folder).getFileName().toString();
        return browser.texts("#saved code").stream()
                .map(command ->
                        command.replaceFirst("^cake (.*) -o [^ ]*html$", "$1").replace(name, "@" + name))
                .toList();
    }

    /** Writes a town of 12 by 12 blocks, each with a name of its own but for High St, and returns the word for its file. */
    String writeGrid() throws IOException {
        String street = "{\"type\":\"Feature\",\"properties\":{\"name\":\"%s\"},"
                + "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[%s],[%s]]}}";
        write(
                "grid.geojson",
                IntStream.range(0, 144)
                        .mapToObj(at -> {
                            int row = at / 12;
                            int column = at % 12;
                            String corner = position(row, column);
                            return street.formatted(
                                            row == 5 ? "High St" : "Lane " + at, corner, position(row, column + 1))
                                    + "," + street.formatted("Walk " + at, corner, position(row + 1, column));
                        })
                        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
        return "@grid.geojson";
    }

    static boolean isShown(String selector) throws Exception {
        return browser.evaluate("document.querySelector('" + selector + "').checkVisibility()")
                .asBoolean();
    }

    /** Returns whether all of an element is inside the window. */
    static boolean isInView(String selector) throws Exception {
        return browser.evaluate(
                        "(box => box.height > 0 && box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth)"
                                + "(document.querySelector('" + selector + "').getBoundingClientRect())")
                .asBoolean();
    }

    static double zoom() throws Exception {
        return browser.evaluate("graphcake.map.getZoom()").asDouble();
    }

    /** Returns a script for where a place of the town is in the window. */
    static String place(double row, double column) {
        return "graphcake.map.latLngToContainerPoint([" + position(row, column) + "].reverse())"
                + ".add([document.getElementById('map').getBoundingClientRect().x, 0])";
    }

    /** Returns the rows of the printed pages that a selector finds, with a bar between their cells. */
    static List<String> printedRows(String selector) throws Exception {
        browser.evaluate("dispatchEvent(new Event('beforeprint'))");
        return rows("#sheets " + selector);
    }

    static List<String> rows(String selector) throws Exception {
        JsonNode rows = browser.evaluate("[...document.querySelectorAll('" + selector
                + "')].map(row => [...row.children].map(cell => cell.textContent).filter(Boolean).join('|'))");
        return List.of(new ObjectMapper().treeToValue(rows, String[].class));
    }

    /** Returns the agents whose colour is on the map's canvases. */
    static String paintedAgents() throws Exception {
        return browser.evaluate(
                        "(isPainted => graphcake.data.agents.flatMap(({colour}, agent) => isPainted(colour) ? agent : []))("
                                + IS_PAINTED + ")")
                .toString();
    }

    static boolean isPainted(String colour) throws Exception {
        return browser.evaluate("(" + IS_PAINTED + ")('" + colour + "')").asBoolean();
    }

    static long printedPages() throws Exception {
        byte[] pdf = browser.call("Page.printToPDF", Map.of()).get("data").binaryValue();
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, ISO_8859_1))
                .results()
                .count();
    }
}
