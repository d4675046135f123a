package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs against a stand-in for Overpass on this machine. */
class OverpassTest extends AppFixture {
    private static final String RING = "[[9.5, 47.1], [9.52, 47.1], [9.52, 47.12]]";
    private static final String ANSWER = """
            {"version": 0.6, "osm3s": {}, "elements": [
              {"type": "node", "id": 1, "lon": 9.51, "lat": 47.1}, {"type": "node", "id": 2, "lon": 9.51, "lat": 47.101},
              {"type": "way", "id": 3, "nodes": [1, 2], "tags": {"highway": "residential"}}]""";

    private final HttpServer service = HttpServer.create(new InetSocketAddress(Guard.LOOPBACK, 0), 0);
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final CountDownLatch arrived = new CountDownLatch(1);
    private volatile CountDownLatch mayAnswer = new CountDownLatch(0);
    private volatile int status = 200;
    private volatile String body = ANSWER + "}";
    private volatile int missingBytes;

    OverpassTest() throws IOException {
        service.createContext("/", this::answer);
        service.start();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String query = URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
        asked.add(exchange.getRequestHeaders().getFirst("User-Agent") + " " + query);
        arrived.countDown();
        Uninterruptibles.awaitUninterruptibly(mayAnswer);
        exchange.getResponseHeaders().add("Location", "/elsewhere");
        exchange.sendResponseHeaders(status, body.length() + missingBytes);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.getResponseBody().flush();
        exchange.getResponseBody().close();
    }

    @Override
    Optional<URI> overpass() {
        return Optional.of(URI.create("http://127.0.0.1:" + service.getAddress().getPort() + "/api/interpreter"));
    }

    @AfterEach
    void stopService() {
        service.stop(0);
    }

    private Answer fetch(String ring, boolean addresses) throws Exception {
        return ask(
                "POST",
                TOWN + "/overpass",
                "{'ring': " + ring + ", 'addresses': " + addresses + ", 'name': 'osm.json'}");
    }

    private void failsWith(String... phrases) throws Exception {
        fetch(RING, false).isRefused(502, phrases);
        assertThat(projects.resolve("town/files").toFile().list()).containsExactly("streets.csv");
    }

    @Test
    void asksOnlyWhenToldNamesItselfAndKeepsAReadableNetwork() throws Exception {
        get("/api/home").json();
        assertThat(get("/api/world.html").status()).isEqualTo(200);
        assertThat(asked).isEmpty();
        String file = fetch(RING, false).json().asText();
        assertThat(asked)
                .singleElement()
                .asString()
                .startsWith("GraphCake/")
                .contains("way[highway](poly:\"47.100000 9.500000 47.100000 9.520000 47.120000 9.520000\")");
        assertThat(get(TOWN + "/network?job=" + escaped(job(file, "")))
                        .json()
                        .get("metres")
                        .asInt())
                .isEqualTo(111);
    }

    @Test
    void asksForAddressesApart() throws Exception {
        fetch(RING, true).json();
        assertThat(asked)
                .singleElement()
                .asString()
                .contains("addr:housenumber")
                .doesNotContain("highway");
    }

    @Test
    void anAreaThatIsTooLargeOrNoRingIsNeverAsked() throws Exception {
        fetch("[[9, 47], [10, 47], [10, 48]]", false).isRefused(400, "the limit is 400");
        fetch("[[9, 47], [10, 47]]", false).isRefused(400, "corners");
        fetch("[[9, 47], [10, 47], ['NaN', 47]]", false).isRefused(400, "corners");
        assertThat(asked).isEmpty();
    }

    @Test
    void pausesAfterTooManyRequests() throws Exception {
        status = 429;
        failsWith("too many requests", "Wait half a minute");
        failsWith("too many requests");
        assertThat(asked).hasSize(1);
    }

    @Test
    void saysThatTheServiceIsBusy() throws Exception {
        status = 504;
        failsWith("too busy", "smaller area");
    }

    @Test
    void followsNoRedirect() throws Exception {
        status = 307;
        failsWith("status 307");
        assertThat(asked).hasSize(1);
    }

    @Test
    void keepsNothingOfAnAnswerThatWasCutOff() throws Exception {
        body = ANSWER + ", \"remark\": \"runtime error: Query timed out after 121 seconds.\"}";
        failsWith("timed out", "nothing was kept");
        body = ANSWER;
        failsWith("nothing was kept");
        missingBytes = 10;
        failsWith("cut off");
    }

    @Test
    void asksOneQueryAtATime() throws Exception {
        mayAnswer = new CountDownLatch(1);
        FutureTask<Answer> first = new FutureTask<>(() -> fetch(RING, false));
        new Thread(first).start();
        arrived.await();
        Answer second = fetch(RING, false);
        mayAnswer.countDown();
        second.isRefused(409, "being fetched");
        assertThat(first.get().json().asText()).isEqualTo("files/osm.json");
    }
}
