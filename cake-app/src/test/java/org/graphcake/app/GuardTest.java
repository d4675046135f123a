package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphcake.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Every request here goes to the test's own server, and every file that it must not reach is the test's own. */
class GuardTest extends AppFixture {
    private String host() {
        return "Host: " + app.address().getAuthority();
    }

    private String home() {
        return "GET /api/home?" + app.address().getQuery();
    }

    /** Sends headers that Java's client would not, and returns the answer's head. */
    private String head(String line, String... headers) throws IOException {
        try (Socket socket = new Socket(Guard.LOOPBACK, app.address().getPort())) {
            String request = line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .lines()
                    .takeWhile(text -> !text.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
    }

    private String cookie() throws IOException {
        return "Cookie: " + head(home(), host()).replaceAll("(?s).*Set-Cookie: ([^;]*);.*", "$1");
    }

    @Test
    void everyAddressNeedsTheTokenOrItsCookie() throws Exception {
        String cookie = cookie();
        for (String path : List.of("/", "/start.js", "/api/home", TOWN)) {
            assertThat(head("GET " + path, host())).startsWith("HTTP/1.1 403");
            assertThat(head("GET " + path + "?token=wrong", host())).startsWith("HTTP/1.1 403");
            assertThat(head("GET " + path, host(), cookie + "0")).startsWith("HTTP/1.1 403");
            assertThat(head("GET " + path, host(), cookie)).startsWith("HTTP/1.1 200");
        }
        assertThat(head(home(), host())).contains("HttpOnly", "SameSite=Strict", "frame-ancestors 'none'");
    }

    @Test
    void eachStartHasItsOwnToken() {
        String first = app.address().getQuery();
        restart();
        assertThat(app.address().getQuery()).matches("token=[0-9a-f]{48}").isNotEqualTo(first);
    }

    @Test
    void aForeignHostOrOriginIsRefusedEvenWithTheToken() throws Exception {
        int port = app.address().getPort();
        for (String foreign : List.of("other.invalid:" + port, "127.0.0.1.other.invalid:" + port, "127.0.0.1:1")) {
            assertThat(head(home(), "Host: " + foreign)).startsWith("HTTP/1.1 403");
            assertThat(head(home(), host(), "Origin: http://" + foreign)).startsWith("HTTP/1.1 403");
        }
        assertThat(head(home(), host(), "Origin: null")).startsWith("HTTP/1.1 403");
        assertThat(head(home(), host(), "Origin: http://127.0.0.1:" + port)).startsWith("HTTP/1.1 200");
    }

    @Test
    void aPageOnAnotherPortCannotUseTheCookie() throws Exception {
        assertThat(head("GET /api/home", host(), cookie(), "Sec-Fetch-Site: same-site"))
                .startsWith("HTTP/1.1 403");
    }

    /** Linux lets a second socket have the port at another address only if the first does not listen at all addresses. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void itListensAtOneAddressOnly() throws IOException {
        try (ServerSocket other = new ServerSocket(app.address().getPort(), 0, InetAddress.getByName("127.0.0.2"))) {
            assertThat(other.isBound()).isTrue();
        }
    }

    @Test
    void aPortInUseIsNamed() {
        int port = app.address().getPort();
        assertThatThrownBy(() -> App.start(projects, port, NO_TILES, Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("port " + port + " is in use");
    }

    @Test
    void anUploadCannotLeaveItsFolder() throws Exception {
        for (String name : List.of("../x.csv", "..\\x.csv", "..", ".lock", "C:x.csv", "NUL.csv", "x\0.csv", "")) {
            upload(name, STREETS).isRefused(400, "cannot name a file");
        }
        assertThat(projects.resolve("town/files").toFile().list()).containsExactly("streets.csv");
    }

    @Test
    void noRequestReadsAFileOutsideTheProject() throws Exception {
        Path outside = Files.writeString(folder.resolve("outside.csv"), STREETS);
        Files.createSymbolicLink(projects.resolve("town/files/link.csv"), outside);
        for (String name :
                List.of(outside.toString(), "../../outside.csv", "files/../../../outside.csv", "files/link.csv")) {
            assertThat(startRun(name, "'agents': ['2']").status()).as(name).isEqualTo(400);
            String audit = "{'kind': 'AUDITED', 'source': '%s', 'form': {}, 'job': %s}";
            ask("POST", TOWN + "/run", audit.formatted(name, job("files/streets.csv", "")))
                    .json();
            assertThat(awaitRun().at("/failure/status").asInt()).as(name).isEqualTo(400);
            assertThat(get(TOWN + "/columns?file=" + escaped(name)).status()).isEqualTo(400);
            for (String option :
                    List.of("'nodes': ['%s']", "'previous': ['%s']", "'within': ['%s']", "'points': ['p=%s']")) {
                assertThat(startRun("files/streets.csv", option.formatted(name)).status())
                        .as(option + name)
                        .isEqualTo(400);
            }
        }
    }

    @Test
    void aCoordinateSystemCannotNameAFile() throws Exception {
        String crs = "+proj=longlat +nadgrids=" + Files.writeString(folder.resolve("outside.gsb"), "");
        String street = "{'type': 'Feature', 'geometry': {'type': 'LineString', 'coordinates': [[0, 0], [1, 1]]}}";
        String layer =
                "{'type': 'FeatureCollection', 'crs': {'type': 'name', 'properties': {'name': '%s'}}, 'features': [%s]}";
        upload("plain.geojson", street.replace('\'', '"')).json();
        upload("own.geojson", layer.formatted(crs, street).replace('\'', '"')).json();
        for (String job : List.of(job("files/plain.geojson", "'crs': ['" + crs + "']"), job("files/own.geojson", ""))) {
            get(TOWN + "/network?job=" + escaped(job)).isRefused(422, "names a grid file");
        }
    }

    @Test
    void noAddressLeadsOutOfTheFolderOrTheAppsPages() throws Exception {
        Path elsewhere = Files.move(projects.resolve("town"), folder.resolve("elsewhere"));
        Files.createSymbolicLink(projects.resolve("town"), elsewhere);
        for (String path :
                List.of(TOWN, "/api/projects/..%2Felsewhere", "/api/projects/../elsewhere", "/../App.class")) {
            assertThat(head("GET " + path, host(), cookie())).as(path).matches("(?s)HTTP/1.1 40[04].*");
        }
    }

    @Test
    void noRequestLoadsAPluginWritesAFileOrChoosesAServer() throws Exception {
        for (String option : List.of("plugin", "output", "meeting-points", "per-agent", "items", "tiles", "overpass")) {
            startRun("files/streets.csv", "'" + option + "': ['files/x']").isRefused(422, "no option is called");
        }
    }

    @Test
    void anUploadOverTheLimitIsRefusedBeforeItIsSent() throws Exception {
        String post = "POST " + TOWN + "/files?name=large.csv";
        assertThat(head(post, host(), cookie(), "Content-Length: " + (Exchange.LARGEST_UPLOAD + 1)))
                .startsWith("HTTP/1.1 413");
        assertThat(projects.resolve("town/files/large.csv")).doesNotExist();
    }

    @Test
    void aBodyThatHidesItsLengthIsCutOffAtTheLimit() throws Exception {
        int length = (int) Exchange.MEGABYTE + 1;
        String chunk = "\r\n" + Integer.toHexString(length) + "\r\n" + " ".repeat(length) + "\r\n0";
        assertThat(head("PATCH " + TOWN, host(), cookie(), "Transfer-Encoding: chunked", chunk))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void aMalformedRequestChangesNothing() throws Exception {
        for (String body : List.of("", "null", "[]", "{'title': []}", "{'other': 1}")) {
            ask("PATCH", TOWN, body).isRefused(400, "reload the page");
            ask("POST", TOWN + "/run", body).isRefused(400, "reload the page");
        }
        assertThat(get(TOWN).json().get("title").asText()).isEqualTo("Town");
    }
}
